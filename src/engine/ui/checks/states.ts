import type { ElementState } from "../../../english/qualities.js";
import { visibleText } from "../../../locate/text.js";
import { isIcon } from "../../../scene/icons.js";
import { isField, isTextField } from "../../../scene/kinds.js";
import { isChecked, isDisabled, isExpanded, isInvalid, isRequired, isSelected } from "../../../scene/states.js";
import type { UiNode } from "../../../scene/tree.js";
import type { TreeIndex } from "../../../scene/tree-index.js";
import { contentOf, isCollection, itemsOf } from "./reading.js";

/** Nothing when the state cannot be read, so that neither the check nor its denial passes. */
export const STATES: Record<ElementState, (node: UiNode, index: TreeIndex) => boolean | undefined> = {
  enabled: (node, index) => !isDisabled(node, index),
  disabled: isDisabled,
  loaded: (node) => (node.role === "img" ? !node.blank : undefined),
  checked: isChecked,
  selected: isSelected,
  focused: (node, index) => index.subtreeOf(node).some(({ focused }) => focused),
  empty: isEmpty,
  expanded: isExpanded,
  collapsed: (node, index) => (isExpanded(node, index) === undefined ? undefined : !isExpanded(node, index)),
  editable: (node) => node.editable === true && !node.disabled,
  readonly: (node) => (isTextField(node) ? node.editable !== true : undefined),
  required: isRequired,
  invalid: isInvalid,
};

function isEmpty(node: UiNode, index: TreeIndex): boolean {
  if (node.filled || node.choices) return false;
  if (node.options) return node.options.every(({ selected, value }) => !selected || value === "");
  if (isCollection(node)) return itemsOf(node, index.tree).length === 0;
  if (isField(node)) return contentOf(node) === "";
  // A tick in a cell is content, though it has no text.
  return (
    visibleText(node) === "" &&
    !index
      .subtreeOf(node)
      .slice(1)
      .some((part) => isIcon(part) || Boolean(part.value))
  );
}
