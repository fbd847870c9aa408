/** One step, compiled on one page and replayed on another, judged against a selector that the resolver never sees. */
import type { Page } from "playwright-core";
import { find, selectorsOf } from "../../src/locate/find.js";
import { ground } from "../../src/locate/ground.js";
import { type Grounding, groundingSchema } from "../../src/locate/grounding.js";
import { heal } from "../../src/locate/heal.js";
import type { Intent } from "../../src/locate/intent.js";
import { replay } from "../../src/locate/replay.js";
import { summarise, summariseQuery } from "../../src/locate/summary.js";
import { selectorKey, type UiNode, type UiTree } from "../../src/scene/tree.js";
import type { Query } from "../../src/steps/query.js";
import { snapshot } from "../../src/targets/web/snapshot/snapshot.js";

export interface Step {
  query: Query;
  intent: Intent;
  /** CSS for the right element. */
  truth: string;
}

export type Verdict = "right" | "refused" | "wrong";

export interface Trial {
  group: string;
  title: string;
  /** The target is still on the page, so it should be found. Otherwise the step should be refused. */
  survives: boolean;
  haiku: Verdict;
  how: string;
  baseline: Verdict;
}

export async function compileStep(page: Page, step: Step): Promise<Grounding> {
  const { tree, isRight } = await look(page, step);
  const found = find(step.query, tree, step.intent);
  if (found.outcome !== "one" || !isRight(found.node)) {
    throw new Error(
      `${summariseQuery(step.query)} does not compile on ${page.url()}: ${found.outcome === "one" ? summarise(found.node) : found.message}`,
    );
  }
  return groundingSchema.parse(
    JSON.parse(JSON.stringify(ground(found.node, step.query, tree, { intent: step.intent }))),
  );
}

export async function replayStep(
  page: Page,
  step: Step,
  grounding: Grounding,
  group: string,
  change: string,
): Promise<Trial> {
  const { tree, isRight, survives } = await look(page, step);
  const replayed = replay(grounding, step.query, tree, step.intent);
  const result = replayed.outcome === "none" ? heal(grounding, step.query, tree, step.intent) : replayed;
  const haiku = "node" in result ? (isRight(result.node) ? "right" : "wrong") : "refused";
  const how =
    "node" in result
      ? haiku === "right"
        ? result.outcome
        : `${result.outcome} to ${summarise(result.node)}`
      : result.message;
  const baseline = await page.evaluate(matchFirstText, { text: step.query.name?.text ?? "", truth: step.truth });
  return { group, title: `${summariseQuery(step.query)}: ${change}`, survives, haiku, how, baseline };
}

async function look(
  page: Page,
  { query, truth }: Step,
): Promise<{ tree: UiTree; isRight(node: UiNode): boolean; survives: boolean }> {
  const selector = { kind: "css", value: truth } as const;
  const tree = await snapshot(page, [selector, ...selectorsOf(query)]);
  const refs = tree.selected?.[selectorKey(selector)] ?? [];
  return { tree, isRight: (node) => refs.includes(node.ref), survives: refs.length > 0 };
}

/** The baseline, run in the page: the first control whose text or attributes hold the name, or else any element. */
function matchFirstText({ text, truth }: { text: string; truth: string }): Verdict {
  const all = [
    ...document.querySelectorAll("a, button, input:not([type=hidden]), select, textarea, [role]"),
    ...document.querySelectorAll("body *"),
  ];
  const found = all.find((element) => {
    const own = element.matches("a, button") || element.childElementCount === 0 ? element.textContent : "";
    const labels = [...((element as HTMLInputElement).labels ?? [])].map((label) => label.textContent);
    const attributes = ["aria-label", "placeholder", "name", "value", "data-testid"].map((name) =>
      element.getAttribute(name),
    );
    return [own, ...labels, ...attributes].some((words) => words?.toLowerCase().includes(text.toLowerCase()));
  });
  return !found || !text ? "refused" : found.closest(truth) ? "right" : "wrong";
}
