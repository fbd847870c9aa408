/** Conditions attached to a step: `… if it is visible`, `… once it is enabled`. */

import { meanings, words } from "../../../english/lexicon.js";
import type { Span } from "../../../english/tokens.js";
import type { Check } from "../../../steps/checks.js";
import type { Query } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { uninflect } from "../actions/verbs.js";
import { allOf, deny, toCheck } from "../checks/combine.js";
import { readStatement } from "../checks/statement.js";
import { readEach } from "../syntax/span.js";
import { readClause, type Surroundings } from "./clause.js";

const IF = meanings<"if" | "unless">({ if: ",? only? if", unless: ",? unless" });
const ONCE = words("once/after/when | as soon as");
const WHEN_ASKED = words("when/once prompted/asked | when/once prompted/asked to confirm");
const IS_THERE = words(
  "it? is? present/visible/shown/displayed/available/there | it appears/exists | it shows up | any | needed/necessary",
);
export const AND = words(",? and");

export function readConditions(span: Span): Check | undefined {
  const single = readStatement(span, false)?.check;
  const checks = single ? [single] : readEach(AND.split(span), (part) => readStatement(part, false)?.check);
  return checks && allOf(checks);
}

export function readPrecondition(span: Span): Step[] | undefined {
  const deed = span[0]?.word.endsWith("ing") ? uninflect(span) : undefined;
  const steps = readClause(deed ?? span, { mood: "plain", isOpenEnded: true })?.steps;
  return steps?.map((step) => (step.kind === "expect" ? { ...step, kind: "wait" } : step));
}

/** `Click "Accept" if it is visible`, `Click "Next" once it is enabled`. */
export function readQualified(span: Span, surroundings: Surroundings): Step[] | undefined {
  // An action waits for its element anyway.
  const prompted = WHEN_ASKED.before(span);
  const answer = prompted && readClause(prompted, surroundings)?.steps;
  if (answer?.every((step) => step.kind !== "expect")) return answer;
  const aside = span.at(-1)?.inner;
  const opened = aside && IF.at(aside) ? [...span.slice(0, -1), ...aside] : span;
  const conditional = IF.find(opened, (left, right, word) => {
    const steps = left.length > 1 ? readClause(left, surroundings)?.steps : undefined;
    const stated = steps && readAbout(right, steps);
    const check = stated && word === "unless" ? deny(stated) : stated;
    return steps && check && [{ kind: "if", ...check, steps } satisfies Step];
  });
  return (
    conditional ??
    ONCE.find(span, (left, right) => {
      const steps = left.length > 1 ? readClause(left, surroundings)?.steps : undefined;
      const check = steps && readAbout(right, steps);
      const first = check ? [{ kind: "wait", ...check } satisfies Step] : steps && readPrecondition(right);
      // An expected result that mentions its cause does not ask for the deed to be done again.
      const repeatsCause = steps?.[0]?.kind === "expect" && first?.some((step) => step.kind !== "wait");
      return steps && first && !repeatsCause ? [...first, ...steps] : undefined;
    })
  );
}

/** A condition that follows its command is tested before it, so its `it` is the command's target. */
function readAbout(span: Span, [step]: Step[]): Check | undefined {
  const target = step && "target" in step ? step.target : undefined;
  if (IS_THERE.whole(span)) return target && toCheck({ is: "visible", target });
  const check = readConditions(span);
  const subject: Query | undefined = check && "target" in check.condition ? check.condition.target : undefined;
  if (!check || subject?.pronoun !== "it") return check;
  return target && { ...check, condition: { ...check.condition, target } as Check["condition"] };
}
