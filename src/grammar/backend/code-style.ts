/** Values and calls as programmers write them: `[1, 2]`, `Point{x: 1}`, `cart.add("tea", count=2)`. */

import type { Argument, Expression } from "../../steps/statement.js";
import {
  after,
  alt,
  between,
  firstMatch,
  type Input,
  map,
  type Parser,
  rule,
  seq,
  startsCode,
  token,
  words,
} from "./combinators.js";
import { LITERAL_WORDS, STOP_WORDS } from "./vocabulary.js";

/** Go packages export constants of these names, so grounding decides. */
const MAY_BE_CONSTANT = /^(?:Nil|Null|Zero|One|Two|Ten)$/;

export const identifier: Parser<string> = token(({ kind, text }) =>
  kind === "word" && !text.includes("-") ? text : undefined,
);

export const literal: Parser<Expression> = alt(
  token(({ value }) => value),
  (input, at) =>
    startsCode(input.tokens, at) || (at > 0 && MAY_BE_CONSTANT.test(input.tokens[at]?.text ?? ""))
      ? []
      : token(({ kind, text }) => (kind === "word" ? LITERAL_WORDS.get(text.toLowerCase()) : undefined))(input, at),
);

/** Such as `json.JSONDecodeError` or `ParseError::Empty`, given with dots. */
export const dottedName: Parser<string> = (input, at) => {
  const [path, end = at] = firstMatch(anyName, input, at) ?? [];
  if (!path) return [];
  const [whole, next] = extend(input, path, end, member);
  return [[pathOf(whole) ?? "", next]];
};

/** Inside brackets there is no prose, so any word is a name. */
const inner: Parser<Expression> = rule(() => withSuffixes(alt(atom, anyName)));

/** An expression amid prose. */
export const codeExpression: Parser<Expression> = rule(() => withSuffixes(alt(atom, plainName)));

/** Adds any `.name`, `[key]` and `(arguments)` that follow, and keeps to the first way of reading them. */
export function withSuffixes(head: Parser<Expression>): Parser<Expression> {
  return (input, at) => {
    const [first, end = at] = firstMatch(head, input, at) ?? [];
    return first ? [extend(input, first, end, suffix)] : [];
  };
}

/** `a.b.c`, when the expression is only names. */
export function pathOf(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.name;
  if (expression.kind !== "member") return undefined;
  const owner = pathOf(expression.of);
  return owner && `${owner}.${expression.name}`;
}

/** The inverse of `pathOf`. */
export function fromPath(dotted: string): Expression {
  const [name = "", ...members] = dotted.split(".");
  return members.reduce<Expression>((of, member) => ({ kind: "member", of, name: member }), { kind: "name", name });
}

type Suffix = (of: Expression) => Expression;

const anyName = map(identifier, (name): Expression => ({ kind: "name", name }));

const plainName: Parser<Expression> = (input, at) => {
  const word = input.tokens[at]?.text.toLowerCase() ?? "";
  return STOP_WORDS.has(word) && !startsCode(input.tokens, at) ? [] : anyName(input, at);
};

function tight<T>(parser: Parser<T>): Parser<T> {
  return (input, at) => (input.tokens[at]?.spaced ? [] : parser(input, at));
}

/** A loop rather than a recursion, for lists of thousands. */
function bracketed<T>(open: string, item: Parser<T>, close: string): Parser<T[]> {
  const [opening, comma, closing] = [words(open), words(","), words(close)];
  return (input, start) => {
    const items: T[] = [];
    let at = firstMatch(opening, input, start)?.[1];
    while (at !== undefined) {
      if (firstMatch(closing, input, at)) return [[items, at + 1]];
      const match = firstMatch(item, input, at);
      if (!match) break;
      items.push(match[0]);
      at = firstMatch(closing, input, match[1]) ? match[1] : firstMatch(comma, input, match[1])?.[1];
    }
    return [];
  };
}

