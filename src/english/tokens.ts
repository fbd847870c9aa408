/** Cuts a sentence into words, quotations and bracketed groups. */
import { splitContraction } from "./contractions.js";
import { type Quotation, readBold, readQuotation } from "./quotations.js";

/** What a token of either grammar has. */
export interface SourceToken {
  /** As written; for a UI sentence's quotation, its content. */
  text: string;
  start: number;
  /** Whether white space comes before it. */
  spaced: boolean;
}

export interface Token extends SourceToken {
  type: "word" | "quoted" | "group";
  /** What word tables match: lower case, and empty for a quotation or a group. Punctuation is a word. */
  word: string;
  /** A quotation in backticks. */
  code?: true;
  /** A quotation whose case does not matter. */
  loose?: true;
  inner?: Span;
  /** The name of the remembered value that this quotation stands for. */
  remembered?: string;
  /** A preposition that is known to start a phrase of its own, and so is no part of a name. */
  boundary?: true;
}

export type Span = readonly Token[];

/** A fault that ends the reading of a sentence at once, such as an open quote. */
export class TokenFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const MAX_DEPTH = 12;
const SPACE = /[\s\u200b]/;
const SIMPLE_WORD = /\w+(?= |\.?$)/y;
const PUNCTUATION = /[,;:→»]|[.!?]+(?=[\s)*]|$)|=+|[-=]>|[—–]/y;

export function tokenize(text: string): Span {
  const open: { tokens: Token[]; start: number; spaced: boolean }[] = [];
  let tokens: Token[] = [];
  let spaced = false;
  let inBold = false;
  for (let start = 0; start < text.length; ) {
    const char = text.charAt(start);
    if (char === " " || (!isLetter(char) && SPACE.test(char))) {
      spaced = true;
      start++;
      continue;
    }
    const isBold = text.startsWith("**", start);
    const quotation = isBold ? (inBold ? undefined : readBold(text, start)) : openQuotation(text, start);
    if (quotation) {
      const { end, ...content } = quotation;
      tokens.push({ type: "quoted", word: "", start, spaced, ...content });
      start = end;
    } else if (isBold) {
      inBold = !inBold;
      start += 2;
      continue;
    } else if (char === "(") {
      if (open.push({ tokens, start, spaced }) > MAX_DEPTH)
        throw new TokenFault("The brackets nest too deeply.", start);
      tokens = [];
      start++;
    } else if (char === ")") {
      const outer = open.pop();
      if (!outer) throw new TokenFault("This bracket was never opened.", start);
      const source = text.slice(outer.start, ++start);
      outer.tokens.push({
        type: "group",
        word: "",
        text: source,
        start: outer.start,
        spaced: outer.spaced,
        inner: tokens,
      });
      tokens = outer.tokens;
    } else {
      const written = text.slice(start, endOfWord(text, start));
      tokens.push(...toWords(written, start, spaced));
      start += written.length;
    }
    spaced = false;
  }
  if (open[0]) throw new TokenFault("This bracket is never closed.", open[0].start);
  return tokens;
}

function isLetter(char: string): boolean {
  return (char >= "a" && char <= "z") || (char >= "A" && char <= "Z");
}

function openQuotation(text: string, start: number): Quotation | undefined {
  if (isLetter(text.charAt(start))) return undefined;
  const quotation = readQuotation(text, start);
  if (!quotation && /["“”„«`]/.test(text.charAt(start))) throw new TokenFault("This quote is never closed.", start);
  return quotation;
}

/** Addresses, selectors and `${any name}` are single words, whatever their brackets hold. */
function endOfWord(text: string, start: number): number {
  SIMPLE_WORD.lastIndex = start;
  if (SIMPLE_WORD.test(text)) return SIMPLE_WORD.lastIndex;
  PUNCTUATION.lastIndex = start;
  if (PUNCTUATION.test(text)) return PUNCTUATION.lastIndex;
  let end = start;
  while (end < text.length) {
    const char = text.charAt(end);
    if (SPACE.test(char) || char === ")" || char === "→" || text.startsWith("**", end)) break;
    if (end > start && (text.startsWith("->", end) || /^[=:,]?["“]|^=['‘]/.test(text.slice(end, end + 2)))) {
      if (!/^\d"$/.test(text.slice(end - 1, end + 1))) break;
    }
    const closer = char === "[" ? "]" : char === "{" ? "}" : char === "(" ? ")" : undefined;
    const length = closer && end > start ? text.slice(end, end + 300).indexOf(closer) : -1;
    end += Math.max(length, 0) + 1;
  }
  if (text.startsWith("...", end - 3)) return end;
  while (end > start + 1 && /[.,;:]/.test(text.charAt(end - 1))) end--;
  return /^(?:e\.g|i\.e)\.$/i.test(text.slice(start, end + 1)) ? end + 1 : Math.max(end, start + 1);
}

function toWords(text: string, start: number, spaced: boolean): Token[] {
  const isSimple = /^[A-Za-z]*[a-su-z]$/.test(text);
  if (isSimple) return [{ type: "word", word: text.toLowerCase(), text, start, spaced }];
  const word = /^[.!?]+$/.test(text) ? "." : text.toLowerCase().replace(/[!?]{1,3}$/, "");
  const parts = splitContraction(word);
  if (!parts) return [{ type: "word", word, text, start, spaced }];
  return [
    { type: "word", word: parts[0], text, start, spaced },
    { type: "word", word: parts[1], text: "", start, spaced: false },
  ];
}
