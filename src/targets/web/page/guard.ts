/** The page can shift between aiming and pressing. A press that would land on anything else is swallowed. */
import { nextTask } from "./natives.js";

const PRESS_EVENTS = [
  "pointerdown",
  "mousedown",
  "pointerup",
  "mouseup",
  "click",
  "auxclick",
  "dblclick",
  "contextmenu",
];

let armed: { elements: readonly Element[]; hit?: boolean } | undefined;

/** Listening before the app does puts this first in line. */
export function listenForPresses(): void {
  for (const type of PRESS_EVENTS) window.addEventListener(type, onPress, true);
}

export function guardPress(elements: readonly Element[]): void {
  // `document.open()` drops every listener.
  listenForPresses();
  armed = { elements };
}

export async function landed(): Promise<boolean> {
  const hit = armed?.hit ?? armed === undefined;
  armed = undefined;
  // A form is submitted in a task of its own, which must have begun before the page is next looked at.
  await nextTask();
  return hit;
}

function onPress(event: Event): void {
  if (!armed || !event.isTrusted) return;
  const path = event.composedPath();
  const reaches = (element: Element): boolean =>
    path.includes(element) || path.some((one) => one instanceof HTMLLabelElement && one.control === element);
  armed.hit ??= armed.elements.some(reaches);
  if (armed.hit) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
