/** What a function's name and type say about which of its results are failures. */

import type { Outcome } from "../../steps/statement.js";
import { setOf } from "../../support/lists.js";
import { wordsOf } from "./ground/names.js";
import type { Check, Term } from "./program.js";
import { Refusal } from "./refusal.js";

/** Names of what reports faults, or of the faults themselves. */
export const REPORTERS = /\b(?:validat\w+|verify|check(?! (?:in|out)\b)|lint|errors?|problems|issues|violations)\b/;
/** These return an object whose `valid` field is its own state, and not whether the call succeeded. */
const STATE_VERBS = setOf(`get find load fetch look lookup revoke invalidate expire cancel disable deactivate void
  consume redeem use mark set update`);
/** These give the value that they displaced, if there was one. */
const STORING = /^(?:insert|put|push|set|add|store|swap|replace|register|update)\b|\bor (?:add|store|set|insert)\b/;

const spacedName = (term: Term): string => (term.kind === "call" ? wordsOf(term.callable.name).join(" ") : "");

/**
 * What a Python or JavaScript check of success does with its subject: only run it, inspect its result, or exhaust it
 * first, in case it is a generator. A named generator is not exhausted, since a later sentence may need it.
 */
export function treatmentOf(
  { subject, isSoleReader }: Check,
  { orFalse, returned }: Extract<Outcome, { is: "succeeding" }>,
): "run" | "look" | "finish" {
  if (!mayHideFailure(subject)) return "run";
  if (subject.kind !== "local" || isSoleReader) return "finish";
  return orFalse && !returned ? "run" : "look";
}

/** Whether what a call gives may be false, an error, a report of failure, or a generator that has not run yet. */
function mayHideFailure(term: Term): boolean {
  if (term.kind !== "call") return term.kind !== "struct";
  return (
    term.callable.kind !== "constructor" && !/^(?:void|string|choice|bytes|integer|float|boolean)$/.test(term.type.kind)
  );
}

/** Whether `valid` in its result is that thing's state: to revoke a token succeeds, and leaves it invalid. */
export function givesState(term: Term): boolean {
  const name = spacedName(term);
  return STATE_VERBS.has(name.split(" ")[0] ?? "") && !REPORTERS.test(name);
}

/** Whether Rust's `None`, or Go's false `ok`, says that the call failed. */
export function failsByAbsence(term: Term): boolean {
  const name = spacedName(term);
  const held = term.type.kind === "optional" ? wordsOf(term.type.of.text ?? "").join(" ") : undefined;
  if (held !== undefined && REPORTERS.test(`${name} ${held}`))
    throw new Refusal(
      "This may give a fault or nothing, so it is not clear which is success.",
      'Write "returns nothing", or "is not nothing".',
    );
  return !STORING.test(name);
}
