/** Tables of words and set phrases, and the ways a parser matches them against a span. */
import { spendEffort } from "./effort.js";
import type { Span, Token } from "./tokens.js";

interface Node<V> {
  next: Map<string, Node<V>>;
  entry?: { value: V };
}

export interface Match<V> {
  value: V;
  length: number;
}

export interface Cut<V> {
  value: V;
  left: Span;
  right: Span;
}

/**
 * Phrases are separated by `|`. Within one, `a/b` is a choice of words and `a?` is optional:
 * `go/navigate back? to | visit`. The longest phrase wins, and of two alike the first.
 */
export class Lexicon<V> {
  private readonly root: Node<V> = { next: new Map() };
  readonly vocabulary = new Set<string>();

  constructor(entries: Iterable<readonly [string, V]>) {
    for (const [phrases, value] of entries) {
      for (const phrase of phrases.split("|")) this.add(this.root, phrase.trim().split(/\s+/), value);
    }
  }

  has(word: string | undefined): boolean {
    return this.root.next.get(word ?? "")?.entry !== undefined;
  }

  at(span: Span, index = 0): Match<V> | undefined {
    spendEffort();
    let node: Node<V> | undefined = this.root;
    let found: Match<V> | undefined;
    for (let end = index; end < span.length; end++) {
      node = node.next.get((span[end] as Token).word);
      if (!node) break;
      if (node.entry) found = { value: node.entry.value, length: end + 1 - index };
    }
    return found;
  }

  /** The meaning of the span, if all of it is one phrase. */
  whole(span: Span): V | undefined {
    const match = this.at(span);
    return match?.length === span.length ? match.value : undefined;
  }

  /** Cuts a phrase off the start. */
  start(span: Span): Cut<V> | undefined {
    const match = this.at(span);
    return match && { value: match.value, left: span.slice(0, match.length), right: span.slice(match.length) };
  }

  /** Cuts a phrase off the end. */
  end(span: Span): Cut<V> | undefined {
    if (!this.vocabulary.has(span[span.length - 1]?.word ?? "")) return undefined;
    for (let index = Math.max(0, span.length - 9); index < span.length; index++) {
      const match = this.at(span, index);
      if (match && index + match.length === span.length) {
        return { value: match.value, left: span.slice(0, index), right: span.slice(index) };
      }
    }
    return undefined;
  }

  after(span: Span): Span | undefined {
    return this.start(span)?.right;
  }

  before(span: Span): Span | undefined {
    return this.end(span)?.left;
  }

  /** The span without any such phrases at its start. */
  skip(span: Span): Span {
    let index = 0;
    for (let match = this.at(span); match; match = this.at(span, index)) index += match.length;
    return index === 0 ? span : span.slice(index);
  }

  /** The span without any such phrases at its end. */
  trim(span: Span): Span {
    let rest = span;
    for (let left = this.before(rest); left; left = this.before(rest)) rest = left;
    return rest;
  }

  occursIn(span: Span): boolean {
    for (let index = 0; index < span.length; index++) if (this.at(span, index)) return true;
    return false;
  }

  /** Each way to cut the span in two at a phrase, from the left. Either side may be empty. */
  cuts(span: Span): Cut<V>[] {
    const cuts: Cut<V>[] = [];
    for (let index = 0; index < span.length; index++) {
      const match = this.at(span, index);
      if (!match) continue;
      cuts.push({ value: match.value, left: span.slice(0, index), right: span.slice(index + match.length) });
      index += match.length - 1;
    }
    return cuts;
  }

  /** The first cut that `read` makes something of. */
  find<T>(span: Span, read: (left: Span, right: Span, value: V) => T | undefined): T | undefined {
    for (const { left, right, value } of this.cuts(span)) {
      const result = read(left, right, value);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  split(span: Span): Span[] {
    const parts: Span[] = [];
    let from = 0;
    for (const { left, right } of this.cuts(span)) {
      parts.push(left.slice(from));
      from = span.length - right.length;
    }
    return [...parts, span.slice(from)];
  }

  private add(node: Node<V>, [first, ...rest]: readonly string[], value: V): void {
    if (first === undefined) {
      if (node !== this.root) node.entry ??= { value };
      return;
    }
    if (first.endsWith("?")) this.add(node, rest, value);
    for (const word of first.replace(/\?$/, "").split("/")) {
      const child = node.next.get(word) ?? { next: new Map() };
      node.next.set(word, child);
      this.vocabulary.add(word);
      this.add(child, rest, value);
    }
  }
}

export function words(phrases: string): Lexicon<true> {
  return new Lexicon([[phrases, true]]);
}

/** A lexicon from each meaning to its phrases. */
export function meanings<V extends string>(table: Partial<Record<V, string>>): Lexicon<V> {
  return new Lexicon(Object.entries(table).map(([value, phrases]) => [phrases as string, value as V]));
}

/** Text from a screen as a span of its words, without punctuation, for a lexicon to match. */
export function plainSpan(text: string): Span {
  const found =
    text
      .toLowerCase()
      .replaceAll("’", "'")
      .match(/[\p{L}\p{N}]+(?:['-]\p{L}+)*|[^\s\p{P}]|[%&]/gu) ?? [];
  return found.map((word) => ({ type: "word", word, text: word, start: 0, spaced: true }));
}
