/** Waits until a step's element is there and ready, and acts on it. */

import { selectorsOf } from "../../locate/find.js";
import { exactFit } from "../../locate/name-fit.js";
import { summarise } from "../../locate/summary.js";
import { modalOver } from "../../scene/modal.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Selector } from "../../steps/query.js";
import { HaikuError } from "../../support/errors.js";
import type { ActionOutcome, ElementAction } from "./driver.js";
import { AWAITED, awaitedBefore } from "./effect.js";
import { fail, StepFailure } from "./failure.js";
import { Overlays } from "./overlays.js";
import { isAwaiting, isCatchingUp, notYet, type PollSample, poll, type Try } from "./poll.js";
import { type ElementRequest, type Resolution, resolve } from "./resolve.js";
import { hoverOverPlace } from "./row-hover.js";
import type { ScenarioState } from "./scenario-state.js";

export interface UsedElement {
  node: UiNode;
  /** The screen just before. */
  tree: UiTree;
}

/** What to do with the element once it has been found. Nothing, if it is already as it should be. */
export type Plan = (node: UiNode, tree: UiTree) => ElementAction | undefined | Promise<ElementAction | undefined>;

const OBSTACLES: Record<Exclude<ActionOutcome["outcome"], "done" | "refused" | "lacking">, string> = {
  stale: "keeps being replaced",
  moving: "does not stop moving",
  disabled: "is disabled",
  readonly: "is read-only",
  unreachable: "cannot be brought into view",
  covered: "is covered",
};

const OPENERS: readonly ElementAction["kind"][] = ["click", "dblclick", "rightclick", "longpress", "press", "choose"];

/** `more` are further selectors that the plan needs answered in the same look. */
export async function useElement(
  scenario: ScenarioState,
  request: ElementRequest,
  plan: Plan,
  more: Selector[] = [],
): Promise<UsedElement> {
  const overlays = new Overlays(scenario);
  const selectors = [...selectorsOf(request.query), ...more];
  const hovered = new Set<string>();
  let waitedOut = false;

  const attempt = async (sample: PollSample): Promise<Try<UsedElement | undefined>> => {
    const { tree } = sample;
    const found = resolve(scenario, request, tree, waitedOut || sample.last);
    if (!found.node) {
      // A menu that is about to open under the pointer would close if the pointer moved.
      const mayHover = !found.blockedBy && !isAwaiting(sample, AWAITED.keyboard);
      if (mayHover && (await hoverOverPlace(scenario, request.query, tree, hovered))) return notYet;
      await overlays.clear(found.blockedBy, sample);
      return () => explainAbsence(scenario, found, sample, overlays.hint);
    }
    // A fallback or a heal comes only as time runs out, and then gets a time of its own to be ready in.
    if (sample.last && !waitedOut && !resolve(scenario, request, tree, false).node) return { done: undefined };
    const { node } = found;
    if (isAwaiting(sample, awaitedBefore(node, request.intent, scenario, sample))) return notYet;
    if (mayBeOvertaken(scenario, request, node, sample)) return notYet;
    const action = await plan(node, tree);
    const outcome: ActionOutcome = action ? await perform(scenario, node, action) : { outcome: "done" };
    if (outcome.outcome === "done") {
      found.commit();
      overlays.report();
      if (outcome.note) scenario.note(outcome.note);
      return { done: { node, tree } };
    }
    if (outcome.outcome === "refused") fail(`The ${summarise(node)} ${outcome.reason}`);
    if (outcome.outcome === "lacking") {
      const { wanted, offered } = outcome;
      const message = `The ${summarise(node)} has no one option "${wanted}" that can be chosen.`;
      return () => ({ message, expected: wanted, actual: offered.slice(0, 20).join(", ") });
    }
    const cover = outcome.outcome === "covered" ? outcome : undefined;
    const layer = cover?.overlay === undefined ? undefined : indexOf(tree).byRef(cover.overlay);
    if (cover) await overlays.clear(modalOver(node, indexOf(tree)) ?? layer, sample);
    const obstacle = `${OBSTACLES[outcome.outcome]}${cover?.by ? ` by ${cover.by}` : ""}`;
    const hint =
      outcome.outcome === "readonly" ? "If it opens a picker, click it and then click the value." : undefined;
    return () => ({ message: `The ${summarise(node)} is there, but it ${obstacle}.`, hint: overlays.hint ?? hint });
  };

  for (; ; waitedOut = true) {
    const used = await poll(scenario, { selectors }, attempt);
    if (!used) continue;
    scenario.acted.set(JSON.stringify(request.query), used.node.ref);
    return used;
  }
}

export async function perform(scenario: ScenarioState, node: UiNode, action: ElementAction): Promise<ActionOutcome> {
  const opens = OPENERS.includes(action.kind);
  const outcome = await scenario.act(
    () => scenario.driver.perform((action.kind === "click" && action.part) || node, action),
    { opens },
  );
  if (action.kind === "fill") {
    scenario.typed = node;
    scenario.typedTexts.add(action.value.trim().toLowerCase());
  }
  return outcome;
}

/** Whether another element may be about to fit the step better, as the page is redrawn. */
function mayBeOvertaken(
  { before }: ScenarioState,
  { query, intent, home }: ElementRequest,
  node: UiNode,
  sample: PollSample,
): boolean {
  if (!isCatchingUp(sample)) return false;
  if (sample.activity.level === "loading" || query.ordinal !== undefined) return true;
  // "Help" will do for "Support" only if no "Support" is about to fade in.
  const request = { query, intent, index: indexOf(sample.tree), lenient: false };
  if (!query.name || home?.action.groundings || exactFit(query.name, request)(node) !== undefined) return false;
  return before?.root.ref !== sample.tree.root.ref || indexOf(before).byRef(node.ref)?.visible === true;
}

async function explainAbsence(
  scenario: ScenarioState,
  found: Extract<Resolution, { explain: unknown }>,
  sample: PollSample,
  hint: string | undefined,
): Promise<StepFailure["problem"]> {
  scenario.report.unresolved = true;
  const problem = await found.explain();
  return withPageContext(scenario, { ...problem, hint: hint ?? problem.hint }, sample);
}

/** Adds what else may account for a failure. If the app cannot be reached, it is an error instead. */
export async function withPageContext(
  scenario: ScenarioState,
  problem: StepFailure["problem"],
  { activity, tree, elapsedMs }: PollSample,
): Promise<StepFailure["problem"]> {
  if (activity.unreachable) {
    throw new HaikuError("app", `The app cannot be reached: ${activity.doubt}.`, {
      hint: "Check that it is running, and that it has not crashed.",
      cause: new StepFailure(problem),
    });
  }
  const tabs = (await scenario.driver.browsing?.tabs()) ?? [];
  const unseen = tabs.some(({ lastUsed }) => lastUsed === 0);
  const log = [
    `Waited ${(elapsedMs / 1000).toFixed(1)} s${tree.url ? ` at ${tree.url}` : ""}.`,
    ...[activity.doubt, activity.level !== "stirring" && activity.reason].flatMap((x) =>
      x ? [`Meanwhile ${x}.`] : [],
    ),
    ...(problem.log ?? []),
  ];
  const tabHint = unseen ? 'Another tab is open. To go on there, write "Switch to the new tab."' : undefined;
  return { ...problem, hint: problem.hint ?? tabHint, log };
}
