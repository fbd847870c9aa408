/** Writing Go and Rust source. */
import { Refusal } from "../refusal.js";

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };
/** What cannot be seen, or changes how its neighbours look. */
const UNSEEN = /[\p{C}\p{Z}]/u;

/** A string or character literal. `escapeCode` writes a code point in the language's own way. */
export function quoteText(text: string, quote: '"' | "'", escapeCode: (code: number) => string): string {
  if (/\p{Cs}/u.test(text)) throw new Refusal("The text holds half of a surrogate pair, which UTF-8 cannot.");
  const escaped = [...text].map((character) => {
    if (character === quote) return `\\${quote}`;
    if (character === " " || !UNSEEN.test(character)) return SHORT_ESCAPES[character] ?? character;
    return SHORT_ESCAPES[character] ?? escapeCode(character.codePointAt(0) ?? 0);
  });
  return `${quote}${escaped.join("")}${quote}`;
}

/** The inside of a literal for these bytes. */
export function escapeBytes(hex: string): string {
  const isPlain = (byte: number): boolean => byte >= 0x20 && byte < 0x7f && byte !== 0x22 && byte !== 0x5c;
  return [...Buffer.from(hex, "hex")]
    .map((byte) => (isPlain(byte) ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, "0")}`))
    .join("");
}

/** The code with its texts and comments taken out, for finding the names that it uses. */
export function withoutTexts(code: string): string {
  return code.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*/g, '""');
}

/**
 * The blocks of `source` that `code` needs, directly or through one another, in their own order. A block ends at a
 * blank line before an unindented one, and `useOf` gives the pattern of a use of it.
 */
export function pickBlocks(source: string, code: string, useOf: (block: string) => RegExp | undefined): string[] {
  const blocks = source.trimEnd().split(/\n\n(?=\S)/);
  const picked = new Set<string>();
  const users = [withoutTexts(code)];
  for (const user of users) {
    for (const block of blocks) {
      if (picked.has(block) || !useOf(block)?.test(user)) continue;
      picked.add(block);
      users.push(withoutTexts(block));
    }
  }
  return blocks.filter((block) => picked.has(block));
}

export function commentLines(comments: readonly string[]): string[] {
  return comments.map((comment) => `// ${comment}`.trimEnd());
}

export function indentLines(lines: readonly string[], indent: string): string[] {
  return lines.map((line) => (line ? indent + line : line));
}

/** Groups of lines, with a blank line between each two. */
export function paragraphs(groups: readonly (readonly string[])[]): string[] {
  return groups.filter((group) => group.length > 0).flatMap((group, index) => (index > 0 ? ["", ...group] : group));
}

/** Neither Go's `regexp` nor the matcher of Rust tests can look around or back. */
export function requirePlainPattern(pattern: string, language: string): void {
  const tokens = pattern.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]/gs) ?? [];
  const advanced = tokens.find((token) => /^(?:\\[1-9k]|\(\?)/.test(token));
  if (advanced) {
    throw new Refusal(`A pattern in a ${language} spec cannot use ${advanced}.`, "Split it into several checks.");
  }
}
