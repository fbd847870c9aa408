/** What can only be said of form controls once the whole page is built: their labels, and stand-ins for hidden ones. */

import { isInReadersBox } from "./clipping.js";
import { labelText } from "./names.js";
import type { ElementNode } from "./nodes.js";
import type { Scope } from "./style-rules.js";

export interface HiddenControl {
  node: ElementNode;
  /** It is its own style that hides it, and not that of a panel around it. */
  alone: boolean;
  /** If anything else hides it, that is only its parent. */
  wrapped: boolean;
}

const WIDGET = /select|chosen|choices|dropdown|combo|picker|ts-wrapper|slider|range|thumb|input-?container/i;

/** The controls that pages hide and draw in their own way. */
export function isReplaceable(element: Element, tag: string): boolean {
  if (tag !== "input") return tag === "select";
  return /^(?:checkbox|radio|file|range)$/.test((element as HTMLInputElement).type) || element.role === "combobox";
}

export function finishControls(
  scopes: readonly Scope[],
  built: Map<Element, ElementNode>,
  hidden: HiddenControl[],
): void {
  const shownLabels = new Map<Element, ElementNode>();
  for (const label of scopes.flatMap((scope) => [...scope.querySelectorAll("label")])) {
    const { control } = label;
    const node = control && built.get(control);
    if (!node) continue;
    const labelNode = built.get(label);
    if (labelNode?.visible) shownLabels.set(control, labelNode);
    const text = labelText(label, labelNode);
    if (text) node.details.label ??= text;
    if (text) node.details.name ??= text;
  }
  for (const control of hidden) {
    const { node } = control;
    const label = shownLabels.get(node.element);
    if (!hasStandIn(control, label !== undefined)) continue;
    node.details.reachable = true;
    lendLabel(node, built);
    const offPage = node.width <= 1 || node.height <= 1 || node.x + node.width < 0;
    if (label && offPage) Object.assign(node, { x: label.x, y: label.y, width: label.width, height: label.height });
  }
}

function hasStandIn({ node, alone, wrapped }: HiddenControl, labelled: boolean): boolean {
  const { element } = node;
  if (node.tag === "select")
    return alone && !isEcho(element as HTMLSelectElement) && (widgetFor(element) !== undefined || takesClicks(node));
  if (node.details.type === "file") return labelled || alone;
  if (node.role === "slider" && wrapped && isInReadersBox(element)) return true;
  // An autocomplete's input lies behind the chosen value, and a slider's sits in its thumb.
  if (node.role === "combobox") return (alone || wrapped) && element.checkVisibility({ checkVisibilityCSS: true });
  if (node.role === "slider") {
    const around = element.parentElement;
    return (
      alone &&
      element.checkVisibility() &&
      around !== null &&
      WIDGET.test(`${around.className} ${around.parentElement?.className}`)
    );
  }
  return labelled || (alone && takesClicks(node));
}

/** It is there for forms and autofill, beside the real control, and lists only what has been chosen in that. */
function isEcho(select: HTMLSelectElement): boolean {
  return select.length === select.selectedOptions.length && widgetFor(select)?.matches("input[role=combobox]") === true;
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
function lendLabel(node: ElementNode, built: Map<Element, ElementNode>): void {
  const widget = node.tag === "select" ? widgetFor(node.element) : undefined;
  const face = widget && built.get(widget.querySelector("[role=combobox]") ?? widget);
  if (face && node.details.label) face.details.label ??= node.details.label;
}

function takesClicks({ element, width, height }: ElementNode): boolean {
  const { visibility, pointerEvents, opacity } = getComputedStyle(element);
  return width > 1 && height > 1 && visibility === "visible" && pointerEvents !== "none" && Number(opacity) < 1;
}
