/** "The amount under Balance" is the figure that the caption introduces, whatever the page calls it. */

import { wordSet } from "../english/words.js";
import { isCell, isControl } from "../scene/kinds.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import type { Query, Relation } from "../steps/query.js";

const FIGURE_WORDS = wordSet("amount count number figure value sum");
const FIGURE = /^\P{L}*\d\P{L}*\p{L}{0,3}$/u;
/** How many nodes after its caption a figure may come. */
const REACH = 20;

/** The relation to the caption, if the query asks for a figure by nothing else. */
export function captionRelationOf({ name, role, ordinal, relations = [] }: Query): Relation | undefined {
  const [relation, ...more] = relations;
  const isFigure = name?.quoted === false && FIGURE_WORDS.has(name.text) && !role && !ordinal && more.length === 0;
  return isFigure && (relation?.kind === "below" || relation?.kind === "rightOf") ? relation : undefined;
}

/** Nothing if a second figure follows before the next caption, since then only a name can tell them apart. */
export function figureAfter(caption: UiNode, index: TreeIndex): UiNode | undefined {
  const from = index.lastPlaceOf(caption) + 1;
  const [first, second] = index.nodes
    .slice(from, from + REACH)
    .filter(({ role, visible, name = "" }) => role === "text" && visible && /[\p{L}\p{N}]/u.test(name));
  if (!first || !FIGURE.test(index.lineOf(first)) || /\d/.test(second?.name ?? "")) return undefined;
  if (index.closest(caption, isCell) || index.closest(first, isControl)) return undefined;
  return (first.inline && index.parentOf(first)) || first;
}
