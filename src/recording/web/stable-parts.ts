/** Which parts of an address or a text will be the same at the next run. */

import { decodeAddress } from "../../engine/ui/address.js";
import { quoted, verify } from "../../importers/checks.js";
import type { Step } from "../../steps/steps.js";

const ID_FORMS = [
  /^\d+(?:[-_.].*)?$/,
  /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
  /^(?=.*\d)[\da-f]{7,}$/i,
  /^[a-z]{1,10}[-_]\d+$/i,
  /(?:^|[-_])(?=[a-z]*\d+[a-z]+\d|[a-z]*\d{3})[a-z\d]{6,}(?:$|[-_])/i,
  /^(?=.*\d)[a-z\d]{16,}$/i,
  /@/,
];
/** Letters alone, in a mix of cases that no word has. */
const RANDOM_LETTERS = /^(?=(?:.*[a-z][A-Z]){3})(?!.*[a-z]{5})[\w-]{12,}$/;
const MONTH =
  "Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?";
const DAY = "(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|Mon|Tue|Wed|Thu|Fri|Sat|Sun";
const RELATIVE_TIME =
  "[Tt]oday|[Tt]omorrow|[Yy]esterday|just now|(?:a few |\\w+ )?(?:second|minute|hour|day|week|month|year)s? ago|[Gg]ood (?:morning|afternoon|evening|night)|[AaPp]\\.?[Mm]";
const CHANGING = new RegExp(`\\S*\\d\\S*|\\b(?:${MONTH}|${DAY}|${RELATIVE_TIME})\\b`, "g");
const TRANSIENT = /(?:…|\.\.\.)$|^(?:loading|please wait|saving|redirecting)\b/i;
const LONGEST = 100;

/** A segment of an address that stands for one record, such as a number, a UUID or a date. */
export function isId(segment: string): boolean {
  const text = decodeAddress(segment);
  return ID_FORMS.some((form) => form.test(text)) || RANDOM_LETTERS.test(text);
}

/** The path, and the fragment too in an app that routes by it. No query. */
export function routeOf(url: string): string {
  if (!URL.canParse(url)) return "";
  const { pathname, hash } = new URL(url);
  return pathname + (/^#!?\/[^?]*/.exec(hash)?.[0] ?? "");
}

/** `/notes/7` gives `/notes/:id`. */
export function foldIds(route: string): string {
  return route.replace(/[^/]+/g, (segment) => (isId(segment) ? ":id" : segment));
}

/** A check of the route, with any id in it left open. Its text is plain, not a template. */
export function addressCheck(url: string, folded: string = foldIds(routeOf(url))): Step {
  const route = routeOf(url);
  const { search, hash } = new URL(url);
  const check = (text: string, match: "equals" | "matches"): Step => verify({ is: "url", text: quoted(text), match });
  if (folded === route && !(route.includes("#") && (search || hash.includes("?")))) return check(route, "equals");
  const wanted = folded.split("/");
  const parts = route.split("/").map((segment, at) => {
    if (wanted[at] === ":id") return /^\d+$/.test(segment) ? "[0-9]+" : "[^/]+";
    return segment.replace(/[.*+$(){|]/g, "[$&]").replace("#", search ? "[?].*#" : "#");
  });
  return check(`^${parts.join("/").replace(/\/$/, "")}/?([?#]|$)`, "matches");
}

/** All of the text, or else its longest stretch with no number, date or id. What the user `typed` is not changing. */
export function stableText(text: string, typed: readonly string[] = []): string | undefined {
  if (TRANSIENT.test(text)) return undefined;
  const isTyped = (word: string): boolean => {
    const bare = word.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, "");
    return typed.some((value) => text.includes(value) && /\p{L}/u.test(value) && value.split(/\s+/).includes(bare));
  };
  const marked = text
    .replace(CHANGING, (word) => (isTyped(word) ? word : "\n"))
    .replace(/\S+/g, (word) => (RANDOM_LETTERS.test(word) ? "\n" : word));
  const isWhole = marked === text && text.length <= LONGEST;
  if (isWhole) return /\p{L}/u.test(text) ? text : undefined;
  const pieces = marked
    .split(/\n|(?<=[.!?]) /)
    .map((piece) => piece.replace(/^[^\p{L}]+|[^\p{L}\p{M}]+$/gu, ""))
    .filter((piece) => piece.length >= 5 && piece.length <= LONGEST);
  return pieces.sort((a, b) => b.length - a.length)[0];
}
