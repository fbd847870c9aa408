import type { Region } from "../english/places.js";
import type { Box } from "./tree.js";

/** Borders and rounding let neighbours overlap a little. */
const SLACK = 4;

export type Side = "above" | "below" | "leftOf" | "rightOf";

/** The shortest way from one box to the other. */
export function gapBetween(a: Box, b: Box): number {
  const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
  const down = Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
  return Math.hypot(across, down);
}

export function shareLine(a: Box, b: Box): boolean {
  return Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) >= Math.min(a.height, b.height) / 2;
}

export function shareColumn(a: Box, b: Box): boolean {
  return Math.min(a.x + a.width, b.x + b.width) > Math.max(a.x, b.x);
}

export function overlaps(a: Box, b: Box): boolean {
  return shareColumn(a, b) && Math.min(a.y + a.height, b.y + b.height) > Math.max(a.y, b.y);
}

export function liesTo(side: Side, box: Box, anchor: Box): boolean {
  if (side === "above") return box.y + box.height <= anchor.y + SLACK;
  if (side === "below") return box.y >= anchor.y + anchor.height - SLACK;
  if (!shareLine(box, anchor)) return false;
  return side === "leftOf" ? box.x + box.width <= anchor.x + SLACK : box.x >= anchor.x + anchor.width - SLACK;
}

export function comesEarlierOnLine(box: Box, other: Box, rtl: boolean): boolean {
  return liesTo(rtl ? "rightOf" : "leftOf", box, other);
}

/** The middle of `inner` is within `outer`. */
export function isCentredIn(inner: Box, outer: Box): boolean {
  const [x, y] = [inner.x + inner.width / 2, inner.y + inner.height / 2];
  return x >= outer.x && x <= outer.x + outer.width && y >= outer.y && y <= outer.y + outer.height;
}

export function liesIn(region: Region, box: Box, area: Box): boolean {
  const across = (box.x + box.width / 2 - area.x) / area.width;
  const down = (box.y + box.height / 2 - area.y) / area.height;
  const holds: Record<string, boolean> = {
    top: down < 0.5,
    bottom: down > 0.5,
    left: across < 0.5,
    right: across > 0.5,
    center: Math.abs(across - 0.5) < 0.25 && Math.abs(down - 0.5) < 0.25,
  };
  return region.split(" ").every((half) => holds[half]);
}
