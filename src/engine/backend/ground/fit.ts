/** Whether a value can be of a type. What is not known fits. */
import type { Term } from "../program.js";
import type { Api, Type } from "../signatures.js";
import { declarationOf, shapeOf } from "./catalogue.js";

const TAKES: Partial<Record<Type["kind"], readonly string[]>> = {
  string: ["string", "template", "choice"],
  choice: ["string", "template", "choice"],
  char: ["string", "char"],
  integer: ["integer"],
  float: ["integer", "float"],
  boolean: ["boolean"],
  bytes: ["bytes", "string", "template", "list"],
  list: ["list", "tuple", "set", "bytes"],
  set: ["list", "set"],
  tuple: ["list", "tuple"],
  map: ["map", "struct"],
};

export function fits(term: Term, type: Type, api: Api): boolean {
  const shape = shapeOf(type, api);
  if (shape.kind === "union") return shape.options.some((option) => fits(term, option, api));
  if (term.kind === "nothing")
    return type.kind === "optional" || !/^(?:string|char|integer|float|boolean)$/.test(type.kind);
  if (term.kind === "template" && term.bare) return true;
  if (term.kind === "variant" && term.declaration === declarationOf(type, api)) return true;
  const isComputed = /^(?:local|call|field|index|global|code|wrapped|length)$/.test(term.kind);
  const kind = isComputed ? shapeOf(term.type, api).kind : term.kind;
  if (isComputed && (!(kind in TAKES) || term.kind === "code" || term.kind === "wrapped")) return true;
  // Text fits any named type: Go and Rust can parse it into one, or print one to compare.
  if (kind === "string" && declarationOf(type, api)?.textual) return true;
  if (shape.kind === "named" && /^(?:integer|float|boolean)$/.test(kind)) {
    // A type with no fields may be an interface or a wrapper, which a plain value can satisfy.
    const { fields = [], methods = [] } = declarationOf(shape, api) ?? {};
    const isDecimal = kind !== "boolean" && methods.some(({ name }) => name === "Sign");
    return fields.length === 0 || isDecimal;
  }
  if (term.kind === "integer" && shape.kind === "integer" && shape.unsigned) return !term.digits.startsWith("-");
  if (term.kind === "string" && (shape.kind === "char" || shape.text === "byte")) return [...term.value].length === 1;
  if ("items" in term && "item" in shape) return term.items.every((item) => fits(item, shape.item, api));
  return TAKES[shape.kind]?.includes(kind) ?? true;
}

export function describeType(type: Type): string {
  return type.text ?? (type.kind === "named" ? type.name : type.kind);
}
