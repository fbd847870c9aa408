export const TONES = ["error", "warning", "success"] as const;
export type Tone = (typeof TONES)[number];
