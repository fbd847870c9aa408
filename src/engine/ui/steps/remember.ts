/** Steps that take something from the app: a value, a script's result, a picture. */

import { afterCaption } from "../../../locate/captions.js";
import { findAll, selectorsOf } from "../../../locate/find.js";
import { summarise, summariseQuery } from "../../../locate/summary.js";
import type { UiTree } from "../../../scene/tree.js";
import type { Query } from "../../../steps/query.js";
import { variablesInCode } from "../../../steps/walk.js";
import { contentOf, findReadable, listOf, numberIn, stateOf } from "../checks/reading.js";
import { fail } from "../failure.js";
import { isCatchingUp, lookWhenReady, notYet, poll, type Try } from "../poll.js";
import { explainMiss } from "../resolve.js";
import type { ScenarioState } from "../scenario-state.js";
import type { StepContext } from "../step-context.js";
import { withPageContext } from "../use-element.js";
import { browserOf } from "./navigate.js";

export async function remember({ scenario, step, action, scope }: StepContext<"remember">): Promise<void> {
  const { name, what, target } = step;
  if (what === "literal") {
    scope.remembered.set(name, scope.evaluate((action.step.kind === "remember" && action.step.value) || ""));
    return;
  }
  const read = await poll<string | string[]>(scenario, { selectors: target ? selectorsOf(target) : [] }, (sample) => {
    const { tree, activity } = sample;
    if (isCatchingUp(sample)) return notYet;
    if (activity.unreachable) return () => withPageContext(scenario, notYet(), sample);
    if (what === "url" || what === "title") return { done: tree[what] ?? "" };
    if (!target) return fail("This step does not say what to remember.");
    if (what === "count") return { done: `${findAll(target, tree).length}` };
    const outcome = what === "list" ? readList(target, tree) : readValue(scenario, what, target, tree);
    return "done" in outcome ? outcome : async () => withPageContext(scenario, await outcome(), sample);
  });
  const list = Array.isArray(read) ? read : undefined;
  scope.remembered.set(name, { text: list?.join(", ") ?? `${read}`, list, sources: [] });
}

export async function runScript(context: StepContext<"script">): Promise<void> {
  const { scenario, step } = context;
  await lookWhenReady(scenario);
  const value = await scenario.act(() => evaluate(context, step.code), { opens: true });
  if (value === false) fail("The JavaScript gave false.");
}

/** Runs code with the variables that it names, and remembers those that it sets. */
export async function evaluate({ scenario, scope }: StepContext, code: string): Promise<unknown> {
  const { read, set } = variablesInCode(code);
  const given = Object.fromEntries(
    [...read, ...set].flatMap((name) => {
      const value = scope.find(name);
      return value ? [[name, value.text]] : [];
    }),
  );
  const outcome = await browserOf(scenario).evaluate(code, given);
  if ("threw" in outcome) return fail(`The JavaScript threw: ${outcome.threw}`);
  for (const [name, text] of Object.entries(outcome.vars)) {
    if (text !== given[name]) scope.remembered.set(name, { text, sources: read });
  }
  return outcome.value;
}

export async function takeScreenshot({ scenario, step }: StepContext<"screenshot">): Promise<void> {
  await lookWhenReady(scenario);
  const content = await scenario.driver.screenshot();
  const name = step.name?.replace(/\.png$/i, "") ?? `line-${scenario.report.line}`;
  const kept = scenario.options.keep?.({ kind: "screenshot", extension: "png", content }, name);
  if (kept) scenario.report.attachments = [...(scenario.report.attachments ?? []), kept];
}

function readList(target: Query, tree: UiTree): Try<string[]> {
  const items = listOf(target, tree);
  return items.length > 0 ? { done: items } : () => ({ message: `There is no ${summariseQuery(target)} to remember.` });
}

function readValue(
  scenario: ScenarioState,
  what: "text" | "number" | "state",
  target: Query,
  tree: UiTree,
): Try<string> {
  const found = findReadable(target, tree);
  if (found.outcome !== "one") return () => explainMiss(found, target);
  const content = afterCaption(contentOf(found.node), target.name) ?? contentOf(found.node);
  const text = `${(what === "text" ? content : what === "number" ? numberIn(content) : stateOf(found.node)) ?? ""}`;
  // Nothing is in every page, so a later check against it would pass whatever happened.
  if (!text) return () => ({ message: `The ${summarise(found.node)} has no ${what} to remember.` });
  scenario.mention(target, found.node);
  return { done: text };
}
