/** Turns a regular expression into the tree that `is_match` in `assets/pattern.rs` walks. */
import { type AST, parseRegExpLiteral } from "@eslint-community/regexpp";
import { Refusal } from "../../../engine/backend/refusal.js";
import { requirePlainPattern } from "../../../engine/backend/typed/source-text.js";
import { messageOf } from "../../../support/errors.js";

let alphabet: string | undefined;

export function emitPattern(written: string): string {
  requirePlainPattern(written, "Rust");
  const [, flags = "", source = ""] = /^(?:\(\?([is]+)\))?(.*)$/s.exec(written) ?? [];
  // Unicode mode counts characters as Rust does, but allows no needless backslash.
  const strict = source.replace(/\\(.)|\(\?P</gsu, (whole, sign?: string) => {
    if (sign === undefined) return "(?<";
    return /[\p{L}\p{N}]/u.test(sign) ? whole : `\\u{${sign.codePointAt(0)?.toString(16)}}`;
  });
  try {
    return emitNode(parseRegExpLiteral(new RegExp(strict, "u")).pattern, flags);
  } catch (error) {
    throw new Refusal(`The pattern cannot be read: ${messageOf(error)}`);
  }
}

function emitNode(node: AST.Pattern | AST.Alternative | AST.Element, flags: string): string {
  const group = (name: string, nodes: readonly (AST.Alternative | AST.Element)[]): string => {
    const parts = nodes.map((one) => emitNode(one, flags));
    return parts.length === 1 ? `${parts[0]}` : `${name}(vec![${parts.join(", ")}])`;
  };
  if (node.type === "Alternative") return group("Sequence", node.elements);
  if (node.type === "Assertion" && node.kind === "word") return `Boundary(${!node.negate})`;
  if (node.type === "Assertion") return node.kind === "start" ? "Start" : "End";
  if ("alternatives" in node) return group("Either", node.alternatives);
  if (node.type !== "Quantifier") return `Class(vec![${rangesOf(node, flags)}])`;
  return `Repeat(Box::new(${emitNode(node.element, flags)}), ${node.min}, ${Number.isFinite(node.max) ? node.max : "usize::MAX"})`;
}

/** Finds the ranges by matching against every code point, which handles classes, properties and case alike. */
function rangesOf(node: AST.Element, flags: string): string {
  if (node.type === "Character" && !flags.includes("i")) return `(${node.value}, ${node.value})`;
  alphabet ??= spellAlphabet();
  const runs = [...alphabet.matchAll(new RegExp(`(?:${node.raw}){1,4096}`, `gu${flags}`))];
  const ranges: [number, number][] = [];
  let end = -1;
  for (const { 0: run, index } of runs) {
    const high = [...run.slice(-2)].at(-1)?.codePointAt(0) ?? 0;
    const last = ranges.at(-1);
    if (last && index === end) last[1] = high;
    else ranges.push([run.codePointAt(0) ?? 0, high]);
    end = index + run.length;
  }
  return ranges.map(([low, high]) => `(${low}, ${high})`).join(", ");
}

function spellAlphabet(): string {
  const size = 0x800;
  const starts = Array.from({ length: 0x110000 / size }, (_, block) => block * size).filter(
    (start) => start !== 0xd800,
  );
  return starts
    .map((start) => String.fromCodePoint(...Array.from({ length: size }, (_, offset) => start + offset)))
    .join("");
}
