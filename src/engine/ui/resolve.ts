/** Which element a step means: by its sentence while compiling, and by its stored locators after that. */

import type { Found } from "../../locate/find.js";
import { ground, mergeHealed } from "../../locate/ground.js";
import { type Grounding, renderGrounding } from "../../locate/grounding.js";
import { heal } from "../../locate/heal.js";
import type { Intent } from "../../locate/intent.js";
import { preferOpenedMenu } from "../../locate/opened-menu.js";
import { replay } from "../../locate/replay.js";
import { summarise, summariseQuery } from "../../locate/summary.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import type { Query } from "../../steps/query.js";
import type { PlainStep } from "../../steps/steps.js";
import type { StepResult } from "../run/result.js";
import type { StepFailure } from "./failure.js";
import type { Action, Slot } from "./program.js";
import { findMeant } from "./pronouns.js";
import type { ScenarioState } from "./scenario-state.js";

type Problem = StepFailure["problem"];

export interface ElementRequest {
  query: Query;
  intent: Intent;
  /** Where its groundings are kept. A pronoun has none: it is always found live. */
  home?: { action: Action; slot: Slot; written: Query; values: () => string[] };
  /** In place of the usual search by the sentence. */
  search?(tree: UiTree): Found;
}

export type Resolution =
  /** `commit` reports how it was found and learns from it. It is called once the element has been used. */
  { node: UiNode; commit(): void } | { node?: undefined; explain(): Promise<Problem>; blockedBy?: UiNode };

const RANKS: readonly StepResult["locator"][] = [undefined, "primary", "fallback", "healed"];
/** What took each lost element's place. A sign-in that every scenario runs waits for its old button only once. */
const mends = new WeakMap<Grounding, string>();

/** Fallbacks and heals are for when the wait for the element is `over`. */
export function resolve(scenario: ScenarioState, request: ElementRequest, tree: UiTree, over: boolean): Resolution {
  const { query, intent, home } = request;
  const stored = (home && (scenario.learned.get(home.action) ?? home.action.groundings)?.[home.slot]) ?? [];
  if (stored.length === 0 || scenario.options.mode === "compile") return resolveLive(scenario, request, tree, stored);

  const replays = stored.map((grounding) => ({ grounding, ...replay(grounding, query, tree, intent) }));
  const primary = agreed(replays.flatMap((one) => (one.outcome === "primary" ? [one] : [])));
  if (primary) return { node: primary.node, commit: () => reportLocator(scenario, "primary") };
  const explain = async (): Promise<Problem> => {
    const found = search(request, tree);
    if (found.outcome !== "one") return explainMiss(found, query, home?.action.step, home?.slot);
    const message = `The ${summariseQuery(query)} is no longer the element that this step was compiled on.`;
    const hint = 'If it is still the one meant, run "haiku compile --fresh" on this spec.';
    return { message, expected: stored.map(renderGrounding).join("\n"), actual: summarise(found.node), hint };
  };
  const [blockedBy] = replays.flatMap((one) => (one.outcome === "none" && one.blockedBy) || []);
  const isKnownGone = scenario.view?.activity.level === "idle" && stored.some((grounding) => mends.has(grounding));
  if (!(over || isKnownGone) || blockedBy) return { explain, blockedBy };

  const fallback = agreed(replays.flatMap((one) => (one.outcome === "fallback" ? [one] : [])));
  const heals = fallback ? [] : stored.map((grounding) => ({ grounding, ...heal(grounding, query, tree, intent) }));
  const mend = fallback ?? agreed(heals.flatMap((one) => (one.outcome === "healed" ? [one] : [])));
  if (!mend) {
    const log = heals.flatMap((one) => (one.outcome === "refused" ? [one.message] : []));
    return { explain: async () => ({ ...(await explain()), log }) };
  }
  const fresh = groundNode(mend.node, request, tree);
  const change = { from: renderGrounding(mend.grounding), to: fallback?.locator ?? renderGrounding(fresh) };
  if (!over && mends.get(mend.grounding) !== change.to) return { explain };
  if (!fallback && scenario.options.mode === "strict") {
    return {
      async explain() {
        scenario.report.heal = { ...change, proposed: true };
        return {
          message: `No stored locator finds the ${summariseQuery(query)}. It now seems to be ${summarise(mend.node)}.`,
          hint: 'If that is right, run "haiku recite --heal" on this spec and commit the artifact.',
        };
      },
    };
  }
  return {
    node: mend.node,
    commit() {
      reportLocator(scenario, fallback ? "fallback" : "healed", change);
      mends.set(mend.grounding, change.to);
      const mended = stored.map((one) => (one === mend.grounding ? mergeHealed(one, fresh) : one));
      if (scenario.options.mode === "heal") learn(scenario, request, mended);
    },
  };
}

export async function explainMiss(
  found: Exclude<Found, { outcome: "one" }>,
  query: Query,
  step?: PlainStep,
  slot?: Slot,
): Promise<Problem> {
  const expected = `one ${summariseQuery(query)}`;
  if (found.outcome === "none") {
    return { message: found.message, expected, actual: "none", nearest: found.nearest.map(summarise) };
  }
  const { suggestWordings } = await import("./rewording.js");
  const hint = suggestWordings(found.wordings, step, slot);
  return { message: found.message, expected, actual: `${found.nodes.length} of them`, hint };
}

function resolveLive(
  scenario: ScenarioState,
  request: ElementRequest,
  tree: UiTree,
  stored: readonly Grounding[],
): Resolution {
  const { query, intent } = request;
  const found = preferOpenedMenu(search(request, tree), tree, scenario.before);
  if (found.outcome !== "one") {
    return {
      explain: () => explainMiss(found, query, request.home?.action.step, request.home?.slot),
      blockedBy: found.outcome === "none" ? found.blockedBy : undefined,
    };
  }
  const { node } = found;
  const covers = (grounding: Grounding): boolean => {
    const again = replay(grounding, query, tree, intent);
    return again.outcome === "primary" && again.node === node;
  };
  return {
    node,
    commit() {
      reportLocator(scenario, "primary");
      const learns = scenario.options.mode === "compile" || scenario.options.mode === "heal";
      if (learns && request.home && !stored.some(covers)) {
        learn(scenario, request, [...stored, groundNode(node, request, tree)]);
      }
    },
  };
}

function search(request: ElementRequest, tree: UiTree): Found {
  return request.search?.(tree) ?? findMeant(request.query, tree, request.intent);
}

function groundNode(node: UiNode, { query, intent, home }: ElementRequest, tree: UiTree): Grounding {
  return ground(node, query, tree, { intent, written: home?.written, values: home?.values() });
}

/** The first, unless they point at different elements. */
function agreed<T extends { node: UiNode }>(hits: readonly T[]): T | undefined {
  return hits.every(({ node }) => node === hits[0]?.node) ? hits[0] : undefined;
}

function learn({ learned }: ScenarioState, { home }: ElementRequest, groundings: Grounding[]): void {
  if (!home) return;
  learned.set(home.action, { ...(learned.get(home.action) ?? home.action.groundings), [home.slot]: groundings });
}

/** A sentence with several targets reports the one that strayed furthest. */
function reportLocator({ report }: ScenarioState, locator: StepResult["locator"], change?: StepResult["heal"]): void {
  if (RANKS.indexOf(locator) > RANKS.indexOf(report.locator)) Object.assign(report, { locator, heal: change });
}
