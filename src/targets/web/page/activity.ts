/** Whether the page is at rest. */
import { intercept, nextFrame, nextTask, now, onCall, startTimer } from "./natives.js";
import { forgetRounds, nextTimerMs, watchTimers } from "./timers.js";

/** How long an answer may take over a channel whose traffic cannot be followed. */
const UNSEEN_REPLY_MS = 300;
/** From here on, the browser tells Haiku of the navigation. */
const LEAVING_MS = 250;
/** A page that redraws on every frame is at rest all the same. */
const MOST_FRAMES = 20;

export const state = {
  /** Counts the changes to the document. */
  version: 0,
  lastMotion: -Infinity,
  leavingUntil: 0,
  parsedAt: document.readyState === "loading" ? undefined : now(),
  reading: 0,
};

let replyUntil = 0;
let replies = 0;
let redraw: "none" | "due" | "again" = "none";
let frames = 0;
const sleepers = new Set<() => void>();

export function watchActivity(onMutation: (records: MutationRecord[]) => void): void {
  const observer = new MutationObserver((records) => {
    state.version++;
    if (records.some(({ attributeName }) => attributeName === "style")) state.lastMotion = now();
    onMutation(records);
    stir();
  });
  const observe = (root: Node): void =>
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  observe(document);
  intercept(Element.prototype, "attachShadow", (call, args) => {
    const root = call(args) as ShadowRoot;
    observe(root);
    return root;
  });
  watchTimers(stir);

  const listen = (types: string[], listener: (event: Event) => void): void => {
    for (const type of types) window.addEventListener(type, listener, { capture: true, passive: true });
  };
  listen(["pointerdown", "pointerup", "keydown", "input", "change", "hashchange", "popstate"], () => {
    [frames, replies] = [0, 0];
    state.version++;
    forgetRounds();
    stir();
  });
  listen(["scroll"], () => {
    state.lastMotion = now();
    stir();
  });
  listen(["DOMContentLoaded"], () => {
    state.parsedAt ??= now();
  });
  window.addEventListener("load", stir);
  listen(["beforeunload"], () => {
    state.leavingUntil = now() + LEAVING_MS;
  });

  const awaitReply = (): void => {
    if (replies++ < MOST_FRAMES) replyUntil = now() + UNSEEN_REPLY_MS;
  };
  onCall(window.WebSocket?.prototype, "send", awaitReply);
  onCall(window.Worker?.prototype, "postMessage", awaitReply);
  onCall(window.IDBFactory?.prototype, "open", awaitReply);
  onCall(window.IDBDatabase?.prototype, "transaction", awaitReply);
  onCall(window.FileReader?.prototype, "readAsText", awaitReply);
  onCall(window.FileReader?.prototype, "readAsDataURL", awaitReply);
  onCall(window, "open", awaitReply);
  for (const name of ["json", "text", "arrayBuffer", "blob"]) {
    intercept(Response.prototype, name, (call, args) => {
      const body = call(args) as Promise<unknown>;
      state.reading++;
      return body.finally(() => {
        state.reading--;
        frames = 0;
        stir();
      });
    });
  }
}

/** How soon something is due to change, if anything is. */
export function nextChangeMs(): number | undefined {
  const ends = document.getAnimations().flatMap((animation) => {
    const { endTime = 0, localTime = 0 } = animation.effect?.getComputedTiming() ?? {};
    return animation.playState === "running" && !isTint(animation) ? [Number(endTime) - Number(localTime)] : [];
  });
  const soonest = Math.min(
    redraw === "none" ? Infinity : 0,
    replyUntil > now() ? replyUntil - now() : Infinity,
    document.querySelector('[aria-busy="true"]')?.checkVisibility?.() ? 2000 : Infinity,
    nextTimerMs(),
    ...ends.filter((ms) => ms <= 3000),
  );
  return Number.isFinite(soonest) ? soonest : undefined;
}

/** A transition between colours, as on hover, shows and hides nothing unless text fades from or to transparent. */
function isTint(animation: Animation): boolean {
  if (!(animation instanceof CSSTransition) || !/color$|shadow$/.test(animation.transitionProperty)) return false;
  const frames = (animation.effect as KeyframeEffect).getKeyframes();
  return frames.every(({ color = "" }) => !/rgba|transparent|\//.test(`${color}`));
}

/** Resolves once the page has changed since `version`, or has come to rest, and has then been drawn. */
export function sleepUntilChange(version: number, wasStirring: boolean, maxMs: number): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      sleepers.delete(wake);
      resolve();
    };
    if (redraw === "none" && (version !== state.version || (wasStirring && nextChangeMs() === undefined)))
      return resolve();
    sleepers.add(wake);
    startTimer(wake, Math.min(maxMs, redraw === "none" ? (nextChangeMs() ?? Infinity) + 20 : maxMs));
  });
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
