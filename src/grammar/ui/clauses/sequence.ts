/** Clauses joined by `and`, `then` and commas. */

import { ACTORS } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import type { Span } from "../../../english/tokens.js";
import { CHECK_VERBS, STEP_VERBS } from "../../../english/verbs.js";
import type { Query } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { startsWithHelper } from "../checks/predicate.js";
import { attach, lowerWord } from "../syntax/span.js";
import { type Clause, readClause, type Surroundings } from "./clause.js";
import { readElliptical } from "./ellipsis.js";

/** The steps read, or the words at which reading stopped. */
export type Outcome = { steps: Step[] } | { stuck: Span };

export interface Context {
  mood: Surroundings["mood"];
  /** A place that opens the sentence and holds for all of it: `In the dialog, …`. */
  place?: Span;
  /** Reads a construct that takes in the rest of the sentence, such as `if`. */
  readBlock: (span: Span) => Outcome | undefined;
  /** Reads a clause with a tail of its own, such as `… if it is visible`. */
  readQualified: (span: Span, surroundings: Surroundings) => Step[] | undefined;
}

const JOINS = words(
  ",/;? and/but then/also/finally? | ,/;? then | ,/; | ,? and? after that ,? | ,? followed by | -/—/–/->/→/=>",
);
/** A comma after one of these goes on with the label: `Yes, I am sure`. */
const ANSWERS = words("yes/no/ok");
const SOFT_JOIN = /^(?:,|and|but|also)$/;
const MAX_CLAUSE_PARTS = 100;

/** Takes the longest clause at each point, so that a list is read whole before any part of it is read alone. */
export function readSequence(span: Span, context: Context): Outcome {
  const steps: Step[] = [];
  let previous: Clause | undefined;
  let rest = span;
  do {
    const block = context.readBlock(rest);
    if (block) return "steps" in block ? { steps: [...steps, ...block.steps] } : block;
    const next = readLongest(rest, previous, context);
    if (!next) return { stuck: rest };
    steps.push(...joinToLast(steps.splice(-1), next.clause, span));
    [previous, rest] = [next.clause, next.rest];
  } while (rest.length > 0);
  return { steps };
}

/** Two clauses may make one step: `is visible and enabled`, `open the browser and go to /`. */
function joinToLast([last]: Step[], { steps, isElliptical }: Clause, sentence: Span): Step[] {
  const [first] = steps;
  if (!last) return steps;
  if (last.kind === "goto" && first?.kind === "goto" && !last.url && !last.page) {
    if (sentence.some(({ word }) => word === "browser")) return steps;
  }
  // In `Find the "Docs" link and click it`, the click does the finding.
  const isSearch = /^(?:find|locate)$/.test(sentence[0]?.word ?? "") && last.kind === "expect" && !last.negated;
  const found = isSearch && last.condition.is === "visible" ? last.condition.target : undefined;
  if (found && first && "target" in first && isJustIt(first.target))
    return [{ ...first, target: found }, ...steps.slice(1)];
  if (found?.role === "field" && first?.kind === "fill" && !first.target)
    return [last, { ...first, target: found }, ...steps.slice(1)];
  if (isElliptical && last.kind === "expect" && first?.kind === "expect" && !last.negated && !first.negated) {
    const checks = last.condition.is === "all" ? last.condition.checks : [{ condition: last.condition }];
    return [{ kind: "expect", condition: { is: "all", checks: [...checks, { condition: first.condition }] } }];
  }
  return [last, ...steps];
}

function isJustIt(target: Query | undefined): boolean {
  return target?.pronoun === "it" && Object.keys(target).length === 1;
}

function readLongest(
  span: Span,
  previous: Clause | undefined,
  context: Context,
): { clause: Clause; rest: Span } | undefined {
  for (const { left, right } of findEnds(span).reverse()) {
    const isOpenEnded =
      right.length > 0 &&
      !STEP_VERBS.has(right[0]?.word) &&
      !ACTORS.at(right) &&
      span.slice(left.length, span.length - right.length).every(({ word }) => SOFT_JOIN.test(word));
    const mood = previous && context.mood === "plain" ? "outcome" : context.mood;
    const surroundings: Surroundings = { mood, isOpenEnded };
    const body = attach(left, context.place ?? []);
    const qualified = context.readQualified(body, surroundings);
    const clause = qualified
      ? { steps: qualified, carries: [] }
      : (readClause(body, surroundings) ?? readElliptical(body, previous, surroundings));
    if (clause) return { clause, rest: right };
  }
  return undefined;
}

/** Where the first clause could end. None runs past a `then` or a semicolon. */
function findEnds(span: Span): { left: Span; right: Span }[] {
  const ends: { left: Span; right: Span }[] = [];
  for (const { left, right } of JOINS.cuts(span)) {
    if (left.length === 0 || right.length === 0) continue;
    const join = span.slice(left.length, span.length - right.length);
    if (join.length === 1 && join[0]?.word === "," && ANSWERS.end(left) && !STEP_VERBS.has(right[0]?.word)) continue;
    const isAlso = join.at(-1)?.word === "also" && /^(?:select|choose|pick)$/.test(right[0]?.word ?? "");
    ends.push({ left, right: isAlso ? span.slice(span.length - right.length - 1) : right });
    const isFirm = join.some(({ word }) => word === ";" || (word === "then" && !startsWithHelper(left.slice(-1))));
    if (isFirm || ends.length >= MAX_CLAUSE_PARTS) return ends;
  }
  const purpose = span.findIndex(
    ({ word }, index) =>
      word === "to" && index > 1 && CHECK_VERBS.has(lowerWord(span[index + 1])) && span[index + 1]?.word !== "see",
  );
  const beforePurpose = purpose > 0 ? [{ left: span.slice(0, purpose), right: span.slice(purpose + 1) }] : [];
  return [...[...ends, ...beforePurpose].sort((a, b) => a.left.length - b.left.length), { left: span, right: [] }];
}
