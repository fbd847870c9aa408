/** Names in words: of functions, types, fields and described values. */

import { ordinalOf } from "../../english/numbers.js";
import { type Argument, type Expression, QUALITIES } from "../../steps/statement.js";
import { dottedName, literal } from "./code-style.js";
import { after, alt, map, maybeAfter, opt, type Parser, seq, startsCode, token, words } from "./combinators.js";
import { LITERAL_WORDS, QUALITY_WORDS, STOP_WORDS } from "./vocabulary.js";

export const ARTICLES = "a|an|the";
const MAX_NAME_WORDS = 6;

/** One to six words that are not the grammar's, longest first. `opens` may let the first be any word. */
export function nameOfWords(opens: "any" | "plain"): Parser<string> {
  return function* ({ tokens }, at) {
    const parts: string[] = [];
    for (const { kind, text } of tokens.slice(at, at + MAX_NAME_WORDS)) {
      const lower = text.toLowerCase();
      const free =
        opens === "any" &&
        (parts.length === 0 ? !/^(?:an?|the|it)$/.test(lower) : /^(?:to|from|by|empty)$/.test(lower));
      if (kind !== "word" || startsCode(tokens, at + parts.length)) break;
      if (!free && (STOP_WORDS.has(lower) || LITERAL_WORDS.has(lower))) break;
      parts.push(text);
    }
    for (let count = parts.length; count > 0; count--) yield [parts.slice(0, count).join(" "), at + count];
  };
}

export const nounPhrase = nameOfWords("plain");
export const nameOf = (name: string): Expression => ({ kind: "name", name });

export const callOf = (callee: Expression, args: Argument[]): Expression => ({ kind: "call", callee, args });

/** A class: in backticks, or as it is. */
export const typeName: Parser<string> = alt(
  token(({ value }) => {
    const text = value?.kind === "code" ? value.code : value?.kind === "cell" ? value.text : "";
    return /^[\p{L}_]\w*(?:(?:\.|::)\w+)*$/u.test(text) ? text.replaceAll("::", ".") : undefined;
  }),
  map(maybeAfter("*", dottedName), (name) =>
    STOP_WORDS.has(name) || LITERAL_WORDS.has(name.toLowerCase()) ? undefined : name,
  ),
);

export const described: Parser<Expression> = alt(
  map(
    seq(after("a|an", nounPhrase), words("that does not exist|which does not exist|that is unknown|that is not known")),
    ([noun]): Expression => ({ kind: "described", quality: "unknown", noun }),
  ),
  ...QUALITIES.map((quality) =>
    map(
      maybeAfter(ARTICLES, after(QUALITY_WORDS[quality], nounPhrase)),
      (noun): Expression => ({ kind: "described", quality, noun }),
    ),
  ),
);

/** "length" and "first item" are not fields. */
export function partOf(of: Expression, part: string): Expression {
  const [first = "", second, ...rest] = part.toLowerCase().split(" ");
  if (!second && /^(?:length|len)$/.test(first)) return { kind: "length", of };
  const ordinal = ordinalOf(first);
  if (ordinal === undefined || rest.length > 0 || !/^(?:item|element|entry|value|character)$/.test(second ?? "")) {
    return {
      kind: "member",
      of,
      name: part.replace(/(?<=.) (?:field|property|attribute)$|^(?:field|property|attribute) /, ""),
    };
  }
  return { kind: "index", of, key: { kind: "integer", digits: String(ordinal > 0 ? ordinal - 1 : ordinal) } };
}

/** The name of a field, bare or quoted. */
export const partName: Parser<string> = alt(
  after("field|property|attribute", words("a")),
  nounPhrase,
  map(seq(opt(words("field|property|attribute")), literal, opt(words("field|property|attribute"))), ([, name]) => {
    const text = name.kind === "string" ? name.value : name.kind === "code" ? name.code : "";
    return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text) ? text : undefined;
  }),
);
