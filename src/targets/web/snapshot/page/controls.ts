/** What can only be said of form controls once the whole page is built: their labels, and stand-ins for hidden ones. */
import { VISIBLE, type WireElement } from "../page-api.js";
import { labelText } from "./names.js";
import type { Scope } from "./style-rules.js";

export interface HiddenControl {
  element: Element;
  node: WireElement;
  /** It is its own style that hides it, and not that of a panel around it. */
  alone: boolean;
}

const WIDGET = /select|chosen|choices|dropdown|combo|picker|ts-wrapper|slider|range|thumb|input-?container/i;

/** The controls that pages hide and draw in their own way. */
export function isReplaceable(element: Element, tag: string): boolean {
  if (tag !== "input") return tag === "select";
  return /^(?:checkbox|radio|file|range)$/.test((element as HTMLInputElement).type) || element.role === "combobox";
}

export function finishControls(
  scopes: readonly Scope[],
  built: Map<Element, WireElement>,
  hidden: HiddenControl[],
): void {
  const shownLabels = new Map<Element, WireElement>();
  for (const label of scopes.flatMap((scope) => [...scope.querySelectorAll("label")])) {
    const { control } = label;
    const node = control && built.get(control);
    if (!node) continue;
    const labelNode = built.get(label);
    if (labelNode && labelNode[0] & VISIBLE) shownLabels.set(control, labelNode);
    const text = labelText(label, labelNode);
    if (text) node[8].label ??= text;
    if (text) node[8].name ??= text;
  }
  for (const control of hidden) {
    const { element, node } = control;
    const label = shownLabels.get(element);
    if (!hasStandIn(control, label !== undefined)) continue;
    node[8].reachable = true;
    lendLabel(control, built);
    const offPage = node[3] <= 1 || node[4] <= 1 || node[1] + node[3] < 0;
    if (label && offPage) node.splice(1, 4, ...label.slice(1, 5));
  }
}

function hasStandIn({ element, node, alone }: HiddenControl, labelled: boolean): boolean {
  if (node[7] === "select") return alone && (widgetFor(element) !== undefined || takesClicks(element, node));
  if (node[8].type === "file") return labelled || alone;
  // A slider's input sits in its thumb, and an autocomplete's behind the chosen value.
  if (node[6] === "slider" || node[6] === "combobox") {
    const around = element.parentElement;
    return (
      alone &&
      element.checkVisibility() &&
      around !== null &&
      WIDGET.test(`${around.className} ${around.parentElement?.className}`)
    );
  }
  return labelled || (alone && takesClicks(element, node));
}

function widgetFor(select: Element): Element | undefined {
  return [select.nextElementSibling, select.previousElementSibling]
    .filter((other) => other !== null)
    .find(
      (other) =>
        !other.matches("label, select") && WIDGET.test(`${other.className} ${other.role}`) && other.checkVisibility(),
    );
}

/** What is drawn in place of a dropdown goes by the dropdown's label. */
function lendLabel({ element, node }: HiddenControl, built: Map<Element, WireElement>): void {
  const widget = node[7] === "select" ? widgetFor(element) : undefined;
  const face = widget && built.get(widget.querySelector("[role=combobox]") ?? widget);
  if (face && node[8].label) face[8].label ??= node[8].label;
}

function takesClicks(element: Element, node: WireElement): boolean {
  const { visibility, pointerEvents, opacity } = getComputedStyle(element);
  return node[3] > 1 && node[4] > 1 && visibility === "visible" && pointerEvents !== "none" && Number(opacity) < 1;
}
