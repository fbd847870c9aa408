/** How much a phrasing leaves to the reader. */

import { quote } from "../../../english/quotations.js";
import type { Wording } from "../../../steps/query.js";

/**
 * `plain` leaves unquoted words bare, `quoted` quotes them, and `explicit` spells everything out.
 * The plainest that reads back as the same step is used.
 */
export type Style = "plain" | "quoted" | "explicit";
export const STYLES: readonly Style[] = ["plain", "quoted", "explicit"];

export function phraseWording({ text, quoted }: Wording, style: Style): string {
  if (quoted) return quote(text);
  return style === "plain" && /^[\p{L}\p{N}][\p{L}\p{N} '&/-]*$/u.test(text) && text === text.normalize("NFC")
    ? text
    : `${quote(text)} (any case)`;
}

/** A lone variable needs no quotes. */
export function phraseValue(value: string, style: Style): string {
  return style === "plain" && /^\$[A-Za-z_]\w*$/.test(value) ? value : quote(value);
}

export function phraseAddress(url: string, style: Style): string {
  if (style === "explicit") return `the URL ${quote(url)}`;
  return style === "plain" && /^[\w/$][\w/$.:?=&%#@+~-]*$/.test(url) ? url : quote(url);
}

export function phraseCode(code: string, style: Style): string {
  return style !== "explicit" && /^[ -_a-~]+$/.test(code) && !code.includes("<!--") ? `\`${code}\`` : quote(code);
}

export function phraseList(items: readonly string[], join = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${join} ${items.at(-1)}`;
}
