/** Folds the phrases that stand for one piece of text into a single quotation. */

import { ENDS_A_NAME } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span, Token } from "../../../english/tokens.js";
import { readOrdinal } from "../nouns/quantity.js";
import { wordToken } from "./span.js";

const BY_QUOTED_NAME = words(
  "the? saved/stored/remembered value/variable/list | the? remembered | the? value of the? variable | the? variable",
);
const BY_PLAIN_NAME = words("the? remembered");
const ANY_CASE = words("in? any case | ignoring case | case-insensitive/case-insensitively | case insensitive");

/**
 * `saved value "x"` and `the remembered x` become `"${x}"`, `"x" (any case)` loses its case, and `second to last`
 * loses a `to` that would pass for a preposition.
 */
export function foldReferences(span: Span): Span {
  const folded: Token[] = [];
  for (let index = 0; index < span.length; index++) {
    const token = span[index] as Token;
    const previous = folded.at(-1);
    const caseNote = token.inner ? ANY_CASE.whole(token.inner) && 1 : ANY_CASE.at(span, index)?.length;
    const reference = readReference(span, index);
    if (token.word === "to" && span[index + 1]?.word === "last" && previous && readOrdinal([previous])) continue;
    if (caseNote && previous?.type === "quoted") {
      folded[folded.length - 1] = { ...previous, loose: true };
      index += caseNote - 1;
    } else if (previous?.type === "quoted" && token.type === "quoted" && NOUNS.whole(asWords(token))) {
      folded.push(...asWords(token));
    } else if (reference) {
      const { start, spaced } = token;
      folded.push({
        type: "quoted",
        word: "",
        text: `\${${reference.name}}`,
        remembered: reference.name,
        start,
        spaced,
      });
      index = reference.end - 1;
    } else folded.push(token.inner ? { ...token, inner: foldReferences(token.inner) } : token);
  }
  return folded;
}

/** Some step libraries quote the role too: `"Dune" "table_row"`. */
function asWords({ text, start }: Token): Span {
  return text
    .replace(/^(?:css|xpath)_/, "")
    .split("_")
    .map((word) => wordToken(word, start));
}

function readReference(span: Span, index: number): { name: string; end: number } | undefined {
  const lead = BY_QUOTED_NAME.at(span, index);
  if (!lead) return undefined;
  const quoted = span[index + lead.length];
  if (quoted?.type === "quoted") {
    return isVariableName(quoted.text) ? { name: quoted.text, end: index + lead.length + 1 } : undefined;
  }
  const plain = BY_PLAIN_NAME.at(span, index);
  if (!plain) return undefined;
  const from = index + plain.length;
  let end = from;
  while (/^[\p{L}\p{N}_-]+$/u.test(span[end]?.word ?? "") && !ENDS_A_NAME.at(span, end)) end++;
  const name = span.slice(from, end).map((token) => token.text);
  return end > from ? { name: name.join(" "), end } : undefined;
}

export function isVariableName(name: string): boolean {
  return /^[^{}\n]+$/.test(name);
}
