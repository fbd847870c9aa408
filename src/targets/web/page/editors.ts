/** Editors keep a document of their own. They take a paste whole, and give all of it to a copy. */

import { state } from "./activity.js";
import type { PageApi } from "./api.js";
import { elementOf, nextFrame, nextTask, now } from "./natives.js";

/** Some editors read a paste in the background. */
const PASTE_PATIENCE_MS = 1000;

export const paste: PageApi["paste"] = async (ref, text) => {
  const element = elementOf(ref);
  const before = state.version;
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  if (!element || !send("paste", element, clipboardData)) return false;
  const until = now() + PASTE_PATIENCE_MS;
  do await catchUp();
  while (state.version === before && now() < until);
  return true;
};

/** An editor draws only the lines in view, so what is drawn is the last resort. */
export const readSelected: PageApi["readSelected"] = async (ref) => {
  await catchUp();
  const element = elementOf(ref);
  if (!element) return undefined;
  const clipboardData = new DataTransfer();
  send("copy", element, clipboardData);
  return clipboardData.types.includes("text/plain") ? clipboardData.getData("text/plain") : contentOf(element);
};

/** An editor hears of a new selection or of new text a task or a frame late. */
export async function catchUp(): Promise<void> {
  await nextTask();
  await nextFrame();
  await nextTask();
}

export function contentOf(element: HTMLElement): string {
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) return element.value;
  // biome-ignore lint/performance/useDomNodeTextContent: only what is drawn counts
  const drawn = element.innerText.replace(/[\u200b\u2060\ufeff]/g, "").trim();
  const placeholder = element.querySelector('[contenteditable="false"]')?.textContent.trim();
  return drawn === placeholder && element.ariaPlaceholder === drawn ? "" : drawn;
}

export function isCodeEditor(element: HTMLElement): boolean {
  const { fontFamily, whiteSpace } = getComputedStyle(element);
  return element.isContentEditable && /monospace/.test(fontFamily) && whiteSpace !== "normal" && !element.spellcheck;
}

/** Tells whether the editor took the event for itself. */
function send(type: "copy" | "paste", element: HTMLElement, clipboardData: DataTransfer): boolean {
  const event = new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true, composed: true });
  return !element.dispatchEvent(event);
}
