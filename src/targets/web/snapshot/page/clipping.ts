/** Where an element can be seen. */

import { lineageOf } from "../../page/lineage.js";
import type { Details } from "../page-api.js";
import type { Reading } from "./survey.js";

/** The part of the plane where content can be seen, at once or by scrolling. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** An element escapes the overflow of ancestors that are not its containing block, so each scheme has its own area. */
export interface Clips {
  flow: Area;
  absolute: Area;
  fixed: Area;
}

export const NOWHERE: Area = { left: 0, top: 0, right: 0, bottom: 0 };
/** An offset this large is a way to hide something, even though the page grows to hold it. */
const FAR_AWAY = 5000;
/** Libraries that draw their own scroll bars hide the overflow and scroll it by script. */
const SCRIPTED_SCROLLER = /scroll|(?:^|\s)ps(?:\s|$)|virtual/i;

export function pageClips(): Clips {
  const root = document.documentElement;
  const styles = [root, document.body ?? root].map((element) => getComputedStyle(element));
  const spare = root.scrollWidth - root.clientWidth;
  const locked = styles.some(({ overflowX }) => overflowX === "hidden" || overflowX === "clip");
  const leftwards = styles[1]?.direction === "rtl" && !locked ? spare : 0;
  const right = locked ? innerWidth : Infinity;
  const page = { left: -scrollX - leftwards, top: -scrollY, right, bottom: Infinity };
  return { flow: page, absolute: page, fixed: { left: 0, top: 0, right: innerWidth, bottom: innerHeight } };
}

/** A sliver of a pixel, as in the usual screen-reader-only styles, shows nothing. */
export function showsIn(box: Area, area: Area): boolean {
  return (
    Math.min(box.right, area.right) - Math.max(box.left, area.left) > 1 &&
    Math.min(box.bottom, area.bottom) - Math.max(box.top, area.top) > 1
  );
}

/** Alone in a box of one pixel, where only a screen reader and the keyboard find it. */
export function isInReadersBox(element: Element): boolean {
  const box = element.parentElement;
  return box?.childElementCount === 1 && box.offsetWidth === 1 && box.offsetHeight === 1;
}

/** The far side of a card that flips. Only the turns within one 3D space add up. */
export function isTurnedAway(element: Element): boolean {
  if (getComputedStyle(element).backfaceVisibility !== "hidden") return false;
  let turn = new DOMMatrix();
  for (const [depth, outer] of lineageOf(element).entries()) {
    const { transform, transformStyle, rotate } = getComputedStyle(outer);
    if (depth > 0 && transformStyle !== "preserve-3d") break;
    const [, axis, angle] = /^([xy]) (\S+)$/.exec(rotate) ?? [];
    turn = new DOMMatrix(axis ? `rotate${axis}(${angle})` : "none").multiply(new DOMMatrix(transform)).multiply(turn);
  }
  return turn.m33 < 0;
}

/** Nothing unless it has more content than fits. A script may scroll a box that hides its overflow. */
export function scrollOf({ element, overflow }: Reading): Details["scroll"] {
  if (overflow === "visible" || overflow === "clip" || element.scrollHeight <= element.clientHeight + 1)
    return undefined;
  return { top: Math.round(element.scrollTop), height: element.scrollHeight };
}

/** The area in which the element's own box can be seen, and the areas for its content. */
export function clipElement(reading: Reading, outer: Clips): { own: Area; inner: Clips } {
  const { position } = reading;
  let own = position === "fixed" ? outer.fixed : position === "absolute" ? outer.absolute : outer.flow;
  let fixed = outer.fixed;
  if (isClippedAway(reading)) own = fixed = NOWHERE;
  const flow = reading.overflow === "visible" ? own : clipOverflow(reading, own);
  const contains =
    position !== "static" || (reading.holdsAbsolute && flow !== outer.absolute && reading.style.transform !== "none");
  const absolute = contains || own === NOWHERE ? flow : outer.absolute;
  const same = flow === outer.flow && absolute === outer.absolute && fixed === outer.fixed;
  return { own, inner: same ? outer : { flow, absolute, fixed } };
}

function clipOverflow({ element, style, box }: Reading, own: Area): Area {
  if (element === document.body || element === document.documentElement) return own;
  if (!showsIn(box, own) && style.overflowX !== "visible" && style.overflowY !== "visible") return NOWHERE;
  const scripted = SCRIPTED_SCROLLER.test(element.getAttribute("class") ?? "");
  const scrolls = (overflow: string): boolean => overflow === "auto" || overflow === "scroll" || scripted;
  const area = { ...own };
  if (scrolls(style.overflowX)) {
    area.left = style.direction === "rtl" ? -Infinity : box.left - element.scrollLeft;
    area.right = Infinity;
  } else if (style.overflowX !== "visible") {
    area.left = Math.max(own.left, box.left);
    area.right = Math.min(own.right, box.right);
  }
  if (scrolls(style.overflowY)) {
    area.top = style.flexDirection === "column-reverse" ? -Infinity : box.top - element.scrollTop;
    area.bottom = Infinity;
  } else if (style.overflowY !== "visible") {
    area.top = Math.max(own.top, box.top);
    area.bottom = Math.min(own.bottom, box.bottom);
  }
  return area;
}

function isClippedAway({ style, position, clipPath: path, box }: Reading): boolean {
  if (position !== "static") {
    if (box.left > FAR_AWAY && Number.parseFloat(style.left) > FAR_AWAY && !isScrolledTo(box)) return true;
    const [top, right = 0, bottom = 0, left = 0] = position === "relative" ? [] : lengths(style.clip, "rect");
    if (top !== undefined && (right - left <= 1 || bottom - top <= 1)) return true;
  }
  if (path === "none") return false;
  if (/^(?:circle|ellipse)\(0(?:px|%)?[ )]/.test(path)) return true;
  if (path.startsWith("polygon")) {
    const points = lengths(path, "polygon");
    return [0, 1].some((axis) => new Set(points.filter((_, at) => at % 2 === axis)).size === 1);
  }
  const [top, right = top, bottom = top, left = right] =
    /^inset\((.*?)(?: round .*)?\)/.exec(path)?.[1]?.split(" ") ?? [];
  const cut = (size: number, ...sides: (string | undefined)[]): boolean =>
    sides.reduce((rest, side = "0") => rest - Number.parseFloat(side) * (side.endsWith("%") ? size / 100 : 1), size) <=
    1;
  return top !== undefined && (cut(box.bottom - box.top, top, bottom) || cut(box.right - box.left, left, right));
}

/** A wide timeline or canvas places its items far out too, but then the page itself has not grown to hold them. */
function isScrolledTo(box: Area): boolean {
  return document.documentElement.scrollWidth < box.left;
}

function lengths(value: string, shape: string): number[] {
  return value.startsWith(shape)
    ? value
        .slice(shape.length + 1)
        .split(/[, ]+/)
        .map(Number.parseFloat)
    : [];
}