function extend(input: Input, first: Expression, start: number, more: Parser<Suffix>): readonly [Expression, number] {
  let [expression, at] = [first, start];
  for (let match = firstMatch(more, input, at); match; match = firstMatch(more, input, at)) {
    [expression, at] = [match[0](expression), match[1]];
  }
  return [expression, at];
}

const field = map(seq(identifier, words(":|="), inner), ([name, , value]) => ({ name, value }));
const argumentList = bracketed(
  "(",
  alt<Argument>(
    field,
    map(inner, (value) => ({ value })),
  ),
  ")",
);

const member = map(
  seq(tight(words(".|::")), tight(identifier)),
  ([, name]): Suffix =>
    (of) => ({ kind: "member", of, name }),
);
const position = tight(token(({ value }) => (value?.kind === "integer" ? value : undefined)));
const subscript = between("[", inner, "]");

const suffix = alt<Suffix>(
  // Calls are awaited and unwrapped whether or not the sentence says so.
  map(tight(alt(words("?"), after(".", tight(words("await"))))), (): Suffix => (of) => of),
  member,
  map(
    tight(alt(subscript, after(".", position))),
    (key): Suffix =>
      (of) => ({ kind: "index", of, key }),
  ),
  map(
    tight(argumentList),
    (args): Suffix =>
      (callee) => ({ kind: "call", callee, args }),
  ),
);

const entry = alt(
  map(seq(identifier, words(":"), inner), ([key, , value]) =>
    /^(?:true|false|none|null|nil|undefined|nan|infinity)$/i.test(key)
      ? undefined
      : { key: { kind: "string", value: key } as Expression, value },
  ),
  map(seq(inner, words(":|=>"), inner), ([key, , value]) => ({ key, value })),
);

const namedFields = seq(dottedName, bracketed("{", field, "}"));

/** `Point {x: 1}` may have a space, but in `with {x: 1}` the word is no type. */
const struct: Parser<Expression> = (input, at) => {
  const [[type, fields] = [], end = at] = firstMatch(namedFields, input, at) ?? [];
  if (!type || !fields || (!startsCode(input.tokens, at) && !/^\p{Lu}/u.test(type))) return [];
  return [[type === "set" && fields.length === 0 ? { kind: "set", items: [] } : { kind: "struct", type, fields }, end]];
};

const list = (open: string, close: string) =>
  map(bracketed(open, inner, close), (items) => ({ kind: "list" as const, items }));
const entries = map(bracketed("{", entry, "}"), (found) => ({ kind: "map" as const, entries: found }));
const named = (name: string) => token(({ text }) => (text === name ? name : undefined));

/** `vec![1]`, `[]int{1}`, `[]byte("a")` and `map[string]int{"a": 1}`. The place gives the type, as for any value. */
const typedCollection = alt<Expression>(
  after("vec !", list("[", "]")),
  map(seq(words("[ ]"), tight(dottedName), tight(list("{", "}"))), ([, , items]) => ({ ...items, typed: true })),
  map(seq(words("[ ]"), named("byte"), words("("), literal, words(")")), ([, , , text]) =>
    text.kind === "string" && !text.value.includes("$")
      ? { kind: "bytes", hex: Buffer.from(text.value).toString("hex") }
      : undefined,
  ),
  map(seq(named("map"), words("["), dottedName, words("]"), tight(dottedName), tight(entries)), (parts) => ({
    ...parts[5],
    typed: true,
  })),
);

const atom: Parser<Expression> = alt<Expression>(
  literal,
  typedCollection,
  list("[", "]"),
  entries,
  map(bracketed("{", inner, "}"), (items) => ({ kind: "set", items })),
  between("(", inner, ")"),
  map(bracketed("(", inner, ")"), (items) => ({ kind: "tuple", items })),
  map(after("new", seq(dottedName, tight(argumentList))), ([type, args]) => ({ kind: "new", type, args })),
  after("&|& mut|await", inner),
  struct,
);
