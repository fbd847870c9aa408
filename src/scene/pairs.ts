/** A caption and its value: a term and its definition, a line of a summary, or a figure on a card. */
import { isCell, isField } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

export const LONGEST_CAPTION = 80;

/** "Order number: 42" is a caption and a value in one text. */
export function splitCaption(text: string): { caption: string; value: string } | undefined {
  const [, caption, value] = /^([^:]+): (.+)$/.exec(text) ?? [];
  return caption && value ? { caption, value } : undefined;
}

/** The element that holds the value of this caption, if it is one. */
export function valueBeside(node: UiNode, index: TreeIndex): UiNode | undefined {
  const text = index.textOf(node, LONGEST_CAPTION);
  const wrappers = [node, ...index.ancestorsOf(node).filter((outer) => index.textOf(outer, LONGEST_CAPTION) === text)];
  const isMarked =
    text.endsWith(":") || wrappers.some(({ tag, role }) => tag === "dt" || tag === "label" || role === "rowheader");
  const caption = wrappers.at(-1) ?? node;
  const parent = index.parentOf(caption);
  const shown =
    parent?.children.filter((child) => child.visible && (index.textOf(child) !== "" || isField(child))) ?? [];
  const value = shown[shown.indexOf(caption) + 1];
  const isPair = shown.length === 2 && caption.role !== "listitem" && caption.role !== "row";
  const endsRow = isCell(caption) && shown.at(-2) === caption;
  if (!value || caption.role === "columnheader" || !(isMarked || isPair || endsRow)) return undefined;
  // A bare run of text has no element of its own, so the line stands for it.
  return value.role === "text" && value.inline ? parent : value;
}
