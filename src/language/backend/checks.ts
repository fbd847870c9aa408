/** What the words of an outcome are made into, before their subject is known. */
import type { Expression, Outcome } from "./statement.js";

/** One thing that must hold, given the subject. */
export type Check = (subject: Expression) => { subject: Expression; outcome: Outcome };

export const that = (outcome: Outcome): Check[] => [(about) => ({ subject: about, outcome })];
export const within = (select: (of: Expression) => Expression, checks: Check[]): Check[] =>
  checks.map((check) => (of) => check(select(of)));
export const lengthOf = (of: Expression): Expression => ({ kind: "length", of });
export const NO_ERROR: Outcome = { is: "succeeding", orFalse: true };
/** What a field is in "has no items" and "has no owner". Its type says whether that is empty or nothing. */
export const ABSENT: Expression = { kind: "described", quality: "missing", noun: "" };
export const ZERO: Expression = { kind: "integer", digits: "0" };

/** A denial of several things at once could mean "not all" or "none", so only one may be denied. */
export function deny(checks: Check[]): Check[] | undefined {
  const [check, ...others] = checks;
  if (!check || others.length > 0) return undefined;
  const { outcome } = check(ZERO);
  if (outcome.is === "succeeding") return that({ is: "failing", how: "any" });
  if (outcome.is === "failing")
    return outcome.type || outcome.message || outcome.fields || outcome.beside ? undefined : that(NO_ERROR);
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
