/** Giving a field its value, and seeing that it took it. */

import type { ActionOutcome } from "../../../engine/ui/driver.js";
import { isInReadersBox } from "../snapshot/page/clipping.js";
import { checkKeyboardAccess } from "./aim.js";
import type { Obstacle, PageApi } from "./api.js";
import { catchUp, contentOf, isCodeEditor } from "./editors.js";
import { lineageOf } from "./lineage.js";
import { now as clock, elementOf, nextFrame, nextTask } from "./natives.js";
import { showsProse, showsTyped } from "./read-back.js";

type Field = HTMLInputElement | HTMLTextAreaElement;

const DONE = { outcome: "done" } as const;
/** The browser draws its own control for these, which takes no typed text. */
const SET_DIRECTLY = ["date", "time", "datetime-local", "month", "week", "color", "range"];
/** A slider may move only once the server has heard of the key. */
const LONGEST_LAG_MS = 1000;

/** What the field held that is to stay, and the elements that have had input since, in order. */
let typing: { before: string; atCaret?: boolean; reached: Set<HTMLElement> } | undefined;

export const focus: PageApi["focus"] = async (ref) => {
  const element = elementOf(ref);
  if (!element) return { outcome: "stale" };
  const obstacle = await checkKeyboardAccess(element);
  if (obstacle && !(hasKeyboard(element) && isClickCatcher(obstacle))) return obstacle;
  if (!hasKeyboard(element)) element.focus();
  if (hasKeyboard(element)) return DONE;
  const canFocus = element.tabIndex >= 0 || element.isContentEditable;
  return canFocus
    ? { outcome: "covered", by: "something that keeps the keyboard" }
    : refuse("cannot take the keyboard.");
};

export const beginEntry: PageApi["beginEntry"] = async (ref, value, { append, atCaret, editor }) => {
  const element = elementOf(ref);
  if (!element) return { outcome: "stale" };
  const field = isField(element) ? element : undefined;
  if (field?.readOnly || element.ariaReadOnly === "true") return { outcome: "readonly" };
  // A slider that hides its input so tells the app of a value only when a key or the pointer is let go.
  const isStepped = field ? field.type === "range" && isInReadersBox(field) : element.hasAttribute("aria-valuenow");
  const isEditable = element.isContentEditable || Boolean(editor || Reflect.get(element, "editContext"));
  if (field ? /checkbox|radio|button|submit|file/.test(field.type) : !isStepped && !isEditable) {
    return refuse("does not take text.");
  }
  if (field?.type === "number" && value !== "" && !Number.isFinite(Number(value))) {
    return refuse(`takes a number, and "${value}" is not one.`);
  }
  const focused = await focus(ref);
  if (focused.outcome !== "done") return focused;
  if (isStepped) return { by: "keys" };
  if (field && SET_DIRECTLY.includes(field.type)) return setDirectly(field as HTMLInputElement, value);
  const empty = contentOf(element) === "";
  if (editor || isCodeEditor(element)) return { by: "code", empty, overflows: false };
  if (field && !atCaret) field.select();
  else if (!field && empty && !element.contains(getSelection()?.anchorNode ?? null))
    getSelection()?.selectAllChildren(element);
  if (field && append) getSelection()?.modify("move", "forward", "documentboundary");
  if (!field) await catchUp();
  typing = { before: append ? contentOf(element) : "", atCaret, reached: new Set() };
  window.addEventListener("input", noteInput, true);
  const overflows = field instanceof HTMLInputElement && field.maxLength > 0 && value.length > field.maxLength;
  return { by: field ? "text" : "prose", empty, overflows };
};

export const confirmEntry: PageApi["confirmEntry"] = async (ref, value) => {
  const element = elementOf(ref);
  // An editor may take back what the browser put in, once it has looked at it.
  await (element && !isField(element) ? catchUp() : nextTask());
  // The typing has led to another document.
  if (!typing) return DONE;
  const { before, atCaret, reached } = typing;
  if (!element?.isConnected) return reached.size > 0 ? DONE : { outcome: "stale" };
  const wanted = before + value;
  const hasArrived = (): boolean =>
    holds(element, wanted) ||
    (atCaret === true && reached.size > 0 && contentOf(element).replace(/\s/g, "").includes(value.replace(/\s/g, "")));
  if (!hasArrived()) await nextFrame();
  if (hasArrived()) return DONE;
  const strays = [...reached].filter((other) => other !== element && !element.contains(other));
  if (strays.length > 0) {
    if (reached.has(element) && wasHandedOn(element, strays, wanted)) return DONE;
    return { ...refuse("lost the keyboard, and the typing went elsewhere."), strayed: true };
  }
  const actual = contentOf(element);
  if (isField(element) && actual.length === element.maxLength && wanted.startsWith(actual)) {
    if (element.maxLength === 1) return refuse("takes only one character.");
    return { ...DONE, note: `The field takes ${element.maxLength} characters at most, so the rest was cut off.` };
  }
  // A field of tags turns what is typed into a tag, and a code that is complete may be sent off and cleared.
  const isUsedUp = /[,;\n]$/.test(value) || (!hasKeyboard(element) && actual === "");
  if (reached.has(element) && isField(element) && isUsedUp) return DONE;
  const isSecret = isField(element) && element.type === "password";
  return refuse(isSecret ? "did not take what was typed." : `holds "${actual}" after "${value}" was typed.`);
};

function noteInput(event: Event): void {
  const [target] = event.composedPath();
  if (event.isTrusted && target instanceof HTMLElement) typing?.reached.add(target);
}

