/** A panel is found by its title, but it is more than its title bar. */

import { wordSet } from "../english/words.js";
import { isControl, isStyledAs } from "../scene/kinds.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import type { MatchRequest } from "./request.js";
import { matchesText } from "./text.js";

const TITLE_BARS = wordSet("header head titlebar title heading caption");
const LONGEST_TITLE = 120;

/** Each title bar among the matches is replaced by the box that it heads. */
export function widenTitleBars(nodes: UiNode[], { query, index, intent }: MatchRequest): UiNode[] {
  const { name, role } = query;
  if (!name || role !== "section" || intent === "click" || intent === "hover") return nodes;
  const isTitle = (node: UiNode): boolean => matchesText(index.textOf(node, LONGEST_TITLE), name, "equals");
  const boxes = [...new Set(nodes.flatMap((node) => (isTitle(node) && boxHeadedBy(node, index)) || []))];
  return [...boxes, ...nodes.filter((node) => !boxes.some((box) => index.contains(box, node)))];
}

function boxHeadedBy(title: UiNode, index: TreeIndex): UiNode | undefined {
  if (title.role === "heading" || isControl(title)) return undefined;
  const start = index.spanOf(title)[0];
  const lineage = [title, ...index.ancestorsOf(title)].filter((box) => index.spanOf(box)[0] === start);
  const bar = lineage.findLastIndex((box) => box.role === "generic" && isStyledAs(box, TITLE_BARS));
  const box = bar < 0 ? undefined : lineage[bar + 1];
  // Where titles and their contents are siblings, the parent is all of them.
  const hasOneBar = box?.children.filter((child) => child.visible && isStyledAs(child, TITLE_BARS)).length === 1;
  return hasOneBar && box?.tag !== "body" ? box : undefined;
}
