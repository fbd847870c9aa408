import type { Message } from "../messages.js";
import { handler, inspectElement, send } from "./channel.js";
import { endTyping, isTypedIn } from "./fields.js";

const NOT_A_KEY = /^(?:Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock|Dead|Process|Unidentified|)$/;
/** The browser's own. What they do to the page is recorded as a navigation or a tab. */
const BROWSER_KEY =
  /^(?:(?:Control|Meta)\+(?:Shift\+)?(?:[LTRWNQC0=+\-[\]]|Tab)|Control\+Shift\+[IJ]|Alt\+(?:Tab|Arrow(?:Left|Right))|F(?:5|11|12))$/;
/** They change or move through a field's text, and its final value tells the outcome. */
const EDITING_KEY =
  /(?:^|\+)(?:Backspace|Delete|Insert|Home|End|ArrowLeft|ArrowRight)$|^(?:Control|Meta)\+(?:Shift\+)?[AVXZY]$/;

let character: Message | undefined;

export function watchKeys(): void {
  addEventListener("keydown", onDown, true);
  addEventListener("beforeinput", onText, true);
  addEventListener("keyup", onUp, true);
}

export function modifiersOf(event: KeyboardEvent | MouseEvent): string[] {
  const held = { Control: event.ctrlKey, Meta: event.metaKey, Alt: event.altKey, Shift: event.shiftKey };
  return Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? [name] : []));
}

const onDown = handler<KeyboardEvent>((event, element) => {
  sendCharacter();
  if (event.isComposing || NOT_A_KEY.test(event.key ?? "")) return;
  const isSingle = [...event.key].length === 1;
  // Ctrl with Alt is AltGr, which types a character.
  const isCharacter = isSingle && !event.metaKey && (!event.ctrlKey || event.altKey);
  const name = event.key === " " ? "Space" : isSingle && !isCharacter ? event.key.toUpperCase() : event.key;
  const key = isCharacter ? name : [...modifiersOf(event), name].join("+");
  // After a click that missed the field, these would spell the password out.
  if (isCharacter && key !== "Space" && asksForPassword()) return;
  if (BROWSER_KEY.test(key) || belongsToField(element, key, isCharacter)) return;
  endTyping();
  const message: Message = {
    kind: "key",
    key,
    on: element.matches("body, html") ? undefined : inspectElement(element),
  };
  // A character may yet turn out to be typing in a closed shadow root, perhaps of a password.
  if (isCharacter && (key !== "Space" || element.matches("body") || !element.matches("button, summary, [role]"))) {
    character = message;
  } else send(message);
});

const onText = handler(() => {
  character = undefined;
});

const onUp = handler(sendCharacter);

function sendCharacter(): void {
  if (character) send(character);
  character = undefined;
}

function asksForPassword(): boolean {
  return [...document.querySelectorAll("input[type=password]")].some((field) => field.checkVisibility());
}

function belongsToField(element: Element, key: string, isCharacter: boolean): boolean {
  if (element instanceof HTMLSelectElement) return !key.endsWith("Tab");
  if (element.matches("input[type=checkbox], input[type=radio], input[type=file]")) return /^(?:Space|Arrow)/.test(key);
  if (!isTypedIn(element)) return false;
  if (isCharacter || EDITING_KEY.test(key)) return true;
  if (element instanceof HTMLInputElement) {
    return /^(?:Arrow|Page)/.test(key) && /^(?:number|range|date|time|month|week)/.test(element.type);
  }
  // In a text area Enter either adds a line or sends the text; the recorder drops it if a line follows.
  return /(?:^|\+)(?:Arrow|Page)|^Shift\+Enter$/.test(key);
}
