/** Calls into a page can hang on a dialog, a navigation or a loop. This says how long each is waited for. */

import { HaikuError } from "../../../support/errors.js";
import { isPageGone } from "../browser-errors.js";
import { isNavigationError } from "./in-page.js";
import type { Watcher } from "./watcher.js";

/** The call was cut short by a dialog, a navigation or its tab closing. */
export const CUT_SHORT = Symbol("cut short");

export class CallTimeouts {
  constructor(
    readonly watcher: Watcher,
    /** For a page to load, or to answer at all. */
    readonly limitMs: number,
  ) {}

  async call<T>(work: () => Promise<T>, { navigates = false } = {}): Promise<T | typeof CUT_SHORT> {
    const { watcher } = this;
    watcher.assertAlive();
    const { page } = watcher;
    let outcome: { value: T } | { error: unknown } | undefined;
    const running = work().then(
      (value) => {
        outcome = { value };
      },
      (error: unknown) => {
        outcome = { error };
      },
    );
    await watcher.waitFor(() => watcher.dialogs.length > 0, this.limitMs, running);
    if (outcome && "value" in outcome) return outcome.value;
    // The browser reports a closed tab a moment after the calls that it ended.
    if (outcome && isPageGone(outcome.error)) await watcher.waitFor(() => page.isClosed(), 1000);
    watcher.assertAlive();
    if (page.isClosed() || watcher.dialogs.length > 0) return CUT_SHORT;
    if (!outcome) throw this.#unanswered();
    if (!navigates && isNavigationError(outcome.error)) return CUT_SHORT;
    throw outcome.error;
  }

  /** Waits for the next document, if one is on its way. */
  async arrive(): Promise<void> {
    const { watcher } = this;
    const isThere = (): boolean => watcher.dialogs.length > 0 || !watcher.traffic.pendingNavigation(watcher.page);
    if (!isThere()) await watcher.waitFor(isThere, this.limitMs);
    watcher.assertAlive();
    if (!isThere()) throw this.#unanswered();
  }

  #unanswered(): HaikuError {
    const { watcher, limitMs } = this;
    const url = watcher.traffic.pendingNavigation(watcher.page)?.request.url();
    const what = url ? `The app did not answer the request for ${url}` : "The page did not load or respond";
    return new HaikuError("app", `${what} within ${limitMs / 1000} s.`, {
      hint: "If it is only slow, raise --timeout: a page may take six times as long as a step.",
    });
  }
}
