/** Rust's types, in the shared terms. A generic parameter becomes a plain type that meets its bounds. */
import { type Type, UNKNOWN } from "../../../engine/backend/signatures.js";
import { childrenOf, fieldOf, type SyntaxNode, textOf } from "../../../engine/backend/syntax.js";

export interface TypeScope {
  /** `Self`, `Self::Item` and generic parameters. */
  bound: ReadonlyMap<string, Type>;
  /** The crate's struct, enum or alias that a path leads to. */
  find(path: string): { node: SyntaxNode; name: string; module: string; scope: TypeScope } | undefined;
}

export const STR: Type = { kind: "string", text: "&str" };
export const STRING: Type = { kind: "string", text: "String" };
export const ITERATOR = "impl Iterator";

/** `Vec`, of `std::vec::Vec<u8>`. */
export function headOf({ text = "" }: Type): string {
  return /^(?:\w+::)*(\w+)/.exec(text)?.[1] ?? "";
}

export function readType(node: SyntaxNode | undefined, scope: TypeScope): Type {
  if (!node) return { kind: "void" };
  const { text } = node;
  const bound = scope.bound.get(text);
  if (bound) return bound;
  switch (node.type) {
    case "unit_type":
    case "never_type":
      return { kind: "void" };
    case "reference_type":
      return referenceTo(readType(fieldOf(node, "type"), scope), childrenOf(node, "mutable_specifier").length > 0);
    case "tuple_type":
      return { kind: "tuple", items: childrenOf(node).map((item) => readType(item, scope)), text };
    case "array_type": {
      const item = readType(fieldOf(node, "element"), scope);
      return item.text === "u8" ? { kind: "bytes", text } : { kind: "list", item, text };
    }
    case "abstract_type":
    case "bounded_type":
    case "dynamic_type":
      return typeMeeting(boundsIn(node), scope);
    case "function_type":
      return { kind: "function" };
    case "generic_type":
      return readPath(
        textOf(node, "type"),
        argumentsOf(node).map((one) => readType(one, scope)),
        text,
        scope,
      );
    default:
      return /^[\w:]+$/.test(text) ? readPath(text, [], text, scope) : UNKNOWN;
  }
}

