/** Bugs made mechanically, one token each: an operator, a number, a truth value or a call's name is changed. */
import { readFileSync } from "node:fs";
import { loadParser, type SyntaxNode } from "../../src/engine/backend/syntax.js";
import { attributesOf } from "../../src/targets/rust/read/modules.js";

export interface Mutation {
  file: string;
  line: number;
  start: number;
  from: string;
  to: string;
}

const PAIRS = "==,!= ===,!== <,<= >,>= +,- *,/ +=,-= &&,|| and,or true,false True,False min,max break,continue";
const SWAPS = new Map<string, string>(
  [
    ...PAIRS.split(" "),
    "lower,upper",
    "toLowerCase,toUpperCase",
    "ToLower,ToUpper",
    "to_lowercase,to_uppercase",
  ].flatMap((pair) => {
    const [left = "", right = ""] = pair.split(",");
    return [
      [left, right],
      [right, left],
    ];
  }),
);
const EXPRESSION = /binary|comparison|boolean_operator|(?:augmented|compound)_assignment|assignment_statement/;
const NUMBER = /^(?:integer|number|int_literal|integer_literal)$/;

/** Every mutation of the files, in an order that is shuffled and the same each time. */
export async function findMutations(files: string[], language: Parameters<typeof loadParser>[0]): Promise<Mutation[]> {
  const parse = await loadParser(language);
  const all = files.flatMap((file) => {
    const found: Mutation[] = [];
    const visit = (node: SyntaxNode): void => {
      if (/comment|attribute_item/.test(node.type) || /^mod tests?\b/.test(node.text.slice(0, 20))) return;
      // Rust keeps tests among the sources, and a changed test is no bug.
      if (language === "rust" && node.type.endsWith("_item") && /#\[(?:test|cfg\(test\))\]/.test(attributesOf(node)))
        return;
      for (const child of node.children) if (child) visit(child);
      const to = node.childCount === 0 ? replacementOf(node) : undefined;
      if (to !== undefined)
        found.push({ file, line: node.startPosition.row + 1, start: node.startIndex, from: node.text, to });
    };
    visit(parse(readFileSync(file, "utf8")));
    return found;
  });
  let seed = 1;
  const random = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed;
  };
  return all
    .map((mutation) => ({ mutation, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ mutation }) => mutation);
}

export function mutate(source: string, { start, from, to }: Mutation): string {
  return source.slice(0, start) + to + source.slice(start + from.length);
}

function replacementOf({ type, text, parent }: SyntaxNode): string | undefined {
  if (NUMBER.test(type)) return /^\d{1,9}$/.test(text) ? String(Number(text) + 1) : undefined;
  if ((type === "!" || type === "not") && /unary|not_operator/.test(parent?.type ?? "")) return "";
  if (/string/.test(type)) return undefined;
  return /^\w+$/.test(text) || EXPRESSION.test(parent?.type ?? "") ? SWAPS.get(text) : undefined;
}
