/** Codes, versions, dates, addresses and paths: single words, though they have punctuation in them. */

const PIECE = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d_]+`;
/** The rest of a compound, on either side of a cut. */
const GOES_ON = new RegExp(`^(?:[-./+:]${PIECE})+`, "u");
const LEADS_IN = new RegExp(`(?:${PIECE}[-./+:])+$`, "u");
const LONGEST_SIDE = 60;
const RANGE = /^(\d[\d.,:]*)([a-z]{0,2})-(\d[\d.,:]*)([a-z]{0,2})$/i;
const DATE = /^(?:\d{4}([-./])\d\d?\1\d\d?|\d\d?([-./])\w{1,3}\2\d{4})$/;

/** Whether the stretch is only part of one: "A-1001" of "A-1001-B", "/docs" of "/docs/api", "5" of "5%". */
export function cutsCompound(text: string, start: number, end: number): boolean {
  const words = text.slice(start, end).split(" ");
  const [first = "", last = ""] = [words[0], words.at(-1)];
  const [before, after] = [text.slice(Math.max(0, start - LONGEST_SIDE), start), text.slice(end, end + LONGEST_SIDE)];
  if (/\d$/.test(last) && /^[%‰]/.test(after)) return true;
  // A stretch that starts or ends in punctuation, as "ORD-" and ".pdf" do, asks for a part.
  const head = isCode(first) && /^[\p{L}\d]/u.test(first) ? (LEADS_IN.exec(before)?.[0] ?? "") : "";
  const tail = isCode(last) && /[\p{L}\d]$/u.test(last) ? (GOES_ON.exec(after)?.[0] ?? "") : "";
  const isYear = words.length === 1 && /^\d{4}$/.test(first) && DATE.test(head + first + tail);
  return !isYear && (joinsHead(head, first) || joinsTail(last, tail));
}

/** A plain word is still itself in "Smith-Jones" or "and/or". */
function isCode(word: string): boolean {
  return /\d|[-./@][\p{L}\d]/u.test(word);
}

function joinsHead(head: string, word: string): boolean {
  switch (head.at(-1)) {
    case "-":
      // "1001" is the number of "ORD-1001", but "5" is too short to stand for "A-5".
      return !isRange(head + word) && !(/^\d{3,}$/.test(word) && /^\p{L}+-$/u.test(head));
    case ".":
      return /[.@]/.test(word);
    case "+":
      return word.includes("@");
    case "/":
      // A file is known by its name in any folder.
      return word.includes("/") || (/\d\/$/.test(head) && /^\d+$/.test(word));
    default:
      return false;
  }
}

function joinsTail(word: string, tail: string): boolean {
  switch (tail[0]) {
    case "-":
      // "30-day" is prose.
      return !isRange(word.replace(/^\W+/, "") + tail) && !(/^\d+$/.test(word) && /^-\p{Ll}{3,}$/u.test(tail));
    case ".":
      // A capital starts the next sentence.
      return /[.@]/.test(word) && !/^\.\p{Lu}\p{Ll}/u.test(tail);
    case "/":
      // "4/5" and "$5/month" still say 4 and $5.
      return word.includes("/") || /^\/\w+\/\d/.test(tail);
    default:
      return false;
  }
}

/** "1-10" and "9am-5pm", but not the phone number 555-1234 or the month 2024-01. */
function isRange(compound: string): boolean {
  const [, from, unit, to = "", lastUnit] = RANGE.exec(compound) ?? [];
  if (from === undefined || /^\d{3}-\d{4}$/.test(compound)) return false;
  const size = (figure: string): number => Number.parseFloat(figure.replaceAll(",", ""));
  return Boolean(unit && lastUnit) || from.includes(":") || size(from) <= size(to);
}
