/** A change to a source file. It adds and removes no line break, so that every line keeps its number. */
export interface Edit {
  at: number;
  text: string;
  /** How many characters it replaces. */
  length?: number;
}

/** Edits at one position are applied in the order given. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const { at, text, length = 0 } of edits.toSorted((a, b) => a.at - b.at)) {
    result += source.slice(done, at) + text;
    done = at + length;
  }
  return result + source.slice(done);
}
