import type { Probe } from "../../engine/backend/record/probe.js";

export type Language = "python" | "typescript" | "go" | "rust";

export const PROBES: Record<Language, () => Promise<Probe>> = {
  python: async () => (await import("../../targets/python/record/probe.js")).pythonProbe,
  typescript: async () => (await import("../../targets/typescript/record/probe.js")).typescriptProbe,
  go: async () => (await import("../../targets/go/record/probe.js")).goProbe,
  rust: async () => (await import("../../targets/rust/record/probe.js")).rustProbe,
};
