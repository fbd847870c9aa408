import { isControl } from "./kinds.js";
import { isShutOut } from "./modal.js";
import type { UiNode, UiTree } from "./tree.js";
import { indexOf } from "./tree-index.js";

/** What a tap at the point is meant for: the smallest control there, or else the smallest thing that says something. */
export function hitTest(tree: UiTree, { x, y }: { x: number; y: number }): UiNode | undefined {
  const index = indexOf(tree);
  const under = index.elements
    .filter(
      ({ visible, box }) => visible && x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height,
    )
    .filter((node) => !isShutOut(node, index))
    // Of two that are the same size, the later is drawn on top.
    .reverse()
    .sort((a, b) => a.box.width * a.box.height - b.box.width * b.box.height);
  return (
    under.find(isControl) ?? under.find((node) => node.clickable || node.name || index.textOf(node, 200)) ?? under[0]
  );
}
