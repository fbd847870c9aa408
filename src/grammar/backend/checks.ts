/** What the words of an outcome are made into, before their subject is known. */
import type { Expression, Outcome } from "../../steps/statement.js";

/** One thing that must hold, given the subject. */
export type Check = (subject: Expression) => { subject: Expression; outcome: Outcome };

export const that = (outcome: Outcome): Check[] => [(about) => ({ subject: about, outcome })];
export const within = (select: (of: Expression) => Expression, checks: Check[]): Check[] =>
  checks.map((check) => (of) => check(select(of)));
export const lengthOf = (of: Expression): Expression => ({ kind: "length", of });
export const NO_ERROR: Outcome = { is: "succeeding", orFalse: true };
export const noneReturned = (returned: "error" | "errors"): Outcome => ({ is: "succeeding", orFalse: true, returned });
/** What a field is in "has no items" and "has no owner". Its type says whether that is empty or nothing. */
export const ABSENT: Expression = { kind: "described", quality: "missing", noun: "" };
export const ZERO: Expression = { kind: "integer", digits: "0" };

/** A denial of several things at once could mean "not all" or "none", so only one may be denied. */
export function deny(checks: Check[]): Check[] | undefined {
  const [check, ...others] = checks;
  if (!check || others.length > 0) return undefined;
  const { outcome } = check(ZERO);
  if (outcome.is === "succeeding") return that({ is: "failing", how: "any" });
  if (outcome.is === "failing") {
    if (outcome.type || outcome.message || outcome.fields || outcome.beside) return undefined;
    return that(outcome.how === "error" ? noneReturned("error") : NO_ERROR);
  }
  return [
    (about) => {
      const stated = check(about);
      const { negated, ...plain } = stated.outcome as typeof outcome;
      return { subject: stated.subject, outcome: negated ? plain : { ...plain, negated: true } };
    },
  ];
}

export function equalTo(value: Expression): Check[] {
  if (value.kind === "nothing" && !value.undefined && !value.null) return that({ is: "nothing" });
  return that({ is: "equal", value });
}

/** A value that is written out is a new object, so it can only be meant as an equal one. */
export function identicalTo(value: Expression): Check[] {
  const exists = /^(?:name|member|index|call|result)$/.test(value.kind);
  return exists ? that({ is: "equal", value, identical: true }) : equalTo(value);
}
