import { lineageOf } from "../../page/lineage.js";
import type { ElementNode } from "./nodes.js";

const DIALOG_CLASS = /(?:^|[-_])(?:modal|dialog|lightbox)(?:[-_]?(?:ux|container|wrap|wrapper|root|window|overlay))?$/i;

export function mayBeDialog({ role, details, children }: ElementNode, position: string): boolean {
  if (role === "dialog" || role === "alertdialog") return true;
  return (
    position === "fixed" &&
    children.length > 0 &&
    [details.id ?? "", ...(details.classes ?? [])].some((word) => DIALOG_CLASS.test(word))
  );
}

/** Marks the dialog that blocks the page, if one does, and what floats over it. */
export function markModal(dialogs: readonly ElementNode[], floating: readonly ElementNode[]): void {
  const blocking = dialogs.filter(({ element, visible }) => visible && blocksPage(element));
  const modal = blocking.findLast(({ element }) => isOnTop(element)) ?? blocking.at(-1);
  if (!modal) return;
  modal.details.modal = true;
  for (const { element, visible, details } of floating) {
    if (visible && !holds(element, modal.element) && !holds(modal.element, element) && isOnTop(element))
      details.raised = true;
  }
}

function blocksPage(dialog: Element): boolean {
  if (dialog.matches(':modal, [aria-modal="true"]')) return true;
  // Otherwise a backdrop gives it away: one floating element that takes the clicks at opposite corners.
  const backdrop = elementAtPoint(2, 2);
  if (!backdrop || backdrop !== elementAtPoint(document.documentElement.clientWidth - 20, innerHeight - 20))
    return false;
  if (!/fixed|absolute/.test(getComputedStyle(backdrop).position)) return false;
  return isOnTop(dialog) && (holds(backdrop, dialog) || holds(dialog, backdrop) || !backdrop.textContent?.trim());
}

function isOnTop(element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const hit = elementAtPoint((left + right) / 2, (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2);
  return hit !== null && holds(element, hit);
}

function elementAtPoint(x: number, y: number): Element | null {
  let hit = document.elementFromPoint(x, y);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  return hit;
}

/** Containment as drawn: through slots and shadow roots. */
function holds(outer: Element, inner: Element): boolean {
  return lineageOf(inner).includes(outer);
}
