/** Inserts text around the nodes of a syntax tree. */

import type { Node } from "@babel/types";
import { applyEdits } from "../../../engine/backend/record/edits.js";

/** Insertions hold no line break, so that the lines of a stack trace stay true. */
export class Edits {
  readonly #edits: { at: number; rank: number; text: string }[] = [];

  /** When two nodes start or end at one place, the one surrounded first stays outermost. */
  surround(node: Node, before: string, after: string): void {
    this.insert(node.start ?? 0, before);
    this.close(node.end ?? 0, after);
  }

  insert(at: number, text: string): void {
    this.#edits.push({ at, rank: this.#edits.length, text });
  }

  close(at: number, text: string): void {
    this.#edits.push({ at, rank: -this.#edits.length - 1, text });
  }

  applyTo(source: string): string {
    return applyEdits(
      source,
      this.#edits.toSorted((a, b) => a.rank - b.rank),
    );
  }
}

/** Where a statement can go first: after the brace, and after any "use strict". */
export function startOfBody(block: Extract<Node, { type: "BlockStatement" | "Program" }>): number {
  const afterOpening = block.type === "Program" ? (block.body[0]?.start ?? block.end ?? 0) : (block.start ?? 0) + 1;
  return block.directives.at(-1)?.end ?? afterOpening;
}
