/** Boxes that are laid out as a table, under a line of column names, get a table's roles. */
import { isWireText, VISIBLE, type WireElement, type WireNode } from "../page-api.js";
import { DOCUMENT_ID, elementAt } from "./refs.js";

interface Line {
  /** Nothing in a CSS grid, whose cells are all siblings. */
  row?: WireElement;
  cells: WireElement[];
}

const [X, Y, WIDTH, HEIGHT, ROLE, DETAILS, CHILDREN] = [1, 2, 3, 4, 6, 8, 9] as const;
const HEAD_CLASS = /(?:^|[-_])(?:t?head|header|headings?|hdr?|th)(?:$|[-_]row)/i;
const LONGEST_COLUMN_NAME = 40;
const NUMBER = /^\P{L}*\d\P{L}*$/u;

export function markDrawnTable(node: WireElement, isGrid: boolean): void {
  const parts = partsOf(node);
  if (parts.length < 2) return;
  const lines = (isGrid && gridLines(parts)) || rowLines(parts);
  const [head, ...body] = lines ?? [];
  if (!lines || !head || body.length === 0 || !body.every((line) => linesUp(line, head))) return;
  if (!namesColumns(head, body)) return;
  node[ROLE] = "table";
  for (const { row, cells } of lines) {
    for (const cell of cells) if (cell[ROLE] === "generic") cell[ROLE] = cells === head.cells ? "columnheader" : "cell";
    if (row) row[ROLE] = "row";
  }
  if (!head.row) node[CHILDREN] = lines.map(({ cells }) => wrapInRow(cells));
}

/** The elements in a box that holds no text of its own. An empty cell has no height, but it keeps its place. */
function partsOf(node: WireElement): WireElement[] {
  const parts: WireElement[] = [];
  for (const child of node[CHILDREN]) {
    if (!isWireText(child)) {
      if (child[0] & VISIBLE || child[WIDTH] > 0) parts.push(child);
    } else if (child[5] !== " ") return [];
  }
  return parts;
}

/** The body's rows may have a wrapper of their own, and so may the head's. */
function rowLines(parts: readonly WireElement[], nested = false): Line[] | undefined {
  const lines: Line[] = [];
  for (const row of parts) {
    if (row[ROLE] !== "generic") return undefined;
    const cells = partsOf(row);
    if (cells.length > 1 && cells.every((cell, at) => at === 0 || isRightOf(cell, cells[at - 1] as WireElement))) {
      lines.push({ row, cells });
      continue;
    }
    const inner = nested || cells.length === 0 ? undefined : rowLines(cells, true);
    if (!inner) return undefined;
    lines.push(...inner);
  }
  return lines;
}

function gridLines(parts: readonly WireElement[]): Line[] | undefined {
  const columns = parts.findIndex((cell, at) => at > 0 && !isRightOf(cell, parts[at - 1] as WireElement));
  if (columns < 2 || parts.length % columns !== 0) return undefined;
  return Array.from({ length: parts.length / columns }, (_, at) => ({
    cells: parts.slice(at * columns, (at + 1) * columns),
  }));
}

function isRightOf(cell: WireElement, other: WireElement): boolean {
  return cell[X] >= other[X] + other[WIDTH] - 2;
}

function linesUp({ cells }: Line, head: Line): boolean {
  return (
    cells.length === head.cells.length &&
    head.cells.every((name, at) => {
      const cell = cells[at] as WireElement;
      return Math.abs(cell[X] - name[X]) <= 2 && cell[Y] > name[Y];
    })
  );
}

/** Short words that are marked as a head, are bolder than what is under them, or stand over numbers. */
function namesColumns(head: Line, body: readonly Line[]): boolean {
  const runs = head.cells.map(runsOf);
  const names = runs.map((texts) => texts.join(" "));
  const isName = (name: string): boolean =>
    name.length <= LONGEST_COLUMN_NAME && !NUMBER.test(name) && !name.endsWith(":");
  if (names.filter(Boolean).length < 2 || !names.every(isName) || head.cells.some(holdsField)) return false;
  if (runs.some((texts) => texts.filter((text) => /[\p{L}\d]/u.test(text)).length > 1)) return false;
  if ([head.row, head.cells[0]].some((node) => node?.[DETAILS].classes?.some((name) => HEAD_CLASS.test(name))))
    return true;
  const named = names.flatMap((name, at) => (name ? [at] : []));
  const isBolder =
    named.filter((at) => weightOf(head.cells[at]) > weightOf(body[0]?.cells[at])).length > named.length / 2;
  const isOverNumbers = (at: number): boolean =>
    !/\d/.test(names[at] ?? "") && body.every(({ cells }) => NUMBER.test(runsOf(cells[at] as WireElement).join("")));
  return isBolder || (body.length > 1 && named.length > 2 && named.some(isOverNumbers));
}

function runsOf(node: WireNode): string[] {
  if (!isWireText(node)) return node[CHILDREN].flatMap(runsOf);
  return node[0] & VISIBLE && node[5].trim() ? [node[5].trim()] : [];
}

function holdsField(node: WireNode): boolean {
  return !isWireText(node) && (node[DETAILS].value !== undefined || node[CHILDREN].some(holdsField));
}

function weightOf(cell: WireElement | undefined): number {
  const [only, ...more] = cell ? partsOf(cell) : [];
  if (only && more.length === 0) return weightOf(only);
  const element = cell && elementAt(`${DOCUMENT_ID}.${cell[5]}`);
  return Number(element && getComputedStyle(element).fontWeight);
}

/** No element stands for such a row, so its first cell takes what is done to it. */
function wrapInRow(cells: WireElement[]): WireElement {
  const [first, last] = [cells[0] as WireElement, cells.at(-1) as WireElement];
  const top = Math.min(...cells.map((cell) => cell[Y]));
  const height = Math.max(...cells.map((cell) => cell[Y] + cell[HEIGHT])) - top;
  return [VISIBLE, first[X], top, last[X] + last[WIDTH] - first[X], height, first[5], "row", "div", {}, cells];
}
