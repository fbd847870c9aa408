import { bareLabel } from "../english/words.js";
import { isControl } from "../scene/kinds.js";
import { LONGEST_CAPTION, splitCaption, valueBeside } from "../scene/pairs.js";
import { sectionsOf } from "../scene/sections.js";
import type { UiNode } from "../scene/tree.js";
import type { Wording } from "../steps/query.js";
import type { MatchRequest } from "./request.js";
import { matchesText } from "./text.js";

/** The "42" of "Order number: 42", for the unquoted name "order number". */
export function afterCaption(text: string, name: Wording | undefined): string | undefined {
  const pair = name?.quoted === false ? splitCaption(text) : undefined;
  return pair && name && matchesText(pair.caption, name, "equals") ? pair.value : undefined;
}

/** In a check, "the total" is the figure beside the caption "Total", and not the caption. */
export function captionedValue(node: UiNode, { query, intent, index, isAnchor }: MatchRequest): UiNode | undefined {
  const { name, role } = query;
  if (!name || role || isAnchor || isControl(node) || (intent !== "value" && (intent !== "read" || name.quoted)))
    return undefined;
  const text = index.textOf(node, LONGEST_CAPTION);
  const figure = afterCaption(text, name);
  if (figure) return node.children.find((child) => child.role !== "text" && index.textOf(child) === figure);
  if (!matchesText(bareLabel(text), { ...name, quoted: false }, "equals")) return undefined;
  // "The cart" is all that stands under the heading "Cart".
  const section = sectionsOf(index).find(({ heading, owner }) => index.contains(heading, node) && owner !== heading);
  if (section) return section.owner;
  return valueBeside(node, index);
}
