import { applyEdits, type Edit } from "../../../engine/backend/record/edits.js";
import type { SyntaxNode } from "../../../engine/backend/syntax.js";

/** Changes to a file's text. None has a line break in it, so every line keeps its number. */
export class Edits {
  private readonly edits: Edit[] = [];

  get isEmpty(): boolean {
    return this.edits.length === 0;
  }

  /** Texts put at one place stay in the order in which they were added. */
  insert(at: number, text: string): void {
    this.edits.push({ at, text });
  }

  replace(node: SyntaxNode, text: string): void {
    this.edits.push({ at: node.startIndex, length: node.endIndex - node.startIndex, text });
  }

  apply(source: string): string {
    return applyEdits(source, this.edits);
  }
}
