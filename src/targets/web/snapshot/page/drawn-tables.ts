/** Boxes that are laid out as a table, under a line of column names, get a table's roles. */
import { type ElementNode, elementNode, isText, type PageNode } from "./nodes.js";

interface Line {
  /** Nothing in a CSS grid, whose cells are all siblings. */
  row?: ElementNode;
  cells: ElementNode[];
}

const HEAD_CLASS = /(?:^|[-_])(?:t?head|header|headings?|hdr?|th)(?:$|[-_]row)/i;
const LONGEST_COLUMN_NAME = 40;
const NUMBER = /^\P{L}*\d\P{L}*$/u;

export function markDrawnTable(node: ElementNode, isGrid: boolean): void {
  const parts = partsOf(node);
  if (parts.length < 2) return;
  const lines = (isGrid && gridLines(parts)) || rowLines(parts);
  const [head, ...body] = lines ?? [];
  if (!lines || !head || body.length === 0 || !body.every((line) => linesUp(line, head))) return;
  if (!namesColumns(head, body)) return;
  node.role = "table";
  for (const { row, cells } of lines) {
    for (const cell of cells) if (cell.role === "generic") cell.role = cells === head.cells ? "columnheader" : "cell";
    if (row) row.role = "row";
  }
  if (!head.row) node.children = lines.map(({ cells }) => wrapInRow(cells));
}

/** The elements in a box that holds no text of its own. An empty cell has no height, but it keeps its place. */
function partsOf(node: ElementNode): ElementNode[] {
  const parts: ElementNode[] = [];
  for (const child of node.children) {
    if (!isText(child)) {
      if (child.visible || child.width > 0) parts.push(child);
    } else if (child.text !== " ") return [];
  }
  return parts;
}

/** The body's rows may have a wrapper of their own, and so may the head's. */
function rowLines(parts: readonly ElementNode[], nested = false): Line[] | undefined {
  const lines: Line[] = [];
  for (const row of parts) {
    if (row.role !== "generic") return undefined;
    const cells = partsOf(row);
    if (cells.length > 1 && cells.every((cell, at) => at === 0 || isRightOf(cell, cells[at - 1] as ElementNode))) {
      lines.push({ row, cells });
      continue;
    }
    const inner = nested || cells.length === 0 ? undefined : rowLines(cells, true);
    if (!inner) return undefined;
    lines.push(...inner);
  }
  return lines;
}

function gridLines(parts: readonly ElementNode[]): Line[] | undefined {
  const columns = parts.findIndex((cell, at) => at > 0 && !isRightOf(cell, parts[at - 1] as ElementNode));
  if (columns < 2 || parts.length % columns !== 0) return undefined;
  return Array.from({ length: parts.length / columns }, (_, at) => ({
    cells: parts.slice(at * columns, (at + 1) * columns),
  }));
}

function isRightOf(cell: ElementNode, other: ElementNode): boolean {
  return cell.x >= other.x + other.width - 2;
}

function linesUp({ cells }: Line, head: Line): boolean {
  return (
    cells.length === head.cells.length &&
    head.cells.every((name, at) => {
      const cell = cells[at] as ElementNode;
      return Math.abs(cell.x - name.x) <= 2 && cell.y > name.y;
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
  if ([head.row, head.cells[0]].some((node) => node?.details.classes?.some((name) => HEAD_CLASS.test(name))))
    return true;
  const named = names.flatMap((name, at) => (name ? [at] : []));
  const isBolder =
    named.filter((at) => weightOf(head.cells[at]) > weightOf(body[0]?.cells[at])).length > named.length / 2;
  const isOverNumbers = (at: number): boolean =>
    !/\d/.test(names[at] ?? "") && body.every(({ cells }) => NUMBER.test(runsOf(cells[at] as ElementNode).join("")));
  return isBolder || (body.length > 1 && named.length > 2 && named.some(isOverNumbers));
}

function runsOf(node: PageNode): string[] {
  if (!isText(node)) return node.children.flatMap(runsOf);
  return node.visible && node.text.trim() ? [node.text.trim()] : [];
}

function holdsField(node: PageNode): boolean {
  return !isText(node) && (node.details.value !== undefined || node.children.some(holdsField));
}

function weightOf(cell: ElementNode | undefined): number {
  const [only, ...more] = cell ? partsOf(cell) : [];
  if (only && more.length === 0) return weightOf(only);
  return Number(cell && getComputedStyle(cell.element).fontWeight);
}

/** No element stands for such a row, so its first cell takes what is done to it. */
function wrapInRow(cells: ElementNode[]): ElementNode {
  const [first, last] = [cells[0] as ElementNode, cells.at(-1) as ElementNode];
  const top = Math.min(...cells.map((cell) => cell.y));
  const bottom = Math.max(...cells.map((cell) => cell.y + cell.height));
  const area = { left: first.x, top, right: last.x + last.width, bottom };
  return { ...elementNode(first.element, "row", "div", area, {}, cells), visible: true };
}
