/** Whether the page is at rest. */
import type { EffectPart } from "../../../engine/ui/driver.js";
import { continueEffect, isHandlingInput, isScheduled, noteInput } from "./cause.js";
import { isCopying } from "./clipboard.js";
import { intercept, nextFrame, nextTask, now, onCall, startTimer } from "./natives.js";
import { isAwaitingReply, nextReplyMs, noteDrawn, restartMessageCount, watchReplies } from "./replies.js";
import { watchRequests } from "./requests.js";
import { hasTimer, nextTimerMs, restartRounds, watchTimers } from "./timers.js";

/** How long an answer may take over a channel whose traffic cannot be followed. */
const UNSEEN_REPLY_MS = 300;
/** From here on, the browser tells Haiku of the navigation. */
const LEAVING_MS = 250;
/** A page that redraws on every frame is at rest all the same. */
const MOST_FRAMES = 20;
/** A longer animation is a decoration, or shows how long a toast has left. */
const SHORT_ANIMATION_MS = 500;
const LONGEST_ANIMATION_MS = 3000;
const BUSY_MS = 2000;

export const state = {
  /** Counts the changes to the document. */
  version: 0,
  lastMotion: -Infinity,
  leavingUntil: 0,
  parsedAt: document.readyState === "loading" ? undefined : now(),
};

let replyUntil = 0;
let replies = 0;
let redraw: "none" | "due" | "again" = "none";
let frames = 0;
/** Parts of an effect that have come back, and whose result has yet to be drawn. */
let undrawn = 0;
const shadowRoots: WeakRef<ShadowRoot>[] = [];
const sleepers = new Set<() => void>();

export function watchActivity(onMutation: (records: MutationRecord[]) => void): void {
  const observer = new MutationObserver((records) => {
    state.version++;
    if (records.some(({ attributeName }) => attributeName === "style")) state.lastMotion = now();
    noteDrawn();
    onMutation(records);
    stir();
  });
  const observe = (root: Node): void =>
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  observe(document);
  const watchRoot = (root: ShadowRoot): ShadowRoot => {
    observe(root);
    shadowRoots.push(new WeakRef(root));
    return root;
  };
  intercept(Element.prototype, "attachShadow", (call, args) => watchRoot(call(args) as ShadowRoot));
  // The parser makes the roots of a page rendered on the server, with no such call.
  document.addEventListener("DOMContentLoaded", () => {
    const known = new Set(shadowRoots.map((held) => held.deref()));
    for (const root of openRootsIn(document)) if (!known.has(root)) watchRoot(root);
  });
  watchTimers((wasEffect) => (wasEffect ? drawEffect() : stir()));
  watchReplies(drawEffect);
  watchRequests(() => {
    frames = 0;
    drawEffect();
  });
  // A popup often takes the keyboard a frame or two after the event that opens it.
  onCall(window, "requestAnimationFrame", () => isHandlingInput() && drawEffect(2));

  const listen = (types: string[], listener: (event: Event) => void): void => {
    for (const type of types) window.addEventListener(type, listener, { capture: true, passive: true });
  };
  listen(["pointerdown", "pointerup", "keydown", "input", "change", "hashchange", "popstate"], (event) => {
    [frames, replies] = [0, 0];
    state.version++;
    noteInput(event);
    restartRounds();
    restartMessageCount();
    stir();
  });
  listen(["scroll"], () => {
    state.lastMotion = now();
    stir();
  });
  listen(["DOMContentLoaded"], () => {
    state.parsedAt ??= now();
    continueEffect();
  });
  window.addEventListener("load", stir);
  listen(["beforeunload"], () => {
    state.leavingUntil = now() + LEAVING_MS;
  });

  const awaitReply = (): void => {
    if (!isScheduled() && replies++ < MOST_FRAMES) replyUntil = now() + UNSEEN_REPLY_MS;
  };
  onCall(window.ServiceWorker?.prototype, "postMessage", awaitReply);
  onCall(window.IDBFactory?.prototype, "open", awaitReply);
  onCall(window.IDBDatabase?.prototype, "transaction", awaitReply);
  onCall(window.FileReader?.prototype, "readAsText", awaitReply);
  onCall(window.FileReader?.prototype, "readAsDataURL", awaitReply);
  onCall(window, "open", awaitReply);
}

