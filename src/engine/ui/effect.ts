/** Which parts of the last action's effect each kind of step waits for. */
import { plainSpan } from "../../english/lexicon.js";
import { INTERRUPTS } from "../../english/progress.js";
import type { Intent } from "../../locate/intent.js";
import { visibleText } from "../../locate/text.js";
import type { UiNode } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { EffectPart } from "./driver.js";
import type { ScenarioState, View } from "./scenario-state.js";

export const AWAITED = {
  nothing: [],
  answers: ["request", "reply"],
  usual: ["request", "reply", "timer"],
  /** A popup may take the keyboard only once it has slid in. */
  keyboard: ["request", "reply", "timer", "animation"],
  /** Leaving would lose an edit that the page has yet to save. */
  leaving: ["request", "reply", "timer", "debounce"],
} as const satisfies Record<string, readonly EffectPart[]>;

export function isPending({ activity }: View, parts: readonly EffectPart[]): boolean {
  return activity.effect?.some((part) => parts.includes(part)) ?? false;
}

/** What must be over before this element is acted on. */
export function awaitedBefore(
  node: UiNode,
  intent: Intent,
  scenario: ScenarioState,
  view: View,
): readonly EffectPart[] {
  const { before, typed } = scenario;
  if (before?.root.ref !== view.tree.root.ref) return AWAITED.usual;
  const was = indexOf(before).byRef(node.ref);
  const isNew = !(was?.visible || was?.reachable);
  const label = plainSpan(node.name || visibleText(node));
  const isOffered = isNew || was?.disabled || was?.name !== node.name;
  if (isOffered && intent === "click" && INTERRUPTS.at(label)) return AWAITED.nothing;
  // A timer may be about to take away what the action brought up, as it does a toast with its button.
  if (isNew) return AWAITED.answers;
  // One field's debounce need not run out before the next field is typed into.
  if (intent === "fill" && typed && typed.ref !== node.ref) return AWAITED.answers;
  return node.href ? AWAITED.leaving : AWAITED.usual;
}
