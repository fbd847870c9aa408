/** Backtracking parsers over tokens. A parser gives each way it can match, the preferred one first. */
import type { Token } from "./tokens.js";

export interface Input {
  tokens: readonly Token[];
  /** The first token that no parser has got past, which is where an error points. */
  furthest: number;
}

export type Parser<T> = (input: Input, at: number) => Iterable<readonly [T, number]>;
type Results<P extends readonly Parser<unknown>[]> = { [K in keyof P]: P[K] extends Parser<infer T> ? T : never };

const NONE: readonly never[] = [];

/** One token, for which `accept` gives a result. */
export function token<T>(accept: (token: Token, next: Token | undefined) => T | undefined): Parser<T> {
  return (input, at) => {
    const current = input.tokens[at];
    const result = current && accept(current, input.tokens[at + 1]);
    if (result === undefined) return [];
    input.furthest = Math.max(input.furthest, at + 1);
    return [[result, at + 1]];
  };
}

/** Any of the phrases between bars, in any case, longest first. Gives the phrase. */
export function words(phrases: string): Parser<string> {
  const byFirst = new Map<string, string[][]>();
  const options = phrases.split("|").map((phrase) => phrase.trim().split(/\s+/));
  for (const parts of options.sort((a, b) => b.length - a.length)) {
    byFirst.set(parts[0] ?? "", [...(byFirst.get(parts[0] ?? "") ?? []), parts]);
  }
  return (input, at) => {
    const { tokens } = input;
    const candidates = byFirst.get(tokens[at]?.text.toLowerCase() ?? "");
    if (!candidates) return NONE;
    const matches = candidates.filter((parts) => parts.every((part, index) => isKeyword(tokens, at + index, part)));
    input.furthest = Math.max(input.furthest, matches[0] ? at + matches[0].length : 0);
    return matches.map((parts) => [parts.join(" "), at + parts.length] as const);
  };
}

/** Whether the word at `at` is used as code: `check(`, `set.add`, `a[0]`. */
export function startsCode(tokens: readonly Token[], at: number): boolean {
  const [next, after] = [tokens[at + 1], tokens[at + 2]];
  if (next?.kind !== "sign" || next.spaced) return false;
  return /^(?:[([{]|::)$/.test(next.text) || (next.text === "." && after !== undefined && !after.spaced);
}

export function seq<const P extends readonly Parser<unknown>[]>(...parsers: P): Parser<Results<P>> {
  return (input, start) => {
    let matches: [unknown[], number][] = [[[], start]];
    for (const parser of parsers) {
      const longer: typeof matches = [];
      for (const [found, at] of matches)
        for (const match of parser(input, at)) longer.push([[...found, match[0]], match[1]]);
      if (longer.length === 0) return NONE;
      matches = longer;
    }
    return matches as [Results<P>, number][];
  };
}

export function alt<T>(...parsers: Parser<T>[]): Parser<T> {
  return (input, at) => {
    const matches: (readonly [T, number])[] = [];
    for (const parser of parsers) for (const match of parser(input, at)) matches.push(match);
    return matches;
  };
}

/** A result of undefined rejects the match. */
export function map<T, U>(parser: Parser<T>, convert: (result: T) => U | undefined): Parser<U> {
  return (input, at) => {
    const matches: [U, number][] = [];
    for (const match of parser(input, at)) {
      const converted = convert(match[0]);
      if (converted !== undefined) matches.push([converted, match[1]]);
    }
    return matches;
  };
}

export function opt<T>(parser: Parser<T>): Parser<T | undefined> {
  return alt<T | undefined>(parser, (_input, at) => [[undefined, at]]);
}

/** `parser`, after any of `phrases`. */
export function after<T>(phrases: string, parser: Parser<T>): Parser<T> {
  const opening = words(phrases);
  return (input, at) => {
    const openings = opening(input, at);
    return openings === NONE ? NONE : [...openings].flatMap(([, next]) => [...parser(input, next)]);
  };
}

/** `parser`, with or without one of `phrases` before it. */
export function maybeAfter<T>(phrases: string, parser: Parser<T>): Parser<T> {
  return alt(after(phrases, parser), parser);
}

export function between<T>(open: string, parser: Parser<T>, close: string): Parser<T> {
  return map(seq(words(open), parser, words(close)), ([, result]) => result);
}

/** One or more, longest first. Only the first way to reach each token is kept, which bounds the search. */
export function separated<T>(item: Parser<T>, separator: Parser<unknown>): Parser<T[]> {
  const further = map(seq(separator, item), ([, result]) => result);
  return (input, start) => {
    const reached = new Set<number>();
    function* from(at: number, found: T[]): Iterable<readonly [T[], number]> {
      for (const [result, next] of (found.length === 0 ? item : further)(input, at)) {
        if (reached.has(next)) continue;
        reached.add(next);
        yield* from(next, [...found, result]);
        yield [[...found, result], next];
      }
    }
    return from(start, []);
  };
}

/** As `separated`, for items that are lists, which it joins into one. */
export function joined<T>(item: Parser<T[]>, separator: Parser<unknown>): Parser<T[]> {
  return map(separated(item, separator), (lists) => lists.flat());
}

/** For rules that refer to each other. Each place is parsed once, keeping the first result for each end. */
export function rule<T>(define: () => Parser<T>): Parser<T> {
  let parser: Parser<T> | undefined;
  const memo = new WeakMap<Input, Map<number, (readonly [T, number])[]>>();
  return (input, at) => {
    parser ??= define();
    const known = memo.get(input) ?? new Map<number, (readonly [T, number])[]>();
    memo.set(input, known);
    let results = known.get(at);
    if (!results) {
      const ends = new Set<number>();
      results = [...parser(input, at)].filter(([, end]) => !ends.has(end) && ends.add(end));
      known.set(at, results);
    }
    return results;
  };
}

export function firstMatch<T>(parser: Parser<T>, input: Input, at: number): readonly [T, number] | undefined {
  for (const match of parser(input, at)) return match;
  return undefined;
}

/** The preferred match that takes every token. */
export function parseAll<T>(parser: Parser<T>, input: Input): T | undefined {
  for (const [result, end] of parser(input, 0)) if (end === input.tokens.length) return result;
  return undefined;
}

function isKeyword(tokens: readonly Token[], at: number, text: string): boolean {
  const current = tokens[at];
  if (current?.text.toLowerCase() !== text) return false;
  return current.kind === "sign" || (current.kind === "word" && !startsCode(tokens, at));
}
