/** The main parts of a screen, each with its whole extent. A word in an identifier may name one, but never sets that. */

import { type PageRegion, REGION_MARKS } from "../english/regions.js";
import { wordSet } from "../english/words.js";
import { isControl, isDialog, isMarkedWith, isStyledAs, isTable } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

const ROLES: Record<PageRegion, string> = {
  sidebar: "complementary",
  header: "banner",
  footer: "contentinfo",
  main: "main",
};
const DRAWER_MARKS = wordSet("drawer offcanvas sheet flyout");
/** As shares of the window. */
const WIDEST_SIDEBAR = 0.42;
const SHORTEST_SIDEBAR = 0.55;
const NARROWEST_BAR = 0.5;
const TALLEST_BAR = 0.35;
/** In pixels, between a region and the edge that it stands at. */
const EDGE = 40;
/** In pixels. What is thinner is the handle that resizes one. */
const NARROWEST_SIDEBAR = 24;

/** Markup that says so comes first, then a name that its place bears out, and then its place alone. */
export function regionsOf(region: PageRegion, index: TreeIndex, side?: "left" | "right"): UiNode[] {
  const isOnSide = ({ box }: UiNode): boolean =>
    box.x + box.width / 2 < index.tree.viewport.width / 2 === (side === "left");
  const blocks = index.memo(outerBlocks, index.tree.root).filter((node) => !side || isOnSide(node));
  const hasPlace = (node: UiNode): boolean => PLACES[region](node, index);
  const byRole = blocks.filter(({ role }) => role === ROLES[region]);
  const isNamed = (node: UiNode): boolean => isMarkedWith(node, REGION_MARKS[region]);
  const tiers = [
    () => (region === "main" ? byRole : byRole.filter((node) => hasPlace(widen(node, region, index)))),
    () =>
      blocks.filter(
        (node) =>
          isNamed(node) &&
          hasPlace(widen(node, region, index)) &&
          (region !== "main" || isStyledAs(node, REGION_MARKS.main)),
      ),
    () => byRole,
    () => blocks.filter((node) => hasPlace(node) && isSetApart(node, region, index)),
  ];
  for (const tier of tiers) {
    const found = [...new Set(tier().map((node) => widen(node, region, index)))];
    const outermost = found.filter((node) => !found.some((other) => other !== node && index.contains(other, node)));
    if (outermost.length > 0) return outermost;
  }
  return [];
}

/** The panels that have slid in over one side of the page. */
export function drawersOf(index: TreeIndex): UiNode[] {
  const { width, height } = index.tree.viewport;
  const isAlongEdge = ({ box }: UiNode): boolean =>
    (box.height >= height - EDGE &&
      box.width < width - EDGE &&
      (box.x <= 1 || box.x + box.width >= width - EDGE / 2)) ||
    (box.width >= width - EDGE && box.height < height - EDGE && (box.y <= 1 || box.y + box.height >= height - 1));
  const isOverlay = (node: UiNode): boolean =>
    isDialog(node) ||
    (node.floats === true && node.fresh === true) ||
    (isStyledAs(node, DRAWER_MARKS) && isAlongEdge(node));
  const panels = index.elements.filter(
    (node) => node.visible && isAlongEdge(node) && index.closest(node, isOverlay) && index.textOf(node),
  );
  return panels.filter((panel) => !panels.some((other) => other !== panel && index.contains(other, panel)));
}

const PLACES: Record<PageRegion, (node: UiNode, index: TreeIndex) => boolean> = {
  sidebar: (node, index) =>
    node.box.width >= NARROWEST_SIDEBAR &&
    node.box.width <= index.tree.viewport.width * WIDEST_SIDEBAR &&
    hasNeighbour(node, index),
  header: (node, index) => isBar(node, index) && textAround(node, "above", index) === 0,
  footer: (node, index) => isBar(node, index) && textAround(node, "below", index) === 0,
  main: (node, index) => {
    const others = (["sidebar", "header", "footer"] as const).flatMap((region) => regionsOf(region, index));
    const isRest =
      others.length > 0 && !others.some((other) => index.contains(node, other) || index.contains(other, node));
    return isRest && node.box.width >= index.tree.viewport.width * NARROWEST_BAR && index.textOf(node) !== "";
  },
};

