/** Checkboxes, radios and switches. */
import { find, selectorsOf } from "../../../locate/find.js";
import { summarise } from "../../../locate/summary.js";
import type { UiNode } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { fail } from "../failure.js";
import { poll } from "../poll.js";
import type { ElementRequest } from "../resolve.js";
import type { ScenarioState } from "../scenario-state.js";
import { requestElement, type StepContext } from "../step-context.js";
import { perform, type UsedElement, useElement } from "../use-element.js";

export async function toggle(context: StepContext<"check" | "uncheck">): Promise<void> {
  const { scenario, step } = context;
  const wanted = step.kind === "check";
  const request = requestElement(context, step.target, "check");
  const used = await useElement(scenario, request, (node) => {
    if (stateOf(node) === wanted) return undefined;
    if (!wanted && node.role === "radio")
      fail(`The ${summarise(node)} cannot be unchecked.`, "Choose another instead.");
    if (!wanted && stateOf(node) === undefined)
      fail(`The ${summarise(node)} does not say if it is checked.`, "Click it.");
    return { kind: "click" };
  });
  await confirmState(scenario, request, used, wanted);
  scenario.mention(step.target, used.node);
}

/** Waits for a click to take. An element that went away with it, as a finished task may, has taken it. */
export async function confirmState(
  scenario: ScenarioState,
  request: ElementRequest,
  used: UsedElement,
  wanted: boolean,
): Promise<void> {
  const { node } = used;
  let from = stateOf(node);
  if (from === wanted) return;
  if (from === undefined) return scenario.note(`The ${summarise(node)} was clicked; it does not say if it is checked.`);
  const byWords = find(request.query, used.tree, request.intent);
  const options = { selectors: selectorsOf(request.query), onDialog: () => ({ done: true }) };
  await poll(scenario, options, async ({ tree }) => {
    const same = indexOf(tree).byRef(node.ref);
    // A list may hand the same element on to its next row, and a handle on a device is only a place in the tree.
    const again = byWords.outcome === "one" && byWords.node === node && find(request.query, tree, request.intent);
    const now = again ? again.outcome === "one" && again.node : same;
    if (!now || (request.query.ordinal && now !== same) || stateOf(now) === wanted) return { done: true };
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
