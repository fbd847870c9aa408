/** Gives one table's roles to whatever a person reads as one table. */
import { shareLine } from "../geometry.js";
import { isCell, isTable } from "../kinds.js";
import type { UiNode } from "../tree.js";
import { markDrawnTable } from "./drawn-tables.js";
import { boxAround } from "./nodes.js";

/** In pixels: between a table of column names and the table of rows under it, and between their left edges. */
const LARGEST_GAP = 24;
/** How many wrappers a table's half may have. */
const DEEPEST_HALF = 5;

/** `tables` is how many the node holds by their markup. */
export function composeTable(node: UiNode, rtl: boolean, tables: number): void {
  if (isTable(node)) {
    if (node.tag !== "table") joinSplitRows(node, rtl);
  } else if (node.children.length > 1 && !(tables > 1 && joinHeadAndBody(node))) markDrawnTable(node, rtl);
}

/** A head that stays in place is often a table of its own, over a second that scrolls. */
function joinHeadAndBody(node: UiNode): boolean {
  const parts = node.children.filter(({ visible, role }) => visible && role !== "text");
  if (parts.length > 6) return false;
  const [head, body, ...more] = parts.flatMap((part) => soleTableIn(part) ?? []);
  if (!head || !body) return false;
  const [names, rows] = [rowsIn(head), rowsIn(body)];
  const holder = parts.find((part) => soleTableIn(part) === body) ?? body;
  const isUnder =
    Math.abs(holder.box.y - head.box.y - head.box.height) <= LARGEST_GAP &&
    Math.abs(body.box.x - head.box.x) <= LARGEST_GAP;
  if (!isUnder || names.length === 0 || !names.every(isHeaderRow) || rows.some(isHeaderRow)) return false;
  if (more.some((table) => rowsIn(table).some(isHeaderRow))) return false;
  Object.assign(node, { role: "table", name: node.name ?? body.name ?? head.name });
  for (const half of [head, body]) half.role = "rowgroup";
  return true;
}

function soleTableIn(node: UiNode, depth = 0): UiNode | undefined {
  if (isTable(node)) return node;
  if (depth === DEEPEST_HALF) return undefined;
  // Scroll bars, shadows and a note that the table is empty may stand beside it.
  const [only, ...more] = node.children.flatMap((child) =>
    child.visible || isTable(child) ? (soleTableIn(child, depth + 1) ?? []) : [],
  );
  return more.length === 0 ? only : undefined;
}

/** Pinned columns are drawn as rows of their own, beside the rest of each row. */
function joinSplitRows(table: UiNode, rtl: boolean): void {
  const groups = new Map<UiNode, UiNode[]>();
  const collect = (node: UiNode): void => {
    const rows = node.children.filter(({ role, visible }) => role === "row" && visible);
    if (rows.length > 0) groups.set(node, rows);
    for (const child of node.children) if (child.role !== "row" && !isTable(child)) collect(child);
  };
  collect(table);
  if (groups.size < 2) return;
  const lines = new Map<number, UiNode>();
  // The widest group takes in the others, so that the joined rows stay in what scrolls.
  for (const [group, rows] of [...groups].sort(([a], [b]) => b.box.width - a.box.width)) {
    const joined = rows.filter((row) => {
      const line = lines.get(row.box.y);
      if (!line) lines.set(row.box.y, row);
      if (!line || !shareLine(line.box, row.box) || isHeaderRow(line) !== isHeaderRow(row)) return false;
      const comesFirst = row.box.x < line.box.x !== rtl;
      line.children = comesFirst ? [...row.children, ...line.children] : [...line.children, ...row.children];
      line.box = boxAround([line, row]);
      return true;
    });
    group.children = group.children.filter((child) => !joined.includes(child));
  }
}

function isHeaderRow(row: UiNode): boolean {
  return row.children.some(({ role }) => role === "columnheader");
}

function rowsIn(node: UiNode): UiNode[] {
  if (node.role !== "row") return node.children.flatMap(rowsIn);
  return node.visible && node.children.some(isCell) ? [node] : [];
}
