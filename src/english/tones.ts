/** The words that say whether a message is an error, a warning or a success. */
import { identifierWords, wordSet } from "./words.js";

export const TONES = ["error", "warning", "success"] as const;
export type Tone = (typeof TONES)[number];

/** What a class, an id or a data attribute calls each tone. Of two in one element, the earlier here counts. */
const MARKS: readonly (readonly [Tone | "info", ReadonlySet<string>])[] = [
  ["success", wordSet("success positive")],
  ["error", wordSet("error err danger invalid failure failed negative critical destructive")],
  ["warning", wordSet("warn warning caution")],
  ["info", wordSet("hint help helper helptext muted info description primary neutral")],
];

const FAILURES = `error, errors, fail, fails, failed, failing, failure, failures, invalid, incorrect, wrong, unable, denied, forbidden,
  unauthorised, unauthorized, declined, rejected, refused, expired, locked, missing, sorry, oops, unsuccessful, could not, couldn't,
  cannot, can't, timed out`;
/** A form's instructions have these too, so they only rule out a success. */
const OBJECTIONS =
  "required, must, already, too, not, isn't, aren't, wasn't, don't, doesn't, didn't, won't, hasn't, haven't";
const SUCCESSES = `success, successful, successfully, thank, thanks, welcome, congratulations, saved, created, updated, added, sent,
  complete, completed, done, copied, published, uploaded, submitted, applied, confirmed, placed, archived, deleted, removed`;

/** "0 errors" reports none, and "cannot be undone" is a caution. */
export const FAILURE_WORDS = new RegExp(`(?<!\\b(?:no|0|zero|without) )${anyOf(FAILURES)}(?! be undone)`, "i");
const OBJECTION_WORDS = new RegExp(anyOf(OBJECTIONS), "i");
const SUCCESS_WORDS = new RegExp(anyOf(SUCCESSES), "i");
const LABELS = new Map<string, Tone>([
  ["error", "error"],
  ["warning", "warning"],
  ["caution", "warning"],
  ["success", "success"],
]);

/** The tone that some of these identifiers name, such as the classes of one element. */
export function toneOfMarks(identifiers: readonly (string | undefined)[]): Tone | "info" | undefined {
  // A utility class such as `invalid:border-red` says what would be.
  const words = identifiers.flatMap((name) => (name && !name.includes(":") ? identifierWords(name) : []));
  return MARKS.find(([, marks]) => words.some((word) => marks.has(word)))?.[0];
}

/** The tone that a text gives itself, as in "Warning: the disk is nearly full". */
export function toneOfLabel(text: string): Tone | undefined {
  const [, label = ""] = /^\P{L}*(\p{L}+) ?[:!] \p{L}+\P{L}+\p{L}/u.exec(text) ?? [];
  return LABELS.get(label.toLowerCase());
}

/** Nothing if the words could be in any tone. */
export function toneOfWords(text: string): Tone | undefined {
  const labelled = toneOfLabel(text);
  if (labelled) return labelled;
  if (FAILURE_WORDS.test(text)) return "error";
  return SUCCESS_WORDS.test(text) && !OBJECTION_WORDS.test(text) ? "success" : undefined;
}

/** It reports a failure, or may be objecting to something, as "Name is required" does. */
export function soundsNegative(text: string): boolean {
  return FAILURE_WORDS.test(text) || OBJECTION_WORDS.test(text);
}

/** A pattern for any phrase of a comma-separated list, as whole words. */
function anyOf(phrases: string): string {
  return `\\b(?:${phrases.split(/,\s+/).join("|")})\\b`;
}
