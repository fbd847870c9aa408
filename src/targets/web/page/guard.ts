/**
 * The page can shift between aiming and pressing, and between pressing and releasing. What would land on anything
 * else is swallowed, so the app hears one press, one release and one click.
 */
import type { Landing } from "./api.js";
import { nextTask } from "./natives.js";

const DOWN_EVENTS = ["pointerdown", "mousedown"];
const PRESS_EVENTS = [...DOWN_EVENTS, "pointerup", "mouseup", "click", "auxclick", "dblclick", "contextmenu"];

interface Guard {
  elements: readonly Element[];
  landing?: Landing;
  /** The app has heard the press already, in a click whose release was lost. */
  resumes: boolean;
  released: boolean;
  /** The element outlived its own handlers of the press, and was there as a field lost the keyboard. */
  sawBlur: boolean;
}

let armed: Guard | undefined;

/** Listening before the app does puts this first in line. */
export function listenForPresses(): void {
  for (const type of PRESS_EVENTS) window.addEventListener(type, onPress, true);
  for (const type of ["change", "blur"]) window.addEventListener(type, onBlur, true);
}

export function guardPress(elements: readonly Element[], resumes: boolean): void {
  // `document.open()` drops every listener.
  listenForPresses();
  armed = { elements, resumes, released: false, sawBlur: false };
}

export async function landed(): Promise<Landing> {
  const landing = armed ? (armed.landing ?? "missed") : "hit";
  armed = undefined;
  // A form is submitted in a task of its own, which must have begun before the page is next looked at.
  await nextTask();
  return landing;
}

function onBlur(): void {
  if (armed?.landing === "hit" && armed.elements[0]?.isConnected) armed.sawBlur = true;
}

function onPress(event: Event): void {
  if (!armed || !event.isTrusted) return;
  armed.landing ??= reaches(event, armed.elements) ? "hit" : "missed";
  if (armed.landing === "hit" && event.type === "pointerup" && !armed.released) {
    armed.released = true;
    armed.landing = judgeRelease(event as PointerEvent, armed);
  }
  if (armed.landing !== "hit") event.preventDefault();
  const isRepeat = armed.resumes && !armed.released && DOWN_EVENTS.includes(event.type);
  if (armed.landing !== "hit" || isRepeat) event.stopImmediatePropagation();
}

function reaches(event: Event, elements: readonly Element[]): boolean {
  const path = event.composedPath();
  const labelled: (Element | null)[] = path.flatMap((one) => (one instanceof HTMLLabelElement ? [one.control] : []));
  return elements.some((element) => path.includes(element) || labelled.includes(element));
}

/** A control that acts on the press may cover or remove itself, and that is no lost click. */
function judgeRelease(event: PointerEvent, { elements, sawBlur }: Guard): Landing {
  const [element] = elements;
  if (!element || event.button !== 0 || reaches(event, elements)) return "hit";
  if (!element.isConnected) {
    const isTwin = (one: EventTarget): boolean =>
      one instanceof Element && one.localName === element.localName && one.textContent === element.textContent;
    return sawBlur && event.composedPath().some(isTwin) ? "replaced" : "hit";
  }
  const boxes = elements.flatMap((one) => [...one.getClientRects()]).filter(({ width }) => width > 0);
  const { clientX: x, clientY: y } = event;
  const isUnder = boxes.some(({ left, right, top, bottom }) => left <= x && x <= right && top <= y && y <= bottom);
  return boxes.length === 0 || isUnder ? "hit" : "slipped";
}
