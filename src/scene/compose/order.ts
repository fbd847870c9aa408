/** "First" is what is drawn first, wherever it stands in the source: a grid may sort by moving its rows. */
import { comesEarlierOnLine, liesTo, shareColumn, shareLine } from "../geometry.js";
import { shapeOf } from "../shape.js";
import type { UiNode } from "../tree.js";

/** Only things of a kind change places. A page's columns and its floating parts stay as they are written. */
export function sortAsDrawn(parent: UiNode, rtl: boolean): void {
  const isPlaced = ({ visible, role, floats, box }: UiNode): boolean =>
    visible && role !== "text" && !floats && box.height > 0;
  const isDrawnBefore = (a: UiNode, b: UiNode): boolean =>
    shareLine(a.box, b.box)
      ? comesEarlierOnLine(a.box, b.box, rtl)
      : shareColumn(a.box, b.box) && liesTo("above", a.box, b.box);
  const placed = parent.children.filter(isPlaced);
  const [first] = placed.filter((node, at) => at > 0 && isDrawnBefore(node, placed[at - 1] as UiNode));
  if (!first || first.inline) return;
  const peers = new Set(placed.filter((node) => shapeOf(node) === shapeOf(first)));
  const sorted = [...peers].sort(({ box: a }, { box: b }) =>
    shareLine(a, b) ? (a.x - b.x) * (rtl ? -1 : 1) : a.y - b.y,
  );
  parent.children = parent.children.map((child) => (peers.has(child) ? (sorted.shift() as UiNode) : child));
}
