import type { ElementInfo } from "../messages.js";
import { handler, inspectElement, send, soon } from "./channel.js";
import { squeeze } from "./selector.js";

const NOT_TYPED_IN = /^(?:checkbox|radio|file|button|submit|reset|image)$/;

/** A "show password" button changes the field's type. */
const passwords = new WeakSet<Node>();
const typeWatcher = new MutationObserver((changes) => {
  for (const { target, oldValue } of changes) if (oldValue === "password") passwords.add(target);
});

let typing: { element: Element; unsent?: ElementInfo } | undefined;

/** `input` is used and not `change`, which neither leaves a shadow root nor comes before the page's own reaction. */
export function watchFields(): void {
  typeWatcher.observe(document, { subtree: true, attributeFilter: ["type"], attributeOldValue: true });
  addEventListener("beforeinput", onBeforeInput, true);
  addEventListener("input", onInput, true);
  addEventListener("click", onClick, true);
  addEventListener("focusout", onBlur, true);
}

/** The next keystroke begins a new event, with a new look at the page. */
export function endTyping(): void {
  typing = undefined;
}

export function isTypedIn(element: Element): boolean {
  if (element instanceof HTMLInputElement) return !NOT_TYPED_IN.test(element.type);
  return element instanceof HTMLTextAreaElement || (element instanceof HTMLElement && element.isContentEditable);
}

const onBeforeInput = handler<InputEvent>((event, target) => {
  // Enter in a one-line field types nothing, and the page is about to answer it.
  if (!isTypedIn(target) || (target instanceof HTMLInputElement && event.inputType === "insertLineBreak")) return;
  const element = fieldOf(target);
  beginTyping(element);
  // Rich text editors cancel the edit and make it themselves, so no input event follows.
  if (!("value" in element)) soon(() => typing?.element === element && reportTyping(element));
});

/** Password managers and other form fillers act by script, outside any gesture. */
const onInput = handler(
  (event, element) => {
    if (element instanceof HTMLSelectElement) {
      const options = [...element.selectedOptions].map(({ label, index }) => ({
        text: squeeze(label),
        position: index + 1,
      }));
      if (event.isTrusted || element.checkVisibility()) send({ kind: "select", on: inspectElement(element), options });
    } else if (element instanceof HTMLInputElement && element.files?.length) {
      send({ kind: "upload", on: inspectElement(element), files: [...element.files].map(({ name }) => name) });
    } else if (isTypedIn(element) && (event.isTrusted || element.matches(":focus"))) reportTyping(fieldOf(element));
  },
  { scripted: true },
);

/** The box has its new state by now, and the page has not yet had the chance to draw it afresh. */
const onClick = handler((_event, element) => {
  if (!(element instanceof HTMLInputElement) || !/^(?:checkbox|radio)$/.test(element.type)) return;
  send({ kind: "check", on: inspectElement(element), inputType: element.type, checked: element.checked });
});

const onBlur = handler((_event, element) => {
  if (typing?.element !== element) return;
  endTyping();
  send({ kind: "blur" });
});

function beginTyping(element: Element): NonNullable<typeof typing> {
  if (typing?.element !== element) typing = { element, unsent: inspectElement(element) };
  return typing;
}

function reportTyping(element: HTMLElement): void {
  const current = beginTyping(element);
  const on = current.unsent ?? inspectElement(element, { withTree: false });
  current.unsent = undefined;
  const isInput = element instanceof HTMLInputElement;
  const purpose = element.getAttribute("autocomplete") ?? "";
  const masked = /disc|circle|square/.test(getComputedStyle(element).getPropertyValue("-webkit-text-security"));
  if ((isInput && element.type === "password") || masked || purpose.includes("password")) passwords.add(element);
  send({
    kind: "type",
    on,
    inputType: isInput ? element.type : element.localName,
    // biome-ignore lint/performance/useDomNodeTextContent: an editable region's line breaks are in its layout
    value: isInput || element instanceof HTMLTextAreaElement ? element.value : element.innerText.replace(/\n$/, ""),
    names: [element.getAttribute("name") ?? "", element.id, element.getAttribute("aria-label") ?? "", purpose],
    password: passwords.has(element),
  });
}

function fieldOf(element: Element): HTMLElement {
  let field = element as HTMLElement;
  while (!("value" in field) && field.parentElement?.isContentEditable) field = field.parentElement;
  return field;
}
