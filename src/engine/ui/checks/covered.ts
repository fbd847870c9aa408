/** What is covered, or hidden only on a driver's word, proves neither that it is shown nor that it has gone. */
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";

/** The screen without the runs of text that are covered, or without those that are cut off, if it has any. */
export function without(flag: "covered" | "cut", tree: UiTree): UiTree | undefined {
  return indexOf(tree).nodes.some((node) => node[flag]) ? { ...tree, root: hide(tree.root, flag) } : undefined;
}

/** The screen as it is if all that may be showing is, if there is any such thing. */
export function withUnconfirmed(tree: UiTree): UiTree | undefined {
  const hasAny = indexOf(tree).nodes.some(({ unconfirmed }) => unconfirmed);
  return hasAny ? { ...tree, root: showUnconfirmed(tree.root) } : undefined;
}

function showUnconfirmed(node: UiNode): UiNode {
  const children = node.children.map(showUnconfirmed);
  const visible = node.visible || node.unconfirmed === true || children.some((child) => child.visible);
  return { ...node, children, visible };
}

function hide(node: UiNode, flag: "covered" | "cut"): UiNode {
  if (node[flag]) return { ...node, visible: false };
  const children = node.children.map((child) => hide(child, flag));
  if (children.every((child, at) => child === node.children[at])) return node;
  return { ...node, children, visible: children.some(({ visible, name }) => visible && name !== " ") };
}