/** What is still to come of the last action, apart from its requests. */
export function pendingEffect(): EffectPart[] {
  const parts: EffectPart[] = [];
  if (isAwaitingReply() || isCopying()) parts.push("reply");
  if (hasTimer("short") || undrawn > 0) parts.push("timer");
  if (hasTimer("debounce")) parts.push("debounce");
  if (animationEnds().some((ms) => ms <= SHORT_ANIMATION_MS)) parts.push("animation");
  return parts;
}

/** How soon something is due to change, if anything is. */
export function nextChangeMs(): number | undefined {
  const soonest = Math.min(
    redraw === "none" && undrawn === 0 ? Infinity : 0,
    replyUntil > now() ? replyUntil - now() : Infinity,
    document.querySelector('[aria-busy="true"]')?.checkVisibility?.() ? BUSY_MS : Infinity,
    nextReplyMs(),
    nextTimerMs(),
    ...animationEnds().filter((ms) => ms <= LONGEST_ANIMATION_MS),
  );
  return Number.isFinite(soonest) ? soonest : undefined;
}

/** A document does not list those of its shadow roots. */
export function allAnimations(): Animation[] {
  const roots = shadowRoots.flatMap((held) => held.deref() ?? []).filter(({ isConnected }) => isConnected);
  return [document, ...roots].flatMap((root) => root.getAnimations());
}

function openRootsIn(parent: ParentNode): ShadowRoot[] {
  const roots = [...parent.querySelectorAll("*")].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [...roots, ...roots.flatMap(openRootsIn)];
}

function animationEnds(): number[] {
  return allAnimations().flatMap((animation) => {
    const { endTime = 0, localTime = 0 } = animation.effect?.getComputedTiming() ?? {};
    return animation.playState === "running" && !isTint(animation) ? [Number(endTime) - Number(localTime)] : [];
  });
}

/** A transition between colours, as on hover, shows and hides nothing unless text fades from or to transparent. */
function isTint(animation: Animation): boolean {
  if (!(animation instanceof CSSTransition) || !/color$|shadow$/.test(animation.transitionProperty)) return false;
  const frames = (animation.effect as KeyframeEffect).getKeyframes();
  return frames.every(({ color = "" }) => !/rgba|transparent|\//.test(`${color}`));
}

/** Resolves once the page has changed since `version`, or has come to rest, and has then been drawn. */
export function sleepUntilChange(version: number, wasStirring: boolean, effect: string, maxMs: number): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      sleepers.delete(wake);
      resolve();
    };
    if (effect !== `${pendingEffect()}`) return resolve();
    if (redraw === "none" && (version !== state.version || (wasStirring && nextChangeMs() === undefined)))
      return resolve();
    sleepers.add(wake);
    startTimer(wake, Math.min(maxMs, redraw === "none" ? (nextChangeMs() ?? Infinity) + 20 : maxMs));
  });
}

function drawEffect(frameCount = 1): void {
  continueEffect();
  stir();
  undrawn++;
  void awaitFrames(frameCount).then(() => {
    if (--undrawn === 0) for (const wake of sleepers) wake();
  });
}

async function awaitFrames(count: number): Promise<void> {
  for (let frame = 0; frame < count; frame++) await nextFrame();
  await nextTask();
}

/** Frameworks draw a task or a frame after the cause, so the page rests only once a frame has passed with no change. */
function stir(): void {
  if (redraw !== "none") redraw = "again";
  else if (frames < MOST_FRAMES) void awaitQuietFrame();
}

async function awaitQuietFrame(): Promise<void> {
  for (let again = true; again; ) {
    redraw = "due";
    // What the cause changes at once is part of it.
    await nextTask();
    redraw = "due";
    await nextFrame();
    await nextTask();
    again = isStirredAgain() && ++frames < MOST_FRAMES;
    if (!again) redraw = "none";
    for (const wake of sleepers) wake();
  }
}

function isStirredAgain(): boolean {
  return redraw === "again";
}
