import type { Intent } from "../../locate/intent.js";
import type { Query } from "../../steps/query.js";
import type { PlainStep, StepOf } from "../../steps/steps.js";
import type { Action, Slot } from "./program.js";
import { pronounsIn } from "./pronouns.js";
import type { ElementRequest } from "./resolve.js";
import type { ScenarioState } from "./scenario-state.js";
import type { Scope } from "./scope.js";

/** One step being run. */
export interface StepContext<Kind extends PlainStep["kind"] = PlainStep["kind"]> {
  scenario: ScenarioState;
  /** With its templates filled and its pronouns resolved. */
  step: StepOf<Kind>;
  /** As written. */
  action: Action;
  scope: Scope;
  /** The list that the check is about has been scrolled from end to end in search of what it names. */
  hasScrolledThrough?: boolean;
  /** A path that the step names, made absolute. */
  resolvePath(written: string): string;
}

/** The element in one of the step's slots. */
export function requestElement(
  { action, scope }: StepContext,
  query: Query,
  intent: Intent,
  slot: Slot = "target",
): ElementRequest {
  const { step } = action;
  const slots: Partial<Record<Slot, Query | string>> & Pick<PlainStep, "kind"> = step;
  const named = slot === "option" && step.kind === "select" && step.value !== undefined;
  const written = named ? { name: { text: step.value ?? "", quoted: true } } : slots[slot];
  if (typeof written !== "object" || pronounsIn(written).length > 0) return { query, intent };
  return { query, intent, home: { action, slot, written, values: () => scope.knownValues() } };
}
