/** A reading must not drop or add a meaningful word. */

import { DETERMINERS, VAGUE_WORDS } from "../../english/function-words.js";
import { isDecisive, meaningOf } from "../../english/meaning.js";
import { PREPOSITIONS, REGIONS } from "../../english/places.js";
import { COLOURS, LOOKS, STATES } from "../../english/qualities.js";
import { NOUNS } from "../../english/roles.js";
import type { Span, Token } from "../../english/tokens.js";
import { EVENT_VERBS, STEP_VERBS } from "../../english/verbs.js";
import { wordSet, wordsOf } from "../../english/words.js";
import { isCapitalised, textOf } from "../../grammar/ui/syntax/span.js";
import type { Step } from "../../steps/steps.js";
import { partsOf } from "../../steps/walk.js";
import { LIGHT_WORDS, senseOf } from "../sense.js";
import { isSameWord, isVerbless } from "./clause-type.js";
import { formsOf, isLiteralToken, proseOf } from "./clauses.js";
import { isLabelFor, textsOf } from "./guard-literals.js";
import type { Pairing } from "./guards.js";
import { ASSERTION_VERBS, CHECK_VERBS, INTRODUCING, isAmong, isVisibilityWord } from "./vocabulary.js";

const MOST_IDIOM = 3;
const PARTICLES = /^(?:up|down|over|out|off)$/;
const PLACES = /^(?:row|card|item|section|dialog|above|below|beside|next|near|outside|around|between|behind)$/;
/** Words of Haiku's own phrasing, which add nothing to the step's kind. */
const PHRASING = wordSet(
  "visible sight contain containing text value number until second ms time option or key both either",
);
const CONTROLS = wordSet("button link field checkbox dropdown row item element page over");

export function findWordFault(pairing: Pairing): string | undefined {
  const [gained] = findGained(pairing);
  const lost = findLost(pairing);
  const isIdiom = pairing.trustsIdiom && lost.length <= MOST_IDIOM;
  const isRelabelled = textsOf(pairing.step).some(({ text, isName }) => isName && isLabelFor(text, pairing));
  const missed = lost.find((token) =>
    isRelabelled ? isBeyondLabel(token, pairing) : !isIdiom || isMeaningful(token, pairing),
  );
  return missed ? `it leaves out "${missed.word}"` : gained && `it adds "${gained}"`;
}

function findLost(pairing: Pairing): Token[] {
  const { clause, step, phrased } = pairing;
  const read = wordsOf(textOf(phrased));
  const weighed = senseOf(proseOf(clause.tokens)).words;
  return clause.tokens.filter(
    (token, index) =>
      !isLiteralToken(token) &&
      senseOf(token.word).words.some((word) => weighed.includes(word)) &&
      !isSaidByStep(index, pairing) &&
      !wordsOf(token.word).every((word) => LIGHT_WORDS.has(word) || read.some((kept) => isSameWord(word, kept))) &&
      !rolesAndStatesOf(step).includes(NOUNS.at(clause.tokens, index)?.value.role ?? stateAt(clause.tokens, index)),
  );
}

/** The step's kind already implies this word. */
function isSaidByStep(index: number, { clause, step }: Pairing): boolean {
  const { tokens } = clause;
  const [before, token, after] = [tokens[index - 1], tokens[index] as Token, tokens[index + 1]];
  const { word } = token;
  const isValue = after && (/^\d/.test(after.word) || (isLiteralToken(after) && word !== "only"));
  if (isAmong(INTRODUCING, word) && isValue) return true;
  if (!("condition" in step)) {
    const isParticle = PARTICLES.test(word) && (index === 1 || (before !== undefined && isLiteralToken(before)));
    const isOfVerb = index === 0 || (isParticle && !/^(?:scroll|swipe|check|uncheck|select)$/.test(step.kind));
    return (isOfVerb && !isVerbless(clause)) || (step.kind === "press" && /^key(?:board)?$/.test(word));
  }
  if (step.condition?.is === "count" && /^(?:number|count|total|amount)$/.test(word)) return true;
  if (index < 2 && isAmong(CHECK_VERBS, word) && !word.endsWith("ed")) return true;
  if (DETERMINERS.has(before?.word)) return /^(?:page|screen)$/.test(word);
  const isVisibilityCheck = (one = ""): boolean => isVisibilityWord(one) || /^(?:pop|list)$/.test(one);
  return (
    isVisibilityCheck(word) || isAmong(ASSERTION_VERBS, word) || (word === "up" && isVisibilityCheck(before?.word))
  );
}

