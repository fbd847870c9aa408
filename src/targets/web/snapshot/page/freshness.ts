/** Which elements came up or changed in answer to the user. See `UiNode.fresh`. */
import { lineageOf } from "../../page/lineage.js";

const LONGEST_TEXT = 1000;
const added = new WeakSet<Node>();
const changed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

export function watchFreshness(): void {
  for (const type of ["pointerdown", "keydown", "input"]) window.addEventListener(type, observe, true);
}

export function isFresh(element: Element): boolean {
  const length = observer ? element.textContent.length : 0;
  if (length === 0 || length > LONGEST_TEXT) return false;
  if (changed.has(element) || [...element.querySelectorAll("*")].some((inner) => changed.has(inner))) return true;
  return lineageOf(element).some((outer) => added.has(outer) && outer.textContent.length === length);
}

function observe(): void {
  if (observer) return;
  observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      changed.add(target instanceof Element ? target : (target.parentElement ?? target));
      for (const node of addedNodes) added.add(node);
    }
  });
  observer.observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ["hidden"] });
}
