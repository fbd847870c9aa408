/** TypeScript's types, as the shared model of them. */
import type { TSTypeElement } from "@babel/types";
import { type Field, type Type, UNKNOWN, unionOf } from "../../engine/backend/signatures.js";
import { keyOf, type MaybeNode, nameOf } from "./syntax.js";

const PLAIN: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["string", { kind: "string" }],
  ["number", { kind: "float", text: "number" }],
  ["bigint", { kind: "integer", big: true }],
  ["boolean", { kind: "boolean" }],
  ["Uint8Array", { kind: "bytes" }],
  ["Buffer", { kind: "bytes" }],
  ["object", { kind: "map", key: { kind: "string" }, value: UNKNOWN }],
  ...["void", "null", "undefined", "never"].map((name): [string, Type] => [name, { kind: "void" }]),
]);

const TYPE_OF_LITERAL: Record<string, string> = {
  StringLiteral: "string",
  NumericLiteral: "number",
  BooleanLiteral: "boolean",
  ObjectExpression: "object",
};

/** The `text` of a list whose items arrive one by one. */
export const ASYNC_ITEMS = "AsyncIterable";

export function readType(node: MaybeNode): Type {
  switch (node?.type) {
    case "TSTypeAnnotation":
    case "TSParenthesizedType":
      return readType(node.typeAnnotation);
    case "TSTypeOperator":
      return node.operator === "readonly" ? readType(node.typeAnnotation) : UNKNOWN;
    case "TSUnionType":
      return unionOf(node.types.map(readType));
    case "TSArrayType":
      return { kind: "list", item: readType(node.elementType) };
    case "TSTupleType":
      return { kind: "tuple", items: node.elementTypes.map(readType) };
    case "TSTypeLiteral":
    case "TSMappedType":
      return byName("object");
    case "TSFunctionType":
      return { kind: "function" };
    case "TSTypePredicate":
      return node.asserts ? UNKNOWN : { kind: "boolean" };
    case "TSTypeReference":
      return byName(nameOf(node.typeName), node.typeParameters?.params.map(readType));
    case "TSLiteralType":
      if (node.literal.type === "StringLiteral")
        return { kind: "choice", values: [String(node.literal.extra?.raw).slice(1, -1)] };
      if (node.literal.type === "TemplateLiteral") return { kind: "string" };
      return byName(node.literal.type === "BooleanLiteral" ? "boolean" : "number");
    default:
      return byName(/^TS(\w+)Keyword$/.exec(node?.type ?? "")?.[1]?.toLowerCase() ?? "unknown");
  }
}

/** What a default value or an initialiser suggests, where there is no annotation. */
export function inferType(value: MaybeNode): Type {
  if (value?.type === "NewExpression") return byName(nameOf(value.callee) || "unknown");
  if (value?.type === "ArrayExpression") return { kind: "list", item: UNKNOWN };
  return byName(TYPE_OF_LITERAL[value?.type ?? ""] ?? "unknown");
}

/** The properties of an object type or an interface's body. */
export function readFields(members: readonly TSTypeElement[]): Field[] {
  return members
    .filter((member) => member.type === "TSPropertySignature")
    .map((member) => ({
      name: keyOf(member),
      type: readType(member.typeAnnotation),
      optional: member.optional === true,
    }));
}

function byName(dotted: string, [first = UNKNOWN, second = UNKNOWN]: Type[] = []): Type {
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
    (/^(?:any|unknown|symbol|Partial|Pick|Omit|ReturnType|[A-Z])$/.test(name) ? UNKNOWN : { kind: "named", name })
  );
}
