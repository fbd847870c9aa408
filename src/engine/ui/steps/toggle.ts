/** Checkboxes, radios and switches. */
import { find, selectorsOf } from "../../../locate/find.js";
import { summarise } from "../../../locate/summary.js";
import type { UiNode } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { fail } from "../failure.js";
import { poll } from "../poll.js";
import type { Sought } from "../resolve.js";
import type { ScenarioState } from "../scenario-state.js";
import { type StepContext, seek } from "../step-context.js";
import { perform, type Used, useElement } from "../use-element.js";

export async function toggle(context: StepContext<"check" | "uncheck">): Promise<void> {
  const { scenario, step } = context;
  const wanted = step.kind === "check";
  const sought = seek(context, step.target, "check");
  const used = await useElement(scenario, sought, (node) => {
    if (stateOf(node) === wanted) return undefined;
    if (!wanted && node.role === "radio")
      fail(`The ${summarise(node)} cannot be unchecked.`, "Choose another instead.");
    if (!wanted && stateOf(node) === undefined)
      fail(`The ${summarise(node)} does not say if it is checked.`, "Click it.");
    return { kind: "click" };
  });
  await confirmState(scenario, sought, used, wanted);
  scenario.mention(step.target, used.node);
}

/** Waits for a click to take. An element that went away with it, as a finished task may, has taken it. */
export async function confirmState(
  scenario: ScenarioState,
  sought: Sought,
  used: Used,
  wanted: boolean,
): Promise<void> {
  const { node } = used;
  let from = stateOf(node);
  if (from === wanted) return;
  if (from === undefined) return scenario.note(`The ${summarise(node)} was clicked; it does not say if it is checked.`);
  const byWords = find(sought.query, used.tree, sought.intent);
  const options = { selectors: selectorsOf(sought.query), onDialog: () => ({ done: true }) };
  await poll(scenario, options, async ({ tree }) => {
    const same = indexOf(tree).byRef(node.ref);
    // A list may hand the same element on to its next row, and a handle on a device is only a place in the tree.
    const again = byWords.outcome === "one" && byWords.node === node && find(sought.query, tree, sought.intent);
    const now = again ? again.outcome === "one" && again.node : same;
    if (!now || (sought.query.ordinal && now !== same) || stateOf(now) === wanted) return { done: true };
    // A box that was partly checked goes through the other state first.
    if (from === "mixed" && stateOf(now) === !wanted) {
      if ((await perform(scenario, now, { kind: "click" })).outcome === "done") from = !wanted;
    }
    const [expected, actual] = wanted ? ["checked", "not checked"] : ["not checked", "checked"];
    return () => ({ message: `The ${summarise(node)} was clicked, and is still ${actual}.`, expected, actual });
  });
}

function stateOf(node: UiNode): boolean | "mixed" | undefined {
  return node.checked ?? (node.role === "option" ? node.selected : undefined);
}
