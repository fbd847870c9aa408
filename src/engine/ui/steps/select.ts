/** "Select": only the page can tell whether that is a dropdown's option, a suggestion, a radio or a link. */

import { selectorsOf } from "../../../locate/find.js";
import { summarise } from "../../../locate/summary.js";
import { showsText } from "../../../locate/text.js";
import { isTextField, isToggle } from "../../../scene/kinds.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { chipsOf, faceOf } from "../../../scene/widgets.js";
import type { Query } from "../../../steps/query.js";
import { isDateInput } from "../dates.js";
import type { ElementAction } from "../driver.js";
import { isCatchingUp, notYet, poll } from "../poll.js";
import type { Sought } from "../resolve.js";
import type { Stage } from "../stage.js";
import { seek, type Turn } from "../turn.js";
import { perform, type Used, useElement } from "../use-element.js";
import { planEntry } from "./fill.js";
import { type Choice, chooseNatively, findOffer, findOption } from "./options.js";
import { confirmState } from "./toggle.js";

export async function select(turn: Turn<"select">): Promise<void> {
  const { stage, step } = turn;
  const { target, value, position } = step;
  const named: Query =
    value === undefined ? { role: "option", ordinal: position } : { name: { text: value, quoted: true } };
  if (target && value === undefined && position === undefined) return pick(stage, seek(turn, target, "pick"), step);
  if (!target) {
    const search = (tree: UiTree) => findOffer(named, step, tree);
    return pick(stage, { ...seek(turn, named, "pick", "option"), search }, step);
  }

  let chosen = false;
  const dropdown = await useElement(stage, seek(turn, target, "select"), async (node, tree) => {
    const direct = await planDirectly(turn, node);
    chosen = direct !== undefined;
    if (chosen) return direct;
    const isOpen = node.expanded || findOption(step, node, tree, tree).outcome !== "none";
    return isOpen ? undefined : { kind: "click" };
  });
  const widget = chosen ? await openDeafWidget(stage, dropdown) : dropdown;
  if (widget) {
    const search = (tree: UiTree) => findOption(step, widget.node, widget.tree, tree);
    if (value !== undefined) await typeToFilter(stage, widget.node, value, search);
    await pick(stage, { query: named, intent: "pick", search }, step, widget.node);
  }
  stage.mention(target, dropdown.node);
}

/** Some widgets never hear that the hidden dropdown behind them was set, and have to be worked by hand. */
async function openDeafWidget(stage: Stage, { node: was, tree: before }: Used): Promise<Used | undefined> {
  const old = was.options && faceOf(was, indexOf(before));
  if (!old) return undefined;
  const { tree } = await stage.look();
  const index = indexOf(tree);
  const [hidden, face] = [index.byRef(was.ref), index.byRef(old.ref)];
  if (!hidden || !face || hidden.value === was.value || lookOf(face, tree) !== lookOf(old, before)) return undefined;
  // The widget tells the app only of what it takes for a change.
  const [chosen, ...more] = was.options?.filter(({ selected }) => selected) ?? [];
  if (chosen && more.length === 0) await perform(stage, hidden, { kind: "choose", labels: [chosen.label] });
  await perform(stage, face, { kind: "click" });
  return { node: face, tree };
}

function lookOf(face: UiNode, tree: UiTree): string {
  const index = indexOf(tree);
  return [face.value, index.textOf(index.parentOf(face) ?? face), ...chipsOf(face, index)].join("\n");
}

/** For the controls that take a value with no list to click in. */
async function planDirectly(turn: Turn<"select">, node: UiNode): Promise<ElementAction | undefined> {
  const { stage, step } = turn;
  if (node.options || (!stage.driver.browsing && node.role === "combobox")) return chooseNatively(node, step);
  const isSet = isDateInput(node.type) || node.role === "slider" || node.role === "spinbutton" || node.type === "color";
  // A datalist's suggestions are drawn by the browser, and choosing one only types it.
  const hasList = node.tag === "input" && (await stage.driver.browsing?.attribute(node, "list")) !== undefined;
  return step.value !== undefined && (isSet || hasList) ? planEntry(turn, node, step.value) : undefined;
}

/** An autocomplete shows an option only once some of it has been typed. */
async function typeToFilter(stage: Stage, dropdown: UiNode, value: string, search: Sought["search"]): Promise<void> {
  await poll(stage, {}, async (moment) => {
    const { tree } = moment;
    if (search?.(tree).outcome !== "none") return { done: true };
    if (isCatchingUp(moment)) return notYet;
    const index = indexOf(tree);
    const own = index.byRef(dropdown.ref);
    const field = index.elements.findLast((node) => node.focused && isTextField(node));
    // The keyboard may still be in a field that has nothing to do with this dropdown.
    const belongs = field && (field === own || !stage.before || !indexOf(stage.before).byRef(field.ref)?.focused);
    if (belongs) await perform(stage, field, { kind: "fill", value });
    return { done: true };
  });
}

async function pick(stage: Stage, sought: Sought, choice: Choice, dropdown?: UiNode): Promise<void> {
  const used = await useElement(stage, sought, (node) => {
    if (node.options) return chooseNatively(node, choice);
    if (node.checked === true || (choice.add && node.selected)) return undefined;
    return { kind: "click" };
  });
  if (isToggle(used.node)) await confirmState(stage, sought, used, true);
  else if (dropdown || used.node.role === "option") await confirmChoice(stage, sought.query, used, dropdown);
  stage.mention(sought.query, used.node);
}

/** The option was taken if the list has closed, the option is marked, or the dropdown now shows it. */
async function confirmChoice(stage: Stage, query: Query, { node }: Used, dropdown: UiNode | undefined): Promise<void> {
  await poll(stage, { selectors: selectorsOf(query), onDialog: () => ({ done: true }) }, ({ tree }) => {
    const index = indexOf(tree);
    const [now, holder] = [index.byRef(node.ref), dropdown && index.byRef(dropdown.ref)];
    const shown = holder && now && query.name && !index.contains(holder, now) && showsText(holder, query.name);
    const restyled = now && (`${now.classes}` !== `${node.classes}` || now.children.length !== node.children.length);
    const silent = !dropdown && node.selected === undefined;
    if (!now?.visible || now.selected || now.checked || shown || restyled || silent) return { done: true };
    return () => ({ message: `The ${summarise(node)} was clicked, and was not chosen.` });
  });
}
