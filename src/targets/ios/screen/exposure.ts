/** Works out how much of each element a person could see, since XCTest's own flag is not enough. */
import type { Box } from "../../../scene/tree.js";
import { areaOf, bottomOf, centreOf, holds, intersect, subtract } from "./boxes.js";
import { ancestorsOf, flatten, isWithin, type XcElement } from "./source.js";

export interface Exposure {
  visible: boolean;
  /** The part that shows. For a hidden element, where it really is. */
  box: Box;
  /** Set when scrolling, or hiding the keyboard, would make it reachable. */
  hiddenBy?: "the edge of the view" | "the keyboard" | "a bar";
  /** XCTest calls it invisible, and nothing else bears that out. */
  unconfirmed?: boolean;
  /** The nearest visible scroll view that does not show it. */
  scroller?: XcElement;
}

export interface Layout {
  exposures: Map<XcElement, Exposure>;
  /** The alert or action sheet that blocks all else. */
  modal?: XcElement;
  keyboard?: XcElement;
}

interface Cover {
  name: "the keyboard" | "a bar";
  box: Box;
  covers(element: XcElement): boolean;
}

const SCROLLERS = new Set(["Table", "CollectionView", "ScrollView", "WebView"]);
const BARS = new Set(["NavigationBar", "TabBar", "Toolbar"]);
/** A bar this near an edge also hides the strip under the status bar or the home indicator. */
const SAFE_AREA = 64;
/** A sliver is not enough to read or to hit: half must show, or this many points. */
const ENOUGH = 16;

export function isScroller(element: XcElement): boolean {
  return SCROLLERS.has(element.type);
}

export function layOut(root: XcElement): Layout {
  const all = flatten(root);
  const onScreen = all.filter((element) => areaOf(intersect(element.box, root.box)) > 0);
  const shown = (type: string): XcElement | undefined =>
    onScreen.findLast((element) => element.type === type && flatten(element).some((part) => part.reportedVisible));
  const modal = shown("Alert") ?? shown("Sheet");
  const keyboard = shown("Keyboard");
  const bars = onScreen.filter(
    (bar) => BARS.has(bar.type) && bar.reportedVisible && bar.box.height < root.box.height / 2,
  );
  const covers = [...(keyboard ? [keyboardCover(keyboard, root)] : []), ...bars.map((bar) => barCover(bar, root, all))];
  const exposures = new Map<XcElement, Exposure>();

  const place = (element: XcElement, clip: Box, outer?: Exposure): boolean => {
    const blocked = modal !== undefined && !isWithin(element, modal) && !(keyboard && isWithin(element, keyboard));
    const exposure = outer ? { ...outer } : expose(element, clip, covers);
    if (blocked) Object.assign(exposure, { visible: false, hiddenBy: undefined, unconfirmed: false });
    exposures.set(element, exposure);
    // The children of a row that is out of view report false positions, so they take the row's.
    const isOutOfView = areaOf(element.box) > 0 && areaOf(intersect(element.box, clip)) === 0;
    const passed = outer ?? (isOutOfView || (element.type === "Cell" && exposure.hiddenBy) ? exposure : undefined);
    const inner = isScroller(element) && areaOf(element.box) > 0 ? intersect(clip, element.box) : clip;
    const childrenShow = element.children.map((child) => place(child, inner, passed)).includes(true);
    if (childrenShow) Object.assign(exposure, { visible: true, hiddenBy: undefined, scroller: undefined });
    return exposure.visible;
  };
  place(root, root.box);

  for (const [element, exposure] of exposures) {
    if (!exposure.hiddenBy) continue;
    const ancestors = ancestorsOf(element);
    const shows = (above: XcElement | undefined): boolean => (above && exposures.get(above)?.visible) ?? false;
    exposure.scroller = ancestors.find((above) => isScroller(above) && shows(above));
    // What lies on a screen behind a sheet cannot be reached by any scrolling.
    const isBehind = ancestors.some((above) => isScroller(above) && !shows(above) && !exposures.get(above)?.hiddenBy);
    const isUnderKeyboard = exposure.hiddenBy === "the keyboard" && (element.reportedVisible || shows(element.parent));
    if (isBehind || !(exposure.scroller || isUnderKeyboard)) exposure.hiddenBy = undefined;
  }
  confirmHidden(root, all, exposures);
  return { exposures, modal, keyboard };
}

