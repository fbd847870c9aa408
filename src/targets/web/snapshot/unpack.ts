import { buildScene } from "../../../scene/build.js";
import { type Notice, noticesIn } from "../../../scene/tone.js";
import type { Box, UiNode } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { COVERED, CUT, DETAILED, INLINE, SHOWN, TEXT, VISIBLE, type WireFrame } from "./page-api.js";

/** One frame's nodes, placed at `origin`, and the visible frames among them, which are still to be read. */
export function unpack(wire: WireFrame, origin: { x: number; y: number }): { root: UiNode; frames: UiNode[] } {
  const { numbers, words, texts, details } = wire.tree;
  const frames: UiNode[] = [];
  const prefix = `${wire.document}.`;
  let { x, y } = origin;
  let [serial, numbersRead, textsRead, detailsRead] = [0, 0, 0, 0];
  const next = (): number => numbers[numbersRead++] as number;

  const readNode = (parent: UiNode | undefined, place: number): UiNode => {
    const flags = next();
    x += next();
    y += next();
    const box = { x, y, width: next(), height: next() };
    return flags & TEXT ? readText(flags, box, `${parent?.ref}.${place}`) : readElement(flags, box, parent);
  };
  const readText = (flags: number, box: Box, ref: string): UiNode => {
    const visible = (flags & VISIBLE) !== 0;
    const run: UiNode = { ref, role: "text", name: texts[textsRead++], box, visible, inline: true, children: [] };
    if (flags & SHOWN) run.shown = texts[textsRead++];
    if (flags & COVERED) run.covered = true;
    if (flags & CUT) run.cut = true;
    return run;
  };
  const readElement = (flags: number, box: Box, parent: UiNode | undefined): UiNode => {
    serial += next();
    const element: UiNode = {
      ref: prefix + serial,
      role: words[next()] as string,
      tag: words[next()],
      box,
      visible: (flags & VISIBLE) !== 0,
      children: new Array(next()),
    };
    if (flags & INLINE) element.inline = true;
    if (flags & DETAILED) Object.assign(element, details[detailsRead++]);
    // What is not laid out until it is hovered will appear about where its parent is.
    if (element.reachable && (box.width === 0 || box.x + box.width < origin.x) && parent) element.box = parent.box;
    if (element.role === "frame" && element.visible) {
      element.unread = true;
      frames.push(element);
    }
    const { children } = element;
    for (let at = 0; at < children.length; at++) children[at] = readNode(element, at);
    return element;
  };
  return { root: buildScene(readNode(undefined, 0)), frames };
}

export function noticesOfGlimpse(wire: WireFrame): Notice[] {
  const viewport = { x: 0, y: 0, width: wire.width, height: wire.height };
  const index = indexOf({ root: unpack(wire, viewport).root, viewport });
  return noticesIn(index).map(({ kind, text }) => ({ kind, text }));
}
