/** Whether steps say what a sentence says. The model proposes; only these rules accept. */

import { type Span, TokenFault, tokenize } from "../../english/tokens.js";
import { wordsOf } from "../../english/words.js";
import { phrase } from "../../grammar/ui/phrase.js";
import type { Check } from "../../steps/checks.js";
import type { Step } from "../../steps/steps.js";
import { partsOf } from "../../steps/walk.js";
import { findDifference, senseOf } from "../sense.js";
import { isAssertion, isVerbless, verbOf } from "./clause-type.js";
import { type Clause, cutClauses, flatten, isLiteralToken, proseOf } from "./clauses.js";
import { findCheckFault, findStepKindFault, findVerbFault } from "./guard-kind.js";
import { findLiteralFault, textsOf } from "./guard-literals.js";
import { findWordFault } from "./guard-words.js";
import { CHECK_VERBS, isAmong } from "./vocabulary.js";

/** One thing done or checked. */
export interface ReadStep {
  step: Step;
  isCondition?: true;
}

export interface GuardOptions {
  /** The labels of the page's controls. */
  labels: readonly string[];
  /** The model is trusted to interpret an unknown verb or idiom. */
  trustsIdiom: boolean;
}

/** What one clause was read as. */
export interface Pairing extends ReadStep, GuardOptions {
  clause: Clause;
  /** The step in Haiku's own words. */
  phrased: Span;
  sentence: Span;
}

const FORBIDDEN = new Set(["script", "run", "goal", "foreach", "otherwise", "unverifiable"]);

/** Says why the reading is refused, or nothing when it may stand. */
export function findObjection(
  text: string,
  steps: readonly Step[],
  options: Partial<GuardOptions> = {},
): string | undefined {
  const sentence = tokensOf(withoutEmphasis(text));
  if (!sentence) return "the sentence has an open quote or bracket";
  const sorts = partsOf(steps).map((part) => ("kind" in part ? part.kind : "is" in part && part.is));
  const forbidden = sorts.find((sort) => FORBIDDEN.has(`${sort}`));
  if (forbidden) return `a model may not write a step of the kind "${forbidden}"`;
  if (steps.slice(0, -1).some(({ kind }) => kind === "if")) return "it ends the condition before the sentence ends";
  const [clauses, units] = [cutClauses(sentence), steps.flatMap(unitsOf)];
  if (units.length !== clauses.length) {
    return `the sentence has ${clauses.length} clause(s), and it has ${units.length} step(s)`;
  }
  if (clauses.length > 1 && clauses.some(isVerbless) && senseOf(proseOf(sentence)).denials > 0) {
    return "the sentence does not say how far its negation reaches";
  }
  for (const [index, clause] of clauses.entries()) {
    const unit = units[index] as ReadStep;
    const pairing = {
      labels: [],
      trustsIdiom: true,
      ...options,
      ...unit,
      clause,
      sentence,
      phrased: tokensOf(phrase(unit.step)) ?? [],
    };
    if (
      clauses.length > 1 &&
      isVerbless(clause) &&
      (clause.opener || kindOf(unit) !== kindOf(units[sharedVerbClauseOf(clauses, index)]))
    ) {
      return "it makes a different sort of step of one item in a list";
    }
    const fault =
      findLiteralFault(pairing) ??
      findLogicFault(pairing) ??
      findStepKindFault(pairing) ??
      findWordFault(pairing) ??
      ("condition" in unit.step ? findCheckFault : findVerbFault)(pairing);
    if (fault) return fault;
  }
  return undefined;
}

/** The grammar takes bold words for a label, but `**only 7**` and `**not**` are merely stressed. */
export function withoutEmphasis(text: string): string {
  return text.replace(/\*\*(\p{Ll}[^*]*)\*\*/gu, "$1");
}

/** The clause whose verb an item of a list shares: "A and B are empty" looks ahead, and "click A and B" back. */
function sharedVerbClauseOf(clauses: readonly Clause[], index: number): number {
  const ahead = clauses.findIndex((clause, at) => at > index && !isVerbless(clause));
  const next = clauses[ahead];
  const hasSubject = next && isAssertion(next) && !isAmong(CHECK_VERBS, verbOf(next));
  return hasSubject ? ahead : clauses.findLastIndex((clause, at) => at < index && !isVerbless(clause));
}

function kindOf(unit: ReadStep | undefined): string | undefined {
  const condition = unit && "condition" in unit.step ? unit.step.condition : undefined;
  if (!condition) return unit?.step.kind;
  return condition.is === "state" ? condition.state : condition.is.replace("text", "visible");
}

function tokensOf(text: string): Span | undefined {
  try {
    return flatten(tokenize(text));
  } catch (error) {
    if (error instanceof TokenFault) return undefined;
    throw error;
  }
}

function unitsOf(step: Step): ReadStep[] {
  const checksOf = ({ condition, negated }: Check): Step[] =>
    condition.is === "all" ? condition.checks.flatMap(checksOf) : [{ kind: "expect", condition, negated }];
  if (step.kind === "expect") return checksOf(step).map((check) => ({ step: check }));
  if (step.kind !== "if") return [{ step }];
  const conditions = checksOf(step).map((check): ReadStep => ({ step: check, isCondition: true }));
  return [...conditions, ...[...step.steps, ...(step.otherwise ?? [])].flatMap(unitsOf)];
}

function findLogicFault({ clause, step, isCondition, phrased, labels }: Pairing): string | undefined {
  if ((clause.opener === "if") !== (isCondition === true)) return "it does not keep the condition";
  // Words that the reading put in quotes are still the sentence's own.
  const literals = clause.tokens.filter(isLiteralToken).map(({ text }) => text);
  const isOwn = (text: string): boolean => !literals.includes(text) && !labels.includes(text);
  const opened = phrased.map((token) => (token.type === "quoted" && isOwn(token.text) ? token.text : proseOf([token])));
  const [said, read] = [senseOf(proseOf(clause.tokens)), senseOf(opened.join(" "))];
  if (said.denials > 1 || said.denials !== senseOf(proseOf(phrased)).denials) return "it does not keep the negation";
  const isNegated = "negated" in step && step.negated === true;
  const isOpenlyAbsent = "condition" in step && ["text", "visible", "any"].includes(step.condition?.is ?? "");
  // Something that is named wrongly is always absent, so the check could never fail.
  if (
    isNegated &&
    isOpenlyAbsent &&
    textsOf(step).some(({ text, key }) => key !== "noun" && !literals.includes(text))
  ) {
    return "a check of absence must look for text that the sentence quotes";
  }
  const choices = (words: string[]): number => words.filter((word) => word === "or").length;
  // `#id` is a selector or a name.
  const implied = literals.filter((text) => text.startsWith("#")).length;
  if (![0, implied].includes(choices(read.words) - choices(said.words))) return 'it does not keep the "or"';
  const quotedNumbers = literals.filter((text) => /^\d+$/.test(text) && wordsOf(proseOf(phrased)).includes(text));
  return (
    findDifference("number", [...said.numbers, ...quotedNumbers], read.numbers) ??
    findDifference("bound", said.bounds, read.bounds)
  );
}