/** Trusts XCTest's "invisible" for an element under something drawn later, or on a screen that another replaced. */
function confirmHidden(root: XcElement, all: readonly XcElement[], exposures: Layout["exposures"]): void {
  const shows = (element: XcElement): boolean => exposures.get(element)?.visible === true;
  const labelled = all.filter(
    (element) => element.parent && element.reportedVisible && shows(element) && element.label,
  );
  // An empty window or wrapper lies over everything, and hides nothing.
  const solid = new Set(labelled.flatMap((element) => [element, ...ancestorsOf(element)]));
  const half = areaOf(root.box) / 2;
  for (const [at, element] of all.entries()) {
    const exposure = exposures.get(element);
    if (!exposure?.unconfirmed) continue;
    const centre = centreOf(exposure.box);
    const isOver = (other: XcElement): boolean =>
      solid.has(other) && holds(other.box, centre) && !isWithin(other, element);
    const isBehind = [element, ...ancestorsOf(element)].some((outer) => !shows(outer) && areaOf(outer.box) > half);
    exposure.unconfirmed = !exposure.visible && !isBehind && !all.slice(at + 1).some(isOver);
  }
}

/** The part of a scroll view that a finger can drag: what its bars leave free. */
export function freeArea(scroller: XcElement, { exposures }: Layout): Box {
  const root = ancestorsOf(scroller).at(-1) ?? scroller;
  return [...exposures]
    .filter(([bar, { visible }]) => visible && BARS.has(bar.type) && bar.box.height < root.box.height / 2)
    .reduce((area, [bar]) => subtract(area, reachOf(bar, root)), exposures.get(scroller)?.box ?? scroller.box);
}

function expose(element: XcElement, clip: Box, covers: readonly Cover[]): Exposure {
  const whole = element.box;
  if (areaOf(whole) === 0) return { visible: false, box: whole };
  const isEnough = ({ width, height }: Box): boolean =>
    width >= Math.min(whole.width / 2, ENOUGH) && height >= Math.min(whole.height / 2, ENOUGH);
  let box = intersect(whole, clip);
  if (!isEnough(box)) return { visible: false, box: whole, hiddenBy: "the edge of the view" };
  for (const cover of covers) {
    const rest = subtract(box, cover.box);
    if (rest === box || !cover.covers(element)) continue;
    if (!isEnough(rest)) return { visible: false, box: whole, hiddenBy: cover.name };
    box = rest;
  }
  return { visible: element.reportedVisible, box, unconfirmed: !element.reportedVisible };
}

/** The keyboard's wrapper also holds its suggestions, and nothing shows between it and the bottom of the screen. */
function keyboardCover(keyboard: XcElement, root: XcElement): Cover {
  const wrapper = ancestorsOf(keyboard).findLast(({ box }) => box.y > root.box.height / 4) ?? keyboard;
  const top = Math.min(wrapper.box.y, keyboard.box.y);
  return {
    name: "the keyboard",
    box: { ...keyboard.box, y: top, height: bottomOf(root.box) - top },
    covers: (element) => !isWithin(element, wrapper) && !isWithin(keyboard, element),
  };
}

/** A bar covers the content of its own screen: what scrolls under it, and what was drawn before it. */
function barCover(bar: XcElement, root: XcElement, all: readonly XcElement[]): Cover {
  const screen = ancestorsOf(bar).find(({ box }) => box.height > 2 * bar.box.height) ?? root;
  const earlier = new Set(all.slice(0, all.indexOf(bar)));
  const isOver = (element: XcElement): boolean => {
    const ancestors = ancestorsOf(element);
    if (ancestors.some(({ type }) => BARS.has(type) || type === "Alert" || type === "Sheet")) return false;
    return ancestors.some(isScroller) || (earlier.has(element) && bar.type !== "NavigationBar");
  };
  return {
    name: "a bar",
    box: reachOf(bar, root),
    covers: (element) =>
      !BARS.has(element.type) && isWithin(element, screen) && !isWithin(bar, element) && isOver(element),
  };
}

function reachOf({ box }: XcElement, root: XcElement): Box {
  const top = box.y <= SAFE_AREA ? 0 : box.y;
  const bottom = bottomOf(root.box) - bottomOf(box) <= SAFE_AREA ? bottomOf(root.box) : bottomOf(box);
  return { ...box, y: top, height: bottom - top };
}
