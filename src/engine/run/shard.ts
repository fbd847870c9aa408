import { HaikuError } from "../../support/errors.js";

export function parseShard(text: string): { index: number; total: number } {
  const [index = 0, total = 0] = /^\s*\d+\s*\/\s*\d+\s*$/.test(text) ? text.split("/").map(Number) : [];
  if (index >= 1 && index <= total) return { index, total };
  throw new HaikuError("usage", `A shard is I/N with I from 1 to N, such as 2/4, and "${text}" is not.`);
}
