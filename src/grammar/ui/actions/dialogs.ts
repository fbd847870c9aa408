/** Native dialogs, and overlays within the page. */

import { ARTICLES } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import { NOUNS } from "../../../english/roles.js";
import type { Step } from "../../../steps/steps.js";
import { readTarget } from "../nouns/target.js";
import { readValue } from "../nouns/wording.js";
import { only } from "../syntax/span.js";
import { type ActionParser, firstOf, type Verb } from "./action.js";
import { readCloseTab } from "./navigation.js";
import { click } from "./pointer.js";

const NATIVE = `the/a/an? browser/native/javascript/js/system? alert/confirm/confirmation/prompt dialog/box/popup/alert/prompt?
  | the/a? browser/native/javascript/js/system dialog/popup | the/a/an? alertbox/confirmbox`;
const NATIVE_DIALOG = words(NATIVE);
const ANY_DIALOG = words(`${NATIVE} | the/a? dialog/popup/pop-up box?`);
const ON = words("in/on");
const WITH = words("with");
const INTO = words("into/in");
const ANY_OVERLAY = words("the/any? overlay/overlays/popups/pop-ups");
const COOKIES = words("the? all? cookies | the? cookie banner/consent/notice/policy");

const readAccept: ActionParser = (object) => {
  const rest = ANY_DIALOG.after(object);
  if (rest?.length === 0) return [{ kind: "dialog", action: "accept" }];
  const value = rest && readValue(WITH.after(rest) ?? []);
  return value === undefined ? undefined : [{ kind: "dialog", action: "accept", value }];
};

/** `Type "Ada" into the prompt` */
export const readPromptAnswer: ActionParser = (object) =>
  INTO.find(object, (left, right) => {
    const value =
      right.some(({ word }) => word === "prompt") && NATIVE_DIALOG.whole(right) ? readValue(left) : undefined;
    return value === undefined ? undefined : [{ kind: "dialog", action: "accept", value } satisfies Step];
  });

/** `Click OK on the alert` */
export const readDialogButton: ActionParser = (object) =>
  ON.find(object, (left, right) => {
    const label = only(NOUNS.trim(ARTICLES.skip(left[0]?.word === "on" ? left.slice(1) : left)))?.text.toLowerCase();
    const isNative =
      NATIVE_DIALOG.whole(right) &&
      right.some(({ word }) => /^(?:alert|prompt|browser|native|javascript|js)$/.test(word));
    if (!isNative || (label !== "ok" && label !== "cancel")) return undefined;
    return [{ kind: "dialog", action: label === "ok" ? "accept" : "dismiss" } satisfies Step];
  });

const readAcceptCookies: ActionParser = (object) =>
  COOKIES.whole(object) && [click({ name: { text: "accept", quoted: false }, role: "button" })];

function dismissing(dialogs: typeof ANY_DIALOG): ActionParser {
  return (object) => dialogs.whole(object) && [{ kind: "dialog", action: "dismiss" }];
}

const readOverlay: ActionParser = (object) => {
  if (ANY_OVERLAY.whole(object)) return [{ kind: "dismiss" }];
  const target = /^(?:app|application|browser|page)$/.test(object.at(-1)?.word ?? "") ? undefined : readTarget(object);
  return target && [{ kind: "dismiss", target }];
};

export const DIALOG_VERBS: Verb[] = [
  ["accept/confirm/approve/ok/answer", firstOf(readAccept, readAcceptCookies), "Accept the dialog."],
  ["cancel/reject/decline/deny", dismissing(ANY_DIALOG), "Cancel the dialog."],
  [
    "dismiss",
    firstOf(
      (object) => (object.at(-1)?.word === "dialog" ? dismissing(ANY_DIALOG)(object) : undefined),
      dismissing(NATIVE_DIALOG),
      readOverlay,
    ),
    "Dismiss the cookie banner.",
  ],
  ["close", firstOf(readCloseTab, dismissing(NATIVE_DIALOG), readOverlay), "Close the dialog."],
];
