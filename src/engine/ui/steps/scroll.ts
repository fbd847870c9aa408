import { findAll, selectorsOf } from "../../../locate/find.js";
import { summariseQuery } from "../../../locate/summary.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";
import type { Direction } from "../../../steps/steps.js";
import type { Scroll } from "../driver.js";
import { fail } from "../failure.js";
import { isCatchingUp, lookWhenReady, notYet, poll } from "../poll.js";
import type { Stage } from "../stage.js";
import { seek, type Turn } from "../turn.js";
import { perform, useElement } from "../use-element.js";

const MAX_PAGES = 100;
const OPPOSITES: Record<Direction, Direction> = { up: "down", down: "up", left: "right", right: "left" };

export async function scroll(turn: Turn<"scroll">): Promise<void> {
  const { stage, step } = turn;
  const { to, percent, pixels } = step;
  const within = await findArea(turn, step.target);
  const move = (direction: Direction, amount: Scroll["amount"]): Promise<void> =>
    stage.act(() => stage.driver.scroll({ direction, amount, within }));
  if (to === "top" || to === "bottom") return move(to === "top" ? "up" : "down", "end");
  if (!to) return move(step.direction ?? "down", percent ? { percent } : pixels ? { pixels } : "page");
  const ways: Direction[] = step.direction ? [step.direction] : ["down", "up"];
  const node = await moveUntil(stage, to, ways, (way) => move(way, "page"));
  if (stage.driver.browsing) await perform(stage, node, { kind: "reveal" });
}

export async function swipe(turn: Turn<"swipe">): Promise<void> {
  const { stage, step } = turn;
  const on = await findArea(turn, step.target);
  const move = (direction: Direction): Promise<void> => stage.act(() => stage.driver.swipe(direction, on));
  if (step.until) await moveUntil(stage, step.until, [step.direction, OPPOSITES[step.direction]], move);
  else await move(step.direction);
}

async function findArea(turn: Turn, target: Query | undefined): Promise<UiNode | undefined> {
  const { stage } = turn;
  if (target) return (await useElement(stage, seek(turn, target, "scope"), () => undefined)).node;
  if (stage.driver.browsing) await lookWhenReady(stage);
  return undefined;
}

/** Long lists make their rows only as they come into view. Each way is given up once the screen stays as it is. */
async function moveUntil(
  stage: Stage,
  query: Query,
  ways: readonly Direction[],
  move: (way: Direction) => Promise<void>,
): Promise<UiNode> {
  const look = (): Promise<{ node?: UiNode; tree: UiTree }> =>
    poll(stage, { selectors: selectorsOf(query) }, (moment) => {
      const [node] = findAll(query, moment.tree);
      return !node && isCatchingUp(moment) ? notYet : { done: { node, tree: moment.tree } };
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
  stage.mention(query, seen.node);
  return seen.node;
}

function layoutOf(tree: UiTree): string {
  const shown = indexOf(tree).nodes.filter(({ visible }) => visible);
  return shown.map(({ name, box }) => `${name} ${Math.round(box.x)} ${Math.round(box.y)}`).join();
}
