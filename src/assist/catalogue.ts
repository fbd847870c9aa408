/** The models that `haiku model pull` knows by name. Both are under the Apache 2.0 licence. */

export interface Listing {
  /** On Hugging Face, at a fixed revision. */
  path: string;
  bytes: number;
  sha256: string;
}

export const DEFAULT_MODEL = "qwen2.5-coder-7b";

export const CATALOGUE: ReadonlyMap<string, Listing> = new Map([
  [
    DEFAULT_MODEL,
    {
      path: "Qwen/Qwen2.5-Coder-7B-Instruct-GGUF/resolve/13fb94bfda8c8cf22497dc57b78f391a9acb426a/qwen2.5-coder-7b-instruct-q4_k_m.gguf",
      bytes: 4_683_073_536,
      sha256: "509287f78cb4d4cf6b3843734733b914b2c158e43e22a7f4bf5e963800894d3c",
    },
  ],
  [
    "qwen2.5-coder-1.5b",
    {
      path: "Qwen/Qwen2.5-Coder-1.5B-Instruct-GGUF/resolve/f86cb2c1fa58255f8052cc32aeede1b7482d4361/qwen2.5-coder-1.5b-instruct-q4_k_m.gguf",
      bytes: 1_117_320_768,
      sha256: "cc324af070c2ecbfd324a30884d2f951a7ff756aba85cb811a6ec436933bb046",
    },
  ],
]);

export function formatSize(bytes: number): string {
  return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)} GB` : `${Math.ceil(bytes / 1e6)} MB`;
}
