/** Which elements came up or changed in answer to the user. See `UiNode.fresh`. */

const LONGEST_TEXT = 1000;
/** A message is a few boxes deep, each with a few parts. */
const [DEEPEST, MOST_PARTS] = [5, 6];
const added = new WeakSet<Node>();
const changed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

export function watchFreshness(): void {
  for (const type of ["pointerdown", "keydown", "input"]) window.addEventListener(type, observe, true);
}

export function isFresh(element: Element): boolean {
  if (!observer) return false;
  if (hasChanged(element, 0)) return isShort(element);
  // What came with a whole new screen is no answer to anything.
  let outer: Element | null = element;
  for (let depth = 0; outer && depth <= DEEPEST && (depth === 0 || outer.childElementCount <= MOST_PARTS); depth++) {
    if (added.has(outer)) return isShort(outer) && outer.textContent === element.textContent;
    outer = outer.parentElement;
  }
  return false;
}

function hasChanged(element: Element, depth: number): boolean {
  if (changed.has(element)) return true;
  if (depth === DEEPEST || element.childElementCount > MOST_PARTS) return false;
  return [...element.children].some((child) => hasChanged(child, depth + 1));
}

function isShort({ textContent }: Element): boolean {
  return textContent.length > 0 && textContent.length <= LONGEST_TEXT;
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
