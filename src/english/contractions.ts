const CONTRACTION = /^(?:(\w+?)n['’`]t|(can)not|(do|does|is|are|should)nt|(i|it|there|that|we|you)['’](s|m|re|ve|ll))$/;
const STEMS = new Map([
  ["ca", "can"],
  ["wo", "will"],
  ["sha", "shall"],
]);
const ENDINGS: Record<string, string> = { s: "is", m: "am", re: "are", ve: "have", ll: "will" };

/** "can't" is "can" and "not", and "it's" is "it" and "is". `word` is in lower case. */
export function splitContraction(word: string): [string, string] | undefined {
  const parts = CONTRACTION.exec(word);
  if (!parts) return undefined;
  const stem = parts[1] ?? parts[2] ?? parts[3] ?? parts[4] ?? "";
  return [STEMS.get(stem) ?? stem, ENDINGS[parts[5] ?? ""] ?? "not"];
}
