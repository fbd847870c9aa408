/** Steps that are understood and still cannot be run. */

import { matchesText } from "../../../locate/text.js";
import type { TargetName } from "../../../spec/spec.js";
import type { Condition } from "../../../steps/steps.js";
import { messageOf } from "../../../support/errors.js";
import { referencesIn } from "../../../support/template.js";
import type { PlainStep } from "../program.js";
import { codeOf, partsOf } from "../templates.js";

const WEB_ONLY_STEPS: Partial<Record<PlainStep["kind"], string>> = {
  script: "JavaScript",
  tab: "A browser tab",
  upload: "Uploading a file",
  hover: "Hovering",
  rightclick: "A right click",
  forward: "Going forward",
};
const WEB_ONLY_CONDITIONS: Partial<Record<Condition["is"], string>> = {
  script: "JavaScript",
  tab: "A browser tab",
  download: "A download",
  url: "The page's address",
  parameter: "The page's address",
  attribute: "An HTML attribute",
};

const AsyncFunction = (async (): Promise<void> => {}).constructor;

export function findUnsupported(step: PlainStep, target: TargetName): { message: string; hint: string } | undefined {
  const conditions = partsOf(step).filter((part): part is Condition => "is" in part && !("args" in step));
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
  const webOnly = WEB_ONLY_STEPS[step.kind] ?? conditions.map(nameIfWebOnly).find(Boolean);
  if (webOnly && target !== "web") {
    return { message: `${webOnly} is only for web specs.`, hint: "Use what is shown on the screen instead." };
  }
  const fault = codeOf(step).map(findSyntaxFault).find(Boolean);
  return fault ? { message: `The JavaScript is not valid: ${fault}.`, hint: "Mend the code." } : undefined;
}

function nameIfWebOnly(condition: Condition): string | undefined {
  // A device has no console and shows no requests, so such a check could never fail there.
  if (condition.is === "healthy" && !condition.concerns.includes("alerts")) return "A check of errors or requests";
  return WEB_ONLY_CONDITIONS[condition.is];
}

/** The code is only parsed here. It runs in the page. */
function findSyntaxFault(code: string): string | undefined {
  try {
    AsyncFunction("vars", code);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
