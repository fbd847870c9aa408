/** People, as the subjects of sentences. */

import { CLAUSE_SIGNS, DETERMINERS, VAGUE_WORDS } from "../../../english/function-words.js";
import { NOUNS, PAGE_NOUNS, WHOLE_PAGE } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { STEP_VERBS } from "../../../english/verbs.js";

/** Whether the words could be a role or a person's name: `the volunteer`, `Alice`. */
export function isSomeone(span: Span): boolean {
  const name = DETERMINERS.skip(span);
  const tables = [CLAUSE_SIGNS, VAGUE_WORDS, NOUNS, PAGE_NOUNS, WHOLE_PAGE, STEP_VERBS];
  const isPlain = (word: string): boolean =>
    /^\p{L}[\p{L}-]*$/u.test(word) &&
    !/^(?:it|and|or|nobody|system|left|right)$/.test(word) &&
    !tables.some((table) => table.has(word));
  return name.length > 0 && name.length <= 2 && name.every(({ word }) => isPlain(word));
}
