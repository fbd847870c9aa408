/** Writes the values that a sentence spells out, as the Rust type that their place wants. */

import type { Term } from "../../../engine/backend/program.js";
import { Refusal } from "../../../engine/backend/refusal.js";
import {
  type Field,
  type Type,
  type TypeDeclaration,
  UNKNOWN,
  wrappedType,
} from "../../../engine/backend/signatures.js";
import { escapeBytes, quoteText } from "../../../engine/backend/typed/source-text.js";
import { itemType } from "../../../engine/backend/typed/usage.js";
import type { RustType } from "../read/items.js";
import { headOf, ITERATOR, STR, STRING } from "../read/types.js";
import type { Body } from "./body.js";

const POINTERS: Record<string, string> = { Box: "Box", Rc: "std::rc::Rc", Arc: "std::sync::Arc" };
const NANOSECONDS: Record<string, number> = { ns: 1, us: 1e3, µs: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 3.6e12 };

export function quote(text: string, mark: '"' | "'" = '"'): string {
  return quoteText(text, mark, (code) => `\\u{${code.toString(16)}}`);
}

export function emitLiteral(term: Term, wanted: Type, body: Body): string {
  if (wanted.kind === "reference") {
    const code = emitLiteral(term, wanted.of, body);
    if (POINTERS[headOf(wanted)]) return `${POINTERS[headOf(wanted)]}::new(${code})`;
    if (!wanted.mutable && !/[(!{]/.test(code.replace(/"(?:[^"\\]|\\.)*"/g, ""))) return `&${code}`;
    const place = body.hold({ code, type: wanted.of }, "value");
    if (wanted.mutable) body.mutate(place);
    return `&${wanted.mutable ? "mut " : ""}${place.code}`;
  }
  if (term.kind === "nothing") return ["optional", "unknown"].includes(wanted.kind) ? "None" : "Default::default()";
  if (term.kind === "wrapped")
    return `${term.wrapper}(${body.emitPart(term.value, wrappedType(wanted, term.wrapper))})`;
  if (wanted.kind === "optional") return `Some(${emitLiteral(term, wanted.of, body)})`;
  const declaration = body.declarationOf(wanted);
  if (declaration && term.kind !== "struct" && term.kind !== "variant") return emitConverted(term, declaration, body);
  switch (term.kind) {
    case "boolean":
      return String(term.value);
    case "integer":
      if (headOf(wanted) === "Duration")
        throw new Refusal("A duration needs a unit.", `Write "${term.digits}s" or "${term.digits}ms".`);
      if (wanted.kind === "integer" && wanted.loose) return `${term.digits}_${wanted.text}`;
      return wanted.kind === "float"
        ? `${term.digits}.0`
        : term.digits + (wanted.kind === "integer" && wanted.text ? "" : suffixFor(term.digits));
    case "float": {
      const constant = { NaN: "NAN", Infinity: "INFINITY", "-Infinity": "NEG_INFINITY" }[term.digits];
      return constant
        ? `${wanted.text === "f32" ? "f32" : "f64"}::${constant}`
        : term.digits.replace(/^(-?)\./, "$10.").replace(/\.(?!\d)/, ".0");
    }
    case "bytes":
      return emitBytes(term.hex, wanted);
    case "string":
      if (wanted.kind === "char" && [...term.value].length === 1) return quote(term.value, "'");
      if (wanted.kind === "bytes") return emitBytes(Buffer.from(term.value).toString("hex"), wanted);
      return headOf(wanted) === "Duration" ? emitDuration(term.value) : fromText(quote(term.value), wanted);
    case "template": {
      const parts = term.parts.map((part) =>
        typeof part === "string" ? quote(part) : `&haiku::env(${quote(part.variable)})`,
      );
      const code =
        parts.length === 1
          ? (parts[0] ?? "").slice(1)
          : `[${parts.map((part) => part.replace(/^&(.*)/, "$1.as_str()")).join(", ")}].concat()`;
      return wanted.text === "String"
        ? code
        : fromText(`${body.hold({ code, type: STRING }, "text").code}.as_str()`, wanted);
    }
    case "list":
    case "set":
    case "tuple":
      return emitItems(term, wanted, body);
    case "map": {
      const { key, value } = wanted.kind === "map" ? wanted : { key: UNKNOWN, value: UNKNOWN };
      const pairs = term.entries.map((one) => `(${body.emitPart(one.key, key)}, ${body.emitPart(one.value, value)})`);
      return emitCollection(pairs, wanted.kind === "map" ? headOf(wanted) || "HashMap" : "HashMap");
    }
    case "struct":
      return emitStruct(term, body);
    case "variant": {
      const fields = fieldsOf(term.declaration, term.name);
      const args = term.args.map((value, index) => ({ name: fields[index]?.name ?? String(index), value }));
      return emitStruct({ ...term, kind: "struct", variant: term.name, fields: args }, body);
    }
    default:
      return body.emitPart(term, wanted);
  }
}

/** The type that a literal has where nothing asks for another. */
export function inferType(term: Term): Type {
  const first = "items" in term && term.items[0] ? inferType(term.items[0]) : UNKNOWN;
  if (term.kind === "string" || term.kind === "template") return STR;
  if (term.kind === "integer" || term.kind === "float" || term.kind === "boolean") return { kind: term.kind };
  if (term.kind === "bytes") return { kind: "bytes", text: "&[u8]" };
  if (term.kind === "list") return { kind: "list", item: first, text: "Vec<_>" };
  if (term.kind === "set") return { kind: "set", item: first, text: "HashSet<_>" };
  if (term.kind === "tuple") return { kind: "tuple", items: term.items.map(inferType) };
  if (term.kind === "struct" || term.kind === "variant")
    return { kind: "named", name: term.declaration.name, module: term.declaration.module };
  const [entry] = term.kind === "map" ? term.entries : [];
  return entry
    ? { kind: "map", key: inferType(entry.key), value: inferType(entry.value), text: "HashMap<_, _>" }
    : term.type;
}

export function fieldsOf(declaration: TypeDeclaration, variant: string | undefined): Field[] {
  return variant ? (declaration.variants?.find(({ name }) => name === variant)?.fields ?? []) : declaration.fields;
}

/** A text, a number or a list, where one of the crate's own types is wanted. */
function emitConverted(term: Term, declaration: RustType, body: Body): string {
  const name = body.file.imports.nameOf(declaration);
  const isText = term.kind === "string" || term.kind === "template";
  if (isText && declaration.traits.has("FromStr")) return `ok!(${emitLiteral(term, STR, body)}.parse::<${name}>())`;
  const [only, second] = declaration.fields;
  if (only?.name === "0" && !second && !declaration.traits.has("From")) {
    return emitStruct({ kind: "struct", declaration, fields: [{ name: "0", value: term }], type: UNKNOWN }, body);
  }
  return `${name}::from(${emitLiteral(term, UNKNOWN, body)})`;
}

function emitStruct(term: Term & { kind: "struct" }, body: Body): string {
  const declaration = term.declaration as RustType;
  const { imports } = body.file;
  const path = imports.nameOf(declaration) + (term.variant ? `::${term.variant}` : "");
  const declared = fieldsOf(declaration, term.variant);
  if (!term.variant && declaration.privateFields?.size > 0) imports.reachInto(declaration);
  const typeOf = (name: string): Type => declared.find((field) => field.name === name)?.type ?? UNKNOWN;
  const values = term.fields.map(({ name, value }) => ({ name, code: body.emitPart(value, typeOf(name)) }));
  const absent = declared.filter(({ name }) => !values.some((value) => value.name === name));
  if (absent.length > 0 && !term.variant && declaration.traits.has("Default")) {
    return `${path} { ${values.map(({ name, code }) => `${name}: ${code}, `).join("")}..Default::default() }`;
  }
  values.push(...absent.map(({ name }) => ({ name, code: "Default::default()" })));
  if (values.length === 0) return term.variant ? path : `${path} {}`;
  if (values.every(({ name }, index) => name === String(index)))
    return `${path}(${values.map(({ code }) => code).join(", ")})`;
  return `${path} { ${values.map(({ name, code }) => `${name}: ${code}`).join(", ")} }`;
}

function emitItems(term: Term & { kind: "list" | "set" | "tuple" }, wanted: Type, body: Body): string {
  const isMixed = term.items.some(({ kind }) => kind === "float");
  const fallback: Type =
    wanted.kind === "bytes" ? { kind: "integer", text: "u8" } : { kind: isMixed ? "float" : "unknown" };
  const isTuple = wanted.kind === "tuple" || (wanted.kind === "unknown" && term.kind === "tuple");
  const items = term.items.map((item, index) => {
    const type = itemType(wanted, index);
    return body.emitPart(
      item,
      (type.kind === "unknown" || type.kind === "integer") && !type.text && !isTuple ? fallback : type,
    );
  });
  const list = items.join(", ");
  if (isTuple) return `(${list}${items.length === 1 ? "," : ""})`;
  if (/^&?\[/.test(wanted.text ?? "")) return `${wanted.text?.startsWith("&") ? "&" : ""}[${list}]`;
  if (wanted.text === ITERATOR) return `vec![${list}].into_iter()`;
  const head = wanted.kind === "unknown" ? "" : headOf(wanted);
  if (head === "Cow") return `vec![${list}].into()`;
  if (head === "Vec" || (!head && term.kind !== "set")) return `vec![${list}]`;
  return emitCollection(items, head || "HashSet");
}

function emitCollection(items: readonly string[], name: string): string {
  if (name.startsWith("Index")) return `vec![${items.join(", ")}].into_iter().collect()`;
  return `std::collections::${name}::${items.length > 0 ? `from([${items.join(", ")}])` : "new()"}`;
}

function emitBytes(hex: string, wanted: Type): string {
  const literal = `b"${escapeBytes(hex)}"`;
  if (wanted.text?.startsWith("[")) return `*${literal}`;
  return `${literal}.${{ Vec: "to_vec()", Cow: "to_vec().into()" }[headOf(wanted)] ?? "as_slice()"}`;
}

/** `code` is a `&str`. */
function fromText(code: string, wanted: Type): string {
  if (wanted.text === "String") return `String::from(${code})`;
  if (wanted.text === "&Path") return `std::path::Path::new(${code})`;
  if (wanted.text === "&OsStr") return `std::ffi::OsStr::new(${code})`;
  if (wanted.kind === "bytes") return `${code}.as_bytes()${wanted.text?.startsWith("&") ? "" : ".to_vec()"}`;
  if (wanted.kind === "string") return /^&?str$/.test(wanted.text ?? "str") ? code : `${code}.into()`;
  if (!wanted.text) return code;
  return `ok!(${code}.parse::<${wanted.kind === "unknown" ? "_" : wanted.text}>())`;
}

function emitDuration(text: string): string {
  const parts = [...text.matchAll(/(\d+(?:\.\d+)?)\s*(ns|us|µs|ms|s|m|h)\s*/gy)];
  if (!text || parts.map(([whole]) => whole).join("") !== text)
    throw new Refusal(`"${text}" is no duration.`, 'Write it as "1m30s" or "250ms".');
  const total = Math.round(
    parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (NANOSECONDS[unit] ?? 0), 0),
  );
  if (total % 1e9 === 0) return `std::time::Duration::from_secs(${total / 1e9})`;
  return `std::time::Duration::${total % 1e6 === 0 ? `from_millis(${total / 1e6})` : `from_nanos(${total})`}`;
}

/** An integer that nothing gives a type is an `i32`. */
function suffixFor(digits: string): string {
  const value = BigInt(digits);
  const bits = [32, 64, 128].find((size) => BigInt.asIntN(size, value) === value);
  if (bits === 32) return "";
  return bits ? `_i${bits}` : "_u128";
}
