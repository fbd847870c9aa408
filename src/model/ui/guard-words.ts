/** A reading keeps the clause's mood, its verb's meaning and every word that carries weight. */
import { distance } from "fastest-levenshtein";
import type { Step, StepKind } from "../../language/ui/steps.js";
import type { Token } from "../../language/ui/syntax/tokens.js";
import { NOUNS } from "../../language/ui/words/roles.js";
import { VERBS } from "../../language/ui/words/verbs.js";
import { isDecisive, meaningOf } from "../../locate/meaning.js";
import { wordsOf } from "../../locate/words.js";
import { partsOf } from "../../ui/templates.js";
import { LIGHT_WORDS, senseOf } from "../sense.js";
import { type Clause, formsOf, isLiteralToken, proseOf } from "./clauses.js";
import { isLabelFor, textsOf } from "./guard-literals.js";
import type { Pairing } from "./guards.js";
import { CHECKING, CLAIMING, INTRODUCING, isAmong, isShowing, SHOWING, VERBS_OF } from "./vocabulary.js";

const PRESSABLE = ["button", "link", "tab", "icon", "menuitem", "option", "radio"];
const PARTICLES = /^(?:up|down|over|out|off)$/;
/** What a step may say of its target only if the sentence does. */
const QUALIFIERS = ["state", "region", "direction"];

export function findWordFault(pairing: Pairing): string | undefined {
  const { clause, step } = pairing;
  const isCheck = "condition" in step;
  if (isClaim(clause) && !isCheck) return "the sentence is a check, and it is an action";
  if (
    isCheck &&
    !isClaim(clause) &&
    !isVerbless(clause) &&
    !(step.kind === "wait" && kindsFor(verbOf(clause)).includes("wait"))
  ) {
    return "the sentence is an action, and it is a check";
  }
  const [lost] = findLost(pairing);
  if (lost) return `it leaves out "${lost}"`;
  const said = wordsOf(proseOf(clause.tokens));
  const added = qualifiersOf(step).find((word) => !said.some((own) => isSameWord(own, word)));
  if (added) return `it adds "${added}"`;
  return isCheck ? findCheckFault(pairing) : findVerbFault(pairing);
}

/** An item of a list, which takes its verb from a neighbour. */
export function isVerbless(clause: Clause): boolean {
  const [first, second] = clause.tokens;
  if (!first || isClaim(clause)) return false;
  return isLiteralToken(first) || /^(?:the|an?)$/.test(first.word) || (!second && !VERBS.has(first.word));
}

function isClaim(clause: Clause): boolean {
  const { tokens, opener } = clause;
  const verb = verbOf(clause);
  if (opener === "if" || isAmong(CHECKING, verb)) return true;
  // In "the button that is red", the "is" belongs to the description.
  const end = tokens.findIndex(({ word }, index) => index > 0 && /^(?:that|which)$/.test(word));
  const words = (end < 0 ? tokens : tokens.slice(0, end)).map(({ word }) => word);
  if (words.some((word) => isAmong(CLAIMING, word))) return true;
  const hasSubject = !verb || /^(?:the|an?|no|there)$/.test(verb);
  return words.some(
    (word, index) => (hasSubject || index === 0 || /^\w+(?:s|ed)$|^visible$/.test(word)) && isShowing(word),
  );
}

function verbOf({ tokens }: Clause): string {
  return tokens[0]?.word.replace("-", "") ?? "";
}

function kindsFor(verb: string): StepKind[] {
  const kinds = Object.keys(VERBS_OF) as StepKind[];
  const having = (test: (verbs: ReadonlySet<string>) => boolean): StepKind[] =>
    kinds.filter((kind) => test(VERBS_OF[kind] ?? new Set()));
  const exact = having((verbs) => isAmong(verbs, verb));
  if (exact.length > 0 || VERBS.has(verb)) return exact;
  return having((verbs) => [...verbs].some((known) => isSameWord(verb, known)));
}

/** The same but for its ending, or for a slip of the finger. */
function isSameWord(said: string, read: string): boolean {
  if (formsOf(said).includes(read) || formsOf(read).includes(said)) return true;
  const isShuffled = said[0] === read[0] && [...said].sort().join() === [...read].sort().join();
  return read.length > 3 && !VERBS.has(said) && (isShuffled || (read.length > 4 && distance(said, read) === 1));
}

