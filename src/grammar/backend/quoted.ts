/** What stands between quotes, and back. */

const SIMPLE: Record<string, string> = { n: "\n", r: "\r", t: "\t", a: "\x07", b: "\b", f: "\f", v: "\v", e: "\x1b" };
const ESCAPE =
  /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-3][0-7]{2}|0)|(.))/gsu;
const WRITTEN: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

/** An escape that means nothing keeps its backslash, so "\d+" and "C:\Users" are as they look. */
export function unescapeText(raw: string, as: "template" | "pattern" = "template"): string {
  return raw.replace(ESCAPE, (whole, hex, braced, unit, long, octal, char, offset: number) => {
    if (char === undefined) {
      const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex ?? braced ?? unit ?? long, 16);
      return code > 0x10ffff ? whole : String.fromCodePoint(code);
    }
    if (as === "pattern" && /[b$]/.test(char)) return whole;
    if (char === "$") return /^\$*[A-Za-z_{]/.test(raw.slice(offset + 2)) ? "$$" : "$";
    return SIMPLE[char] ?? (/["'\\“”‘’«»]/.test(char) ? char : whole);
  });
}

/** `\xff` and `\377` are one byte each, and other text is UTF-8. */
export function unescapeBytes(raw: string): string {
  return raw
    .split(/(\\\\|\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})/)
    .map((part, index) => Buffer.from(unescapeText(part), index % 2 ? "latin1" : "utf8").toString("hex"))
    .join("");
}

/** Escapes what cannot be seen, and what would not survive a file being normalised. */
export function quoteText(text: string): string {
  const quoted = `"${text.replace(/["\\\p{C}\ufffd]|(?! )\p{Z}/gu, escapeChar)}"`;
  return quoted.normalize("NFC") === quoted ? quoted : quoted.replace(/[^ -~]/gu, escapeChar);
}

export function quoteBytes(hex: string): string {
  const text = Buffer.from(hex, "hex").toString("latin1");
  const escapeByte = (char: string): string => WRITTEN[char] ?? `\\x${Buffer.from(char, "latin1").toString("hex")}`;
  return `b"${text.replace(/["\\]|[^ -~]/g, escapeByte)}"`;
}

function escapeChar(char: string): string {
  const hex = (char.codePointAt(0) ?? 0).toString(16);
  return WRITTEN[char] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}
