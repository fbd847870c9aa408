/** Cuts a backend sentence into words, values and signs. */

import { splitContraction } from "../../english/contractions.js";
import { findClosingQuote, readCode } from "../../english/quotations.js";
import type { SourceToken } from "../../english/tokens.js";
import type { Expression } from "../../steps/statement.js";
import { unescapeBytes, unescapeText } from "./quoted.js";

export interface Token extends SourceToken {
  kind: "word" | "sign" | "value" | "pattern" | "placeholder" | "invalid";
  value?: Expression;
  /** What a quotation or a /pattern/ means as a regular expression. */
  pattern?: string;
}

type Piece = Omit<Token, "start" | "spaced">;
interface Place {
  previous: Token | undefined;
  /** Of brackets. */
  depth: number;
}

const SIGN = /^(?:===?|!==?|<=|>=|->|=>|::|:=|\?(?=\.\p{L})|\*(?=\p{Lu})|\+\/-|[()[\]{},.:;=<>±≈≠≤≥→!&])/u;
const WORD = /^(?:[\p{L}_]|\$(?![A-Za-z_{]))[\p{L}\p{N}\p{M}_$]*(?:-\p{L}+)*/u;
const NUMBER = /^[-−+]?(?:0[xX][\da-fA-F_]+|0[bB][01_]+|0[oO][0-7_]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)n?/;
const GROUPED_NUMBER = /^[-−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?![\d]|,\d)/;

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (let start = 0; start < text.length; ) {
    if (/\s/.test(text.charAt(start))) {
      start++;
      continue;
    }
    const spaced = start === 0 || /\s/.test(text.charAt(start - 1));
    const rest = text.slice(start);
    const [negation = ""] = /^(?:\p{L}+n['’]t|cannot)\b/iu.exec(rest) ?? [];
    const words = splitContraction(negation.toLowerCase());
    if (words) {
      tokens.push(
        { kind: "word", text: words[0], start, spaced },
        { kind: "word", text: words[1], start, spaced: true },
      );
      start += negation.length;
      continue;
    }
    const piece = readPiece(rest, spaced, { previous: tokens.at(-1), depth });
    if (piece.kind === "sign") depth += Number("([{".includes(piece.text)) - Number(")]}".includes(piece.text));
    tokens.push({ ...piece, start, spaced });
    start += piece.text.length;
  }
  return tokens;
}

function readPiece(rest: string, spaced: boolean, { previous, depth }: Place): Piece {
  const followsValue = !spaced && previous !== undefined && (previous.kind !== "sign" || /[)\]}?]/.test(previous.text));
  if (followsValue && /^['’]s\b/.test(rest)) return { kind: "sign", text: "'s" };
  if (followsValue && rest.startsWith(".")) return { kind: "sign", text: "." };
  const position = !spaced && previous?.text === "." ? /^\d+/.exec(rest) : null;
  if (position) return { kind: "value", text: position[0], value: { kind: "integer", digits: position[0] } };
  const placeholder = /^<[^<>\s=][^<>]*(?<!\s)>/.exec(rest);
  if (placeholder && !followsValue) return { kind: "placeholder", text: placeholder[0] };
  const piece =
    readQuoted(rest) ?? readBackticks(rest) ?? readNumber(rest, depth) ?? readVariable(rest) ?? readPattern(rest);
  if (piece) return piece;
  const word = WORD.exec(rest)?.[0];
  if (word) return { kind: "word", text: word };
  const sign = SIGN.exec(rest)?.[0];
  return sign ? { kind: "sign", text: sign } : { kind: "invalid", text: /^\S+/.exec(rest)?.[0] ?? rest };
}

function readQuoted(rest: string): Piece | undefined {
  const [, prefix = "", opener = ""] = /^([br]?)(["“„«'‘])/.exec(rest) ?? [];
  if (!opener) return undefined;
  const end = findClosingQuote(rest, prefix.length);
  if (end === undefined) return { kind: "invalid", text: rest };
  const [text, raw] = [rest.slice(0, end + 1), rest.slice(prefix.length + 1, end)];
  if (prefix === "b") return { kind: "value", text, value: { kind: "bytes", hex: unescapeBytes(raw) } };
  const [value, pattern] = prefix === "r" ? [raw, raw] : [unescapeText(raw), unescapeText(raw, "pattern")];
  return { kind: "value", text, value: { kind: "string", value }, pattern };
}

function readBackticks(rest: string): Piece | undefined {
  if (!rest.startsWith("`")) return undefined;
  const quotation = readCode(rest, 0);
  const code = quotation?.text.trim();
  if (!quotation || !code) return { kind: "invalid", text: rest };
  return { kind: "value", text: rest.slice(0, quotation.end), value: { kind: "code", code }, pattern: code };
}

function readNumber(rest: string, depth: number): Piece | undefined {
  const infinite = /^[-−](?:Infinity|infinity|inf|Inf)\b/.exec(rest)?.[0];
  if (infinite) return { kind: "value", text: infinite, value: { kind: "float", digits: "-Infinity" } };
  // Inside brackets, 1,234 is two numbers.
  const text = ((depth === 0 && GROUPED_NUMBER.exec(rest)) || NUMBER.exec(rest))?.[0];
  if (!text) return undefined;
  const plain = text.replace(/^[-−+]|[_,]/g, "");
  const minus = /^[-−]/.test(text) ? "-" : "";
  const isInteger = /^(?:0[xXbBoO][\da-fA-F]+|\d+)n?$/.test(plain);
  const runsOn = /^(?:[\p{L}\p{N}]|\.\d|-\d)/u.test(rest.slice(text.length));
  if (runsOn || /^0\d/.test(plain) || (!isInteger && !Number.isFinite(Number(plain)))) {
    return { kind: "invalid", text: /^\S*[^\s.]/.exec(rest)?.[0] ?? text };
  }
  if (!isInteger) {
    return { kind: "value", text, value: { kind: "float", digits: minus + plain.toLowerCase().replace(/^\./, "0.") } };
  }
  const size = BigInt(plain.replace(/n$/, ""));
  const digits = String(minus ? -size : size);
  return { kind: "value", text, value: { kind: "integer", digits, ...(plain.endsWith("n") && { big: true }) } };
}

function readVariable(rest: string): Piece | undefined {
  const match = /^\$(?:\{([^{}]+)\}|([A-Za-z_]\w*))/.exec(rest);
  return match
    ? { kind: "value", text: match[0], value: { kind: "variable", name: match[1] ?? match[2] ?? "" } }
    : undefined;
}

function readPattern(rest: string): Piece | undefined {
  const [text, source, flags] = /^\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([ims]*)(?!\w)/.exec(rest) ?? [];
  return text ? { kind: "pattern", text, pattern: `${flags ? `(?${flags})` : ""}${source}` } : undefined;
}
