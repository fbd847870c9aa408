/** Keeps a picture of the page from before each action, for a vision model to describe what has no label. */
import type { Page } from "playwright-core";
import { find } from "../../locate/find.js";
import type { UiTree } from "../../scene/tree.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";
import { type Describer, isUnlabelled } from "../describer.js";
import type { Entry } from "./flow.js";

const PICTURE_MS = 3000;

export class ScreenshotDescriber {
  #last: { png: Buffer; tree: UiTree } | undefined;
  #action: Entry | undefined;

  constructor(readonly describer: Describer) {}

  /** `entry` is what the event was recorded as. */
  noteAction({ query }: UserEvent, entry: Entry): void {
    this.#action = entry;
    const { png, tree } = this.#last ?? {};
    const found = tree && query && isUnlabelled(query) ? find(query, tree, "click") : undefined;
    if (!png || !tree || found?.outcome !== "one") return;
    const { box } = found.node;
    // The user may have scrolled to it since the picture was taken.
    if (box.y >= 0 && box.y < tree.viewport.height) this.describer.control(png, box, tree.viewport, entry);
  }

  async notePage(page: Page | undefined, tree: UiTree): Promise<void> {
    const png = await page?.screenshot({ caret: "initial", timeout: PICTURE_MS }).catch(() => undefined);
    const isNew = this.#last?.tree.url !== tree.url;
    if (png && isNew && this.#action) this.describer.screen(png, tree, this.#action);
    this.#last = png && { png, tree };
  }
}
