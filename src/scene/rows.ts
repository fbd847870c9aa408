/** Rows in the everyday sense: table rows, list items and repeated cards. */

import { wordSet } from "../english/words.js";
import { isCell, isControl, isField, isPresent, isStyledAs, isTable, isToggle } from "./kinds.js";
import { shapeOf } from "./shape.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

/** `card` is styled as one or repeats; `header` is a table's row of column names. */
export type RowKind = "row" | "header" | "item" | "card";

const ITEMS = new Set(["listitem", "article", "option", "treeitem"]);
const CARD_ROLES = new Set(["generic", "group", "region", "link", "form", "figure"]);
export const CARD_WORDS = wordSet("card row item tile entry result product post");
const COLUMN_CLASS = /^col(?:umn)?(?:$|[-_])|(?:^|[-_])(?:cell|col)$/i;
const LONGEST_CARD = 1500;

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
  if (index.textOf(node, LONGEST_CARD) === "" || rowOf(node, index)) return false;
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

/** "No matching records", across all the columns of a table that has no other row. */
export function isPlaceholderRow(row: UiNode, index: TreeIndex): boolean {
  if (row.role !== "row" || row.children.filter(isCell).length !== 1) return false;
  const table = index.closest(row, isTable);
  if (!table || index.memo(headersOf, table).length < 2) return false;
  return index.memo(dataRowsOf, table).length === 1;
}

/** The cells under a column's header. */
export function cellsUnder(header: UiNode, index: TreeIndex): UiNode[] {
  const table = index.closest(header, isTable);
  const cells = table ? index.memo(dataRowsOf, table).flatMap(({ children }) => children) : [];
  return cells.filter((cell) => cell.visible && cell !== header && headerOf(cell, index) === header);
}

/** The header over a cell, found by position, so that spans and hidden columns do not shift it. */
export function headerOf(cell: UiNode, index: TreeIndex): UiNode | undefined {
  const table = index.closest(cell, isTable);
  if (!table) return undefined;
  const middle = cell.box.x + cell.box.width / 2;
  return index
    .memo(headersOf, table)
    .findLast(
      ({ box }) =>
        box.x <= middle && middle < box.x + box.width && box.y <= cell.box.y && cell.box.width <= box.width + 2,
    );
}

function dataRowsOf(table: UiNode, index: TreeIndex): UiNode[] {
  return index
    .subtreeOf(table)
    .filter(
      (row) =>
        row.role === "row" && row.visible && !isHeaderRow(row) && !index.closest(row, ({ tag }) => tag === "tfoot"),
    );
}

function headersOf(table: UiNode, index: TreeIndex): UiNode[] {
  const cells = index
    .subtreeOf(table)
    .filter((node) => isCell(node) && node.visible && index.closest(node, isTable) === table);
  const marked = cells.filter(({ role }) => role === "columnheader");
  // An old table has its column names in a first row of ordinary cells.
  return marked.length > 0
    ? marked
    : cells.filter((cell) => index.parentOf(cell) === index.parentOf(cells[0] as UiNode));
}

function isHeaderRow(row: UiNode): boolean {
  return (
    row.children.some(({ role }) => role === "columnheader") &&
    !row.children.some((cell) => cell.role === "cell" && cell.children.length > 0)
  );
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
