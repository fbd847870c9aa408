/** Toasts and error alerts, noted as they come up, since they may be gone before anyone looks. */
import type { Notice } from "../../../engine/ui/driver.js";
import { nextFrame } from "./natives.js";

const TOASTS = `[role=alert], [role=status], [aria-live=polite], [aria-live=assertive], [data-sonner-toast], output,
  [class*=toast i], [id*=toast i], [class*=snackbar i], [id*=snackbar i], .notification, .flash, .alert, .messagelist > li`;
const STYLED_AS_ERROR = `.error, .errors, .errornote, .errorlist, .alert-danger, .alert-error, .error-message, .toast-error,
  .invalid-feedback, .is-error, [data-type=error]`;
const CANDIDATES = `${TOASTS}, ${STYLED_AS_ERROR}`;
const SOUNDS_LIKE_ERROR =
  /(?<!\b(?:no|0|without) )\b(?:errors?|fail(?:ed|ures?|s)?|unable|denied|invalid|went wrong|could ?n[o']t|can(?:not|'t)|incorrect|forbidden|unauthori[sz]ed)\b/i;

const appeared: Notice[] = [];
let texts = new Map<Element, string>();
let scanning = false;

export function noteMutation(): void {
  if (scanning) return;
  scanning = true;
  void nextFrame().then(() => {
    scanning = false;
    // One that is fading in changes nothing in the document as it becomes visible.
    const fading = document.getAnimations().some(({ effect, playState }) => {
      const ends = Number.isFinite(effect?.getComputedTiming().endTime);
      return playState === "running" && ends && (effect as KeyframeEffect).target?.closest(CANDIDATES);
    });
    scan();
    if (fading) noteMutation();
  });
}

export function takeNotices(): { appeared: Notice[]; showing: Notice[] } {
  const showing = scan();
  return { appeared: appeared.splice(0), showing };
}

function scan(): Notice[] {
  const found = [...document.querySelectorAll<HTMLElement>(CANDIDATES)].slice(0, 200).filter(isShown);
  const earlier = texts;
  texts = new Map();
  return found.flatMap((element) => {
    // biome-ignore lint/performance/useDomNodeTextContent: only what is drawn counts
    const text = (element.innerText ?? "").replace(/\s+/g, " ").trim();
    if (text === "" || text.length > 1000 || element.querySelector("form, main, table")) return [];
    const isToast = element.matches(TOASTS);
    const isError = element.matches(STYLED_AS_ERROR) || (isToast && SOUNDS_LIKE_ERROR.test(text));
    const notices: Notice[] = [
      ...(isToast ? [{ kind: "toast", text } as const] : []),
      ...(isError && !element.querySelector("input") ? [{ kind: "error", text } as const] : []),
    ];
    texts.set(element, text);
    if (earlier.get(element) !== text && appeared.length < 1000) appeared.push(...notices);
    return notices;
  });
}

function isShown(element: HTMLElement): boolean {
  if (element === document.body || element === document.documentElement) return false;
  if (element.matches("button, a, input, select, textarea, label")) return false;
  if (element.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) === false) return false;
  const { width, height, right, bottom, left } = element.getBoundingClientRect();
  return width > 1 && height > 1 && right + scrollX > 0 && bottom + scrollY > 0 && left < innerWidth && hasInk(element);
}

/** A container may be visible while the toast in it has faded out. */
function hasInk(element: Element): boolean {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const holder = node.nodeValue?.trim() ? node.parentElement : undefined;
    if (holder && holder.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) !== false) return true;
  }
  return false;
}
