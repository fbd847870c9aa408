/** The text of syntax nodes, in the forms that edits need. */
import type { SyntaxNode } from "../../engine/backend/syntax.js";

/** A node's code with no comment or line break. `replace` may put something else for any part of it. */
export function onOneLine(node: SyntaxNode, replace?: (part: SyntaxNode) => string | undefined): string {
  const other = node.type.endsWith("comment") ? "" : replace?.(node);
  if (other !== undefined) return other;
  const parts = node.type.endsWith("literal") ? [] : node.children.filter((child) => child !== null);
  if (parts.length === 0) return node.text.replaceAll(/\r?\n/g, " ");
  const gapBefore = (index: number): string =>
    index > 0 && parts[index - 1]?.endIndex !== parts[index]?.startIndex ? " " : "";
  return parts.map((part, index) => gapBefore(index) + onOneLine(part, replace)).join("");
}

export function plainName(node: SyntaxNode | undefined): string {
  return node?.text.replace(/^r#/, "") ?? "";
}
