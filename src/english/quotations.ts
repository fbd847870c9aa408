/** Quoted text, in both directions. */

export interface Quotation {
  text: string;
  end: number;
  code?: true;
  loose?: true;
}

/** Word processors mix the marks, so a straight quote may close a curly one when its own partner never comes. */
const CLOSERS: Record<string, readonly string[]> = {
  '"': ['"', "”“"],
  "“": ["”", '"“'],
  "”": ['”"'],
  "„": ["“”", '"'],
  "«": ["»"],
  "'": ["'’"],
  "‘": ["’'"],
};
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", '"': '"', "\\": "\\" };

export function readQuotation(text: string, start: number): Quotation | undefined {
  const opener = text.charAt(start);
  if (opener === "`") return readCode(text, start);
  if (opener === "[") {
    const label = /^\[(\p{Lu}[\p{L}\p{N} &'-]*)\](?![(\w])/u.exec(text.slice(start, start + 80))?.[1];
    return label ? { text: label, end: start + label.length + 2, loose: true } : undefined;
  }
  const close = findClosingQuote(text, start);
  if (close === undefined) return undefined;
  const raw = text.slice(start + 1, close);
  return { text: isSingleQuote(opener) ? raw.replaceAll("\\'", "'") : decodeEscapes(raw), end: close + 1 };
}

/** Where the quote at `start` is closed. An apostrophe within a word closes nothing. */
export function findClosingQuote(text: string, start: number): number | undefined {
  const opener = text.charAt(start);
  const isApostrophe = (index: number): boolean => isSingleQuote(opener) && /\p{L}/u.test(text.charAt(index + 1));
  for (const closers of CLOSERS[opener] ?? []) {
    for (let index = start + 1; index < text.length; index++) {
      const char = text.charAt(index);
      if (char === "\\") index++;
      else if (closers.includes(char) && !isApostrophe(index)) return index;
    }
  }
  return undefined;
}

function isSingleQuote(opener: string): boolean {
  return opener === "'" || opener === "‘";
}

/** Bold marks out a label, as in `Tap **Your Bids**`. Any other bold is only emphasis. */
export function readBold(text: string, start: number): Quotation | undefined {
  const close = text.indexOf("**", start + 2);
  const content = text.slice(start + 2, close);
  const isLabel =
    start > 0 &&
    close > 0 &&
    /^[^\p{Ll}\s][^"“`]*$/u.test(content) &&
    !/^(?:no|not|never)\b|^['‘]|:$| (?:is|are|should|button|link|field|icon|tab)\b/i.test(content);
  return isLabel ? { text: content, end: close + 2, ...(!content.includes("$") && { loose: true }) } : undefined;
}

/** Also escapes what the spec reader would change: odd spaces, comment marks, and text that is not in NFC. */
export function quote(text: string): string {
  if (/^[ !#-;=-[\]-~]*$/.test(text)) return `"${text}"`;
  const fragile =
    text === text.normalize("NFC") ? /[^\S ]|[\p{Cc}\p{Cf}\p{Cs}]|<(?=!--)|^\p{M}/gu : /[^ -~]|<(?=!--)/gu;
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(fragile, (char) => (char === "\n" ? "\\n" : char === "\t" ? "\\t" : escapeUnits(char)));
  return `"${escaped}"`;
}

function escapeUnits(text: string): string {
  return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function decodeEscapes(raw: string): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(/\\(?:([nt"\\])|u([\da-fA-F]{4}))/g, (_match, plain?: string, hex?: string) =>
    plain ? (ESCAPES[plain] ?? plain) : String.fromCharCode(Number.parseInt(hex ?? "", 16)),
  );
}

/** Text between two equal runs of backticks. */
export function readCode(text: string, start: number): Quotation | undefined {
  let length = 1;
  while (text.charAt(start + length) === "`") length++;
  const close = text.indexOf("`".repeat(length), start + length);
  if (close < 0) return undefined;
  const content = text.slice(start + length, close);
  return { text: length > 1 ? content.trim() : content, end: close + length, code: true };
}
