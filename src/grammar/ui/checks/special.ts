/** Things that can be said to exist but are not elements: tabs, native dialogs, downloads, parameters, the title. */

import { meanings, words } from "../../../english/lexicon.js";
import type { Span } from "../../../english/tokens.js";
import type { Condition } from "../../../steps/checks.js";
import { readAddress } from "../nouns/address.js";
import { readName, readText } from "../nouns/wording.js";
import { only } from "../syntax/span.js";

const THINGS = meanings<"tab" | "dialog" | "title" | "url" | "parameter" | "download" | "page">({
  tab: "a/the? new browser? tab/window | a/the? popup window | a second tab/window | another tab/window",
  dialog:
    "a/an/the? browser/native/javascript/js/system dialog/alert/confirm/prompt/popup dialog/box? | a/the? confirm/prompt dialog | a/the prompt",
  title: "a/the? page/document/browser/window/tab title",
  url: "a/the? url/address",
  parameter: "a/the? url/query? parameter/param",
  download: "a/the? file? download",
  page: "a/an/the error? page/screen",
});
const SHOWING = words(
  "with/showing/containing/saying/named/titled/of/at/to/: the? text/message/title/url/value? as? | that says/reads/shows/contains | = | equal/set to",
);
const IN_THE = meanings<"title" | "url">({
  title: "in the page/browser/window/tab? title",
  url: "in the current/page? url | in the address bar",
});

export function readSpecialSighting(span: Span): Condition | undefined {
  const place = IN_THE.end(span);
  const placed = place && readText(place.left);
  if (place && placed) return { is: place.value, text: placed, match: "contains" };
  const thing = THINGS.start(place?.value === "url" ? place.left : span);
  if (!thing) return undefined;
  if (thing.value === "parameter") return readParameter(thing.right);
  const told = SHOWING.after(thing.right);
  const body = told ?? thing.right;
  const text = told || only(body)?.type === "quoted" || readAddress(body) ? readText(body) : undefined;
  if (thing.right.length > 0 && !text) return undefined;
  switch (thing.value) {
    case "tab":
    case "dialog":
      return { is: thing.value, ...(text && { text }) };
    case "download":
      return { is: "download", ...(text && { name: text }) };
    case "page":
      return told && text?.quoted && !/titled?|url|named/.test(thing.right.map(({ word }) => word).join())
        ? { is: "text", text, match: "contains" }
        : undefined;
    default:
      return text && { is: thing.value, text, match: "equals" };
  }
}

function readParameter([first, ...rest]: Span): Condition | undefined {
  const name = first && readName([first])?.text;
  if (name === undefined) return undefined;
  if (rest.length === 0) return { is: "parameter", name };
  const text = readText(SHOWING.after(rest) ?? []);
  return text && { is: "parameter", name, text };
}
