/** A hover is a step only when a script answered it by opening the floating layer that the user then clicked in. */
import { handler, lineage } from "./channel.js";

/** Menus wait a moment before they open. */
const ANSWER_MS = 800;
const DEPTH = 30;

let entered: { trigger: Element; at: number } | undefined;
/** What has changed since the last click or key, and what the pointer had just come to. */
let changes: { node: Node; trigger: Element }[] = [];

const observer = new MutationObserver((records) => {
  if (!entered || performance.now() - entered.at > ANSWER_MS) return;
  const { trigger } = entered;
  const nodes = records.flatMap(({ type, target, addedNodes }) => (type === "childList" ? [...addedNodes] : [target]));
  changes = [...changes, ...nodes.slice(0, 50).map((node) => ({ node, trigger }))].slice(-500);
});

export function watchHover(): void {
  const attributeFilter = ["class", "style", "hidden", "open", "data-state"];
  observer.observe(document, { subtree: true, childList: true, attributeFilter });
  addEventListener("pointerover", onOver, true);
  addEventListener("keydown", forget, true);
}

/** What has to be hovered over before `clicked` can be reached. Call it once for each click. */
export function takeHovered(clicked: Element): Element | undefined {
  const layer = lineage(clicked, DEPTH).find((node) => /absolute|fixed/.test(getComputedStyle(node).position));
  const opening = changes.findLast(({ node, trigger }) => {
    if (!layer || layer.contains(trigger) || !node.contains(layer) || !trigger.checkVisibility()) return false;
    // A class that comes on around a row's own button only marks the row.
    return node === layer || !node.contains(trigger) || (layer !== clicked && !node.contains(document.body));
  });
  forget();
  return opening?.trigger;
}

const onOver = handler((_event, element) => {
  const trigger = element.closest("a, button, [role=button], [role=menuitem], [aria-haspopup]") ?? element;
  const isControl = trigger !== element || trigger.matches("a, button, li, [role], [aria-haspopup]");
  if (trigger === entered?.trigger) return;
  entered =
    isControl || getComputedStyle(element).cursor === "pointer" ? { trigger, at: performance.now() } : undefined;
});

function forget(): void {
  changes = [];
  if (entered) entered.at = Number.NEGATIVE_INFINITY;
}
