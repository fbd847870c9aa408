import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

/** The modal that stands between a person and the node. One inside a frame blocks only that frame. */
export function modalOver(node: UiNode, index: TreeIndex): UiNode | undefined {
  return index.memo(topModals, index.tree.root).find(({ modal, realm }) => {
    if (!index.contains(realm, node) || index.contains(modal, node)) return false;
    return !index.closest(node, (outer) => outer.raised === true);
  })?.modal;
}

export function isShutOut(node: UiNode, index: TreeIndex): boolean {
  return modalOver(node, index) !== undefined;
}

function topModals(root: UiNode, index: TreeIndex): { modal: UiNode; realm: UiNode }[] {
  const tops = new Map<UiNode, UiNode>();
  for (const node of index.elements) {
    if (node.modal && node.visible) tops.set(index.closest(node, ({ role }) => role === "frame") ?? root, node);
  }
  return [...tops].map(([realm, modal]) => ({ modal, realm }));
}
