/** A check stays a check and an action an action, of a kind that the clause's verb allows. */

import { isDecisive, meaningOf } from "../../english/meaning.js";
import { STEP_VERBS } from "../../english/verbs.js";
import { wordsOf } from "../../english/words.js";
import { textOf } from "../../grammar/ui/syntax/span.js";
import type { Step } from "../../steps/steps.js";
import { isAssertion, isVerbless, kindsFor, verbOf } from "./clause-type.js";
import { formsOf, isLiteralToken } from "./clauses.js";
import type { Pairing } from "./guards.js";
import { isVisibilityWord } from "./vocabulary.js";

const PRESSABLE = ["button", "link", "tab", "icon", "menuitem", "option", "radio"];
/** These take their meaning from the words around them. */
const EMPTY_VERBS = /^(?:give|take|go|get|make|put|let|bring|do|have)$/;

export function findStepKindFault({ clause, step, trustsIdiom }: Pairing): string | undefined {
  const isCheck = "condition" in step;
  if (isAssertion(clause)) return isCheck ? undefined : "the sentence is a check, and it is an action";
  if (!isCheck || isVerbless(clause)) return undefined;
  const kinds = kindsFor(verbOf(clause));
  const waits = step.kind === "wait" && (kinds.includes("wait") || (trustsIdiom && kinds.length === 0));
  return waits ? undefined : "the sentence is an action, and it is a check";
}

export function findCheckFault({ clause, step, sentence, trustsIdiom }: Pairing): string | undefined {
  const condition = "condition" in step ? step.condition : undefined;
  const match = condition && "match" in condition ? condition.match : undefined;
  const words = clause.tokens.map(({ word }) => word);
  if (match && match !== "equals" && words.some((word) => /^(?:exactly|equals?)$/.test(word))) {
    return "it loosens an exact match";
  }
  const isValue = (index: number): boolean =>
    clause.tokens.slice(index, index + 1).some((token) => isLiteralToken(token) || /^\d/.test(token.word));
  const isEquated = words.some((word, at) => /^(?:is|be|equals?)$/.test(word) && (isValue(at + 1) || isValue(at + 2)));
  const isAboutValue = condition?.is === "text" && condition.target && (isEquated || trustsIdiom);
  const isVisibilityCheck = condition?.is === "visible" || (condition?.is === "text" && !isAboutValue);
  const isSaidToShow = (isVerbless(clause) ? sentence : clause.tokens).some(({ word }) => isVisibilityWord(word));
  const isNegated = "negated" in step && step.negated;
  // "Observe that the import fails" is about what happens, and not about those words being on the screen.
  return isVisibilityCheck && !isSaidToShow && !isNegated
    ? "the sentence does not say that this is on the screen"
    : undefined;
}

export function findVerbFault({ clause, step, phrased, sentence, trustsIdiom }: Pairing): string | undefined {
  if (isVerbless(clause) && sentence.length > clause.tokens.length) return undefined;
  const verb = verbOf(clause);
  const kinds = kindsFor(verb);
  if (kinds.includes(step.kind)) return step.kind === "fill" && !step.target ? "it types into nothing" : undefined;
  const names = meaningOf(wordsOf(textOf(phrased.slice(1))));
  const isInLabel = formsOf(verb).some((form) => meaningOf([form]).every((word) => names.includes(word)));
  if (isInLabel && kinds.length === 0 && step.kind === "click" && isPlainUse(step)) return undefined;

  // "Delete the Dune row" is no click on that row, and "Fill the postcode field" is no click on that field.
  const isAction = meaningOf([verb]).some(isDecisive) && !(step.kind === "fill" && /^(?:add|change)$/.test(verb));
  const named = clause.tokens.flatMap(({ word }) =>
    EMPTY_VERBS.test(word) || !formsOf(word).some((form) => STEP_VERBS.has(form)) ? [] : kindsFor(word),
  );
  const isOpen =
    !isAction && (kinds.length === 0 || EMPTY_VERBS.test(verb)) && (named.length === 0 || named.includes(step.kind));
  return trustsIdiom && isOpen && isPlainUse(step)
    ? undefined
    : `"${verb || textOf(clause.tokens)}" is not known to mean that`;
}

/** An unknown verb may only be read as the ordinary use of a control. */
function isPlainUse(step: Step): boolean {
  if (step.kind === "click")
    return step.target.role ? PRESSABLE.includes(step.target.role) : step.target.name?.quoted === true;
  if (step.kind === "fill") return step.target !== undefined;
  if (step.kind === "clear" || step.kind === "check") return /^(?:field|checkbox|switch)$/.test(`${step.target.role}`);
  return ["select", "hover", "goto", "wait", "back", "reload", "scroll", "press"].includes(step.kind);
}
