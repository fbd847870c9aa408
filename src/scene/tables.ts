/** A table's columns, rows and cells, from where they are drawn. `compose/tables.ts` has given each its role. */
import { isCell, isTable } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

/** In pixels, between the edges of a cell and of its column's name. */
const SLACK = 2;

/** "No matching records", across all the columns of a table that has no other row. */
export function isPlaceholderRow(row: UiNode, index: TreeIndex): boolean {
  if (row.role !== "row" || cellsOf(row).length !== 1) return false;
  const table = index.closest(row, isTable);
  if (!table || index.memo(headersOf, table).length < 2) return false;
  return index.memo(dataRowsOf, table).length === 1;
}

/** The cells under a column's header. */
export function cellsUnder(header: UiNode, index: TreeIndex): UiNode[] {
  const table = index.closest(header, isTable);
  const rows = table ? index.memo(dataRowsOf, table).filter((row) => !isPlaceholderRow(row, index)) : [];
  const leaves = table ? index.memo(headersOf, table).filter((other) => isWithin(other, header)) : [];
  return rows
    .flatMap(cellsOf)
    .filter((cell) => cell.visible && cell !== header && leaves.some((leaf) => headerOf(cell, index) === leaf));
}

/** The header over a cell, found by position, so that spans and hidden columns do not shift it. */
export function headerOf(cell: UiNode, index: TreeIndex): UiNode | undefined {
  const table = index.closest(cell, isTable);
  if (!table) return undefined;
  const { x, width } = cell.box;
  const isOver = (header: UiNode): boolean =>
    header.box.x <= x + width / 2 &&
    x + width / 2 < header.box.x + header.box.width &&
    width <= header.box.width + SLACK &&
    index.placeOf(header) <= index.placeOf(cell);
  const over = index.memo(headersOf, table).filter(isOver);
  // A pinned column lies over those that have scrolled under it.
  const aligned = over.filter(({ box }) => Math.abs(box.x - x) <= SLACK && Math.abs(box.width - width) <= SLACK);
  const best = aligned.length > 0 ? aligned : over;
  // A line of filters may stand under the line of names.
  return best.includes(cell) ? cell : (best.findLast((header) => header.name || index.textOf(header)) ?? best.at(-1));
}

export function isHeaderRow(row: UiNode): boolean {
  const cells = cellsOf(row);
  return (
    cells.some(({ role }) => role === "columnheader") &&
    !cells.some((cell) => cell.role === "cell" && cell.children.length > 0)
  );
}

/** They may have wrappers, as pinned columns often do. */
export function cellsOf(row: UiNode): UiNode[] {
  return row.children.flatMap((child) => (isCell(child) ? child : child.role === "generic" ? cellsOf(child) : []));
}

export function dataRowsOf(table: UiNode, index: TreeIndex): UiNode[] {
  const isFooter = ({ tag }: UiNode): boolean => tag === "tfoot";
  return index
    .subtreeOf(table)
    .filter((row) => row.role === "row" && row.visible && !isHeaderRow(row) && !index.closest(row, isFooter));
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

/** It is the header itself, or one of those that it spans. */
function isWithin({ box }: UiNode, { box: outer }: UiNode): boolean {
  return (
    box === outer || (box.y > outer.y && box.x >= outer.x - SLACK && box.x + box.width <= outer.x + outer.width + SLACK)
  );
}
