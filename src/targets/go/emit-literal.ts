/** Writes the values that a sentence spells out, as the Go type that their place wants. */

import type { Term } from "../../engine/backend/program.js";
import { Refusal } from "../../engine/backend/refusal.js";
import { findDeclaration, type Type, UNKNOWN } from "../../engine/backend/signatures.js";
import { escapeBytes, quoteText } from "../../engine/backend/typed/source-text.js";
import { isLiteral, itemType, type Value } from "../../engine/backend/typed/usage.js";
import type { Body } from "./body.js";

const INT64_LIMIT = 2n ** 63n;
const DEFAULT_TYPES = ["int", "float64", "string", "bool"];

export function quote(text: string, mark: '"' | "'" = '"'): string {
  const hex = (code: number, width: number): string => code.toString(16).padStart(width, "0");
  return quoteText(text, mark, (code) => (code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`));
}

export function emitLiteral(term: Term, wanted: Type, body: Body): string {
  const { imports, api } = body.file;
  if (term.kind === "nothing") return zeroOf(wanted, body);
  if (wanted.kind === "reference" && wanted.of.text !== undefined) {
    const { code } = emitTypedLiteral(term, wanted.of, body);
    return `&${code.endsWith("}") ? code : body.hold(code, "value")}`;
  }
  const shape = findDeclaration(wanted, api)?.underlying ?? wanted;
  switch (term.kind) {
    case "boolean":
      return String(term.value);
    case "integer":
      return emitInteger(term.digits, shape, body);
    case "float":
      return emitFloat(term.digits, wanted, body);
    case "bytes":
      return fromText(
        `"${escapeBytes(term.hex)}"`,
        shape.kind === "string" || shape.text === "io.Reader" ? shape : BYTES,
        body,
      );
    case "string":
      if (shape.kind === "char" && [...term.value].length === 1) return quote(term.value, "'");
      return fromText(quote(term.value), shape, body);
    case "template":
      return emitTemplate(term, wanted, body);
    case "list":
    case "tuple":
    case "set":
    case "map":
      return emitCollection(term, wanted.text && shape.kind !== "unknown" ? wanted : inferType(term, body), body);
    case "struct": {
      const typeOf = (name: string): Type | undefined => term.declaration.fields.find((one) => one.name === name)?.type;
      const fields = term.fields.map(({ name, value }) => `${name}: ${body.emitPart(value, typeOf(name))}`);
      const isNamed = wanted.kind === "named" && wanted.name === term.declaration.name && wanted.text;
      const literal = `${isNamed ? imports.spell(isNamed) : imports.nameOf(term.declaration)}{${fields.join(", ")}}`;
      // Only the pointer has every method, and so only it is sure to satisfy an interface.
      const isInterface = findDeclaration(wanted, api)?.kind === "shape" || wanted.kind === "error";
      const needsPointer = isInterface && term.declaration.methods.some(({ receiver }) => receiver === "mutable");
      return needsPointer || wanted.kind === "reference" ? `&${literal}` : literal;
    }
    case "variant":
      return imports.nameOf({ module: term.declaration.module, name: term.name });
    case "wrapped":
      return body.emitPart(term.value, term.wrapper === "Err" ? { kind: "error" } : wanted);
    default:
      return body.emitPart(term, wanted);
  }
}

/** A literal that keeps its type when it is put in a variable, as an untyped constant would not. */
export function emitTypedLiteral(term: Term, given: Type, body: Body): Value {
  const alias = given.text ? undefined : findDeclaration(given, body.file.api);
  const wanted = alias ? { ...given, text: `${alias.module}.${alias.name}` } : given;
  const isInterface = wanted.kind === "unknown" || findDeclaration(wanted, body.file.api)?.kind === "shape";
  const code = emitLiteral(term, term.kind === "struct" ? UNKNOWN : wanted, body);
  if (term.kind === "struct") return { code, type: inferType(term, body) };
  if (!wanted.text || (isInterface && wanted.text !== "time.Duration")) {
    return {
      code: code === "nil" ? `${body.file.any}(nil)` : code,
      type: wanted.text ? wanted : inferType(term, body),
    };
  }
  const isConstant = /^(?:["'\d-]|true$|false$|nil$)/.test(code);
  const isDefault = DEFAULT_TYPES.includes(wanted.text) && inferType(term, body).text === wanted.text;
  if (!isConstant || isDefault) return { code, type: wanted };
  const type = body.file.imports.spell(wanted.text);
  return { code: `${/^\*|^func/.test(type) ? `(${type})` : type}(${code})`, type: wanted };
}

const BYTES: Type = { kind: "bytes", text: "[]byte" };

/** The type that a literal has where nothing asks for another. */
function inferType(term: Term, body: Body): Type {
  const anything: Type = { kind: "unknown", text: body.file.any };
  const common = (terms: readonly Term[]): Type => {
    // An empty list takes the type of its neighbours.
    const telling = terms.filter((item) => !("items" in item) || item.items.length > 0);
    const isAllLists = terms.every((item) => "items" in item);
    const types = (isAllLists ? telling : terms).map((item) => inferType(item, body));
    const texts = new Set(types.map(({ text }) => text));
    if (texts.size === 2 && texts.has("int") && texts.has("float64")) return { kind: "float", text: "float64" };
    return texts.size === 1 && types[0]?.text ? types[0] : anything;
  };
  switch (term.kind) {
    case "integer":
      return isInt64(term.digits) ? { kind: "integer", text: "int" } : anything;
    case "float":
      return { kind: "float", text: "float64" };
    case "string":
    case "template":
      return { kind: "string", text: "string" };
    case "boolean":
      return { kind: "boolean", text: "bool" };
    case "bytes":
      return BYTES;
    case "list":
    case "tuple":
    case "set": {
      const item = common(term.items);
      return { kind: "list", item, text: `[]${item.text}` };
    }
    case "map": {
      const key =
        term.entries.length > 0
          ? common(term.entries.map((one) => one.key))
          : { kind: "string" as const, text: "string" };
      const value = common(term.entries.map((one) => one.value));
      return { kind: "map", key, value, text: `map[${key.text}]${value.text}` };
    }
    case "struct":
    case "variant": {
      const { name, module, access } = term.declaration;
      return { kind: "named", name, module, text: `${module}.${access ?? name}` };
    }
    case "local":
      return body.locals.get(term.name)?.codes.length === 1 ? (body.locals.get(term.name)?.type ?? anything) : anything;
    default:
      return isLiteral(term) || !term.type.text ? anything : term.type;
  }
}

function emitCollection(term: Term & { kind: "list" | "tuple" | "set" | "map" }, type: Type, body: Body): string {
  const shape = findDeclaration(type, body.file.api)?.underlying ?? type;
  const element = (item: Term, wanted: Type): string => {
    const code = body.emitPart(item, wanted);
    // Go lets an element leave out the type that the collection gives it.
    const spelled = wanted.text && body.file.imports.spell(wanted.text).replace(/^\*/, "&");
    return spelled && code.startsWith(`${spelled}{`) && isLiteral(item) ? code.slice(spelled.length) : code;
  };
  let items: string[];
  if (term.kind === "map") {
    const { key, value } = shape.kind === "map" ? shape : { key: UNKNOWN, value: UNKNOWN };
    items = term.entries.map((entry) => `${element(entry.key, key)}: ${element(entry.value, value)}`);
  } else if (shape.kind === "map") {
    items = term.items.map((item) => `${element(item, shape.key)}: ${shape.value.kind === "boolean" ? "true" : "{}"}`);
  } else
    items = term.items.map((item) => element(item, shape.kind === "bytes" ? { kind: "integer" } : itemType(shape)));
  return `${body.file.imports.spell(type.text ?? "")}{${items.join(", ")}}`;
}

function emitInteger(digits: string, wanted: Type, body: Body): string {
  if (wanted.kind === "integer" && wanted.big) return body.check("bigInt", `"${digits}"`);
  if (wanted.kind !== "unknown" || isInt64(digits)) return digits;
  const fitsUnsigned = BigInt(digits) > 0n && BigInt(digits) < 2n * INT64_LIMIT;
  return fitsUnsigned ? `uint64(${digits})` : body.check("bigInt", `"${digits}"`);
}

function emitFloat(digits: string, wanted: Type, body: Body): string {
  const special = { NaN: "NaN()", Infinity: "Inf(1)", "-Infinity": "Inf(-1)" }[digits];
  // A constant has no negative zero.
  const call = Object.is(Number(digits), -0) ? "Copysign(0, -1)" : special;
  if (!call) return digits.toLowerCase();
  const code = `${body.file.imports.use("math")}.${call}`;
  const needsConversion = wanted.text && wanted.text !== "float64" && wanted.kind !== "unknown";
  return needsConversion ? `${body.file.imports.spell(wanted.text ?? "")}(${code})` : code;
}

/** `code` is a string. */
function fromText(code: string, wanted: Type, body: Body): string {
  const { imports } = body.file;
  if (wanted.kind === "bytes")
    return `${imports.spell(wanted.text ?? "[]byte")}([]byte(${code}))`.replace(/^\[\]byte\((.*)\)$/, "$1");
  if (wanted.text === "[]rune") return `[]rune(${code})`;
  if (wanted.text === "byte" && /^"[ -~]"$/.test(code)) return quote(code.charAt(1), "'");
  if (wanted.kind === "error") return `${imports.use("errors")}.New(${code})`;
  if (wanted.kind === "integer" && wanted.big) return body.check("bigInt", code);
  if (wanted.text === "time.Duration") return body.check("duration", code);
  if (wanted.text === "time.Time") return body.check("instant", code);
  return /^io\.(?:Reader|ReadSeeker|RuneReader)$/.test(wanted.text ?? "")
    ? `${imports.use("strings")}.NewReader(${code})`
    : code;
}

function emitTemplate(term: Term & { kind: "template" }, wanted: Type, body: Body): string {
  const { imports, api } = body.file;
  const parts = term.parts.map((part) =>
    typeof part === "string" ? quote(part) : body.check("env", quote(part.variable)),
  );
  const text =
    parts.length === 1 ? (parts[0] ?? "") : `${imports.use("strings")}.Join([]string{${parts.join(", ")}}, "")`;
  const shape = findDeclaration(wanted, api)?.underlying ?? wanted;
  if (shape.kind === "string" && shape !== wanted) return `${imports.spell(wanted.text ?? "string")}(${text})`;
  const scanned = { integer: "int", float: "float64", boolean: "bool" }[shape.kind as string];
  if (!term.bare || !scanned || (shape.kind === "integer" && shape.big)) return fromText(text, shape, body);
  const name = body.fresh("value");
  body.add(`var ${name} ${imports.spell(wanted.text ?? scanned)}`, body.check("scan", text, `&${name}`));
  return name;
}

function zeroOf(wanted: Type, body: Body): string {
  const declaration = findDeclaration(wanted, body.file.api);
  const shape = declaration?.underlying ?? wanted;
  const isStruct = declaration?.kind === "struct" || wanted.text === "time.Time" || /^\[\w/.test(shape.text ?? "");
  if (isStruct && wanted.text) return `${body.file.imports.spell(wanted.text)}{}`;
  if (shape.kind === "void") throw new Refusal("This gives no value to look at.");
  if (shape.kind === "integer" && shape.big) return "nil";
  if (["integer", "float", "char"].includes(shape.kind) || shape.text === "time.Duration") return "0";
  return { string: '""', boolean: "false" }[shape.kind as string] ?? "nil";
}

function isInt64(digits: string): boolean {
  return BigInt(digits) >= -INT64_LIMIT && BigInt(digits) < INT64_LIMIT;
}
