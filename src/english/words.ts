/** Names and identifiers as lists of comparable words. */
import { rememberRecent } from "../support/recent.js";
import { normalise } from "./normalise.js";

const JUST_WORDS = /^[a-z\d]+(?: [a-z\d]+)*$/i;
/** What is often written onto another word with nothing between, as in `errorlist` and `savebtn`. */
const GLUED =
  /(?<=[a-z]{3})(?:list|note|link|btn|button|field|input|msg|message|modal|popup|banner|consent|close)(?![a-z])/g;

/** Lower case, without accents, punctuation or plural endings. */
export function wordsOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replaceAll("&", " and ")
    .normalize("NFD")
    .replace(/[\u0300-\u036f'’]/g, "");
  return (plain.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).map(singular);
}

/** `userEmail`, `user_email` and `user[email]` are all "user" and "email". */
export const identifierWords = rememberRecent((identifier) =>
  wordsOf(identifier.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(GLUED, " $&")),
);

/** A label without the marks of a form: "Email: *" and "Email (required)" are "Email". */
export function bareLabel(text: string): string {
  if (JUST_WORDS.test(text)) return text;
  const label = normalise(text);
  return label.replace(/^\*\s*|(?:\s*(?:[:：*]|\((?:required|optional)\)))+$/gi, "") || label;
}

/** A name without the icons, arrows and counters around it: "+ Add", "Next ›", "Inbox (3)". */
export function undecorated(text: string): string {
  if (JUST_WORDS.test(text)) return text;
  return bareLabel(text)
    .replace(/(?<=\p{L})\s*[([]\d+\+?[)\]]$/u, "")
    .replace(/^(?:[^\p{L}\p{N}\p{Sc}#@-]|-(?!\S))+(?=\p{L})|^[^\p{L}\p{N}\p{Sc}\s-]+\s+/u, "")
    .replace(/(?<=[\p{L}\p{N}\p{M})])(?:\s+[^\p{L}\p{N}\p{Sc}%]+|[.!?…›»→▾▼>]+)$/u, "");
}

/** Where `part` stands in `whole` as a run of words, however they are split: "log in" is in "login page". */
export function findRun(whole: readonly string[], part: readonly string[]): { from: number; to: number } | undefined {
  const wanted = part.join("");
  for (let from = 0; wanted && from < whole.length; from++) {
    let run = "";
    for (let to = from; to < whole.length && wanted.startsWith(run); to++) {
      run += whole[to];
      if (run === wanted) return { from, to: to + 1 };
    }
  }
  return undefined;
}

/** A set of words as `wordsOf` gives them. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(wordsOf(words));
}

function singular(word: string): string {
  if (word.length < 4 || !word.endsWith("s") || /(?:ss|us|is)$|^news$/.test(word)) return word;
  return word.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "");
}
