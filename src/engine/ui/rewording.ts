/** Sentences to paste in place of one that fits several elements. */
import { phrase } from "../../grammar/ui/phrase.js";
import type { Query } from "../../steps/query.js";
import type { PlainStep, Step } from "../../steps/steps.js";
import { mapTemplates } from "../../steps/walk.js";
import { escapeTemplate } from "../../support/template.js";
import type { Slot } from "./program.js";

/** `step` is as written, so a variable in it stays a variable. Without one, only the element is worded. */
export function suggestWordings(wordings: readonly Query[], step?: PlainStep, slot: Slot = "target"): string {
  const targets = wordings.map((target) => mapTemplates(target, escapeTemplate));
  if (targets.length === 0) return 'Say which: "the first …".';
  const steps = targets.flatMap((target) => (step && retarget(step, slot, target)) ?? []);
  if (steps.length > 0) return `Say which, with one of these: ${steps.map((one) => `\`${phrase(one)}\``).join(" or ")}`;
  const names = targets.map((target) => phrase({ kind: "click", target }).replace(/^Click |\.$/g, ""));
  return `Say which: ${names.join("; or ")}.`;
}

function retarget(step: PlainStep, slot: Slot, target: Query): Step | undefined {
  if (step.kind === "if" || step.kind === "foreach") return undefined;
  if (slot === "option") return { kind: "click", target };
  if (step.kind !== "expect" && step.kind !== "wait") return { ...step, [slot]: target };
  const { condition } = step;
  return condition && "target" in condition ? { ...step, condition: { ...condition, target } } : undefined;
}
