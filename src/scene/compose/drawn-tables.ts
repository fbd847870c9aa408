/** Boxes that are laid out as a table, under a line of column names, get a table's roles. */
import { wordSet } from "../../english/words.js";
import { comesEarlierOnLine } from "../geometry.js";
import { isField, isMarkedWith } from "../kinds.js";
import type { Box, UiNode } from "../tree.js";
import { nodesUnder, partsOf, runsUnder, wrap } from "./nodes.js";

interface Line {
  /** Nothing in a CSS grid, whose cells are all siblings. */
  row?: UiNode;
  cells: UiNode[];
}

const HEAD_MARKS = wordSet("head thead header heading hdr hd th");
const CONTAINERS = ["generic", "list", "group", "region"];
const ROWS = ["generic", "listitem", "link"];
const LONGEST_COLUMN_NAME = 40;
const NUMBER = /^\P{L}*\d\P{L}*$/u;
/** In pixels, between the edges of a cell and of its column's name. */
const SLACK = 2;
/** How many wrappers may lie between a table and its rows. */
const DEEPEST_ROW = 3;

export function markDrawnTable(node: UiNode, rtl: boolean): void {
  const parts = CONTAINERS.includes(node.role) ? partsOf(node) : [];
  if (parts.length < 2) return;
  const [head, ...rest] = gridLines(parts, rtl) ?? rowLines(parts, rtl, 0) ?? [];
  if (!head || rest.length === 0 || !namesLookLikeColumns(head)) return;
  const body = rest.map(({ row, cells }) => ({ row, cells: cells.flatMap((cell) => splitByColumns(cell, head)) }));
  if (!body.every((line) => linesUp(line, head)) || !isSetApart(head, body)) return;
  node.role = "table";
  for (const { row, cells } of [head, ...body]) {
    const role = cells === head.cells ? "columnheader" : "cell";
    const marked = cells.map((cell) =>
      cell.role === "generic" ? Object.assign(cell, { role, inline: false }) : wrap(role, [cell]),
    );
    if (row?.role === "link") row.children = [wrap("row", marked)];
    else if (row) Object.assign(row, { role: "row", children: marked });
    else cells.splice(0, cells.length, ...marked);
  }
  if (!head.row) node.children = [head, ...body].map(({ cells }) => wrap("row", cells));
}

/** The body's rows may have wrappers, and so may the head's and the cells of each. */
function rowLines(parts: readonly UiNode[], rtl: boolean, depth: number): Line[] | undefined {
  const lines: Line[] = [];
  for (const row of parts) {
    if (!ROWS.includes(row.role) && row.role !== "list") return undefined;
    let cells = partsOf(row);
    if (cells.length === 0 && runsUnder(row).length === 0) continue;
    while (cells.length === 1 && cells[0]?.role === "generic") cells = partsOf(cells[0]);
    const inner = isLine(cells, rtl)
      ? [{ row, cells }]
      : depth < DEEPEST_ROW && cells.length > 0 && rowLines(cells, rtl, depth + 1);
    if (!inner) return undefined;
    lines.push(...inner);
  }
  return lines;
}

function gridLines(parts: readonly UiNode[], rtl: boolean): Line[] | undefined {
  const columns = parts.findIndex((cell, at) => at > 0 && !follows(cell, parts[at - 1] as UiNode, rtl));
  if (columns < 2 || parts.length % columns !== 0) return undefined;
  return Array.from({ length: parts.length / columns }, (_, at) => ({
    cells: parts.slice(at * columns, (at + 1) * columns),
  }));
}

function isLine(cells: readonly UiNode[], rtl: boolean): boolean {
  return cells.length > 1 && cells.every((cell, at) => at === 0 || follows(cell, cells[at - 1] as UiNode, rtl));
}

/** Cells of one line may differ in height, and an empty one has none. */
function follows({ box }: UiNode, { box: before }: UiNode, rtl: boolean): boolean {
  return comesEarlierOnLine({ ...before, y: 0, height: 1 }, { ...box, y: 0, height: 1 }, rtl);
}

/** Some of a row's cells may be grouped in a box of their own. */
function splitByColumns(cell: UiNode, head: Line): UiNode[] {
  const isOver = ({ box }: UiNode): boolean =>
    box.x >= cell.box.x - SLACK && box.x + box.width <= cell.box.x + cell.box.width + SLACK;
  const parts = head.cells.filter(isOver).length > 1 ? partsOf(cell) : [];
  return parts.length > 0 ? parts.flatMap((part) => splitByColumns(part, head)) : [cell];
}

function linesUp({ cells }: Line, head: Line): boolean {
  const isAligned = (a: Box, b: Box): boolean =>
    Math.abs(a.x - b.x) <= SLACK || Math.abs(a.x + a.width - b.x - b.width) <= SLACK;
  return (
    cells.length === head.cells.length && head.cells.every(({ box }, at) => isAligned((cells[at] as UiNode).box, box))
  );
}

/** Short words, one to a cell. */
function namesLookLikeColumns({ cells }: Line): boolean {
  const names = cells.map(textsOf);
  const isName = ([name = "", ...more]: string[]): boolean =>
    more.length === 0 && name.length <= LONGEST_COLUMN_NAME && !NUMBER.test(name) && !name.endsWith(":");
  const holdsValue = (cell: UiNode): boolean =>
    nodesUnder(cell).some((part) => isField(part) && part.value !== undefined);
  return names.filter(({ length }) => length > 0).length > 1 && names.every(isName) && !cells.some(holdsValue);
}

/** The first line is marked as a head, is drawn in another way than the rest, or stands over numbers. */
function isSetApart(head: Line, body: readonly Line[]): boolean {
  const isMarked = ({ row, cells }: Line): boolean =>
    [row, cells[0]].some((node) => node && isMarkedWith(node, HEAD_MARKS));
  if (isMarked(head) && !body.some(isMarked)) return true;
  const named = head.cells.flatMap((cell, at) => (textsOf(cell).length > 0 ? [at] : []));
  const isBold = (cell: UiNode | undefined): boolean => cell !== undefined && nodesUnder(cell).some(({ bold }) => bold);
  if (named.filter((at) => isBold(head.cells[at]) && !isBold(body[0]?.cells[at])).length > named.length / 2)
    return true;
  const isOverNumbers = (at: number): boolean =>
    !/\d/.test(textsOf(head.cells[at] as UiNode).join()) &&
    body.every(({ cells }) =>
      NUMBER.test(
        runsUnder(cells[at] as UiNode)
          .map(({ name }) => name)
          .join(""),
      ),
    );
  return body.length > 1 && named.length > 2 && named.some(isOverNumbers);
}

/** Without arrows and other signs. */
function textsOf(cell: UiNode): string[] {
  return runsUnder(cell).flatMap(({ name = "" }) => (/[\p{L}\d]/u.test(name) ? name.trim() : []));
}
