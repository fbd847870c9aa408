/** Joins the click that opens a dropdown and the click on an option into one step, by text or by position. */

import { findOption } from "../../engine/ui/steps/options.js";
import { find } from "../../locate/find.js";
import type { UiTree } from "../../scene/tree.js";
import type { Step } from "../../steps/steps.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";
import { readWidgetChoice } from "./select-widget.js";

export interface Choice {
  byText: Step[];
  byPosition?: Step[];
  /** How many of the preceding actions it replaces. */
  replaces?: number;
}

/** A preceding action, and the page before it. */
export interface EarlierAction {
  steps: readonly Step[];
  before: UiTree | undefined;
}

export function readChoice(
  event: UserEvent,
  steps: Step[],
  before: UiTree | undefined,
  earlier: readonly EarlierAction[],
): Choice {
  if (event.type === "select" && before && event.query) {
    const found = find(event.query, before, "select");
    // "Choose one…" is not the first option.
    const skipped = found.outcome === "one" && found.node.options?.[0]?.value === "" ? 1 : 0;
    const positions = event.options.map(({ position }) => position - skipped);
    if (positions.includes(0)) return { byText: steps };
    const numbered = (step: Step): Step =>
      step.kind === "select" ? { ...step, value: undefined, position: positions.shift() } : step;
    return { byText: steps, byPosition: steps.map(numbered) };
  }
  const inWidget = before && steps.length === 1 && readWidgetChoice(event, before, earlier);
  if (inWidget) return inWidget;
  if (event.type !== "click" || !event.option || event.modifiers || steps.length !== 1) return { byText: steps };

  const { text: value, position } = event.option;
  const opening = earlier.at(-1);
  const [opener] = opening?.steps ?? [];
  const closed = opening?.before;
  if (opening?.steps.length === 1 && opener?.kind === "click" && closed && before && event.query) {
    const { target } = opener;
    const [dropdown, clicked] = [find(target, closed, "select"), find(event.query, before, "click")];
    const leadsThere = (choice: { value?: string; position?: number }): boolean => {
      const found = dropdown.outcome === "one" && findOption(choice, dropdown.node, closed, before);
      return found && found.outcome === "one" && clicked.outcome === "one" && found.node === clicked.node;
    };
    if (target.role === "dropdown" && leadsThere({ value })) {
      const byPosition: Step[] | undefined = leadsThere({ position })
        ? [{ kind: "select", target, position }]
        : undefined;
      return { byText: [{ kind: "select", target, value }], byPosition, replaces: 1 };
    }
  }
  return { byText: steps, byPosition: [{ kind: "click", target: { role: "option", ordinal: position } }] };
}
