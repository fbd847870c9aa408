/** A `const fn` can be observed only as a plain function, which it can be unless the compiler must evaluate it. */
import { fieldOf, type SyntaxNode } from "../../../engine/backend/syntax.js";

export interface ConstFunction {
  node: SyntaxNode;
  owner?: string;
}

/** From `const` or `static`, to the end of the statement. It reads text, so that macros and doctests count too. */
const CONSTANT = /(?<!['*])\b(?:const|static)\b(?!\s+(?:unsafe\s+)?fn\b)[^=;{]*[={](?:\[[^\]]*\]|[^;])*|;[^;\]\n]*\]/g;

export function findEvaluated<T extends ConstFunction>(functions: readonly T[], sources: readonly string[]): Set<T> {
  const evaluated = new Set<T>();
  const texts = functions.length > 0 ? [sources.flatMap((source) => source.match(CONSTANT) ?? []).join("\n")] : [];
  for (const text of texts) {
    for (const candidate of functions) {
      if (evaluated.has(candidate) || !isCalledIn(text, candidate)) continue;
      evaluated.add(candidate);
      texts.push(fieldOf(candidate.node, "body")?.text ?? "");
    }
  }
  return evaluated;
}

function isCalledIn(text: string, { node, owner }: ConstFunction): boolean {
  const call = new RegExp(`(?:\\b([A-Z]\\w*)::)?\\b${fieldOf(node, "name")?.text}\\s*(?:\\(|::<)`, "g");
  return [...text.matchAll(call)].some(([, type]) => type === undefined || type === "Self" || type === owner);
}
