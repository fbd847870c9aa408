import type { ChosenOption } from "../events.js";
import { handler, inspectElement, lineage, refsOf, send } from "./channel.js";
import { endTyping } from "./fields.js";
import { takeHovered } from "./hover.js";
import { modifiersOf } from "./keys.js";
import { squeeze } from "./selector.js";

const ROLES = "button link tab option menuitem menuitemcheckbox menuitemradio checkbox radio switch combobox treeitem";
const CONTROL = [
  "a[href], button, input, select, textarea, label, summary, [contenteditable=''], [contenteditable=true]",
  ...ROLES.split(" ").map((role) => `[role=${role}]`),
].join(",");
const DRAG_PIXELS = 12;

let down: { x: number; y: number; element: Element } | undefined;

export function watchPointer(): void {
  addEventListener("pointerdown", onDown, true);
  addEventListener("pointerup", onUp, true);
  addEventListener("drop", onUp, true);
  addEventListener("dragend", onAbandon, true);
  addEventListener("dblclick", onDouble, true);
}

/** A click is reported as the button goes down, since many menus open, and many pages change, before it comes up. */
const onDown = handler<PointerEvent>((event, hit) => {
  if (event.button > 2 || isOnScrollbar(event, hit)) return;
  const element = creditedFor(hit);
  const field = element instanceof HTMLLabelElement ? element.control : element;
  const isField = field?.matches("input, select, textarea") || (field as HTMLElement | null)?.isContentEditable;
  down = { x: event.clientX, y: event.clientY, element };
  endTyping();
  const hovered = takeHovered(element);
  if (hovered) send({ kind: "hover", on: inspectElement(hovered) });
  send({
    kind: "press",
    on: inspectElement(element),
    right: event.button === 2 || (event.ctrlKey && navigator.platform.startsWith("Mac")),
    // The middle button opens a link in a new tab.
    modifiers: event.button === 1 ? ["ControlOrMeta"] : modifiersOf(event),
    control: field && isField ? refsOf(field)[0] : undefined,
    option: optionOf(element),
    background: isBackground(element) || undefined,
  });
});

const onUp = handler<MouseEvent>((event) => {
  if (!down) return;
  const { x, y, element } = down;
  down = undefined;
  const moved = Math.hypot(event.clientX - x, event.clientY - y) > DRAG_PIXELS;
  // What is being dragged may be under the pointer too.
  const under = document.elementsFromPoint(event.clientX, event.clientY).find((node) => !element.contains(node));
  const selectedText = event.type !== "drop" && getSelection()?.isCollapsed === false;
  if (moved && selectedText) send({ kind: "cancel" });
  else if (moved && under && !element.matches("input, select, textarea") && !stayedOn(element, event, x, y)) {
    send({ kind: "drop", refs: refsOf(under) });
  } else send({ kind: "release" });
});

const onAbandon = handler(() => {
  if (down) send({ kind: "cancel" });
  down = undefined;
});

const onDouble = handler(() => send({ kind: "double" }));

function creditedFor(hit: Element): Element {
  const chain = lineage(hit);
  const control = chain.find((node) => node.matches(CONTROL));
  // An icon's inner shapes mean nothing by themselves.
  return control ?? chain.find((node) => node instanceof HTMLElement || node.localName === "svg") ?? hit;
}

/** A replay clicks the middle of an element, which for the space around things is some other control. */
function isBackground(element: Element): boolean {
  if (element.matches("html, body")) return true;
  if (element.matches(CONTROL) || getComputedStyle(element).cursor === "pointer") return false;
  const { x, y, width, height } = element.getBoundingClientRect();
  const middle = document.elementFromPoint(x + width / 2, y + height / 2)?.closest(CONTROL);
  return !!middle && element.contains(middle);
}

/** A hand that slips within a button still clicks it. */
function stayedOn(element: Element, event: MouseEvent, x: number, y: number): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const isInside = (px: number, py: number): boolean => px >= left && px <= right && py >= top && py <= bottom;
  return isInside(x, y) && isInside(event.clientX, event.clientY);
}

function isOnScrollbar(event: PointerEvent, element: Element): boolean {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = element;
  const [x, y] = element === document.documentElement ? [event.clientX, event.clientY] : [event.offsetX, event.offsetY];
  if (clientWidth === 0) return false;
  return (scrollHeight > clientHeight && x >= clientWidth) || (scrollWidth > clientWidth && y >= clientHeight);
}

function optionOf(element: Element): ChosenOption | undefined {
  if (element.getAttribute("role") !== "option") return undefined;
  const list = element.closest("[role=listbox]") ?? element.parentElement;
  const position = [...(list?.querySelectorAll("[role=option]") ?? [element])].indexOf(element) + 1;
  return { text: squeeze(element.textContent), position };
}
