import type { ElementState } from "../../../english/qualities.js";
import { visibleText } from "../../../locate/text.js";
import { isField, isTextField } from "../../../scene/kinds.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { contentOf, isCollection, itemsOf } from "./reading.js";

const ICON_CLASS = /icon|^(?:fa|bi|mdi)-/i;
const DISABLED_CLASS = /^(?:is-|ui-state-|Mui-|[\w-]+--)?disabled$/;

/** Nothing when the element cannot have the state, so that neither the check nor its denial passes. */
export const STATES: Record<ElementState, (node: UiNode, tree: UiTree) => boolean | undefined> = {
  enabled: (node, tree) => !isDisabled(node, tree),
  disabled: isDisabled,
  loaded: (node) => (node.role === "img" ? !node.blank : undefined),
  checked: (node) => (node.checked === "mixed" ? undefined : (node.checked ?? node.selected)),
  selected: (node) => node.selected === true || node.checked === true || isStyledSelected(node),
  focused: (node, tree) =>
    indexOf(tree)
      .subtreeOf(node)
      .some(({ focused }) => focused),
  empty: (node, tree) => (isCollection(node) ? itemsOf(node, tree).length === 0 : !node.filled && isBlank(node, tree)),
  expanded: isExpanded,
  collapsed: (node, tree) => (isExpanded(node, tree) === undefined ? undefined : !isExpanded(node, tree)),
  editable: (node) => node.editable === true && !node.disabled,
  readonly: (node) => (isTextField(node) ? node.editable !== true : undefined),
  required: (node) => (isField(node) ? node.required === true : undefined),
};

/** A section of an accordion leaves it to the control that it starts with. */
function isExpanded(node: UiNode, tree: UiTree): boolean | undefined {
  const index = indexOf(tree);
  const opener = index.subtreeOf(node).find(({ expanded }) => expanded !== undefined);
  return opener && index.spanOf(opener)[0] - index.spanOf(node)[0] <= 1 ? opener.expanded : undefined;
}

/** A link has no `disabled` attribute, so a class on it or on its list item does that work. */
function isDisabled(node: UiNode, tree: UiTree): boolean {
  const parent = indexOf(tree).parentOf(node);
  const styled =
    node.role === "link" ? [node, parent?.role === "listitem" ? parent : node] : isField(node) ? [] : [node];
  return node.disabled === true || styled.some(({ classes = [] }) => classes.some((name) => DISABLED_CLASS.test(name)));
}

function isBlank(node: UiNode, tree: UiTree): boolean {
  if ((node.choices ?? []).length > 0) return false;
  if (node.options) return node.options.every(({ selected, value }) => !selected || value === "");
  if (isField(node)) return contentOf(node) === "";
  return visibleText(node) === "" && !indexOf(tree).subtreeOf(node).slice(1).some(isPicture);
}

/** A tick in a cell is content, though it has no text. */
function isPicture({ visible, role, classes = [] }: UiNode): boolean {
  return visible && (role === "img" || classes.some((name) => ICON_CLASS.test(name)));
}

function isStyledSelected({ selected, checked, classes = [] }: UiNode): boolean {
  const marks = /^(?:is-|.+--)?(?:selected|active|current)$/;
  return selected === undefined && checked === undefined && classes.some((name) => marks.test(name));
}
