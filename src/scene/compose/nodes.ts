/** Questions about a tree that has no index yet. */
import type { Box, UiNode } from "../tree.js";

/** The node and all that is under it. */
export function nodesUnder(node: UiNode, found: UiNode[] = []): UiNode[] {
  found.push(node);
  for (const child of node.children) nodesUnder(child, found);
  return found;
}

export function isShownRun({ role, visible, name }: UiNode): boolean {
  return role === "text" && visible && name !== undefined && name.trim() !== "";
}

export function runsUnder(node: UiNode): UiNode[] {
  return nodesUnder(node).filter(isShownRun);
}

/** The elements in a box, unless it holds text of its own. An empty cell has no height, but it keeps its place. */
export function partsOf(node: UiNode): UiNode[] {
  if (node.children.some((child) => child.inline && isShownRun(child))) return [];
  return node.children.filter(
    (child) => child.name !== " " && (child.visible || (child.box.width > 0 && child.box.height === 0)),
  );
}

export function boxAround(nodes: readonly UiNode[]): Box {
  const [x, y] = [Math.min(...nodes.map(({ box }) => box.x)), Math.min(...nodes.map(({ box }) => box.y))];
  const right = Math.max(...nodes.map(({ box }) => box.x + box.width));
  const bottom = Math.max(...nodes.map(({ box }) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

/** A node that no element stands for. What is done to it is done to its first part. */
export function wrap(role: string, parts: UiNode[]): UiNode {
  return { ref: `${parts[0]?.ref}.${role}`, role, tag: "div", box: boxAround(parts), visible: true, children: parts };
}
