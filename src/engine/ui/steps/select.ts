/** "Select": only the page can tell whether that is a dropdown's option, a suggestion, a radio or a link. */

import { selectorsOf } from "../../../locate/find.js";
import { summarise } from "../../../locate/summary.js";
import { showsText } from "../../../locate/text.js";
import { isTextField, isToggle } from "../../../scene/kinds.js";
import { isSelected } from "../../../scene/states.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { faceOf } from "../../../scene/widgets.js";
import type { Query } from "../../../steps/query.js";
import { isDateInput } from "../dates.js";
import type { ElementAction } from "../driver.js";
import { isCatchingUp, notYet, poll } from "../poll.js";
import type { ElementRequest } from "../resolve.js";
import type { ScenarioState } from "../scenario-state.js";
import { requestElement, type StepContext } from "../step-context.js";
import { perform, type UsedElement, useElement } from "../use-element.js";
import { planEntry } from "./fill.js";
import { closeList, scrollListTo } from "./open-list.js";
import { type Choice, chooseNatively, findOffer, findOption } from "./options.js";
import { confirmState } from "./toggle.js";

export async function select(context: StepContext<"select">): Promise<void> {
  const { scenario, step } = context;
  const { target, value, position } = step;
  const named: Query =
    value === undefined ? { role: "option", ordinal: position } : { name: { text: value, quoted: true } };
  if (target && value === undefined && position === undefined)
    return pick(scenario, requestElement(context, target, "pick"), step);
  if (!target) {
    const search = (tree: UiTree) => findOffer(named, step, tree);
    return pick(scenario, { ...requestElement(context, named, "pick", "option"), search }, step);
  }

  let chosen = false;
  let isHeld = false;
  const dropdown = await useElement(scenario, requestElement(context, target, "select"), async (node, tree) => {
    const direct = await planDirectly(context, node);
    chosen = direct !== undefined;
    if (chosen) return direct;
    // In a list for several choices, a second click would take the choice away.
    isHeld = value !== undefined && node.choices?.includes(value) === true;
    if (isHeld) return undefined;
    const isOpen = node.expanded || findOption(step, node, tree, tree).outcome !== "none";
    return isOpen ? undefined : { kind: "click" };
  });
  const widget = chosen ? await openDeafWidget(scenario, dropdown) : dropdown;
  if (widget && !isHeld) {
    const search = (tree: UiTree) => findOption(step, widget.node, widget.tree, tree);
    if (value !== undefined) await typeToFilter(scenario, widget.node, value, search);
    if (value !== undefined) await scrollListTo(scenario, widget.node, (tree) => search(tree).outcome !== "none");
    await pick(scenario, { query: named, intent: "pick", search }, step, widget.node);
    if (!widget.node.expanded && scenario.driver.browsing) await closeList(scenario, widget.node);
  }
  scenario.mention(target, dropdown.node);
}

/** Some widgets never hear that the hidden dropdown behind them was set, and have to be worked by hand. */
async function openDeafWidget(
  scenario: ScenarioState,
  { node: was, tree: before }: UsedElement,
): Promise<UsedElement | undefined> {
  const old = was.options && faceOf(was, indexOf(before));
  if (!old) return undefined;
  const { tree } = await scenario.look();
  const index = indexOf(tree);
  const [hidden, face] = [index.byRef(was.ref), index.byRef(old.ref)];
  if (!hidden || !face || hidden.value === was.value || lookOf(face, tree) !== lookOf(old, before)) return undefined;
  // The widget tells the app only of what it takes for a change.
  const [chosen, ...more] = was.options?.filter(({ selected }) => selected) ?? [];
  if (chosen && more.length === 0) await perform(scenario, hidden, { kind: "choose", labels: [chosen.label] });
  await perform(scenario, face, { kind: "click" });
  return { node: face, tree };
}

function lookOf(face: UiNode, tree: UiTree): string {
  const index = indexOf(tree);
  return [face.value, index.textOf(index.parentOf(face) ?? face), ...(face.choices ?? [])].join("\n");
}

/** For the controls that take a value with no list to click in. */
async function planDirectly(context: StepContext<"select">, node: UiNode): Promise<ElementAction | undefined> {
  const { scenario, step } = context;
  if (node.options || (!scenario.driver.browsing && node.role === "combobox")) return chooseNatively(node, step);
  const isSet = isDateInput(node.type) || node.role === "slider" || node.role === "spinbutton" || node.type === "color";
  // A datalist's suggestions are drawn by the browser, and choosing one only types it.
  const hasList = node.tag === "input" && (await scenario.driver.browsing?.attribute(node, "list")) !== undefined;
  return step.value !== undefined && (isSet || hasList) ? planEntry(context, node, step.value) : undefined;
}

/** An autocomplete shows an option only once some of it has been typed. */
async function typeToFilter(
  scenario: ScenarioState,
  dropdown: UiNode,
  value: string,
  search: ElementRequest["search"],
): Promise<void> {
  await poll(scenario, {}, async (sample) => {
    const { tree } = sample;
    if (search?.(tree).outcome !== "none") return { done: true };
    if (isCatchingUp(sample)) return notYet;
    const index = indexOf(tree);
    const own = index.byRef(dropdown.ref);
    const field = index.elements.findLast((node) => node.focused && isTextField(node));
    // The keyboard may still be in a field that has nothing to do with this dropdown.
    const belongs = field && (field === own || !scenario.before || !indexOf(scenario.before).byRef(field.ref)?.focused);
    if (belongs) await perform(scenario, field, { kind: "fill", value });
    return { done: true };
  });
}

async function pick(
  scenario: ScenarioState,
  request: ElementRequest,
  choice: Choice,
  dropdown?: UiNode,
): Promise<void> {
  const used = await useElement(scenario, request, (node, tree) => {
    if (node.options) return chooseNatively(node, choice);
    const isOneOfSeveral = choice.add || indexOf(tree).closest(node, ({ multiple }) => multiple === true);
    if (node.checked === true || (isOneOfSeveral && isSelected(node, indexOf(tree)))) return undefined;
    return { kind: "click" };
  });
  if (isToggle(used.node)) await confirmState(scenario, request, used, true);
  else if (dropdown || used.node.role === "option") await confirmChoice(scenario, request.query, used, dropdown);
  scenario.mention(request.query, used.node);
}

/** The option was taken if the list has closed, the option is marked, or the dropdown now shows it. */
async function confirmChoice(
  scenario: ScenarioState,
  query: Query,
  { node }: UsedElement,
  dropdown: UiNode | undefined,
): Promise<void> {
  await poll(scenario, { selectors: selectorsOf(query), onDialog: () => ({ done: true }) }, ({ tree }) => {
    const index = indexOf(tree);
    const [now, holder] = [index.byRef(node.ref), dropdown && index.byRef(dropdown.ref)];
    const shown = holder && now && query.name && !index.contains(holder, now) && showsText(holder, query.name);
    const restyled = now && (`${now.classes}` !== `${node.classes}` || now.children.length !== node.children.length);
    const silent = !dropdown && node.selected === undefined;
    if (!now?.visible || now.selected || now.checked || shown || restyled || silent) return { done: true };
    return () => ({ message: `The ${summarise(node)} was clicked, and was not chosen.` });
  });
}
