/** Accounts for every call that was seen. */
import { formatAmount } from "../../support/text.js";

const REASONS = {
  repeat: "repeated another call",
  surplus: "were more than a function needs (raise that with --max-examples)",
  failing: "were made by tests that failed or did not finish",
  secret: "held a secret",
  value: "took or gave something that a sentence cannot hold, such as a callback or a very large value",
  object: "used an object that could not be made again in a few sentences",
  silent: "gave nothing to check",
  effects: "changed files, used the network or started a process",
  mocked: "reached a mock",
  unsteady: "depended on the time, on chance or on this machine",
  refused: "could not be called from a spec, as with a function that is not exported",
  irreproducible: "did not reproduce when recited (time, randomness or outside state)",
} as const;

export type Reason = keyof typeof REASONS;

export class Tally {
  seen = 0;
  kept = 0;
  /** A probe stopped counting. */
  partial = false;
  readonly dropped = new Map<Reason, number>();

  drop(reason: Reason, calls = 1): void {
    if (calls > 0) this.dropped.set(reason, (this.dropped.get(reason) ?? 0) + calls);
  }

  describe(): string {
    const seen = `${this.partial ? "more than " : ""}${formatAmount(this.seen)} ${this.seen === 1 ? "call" : "calls"} seen`;
    const width = formatAmount(Math.max(0, ...this.dropped.values())).length;
    return [
      `Recorded: ${seen}, ${formatAmount(this.kept)} kept, ${formatAmount(this.seen - this.kept)} dropped.`,
      ...[...this.dropped]
        .sort(([, a], [, b]) => b - a)
        .map(([reason, count]) => `  ${formatAmount(count).padStart(width)} ${REASONS[reason]}`),
    ].join("\n");
  }
}
