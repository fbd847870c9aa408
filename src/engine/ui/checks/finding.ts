import type { UiNode, UiTree } from "../../../scene/tree.js";
import type { Comparison, Condition, TextMatch } from "../../../steps/checks.js";
import type { Wording } from "../../../steps/query.js";
import type { StepFailure } from "../failure.js";
import type { StepContext } from "../step-context.js";

/** What one look says about a check. */
export interface Finding {
  /** Whether the check holds, its negation included. Nothing when that cannot be told, which fails either way. */
  holds: boolean | undefined;
  /** It cannot be told because what it is about is not there. */
  missing?: boolean;
  /** It rests on something not being there, or there being no more, so it counts only on a sound and settled screen. */
  byAbsence?: boolean;
  /** Waiting cannot change it. */
  final?: boolean;
  /** The element that it was about. */
  node?: UiNode;
  /** For several checks in one: those that the verdict rests on. */
  parts?: { condition: Condition; finding: Finding }[];
  /** Why it does not hold. */
  explain(): StepFailure["problem"] | Promise<StepFailure["problem"]>;
}

/** A check's step, and the look at the screen that it is judged on. */
export interface CheckContext extends StepContext {
  tree: UiTree;
  negated: boolean;
}

export type Judge<Is extends Condition["is"]> = (
  condition: Extract<Condition, { is: Is }>,
  context: CheckContext,
) => Finding | Promise<Finding>;

const MATCHES: Record<TextMatch, string> = {
  contains: "contain",
  equals: "be",
  startsWith: "start with",
  endsWith: "end with",
  matches: "match",
};
export const COMPARISONS: Record<Comparison, { words: string; test(actual: number, wanted: number): boolean }> = {
  eq: { words: "", test: (actual, wanted) => actual === wanted },
  gt: { words: "more than ", test: (actual, wanted) => actual > wanted },
  gte: { words: "at least ", test: (actual, wanted) => actual >= wanted },
  lt: { words: "less than ", test: (actual, wanted) => actual < wanted },
  lte: { words: "at most ", test: (actual, wanted) => actual <= wanted },
};

/** "`subject` should `claim`", where `truth` is whether it does. */
export function findingOf(
  truth: boolean,
  { negated }: Pick<CheckContext, "negated">,
  words: { subject: string; claim: string; actual: () => string; nearest?: () => string[] },
): Finding {
  const expected = `${negated ? "not " : ""}${words.claim}`;
  const verb = words.claim.startsWith("be ") ? "is" : "does";
  return {
    holds: truth !== negated,
    byAbsence: negated,
    explain: () => ({
      message: `${words.subject} should ${expected}, and it ${verb}${negated ? "" : " not"}.`,
      expected: expected.replace(/^(not )?be /, "$1"),
      actual: words.actual(),
      nearest: negated ? undefined : words.nearest?.(),
    }),
  };
}

export function cannotTell(message: string, hint?: string): Finding {
  return { holds: undefined, explain: () => ({ message, hint }) };
}

export function claimOf(match: TextMatch, { text }: Wording): string {
  return `${MATCHES[match]} "${text}"`;
}
