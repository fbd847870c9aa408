/** Steps that take something from the app: a value, a script's result, a picture. */

import { afterCaption } from "../../../locate/captions.js";
import { findAll, selectorsOf } from "../../../locate/find.js";
import { summarise, summariseQuery } from "../../../locate/summary.js";
import type { UiTree } from "../../../scene/tree.js";
import type { Query } from "../../../steps/query.js";
import { contentOf, findReadable, listOf, numberIn, stateOf } from "../checks/reading.js";
import { fail } from "../failure.js";
import { isCatchingUp, lookWhenReady, notYet, poll, type Try } from "../poll.js";
import { explainMiss } from "../resolve.js";
import type { Stage } from "../stage.js";
import { variablesInCode } from "../templates.js";
import type { Turn } from "../turn.js";
import { withCircumstances } from "../use-element.js";
import { browserOf } from "./navigate.js";

export async function remember({ stage, step, action, scope }: Turn<"remember">): Promise<void> {
  const { name, what, target } = step;
  if (what === "literal") {
    scope.remembered.set(name, scope.evaluate((action.step.kind === "remember" && action.step.value) || ""));
    return;
  }
  const read = await poll<string | string[]>(stage, { selectors: target ? selectorsOf(target) : [] }, (moment) => {
    const { tree, activity } = moment;
    if (isCatchingUp(moment)) return notYet;
    if (activity.unreachable) return () => withCircumstances(stage, notYet(), moment);
    if (what === "url" || what === "title") return { done: tree[what] ?? "" };
    if (!target) return fail("This step does not say what to remember.");
    if (what === "count") return { done: `${findAll(target, tree).length}` };
    const outcome = what === "list" ? readList(target, tree) : readValue(stage, what, target, tree);
    return "done" in outcome ? outcome : async () => withCircumstances(stage, await outcome(), moment);
  });
  const list = Array.isArray(read) ? read : undefined;
  scope.remembered.set(name, { text: list?.join(", ") ?? `${read}`, list, sources: [] });
}

export async function runScript(turn: Turn<"script">): Promise<void> {
  const { stage, step } = turn;
  await lookWhenReady(stage);
  const value = await stage.act(() => evaluate(turn, step.code), { opens: true });
  if (value === false) fail("The JavaScript gave false.");
}

/** Runs code with the variables that it names, and remembers those that it sets. */
export async function evaluate({ stage, scope }: Turn, code: string): Promise<unknown> {
  const { read, set } = variablesInCode(code);
  const given = Object.fromEntries(
    [...read, ...set].flatMap((name) => {
      const value = scope.find(name);
      return value ? [[name, value.text]] : [];
    }),
  );
  const outcome = await browserOf(stage).evaluate(code, given);
  if ("threw" in outcome) return fail(`The JavaScript threw: ${outcome.threw}`);
  for (const [name, text] of Object.entries(outcome.vars)) {
    if (text !== given[name]) scope.remembered.set(name, { text, sources: read });
  }
  return outcome.value;
}

export async function takeScreenshot({ stage, step }: Turn<"screenshot">): Promise<void> {
  await lookWhenReady(stage);
  const content = await stage.driver.screenshot();
  const name = step.name?.replace(/\.png$/i, "") ?? `line-${stage.report.line}`;
  const kept = stage.options.keep?.({ kind: "screenshot", extension: "png", content }, name);
  if (kept) stage.report.attachments = [...(stage.report.attachments ?? []), kept];
}

function readList(target: Query, tree: UiTree): Try<string[]> {
  const items = listOf(target, tree);
  return items.length > 0 ? { done: items } : () => ({ message: `There is no ${summariseQuery(target)} to remember.` });
}

function readValue(stage: Stage, what: "text" | "number" | "state", target: Query, tree: UiTree): Try<string> {
  const found = findReadable(target, tree);
  if (found.outcome !== "one") return () => explainMiss(found, target);
  const content = afterCaption(contentOf(found.node), target.name) ?? contentOf(found.node);
  const text = `${(what === "text" ? content : what === "number" ? numberIn(content) : stateOf(found.node)) ?? ""}`;
  // Nothing is in every page, so a later check against it would pass whatever happened.
  if (!text) return () => ({ message: `The ${summarise(found.node)} has no ${what} to remember.` });
  stage.mention(target, found.node);
  return { done: text };
}
