import type { BrowserContext, Frame, Page } from "playwright-core";
import { readAsset } from "../../support/assets.js";
import { type PageMessage, TOOLBAR_BINDING, type ToolbarState } from "./messages.js";

/** The toolbar of every tab. */
export class Toolbar {
  #state: ToolbarState = { mode: "hidden", title: "", lines: [], folded: false };
  readonly #styles = readAsset("recording/web/assets/toolbar.css");

  constructor(readonly context: BrowserContext) {}

  /** Call it before `attachRecorder`, whose listeners must come second. */
  async attach(onMessage: (message: PageMessage, page: Page) => void): Promise<void> {
    await this.context.exposeBinding(TOOLBAR_BINDING, ({ page, frame }, json: string) => {
      const message = JSON.parse(json) as PageMessage;
      if (message.kind === "ready") void this.#draw(frame);
      else if (message.kind !== "command" || frame === page.mainFrame()) onMessage(message, page);
    });
    await this.context.addInitScript(readAsset("recording/web/toolbar.page.js"));
  }

  async show(state: ToolbarState): Promise<void> {
    if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
    this.#state = state;
    await Promise.all(this.context.pages().flatMap((page) => page.frames().map((frame) => this.#draw(frame))));
  }

  async #draw(frame: Frame): Promise<void> {
    // A frame draws no toolbar, and may be somebody else's.
    const state = frame.parentFrame() ? { ...this.#state, title: "", lines: [], notice: undefined } : this.#state;
    const call = `window.__haikuShow?.(${JSON.stringify(state)}, ${JSON.stringify(this.#styles)})`;
    if (frame.url() !== "") await frame.evaluate(call).catch(() => undefined);
  }
}
