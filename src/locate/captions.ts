import { bareLabel } from "../english/words.js";
import { isCell, isControl, isField } from "../scene/kinds.js";
import { sectionsOf } from "../scene/sections.js";
import type { UiNode } from "../scene/tree.js";
import type { Wording } from "../steps/query.js";
import type { MatchRequest } from "./request.js";
import { matchesText } from "./text.js";

/** The "42" of "Order number: 42", for the unquoted name "order number". */
export function afterCaption(text: string, name: Wording | undefined): string | undefined {
  const [, caption, figure] = /^([^:]+): (.+)$/.exec(text) ?? [];
  return caption && name?.quoted === false && matchesText(caption, name, "equals") ? figure : undefined;
}

/** In a check, "the total" is the figure beside the caption "Total", and not the caption. */
export function captionedValue(node: UiNode, { query, intent, index, isAnchor }: MatchRequest): UiNode | undefined {
  const { name, role } = query;
  if (!name || role || isAnchor || isControl(node) || (intent !== "value" && (intent !== "read" || name.quoted)))
    return undefined;
  const text = index.textOf(node, 80);
  const figure = afterCaption(text, name);
  if (figure) return node.children.find((child) => child.role !== "text" && index.textOf(child) === figure);
  if (!matchesText(bareLabel(text), { ...name, quoted: false }, "equals")) return undefined;
  // "The cart" is all that stands under the heading "Cart".
  const section = sectionsOf(index).find(({ heading, owner }) => index.contains(heading, node) && owner !== heading);
  if (section) return section.owner;
  const wrappers = [node, ...index.ancestorsOf(node).filter((outer) => index.textOf(outer, 80) === text)];
  const marked =
    text.endsWith(":") || wrappers.some(({ tag, role }) => tag === "dt" || tag === "label" || role === "rowheader");
  const caption = wrappers.at(-1) ?? node;
  const parent = index.parentOf(caption);
  const shown =
    parent?.children.filter((child) => child.visible && (index.textOf(child) !== "" || isField(child))) ?? [];
  const value = shown[shown.indexOf(caption) + 1];
  const paired = shown.length === 2 && caption.role !== "listitem" && caption.role !== "row";
  if (!value || caption.role === "columnheader" || !(marked || paired || (isCell(caption) && shown.at(-2) === caption)))
    return undefined;
  // A bare run of text has no element of its own, so the line stands for it.
  return value.role === "text" && value.inline ? parent : value;
}
