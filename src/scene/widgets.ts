import { isDropdown } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

/** The widget that is drawn, next to it, in place of a hidden native dropdown. */
export function faceOf(dropdown: UiNode, index: TreeIndex): UiNode | undefined {
  const siblings = index.parentOf(dropdown)?.children.filter(({ role }) => role !== "text") ?? [];
  const next = dropdown.visible ? undefined : siblings[siblings.indexOf(dropdown) + 1];
  return next && index.subtreeOf(next).find((node) => node.visible && !node.options && node.role === "combobox");
}

/** The list that a custom dropdown has opened, which is often drawn far from it in the source. Use through `index.memo`. */
export function openListOf(dropdown: UiNode, index: TreeIndex): UiNode | undefined {
  if (!isDropdown(dropdown) || dropdown.options || dropdown.role === "listbox" || dropdown.expanded === false)
    return undefined;
  const named = dropdown.controls === undefined ? undefined : index.byRef(dropdown.controls);
  if (named?.visible) return named;
  // The list that is named may be one for screen readers, beside the one that is drawn.
  const drawn = named && dropdown.expanded ? index.parentOf(named) : undefined;
  if (drawn?.visible && !index.contains(drawn, dropdown)) return drawn;
  const lists = index.elements.filter(({ role, visible }) => visible && role === "listbox");
  return dropdown.expanded && lists.length === 1 ? lists[0] : undefined;
}

/** A custom dropdown draws its options only while it is open. */
export function isClosedDropdown(node: UiNode, index: TreeIndex): boolean {
  const holdsOptions = index.subtreeOf(node).some(({ role, visible }) => visible && role === "option");
  return isDropdown(node) && !node.options && node.role !== "listbox" && !holdsOptions && !index.memo(openListOf, node);
}

/** A row of swatches has nothing that a sentence could choose by name. */
export function isWordlessList({ role, children }: UiNode): boolean {
  const options = children.filter((child) => child.role === "option");
  return role === "listbox" && options.length > 0 && options.every(({ name, title }) => !name && !title);
}
