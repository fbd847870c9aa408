import type { Box, UiNode } from "../../../locate/tree.js";
import { COVERED, INLINE, isWireText, VISIBLE, type WireFrame, type WireNode } from "./page-api.js";

/** One frame's nodes, placed at `origin`, and the visible frames among them, which are still to be read. */
export function unpack(wire: WireFrame, origin: { x: number; y: number }): { root: UiNode; frames: UiNode[] } {
  const frames: UiNode[] = [];
  const convert = (node: WireNode, parentRef: string, place: number, parentBox: Box | undefined): UiNode => {
    const visible = (node[0] & VISIBLE) !== 0;
    const box = { x: node[1] + origin.x, y: node[2] + origin.y, width: node[3], height: node[4] };
    if (isWireText(node)) {
      const run: UiNode = {
        ref: `${parentRef}.${place}`,
        role: "text",
        name: node[5],
        box,
        visible,
        inline: true,
        children: [],
      };
      if (node[6] !== undefined) run.shown = node[6];
      if (node[0] & COVERED) run.covered = true;
      return run;
    }
    const ref = `${wire.document}.${node[5]}`;
    const element: UiNode = { ref, role: node[6], tag: node[7], box, visible, children: [], ...node[8] };
    if (node[0] & INLINE) element.inline = true;
    // What is not laid out until it is hovered will appear about where its parent is.
    if (element.reachable && box.width === 0 && parentBox) element.box = parentBox;
    if (element.role === "frame" && visible) {
      element.unread = true;
      frames.push(element);
    }
    element.children = node[9].map((child, at) => convert(child, ref, at, element.box));
    return element;
  };
  return { root: convert(wire.root, "", 0, undefined), frames };
}