function findLost(pairing: Pairing): string[] {
  const { clause, step, phrased } = pairing;
  const isCheck = "condition" in step;
  const isCount = "condition" in step && step.condition?.is === "count";
  const hasVerb = !isCheck && !isVerbless(clause);
  const read = wordsOf(phrased.map(({ text }) => text).join(" "));
  const roles = [...partsOf(step)].flatMap((part) => ("role" in part ? [part.role] : []));
  const weighty = clause.tokens.filter(({ word }, index, all) => {
    const next = all[index + 1];
    if (
      hasVerb &&
      (index === 0 ||
        ((index === 1 || isLiteralToken(all[index - 1] as Token)) &&
          PARTICLES.test(word) &&
          !/scroll|swipe/.test(step.kind)))
    )
      return false;
    if (isCheck && (isAmong(SHOWING, word) || (index < 2 && isAmong(CHECKING, word) && !word.endsWith("ed"))))
      return false;
    if (step.kind === "press" && /^(?:key|keyboard)$/.test(word)) return false;
    if (isCount && /^(?:number|count|total|amount)$/.test(word)) return false;
    if (isCheck && word === "up" && isAmong(SHOWING, all[index - 1]?.word ?? "")) return false;
    if (isAmong(INTRODUCING, word) && next && (/^\d/.test(next.word) || (isLiteralToken(next) && word !== "only")))
      return false;
    return !roles.includes(NOUNS.at(all, index)?.value.role ?? "");
  });
  const lost = wordsOf(senseOf(proseOf(weighty)).words.join(" ")).filter(
    (word) => !LIGHT_WORDS.has(word) && !read.some((kept) => isSameWord(word, kept)),
  );
  const isRelabelled = textsOf(step).some(({ text, isName }) => isName && isLabelFor(text, pairing));
  if (!isRelabelled || lost.length === 0) return lost;
  // A label stands for a description, but not for a deed that it lacks or a place that it does not tell.
  const hasPlace = /\b(?:row|card|item|section|dialog|above|below|beside|next|near)\b/.test(lost.join(" "));
  return hasPlace
    ? lost
    : lost.filter((word) =>
        meaningOf([word]).some(
          (one) => isDecisive(one) && VERBS.has(one) && one !== "submit" && !meaningOf(read).includes(one),
        ),
      );
}

function qualifiersOf(step: Step): string[] {
  return [...partsOf(step)].flatMap((part) =>
    Object.entries(part).flatMap(([key, value]) => {
      if (key === "kind" && /^(?:above|below|leftOf|rightOf)$/.test(value)) return [value.replace("Of", "")];
      if (key === "modifiers") return wordsOf(value.join(" "));
      return QUALIFIERS.includes(key) ? wordsOf(value) : [];
    }),
  );
}

function findCheckFault({ clause, step, sentence }: Pairing): string | undefined {
  const condition = "condition" in step ? step.condition : undefined;
  const words = clause.tokens.map(({ word }) => word);
  if (condition && "match" in condition && condition.match === "matches" && !words.includes("pattern")) {
    return "it makes a pattern of a text";
  }
  const isExact = words.some((word) => /^(?:exactly|equals?)$/.test(word));
  if (isExact && condition && "match" in condition && condition.match !== "equals") return "it loosens an exact match";
  const isEquated = clause.tokens.some(
    (token, index) =>
      isLiteralToken(token) && /\b(?:is|be|equals?)\b/.test(words.slice(Math.max(0, index - 2), index).join(" ")),
  );
  const isSighting = condition?.is === "visible" || (condition?.is === "text" && !(condition.target && isEquated));
  const isSaidToShow = (isVerbless(clause) ? sentence : clause.tokens).some(({ word }) => isShowing(word));
  const isDenied = "negated" in step && step.negated;
  // "Observe that the import fails" is about what happens, and not about those words being on the screen.
  return isSighting && !isSaidToShow && !isDenied ? "the sentence does not say that this is on the screen" : undefined;
}

function findVerbFault({ clause, step, phrased, judgesVerbs }: Pairing): string | undefined {
  if (isVerbless(clause)) return undefined;
  const verb = verbOf(clause);
  const kinds = kindsFor(verb);
  if (kinds.includes(step.kind)) return step.kind === "fill" && !step.target ? "it types into nothing" : undefined;
  const names = meaningOf(
    wordsOf(
      phrased
        .slice(1)
        .map(({ text }) => text)
        .join(" "),
    ),
  );
  const isInLabel = formsOf(verb).some((form) => meaningOf([form]).every((word) => names.includes(word)));
  const isControl = step.kind === "click" && PRESSABLE.includes(step.target.role ?? "");
  if (isControl && isInLabel && kinds.length === 0) return undefined;
  // "Delete the Dune row" is no click on that row. A verb that Haiku has never met is for the model to judge.
  const isUnknown = kinds.length === 0 && !formsOf(verb).some((form) => VERBS.has(form)) && !isDecisive(verb);
  const isQuoted = (text: string | undefined): boolean =>
    clause.tokens.some((token) => isLiteralToken(token) && token.text === text);
  const fits =
    isControl ||
    (step.kind === "fill" && step.target?.role === "field" && isQuoted(step.value)) ||
    (step.kind === "select" && step.target?.role === "dropdown") ||
    (step.kind === "goto" && step.url !== undefined);
  return isUnknown && fits && judgesVerbs ? undefined : `"${verb}" is not known to mean that`;
}
