import { DECISIVE, FILLERS, SYMBOLS, SYNONYMS } from "./synonyms.js";
import { undecorated, wordSet, wordsOf } from "./words.js";

/**
 * How one label stands to another. `reworded` says the same in other words; `longer` and `shorter` gain or lose words
 * that may only be detail ("Add" and "Add user"); anything else is `different`.
 */
export type Likeness = "same" | "reworded" | "longer" | "shorter" | "different";

const LONGEST_PHRASE = 3;
const LEADING_ONLY = new Set(["a", "type", "link"]);
const BACKS_OUT = wordSet("cancel close");
const SURFACES = wordSet("dialog modal popup window panel menu form banner editing changes");
const MEANINGS = new Map(
  SYNONYMS.flatMap((line) => {
    const phrases = line.split(", ").map(wordsOf);
    return phrases.map((phrase) => [phrase.join(""), phrases[0] ?? []] as const);
  }),
);

export function compareLabels(before: string, after: string): Likeness {
  if (before === after) return "same";
  const [was, is] = [undecorated(before), undecorated(after)];
  if (was.toLowerCase() === is.toLowerCase()) return "same";
  if (signsOf(was) !== signsOf(is)) return "different";
  const [a, b] = [meaningOf(wordsOf(was)), meaningOf(wordsOf(is))];
  if (a.length === 0 || b.length === 0) return compareSymbols(was, is);
  if (a.join("") === b.join("")) return "reworded";
  if (a.length === 2 && a.includes("confirm") && a.join() === b.toReversed().join()) return "reworded";
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const extra = long.filter((word) => !short.includes(word));
  if (!short.every((word) => long.includes(word)) || extra.length === 0 || extra.length > 2) return "different";
  if (extra.some(isDecisive)) return "different";
  // "Cancel" backs out of a form, and "Cancel subscription" ends one.
  if (BACKS_OUT.has(short.join(" ")) && !extra.every((word) => SURFACES.has(word))) return "different";
  return long === b ? "longer" : "shorter";
}

/** The words with synonyms made one and fillers left out. */
export function meaningOf(words: readonly string[]): string[] {
  const meaning: string[] = [];
  for (let at = 0; at < words.length; ) {
    let size = Math.min(LONGEST_PHRASE, words.length - at);
    while (size > 1 && !MEANINGS.has(words.slice(at, at + size).join(""))) size--;
    const phrase = words.slice(at, at + size);
    meaning.push(...(MEANINGS.get(phrase.join("")) ?? phrase));
    at += size;
  }
  // "Enter your name" is "Name", but a "Room type" is not a "Room", nor "Plan A" a "Plan".
  const kept = meaning.filter(
    (word, at) => !FILLERS.has(word) || (at === meaning.length - 1 && LEADING_ONLY.has(word)),
  );
  return kept.length > 0 ? kept : meaning;
}

export function isDecisive(word: string): boolean {
  return DECISIVE.has(word) || /^\d/.test(word);
}

export function namesOfSymbol(text: string): string[] {
  return text.length > 3 ? [] : wordsOf(SYMBOLS.find(([symbols]) => symbols.test(text))?.[1] ?? "");
}

function compareSymbols(was: string, is: string): Likeness {
  const namesOf = (text: string): string[] =>
    [...namesOfSymbol(text), meaningOf(wordsOf(text)).join(" ")].filter(Boolean);
  return namesOf(was).some((name) => namesOf(is).includes(name)) ? "reworded" : "different";
}

/** "+1" and "-1", or "$5" and "€5", have the same words. */
function signsOf(text: string): string {
  return (text.match(/[-+\p{Sc}](?=\d)|(?<=\d)%|(?<=\p{L})[+#]+/gu) ?? []).join("");
}
