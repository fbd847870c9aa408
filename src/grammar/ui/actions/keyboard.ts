/** Pressing keys, and the verbs that may mean a key or a button. */

import { words } from "../../../english/lexicon.js";
import type { Span } from "../../../english/tokens.js";
import type { Step } from "../../../steps/steps.js";
import { isSurelyKey, MODIFIERS, readKey } from "../nouns/keys.js";
import { cutTimes } from "../nouns/quantity.js";
import { readTarget } from "../nouns/target.js";
import { hasQuote, isCapitalised, only, quotedText, readEach, splitList, textOf } from "../syntax/span.js";
import { type ActionParser, alone, firstOf, type Verb } from "./action.js";
import { readDialogButton } from "./dialogs.js";
import { readClick } from "./pointer.js";

const KEY_LEADS = words("the? keyboard? key/keys/shortcut/hotkey | the? key combination");
const KEY_NOUNS = words("key/keys/shortcut | key? on the/my? keyboard | keyboard key/shortcut");
const SPELT_KEYS = /^(?:enter|tab|esc|escape|return|backspace)$/;
const THE = words("on? the");
const IN = words("in/on/inside/into/within");

/** `certain` is for verbs such as `click` and `type`, after which a word must be called a key to be one. */
export function readPress(object: Span, certain = false): Step[] | undefined {
  if (certain && hasQuote(object.slice(0, 1)) && !KEY_NOUNS.occursIn(object)) return undefined;
  const repeat = cutTimes(object);
  const span = repeat?.rest ?? object;
  const whole = readKeys(span, certain)?.map((key): Step => ({ kind: "press", key }));
  const steps =
    whole ??
    IN.find(span, (left, right) => {
      const inner = cutTimes(left);
      if (certain && !KEY_NOUNS.end(left)) return undefined;
      const [keys, target] = [readKeys(inner?.rest ?? left, certain), readTarget(right)];
      // `Press Delete in the row …` is about a button.
      if (
        !keys ||
        !target ||
        !(target.role === "field" || KEY_NOUNS.end(inner?.rest ?? left) || keys.every(isSurelyKey))
      )
        return undefined;
      return keys.map((key): Step => ({ kind: "press", key, target, ...(inner && { times: inner.times }) }));
    });
  if (!steps || !repeat) return steps;
  return steps.length === 1 && !("times" in (steps[0] ?? {}))
    ? steps.map((step) => ({ ...step, times: repeat.times }))
    : undefined;
}

/** `Ctrl and C` are pressed together, since a modifier alone does nothing. */
function readKeys(span: Span, certain: boolean): string[] | undefined {
  const keys = readEachKey(span, certain);
  const isChord = keys && keys.length > 1 && keys.slice(0, -1).every((key) => MODIFIERS.has(key.toLowerCase()));
  return isChord ? [keys.join("+")] : keys;
}

function readEachKey(span: Span, certain: boolean): string[] | undefined {
  return readEach(splitList(span), (item) => {
    const named = KEY_NOUNS.before(THE.skip(item)) ?? KEY_LEADS.after(item);
    const body = named ?? THE.skip(item);
    const key = readKey(textOf(body).replace(/^<(.+)>$/, "$1"));
    if (named) return key ?? quotedText(body);
    if (key === undefined) return undefined;
    if (certain) return SPELT_KEYS.test(only(body)?.word ?? "") && !isCapitalised(body[0]) ? key : undefined;
    return (hasQuote(body) || /^\d$/.test(key)) && !isSurelyKey(key) ? undefined : key;
  });
}

/** After `click`, a lower-case `enter` is the key, and `tab` is not. */
const readLoneEnter: ActionParser = (object) => {
  if (textOf(object) === "enter") return [{ kind: "press", key: "Enter" }];
  return textOf(object) === "tab" ? undefined : readPress(object, true);
};

export const KEYBOARD_VERBS: Verb[] = [
  ["press/hit/push", firstOf(readDialogButton, readPress, readClick), 'Press Enter, or: Press the "Save" button.'],
  ["click/tap", firstOf(readDialogButton, readLoneEnter, readClick), 'Click the "Save" button.'],
  ["tab to the next field/element/control | tab away/out", alone({ kind: "press", key: "Tab" }), "Press Tab."],
  ["use/send the? keyboard? shortcut/key/keys", readPress, "Press Control+K."],
  [
    "go to the device home screen | send the app to the background | background the app | press the device/hardware/iphone/ipad/phone home button",
    alone({ kind: "press", key: "Home" }),
    "Press Home.",
  ],
  ["hide/dismiss/close the? on-screen/soft/virtual? keyboard", alone({ kind: "hidekeyboard" }), "Hide the keyboard."],
];
