import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

/** The widget that is drawn, next to it, in place of a hidden native dropdown. */
export function faceOf(dropdown: UiNode, index: TreeIndex): UiNode | undefined {
  const siblings = index.parentOf(dropdown)?.children.filter(({ role }) => role !== "text") ?? [];
  const next = dropdown.visible ? undefined : siblings[siblings.indexOf(dropdown) + 1];
  return next && index.subtreeOf(next).find((node) => node.visible && !node.options && node.role === "combobox");
}
