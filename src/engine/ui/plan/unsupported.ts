/** Steps that are understood and still cannot be run. */

import { matchesText } from "../../../locate/text.js";
import type { TargetName } from "../../../spec/spec.js";
import type { Condition } from "../../../steps/checks.js";
import { definitionOf } from "../../../steps/checks.js";
import type { PlainStep } from "../../../steps/steps.js";
import { STEPS, type StepDefinition } from "../../../steps/steps.js";
import { codeOf, conditionsIn } from "../../../steps/walk.js";
import { findSyntaxFault } from "../../../support/syntax.js";
import { referencesIn } from "../../../support/template.js";

export function findUnsupported(step: PlainStep, target: TargetName): { message: string; hint: string } | undefined {
  const conditions = conditionsIn(step);
  for (const condition of conditions) {
    if (condition.is === "unverifiable") {
      return {
        message: `Haiku cannot judge this: ${condition.claim}.`,
        hint: 'Check something that the page says or holds, as in: Verify "Saved" is visible.',
      };
    }
    // A pattern that does not compile throws here, with its mend.
    if ("match" in condition && condition.text && referencesIn(condition.text.text).length === 0) {
      matchesText("", condition.text, condition.match);
    }
  }
  const definition: StepDefinition = STEPS[step.kind];
  const webOnly = definition.webOnly ?? conditions.map(nameIfWebOnly).find(Boolean);
  if (webOnly && target !== "web") {
    return { message: `${webOnly} is only for web specs.`, hint: "Use what is shown on the screen instead." };
  }
  const fault = codeOf(step)
    .map((code) => findSyntaxFault(code, "vars"))
    .find(Boolean);
  return fault ? { message: `The JavaScript is not valid: ${fault}.`, hint: "Mend the code." } : undefined;
}

function nameIfWebOnly(condition: Condition): string | undefined {
  // A device has no console and shows no requests, so such a check could never fail there.
  if (condition.is === "healthy" && !condition.concerns.includes("alerts")) return "A check of errors or requests";
  return definitionOf(condition)?.webOnly;
}
