import type { Box } from "../../../scene/tree.js";

export interface Point {
  x: number;
  y: number;
}

export const bottomOf = (box: Box): number => box.y + box.height;
export const rightOf = (box: Box): number => box.x + box.width;
export const areaOf = (box: Box): number => box.width * box.height;

export function centreOf(box: Box): Point {
  return { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
}

export function holds(box: Box, { x, y }: Point): boolean {
  return x >= box.x && x < rightOf(box) && y >= box.y && y < bottomOf(box);
}

/** The XML rounds frames outwards to whole points, and other routes do not. */
export function isSameBox(a: Box, b: Box): boolean {
  return (["x", "y", "width", "height"] as const).every((key) => Math.abs(a[key] - b[key]) < 2);
}

export function intersect(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(rightOf(a), rightOf(b)) - x);
  return { x, y, width, height: Math.max(0, Math.min(bottomOf(a), bottomOf(b)) - y) };
}

/** The largest rectangle of `box` that `cover` leaves free. */
export function subtract(box: Box, cover: Box): Box {
  if (areaOf(intersect(box, cover)) === 0) return box;
  const sides: Box[] = [
    { ...box, height: Math.max(0, cover.y - box.y) },
    { ...box, y: bottomOf(cover), height: Math.max(0, bottomOf(box) - bottomOf(cover)) },
    { ...box, width: Math.max(0, cover.x - box.x) },
    { ...box, x: rightOf(cover), width: Math.max(0, rightOf(box) - rightOf(cover)) },
  ];
  return sides.reduce((best, side) => (areaOf(side) > areaOf(best) ? side : best));
}
