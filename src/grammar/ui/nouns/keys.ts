/** Keys and chords, in Playwright's notation. */
import { meanings } from "../../../english/lexicon.js";
import type { Span } from "../../../english/tokens.js";
import { readEach, wordToken } from "../syntax/span.js";

export const MODIFIERS = meanings({
  Control: "ctrl/control/ctl/⌃",
  Shift: "shift/⇧",
  Alt: "alt/option/opt/⌥",
  Meta: "meta/cmd/command/win/windows/super/⌘",
  ControlOrMeta: "controlormeta/mod",
});

const NAMED_KEYS = meanings({
  Enter: "enter/return",
  Tab: "tab",
  Escape: "escape/esc",
  Space: "space/spacebar | space bar",
  Backspace: "backspace",
  Delete: "delete/del",
  Insert: "insert",
  Home: "home",
  End: "end",
  PageUp: "pageup/pgup | page up",
  PageDown: "pagedown/pgdn | page down",
  ArrowUp: "arrowup/↑ | arrow up | up arrow?",
  ArrowDown: "arrowdown/↓ | arrow down | down arrow?",
  ArrowLeft: "arrowleft/← | arrow left | left arrow?",
  ArrowRight: "arrowright/→ | arrow right | right arrow?",
  CapsLock: "capslock | caps lock",
});

/** `text` may be one key or a chord: `esc`, `Ctrl+Shift+P`, `cmd-k`, `Control A`. */
export function readKey(text: string): string | undefined {
  if ([...text].length === 1 && !/[\s↑↓←→]/.test(text)) return text;
  const parts = text.trim().split(/\s*[+-]\s*(?=\S)|\s+/);
  const firstKey = parts.findIndex((part, index) => index === parts.length - 1 || !MODIFIERS.has(part.toLowerCase()));
  const modifiers = readEach(parts.slice(0, firstKey), (part) => MODIFIERS.whole(toSpan([part])));
  const key = readSingleKey(parts.slice(firstKey));
  return modifiers && key ? [...modifiers, key].join("+") : undefined;
}

/** Whether a quoted label such as "Delete" is more likely a key than a button. */
export function isSurelyKey(key: string): boolean {
  return /^(?:Enter|Tab|Escape|Backspace|Arrow\w+|Page\w+|F\d+)$|.\+/.test(key);
}

function readSingleKey(parts: string[]): string | undefined {
  const text = parts.join(" ");
  if ([...text].length === 1) return NAMED_KEYS.whole(toSpan(parts)) ?? text;
  if (/^f\d{1,2}$/i.test(text)) return text.toUpperCase();
  return NAMED_KEYS.whole(toSpan(parts)) ?? MODIFIERS.whole(toSpan(parts));
}

function toSpan(parts: string[]): Span {
  return parts.map((part) => wordToken(part.toLowerCase(), 0));
}
