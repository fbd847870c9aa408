/** Where one sentence ends and the next begins, within a line and across lines. */
import { setOf } from "../support/lists.js";
import { hasLooseQuote, maskQuotes } from "./quotes.js";
import type { Sentence } from "./spec.js";

export interface TextLine {
  /** Trimmed, with no list marker. */
  text: string;
  line: number;
  column: number;
}

/** Words that open a step. */
const STARTERS =
  setOf(`go visit open navigate click tap type enter fill clear select choose check uncheck tick untick press
  hit hover upload wait verify expect assert ensure confirm scroll swipe drag reload refresh remember run if otherwise
  given when let call calling`);

/** Words that cannot open one, so a line that starts with one carries on the line before. */
const CONTINUATIONS = setOf(`into in on onto to from with without as at of by or inside within under below above beside
  next near containing contains is are isn't aren't was has have does doesn't should must appears disappears shows returns
  raises throws panics equals matches until that which where whose not field button link`);

/** Words that cannot end one. */
const DANGLERS = setOf(
  "the an and or into onto with from containing of is are be should must that returns raises equals",
);

/** Verbs that are a whole step by themselves. */
const STANDALONE = /(?:reload|refresh|confirm|wait|enter|clear)$/i;

const ABBREVIATIONS = setOf("e.g i.e vs mr mrs ms dr st jr sr prof approx");

/** Whether `next` is the rest of a sentence begun in `lines`. `proseAhead` says that a full stop is on its way. */
export function continuesSentence(lines: readonly TextLine[], next: string, proseAhead: boolean): boolean {
  const last = lines.at(-1)?.text ?? "";
  const whole = lines.length === 1 ? last : lines.map((line) => line.text).join(" ");
  if (hasLooseQuote(whole) && !hasLooseQuote(`${whole} ${next}`)) return true;
  const masked = maskQuotes(whole);
  if (bracketDepth(masked) > 0) return true;
  if (/[.!?:]$/.test(masked)) return false;
  if (/[,;]$/.test(masked) || DANGLERS.has(/(?:^|\s)([a-z]+)$/.exec(masked.slice(-20))?.[1] ?? "")) return true;

  const first = firstWord(next);
  if (STARTERS.has(first.toLowerCase())) return false;
  if (STARTERS.has(/(?:^|\. )(\p{L}+)$/u.exec(masked.slice(-20))?.[1]?.toLowerCase() ?? "") && !STANDALONE.test(masked))
    return true;
  const isStatement = /^\S+ (?:is|are|should|appears|returns)\b/.test(maskQuotes(next));
  if (/\s(?:in|on|to|a)$/.test(masked) && /^["“'‘$/]/.test(next) && !isStatement) return true;
  if (CONTINUATIONS.has(first) || first === "and") return !/^[\w]+[.(]\w|^\w+\(/.test(next);
  // Wrapped prose has capitals and full stops; a list of bare lines has neither.
  return proseAhead && /^\p{Lu}/u.test(lines[0]?.text ?? "") && !/^\p{Lu}|^[\w.]+\(/u.test(next);
}

/** Whether the text starts with a step's verb. */
export function startsWithVerb(text: string): boolean {
  return STARTERS.has(firstWord(text).toLowerCase());
}

/** Cuts lines that belong together at their full stops. */
export function splitSentences(lines: readonly TextLine[]): Sentence[] {
  const text = lines.map((line) => line.text).join(" ");
  let offset = 0;
  const starts = lines.map(({ text: part, line, column }) => {
    offset += part.length + 1;
    return { offset: offset - part.length - 1, line, column };
  });

  const sentences: Sentence[] = [];
  let from = 0;
  for (const to of [...findEnds(text), text.length]) {
    const raw = text.slice(from, to);
    const begin = from + raw.length - raw.trimStart().length;
    const home = starts.findLast((start) => start.offset <= begin);
    from = to;
    if (!home || raw.trim() === "") continue;
    const wraps = starts
      .filter((start) => start.offset > begin && start.offset < to)
      .map((start) => ({ ...start, offset: start.offset - begin }));
    const column = home.column + begin - home.offset;
    sentences.push({ text: raw.trim(), line: home.line, column, ...(wraps.length > 0 && { wraps }) });
  }
  return sentences;
}

function findEnds(text: string): number[] {
  const masked = maskQuotes(text);
  const ends: number[] = [];
  let [depth, counted] = [0, 0];
  for (const match of masked.matchAll(/(?:(?<![.!?])[.!?]+|["”])(?=\s+\S)/g)) {
    const end = match.index + match[0].length;
    depth = bracketDepth(masked.slice(counted, end), depth);
    counted = end;
    const before = text.slice(Math.max(0, match.index - 12), match.index);
    if (depth === 0 && endsHere(before, match[0], text.slice(end, end + 60).trimStart())) ends.push(end);
  }
  return ends;
}

function endsHere(before: string, mark: string, after: string): boolean {
  const next = firstWord(after);
  const opensStep = /^\p{Lu}/u.test(next) && STARTERS.has(next.toLowerCase());
  // A stop inside the closing quote, as in: Verify "Saved." Click "OK".
  if (/["”]/.test(mark)) return /[.!?]$/.test(before) && opensStep;
  if (mark !== ".") return opensStep;
  if (opensStep) return true;
  const word = /[\p{L}.]+$/u.exec(before)?.[0] ?? "";
  if (ABBREVIATIONS.has(word.toLowerCase()) && !/\d ?ms$/.test(before)) return false;
  if (/^no$/i.test(word) && /^\d/.test(after)) return false;
  const isInitial = /\p{Lu}\p{Ll}+ \p{Lu}$/u.test(before) && /^\p{Lu}\p{Ll}+(?:[.,]|$| (?:in|into|as)\b)/u.test(after);
  return !isInitial && !(CONTINUATIONS.has(next) && !/^\w+[.(]\w|^\w+\(/.test(after));
}

function firstWord(text: string): string {
  return /^[\p{L}\p{N}_']+/u.exec(text)?.[0] ?? "";
}

function bracketDepth(masked: string, initial = 0): number {
  let depth = initial;
  for (const [char] of masked.matchAll(/[()[\]{}]/g)) depth = Math.max(0, depth + ("([{".includes(char) ? 1 : -1));
  return depth;
}
