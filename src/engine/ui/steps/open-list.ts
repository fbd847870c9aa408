/** Working the list of a custom dropdown: opening it, scrolling through it, and closing it again. */
import { findAll, selectorsOf } from "../../../locate/find.js";
import { summarise } from "../../../locate/summary.js";
import { isShutOut } from "../../../scene/modal.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { partialListsAt } from "../../../scene/undrawn.js";
import { isClosedDropdown, openListOf } from "../../../scene/widgets.js";
import type { Check } from "../../../steps/checks.js";
import { isCatchingUp, notYet, poll } from "../poll.js";
import type { ScenarioState } from "../scenario-state.js";
import type { StepContext } from "../step-context.js";
import { perform } from "../use-element.js";

const MOST_PAGES = 500;

/** Runs a check of a closed dropdown's options while the dropdown is open, as a person would look. */
export async function withOptionsShown(
  context: StepContext,
  { condition }: Check,
  check: (context: StepContext) => Promise<void>,
): Promise<void> {
  const { scenario } = context;
  const target = (condition.is === "visible" || condition.is === "count") && condition.target;
  const holder = target && target.role === "option" && target.relations?.find(({ kind }) => kind === "inside")?.anchor;
  if (!target || !holder || !scenario.driver.browsing) return check(context);
  const { tree } = await settledView(scenario, selectorsOf(target));
  const [dropdown, ...others] = findAll(holder, tree, "value");
  if (!dropdown || others.length > 0 || dropdown.options) return check(context);
  const opens = isClosedDropdown(dropdown, indexOf(tree));
  if (opens) await perform(scenario, dropdown, { kind: "click" });
  const isSought = condition.is === "visible" && (target.name ?? target.containing) !== undefined;
  const hasScrolledThrough =
    isSought && (await scrollListTo(scenario, dropdown, (shown) => findAll(target, shown).length > 0));
  try {
    await check({ ...context, hasScrolledThrough });
  } finally {
    if (opens) await closeList(scenario, dropdown);
  }
}

/** A long list draws only the options in view. Tells whether it got to what was sought, or else saw all of the list. */
export async function scrollListTo(
  scenario: ScenarioState,
  dropdown: UiNode,
  isThere: (tree: UiTree) => boolean,
): Promise<boolean> {
  let lastTop: number | undefined;
  for (let page = 0; page < MOST_PAGES; page++) {
    const { tree } = await settledView(scenario);
    if (isThere(tree)) return true;
    const index = indexOf(tree);
    const list = listOf(dropdown, tree);
    const [partial] = list ? partialListsAt(list, index) : [];
    const scroller = partial && index.closest(partial.rows[0], ({ scroll }) => scroll !== undefined);
    if (!partial || !scroller) return page > 0;
    const top = scroller.scroll?.top;
    if (page > 1 && top === lastTop) return !partial.after;
    lastTop = top;
    const move =
      page === 0 && partial.before
        ? ({ direction: "up", amount: "end" } as const)
        : ({ direction: "down", amount: "page" } as const);
    await scenario.driver.scroll({ ...move, within: scroller });
  }
  return false;
}

/** A list for several choices stays open after each, and may lay a backdrop over the page. */
export async function closeList(scenario: ScenarioState, dropdown: UiNode): Promise<void> {
  const isOpen = (tree: UiTree): boolean =>
    indexOf(tree).byRef(dropdown.ref)?.expanded !== false && listOf(dropdown, tree) !== undefined;
  const stillOpen = await poll<boolean>(scenario, { onDialog: () => ({ done: false }) }, (sample) =>
    isOpen(sample.tree) && isCatchingUp(sample) ? notYet : { done: isOpen(sample.tree) },
  );
  const before = scenario.view?.tree;
  const own = before && indexOf(before).byRef(dropdown.ref);
  if (!stillOpen || !before || !own) return;
  // In a dialog, Escape may close the dialog along with the list.
  const isInDialog =
    indexOf(before).closest(own, ({ modal }) => modal === true) !== undefined && !isShutOut(own, indexOf(before));
  await scenario.driver.press(isInDialog && own.focused ? "Tab" : "Escape");
  const { tree } = await settledView(scenario);
  if (isOpen(tree)) scenario.note(`The list of the ${summarise(dropdown)} is still open.`);
}

function listOf(dropdown: UiNode, tree: UiTree): UiNode | undefined {
  const index = indexOf(tree);
  const own = index.byRef(dropdown.ref);
  return own && index.memo(openListOf, own);
}

function settledView(
  scenario: ScenarioState,
  selectors: ReturnType<typeof selectorsOf> = [],
): Promise<{ tree: UiTree }> {
  return poll<{ tree: UiTree }>(scenario, { selectors }, (sample) =>
    isCatchingUp(sample) ? notYet : { done: sample },
  );
}
