/** Keeps a glimpse of whatever may be a message as it comes up, since it may be gone before anyone looks. */
import type { WireFrame } from "../snapshot/page-api.js";
import { lineageOf } from "./lineage.js";
import { nextFrame } from "./natives.js";

/** Only a first sieve. The scene decides what is a message. */
const MARKS = ["toast", "snackbar", "notif", "flash", "growl", "alert", "error", "message", "notice", "invalid"];
const CANDIDATES = [
  "[role=alert], [role=status], [aria-live], output",
  ...MARKS.flatMap((mark) => [`[class*=${mark} i]`, `[id*=${mark} i]`]),
].join();
const LONGEST_TEXT = 1000;
const MOST_A_FRAME = 20;
const MOST_KEPT = 200;

const glimpses: WireFrame[] = [];
/** How each candidate appeared when it was last looked at. */
const shown = new WeakMap<Element, string>();
let touched = new Set<Element>();

export function noteMutations(records: readonly MutationRecord[]): void {
  for (const { target, addedNodes } of records) {
    const added = [...addedNodes].filter((node) => node instanceof Element);
    const changed = target instanceof Element ? target : target.parentElement;
    for (const element of added.length > 0 ? added : [changed]) if (element) touch(element);
  }
}

export function takeGlimpses(): WireFrame[] {
  scan();
  return glimpses.splice(0);
}

function touch(element: Element): void {
  if (touched.size === 0) void nextFrame().then(scan);
  if (touched.size < MOST_KEPT) touched.add(element);
}

function scan(): void {
  const elements = [...touched].filter(({ isConnected }) => isConnected);
  touched = new Set();
  for (const element of [...new Set(elements.flatMap(candidatesAt))].slice(0, MOST_A_FRAME)) {
    // One that is fading in changes nothing in the document as it becomes visible.
    if (isAnimated(element)) touch(element);
    const text = appearanceOf(element);
    if (text && text !== shown.get(element) && glimpses.length < MOST_KEPT) {
      const glimpse = window.__haikuTree?.glimpse(element);
      if (glimpse) glimpses.push(glimpse);
    }
    shown.set(element, text);
  }
}

/** The outermost small candidate around the element, or else those in it. */
function candidatesAt(element: Element): Element[] {
  const isSmall = (one: Element): boolean => one.textContent.length <= LONGEST_TEXT && !one.matches("html, body");
  const around = lineageOf(element).findLast((one) => one.matches(CANDIDATES) && isSmall(one));
  if (!around && isSmall(element) && getComputedStyle(element).position === "fixed") return [element];
  return around ? [around] : [...element.querySelectorAll(CANDIDATES)].slice(0, MOST_A_FRAME).filter(isSmall);
}

function isAnimated(element: Element): boolean {
  return element
    .getAnimations({ subtree: true })
    .some(({ effect, playState }) => playState === "running" && Number(effect?.getComputedTiming().endTime) < 2000);
}

/** Changes as a toast fades in, slides into view and comes to rest, since an early glimpse may show nothing. */
function appearanceOf(element: Element): string {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let text = "";
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const holder = node.nodeValue?.trim() ? node.parentElement : undefined;
    if (!holder || holder.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) === false) continue;
    const { left, right, top, bottom } = holder.getBoundingClientRect();
    const isInView = right > 0 && left < innerWidth && bottom > 0 && top < innerHeight;
    text += `${node.nodeValue} ${isInView}`;
  }
  return text && `${text} ${isAnimated(element)}`;
}
