/** A widget that is drawn in place of a hidden `<select>`, as Select2 is. Its own parts have no stable names. */

import { nativeFits } from "../../engine/ui/steps/options.js";
import { describe } from "../../locate/describe.js";
import { find } from "../../locate/find.js";
import { visibleText } from "../../locate/text.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Step } from "../../steps/steps.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";
import type { Choice, EarlierAction } from "./choices.js";

/** `earlier` may end with a click on the widget, a search typed into it, or both. */
export function readWidgetChoice(
  event: UserEvent,
  before: UiTree,
  earlier: readonly EarlierAction[],
): Choice | undefined {
  const value = chosenText(event, before);
  if (!value) return undefined;
  for (const replaces of [2, 1]) {
    const [opening, search] = earlier.slice(-replaces);
    if (!opening?.before || (replaces === 2 && !(search && isSearch(search)))) continue;
    const select = selectBehind(opening, opening.before);
    const [option, ...twins] = select
      ? nativeFits(select, { value }).filter(({ label }) => label.trim() === value)
      : [];
    const target = select && option && twins.length === 0 && describe(select, opening.before, "select");
    if (!target || (select.role === "listbox" && option.selected)) continue;
    const add = select.role === "listbox" && select.options?.some(({ selected }) => selected);
    const step: Step = { kind: "select", target, ...(add && { add }) };
    const position = (select.options ?? []).indexOf(option) + (select.options?.[0]?.value === "" ? 0 : 1);
    return { byText: [{ ...step, value }], byPosition: position > 0 ? [{ ...step, position }] : undefined, replaces };
  }
  return undefined;
}

/** Enter takes the option that a search has left alone in the list. */
function chosenText(event: UserEvent, before: UiTree): string | undefined {
  if (event.type === "click") return event.modifiers ? undefined : event.option?.text;
  if (event.type !== "keydown:Enter") return undefined;
  const [only, ...others] = indexOf(before).elements.filter(({ role, visible }) => role === "option" && visible);
  return only && others.length === 0 ? visibleText(only) : undefined;
}

/** Typing that opening the widget led to: the keyboard was already in the field. */
function isSearch({ steps: [step, ...more], before }: EarlierAction): boolean {
  const found = step?.kind === "fill" && step.target && before && find(step.target, before, "fill");
  return more.length === 0 && !!found && found.outcome === "one" && found.node.focused === true;
}

/** The widget stands right beside its `<select>`. */
function selectBehind({ steps: [step, ...more] }: EarlierAction, tree: UiTree): UiNode | undefined {
  if (more.length > 0 || (step?.kind !== "click" && step?.kind !== "fill") || !step.target) return undefined;
  const found = find(step.target, tree, step.kind);
  if (found.outcome !== "one") return undefined;
  const index = indexOf(tree);
  const selectsBeside = (node: UiNode): UiNode[] => {
    const siblings = index.parentOf(node)?.children ?? [];
    const at = siblings.indexOf(node);
    return siblings.filter((one, place) => Math.abs(place - at) === 1 && one.options && one.reachable);
  };
  const widget = index.closest(found.node, (node) => selectsBeside(node).length > 0);
  const [select, ...others] = widget ? selectsBeside(widget) : [];
  return others.length === 0 ? select : undefined;
}