/** A full field passes the keyboard to the next part of a code, and a search box passes its text to a larger one. */
function wasHandedOn(element: HTMLElement, others: readonly HTMLElement[], wanted: string): boolean {
  const parts = [element, ...others].map(contentOf);
  const isFull = isField(element) && element.value.length === element.maxLength;
  const isSplit = isFull || parts.every(({ length }) => length === 1);
  return (isSplit && showsTyped(parts.join(""), wanted)) || parts.includes(wanted);
}

export const nextKey: PageApi["nextKey"] = async (ref, value, was) => {
  await nextTask();
  const until = clock() + LONGEST_LAG_MS;
  const element = elementOf(ref);
  while (element?.isConnected && rangeOf(element).now === was && clock() < until) await nextFrame();
  if (!element?.isConnected) return { outcome: "stale" };
  const { now, min, max } = rangeOf(element);
  const wanted = numberFor(value, min, max);
  if (now === wanted || element.ariaValueText?.toLowerCase() === value.toLowerCase()) return DONE;
  if (Number.isNaN(wanted)) return refuse(`takes a number, and "${value}" is not one.`);
  const isAcross = element.role === "slider" && element.ariaOrientation !== "vertical";
  const [down, up] = isAcross ? ["ArrowLeft", "ArrowRight"] : ["ArrowDown", "ArrowUp"];
  return { key: wanted > now ? up : down, now };
};

export const choose: PageApi["choose"] = async (ref, labels, add) => {
  const select = elementOf(ref);
  if (!select) return { outcome: "stale" };
  if (!(select instanceof HTMLSelectElement)) return refuse("is not a dropdown.");
  const obstacle = await checkKeyboardAccess(select);
  if (obstacle) return obstacle;
  const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();
  const options = [...select.options];
  const chosen = labels.flatMap((label) => options.find((option) => tidy(option.label) === tidy(label)) ?? []);
  if (chosen.length < labels.length || chosen.some((option) => option.matches(":disabled"))) {
    return { offered: options.filter((option) => !option.matches(":disabled")).map(({ label }) => tidy(label)) };
  }
  select.focus();
  if (!add || !select.multiple) select.selectedIndex = -1;
  for (const option of chosen) option.selected = true;
  await announce(select);
  // A menu of actions goes back to its prompt once it has acted, which is not a refusal.
  const kept = !select.isConnected || chosen.every((option) => option.selected || !option.isConnected);
  return kept ? DONE : { ...DONE, note: `The dropdown went back to "${select.selectedOptions[0]?.label ?? ""}".` };
};

async function setDirectly(input: HTMLInputElement, value: string): Promise<ActionOutcome> {
  const isRange = input.type === "range";
  const { min, max } = rangeOf(input);
  const wanted = isRange ? `${numberFor(value, min, max)}` : value;
  const before = input.value;
  // React watches the element's own `value`, and would take a change made through it for its own.
  const set = (text: string): boolean => Reflect.set(HTMLInputElement.prototype, "value", text, input);
  set(wanted);
  if (input.value.toLowerCase() !== wanted.toLowerCase() && !(input.type === "color" && !value.startsWith("#"))) {
    const nearest = isRange ? ` The nearest is ${input.value}.` : "";
    set(before);
    return refuse(`cannot be set to "${value}".${nearest}`);
  }
  const taken = input.value;
  await announce(input);
  return !input.isConnected || input.value === taken ? DONE : refuse(`went back to "${input.value}".`);
}

async function announce(element: Element): Promise<void> {
  element.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  element.dispatchEvent(new Event("change", { bubbles: true }));
  await nextTask();
}

function rangeOf(element: HTMLElement): { now: number; min: number; max: number } {
  const [now, min, max] =
    element instanceof HTMLInputElement
      ? [element.value, element.min, element.max]
      : [element.ariaValueNow, element.ariaValueMin, element.ariaValueMax];
  return { now: Number(now), min: Number(min || 0), max: Number(max || 100) };
}

/** A percentage is of the way from `min` to `max`. */
function numberFor(value: string, min: number, max: number): number {
  if (/^(?:the )?m(?:in|ax)(?:imum)?$/i.test(value)) return /min/i.test(value) ? min : max;
  const number = Number.parseFloat(value.replace(/^\p{Sc}|,/gu, ""));
  return value.trim().endsWith("%") ? Number((min + ((max - min) * number) / 100).toPrecision(12)) : number;
}

function holds(element: HTMLElement, wanted: string): boolean {
  return (isField(element) ? showsTyped : showsProse)(contentOf(element), wanted);
}

function isField(element: Element): element is Field {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

function hasKeyboard(element: Element): boolean {
  // A frame has an active element even while the keyboard is outside it.
  if (window !== window.top && !document.hasFocus()) return false;
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active !== null && lineageOf(active).includes(element);
}

/** An open dropdown may lay an unseen sheet over the page, and over its own field, to hear of a click outside. */
function isClickCatcher(obstacle: Obstacle): boolean {
  const layer = obstacle.outcome === "covered" && obstacle.overlay ? elementOf(obstacle.overlay) : undefined;
  if (!layer || layer.hasChildNodes()) return false;
  const { opacity, backgroundColor } = getComputedStyle(layer);
  return opacity === "0" || backgroundColor === "rgba(0, 0, 0, 0)";
}

function refuse(reason: string): ActionOutcome {
  return { outcome: "refused", reason };
}
