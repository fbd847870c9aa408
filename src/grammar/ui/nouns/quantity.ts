/** Numbers, positions, durations and comparisons. */

import { Lexicon, meanings, words } from "../../../english/lexicon.js";
import { cardinalOf, ordinalOf } from "../../../english/numbers.js";
import type { Span, Token } from "../../../english/tokens.js";
import type { Comparison } from "../../../steps/checks.js";
import { only } from "../syntax/span.js";

const FROM_THE_END = words("from? last");
const UNITS = new Lexicon([
  ["ms/msec/millisecond/milliseconds/millis", 1],
  ["s/sec/secs/second/seconds", 1000],
  ["m/min/mins/minute/minutes", 60_000],
]);
export const BOUNDS = meanings<Comparison>({
  eq: "exactly | only | just | equal to | a total of",
  gt: "more/greater/higher/larger than | over | above | >",
  gte: "at least | no/not fewer/less than | greater/more than or equal to | a minimum of | >=",
  lt: "fewer/less/lower/smaller than | under | below | <",
  lte: "at most | no/not more than | up to | less/fewer than or equal to | a maximum of | <=",
});
const TRAILING_BOUNDS = meanings<Comparison>({ gte: "or more", lte: "or fewer/less" });
const MULTIPLES = new Lexicon([
  ["once", 1],
  ["twice", 2],
  ["thrice", 3],
]);

export interface Amount {
  comparison: Comparison;
  /** A template. */
  number: string;
  /** Whether a comparison was spelt out. */
  bounded: boolean;
  rest: Span;
}

export function readInteger(token: Token | undefined): number | undefined {
  return cardinalOf(token?.word ?? "");
}

function isReference(text: string): boolean {
  return /^\$(?:\{[^{}\n]+\}|[A-Za-z_]\w*)$/.test(text);
}

/** `3`, `at least two`, `2 or more`, `more than $COUNT`, at the start of the span. */
export function readAmount(span: Span): Amount | undefined {
  const bound = BOUNDS.start(span);
  const [token, ...rest] = bound?.right ?? span;
  if (!token) return undefined;
  const isNumber = isReference(token.text) || /^-?\d[\d,]*(?:\.\d+)?$/.test(token.text);
  const number = isNumber ? token.text : readInteger(token)?.toString();
  if (number === undefined) return undefined;
  const trailing = bound ? undefined : TRAILING_BOUNDS.start(rest);
  const comparison = (bound ?? trailing)?.value;
  return { comparison: comparison ?? "eq", number, bounded: comparison !== undefined, rest: trailing?.right ?? rest };
}

/** `third`, `4th`, `last`, `second to last`, at the start of the span. */
export function readOrdinal(span: Span): { ordinal: number; rest: Span } | undefined {
  const word = span[0]?.word ?? "";
  const rest = span.slice(1);
  if (word === "last" || word === "bottommost") return { ordinal: -1, rest };
  if (word === "topmost") return { ordinal: 1, rest };
  const ordinal = ordinalOf(word);
  if (ordinal === undefined) return undefined;
  const fromEnd = FROM_THE_END.after(rest);
  return fromEnd ? { ordinal: -ordinal, rest: fromEnd } : { ordinal, rest };
}

/** In milliseconds. */
export function readDuration(span: Span): number | undefined {
  const [first, ...rest] = span;
  if (!first) return undefined;
  const [, digits, suffix] = /^(\d+(?:\.\d+)?)([a-z]*)$/.exec(first.text.toLowerCase()) ?? [];
  const amount = digits ? Number(digits) : first.word === "a" ? 1 : readInteger(first);
  const unit = UNITS.whole(suffix ? [{ ...first, word: suffix }, ...rest] : rest);
  return amount === undefined || unit === undefined ? undefined : Math.round(amount * unit);
}

/** Cuts `twice` or `3 times` off the end. */
export function cutTimes(span: Span): { times: number; rest: Span } | undefined {
  const multiple = MULTIPLES.end(span);
  if (multiple) return { times: multiple.value, rest: multiple.left };
  const times = /^times?$/.test(span.at(-1)?.word ?? "") ? readInteger(span.at(-2)) : undefined;
  return times ? { times, rest: span.slice(0, -2) } : undefined;
}

export function readPercent(span: Span): number | undefined {
  const text = span[1]?.word === "percent" && span.length === 2 ? `${span[0]?.word}%` : only(span)?.word;
  return /^\d+(?:\.\d+)?%$/.test(text ?? "") ? Number.parseFloat(text ?? "") : undefined;
}
