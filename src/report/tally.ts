import type { RunResult, StepResult } from "../engine/run/result.js";
import { count, formatAmount } from "../support/text.js";

/** Scenarios, by how they ended. A flaky one is also among the passed. `errors` also counts specs and the run. */
const ENDINGS = ["passed", "failed", "skipped", "flaky", "errors"] as const;
/** Steps, by how their element was found. */
const FINDINGS = ["primary", "fallback", "healed", "unresolved"] as const;
/** `compiled` counts the artifacts that were written by compiling. */
export const COUNTS = [...ENDINGS, ...FINDINGS, "compiled"] as const;

export type Tally = Record<(typeof COUNTS)[number], number>;

export function tallyOf({ specs, error, status }: RunResult): Tally {
  const scenarios = specs.flatMap((spec) => spec.scenarios);
  const steps = scenarios.flatMap((scenario) => scenario.steps);
  const ended = (how: string): number => scenarios.filter((scenario) => scenario.status === how).length;
  const found = (how: StepResult["locator"]): number => steps.filter(({ locator }) => locator === how).length;
  const errors = ended("error") + specs.filter((spec) => spec.error).length + (error ? 1 : 0);
  return {
    passed: ended("passed"),
    failed: ended("failed"),
    skipped: ended("skipped"),
    flaky: scenarios.filter(({ flaky }) => flaky).length,
    errors: Math.max(errors, status === "error" ? 1 : 0),
    primary: found("primary"),
    fallback: found("fallback"),
    healed: found("healed"),
    unresolved: steps.filter((step) => step.status === "failed" && (step.unresolved || step.heal?.proposed)).length,
    compiled: specs.filter(({ artifact }) => artifact?.written === "compiled").length,
  };
}

/** Such as "1 failed, 12 passed, 2 flaky". */
export function describeTally(tally: Tally): string {
  const outcomes = ["failed", "passed", "skipped", "flaky", "healed", "compiled"] as const;
  const parts = [
    tally.errors > 0 && count(tally.errors, "error"),
    ...outcomes.map((outcome) => tally[outcome] > 0 && `${formatAmount(tally[outcome])} ${outcome}`),
  ];
  return parts.filter(Boolean).join(", ") || "no scenario needed to run";
}

/** Nothing when no step looked for an element. */
export function describeSelectorHealth({ primary, fallback, healed, unresolved }: Tally): string | undefined {
  const total = primary + fallback + healed + unresolved;
  if (total === 0) return undefined;
  return `${Math.floor((100 * primary) / total)}% (${primary} primary, ${fallback} fallback, ${healed} healed, ${unresolved} failed)`;
}

export const VERDICTS = { passed: "Passed", failed: "Failed", error: "Error", skipped: "Skipped" } as const;
