/** TypeScript's types, as the shared model of them. */
import { unionOf } from "../../engine/backend/scripted/unions.js";
import { type Field, type Type, UNKNOWN } from "../../engine/backend/signatures.js";
import { childrenOf, fieldOf, hasToken, type SyntaxNode } from "../../engine/backend/syntax.js";

const PLAIN: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["string", { kind: "string" }],
  ["number", { kind: "float", text: "number" }],
  ["bigint", { kind: "integer", big: true }],
  ["boolean", { kind: "boolean" }],
  ["true", { kind: "boolean" }],
  ["false", { kind: "boolean" }],
  ["Uint8Array", { kind: "bytes" }],
  ["Buffer", { kind: "bytes" }],
  ["object", { kind: "map", key: { kind: "string" }, value: UNKNOWN }],
  ...["void", "null", "undefined", "never"].map((name): [string, Type] => [name, { kind: "void" }]),
]);

/** The `text` of a list whose items arrive one by one. */
export const ASYNC_ITEMS = "AsyncIterable";

export function readType(node: SyntaxNode | undefined): Type {
  const parts = childrenOf(node);
  switch (node?.type) {
    case "type_annotation":
    case "parenthesized_type":
    case "readonly_type":
      return readType(parts[0]);
    case "union_type":
      return unionOf(parts.map(readType));
    case "array_type":
      return { kind: "list", item: readType(parts[0]) };
    case "tuple_type":
      return { kind: "tuple", items: parts.map(readType) };
    case "object_type":
      return { kind: "map", key: { kind: "string" }, value: UNKNOWN };
    case "function_type":
      return { kind: "function" };
    case "template_literal_type":
      return { kind: "string" };
    case "type_predicate_annotation":
      return { kind: "boolean" };
    case "generic_type":
      return byName(parts[0]?.text ?? "", childrenOf(parts[1]).map(readType));
    case "literal_type":
      if (parts[0]?.type === "string") return { kind: "choice", values: [node.text.slice(1, -1)] };
      return byName(/\d/.test(node.text) ? "number" : node.text, []);
    default:
      return node && /^[\w.$]+$/.test(node.text) ? byName(node.text, []) : UNKNOWN;
  }
}

/** What a default value or an initialiser suggests, where there is no annotation. */
export function inferType(value: SyntaxNode | undefined): Type {
  if (value?.type === "new_expression") return byName(fieldOf(value, "constructor")?.text ?? "any", []);
  if (value?.type === "array") return { kind: "list", item: UNKNOWN };
  return (
    (value &&
      value.type !== "null" &&
      value.type !== "undefined" &&
      !value.text.endsWith("n") &&
      PLAIN.get(value.type)) ||
    UNKNOWN
  );
}

/** The properties of an object type or an interface's body. */
export function readFields(body: SyntaxNode | undefined): Field[] {
  return childrenOf(body, "property_signature").map((property) => ({
    name: nameOf(property),
    type: readType(fieldOf(property, "type")),
    optional: hasToken(property, "?"),
  }));
}

export function nameOf(node: SyntaxNode | undefined, field = "name"): string {
  return (fieldOf(node, field)?.text ?? "").replace(/^["']|["']$/g, "");
}

function byName(dotted: string, [first = UNKNOWN, second = UNKNOWN]: Type[]): Type {
  const name = dotted.replace(/^.*\./, "");
  if (/^(?:(?:Readonly)?Array|Iterable|IterableIterator|ArrayLike|Generator)$/.test(name))
    return { kind: "list", item: first };
  if (/^Async(?:Generator|Iterable|IterableIterator)$/.test(name))
    return { kind: "list", item: first, text: ASYNC_ITEMS };
  if (/^(?:Readonly)?Set$/.test(name)) return { kind: "set", item: first };
  if (/^(?:(?:Readonly)?Map|Record)$/.test(name)) return { kind: "map", key: first, value: second, text: name };
  if (/^(?:Readonly|Required|Awaited|NonNullable|Promise|PromiseLike)$/.test(name)) return first;
  return (
    PLAIN.get(name) ??
    (/^(?:any|unknown|this|symbol|Partial|Pick|Omit|ReturnType|[A-Z])$/.test(name) ? UNKNOWN : { kind: "named", name })
  );
}
