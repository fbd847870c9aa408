/** Text from specs and pages, as GitHub must show it: no markup, mention, reference or link of its own. */
import { oneLine, printable } from "../../support/text.js";

/** GitHub finds mentions, references and addresses after it has undone escapes, so only a character between stops it. */
const INVISIBLE = "\u200b";

/** For a paragraph, a link's text or a table cell. */
export function inline(text: string): string {
  const apart = oneLine(text)
    .trim()
    .replace(/@|#(?=\d)|\bGH(?=-\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi, `$&${INVISIBLE}`);
  return escapeTags(apart.replace(/[\\`*[\]~|$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&"));
}

/** A block whose text can be copied exactly. Nothing in it can end it, as a fence could be ended. */
export function block(text: string, language?: "diff" | "sh"): string {
  return `<pre${language ? ` lang="${language}"` : ""}>${escapeTags(printable(text)).replaceAll("@", "&#64;")}</pre>`;
}

/** A path as part of a link's address. */
export function encodePath(path: string): string {
  const encode = (part: string): string =>
    encodeURIComponent(part).replace(/[()*!']/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  return printable(path).split("/").map(encode).join("/");
}

function escapeTags(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
