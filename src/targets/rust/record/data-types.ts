/** The parts of items and types that instrumented code must repeat, each on one line. */

import { childrenOf, fieldOf, type SyntaxNode, textOf } from "../../../engine/backend/syntax.js";
import { attributesOf, conditionsOn } from "../read/modules.js";

/** Up to the brace. With `isBounded`, each type parameter must have the trait too, as `derive` would ask. */
export function implHead(node: SyntaxNode, trait: string, { isBounded = false } = {}): string {
  const parameters = childrenOf(fieldOf(node, "type_parameters")).filter(({ type }) => !/comment|attribute/.test(type));
  const declared = parameters.map(withoutDefault);
  const names = declared.map((text) => /^(?:const\s+)?('?[\p{L}\p{N}_]+)/u.exec(text)?.[1]);
  const bounded = isBounded ? names.filter((_, index) => !/^(?:'|const\s)/.test(declared[index] ?? "")) : [];
  const predicates = childrenOf(childrenOf(node, "where_clause")[0], "where_predicate").map((one) => onOneLine(one));
  const where = [...predicates, ...bounded.map((name) => `${name}: ${trait}`)].join(", ");
  const allow = /#\[deprecated/.test(attributesOf(node) + node.text) ? "#[allow(deprecated)] " : "";
  return `${allow}impl<${declared.join(", ")}> ${trait} for ${fieldOf(node, "name")?.text}<${names.join(", ")}> where ${where}`;
}

/** The name of the type that an `impl` is for. */
export function ownerOf(impl: SyntaxNode): string {
  const text = textOf(impl, "type");
  return /^(?:&(?:'\w+ )?(?:mut )?|dyn )?(?:\w+::)*([\p{L}\p{N}_]+)/u.exec(text)?.[1] ?? "slice";
}

export function conditionsOf(node: SyntaxNode): string {
  return conditionsOn(node)
    .map((attribute) => `${onOneLine(attribute)} `)
    .join("");
}

/** An `impl` may not repeat a parameter's default. */
function withoutDefault(parameter: SyntaxNode): string {
  const sign = parameter.children.find((child) => child?.type === "=");
  return onOneLine(parameter, (part) => (sign && part.startIndex >= sign.startIndex ? "" : undefined));
}

/** A node's code with no comment or line break. `replace` may put something else for any part of it. */
export function onOneLine(node: SyntaxNode, replace?: (part: SyntaxNode) => string | undefined): string {
  const other = node.type.endsWith("comment") ? "" : replace?.(node);
  if (other !== undefined) return other;
  const parts = node.type.endsWith("literal") ? [] : node.children.filter((child) => child !== null);
  if (parts.length === 0) return node.text.replaceAll(/\r?\n/g, " ");
  const gapBefore = (index: number): string =>
    index > 0 && parts[index - 1]?.endIndex !== parts[index]?.startIndex ? " " : "";
  return parts.map((part, index) => gapBefore(index) + onOneLine(part, replace)).join("");
}

export function plainName(node: SyntaxNode | undefined): string {
  return node?.text.replace(/^r#/, "") ?? "";
}