/** A sidebar is the whole column that its named part is in, and a bar the whole line. */
function widen(node: UiNode, region: PageRegion, index: TreeIndex): UiNode {
  const { width } = index.tree.viewport;
  const fits = ({ box }: UiNode): boolean =>
    region === "sidebar"
      ? box.width <= Math.min(width * WIDEST_SIDEBAR, node.box.width * 2 + EDGE)
      : box.height <= node.box.height + EDGE / 2;
  const isWhole = region === "main" || (node.role === ROLES[region] && region !== "sidebar");
  let whole = node;
  for (const outer of isWhole ? [] : index.ancestorsOf(node)) {
    if (!fits(outer) || outer.tag === "body" || outer.role === "main" || whole.floats) break;
    if (index.textOf(outer) !== index.textOf(whole) || outer.role !== "generic" || outer.fill !== undefined)
      whole = outer;
  }
  return whole;
}

/** With no name to go by, it must be at the window's edge and plainly a thing of its own. */
function isSetApart(node: UiNode, region: PageRegion, index: TreeIndex): boolean {
  if (region === "main") return node.box.height >= index.tree.viewport.height * TALLEST_BAR || node.children.length > 1;
  if (!index.textOf(node) && !index.subtreeOf(node).some(isControl)) return false;
  const { box, fill, floats, role } = node;
  const isDrawnApart = fill !== undefined || floats === true || role === "navigation";
  if (region !== "sidebar") return isDrawnApart && (region === "footer" || box.y <= EDGE);
  return (
    isAtSide(node, index) &&
    (box.height >= index.tree.viewport.height * SHORTEST_SIDEBAR || isDrawnApart) &&
    box.height > box.width / 2
  );
}

function isAtSide({ box }: UiNode, { tree }: TreeIndex): boolean {
  return box.x <= EDGE || box.x + box.width >= tree.viewport.width - EDGE;
}

function isBar({ box }: UiNode, { tree: { viewport } }: TreeIndex): boolean {
  return box.width >= viewport.width * NARROWEST_BAR && box.height <= viewport.height * TALLEST_BAR;
}

/** Something stands beside it: a wider thing, unless it is itself at the window's edge. */
function hasNeighbour(node: UiNode, index: TreeIndex): boolean {
  const { x, y, width, height } = node.box;
  const isBeside = ({ box }: UiNode): boolean =>
    (box.width > width || isAtSide(node, index)) &&
    (box.x >= x + width - 2 || box.x + box.width <= x + 2) &&
    box.y < y + height &&
    y < box.y + box.height;
  return index.memo(outerBlocks, index.tree.root).some(isBeside);
}

/** How many blocks with text of their own stand over or under it. A strip of notices may. */
function textAround(node: UiNode, side: "above" | "below", index: TreeIndex): number {
  const { x, y, width, height } = node.box;
  if (node.floats) return (side === "above" ? y : index.tree.viewport.height - y - height) <= EDGE * 2 ? 0 : 1;
  const isThere = ({ box }: UiNode): boolean =>
    box.x < x + width && x < box.x + box.width && (side === "above" ? box.y + box.height <= y : box.y >= y + height);
  const strip = side === "above" ? index.tree.root.box.y + EDGE : Infinity;
  return index.nodes.filter(
    (run) =>
      run.role === "text" && run.visible && run.name !== " " && isThere(run) && (side === "below" || run.box.y > strip),
  ).length;
}

/** The boxes that lay out the page, and not those of its dialogs, tables, lists or controls. */
function outerBlocks(root: UiNode): UiNode[] {
  const blocks: UiNode[] = [];
  const visit = (node: UiNode): void => {
    const isContent =
      isDialog(node) || isTable(node) || isControl(node) || ["listitem", "article", "text"].includes(node.role);
    if (!node.visible || isContent) return;
    if (!node.inline && node.box.width > 0 && node.box.height > 0 && node.tag !== "html" && node.tag !== "body")
      blocks.push(node);
    node.children.forEach(visit);
  };
  visit(root);
  return blocks;
}
