/** Go's types, in the shared terms. Their `text` names every declared type with its package: `[]*shop.Item`. */
import { type Type, UNKNOWN } from "../../engine/backend/signatures.js";
import { childrenOf, fieldOf, type SyntaxNode, textOf } from "../../engine/backend/syntax.js";

export interface TypeScope {
  /** The name of the package being read. */
  module: string;
  /** What a qualifier in this file stands for. `isRead` when the package's declarations are known too. */
  imported(qualifier: string): { module: string; isRead: boolean };
  typeParameters: ReadonlySet<string>;
}

const BASIC: Record<string, Type> = {
  string: { kind: "string" },
  bool: { kind: "boolean" },
  rune: { kind: "char" },
  error: { kind: "error" },
  any: { kind: "unknown" },
  complex64: { kind: "unknown" },
  complex128: { kind: "unknown" },
  float32: { kind: "float" },
  float64: { kind: "float" },
  byte: { kind: "integer", unsigned: true },
  uintptr: { kind: "integer", unsigned: true },
};
for (const bits of ["", "8", "16", "32", "64"]) {
  BASIC[`int${bits}`] = { kind: "integer" };
  BASIC[`uint${bits}`] = { kind: "integer", unsigned: true };
}

export function readType(node: SyntaxNode | undefined, scope: TypeScope): Type {
  if (!node) return UNKNOWN;
  const isGeneric = node
    .descendantsOfType("type_identifier")
    .some((name) => scope.typeParameters.has(name?.text ?? ""));
  const text = isGeneric ? undefined : spell(node, scope);
  return { ...(text === "*big.Int" ? { kind: "integer", big: true } : shapeOf(node, scope)), text };
}

/** `(T, error)` is a result, `(T, bool)` an optional value, and any other list a tuple. */
export function joinResults(results: readonly Type[]): Type {
  const last = results.at(-1);
  const [first] = results;
  if (!last || !first) return { kind: "void" };
  const rest = results.slice(0, -1);
  if (last.kind === "error") return { kind: "result", of: joinValues(rest) };
  if (rest.length > 0 && /^\*\w+\.\w*Error$/.test(last.text ?? "")) {
    return { kind: "result", of: joinValues(rest), error: last };
  }
  return results.length === 2 && last.text === "bool" ? { kind: "optional", of: first } : joinValues(results);
}

/** The inverse of `joinResults`. */
export function splitResults(type: Type): Type[] {
  if (type.kind === "result") return [...splitResults(type.of), type.error ?? { kind: "error", text: "error" }];
  if (type.kind === "optional") return [type.of, { kind: "boolean", text: "bool" }];
  if (type.kind === "tuple") return type.items;
  return type.kind === "void" ? [] : [type];
}

function joinValues(values: readonly Type[]): Type {
  return values.length > 1 ? { kind: "tuple", items: [...values] } : (values[0] ?? { kind: "void" });
}

function shapeOf(node: SyntaxNode, scope: TypeScope): Type {
  const part = (field: string): Type => readType(fieldOf(node, field), scope);
  switch (node.type) {
    case "type_identifier":
      return scope.typeParameters.has(node.text)
        ? UNKNOWN
        : (BASIC[node.text] ?? { kind: "named", name: node.text, module: scope.module });
    case "qualified_type": {
      const { isRead, module } = scope.imported(textOf(node, "package"));
      return isRead ? { kind: "named", name: textOf(node, "name"), module } : UNKNOWN;
    }
    case "generic_type":
      return part("type");
    case "parenthesized_type":
      return readType(childrenOf(node)[0], scope);
    case "pointer_type":
      return { kind: "reference", of: readType(childrenOf(node)[0], scope), mutable: true };
    case "slice_type":
    case "array_type": {
      const item = part("element");
      return item.text === "byte" ? { kind: "bytes" } : { kind: "list", item };
    }
    case "map_type":
      return { kind: "map", key: part("key"), value: part("value") };
    case "function_type":
      return { kind: "function" };
    default:
      return UNKNOWN;
  }
}

function spell(node: SyntaxNode, scope: TypeScope): string {
  if (node.type === "qualified_type") {
    return `${scope.imported(textOf(node, "package")).module}.${fieldOf(node, "name")?.text}`;
  }
  if (node.type === "type_identifier" || (node.type === "identifier" && node.parent?.type === "array_type")) {
    return BASIC[node.text] ? node.text : `${scope.module}.${node.text}`;
  }
  let text = "";
  let end = node.startIndex;
  for (const child of childrenOf(node)) {
    text += node.text.slice(end - node.startIndex, child.startIndex - node.startIndex) + spell(child, scope);
    end = child.endIndex;
  }
  return (text + node.text.slice(end - node.startIndex)).replace(/\/\/.*/g, "").replace(/\s+/g, " ");
}
