import { lineageOf } from "../../page/lineage.js";
import { startTimer } from "../../page/natives.js";
import { BINDING, type ElementInfo, type Envelope, type Message, OWN_UI_ATTRIBUTE } from "../messages.js";
import { selectorFor, textOf } from "./selector.js";

// Taken now, before the page can fake the clock.
const now = Date.now.bind(Date);

let gesture = false;

/** Leaves at once, so that nothing is lost when the page unloads. */
export function send(message: Message): void {
  const envelope: Envelope = { ...message, at: now(), url: location.href };
  const binding = (window as unknown as Record<string, ((json: string) => Promise<void>) | undefined>)[BINDING];
  binding?.(JSON.stringify(envelope)).catch(() => undefined);
}

/** A listener that is given the innermost element, through open shadow roots. Add it to `window`, capturing. */
export function handler<E extends Event>(
  handle: (event: E, element: Element) => void,
  { scripted = false } = {},
): (event: Event) => void {
  return (event) => {
    const path = event.composedPath().filter((node) => node instanceof Element);
    const [element] = path;
    if (!element || path.some((node) => node.hasAttribute(OWN_UI_ATTRIBUTE))) return;
    if (event.isTrusted) beginGesture();
    if (event.isTrusted || (scripted && !gesture)) handle(event as E, element);
  };
}

/** Whether the page is now reacting to the user. */
export function inGesture(): boolean {
  return gesture;
}

export function soon(work: () => void): void {
  startTimer(work, 0);
}

export function inspectElement(element: Element, { withTree = true } = {}): ElementInfo {
  const frame = withTree ? window.__haikuTree?.snapshot([]) : undefined;
  const selector = withTree ? selectorFor(element) : "";
  return { refs: refsOf(element), selector, tag: element.localName, text: textOf(element), frame };
}

export function refsOf(element: Element): string[] {
  return lineage(element).map((node) => window.__haikuTree?.ref(node) ?? "");
}

/** The element and its nearest ancestors as they are drawn: through slots and shadow roots. */
export function lineage(element: Element, length = 6): Element[] {
  return lineageOf(element).slice(0, length);
}

function beginGesture(): void {
  gesture = true;
  soon(() => {
    gesture = false;
  });
}
