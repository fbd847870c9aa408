/** Giving a field its value, and seeing that it took it. */

import type { ActionOutcome } from "../../../engine/ui/driver.js";
import { isInReadersBox } from "../snapshot/page/clipping.js";
import { checkKeyboardAccess } from "./aim.js";
import type { Obstacle, PageApi } from "./api.js";
import { lineageOf } from "./lineage.js";
import { now as clock, elementOf, nextFrame, nextTask } from "./natives.js";

type Field = HTMLInputElement | HTMLTextAreaElement;

const DONE = { outcome: "done" } as const;
/** The browser draws its own control for these, which takes no typed text. */
const SET_DIRECTLY = ["date", "time", "datetime-local", "month", "week", "color", "range"];
/** A slider may move only once the server has heard of the key. */
const LONGEST_LAG_MS = 1000;

let typing: { before: string; reached: boolean } | undefined;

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

export const beginEntry: PageApi["beginEntry"] = async (ref, value, append) => {
  const element = elementOf(ref);
  if (!element) return { outcome: "stale" };
  const field = isField(element) ? element : undefined;
  if (field?.readOnly || element.ariaReadOnly === "true") return { outcome: "readonly" };
  // A slider that hides its input so tells the app of a value only when a key or the pointer is let go.
  const isStepped = field ? field.type === "range" && isInReadersBox(field) : element.hasAttribute("aria-valuenow");
  if (field ? /checkbox|radio|button|submit|file/.test(field.type) : !isStepped && !element.isContentEditable) {
    return refuse("does not take text.");
  }
  if (field?.type === "number" && value !== "" && !Number.isFinite(Number(value))) {
    return refuse(`takes a number, and "${value}" is not one.`);
  }
  const focused = await focus(ref);
  if (focused.outcome !== "done") return focused;
  if (isStepped) return { by: "keys" };
  if (field && SET_DIRECTLY.includes(field.type)) return setDirectly(field as HTMLInputElement, value);
  if (field) field.select();
  else getSelection()?.selectAllChildren(element);
  if (append) getSelection()?.modify("move", "forward", "documentboundary");
  const started = { before: append ? contentOf(element) : "", reached: false };
  element.addEventListener("input", () => Object.assign(started, { reached: true }), { once: true });
  typing = started;
  return { by: "text", rich: !field, empty: contentOf(element) === "" };
};

export const confirmEntry: PageApi["confirmEntry"] = async (ref, value) => {
  await nextTask();
  const element = elementOf(ref);
  const { before = "", reached = false } = typing ?? {};
  if (!element) return reached || !typing ? DONE : { outcome: "stale" };
  const wanted = before + value;
  if (!holds(element, wanted)) await nextFrame();
  if (holds(element, wanted)) return DONE;
  const actual = contentOf(element);
  const isSecret = isField(element) && element.type === "password";
  if (isField(element) && actual.length === element.maxLength && wanted.startsWith(actual)) {
    // A row of boxes for a code takes one character each, and has to be typed key by key.
    const note = `The field takes ${element.maxLength} characters at most, so the rest was cut off.`;
    return element.maxLength > 1 || !hasKeyboard(element) ? { ...DONE, note } : { outcome: "stale" };
  }
  // A field of tags turns what is typed into a tag, and a box of a code hands the keyboard on.
  if (reached && (!hasKeyboard(element) || /[,;\n]$/.test(value))) return DONE;
  return refuse(isSecret ? "did not take what was typed." : `holds "${actual}" after "${value}" was typed.`);
};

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

/** A mask may add spaces, signs and a prefix, or change the case. */
function holds(element: HTMLElement, wanted: string): boolean {
  const actual = contentOf(element);
  const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  if (bare(wanted) === "") return wanted.trim() === "" ? bare(actual) === "" || actual === "0" : actual !== "";
  // A lost sign or decimal point makes another number.
  if (/^-\d+$|^-?\d+\.\d+$/.test(wanted) && /^-?\p{Sc}?[\d.]+$/u.test(actual)) {
    return Number(actual.replace(/\p{Sc}/u, "")) === Number(wanted);
  }
  return bare(actual).includes(bare(wanted)) && bare(actual).length <= bare(wanted).length + 3;
}

function contentOf(element: HTMLElement): string {
  // biome-ignore lint/performance/useDomNodeTextContent: only what is drawn counts
  return isField(element) ? element.value : element.innerText.trim();
}

function isField(element: Element): element is Field {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

function hasKeyboard(element: Element): boolean {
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
