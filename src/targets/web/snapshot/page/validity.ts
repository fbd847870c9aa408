/** The browser's own validation of forms, whose bubble is no part of the page. */
import type { Details } from "../page-api.js";

/** The fields that the browser has refused, and the event with which it did. Typing closes the bubble. */
const refusals = new WeakMap<EventTarget, { event: Event; hasBubble: boolean }>();

export function watchValidity(): void {
  const onInvalid = (event: Event): void => void refusals.set(event.target ?? window, { event, hasBubble: true });
  const onInput = ({ target }: Event): void => {
    const refusal = refusals.get(target ?? window);
    if (refusal) refusal.hasBubble = false;
  };
  window.addEventListener("invalid", onInvalid, true);
  window.addEventListener("input", onInput, true);
}

/** A required field that nobody has touched or submitted is not shown as invalid. */
export function readValidity(field: HTMLInputElement, details: Details): void {
  if (field.validity.valid || !field.willValidate) return;
  const refusal = refusals.get(field);
  if (refusal || field.matches(":user-invalid")) details.invalid = true;
  // Only the first refused field gets the bubble, and with it the focus.
  if (refusal?.hasBubble && !refusal.event.defaultPrevented && field.matches(":focus")) {
    details.validation = field.validationMessage;
  }
}
