/** Small questions about a run of tokens. */
import { words } from "../../../english/lexicon.js";
import type { Span, Token } from "../../../english/tokens.js";

const LIST_JOINS = words(", and? | and | as well as");

export function textOf(span: Span): string {
  return span.map((token, index) => (index > 0 && token.spaced ? " " : "") + token.text).join("");
}

/** The span as its author could have written it, with its quotes. */
export function sourceOf(span: Span): string {
  return textOf(span.map((token) => (token.type === "quoted" ? { ...token, text: `"${token.text}"` } : token)));
}

export function only(span: Span | undefined): Token | undefined {
  return span?.length === 1 ? span[0] : undefined;
}

/** The content of a span that is one quotation. */
export function quotedText(span: Span | undefined): string | undefined {
  const token = only(span);
  return token?.type === "quoted" ? token.text : undefined;
}

export function hasQuote(span: Span): boolean {
  return span.some((token) => token.type === "quoted");
}

/** Whether the word is written like part of a label: `Save`, but not `save` or `NOT`. */
export function isCapitalised(token: Token | undefined): boolean {
  return token?.type === "word" && /^\p{Lu}/u.test(token.text) && token.text !== "NOT";
}

/** The word, if it is written in lower case and so is no part of a label. */
export function lowerWord(token: Token | undefined): string {
  return token?.type === "word" && !/^\p{Lu}/u.test(token.text) ? token.word : "";
}

export function splitList(span: Span): Span[] {
  return LIST_JOINS.split(span);
}

/** Reads every item, or nothing. */
export function readEach<S, T>(items: readonly S[], read: (item: S, index: number) => T | undefined): T[] | undefined {
  const results: T[] = [];
  for (const [index, item] of items.entries()) {
    const result = read(item, index);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}

/** Joins a phrase to one that began elsewhere in the sentence, keeping the two apart. */
export function attach(span: Span, [first, ...rest]: Span): Span {
  return first ? [...span, { ...first, spaced: true, boundary: true }, ...rest] : span;
}

export function wordToken(word: string, start: number): Token {
  return { type: "word", word, text: word, start, spaced: true };
}
