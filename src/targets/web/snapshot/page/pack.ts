import { COVERED, CUT, DETAILED, INLINE, SHOWN, TEXT, VISIBLE, type WireTree } from "../page-api.js";
import { type ElementNode, isText, type PageNode } from "./nodes.js";
import { serialOf } from "./refs.js";

export function pack(root: ElementNode): WireTree {
  const wire: WireTree = { numbers: [], words: [], texts: [], details: [] };
  const { numbers, words, texts, details } = wire;
  const places = new Map<string, number>();
  let [x, y, serial] = [0, 0, 0];

  const placeOf = (word: string): number => {
    if (!places.has(word)) places.set(word, words.push(word) - 1);
    return places.get(word) as number;
  };
  const add = (node: PageNode): void => {
    const flags = (node.visible ? VISIBLE : 0) | (node.inline ? INLINE : 0) | flagsOfKind(node);
    numbers.push(flags, node.x - x, node.y - y, node.width, node.height);
    ({ x, y } = node);
    if (isText(node)) {
      texts.push(node.text);
      if (node.shown !== undefined) texts.push(node.shown);
      return;
    }
    const own = serialOf(node.element);
    numbers.push(own - serial, placeOf(node.role), placeOf(node.tag), node.children.length);
    serial = own;
    if (flags & DETAILED) details.push(node.details);
    for (const child of node.children) add(child);
  };
  add(root);
  return wire;
}

function flagsOfKind(node: PageNode): number {
  if (isText(node))
    return TEXT | (node.covered ? COVERED : 0) | (node.cut ? CUT : 0) | (node.shown === undefined ? 0 : SHOWN);
  for (const _ in node.details) return DETAILED;
  return 0;
}
