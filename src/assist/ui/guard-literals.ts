/** A reading must use exactly the texts of the sentence, each in the same role: as a name or as a value. */

import { CLAUSE_SIGNS, ENDS_A_NAME, VAGUE_WORDS } from "../../english/function-words.js";
import { isDecisive, meaningOf } from "../../english/meaning.js";
import { PREPOSITIONS } from "../../english/places.js";
import { NOUNS } from "../../english/roles.js";
import type { Span, Token } from "../../english/tokens.js";
import { wordsOf } from "../../english/words.js";
import { isCapitalised } from "../../grammar/ui/syntax/span.js";
import type { Step } from "../../steps/steps.js";
import { partsOf } from "../../steps/walk.js";
import { LIGHT_WORDS } from "../sense.js";
import { isLiteralToken, proseOf } from "./clauses.js";
import type { Pairing } from "./guards.js";
import { CHECK_VERBS, isDestructive, isVisibilityWord } from "./vocabulary.js";

interface Text {
  text: string;
  /** The field that holds it. */
  key: string;
  /** It names an element. Any other text is a value, typed or expected. */
  isName: boolean;
}

const TEXT_FIELDS = new Set(["text", "value", "url", "page", "files", "name", "noun", "key", "ignore"]);
const TARGET_FIELDS = new Set(["target", "to", "until"]);
const KEYS: Record<string, string> = { control: "ctrl", enter: "return", escape: "esc", meta: "cmd" };
const LONGEST_NAME = 4;
const PLACES = /^(?:in|into|inside|within|on|onto|from)$/;

export function textsOf(data: unknown, key = "", isName = false): Text[] {
  if (typeof data === "string") return TEXT_FIELDS.has(key) ? [{ text: data, key, isName }] : [];
  if (typeof data !== "object" || data === null) return [];
  if (Array.isArray(data)) return data.flatMap((item) => textsOf(item, key, isName));
  return Object.entries(data).flatMap(([field, value]) => textsOf(value, field, isName || TARGET_FIELDS.has(field)));
}

export function findLiteralFault(pairing: Pairing): string | undefined {
  const { clause, step } = pairing;
  const texts = textsOf(step);
  const invented = texts.find((text) => !isFromSentence(text, pairing));
  if (invented) return `"${invented.text}" is not in the sentence`;
  const kept = JSON.stringify(step);
  for (const [index, token] of clause.tokens.entries()) {
    if (!isLiteralToken(token)) continue;
    const uses = texts.filter(({ text }) => text === token.text);
    const isCount = /^\d+$/.test(token.text) && kept.includes(`"${token.text}"`);
    if (uses.length === 0 && !isCount) return `it leaves out "${token.text}"`;
    if (
      step.kind !== "goto" &&
      isPlace(clause.tokens, index) &&
      uses.length > 0 &&
      !uses.some(({ isName }) => isName)
    ) {
      return `"${token.text}" names an element in the sentence, and is a value in the reading`;
    }
  }
  return isOrderKept(pairing) ? undefined : "it swaps two elements";
}

/** A label of the page that the reading puts for the clause's description. They must have a word in common. */
export function isLabelFor(label: string, { clause, step, labels }: Pairing): boolean {
  if (!labels.includes(label) || "condition" in step) return false;
  const said = meaningOf(wordsOf(proseOf(clause.tokens)));
  const words = meaningOf(wordsOf(label));
  const isOtherAction = words.some((word) => isDecisive(word) && word !== "submit" && !said.includes(word));
  return (
    !isOtherAction &&
    !isDestructive(label, proseOf(clause.tokens)) &&
    words.some((word) => !LIGHT_WORDS.has(word) && said.includes(word))
  );
}

function isFromSentence({ text, key, isName }: Text, pairing: Pairing): boolean {
  const { sentence, step } = pairing;
  if (key === "noun" || sentence.some((token) => isLiteralToken(token) && token.text === text)) return true;
  const prose = wordsOf(proseOf(sentence));
  if (key === "key") return wordsOf(text).every((word) => prose.includes(word) || prose.includes(KEYS[word] ?? ""));
  if (isName && isLabelFor(text, pairing)) return true;
  const words = text.split(" ");
  const isNamed = isName || key === "page" || key === "name";
  const isSame = (token: Token | undefined, word: string): boolean =>
    token?.type === "word" && (isNamed ? wordsOf(token.text).join() === wordsOf(word).join() : token.text === word);
  const at = sentence.findIndex((_, from) => words.every((word, index) => isSame(sentence[from + index], word)));
  if (at < 0) return false;
  // Unquoted words are the app's own when they are written as a label or a number is.
  const run = sentence.slice(at, at + words.length);
  if (at > 0 && run.every((token) => isCapitalised(token) || /^\W?\d/.test(token.text))) return true;
  if (isNamed && at > 0 && isCapitalised(run[0]) && NOUNS.at(sentence, at + run.length) && words.length <= LONGEST_NAME)
    return true;
  const fits = isNamed ? words.length <= LONGEST_NAME : words.length === 1 && !("condition" in step);
  return fits && !run.some(isStructural);
}

/** A word that shapes the sentence, or fails to say which thing is meant, is no part of a name or a value. */
function isStructural(token: Token): boolean {
  const { word } = token;
  const isListed = [CLAUSE_SIGNS, VAGUE_WORDS, PREPOSITIONS, ENDS_A_NAME].some((list) => list.has(word));
  const isVerb = word !== "check" && (CHECK_VERBS.has(word) || isVisibilityWord(word));
  return isListed || isVerb || LIGHT_WORDS.has(word) || /^(?:outside|around|between|count|number|value)$/.test(word);
}

/** `into "Name"` and `the "Name" field`, but not `key in "Ada"`. */
function isPlace(tokens: Span, index: number): boolean {
  const at = tokens[index - 1]?.word === "the" ? index - 2 : index - 1;
  const role = NOUNS.at(tokens, index + 1)?.value.role;
  return (at > 1 && PLACES.test(tokens[at]?.word ?? "")) || role === "field" || role === "dropdown";
}

/** "A above B" is not "B above A", and a drag has a direction. */
function isOrderKept({ clause, step, phrased }: Pairing): boolean {
  if (step.kind !== "drag" && !hasRelation(step)) return true;
  const names = textsOf(step).flatMap(({ text, isName, key }) => (isName && key !== "noun" ? [text] : []));
  const orderIn = (span: Span): string => {
    const line = span.map(({ text }) => text).join(" ");
    const placeOf = (name: string): number => line.toLowerCase().indexOf(name.toLowerCase());
    return names.toSorted((a, b) => placeOf(a) - placeOf(b)).join("\n");
  };
  return orderIn(clause.tokens) === orderIn(phrased);
}

function hasRelation(step: Step): boolean {
  return partsOf(step).some((part) => "anchor" in part);
}
