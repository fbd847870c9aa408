/** Python's type annotations, as the shared model of types. */

import { type Type, UNKNOWN, unionOf } from "../../engine/backend/signatures.js";
import { childrenOf, fieldOf, type SyntaxNode } from "../../engine/backend/syntax.js";

const PLAIN: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["str", { kind: "string" }],
  ["int", { kind: "integer" }],
  ["float", { kind: "float" }],
  ["bool", { kind: "boolean" }],
  ["bytes", { kind: "bytes" }],
  ["bytearray", { kind: "bytes" }],
  ["None", { kind: "void" }],
  ["Any", UNKNOWN],
  ["object", UNKNOWN],
  ["Callable", { kind: "function" }],
]);

const LITERALS: Record<string, string> = {
  string: "str",
  integer: "int",
  float: "float",
  true: "bool",
  false: "bool",
  list: "list",
  dictionary: "dict",
};

/** `self` is the class that `Self` means. */
export function readAnnotation(node: SyntaxNode | undefined, self?: string): Type {
  if (!node) return UNKNOWN;
  const parts = childrenOf(node);
  const read = (part: SyntaxNode | undefined): Type => readAnnotation(part, self);
  switch (node.type) {
    case "type":
    case "parenthesized_expression":
      return read(parts[0]);
    case "union_type":
    case "binary_operator":
      return unionOf(parts.map(read));
    case "string":
      return unionOf(
        node.text
          .slice(1, -1)
          .split("|")
          .map((name) => (/^\s*[\w.]+\s*$/.test(name) ? byName(name.trim(), [], self) : UNKNOWN)),
      );
    case "generic_type":
      return byName(parts[0]?.text ?? "", childrenOf(parts[1]), self);
    case "subscript":
      return byName(parts[0]?.text ?? "", parts.slice(1), self);
    default:
      return /^[\w.]+$/.test(node.text) ? byName(node.text, [], self) : UNKNOWN;
  }
}

/** What a default value or an assignment suggests, where there is no annotation. */
export function inferType(value: SyntaxNode | undefined): Type {
  const made = value?.type === "call" ? fieldOf(value, "function")?.text : undefined;
  if (made && /^\p{Lu}\w*$/u.test(made)) return { kind: "named", name: made };
  const name =
    value && Object.hasOwn(LITERALS, value.type) && !/^b/i.test(value.text) ? LITERALS[value.type] : undefined;
  return name ? byName(name, []) : UNKNOWN;
}

function byName(dotted: string, args: SyntaxNode[], self?: string): Type {
  const name = dotted.replace(/^.*\./, "");
  const types = args.map((arg) => readAnnotation(arg, self));
  const [first = UNKNOWN, second = UNKNOWN] = types;
  if (/^(?:list|List|(?:Mutable)?Sequence|(?:Async)?(?:Iterable|Iterator|Generator)|Collection)$/.test(name))
    return { kind: "list", item: first };
  if (/^(?:set|Set|frozenset|FrozenSet|AbstractSet)$/.test(name)) return { kind: "set", item: first };
  if (/^(?:dict|Dict|(?:Mutable)?Mapping|defaultdict|OrderedDict)$/.test(name))
    return { kind: "map", key: first, value: second };
  if (/^[tT]uple$/.test(name)) return { kind: "tuple", items: args.at(-1)?.text === "..." ? [first] : types };
  if (/^(?:Annotated|Final|ClassVar|Required|NotRequired|InitVar)$/.test(name)) return first;
  if (name === "Optional") return unionOf([first, { kind: "void" }]);
  if (name === "Union") return unionOf(types);
  if (name === "Self" && self) return { kind: "named", name: self };
  if (name === "Literal")
    return args.every(({ text }) => /^["']/.test(text))
      ? { kind: "choice", values: args.map(({ text }) => text.slice(1, -1)) }
      : UNKNOWN;
  return (
    PLAIN.get(name) ??
    (/^(?:Awaitable|Coroutine|Future|Task|_?[A-Z]|\d.*)$/.test(name) ? UNKNOWN : { kind: "named", name })
  );
}
