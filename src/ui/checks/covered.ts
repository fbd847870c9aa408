/** Text under something opaque proves neither that it is shown nor that it has gone. */
import type { UiNode, UiTree } from "../../locate/tree.js";
import { indexOf } from "../../locate/tree-index.js";

/** The screen without its covered text, if it has any. */
export function withoutCovered(tree: UiTree): UiTree | undefined {
  return indexOf(tree).nodes.some(({ covered }) => covered) ? { ...tree, root: hideCovered(tree.root) } : undefined;
}

function hideCovered(node: UiNode): UiNode {
  if (node.covered) return { ...node, visible: false };
  const children = node.children.map(hideCovered);
  if (children.every((child, at) => child === node.children[at])) return node;
  return { ...node, children, visible: children.some(({ visible, name }) => visible && name !== " ") };
}
