/** A browser has one clipboard for all its pages. Each scenario gets its own content put there just before it pastes. */
import type { Page } from "playwright-core";
import { tryWithin } from "../../../support/within.js";
import type { Clipping } from "../page/api.js";
import { ask } from "./in-page.js";

const PASTE_KEY =
  /^(?:(?:Control|Meta|ControlOrMeta|Shift)\+)*(?:Control|Meta|ControlOrMeta)\+(?:Shift\+)?(?:Key)?v$|^Shift\+Insert$/i;
/** A paste can hang on a dialog that it opens. */
const LONGEST_TURN_MS = 2000;
const EMPTY: Clipping = { "text/plain": "" };

/** Pastes take turns, across scenarios. */
let lastPaste: Promise<unknown> = Promise.resolve();

export class ScenarioClipboard {
  #content: Clipping | undefined;

  /** With `isShared`, other scenarios may copy at any moment. */
  constructor(readonly isShared: boolean) {}

  noteCopied(clipping: Clipping): void {
    this.#content = clipping;
  }

  async press(page: Page, key: string): Promise<void> {
    if (!PASTE_KEY.test(key)) return page.keyboard.press(key);
    const turn = lastPaste.then(async () => {
      // What is still there is left alone, since only its text has been kept.
      if (!this.#content || this.isShared) await ask(page.mainFrame(), "fillClipboard", this.#content ?? EMPTY);
    });
    const pasted = turn.then(() => page.keyboard.press(key));
    lastPaste = tryWithin(LONGEST_TURN_MS, pasted);
    await pasted;
  }
}
