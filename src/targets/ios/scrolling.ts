import type { Scroll } from "../../engine/ui/driver.js";
import { StepFailure } from "../../engine/ui/failure.js";
import type { Box } from "../../scene/tree.js";
import type { Direction } from "../../steps/steps.js";
import { extentOf, OPPOSITE, STROKE_SHARE, stroke } from "./gestures.js";
import { centreOf } from "./screen/boxes.js";
import { freeArea, isScroller } from "./screen/exposure.js";
import type { Screen } from "./screen/screen.js";
import { ancestorsOf, flatten, type XcElement } from "./screen/source.js";
import type { Watcher } from "./watcher.js";
import type { WdaClient } from "./wda-client.js";

/** How long content may glide after the finger lifts. */
const GLIDE_MS = 3000;
const MOST_STROKES = 60;

export class Scroller {
  constructor(
    private readonly client: WdaClient,
    private readonly watcher: Watcher,
  ) {}

  async scroll(screen: Screen, { direction, amount, within }: Scroll): Promise<void> {
    const area = areaToDrag(screen, within && screen.elementOf(within));
    const extent = extentOf(area, direction);
    const page = extent * STROKE_SHARE;
    let left = Number.POSITIVE_INFINITY;
    if (amount === "page") left = page;
    else if (amount !== "end") left = "pixels" in amount ? amount.pixels : (extent * amount.percent) / 100;
    for (let count = 0, before = screen; left > 0; count++, left -= page) {
      if (count === MOST_STROKES)
        throw new StepFailure({ message: `The view was still scrolling after ${count} strokes.` });
      const after = await this.#drag(area, direction, left);
      if (after.appearance === before.appearance) return;
      before = after;
    }
  }

  /** Scrolls until a hidden element shows or leaves the tree. Tells whether anything moved. */
  async reveal(start: Screen, target: XcElement): Promise<boolean> {
    let screen = start;
    for (let count = 0; count < MOST_STROKES; count++) {
      const element = screen.elementOf(target);
      const { scroller, box } =
        element?.name === target.name && element ? screen.exposureOf(element) : { box: target.box };
      if (!scroller) break;
      const area = freeArea(scroller, screen.layout);
      const [middle, aim] = [centreOf(area), centreOf(box)];
      const [dx, dy] = [aim.x - middle.x, aim.y - middle.y];
      const isSideways = Math.abs(dx) / area.width > Math.abs(dy) / area.height;
      const [horizontal, vertical] = [dx > 0 ? "right" : "left", dy > 0 ? "down" : "up"] as const;
      const direction = isSideways ? horizontal : vertical;
      // A row of cards scrolls inside a page, so the stroke has to be along that row.
      const track = isSideways ? { ...area, y: box.y, height: box.height } : area;
      const after = await this.#drag(track, direction, Math.abs(isSideways ? dx : dy));
      if (after.arrangement === screen.arrangement) break;
      screen = after;
    }
    return screen !== start;
  }

  async #drag(area: Box, view: Direction, distance: number): Promise<Screen> {
    this.watcher.forget();
    await stroke(this.client, area, OPPOSITE[view], { pace: "drag", distance });
    return this.watcher.settle(GLIDE_MS);
  }
}

/** The free part of the scroll view at, in or around `element`, or of the screen's main one. */
export function areaToDrag(screen: Screen, element?: XcElement): Box {
  const candidates = element ? [...flatten(element), ...ancestorsOf(element)] : [];
  const own = candidates.find((candidate) => isScroller(candidate) && screen.exposureOf(candidate).visible);
  return freeArea(own ?? element ?? screen.mainScroller ?? screen.root, screen.layout);
}
