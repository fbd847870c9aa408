/** Shows the flow as it grows, in the terminal and on the toolbar. */
import { oneLine } from "../../support/text.js";
import type { Credentials } from "./credentials.js";
import { type Entry, type Flow, linesOf } from "./flow.js";
import type { ToolbarState } from "./messages.js";
import type { Toolbar } from "./toolbar.js";

const LINES_SHOWN = 4;

export class View {
  corner: number | undefined;
  folded = false;
  #notice: string | undefined;
  #printed = new Set<Entry>();

  constructor(
    readonly toolbar: Toolbar,
    readonly credentials: Credentials,
    readonly log: (message: string) => void,
  ) {}

  /** It stays on the toolbar until the next step. */
  say(notice: string | undefined): void {
    this.#notice = notice && this.credentials.redactor.scrub(oneLine(notice));
    if (this.#notice) this.log(this.#notice);
  }

  show(flow: Flow, mode: ToolbarState["mode"], title: string): Promise<void> {
    const entries = mode === "paused" ? [] : flow.entries;
    for (const entry of entries.filter((one) => !this.#printed.has(one))) {
      for (const { kind, text } of linesOf(entry, this.credentials)) {
        this.log(`  ${oneLine(text)}${kind === "proposal" ? "  (proposed)" : ""}`);
      }
      this.#printed.add(entry);
    }
    const lines = entries.slice(-LINES_SHOWN).flatMap((entry) => linesOf(entry, this.credentials));
    const notice = this.#notice;
    const { corner, folded } = this;
    return this.toolbar.show({ mode, title, lines: lines.slice(-LINES_SHOWN), notice, corner, folded });
  }
}
