import { open, stat } from "node:fs/promises";
import { totalmem } from "node:os";
import { HaikuError } from "../../support/errors.js";
import { formatSize } from "../catalogue.js";

const PULL_HINT = 'Run "haiku model pull", or name another model with --model.';

const HEADER_BYTES = 24;
const MOST_ENTRIES = 1_000_000n;
/** The context and the engine need room beside the weights. */
const OVERHEAD = 1.2;

/** Refuses a file that llama.cpp would fail on without saying why, or be killed for loading. */
export async function checkWeights(path: string): Promise<void> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) throw new HaikuError("model", `There is no model file at ${path}.`, { hint: PULL_HINT });
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0).finally(() => file.close());
  if (buffer.toString("latin1", 0, 4) !== "GGUF") throw corrupt(path, "it is not a GGUF file");
  const counts = [8, 16].map((offset) => buffer.readBigUInt64LE(offset));
  if (counts.some((count) => count === 0n || count > MOST_ENTRIES)) throw corrupt(path, "its header is damaged");
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  if (stats.size * OVERHEAD <= memory) return;
  const sizes = `it needs about ${formatSize(stats.size * OVERHEAD)} of memory, and this machine has ${formatSize(memory)}`;
  throw new HaikuError("model", `The model ${path} is too large: ${sizes}.`, {
    hint: '"haiku model list" shows smaller ones.',
  });
}

export function corrupt(path: string, reason: string): HaikuError {
  return new HaikuError("model", `The model ${path} is corrupt: ${reason}.`, { hint: PULL_HINT });
}
