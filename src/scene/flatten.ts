import type { Box, UiNode } from "./tree.js";

/** A subtree's visible text as one string, with a line break wherever a block or a cell ends. */
export interface FlatText {
  text: string;
  /** For each node in document order, where its text starts and ends. */
  starts: number[];
  ends: number[];
  /** Some run is displayed in another case than it is written. */
  transformed: boolean;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const APART_ROLES = new Set(["cell", "gridcell", "columnheader", "rowheader", "row", "listitem", "button", "text"]);
/** What stands between two texts, weakest first. */
const [NONE, BLOCK, APART] = [0, 1, 2];
/** Padding this wide between two inline runs reads as a space; a highlight within a word has less. */
const WORD_GAP = 4;

export function flatten(root: UiNode, form: "written" | "shown"): FlatText {
  const parts: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let length = 0;
  let transformed = false;
  let lastText = "";
  let lastBox: Box | undefined;
  let boundary = NONE;

  const visit = (node: UiNode): void => {
    const at = starts.push(length) - 1;
    ends.push(length);
    const edge = edgeOf(node);
    boundary = Math.max(boundary, edge);
    const text = ownText(node, form);
    if (text) {
      const joint = lastBox ? jointOf(lastText, lastBox, text, node.box, boundary) : "";
      parts.push(joint, text);
      length += joint.length + text.length;
      transformed ||= node.shown !== undefined;
      lastText = text;
      lastBox = node.box;
      if (text !== " " || joint) boundary = NONE;
    }
    for (const child of node.children) visit(child);
    boundary = Math.max(boundary, edge);
    ends[at] = length;
  };
  visit(root);
  return { text: parts.join(""), starts, ends, transformed };
}

function edgeOf({ inline, role, tag }: UiNode): number {
  if (inline) return NONE;
  return APART_ROLES.has(role) || tag === "br" ? APART : BLOCK;
}

function ownText(node: UiNode, form: "written" | "shown"): string | undefined {
  return node.role === "text" && node.visible ? (form === "shown" && node.shown) || node.name : undefined;
}

function jointOf(left: string, a: Box, right: string, b: Box, boundary: number): string {
  if (boundary === APART) return "\n";
  const level = a.width > 0 && b.width > 0 && a.y < b.y + b.height - 2 && b.y < a.y + a.height - 2;
  const gap = b.x - a.x - a.width;
  if (boundary === NONE) return level && gap >= WORD_GAP ? " " : "";
  if (!level || Math.abs(gap) > 1) return "\n";
  // Flex items that touch, such as "$", "5" and ".50", read as one; two words in separate blocks never do.
  return WORD_CHARACTER.test(left.at(-1) ?? "") && WORD_CHARACTER.test(right[0] ?? "") ? "\n" : "";
}
