/** Changes to a source file that leave every line where it was. */
import type { SyntaxNode } from "../../engine/backend/syntax.js";

/** `text` has no line break. It replaces `length` characters, which have none either. */
export interface Edit {
  at: number;
  text: string;
  length?: number;
}

/** Of edits at one place, the earlier in the list comes first. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const { at, text, length = 0 } of [...edits].sort((a, b) => a.at - b.at)) {
    result += source.slice(done, at) + text;
    done = at + length;
  }
  return result + source.slice(done);
}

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
