/** Text that lies wholly under something opaque. It goes by painting order, since a hit test sees only the viewport. */

import { type Area, showsIn } from "./clipping.js";
import { isOpaque, type Layer } from "./ink.js";
import type { TextRun } from "./nodes.js";

export interface Cover {
  layer: Layer;
  box: Area;
  /** Where its ancestors let it be drawn. */
  clip: Area;
}

export type PlacedRun = readonly [run: TextRun, layer: Layer];

/** These open over the page for a moment, and nobody takes what is under them for missing. */
const PASSING = '[role="listbox"], [role="menu"], [role="tooltip"]';
/** What is not positioned is painted under all that is, and over a negative `z-index`. */
const IN_FLOW = -0.5;

export function markCovered(covers: readonly Cover[], runs: readonly PlacedRun[]): void {
  for (const cover of covers) {
    if (!hides(cover.layer)) continue;
    for (const [run, layer] of runs) {
      const { x: left, y: top, width, height } = run;
      if (top + 2 < cover.box.top || top > cover.box.bottom) continue;
      const area = { left, top, right: left + width, bottom: top + height };
      if (encloses(cover.box, area) && encloses(cover.clip, area) && liesOver(cover, layer)) run.covered = true;
    }
  }
}

function hides({ element, style }: Layer): boolean {
  return (
    isOpaque(style) &&
    style.clipPath === "none" &&
    style.maskImage === "none" &&
    style.mixBlendMode === "normal" &&
    style.backfaceVisibility !== "hidden" &&
    !element.closest(PASSING) &&
    !element.querySelector(PASSING)
  );
}

function liesOver(cover: Cover, text: Layer): boolean {
  const [ofCover, ofText] = [lineOf(cover.layer), lineOf(text)];
  const fork = ofCover.findIndex((layer, at) => layer !== ofText[at]);
  if (fork < 0) return false;
  const [over, under] = [ofCover.slice(fork), ofText.slice(fork)];
  if (under.some(({ element }) => element.matches(":modal, :popover-open"))) return false;
  if (canScrollApart(cover.box, over, under)) return false;
  const [top, bottom] = [levelOf(over), levelOf(under)];
  const isLater =
    (under[0]?.element.compareDocumentPosition(cover.layer.element) ?? 0) & Node.DOCUMENT_POSITION_FOLLOWING;
  return top > bottom || (top === bottom && isLater !== 0);
}

/** Text under a fixed header, or scrolled out of its own pane, can be brought out again. */
function canScrollApart(box: Area, over: readonly Layer[], under: readonly Layer[]): boolean {
  const { clientWidth, clientHeight } = document.documentElement;
  const screen = { left: 0, top: 0, right: clientWidth, bottom: Math.min(clientHeight, innerHeight) };
  if (encloses(box, screen)) return false;
  const scrolls = ({ style }: Layer): boolean => style.overflow !== "visible";
  const frameOf = ({ element }: Layer): Area => element.getBoundingClientRect();
  return (
    [...over, ...under].some(({ style }) => style.position === "fixed" || style.position === "sticky") ||
    over.some((layer) => scrolls(layer) && !(encloses(frameOf(layer), box) && showsIn(frameOf(layer), box))) ||
    under.some((layer) => scrolls(layer) && !encloses(box, frameOf(layer)))
  );
}

/** The outermost stacking context decides for all that is in it. */
function levelOf(branch: readonly Layer[]): number {
  let level = IN_FLOW;
  for (const { style } of branch) {
    if (style.zIndex !== "auto") return Number(style.zIndex);
    if (style.transform !== "none" || style.opacity !== "1" || style.filter !== "none") return 0;
    if (style.position === "fixed" || style.isolation === "isolate") return 0;
    if (style.position !== "static" || style.willChange !== "auto" || style.contain !== "none") level = 0;
  }
  return level;
}

/** Outermost first. */
function lineOf(layer: Layer | undefined): Layer[] {
  return layer ? [...lineOf(layer.below), layer] : [];
}

/** Boxes are rounded, and a glyph's box is a little taller than its line. */
function encloses(outer: Area, inner: Area): boolean {
  const slack = 2;
  return (
    outer.left <= inner.left + slack &&
    outer.top <= inner.top + slack &&
    outer.right >= inner.right - slack &&
    outer.bottom >= inner.bottom - slack
  );
}
