/** Bounds the work that one sentence can cost. Effort is counted in table look-ups, so the limit is the same on any machine. */
import { TokenFault } from "./tokens.js";

/** An ordinary sentence takes a few thousand. */
const LIMIT = 500_000;

let left = Number.POSITIVE_INFINITY;

export function withLimitedEffort<T>(read: () => T): T {
  left = LIMIT;
  try {
    return read();
  } finally {
    left = Number.POSITIVE_INFINITY;
  }
}

export function spendEffort(): void {
  if (--left < 0) throw new TokenFault("This sentence is too tangled to read. Split it into several.", 0);
}
