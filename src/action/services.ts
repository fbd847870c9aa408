/** Calls to GitHub's services. Their libraries retry for minutes and cannot be cancelled, so a slow call is abandoned. */

import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../support/errors.js";
import type { Log } from "./log.js";

/** A cancelled job is sent a second signal 7.5 s after the first, and stopping the app takes some of that. */
const AFTER_CANCEL_MS = 3000;
const SLOWEST_BYTES_PER_MS = 1000;

const serviceCall = new AsyncLocalStorage<true>();

export interface Services {
  /** Rejects when `call` takes too long. `bytes` is how much it has to move. */
  bounded<T>(call: () => Promise<T>, bytes?: number): Promise<T>;
  /** As `bounded`, but any trouble is a warning that begins with `what`. */
  attempt<T>(what: string, call: () => Promise<T>, bytes?: number): Promise<T | undefined>;
}

/** In a listener for uncaught exceptions: whether this one comes from a call to a service, perhaps one long abandoned. */
export function isInServiceCall(): boolean {
  return serviceCall.getStore() === true;
}

export function openServices(timeoutMs: number, signal: AbortSignal, log: Log): Services {
  const bounded = <T>(call: () => Promise<T>, bytes = 0): Promise<T> => {
    const limitMs = timeoutMs + bytes / SLOWEST_BYTES_PER_MS;
    const controller = new AbortController();
    const untilEnd = { signal: controller.signal };
    const giveUpAfter = (ms: number, reason: string): Promise<never> =>
      sleep(ms, undefined, untilEnd).then(() => Promise.reject(new Error(reason)));
    const cancelled = signal.aborted ? Promise.resolve() : once(signal, "abort", untilEnd);
    return Promise.race([
      serviceCall.run(true, async () => call()),
      giveUpAfter(limitMs, `GitHub gave no good answer within ${Math.round(limitMs / 1000)} s.`),
      cancelled.then(() => giveUpAfter(AFTER_CANCEL_MS, "The job was cancelled.")),
    ]).finally(() => controller.abort());
  };
  return {
    bounded,
    attempt: (what, call, bytes) =>
      bounded(call, bytes).catch((error) => {
        log.warn(`${what} ${messageOf(error)}`);
        return undefined;
      }),
  };
}
