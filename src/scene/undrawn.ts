/** Long lists draw only the rows that are in view. Nothing can be said to be missing from the others. */
import { plainSpan, words } from "../english/lexicon.js";
import { isControl, isTable } from "./kinds.js";
import { shapeOf } from "./shape.js";
import { dataRowsOf } from "./tables.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

export interface PartialList {
  /** The table or the box that scrolls. */
  node: UiNode;
  /** What is drawn of it. */
  rows: UiNode[];
  /** Whether there are more rows before and after those. */
  before: boolean;
  after: boolean;
}

const FEWEST_ROWS = 3;
/** Blank space for this many rows is taken for rows. */
const FEWEST_UNDRAWN = 2.5;
/** The drawn rows of such a list fill this share of what can be seen of it. */
const LEAST_FILL = 0.7;
const PAGER = words("next/previous page | rows/items per page | page size");

/** The lists that the node is in, or holds. */
export function partialListsAt(node: UiNode, index: TreeIndex): PartialList[] {
  return partialListsOf(index).filter((list) => index.contains(list.node, node) || index.contains(node, list.node));
}

export function partialListsOf(index: TreeIndex): PartialList[] {
  return index.memo(findPartialLists, index.tree.root);
}

function findPartialLists(root: UiNode, index: TreeIndex): PartialList[] {
  const byScrolling = index.elements.flatMap(
    (node) => (node.visible && node.scroll && readScroller(node, index)) || [],
  );
  const isKnown = (table: UiNode): boolean => byScrolling.some(({ node }) => index.contains(table, node));
  const byCount = index.elements.flatMap(
    (node) => (node.visible && node.rowCount && !isKnown(node) && readCount(node, index)) || [],
  );
  const whole = readBlankSpace(root, { top: root.box.y, height: root.box.height }, index.tree.viewport.height, index);
  const isNew = whole && ![...byScrolling, ...byCount].some(({ node }) => index.contains(node, whole.rows[0] ?? root));
  return [...byScrolling, ...byCount, ...(isNew ? [whole] : [])];
}

function readScroller(node: UiNode, index: TreeIndex): PartialList | undefined {
  const { top = 0, height = 0 } = node.scroll ?? {};
  const list = readBlankSpace(node, { top: node.box.y - top, height }, node.box.height, index);
  return list && { ...list, node: index.closest(node, isTable) ?? node };
}

/** A stack of like rows that fills the view, with room for more of them in which nothing at all is drawn. */
function readBlankSpace(
  area: UiNode,
  content: { top: number; height: number },
  viewHeight: number,
  index: TreeIndex,
): PartialList | undefined {
  if (content.height <= viewHeight) return undefined;
  const isScroller = (node: UiNode): boolean => node !== area && (node.scroll !== undefined || node.floats === true);
  const parts: UiNode[] = [];
  const collect = (node: UiNode): void => {
    if (!node.visible) return;
    parts.push(node);
    if (!isScroller(node)) node.children.forEach(collect);
  };
  collect(area);
  const holder = parts.reduce(
    (best, node) => (!isScroller(node) && node.children.length > best.children.length ? node : best),
    parts[0] ?? area,
  );
  const shape = shapeOf(holder.children[holder.children.length >> 1] ?? holder);
  const rows = holder.children.filter(
    (row) => row.box.height > 0 && shapeOf(row) === shape && (!row.visible || index.textOf(row) !== ""),
  );
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last || rows.length < FEWEST_ROWS) return undefined;
  const [top, bottom] = [first.box.y, last.box.y + last.box.height];
  if (bottom - top < viewHeight * LEAST_FILL) return undefined;
  const room = (FEWEST_UNDRAWN * (bottom - top)) / rows.length;
  const drawn = parts.filter((part) =>
    isScroller(part)
      ? !part.floats
      : part.role === "img" || isControl(part) || (part.role === "text" && part.name !== " "),
  );
  const isHeading = (part: UiNode): boolean => index.closest(part, ({ role }) => role === "columnheader") !== undefined;
  const others = drawn.filter((part) => !index.contains(holder, part) && !isHeading(part));
  const above = others.reduce(
    (edge, { box }) => (box.y < top ? Math.max(edge, box.y + box.height) : edge),
    content.top,
  );
  const below = others.reduce(
    (edge, { box }) => (box.y >= bottom ? Math.min(edge, box.y) : edge),
    content.top + content.height,
  );
  // Only a box that is as tall as all the rows would be keeps that room for them.
  const keeper = index.closest(holder, (outer) => outer === area || outer.box.height > bottom - top + room) ?? area;
  const least = area === index.tree.root ? viewHeight : room;
  const [before, after] = [top - above > least + room, below - bottom > least];
  return before || after ? { node: keeper, rows, before, after } : undefined;
}

/** A table that is split into pages counts the rows of them all, but each page is whole. */
function readCount(table: UiNode, index: TreeIndex): PartialList | undefined {
  const { rowCount = 0 } = table;
  const all = index.subtreeOf(table).filter(({ role }) => role === "row");
  if (rowCount !== -1 && rowCount <= all.length) return undefined;
  const around = index.ancestorsOf(table).slice(0, 3).at(-1) ?? table;
  const isPager = (node: UiNode): boolean => node.visible && PAGER.occursIn(plainSpan(node.name ?? node.title ?? ""));
  if (index.subtreeOf(around).some(isPager)) return undefined;
  const isScrolled = index.subtreeOf(table).some(({ scroll }) => scroll && scroll.top > 0);
  return { node: table, rows: dataRowsOf(table, index), before: isScrolled, after: true };
}
