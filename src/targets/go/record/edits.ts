import type { SyntaxNode } from "../../../engine/backend/syntax.js";

/** Changes to a file's text. None has a line break in it, so every line keeps its number. */
export class Edits {
  private readonly edits: { start: number; end: number; text: string }[] = [];

  get isEmpty(): boolean {
    return this.edits.length === 0;
  }

  /** Texts put at one place stay in the order in which they were added. */
  insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text });
  }

  replace(node: SyntaxNode, text: string): void {
    this.edits.push({ start: node.startIndex, end: node.endIndex, text });
  }

  apply(source: string): string {
    let result = "";
    let done = 0;
    for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start)) {
      result += source.slice(done, start) + text;
      done = end;
    }
    return result + source.slice(done);
  }
}
