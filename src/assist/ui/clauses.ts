/** A rough cut of a sentence that the grammar could not read, for holding a reading against it. */

import { ACTORS } from "../../english/function-words.js";
import type { Span, Token } from "../../english/tokens.js";
import { stemsOf } from "../../english/verbs.js";

export interface Clause {
  tokens: Span;
  /** `if` is a condition, and `once` something that comes first. */
  opener?: "if" | "once";
}

const JOINS = /^(?:and|then|but|[,;.]|->|=>|→)$/;
const CONDITIONS = /^(?:if|unless|whenever|provided|assuming)$/;
const PRECEDENTS = /^(?:once|after|when|while)$/;
const LEADS = /^(?:given|please|kindly|now|finally|next|just|simply|quickly|carefully|gently|also|hopefully|:)$/;
const PREAMBLES = /^(?:try (?:to|and)|go ahead and|proceed to|attempt to|(?:would like|want|need) to) /;

/** In the order in which they would run. */
export function cutClauses(sentence: Span): Clause[] {
  const clauses: Clause[] = [];
  let [tokens, opener]: [Token[], Clause["opener"]] = [[], undefined];
  let trails = false;
  const close = (): void => {
    if (tokens.length === 0) return;
    clauses.splice(trails ? -1 : clauses.length, 0, { tokens, opener });
    [tokens, opener, trails] = [[], undefined, false];
  };
  const flat = flatten(sentence);
  for (let index = flat[0]?.word === "when" ? 1 : 0; index < flat.length; index++) {
    const token = flat[index] as Token;
    const lead = tokens.length === 0 ? leadLength(flat.slice(index)) : 0;
    const asksWhether = token.word === "if" && /^(?:check|see|verify)$/.test(tokens.at(-1)?.word ?? "");
    if (lead > 0) index += lead - 1;
    else if (JOINS.test(token.word)) close();
    else if (!asksWhether && (CONDITIONS.test(token.word) || PRECEDENTS.test(token.word))) {
      const follows = tokens.length > 0;
      close();
      [opener, trails] = [CONDITIONS.test(token.word) ? "if" : "once", follows];
      if (token.word === "unless") tokens.push(token);
    } else tokens.push(token);
  }
  close();
  return clauses;
}

export function flatten(span: Span): Span {
  return span.flatMap((token) => (token.inner ? flatten(token.inner) : [token]));
}

/** Quotations, and the words that are no English: variables, addresses and selectors. */
export function isLiteralToken({ type, text }: Token): boolean {
  return type === "quoted" || /^(?:\$[{A-Za-z_]|[#./]\w)|\w[@/]\w|:\/\//.test(text);
}

export function proseOf(span: Span): string {
  return span.map((token) => (isLiteralToken(token) ? "¤" : token.word)).join(" ");
}

/** The word as written, and the plain forms that it may have. */
export function formsOf(word: string): string[] {
  return [word, ...stemsOf(word)];
}

function leadLength(span: Span): number {
  const preamble = PREAMBLES.exec(proseOf(span.slice(0, 4)))?.[0];
  if (preamble) return preamble.trim().split(" ").length;
  return LEADS.test(span[0]?.word ?? "") ? 1 : (ACTORS.at(span)?.length ?? 0);
}
