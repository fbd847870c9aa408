/** The logic of checks: denial, `and`, `or`. */
import type { Check, Condition } from "../../../steps/checks.js";

export function toCheck(condition: Condition, negated = false): Check {
  return negated ? { condition, negated: true } : { condition };
}

export function allOf(checks: readonly Check[]): Check | undefined {
  if (checks.length <= 1) return checks[0];
  if (checks.every((check) => check.negated))
    return toCheck({ is: "any", conditions: checks.map((check) => check.condition) }, true);
  return toCheck({ is: "all", checks: [...checks] });
}

export function anyOf(checks: readonly Check[]): Check | undefined {
  if (checks.length <= 1) return checks[0];
  const conditions = checks.map(
    (check): Condition => (check.negated ? { is: "all", checks: [check] } : check.condition),
  );
  return toCheck({ is: "any", conditions });
}

/** The opposite of a check, where there is one. */
export function deny(check: Check): Check | undefined {
  if (check.condition.is === "all" || check.condition.is === "healthy") return undefined;
  return toCheck(check.condition, !check.negated);
}
