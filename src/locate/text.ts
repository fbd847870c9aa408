/** Visible text, and matching it by whole words and whole numbers. */

import { cutsCompound } from "../english/compounds.js";
import { normalise } from "../english/normalise.js";
import { flatten } from "../scene/flatten.js";
import type { UiNode } from "../scene/tree.js";
import type { TextMatch } from "../steps/checks.js";
import type { Wording } from "../steps/query.js";
import { matchesPattern } from "../support/pattern.js";

const WORD = /[\p{L}\p{N}\p{M}_]/u;
/** Scripts that put no spaces between words, so that any character may start one. Korean glues particles on. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Hangul}]/u;
const DIGIT_GROUPING = /(?<=\d)[\u00a0\u202f\u2009](?=\d{3}(?!\d))/g;
const EMAIL = /^[^\s@]+@[^\s@]+\.\w+$/;

/** As written in the source, on one line. */
export function visibleText(node: UiNode): string {
  return normalise(flatten(node, "written").text);
}

/** Like `visibleText`, but "3 480" is "3480" if that space only groups its digits. */
export function textWithPlainNumbers(node: UiNode): string {
  return normalise((node.value ?? flatten(node, "written").text).replace(DIGIT_GROUPING, ""));
}

/** What is typed in a field counts only when `node` is that field: typing "Dune" does not make "Dune" appear. */
export function showsText(node: UiNode, wording: Wording, match: TextMatch = "contains"): boolean {
  if (node.value !== undefined && node.role !== "text" && matchesText(node.value, wording, match)) return true;
  const written = flatten(node, "written");
  if (node.value && written.text === "") return false;
  if (matchesText(written.text, wording, match)) return true;
  return written.transformed && matchesText(flatten(node, "shown").text, wording, match);
}

export function matchesText(actual: string, wording: Wording, match: TextMatch = "contains"): boolean {
  return matches(actual, wording, match, match === "contains" || EMAIL.test(wording.text));
}

/** For an address, a file name or an attribute, which is made to be taken apart: "/orders" is in "/orders/5". */
export function matchesPart(actual: string, wording: Wording, match: TextMatch = "contains"): boolean {
  return matches(actual, wording, match, EMAIL.test(wording.text));
}

function matches(actual: string, wording: Wording, match: TextMatch, keepsCompounds: boolean): boolean {
  if (match === "matches") return matchesPattern(normalise(actual), wording.text);
  const fold = (text: string): string => normalise(wording.quoted ? text : text.toLowerCase());
  // A thin or no-break space inside a number groups its digits, as a comma does.
  const grouped = /\d[\u00a0\u202f\u2009]\d{3}/.test(actual);
  const [text, wanted] = [fold(actual), fold(wording.text)];
  if (match === "equals" || wanted === "") return text === wanted;
  const marked = grouped ? fold(actual.replace(DIGIT_GROUPING, ",")) : text;
  const isWhole = (at: number): boolean =>
    isBoundary(marked, at, "start") &&
    isBoundary(marked, at + wanted.length, "end") &&
    !(keepsCompounds && cutsCompound(marked, at, at + wanted.length));
  if (match === "startsWith") return text.startsWith(wanted) && isWhole(0);
  if (match === "endsWith") return text.endsWith(wanted) && isWhole(text.length - wanted.length);
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) if (isWhole(at)) return true;
  return false;
}

function isBoundary(text: string, at: number, side: "start" | "end"): boolean {
  const [before, after] = [text.slice(Math.max(0, at - 4), at), text.slice(at, at + 4)];
  const [left = "", right = ""] = [[...before].at(-1), [...after][0]];
  if (/\p{M}/u.test(right)) return false;
  if (WORD.test(left) && WORD.test(right)) return UNSPACED.test(left) || UNSPACED.test(right);
  if (side === "end") {
    // "5" goes on in "5.50", "5,000", "5:30"; "can" goes on in "can't".
    return !((/\d/.test(left) && /^[.,:']\d/.test(after)) || (/\p{L}/u.test(left) && /^'t\b/i.test(after)));
  }
  if (/\d/.test(right) && /\d[.,:']$|(?:^|[^\p{L}\p{N}.])\.$/u.test(before)) return false;
  if (/^[.,]\d/.test(after) && /\d/.test(left)) return false;
  // A minus sign belongs to its number, even across a currency sign; a hyphen in "A-5" or "1-5" does not.
  if (/^\p{Sc}?\d/u.test(after) && /(?:^|[^\p{L}\p{N}])[-–]\p{Sc}?$/u.test(before)) return false;
  return !(/\p{L}/u.test(right) && /(?:^|\P{L})(?:non|un)-$/iu.test(text.slice(Math.max(0, at - 5), at)));
}
