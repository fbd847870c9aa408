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

const WIDGET = /select|chosen|choices|dropdown|combo|picker|ts-wrapper/i;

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
    const offPage = node[3] <= 1 || node[4] <= 1 || node[1] + node[3] < 0;
    if (label && offPage) node.splice(1, 4, ...label.slice(1, 5));
  }
}

function hasStandIn({ element, node, alone }: HiddenControl, labelled: boolean): boolean {
  if (node[7] === "select") {
    const widget = [element.nextElementSibling, element.previousElementSibling].find(
      (other) =>
        other?.localName !== "label" && WIDGET.test(`${other?.getAttribute("class")} ${other?.getAttribute("role")}`),
    );
    return alone && (widget?.checkVisibility() === true || takesClicks(element, node));
  }
  if (node[8].type === "file") return labelled || alone;
  return labelled || (alone && takesClicks(element, node));
}

function takesClicks(element: Element, node: WireElement): boolean {
  const { visibility, pointerEvents, opacity } = getComputedStyle(element);
  return node[3] > 1 && node[4] > 1 && visibility === "visible" && pointerEvents !== "none" && Number(opacity) < 1;
}
