/** Plans a spec with the grammar, the readings that were kept, and the model for what is left. */

import type { Spec } from "../../../spec/spec.js";
import { HaikuError } from "../../../support/errors.js";
import type { Rewriting } from "../../assist.js";
import { isPlaceholder } from "../../assist.js";
import type { RunContext } from "../../run/target.js";
import { type FlowName, isOpen, linesOf } from "../program.js";
import { readSim } from "../sim/read.js";
import { type Plan, planSpec } from "./plan.js";

export interface PlanOptions {
  /** The spec's last artifact. */
  previous?: string;
  /** The app is about to be run, so a sentence can wait until the model sees the page. */
  live: boolean;
}

export async function planWithModel(spec: Spec, context: RunContext, { previous, live }: PlanOptions): Promise<Plan> {
  const rewritings = new Map<string, Rewriting | undefined>();
  const plan = (): Plan =>
    planSpec(spec, context, {
      recall: recallReadings(context.options.fresh ? undefined : previous),
      rewrite(text) {
        if (!isPlaceholder(text) && !rewritings.has(text)) rewritings.set(text, undefined);
        return rewritings.get(text);
      },
      live,
    });
  const first = plan();
  const assist = rewritings.size > 0 ? context.assist() : undefined;
  if (!assist) return first;
  for (const text of [...rewritings.keys()]) rewritings.set(text, await assist.rewriteUiSentence(text));
  return plan();
}

/** The grammar reads a goal, but only a model can turn it into steps. */
export function requireModelForGoals(plan: Plan, spec: Spec, context: RunContext): Plan {
  for (const flow of plan.program.flows) {
    const goal = linesOf(flow.body).find(isOpen);
    if (!goal || context.assist()) continue;
    throw new HaikuError("model", "A goal needs a model to work out its steps.", {
      position: { file: flow.file ?? spec.file, line: goal.line, source: goal.text },
      hint: 'Run "haiku model pull" or pass --model. Or write out the steps, one action a sentence.',
    });
  }
  return plan;
}

/** To be called once for each sentence, in file order. */
export type Recall = (flow: FlowName, text: string) => string | undefined;

/** Looks a sentence up by scenario and text. One that has moved is found by text alone, if that had only one reading. */
function recallReadings(previous: string | undefined): Recall {
  const byPlace = new Map<string, (string | undefined)[]>();
  const byText = new Map<string, string | undefined>();
  for (const flow of flowsOf(previous)) {
    for (const { text, reading } of linesOf(flow.body)) {
      byPlace.set(keyOf(flow, text), [...(byPlace.get(keyOf(flow, text)) ?? []), reading]);
      byText.set(text, !byText.has(text) || byText.get(text) === reading ? reading : undefined);
    }
  }
  return (flow, text) => {
    if (byText.size === 0) return undefined;
    const here = byPlace.get(keyOf(flow, text));
    return here?.length ? here.shift() : byText.get(text);
  };
}

function keyOf({ file, scenario }: FlowName, text: string): string {
  return JSON.stringify([file, scenario, text]);
}

function flowsOf(previous: string | undefined): ReturnType<typeof readSim>["flows"] {
  try {
    return previous && /^ +model "/m.test(previous) ? readSim(previous, "").flows : [];
  } catch (error) {
    // A damaged artifact is about to be replaced.
    if (error instanceof HaikuError) return [];
    throw error;
  }
}
