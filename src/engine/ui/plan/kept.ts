/** What a model made of a spec's sentences when it was last compiled. */
import { HaikuError } from "../../../support/errors.js";
import { type FlowName, linesOf } from "../program.js";
import { readSim } from "../sim/read.js";

/** To be called once for each sentence, in file order. */
export type Recall = (flow: FlowName, text: string) => string | undefined;

/** Looks a sentence up by scenario and text. One that has moved is found by text alone, if that had only one reading. */
export function recallReadings(previous: string | undefined): Recall {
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
