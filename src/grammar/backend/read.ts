/** Reads one backend sentence. It is understood whole, or not at all. */

import type { Expression, Statement } from "../../steps/statement.js";
import { rememberRecent } from "../../support/recent.js";
import { escapeTemplate } from "../../support/template.js";
import { sentence } from "./clauses.js";
import { codeExpression } from "./code-style.js";
import { type Input, parseAll } from "./combinators.js";
import { type Token, tokenize } from "./tokens.js";

export type Reading = { statements: Statement[] } | { refusal: { message: string; hint: string; offset: number } };

/** A row of a table of examples, by column. */
export type Row = ReadonlyMap<string, string>;

const MAX_DEPTH = 60;
const MAX_WORDS = 400;
const EXAMPLE = 'Write it like: Calling slugify with "A b" returns "a-b". Code may go in backticks.';
const HAS_OUTCOME = /\b(?:is|are|has|returns?|gives?|yields?|raises?|throws?|fails?|panics?|contains?|equals?)\b/i;
/** For wordings that are refused on purpose, what to write instead. */
const ADVICE: readonly [RegExp, string][] = [
  [
    /\b(?:not|never) (?:raise|throw|fail|panic)s? \w/,
    'Say what it does instead: "succeeds", or the error that it raises.',
  ],
  [/^(?:and )?\w+ (?:\. \w+ |\[ _ \] )+= /i, 'To check it, write "is". To change it, write "Set … to …".'],
  [/\bnot between\b/, 'Say which side: "is less than" or "is greater than".'],
  [/\bnot \w+ _ (?:, _ )*and _/, 'To deny each of them, write "or".'],
  [/\b(?:is|returns) _ (?:, _ )*or _/, "Write: is one of [1, 2]."],
  [/^\w+ , \w+ :?= /, 'Errors need no name. Write "Let x be f(…)", or "f(…) returns an error".'],
  [
    /_ (?:milliseconds?|seconds?|minutes?|hours?|days?)\b/,
    'In Go and Rust, write a duration as "1m30s". Elsewhere, put it in backticks.',
  ],
  [/=>|\blambda\b|\bfunc \(/, "Put the function in backticks."],
  [/^(?:assert_eq|assert_ne|assert) !/, "Write it like: add(2, 3) is 5."],
  [
    /^\w+(?: (?:\.|::) \w+)* \( .*\)(?: \.)?$/,
    'Add what it gives, such as "is true". To make the call and check nothing, put "Call" before it.',
  ],
  [/\bfails with [\w:. ]+ \(/, "For a variant with its values, write: returns Err(Error::Short(2))."],
  [
    /\b(?:has|have) _ [a-z]+s\b/,
    "To count a collection, write: has 2 items. To count a field: the lines of order has 2 items.",
  ],
  [/\bin any order\b/, "This takes texts or numbers that all differ."],
  [/\bprints\b/, "What a function prints is not checked. Check what it returns."],
];

/** A recorded sentence is read when it is phrased, and again in each draft. */
const readShared = rememberRecent((text) => readAfresh(text));

export function read(text: string, row?: Row): Reading {
  // Statements that share an expression evaluate it once, and this kind of copy keeps it shared.
  return row ? readAfresh(text, row) : structuredClone(readShared(text));
}

function readAfresh(text: string, row?: Row): Reading {
  const tokens = tokenize(text);
  const tooBig = findExcess(tokens);
  if (tooBig) return { refusal: { message: tooBig, hint: 'Name its parts with "Let".', offset: 0 } };
  const input: Input = { tokens: row ? tokens.map((token) => fillToken(token, row)) : tokens, furthest: 0 };
  let statements = parseAll(sentence, input);
  // A cell may also hold words of the sentence, such as "raises ValueError".
  for (const token of row && !statements ? tokens.toReversed() : []) {
    const cell = token.kind === "placeholder" ? row?.get(token.text.slice(1, -1)) : undefined;
    if (cell === undefined) continue;
    const spliced = input.tokens.flatMap((other) => (other.start === token.start ? tokenize(cell) : [other]));
    statements ??= parseAll(sentence, { tokens: spliced, furthest: 0 });
  }
  return statements ? { statements } : { refusal: explain(text, input) };
}

/** A value alone, in the style of code. */
export function readValue(text: string): Expression | undefined {
  const tokens = tokenize(text);
  return findExcess(tokens) ? undefined : parseAll(codeExpression, { tokens, furthest: 0 });
}

export function readCell(text: string): Extract<Expression, { kind: "cell" }> {
  const value = readValue(text);
  return { kind: "cell", text, ...(value && { value }) };
}

/** Inside quotes a cell is text, and never code. */
function fillToken(token: Token, row: Row): Token {
  if (token.kind === "placeholder") {
    const cell = row.get(token.text.slice(1, -1));
    return cell === undefined ? token : { ...token, kind: "value", value: readCell(cell) };
  }
  if (token.value?.kind !== "string") return token;
  const fill = (text: string, protect: (cell: string) => string): string =>
    text.replace(/<([^<>]+)>/g, (whole, column: string) => (row.has(column) ? protect(row.get(column) ?? "") : whole));
  const value = fill(token.value.value, (cell) => (/^\$\w+$/.test(cell) ? cell : escapeTemplate(cell)));
  return { ...token, value: { kind: "string", value }, pattern: fill(token.pattern ?? "", String) };
}

function findExcess(tokens: readonly Token[]): string | undefined {
  let [depth, outside] = [0, 0];
  for (const { kind, text } of tokens) {
    if (kind === "sign") depth += Number("([{".includes(text)) - Number(")]}".includes(text));
    if (depth > MAX_DEPTH) return `This sentence nests values deeper than the limit of ${MAX_DEPTH}.`;
    if (depth === 0 && ++outside > MAX_WORDS) return `This sentence is longer than the limit of ${MAX_WORDS} words.`;
  }
  return undefined;
}

function explain(text: string, { tokens, furthest }: Input): { message: string; hint: string; offset: number } {
  const stuck = tokens.find(({ kind }) => kind === "invalid" || kind === "placeholder") ?? tokens[furthest];
  const prose = tokens.map((token) => (token.kind === "word" || token.kind === "sign" ? token.text : "_")).join(" ");
  const advice = ADVICE.find(([wording]) => wording.test(prose))?.[1];
  if (!stuck || (stuck === tokens.at(-1) && stuck.text === ".")) {
    return {
      message:
        (advice && !/\)(?: \.)?$/.test(prose)) || HAS_OUTCOME.test(prose)
          ? "This sentence is not understood as a whole."
          : "This sentence does not say what should happen.",
      hint: advice ?? EXAMPLE,
      offset: stuck?.start ?? text.length,
    };
  }
  const offset = stuck.start;
  if (stuck.kind === "placeholder") {
    return { message: `No table has a column for ${stuck.text}.`, hint: "Put a table of examples under it.", offset };
  }
  if (stuck.kind !== "invalid")
    return { message: `This sentence is not understood from "${stuck.text}" on.`, hint: advice ?? EXAMPLE, offset };
  if (/^[br]?["“„«'‘`]/.test(stuck.text))
    return {
      message: "This quotation is never closed.",
      hint: 'Close it, and write \\" for a quote inside it.',
      offset,
    };
  return {
    message: `${stuck.text} is not a value or a word.`,
    hint: "Put text in double quotes, and code in backticks.",
    offset,
  };
}