/** "Unchecked" is the state "checked" denied, and must not pass for it. */
function stateAt(span: Span, index: number): string | undefined {
  const [state, isNegated] = STATES.at(span, index)?.value ?? [];
  return isNegated ? undefined : state;
}

/** The roles and states that the step speaks of, in whatever words. */
function rolesAndStatesOf(step: Step): unknown[] {
  return partsOf(step).flatMap((part) => ("role" in part ? [part.role] : "state" in part ? [part.state] : []));
}

/** It names a thing, a place, a quality or an event. What is left is idiom, such as "had better" and "get rid". */
function isMeaningful(token: Token, { clause: { tokens }, step }: Pairing): boolean {
  const index = tokens.indexOf(token);
  const { word } = token;
  const isOwnVerb = !("condition" in step) && formsOf(word).some((form) => STEP_VERBS.has(form) || form === "text");
  if (isOwnVerb) return false;
  const lists = [NOUNS, STATES, LOOKS, COLOURS, PREPOSITIONS, REGIONS, VAGUE_WORDS, EVENT_VERBS];
  return (
    lists.some((list) => list.at(tokens, index)) ||
    PARTICLES.test(word) ||
    PLACES.test(word) ||
    (index > 0 && isCapitalised(token)) ||
    meaningOf(wordsOf(word)).some(isDecisive) ||
    isInNounPhrase(tokens, index) ||
    ("condition" in step &&
      tokens.slice(Math.max(0, index - 2), index).some((one) => /^(?:is|are|be|being|been|was|were)$/.test(one.word)) &&
      word !== "trace")
  );
}

function isInNounPhrase(tokens: Span, index: number): boolean {
  const before = tokens[index - 1]?.word ?? "";
  if (DETERMINERS.has(before)) return before !== "that";
  if (index > 1 && /^(?:in|inside|within|on|from|with)$/.test(before)) return true;
  // "The fixture data" goes on, and "the badge tallies" has come to its verb.
  const goesOn = before !== "" && !NOUNS.has(before) && !/(?:s|ed)$/.test(tokens[index]?.word ?? "");
  return goesOn && isInNounPhrase(tokens, index - 1);
}

/** A label may replace a description, but not a word for an action or a place that the label lacks. */
function isBeyondLabel({ word }: Token, { phrased }: Pairing): boolean {
  const read = meaningOf(wordsOf(textOf(phrased)));
  const isAction = (one: string): boolean => isDecisive(one) && one !== "submit" && !read.includes(one);
  return PLACES.test(word) || meaningOf(wordsOf(word)).some(isAction);
}

/** Naming a control's role only narrows an action or a visibility check, but would let a check of absence pass. */
function findGained({ sentence, step, phrased, labels }: Pairing): string[] {
  const said = wordsOf(textOf(sentence));
  const meant = sentence.flatMap(
    (_, at): string | string[] => NOUNS.at(sentence, at)?.value.role ?? stateAt(sentence, at) ?? [],
  );
  const own = phrased.slice(1).filter((token) => !isLiteralToken(token) && !labels.includes(token.text));
  const isNegated = "negated" in step && step.negated;
  const gained = wordsOf(senseOf(proseOf(own)).words.join(" ")).filter(
    (word) =>
      !LIGHT_WORDS.has(word) &&
      !PHRASING.has(word) &&
      !(CONTROLS.has(word) && !isNegated) &&
      !meant.some((one) => one === word) &&
      !said.some((one) => isSameWord(one, word) || (word === "url" && one === "address")),
  );
  const adds =
    ("append" in step || "add" in step) &&
    !said.some((word) => /^(?:append(?:ed|ing)?|add(?:ed|ing|itional(?:ly)?)?|also)$/.test(word));
  return adds ? [...gained, "append"] : gained;
}
