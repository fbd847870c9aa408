/** Rows in the everyday sense: table rows, list items and repeated cards. */

import { wordSet } from "../english/words.js";
import { shareLine } from "./geometry.js";
import { isControl, isField, isPresent, isStyledAs, isToggle } from "./kinds.js";
import { shapeOf } from "./shape.js";
import { isHeaderRow } from "./tables.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

/** `card` is styled as one or repeats; `header` is a table's row of column names. */
export type RowKind = "row" | "header" | "item" | "card";

const ITEMS = new Set(["listitem", "article", "option", "treeitem"]);
const CARD_ROLES = new Set(["generic", "group", "region", "link", "form", "figure"]);
export const CARD_WORDS = wordSet("card row item tile entry result product post");
const COLUMN_CLASS = /^col(?:umn)?(?:$|[-_])|(?:^|[-_])(?:cell|col)$/i;
const LONGEST_CARD = 1500;
/** In pixels. What is taller is a card, and its neighbours are other cards. */
const TALLEST_LINE = 64;

/** Use through `index.memo`. */
export function rowKind(node: UiNode, index: TreeIndex): RowKind | undefined {
  if (node.role === "row") return isHeaderRow(node) ? "header" : "row";
  if (ITEMS.has(node.role)) return "item";
  if (!CARD_ROLES.has(node.role) || node.children.length === 0 || node.tag === "tbody" || node.tag === "thead")
    return undefined;
  const styled = isStyledAs(node, CARD_WORDS);
  if (!styled && (node.inline || !isRepeated(node, index) || node.classes?.some((name) => COLUMN_CLASS.test(name))))
    return undefined;
  const [start, end] = index.spanOf(node);
  if (end - start > LONGEST_CARD) return undefined;
  const inside = index.subtreeOf(node).slice(1);
  if (!styled && inside.some((inner) => inner.role === "row" || inner.role === "main" || inner.tag === "h1"))
    return undefined;
  if (inside.filter(isPiece).length < 2 && !(styled && isRepeated(node, index))) return undefined;
  if (lineAround(node, index)) return undefined;
  // The boxes that lay out a row's content are not rows themselves.
  const outer = index.closest(index.parentOf(node), ({ role }) => role === "row" || ITEMS.has(role));
  return outer && (isRepeated(outer, index) || !isRepeated(node, index)) ? undefined : "card";
}

export function rowOf(node: UiNode, index: TreeIndex): UiNode | undefined {
  return index.closest(node, (outer) => index.memo(rowKind, outer) !== undefined);
}

/** The row around a node, if that stands for a record, and is not a line of a form or an entry of a menu. */
export function dataRowOf(node: UiNode, index: TreeIndex): UiNode | undefined {
  const row = rowOf(node, index);
  if (!row || index.memo(rowKind, row) === "header" || !hasOwnText(row, index)) return undefined;
  const inside = index.subtreeOf(row);
  if (
    inside.some((inner) => inner.visible && isField(inner) && !isToggle(inner)) &&
    !inside.some(({ role }) => role === "link")
  )
    return undefined;
  if (index.memo(rowKind, row) !== "card") return row;
  // Toolbars and the lines of a form repeat too, but have no text of their own.
  const twins = index.memo(countShapes, index.parentOf(row) ?? row).get(shapeOf(row)) ?? 0;
  return twins > 1 &&
    inside.some((inner) => inner.role === "text" && !index.closest(inner, isControl) && /\S/.test(inner.name ?? "")) &&
    !inside.some(({ label }) => label)
    ? row
    : undefined;
}

/** Text that is not just the caption of a control, as a menu's or a toolbar's items have. */
export function hasOwnText(row: UiNode, index: TreeIndex): boolean {
  const inside = index.subtreeOf(row);
  const loose = (node: UiNode): boolean =>
    node.role === "text" && node.visible && /\S/.test(node.name ?? "") && !index.closest(node, isControl);
  return inside.some(loose) || inside.filter(isControl).length > 1;
}

/** It has a sibling that is built like it. */
export function isRepeated(node: UiNode, index: TreeIndex): boolean {
  const parent = index.parentOf(node);
  return parent !== undefined && (index.memo(countShapes, parent).get(shapeOf(node)) ?? 0) > 1;
}

/** The smallest block that holds the node and something else: the row of a list that has only one left. */
export function isSmallestGroup(node: UiNode, index: TreeIndex): boolean {
  if (node.inline || node.role !== "generic" || node.tag === "body" || node.tag === "html") return false;
  if (index.textOf(node, LONGEST_CARD) === "" || rowOf(node, index) || lineAround(node, index)) return false;
  const inside = index.subtreeOf(node).slice(1);
  const buttons = inside.filter(({ role }) => role === "button").map(({ name }) => name);
  return (
    inside.some(isControl) &&
    // The same button twice shows that it holds several records.
    new Set(buttons.filter(Boolean)).size === buttons.filter(Boolean).length &&
    !inside.some(
      (inner) =>
        inner.role === "heading" ||
        index.memo(rowKind, inner) ||
        (!inner.inline && inner.role === "generic" && isRepeated(inner, index) && inner.children.some(isControl)),
    )
  );
}

/** The line of a list that the node is only a part of: to a person a row reaches from edge to edge. */
function lineAround(node: UiNode, index: TreeIndex): UiNode | undefined {
  if (node.box.height > TALLEST_LINE) return undefined;
  const text = index.textOf(node);
  const line = index
    .ancestorsOf(node)
    .findLast(({ box }) => box.height > 0 && box.height <= Math.min(TALLEST_LINE, node.box.height * 2.5));
  const isWider = (outer: UiNode): boolean => outer.box.width > node.box.width && index.textOf(outer) !== text;
  const isBeside = (part: UiNode): boolean =>
    part.role !== "text" || !part.visible || part.name === " " || shareLine(part.box, node.box);
  const isStacked = (outer: UiNode): boolean => isRepeated(outer, index) || isStyledAs(outer, CARD_WORDS);
  const wider = line && index.closest(node, (outer) => outer === line || (isWider(outer) && isStacked(outer)));
  return wider && isWider(wider) && isStacked(wider) && index.subtreeOf(wider).every(isBeside) ? wider : undefined;
}

function isPiece(node: UiNode): boolean {
  return (
    isPresent(node) &&
    (node.role === "text"
      ? /\S/.test(node.name ?? "")
      : node.role === "img" || (isControl(node) && node.children.length === 0))
  );
}

function countShapes(parent: UiNode): Map<string, number> {
  const counts = new Map<string, number>();
  for (const shape of parent.children.filter(isPresent).map(shapeOf)) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  return counts;
}