/** `scope`, with the generic parameters of a function, an impl or a type. */
export function withGenerics(node: SyntaxNode, scope: TypeScope, given: readonly Type[] = []): TypeScope {
  const bound = new Map(scope.bound);
  const parameters = childrenOf(fieldOf(node, "type_parameters")).filter(({ text }) => !/^(?:'|const\b|#)/.test(text));
  const names = parameters.map(({ text }) => /^\w+/.exec(text)?.[0] ?? "");
  const predicates = childrenOf(childrenOf(node, "where_clause")[0]);
  for (const name of names) bound.set(name, UNKNOWN);
  // Twice, since a bound may mention a parameter that comes after it.
  for (const [index, parameter] of [...parameters.entries(), ...parameters.entries()]) {
    const name = names[index] ?? "";
    const limits = [parameter, ...predicates.filter((one) => fieldOf(one, "left")?.text === name)];
    const bounds = limits.flatMap((one) => childrenOf(fieldOf(one, "bounds")));
    const fallback = fieldOf(parameter, "default_type");
    const inner = { ...scope, bound };
    bound.set(name, given[index] ?? (fallback ? readType(fallback, inner) : typeMeeting(bounds, inner)));
  }
  return { ...scope, bound };
}

function referenceTo(of: Type, mutable: boolean): Type {
  const text = `&${mutable ? "mut " : ""}${of.text ?? "_"}`;
  if (!mutable && /^(?:str|Path|OsStr|\[u8\])$/.test(of.text ?? "")) return { ...of, text };
  // `&T`, where T stands for a text, takes the same literal as T does.
  return !mutable && of === STR ? of : { kind: "reference", of, mutable, text };
}

function readPath(path: string, args: readonly Type[], text: string, scope: TypeScope): Type {
  const found = scope.find(path);
  if (found?.node.type === "type_item")
    return readType(fieldOf(found.node, "type"), withGenerics(found.node, found.scope, args));
  if (found) return { kind: "named", name: found.name, module: found.module, text };
  const [first = UNKNOWN, second = UNKNOWN] = args;
  const name = path.split("::").at(-1) ?? "";
  if (/^[iu](?:\d+|size)$/.test(name)) return { kind: "integer", unsigned: name.startsWith("u"), text: name };
  if (/^f(?:32|64)$/.test(name)) return { kind: "float", text: name };
  if (/^(?:str|String|Path|PathBuf|OsStr|OsString)$/.test(name)) return { kind: "string", text: name };
  if (name === "bool") return { kind: "boolean", text: name };
  if (name === "char") return { kind: "char", text: name };
  if (name === "Option") return { kind: "optional", of: first, text };
  if (name === "Result") return { kind: "result", of: args[0] ?? { kind: "void" }, error: second, text };
  if (name === "Vec" && first.text === "u8") return { kind: "bytes", text };
  if (/^(?:Vec|VecDeque|LinkedList)$/.test(name)) return { kind: "list", item: first, text };
  if (/^(?:Hash|BTree|Index)Set$/.test(name)) return { kind: "set", item: first, text };
  if (/^(?:Hash|BTree|Index)Map$/.test(name)) return { kind: "map", key: first, value: second, text };
  if (name === "Cow") return first.kind === "unknown" ? UNKNOWN : { ...first, text };
  if (/^(?:Pin|Box)$/.test(name) && first.text === "impl Future") return first;
  if (/^(?:Box|Rc|Arc)$/.test(name)) {
    return first.text === "str" || first.text === ITERATOR
      ? { ...first, text: first.text === "str" ? text : ITERATOR }
      : { kind: "reference", of: first, text };
  }
  const isAssociated = scope.bound.has(path.split("::")[0] ?? "");
  return isAssociated ? UNKNOWN : { kind: "unknown", text };
}

function typeMeeting(bounds: readonly SyntaxNode[], scope: TypeScope): Type {
  for (const bound of bounds) {
    const name = headOf({ kind: "unknown", text: bound.text });
    const [argument] = argumentsOf(bound);
    const inner = readType(argument?.type === "type_binding" ? fieldOf(argument, "type") : argument, scope);
    if (/^Fn(?:Mut|Once)?$/.test(name)) return { kind: "function" };
    if (name === "IntoIterator") return { kind: "list", item: argument ? inner : UNKNOWN, text: "Vec<_>" };
    if (/^(?:DoubleEnded|ExactSize)?Iterator$/.test(name))
      return { kind: "list", item: argument ? inner : UNKNOWN, text: ITERATOR };
    if (name === "Future") return { kind: "tuple", items: [inner], text: "impl Future" };
    if (name === "Read" || name === "BufRead") return { kind: "bytes", text: "&[u8]" };
    if (!/^(?:AsRef|Into|Borrow)$/.test(name)) continue;
    if (inner.kind === "string") return STR;
    if (inner.kind === "bytes") return { kind: "bytes", text: "&[u8]" };
    if (inner.kind === "integer") return { ...inner, loose: true };
    return inner.kind === "list" ? { ...inner, text: "Vec<_>" } : inner;
  }
  return UNKNOWN;
}

function boundsIn(node: SyntaxNode): SyntaxNode[] {
  if (node.type === "bounded_type") return childrenOf(node).flatMap(boundsIn);
  const inner = /^(?:abstract|dynamic)_type$/.test(node.type) ? fieldOf(node, "trait") : undefined;
  return inner ? boundsIn(inner) : [node];
}

function argumentsOf(node: SyntaxNode): SyntaxNode[] {
  return childrenOf(fieldOf(node, "type_arguments")).filter(({ type }) => type !== "lifetime");
}
