/** Calls to GitHub's services. Their libraries retry for minutes and cannot be cancelled, so a slow call is abandoned. */
import { AsyncLocalStorage } from "node:async_hooks";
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
  const bounded = async <T>(call: () => Promise<T>, bytes = 0): Promise<T> => {
    const limitMs = timeoutMs + bytes / SLOWEST_BYTES_PER_MS;
    const timers: NodeJS.Timeout[] = [];
    let giveUp = (_: Error): void => {};
    const onCancel = (): void => {
      timers.push(setTimeout(() => giveUp(new Error("The job was cancelled.")), AFTER_CANCEL_MS));
    };
    try {
      return await new Promise<T>((resolve, reject) => {
        giveUp = reject;
        timers.push(
          setTimeout(
            () => reject(new Error(`GitHub gave no good answer within ${Math.round(limitMs / 1000)} s.`)),
            limitMs,
          ),
        );
        if (signal.aborted) onCancel();
        else signal.addEventListener("abort", onCancel);
        serviceCall.run(true, call).then(resolve, reject);
      });
    } finally {
      signal.removeEventListener("abort", onCancel);
      for (const timer of timers) clearTimeout(timer);
    }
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
