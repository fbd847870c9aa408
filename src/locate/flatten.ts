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
const APART = new Set(["cell", "gridcell", "columnheader", "rowheader", "row", "listitem", "button"]);
/** Padding this wide between two inline runs reads as a space; a highlight within a word has less. */
const WORD_GAP = 4;

export function flatten(root: UiNode, form: "written" | "shown"): FlatText {
  const parts: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let length = 0;
  let transformed = false;
  let last: { text: string; box: Box } | undefined;
  let boundary: "none" | "block" | "apart" = "none";

  const cross = (node: UiNode): void => {
    if (node.inline) return;
    if (APART.has(node.role) || node.role === "text" || node.tag === "br") boundary = "apart";
    else if (boundary === "none") boundary = "block";
  };
  const visit = (node: UiNode): void => {
    const at = starts.push(length) - 1;
    cross(node);
    const text = ownText(node, form);
    if (text) {
      const joint = last ? jointOf(last, { text, box: node.box }, boundary) : "";
      parts.push(joint, text);
      length += joint.length + text.length;
      transformed ||= node.shown !== undefined;
      last = { text, box: node.box };
      if (text !== " " || joint) boundary = "none";
    }
    for (const child of node.children) visit(child);
    cross(node);
    ends[at] = length;
  };
  visit(root);
  return { text: parts.join(""), starts, ends, transformed };
}

function ownText(node: UiNode, form: "written" | "shown"): string | undefined {
  return node.visible && node.role === "text" ? (form === "shown" && node.shown) || node.name : undefined;
}

function jointOf(left: { text: string; box: Box }, right: { text: string; box: Box }, boundary: string): string {
  if (boundary === "apart") return "\n";
  const [a, b] = [left.box, right.box];
  const level = a.width > 0 && b.width > 0 && a.y < b.y + b.height - 2 && b.y < a.y + a.height - 2;
  const gap = b.x - a.x - a.width;
  if (boundary === "none") return level && gap >= WORD_GAP ? " " : "";
  // Flex items that touch, such as "$", "5" and ".50", read as one; two words in separate blocks never do.
  const words = WORD_CHARACTER.test(left.text.at(-1) ?? "") && WORD_CHARACTER.test(right.text[0] ?? "");
  return level && Math.abs(gap) <= 1 && !words ? "" : "\n";
}
