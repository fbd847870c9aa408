import { Refusal } from "../refusal.js";
import { childrenOf, type Parse, type SyntaxNode } from "../syntax.js";

/** The comments and attributes directly above a declaration, in order. */
export function notesAbove(node: SyntaxNode): SyntaxNode[] {
  const notes: SyntaxNode[] = [];
  let below = node;
  for (let note = node.previousNamedSibling; note; note = note.previousNamedSibling) {
    const isNote = note.type === "attribute_item" || note.type.endsWith("comment");
    if (!isNote || (note.type === "comment" && note.endPosition.row < below.startPosition.row - 1)) break;
    notes.unshift(note);
    below = note;
  }
  return notes;
}

/** The first line of a declaration's documentation. */
export function summaryAbove(node: SyntaxNode): string | undefined {
  const comment = notesAbove(node).find(({ type }) => type.endsWith("comment"));
  return comment?.text.replace(/^\/[/*]+\s*/, "").split("\n")[0];
}

/** A slip in backticks would break the whole file, and every other sentence with it. `wrap` makes a function of it. */
export function requireWholeCode(code: string, parse: Parse, wrap: (code: string) => string): void {
  const root = parse(wrap(code));
  const hasComment = root.descendantsOfType(["comment", "line_comment"]).some((node) => node?.text.startsWith("//"));
  if (root.hasError || hasComment || code.includes("\n") || childrenOf(root).length > 1) {
    throw new Refusal(
      `\`${code}\` is not one whole expression.`,
      "Check its brackets and quotes, and leave out comments.",
    );
  }
}
