/** What the sources declare, in the same shape for every language. */

/** `text` is the type as the source spells it, for emitters that must name it: `u8`, `&str`, `[]*Item`. */
export type Type = { text?: string } & (
  | { kind: "unknown" | "string" | "char" | "boolean" | "bytes" | "float" | "void" | "error" | "function" }
  /** `loose` is Rust's `impl Into<u64>`, which does not settle the type of a literal. */
  | { kind: "integer"; unsigned?: boolean; big?: boolean; loose?: boolean }
  | { kind: "list" | "set"; item: Type }
  | { kind: "map"; key: Type; value: Type }
  | { kind: "tuple"; items: Type[] }
  /** `Option<T>`, `T | None`. */
  | { kind: "optional"; of: Type }
  /** `Result<T, E>`, Go's `(T, error)`, and a lone `error`, whose `of` is void. */
  | { kind: "result"; of: Type; error?: Type }
  /** `&T`, `&mut T`, Go's `*T`, `Box<T>`. */
  | { kind: "reference"; of: Type; mutable?: boolean }
  | { kind: "union"; options: Type[] }
  /** One of a few strings. */
  | { kind: "choice"; values: string[] }
  /** Looked up among the declared types by `name`, which has no type arguments. `module` tells namesakes apart. */
  | { kind: "named"; name: string; module?: string }
);

export const UNKNOWN: Type = { kind: "unknown" };

export interface Declaration {
  name: string;
  /** Where it is imported from, as its language writes that. A sentence may put its last part before the name. */
  module: string;
  /** How it is imported, when that is not by its name. Each language has its own use for it, such as a default export. */
  access?: string;
  /** It was spelled out in the spec and is in no source. Its test must fail, and must not stop the others. */
  missing?: true;
}

export interface Parameter {
  name: string;
  type: Type;
  /** It has a default, and may be left out. */
  optional?: boolean;
  /** For a rest parameter, `type` is that of one item. */
  rest?: "positional" | "named";
  only?: "positional" | "named";
  /** Those of an object whose type has no name. */
  fields?: Field[];
}

export interface Callable extends Declaration {
  /** A `constructor` is the language's own, and has its type's name. `NewCart` and `Cart::new` are not. */
  kind: "function" | "method" | "static" | "constructor";
  /** The type that it belongs to. */
  owner?: string;
  /** Without the receiver. Absent when they cannot be known; arguments are then passed as written. */
  parameters?: Parameter[];
  /** What awaiting it gives, when it is async. */
  returns: Type;
  async?: boolean;
  /** A parameter that is left out may be no mistake: a decorator may supply it, and JavaScript does not say. */
  lenient?: true;
  /** Go: the emitter passes a `context.Context` before the parameters. */
  takesContext?: boolean;
  receiver?: "value" | "reference" | "mutable";
  /** The trait that must be in scope. A method of one can be called on any value: see `Api.extensions`. */
  trait?: Declaration;
  /** What such a method is implemented for, when that is one type. */
  selfType?: Type;
  /** The first line of its documentation. For one that is missing, what may have been meant. */
  summary?: string;
}

export interface Field {
  name: string;
  type: Type;
  optional?: boolean;
}

export interface TypeDeclaration extends Declaration {
  /** A `shape` has no value at run time: a TypeScript interface, a TypedDict. */
  kind: "class" | "struct" | "enum" | "shape" | "alias";
  /** Properties too. */
  fields: Field[];
  /** Its methods, static functions and constructors. Overloads are entries of one name. */
  methods: Callable[];
  /** Base classes and embedded structs, whose members it also has. */
  bases?: string[];
  variants?: { name: string; fields?: Field[] }[];
  /** What an alias, or Go's `type Celsius float64`, stands for. */
  underlying?: Type;
  /** A text can stand for one: it has `FromStr`, `Display` or Go's `String`. */
  textual?: boolean;
}

export interface Constant extends Declaration {
  type: Type;
}

export interface Api {
  functions: Callable[];
  types: TypeDeclaration[];
  constants: Constant[];
  /** Methods that the sources add to types that they do not declare, as `impl ToSnakeCase for str` does. */
  extensions?: Callable[];
  /** The module in which a function that no source has is expected to appear. */
  home?: string;
}

/** The declaration that a named type stands for. */
export function findDeclaration(type: Type, api: Api): TypeDeclaration | undefined {
  if (type.kind !== "named") return undefined;
  return api.types.find(({ name, module }) => name === type.name && module === (type.module ?? module));
}

/** The type of the value inside any `Option`, `Result` or reference. */
export function innerType(type: Type): Type {
  return type.kind === "optional" || type.kind === "result" || type.kind === "reference" ? innerType(type.of) : type;
}

export type Definition = Callable | TypeDeclaration | Constant;

export function definitionsIn({ functions, types, constants }: Api): Definition[] {
  return [...functions, ...types, ...constants];
}

export function toApi(definitions: readonly Definition[], home: string | undefined): Api {
  return {
    functions: definitions.filter((entry) => "returns" in entry),
    types: definitions.filter((entry) => "fields" in entry),
    constants: definitions.filter((entry) => "type" in entry),
    home,
  };
}

/** A copy of the definition, and of its methods, under the module and name by which it is exported. */
export function exportAs<T extends Definition>(definition: T, name: string, place: Omit<Declaration, "name">): T {
  const methods = "methods" in definition && {
    methods: definition.methods.map((method) => ({ ...method, ...place, owner: name })),
  };
  return { ...definition, ...place, name, ...methods };
}

/** The type of the `x` in `Some(x)`, `Ok(x)` or `Err(x)`, where that is a value of `type`. */
export function wrappedType(type: Type, wrapper: string): Type {
  if (type.kind === "result" && wrapper === "Err") return type.error ?? UNKNOWN;
  return "of" in type ? type.of : UNKNOWN;
}

/** `A | B`, flattened. A void member makes it optional, and strings to choose from become one choice. */
export function unionOf(members: readonly Type[]): Type {
  const flatten = (type: Type): Type[] =>
    type.kind === "union" ? type.options : type.kind === "optional" ? [...flatten(type.of), { kind: "void" }] : [type];
  const all = members.flatMap(flatten);
  const values = all.flatMap((type) => (type.kind === "choice" ? type.values : []));
  const options = all.filter(({ kind }) => kind !== "void" && kind !== "choice");
  if (values.length > 0) options.unshift({ kind: "choice", values });
  const [first] = options;
  if (!first) return { kind: "void" };
  const whole: Type = options.some(({ kind }) => kind === "unknown")
    ? UNKNOWN
    : options.length === 1
      ? first
      : { kind: "union", options };
  return all.some(({ kind }) => kind === "void") ? { kind: "optional", of: whole } : whole;
}
