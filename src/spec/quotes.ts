/** Each opening quote, and the characters that may close it. Word processors mix them freely. */
const CLOSERS: Record<string, string> = {
  '"': '"',
  "“": "”",
  "„": "“”",
  "«": "»",
  "'": "'’",
  "‘": "’'",
  "`": "`",
};
const OPENER = new RegExp(`[${Object.keys(CLOSERS).join("")}]`, "g");

/** `text` with the inside of each closed quotation replaced by underscores, so that its punctuation can be ignored. */
export function maskQuotes(text: string): string {
  let neverClosed = "";
  let masked = "";
  let copied = 0;
  for (let index = nextOpener(text, 0); index >= 0; index = nextOpener(text, index + 1)) {
    const char = text.charAt(index);
    if (neverClosed.includes(char) || !canOpen(text, index)) continue;
    const end = char === "`" ? closeBackticks(text, index) : closeQuote(text, index);
    if (end < 0) {
      neverClosed += char;
      continue;
    }
    masked += text.slice(copied, index + 1) + "_".repeat(end - index - 1);
    copied = index = end;
  }
  return masked + text.slice(copied);
}

/** Whether the text has a double quote or backtick that nothing in it pairs with. */
export function hasLooseQuote(text: string): boolean {
  return /["“”`]/.test(maskQuotes(text).replace(/["“„`]_*["”“`]|\d"/g, ""));
}

function nextOpener(text: string, from: number): number {
  OPENER.lastIndex = from;
  return OPENER.test(text) ? OPENER.lastIndex - 1 : -1;
}

function isApostropheLike(char: string): boolean {
  return char === "'" || char === "‘";
}

/** An apostrophe opens only at the start of a word, and 5" is a length. */
function canOpen(text: string, index: number): boolean {
  const [before, char] = [text.charAt(index - 1), text.charAt(index)];
  if (isApostropheLike(char))
    return !/[\p{L}\p{N}]/u.test(before) || /(?:^|\W)[br]$/.test(text.slice(Math.max(0, index - 2), index));
  if (char === "`") return !(/\p{L}/u.test(before) && /^(?:t|s)\b/.test(text.slice(index + 1, index + 3)));
  return !/\d/.test(before);
}

function closeQuote(text: string, start: number): number {
  const opener = text.charAt(start);
  const end = findCloser(text, start, CLOSERS[opener] ?? "");
  if (end >= 0 || isApostropheLike(opener)) return end;
  return findCloser(text, start, '"”“');
}

function findCloser(text: string, start: number, closers: string): number {
  const single = isApostropheLike(text.charAt(start));
  for (let index = start + 1; index < text.length; index++) {
    const char = text.charAt(index);
    if (char === "\\") index++;
    else if (closers.includes(char) && !(single && /\p{L}/u.test(text.charAt(index + 1)))) return index;
  }
  return -1;
}

function closeBackticks(text: string, start: number): number {
  let length = 1;
  while (text.charAt(start + length) === "`") length++;
  const close = text.indexOf("`".repeat(length), start + length);
  return close < 0 ? -1 : close + length - 1;
}
