import { wordSet } from "./words.js";

const CARET_KEYS = wordSet("home end arrowleft arrowright backspace delete space");

/** Whether a person who types after this key, in Playwright's notation, expects the rest of the text to stay. */
export function placesCaret(key: string): boolean {
  return CARET_KEYS.has(key.split("+").at(-1)?.toLowerCase() ?? "");
}
