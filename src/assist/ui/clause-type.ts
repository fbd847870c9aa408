/** Whether a clause is an assertion or a command, and what its verb is. */
import { distance } from "fastest-levenshtein";
import { VERBS } from "../../english/verbs.js";
import type { StepKind } from "../../steps/steps.js";
import { type Clause, formsOf, isLiteralToken } from "./clauses.js";
import { ASSERTION_VERBS, CHECK_VERBS, isAmong, isVisibilityWord, VERBS_OF } from "./vocabulary.js";

export function isAssertion(clause: Clause): boolean {
  const verb = verbOf(clause);
  if (clause.opener === "if" || isAmong(CHECK_VERBS, verb)) return true;
  const all = clause.tokens.map(({ word }) => word);
  // In "the button that is red", the "is" belongs to the description.
  const isVerb = (word = ""): boolean => isAmong(ASSERTION_VERBS, word) || /[^s]s$/.test(word);
  const end = all.findIndex((word, index) => index > 0 && /^(?:that|which)$/.test(word) && isVerb(all[index + 1]));
  const words = end < 0 ? all : all.slice(0, end);
  if (words.some((word) => isAmong(ASSERTION_VERBS, word))) return true;
  const hasSubject = !verb || /^(?:the|an?|no|there)$/.test(verb);
  return words.some(
    (word, index) => (hasSubject || index === 0 || /^\w+(?:s|ed)$|^visible$/.test(word)) && isVisibilityWord(word),
  );
}

/** A list item such as "and Save": it starts with a noun, and shares the verb of a neighbouring clause. */
export function isVerbless(clause: Clause): boolean {
  const [first, second] = clause.tokens;
  if (!first || isAssertion(clause)) return false;
  return isLiteralToken(first) || /^(?:the|an?)$/.test(first.word) || (!second && !VERBS.has(first.word));
}

export function verbOf({ tokens }: Clause): string {
  return tokens[0]?.word.replace("-", "") ?? "";
}

/** The kinds of step that Haiku knows the verb to stand for. */
export function kindsFor(verb: string): StepKind[] {
  const having = (test: (verbs: ReadonlySet<string>) => boolean): StepKind[] =>
    Object.entries(VERBS_OF).flatMap(([kind, verbs]) => (test(verbs) ? [kind as StepKind] : []));
  const exact = having((verbs) => isAmong(verbs, verb));
  if (exact.length > 0 || VERBS.has(verb)) return exact;
  return having((verbs) => [...verbs].some((known) => isSameWord(verb, known)));
}

/** The same word, apart from its ending or a typo. */
export function isSameWord(said: string, read: string): boolean {
  if (formsOf(said).includes(read) || formsOf(read).includes(said)) return true;
  const isShuffled = said[0] === read[0] && [...said].sort().join() === [...read].sort().join();
  return read.length > 3 && !VERBS.has(said) && (isShuffled || (read.length > 4 && distance(said, read) === 1));
}
