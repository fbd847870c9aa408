import { normalise } from "../../../english/normalise.js";
import { findAll, selectorsOf } from "../../../locate/find.js";
import { summariseQuery } from "../../../locate/summary.js";
import { showsText } from "../../../locate/text.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";
import type { Direction } from "../../../steps/steps.js";
import type { Scroll } from "../driver.js";
import { fail } from "../failure.js";
import { isCatchingUp, lookWhenReady, notYet, poll } from "../poll.js";
import type { ScenarioState } from "../scenario-state.js";
import { requestElement, type StepContext } from "../step-context.js";
import { perform, useElement } from "../use-element.js";

const MAX_PAGES = 100;
const OPPOSITES: Record<Direction, Direction> = { up: "down", down: "up", left: "right", right: "left" };

export async function scroll(context: StepContext<"scroll">): Promise<void> {
  const { scenario, step } = context;
  const { to, percent, pixels } = step;
  const within = await findArea(context, step.target);
  const move = (direction: Direction, amount: Scroll["amount"]): Promise<void> =>
    scenario.act(() => scenario.driver.scroll({ direction, amount, within }));
  if (to === "top" || to === "bottom") return move(to === "top" ? "up" : "down", "end");
  if (!to) return move(step.direction ?? "down", percent ? { percent } : pixels ? { pixels } : "page");
  const ways: Direction[] = step.direction ? [step.direction] : ["down", "up"];
  const node = await moveUntil(scenario, to, ways, (way) => move(way, "page"));
  if (scenario.driver.browsing) await perform(scenario, node, { kind: "reveal" });
}

export async function swipe(context: StepContext<"swipe">): Promise<void> {
  const { scenario, step } = context;
  const on = await findArea(context, step.target);
  const move = (direction: Direction): Promise<void> => scenario.act(() => scenario.driver.swipe(direction, on));
  if (step.until) await moveUntil(scenario, step.until, [step.direction, OPPOSITES[step.direction]], move);
  else await move(step.direction);
}

async function findArea(context: StepContext, target: Query | undefined): Promise<UiNode | undefined> {
  const { scenario } = context;
  if (target) return (await useElement(scenario, requestElement(context, target, "scope"), () => undefined)).node;
  if (scenario.driver.browsing) await lookWhenReady(scenario);
  return undefined;
}

/** Long lists make their rows only as they come into view. Each way is given up once the screen stays as it is. */
async function moveUntil(
  scenario: ScenarioState,
  query: Query,
  ways: readonly Direction[],
  move: (way: Direction) => Promise<void>,
): Promise<UiNode> {
  const look = (): Promise<{ node?: UiNode; tree: UiTree }> =>
    poll(scenario, { selectors: selectorsOf(query) }, (sample) => {
      const node = findAll(query, sample.tree)[0] ?? findWords(query, sample.tree);
      return !node && isCatchingUp(sample) ? notYet : { done: { node, tree: sample.tree } };
    });
  let seen = await look();
  for (const way of ways) {
    for (let page = 0, earlier = ""; !seen.node && page < MAX_PAGES && earlier !== layoutOf(seen.tree); page++) {
      earlier = layoutOf(seen.tree);
      await move(way);
      seen = await look();
    }
  }
  if (!seen.node) return fail(`The ${summariseQuery(query)} did not come into view, going ${ways.join(" and ")}.`);
  scenario.mention(query, seen.node);
  return seen.node;
}

/** A bare quotation may be part of a line, as it may in a check. */
function findWords({ name, ...others }: Query, tree: UiTree): UiNode | undefined {
  if (!name?.quoted || Object.keys(others).length > 0) return undefined;
  const holders = indexOf(tree).mentioning(normalise(name.text).toLowerCase());
  return [...holders].findLast(
    (node) => node.visible && !(node.role === "text" && node.inline) && showsText(node, name),
  );
}

function layoutOf(tree: UiTree): string {
  const shown = indexOf(tree).nodes.filter(({ visible }) => visible);
  return shown.map(({ name, box }) => `${name} ${Math.round(box.x)} ${Math.round(box.y)}`).join();
}
