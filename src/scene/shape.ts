import { identifierWords, wordSet } from "../english/words.js";
import type { UiNode } from "./tree.js";

/** Classes that differ between the rows of one list. */
const STATE_WORDS = wordSet("is has odd even active selected first last done completed");

/** The same for elements that are built alike, as the rows of a list are. */
export function shapeOf(node: UiNode): string {
  if (node.role === "row" || node.role === "option") return node.role;
  const style = node.classes?.find(
    (name) => !/\d/.test(name) && !identifierWords(name).some((word) => STATE_WORDS.has(word)),
  );
  const first = node.children.find((child) => child.role !== "text" || child.name !== " ");
  return `${node.role} ${node.tag} ${style ?? first?.tag}`;
}
