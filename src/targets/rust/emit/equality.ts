/** The condition that a value is what a sentence spells out. It goes part by part, so a type needs no `PartialEq`. */

import type { Term } from "../../../engine/backend/program.js";
import { Refusal } from "../../../engine/backend/refusal.js";
import { type Type, UNKNOWN, wrappedType } from "../../../engine/backend/signatures.js";
import { isLiteral, itemType, withoutReferences } from "../../../engine/backend/typed/usage.js";
import { headOf, STR } from "../read/types.js";
import type { Body, Operand } from "./body.js";
import { emitLiteral, fieldsOf } from "./literal.js";
import { dereferenced, emitTerm, withoutError } from "./term.js";

/** `got` is a place. */
export function emitEquality(got: Operand, want: Term, body: Body): string {
  if (!isLiteral(want)) return emitSameValue(got, emitWanted(want, body), body);
  const value = dereferenced(got);
  const { type } = value;
  const part = (code: string, of: Type): Operand => ({ code, type: of, isPlace: true });
  const allOf = (length: number, parts: string[]): string => [`${got.code}.len() == ${length}`, ...parts].join(" && ");
  if (want.kind === "nothing") return type.kind === "void" ? "true" : `${got.code}.is_none()`;
  if (type.kind === "optional" || type.kind === "result" || want.kind === "wrapped") {
    const implied = type.kind === "result" ? "Ok" : "Some";
    const { wrapper, value: wanted } = want.kind === "wrapped" ? want : { wrapper: implied, value: want };
    return emitMatch(
      value,
      [{ type: wrappedType(type, wrapper), want: wanted }],
      ([name]) => `${wrapper}(${name})`,
      body,
    );
  }
  if (want.kind === "variant" || want.kind === "struct") return emitDataEquality(got, want, body);
  const declaration = body.declarationOf(type);
  if (want.kind === "string" || want.kind === "template") {
    const isText = !["char", "bytes", "integer", "float", "boolean"].includes(type.kind) && headOf(type) !== "Duration";
    if (isText) return `${asText(got)} == ${emitLiteral(want, STR, body)}`;
  }
  const [only, second] = declaration?.fields ?? [];
  if (declaration && only?.name === "0" && !second) {
    if (declaration.privateFields.has("0")) body.file.imports.reachInto(declaration);
    return emitEquality(part(`${got.code}.0`, only.type), want, body);
  }
  if (type.kind === "bytes" && !("items" in want))
    return `&${got.code}[..] == ${emitLiteral(want, { kind: "bytes", text: "&[u8]" }, body)}`;
  if (want.kind === "map") {
    const { key, value: item } = type.kind === "map" ? type : { key: UNKNOWN, value: UNKNOWN };
    const entries = want.entries.map((entry) => {
      const name = body.fresh("entry");
      const holds = [
        emitEquality(part(`${name}.0`, borrowed(key)), entry.key, body),
        emitEquality(part(`${name}.1`, borrowed(item)), entry.value, body),
      ];
      return `${got.code}.iter().any(|${name}| ${holds.join(" && ")})`;
    });
    return allOf(new Set(want.entries.map(({ key }) => describe(key))).size, entries);
  }
  if ("items" in want) {
    if (type.kind === "tuple" || (type.kind === "unknown" && want.kind === "tuple")) {
      if (type.kind === "tuple" && type.items.length !== want.items.length)
        throw new Refusal(`This gives ${type.items.length} values, not ${want.items.length}.`);
      const parts = want.items.map((one, index) =>
        emitEquality(part(`${got.code}.${index}`, itemType(type, index)), one, body),
      );
      return parts.join(" && ") || "true";
    }
    const item: Type = type.kind === "bytes" ? { kind: "integer", text: "u8" } : itemType(type);
    if (type.kind === "set" || want.kind === "set") {
      const members = want.items.map((one) => emitMembership(got, item, one, body));
      return allOf(new Set(want.items.map(describe)).size, members);
    }
    const items = want.items.map((one, index) => emitEquality(part(`${got.code}[${index}]`, item), one, body));
    return allOf(items.length, items);
  }
  if (want.kind === "float" && want.digits === "NaN") return `${got.code}.is_nan()`;
  if (type.kind === "unknown" && headOf(type) !== "Duration")
    return `haiku::plain(&${got.code}) == haiku::plain(&${emitLiteral(want, UNKNOWN, body)})`;
  if (type.kind === "integer" && want.kind === "float")
    return `${value.code} as f64 == ${emitLiteral(want, UNKNOWN, body)}`;
  return `${value.code} == ${emitLiteral(want, type, body)}`;
}

export function emitMembership(got: Operand, item: Type, want: Term, body: Body, items = "iter"): string {
  const code = body.fresh("item");
  return `${got.code}.${items}().any(|${code}| ${emitEquality({ code, type: borrowed(item), isPlace: true }, want, body)})`;
}

/** A `&str`. */
export function asText({ code, type }: Operand): string {
  const plain = withoutReferences(type);
  if (/Path|OsStr/.test(plain.text ?? "")) return `&*${code}.to_string_lossy()`;
  return plain.kind === "string" ? `&${code}[..]` : `text!(${code}).as_str()`;
}

/** An expected value that is computed, as a place. */
export function emitWanted(term: Term, body: Body): Operand {
  return body.hold(withoutError(emitTerm(term, body), term), "want");
}

/** An expected value, for a report. */
export function describe(term: Term): string {
  const list = (terms: readonly Term[]): string => terms.map(describe).join(", ");
  switch (term.kind) {
    case "integer":
    case "float":
      return term.digits;
    case "string":
    case "boolean":
      return JSON.stringify(term.value);
    case "template":
      return `"${term.parts.map((part) => (typeof part === "string" ? part : `\${${part.variable}}`)).join("")}"`;
    case "nothing":
      return "None";
    case "bytes":
      return `[${[...Buffer.from(term.hex, "hex")].join(", ")}]`;
    case "list":
      return `[${list(term.items)}]`;
    case "tuple":
      return `(${list(term.items)})`;
    case "set":
      return `{${list(term.items)}}`;
    case "map":
      return `{${term.entries.map(({ key, value }) => `${describe(key)}: ${describe(value)}`).join(", ")}}`;
    case "struct":
      return `${term.variant ?? term.declaration.name} { ${term.fields.map(({ name, value }) => `${name}: ${describe(value)}`).join(", ")} }`;
    case "variant":
      return term.args.length > 0 ? `${term.name}(${list(term.args)})` : term.name;
    case "wrapped":
      return `${term.wrapper}(${describe(term.value)})`;
    case "call":
      return `${term.callable.name}(${list(term.args.map(({ value }) => value))})`;
    case "code":
      return term.code;
    case "global":
      return term.declaration.name;
    default:
      return "name" in term ? term.name : "…";
  }
}

export function emitSameValue(got: Operand, want: Operand, body: Body): string {
  const [left, right] = [dereferenced(got), dereferenced(want)];
  if (left.type.kind === "optional" && right.type.kind !== "optional" && right.type.kind !== "unknown") {
    const code = body.fresh("inner");
    return `matches!(&${left.code}, Some(${code}) if ${emitSameValue({ code, type: borrowed(left.type.of) }, want, body)})`;
  }
  if (right.type.kind === "optional" && left.type.kind !== "optional" && left.type.kind !== "unknown")
    return emitSameValue(want, got, body);
  if (left.type.kind === "string" && right.type.kind !== "unknown") return `${asText(got)} == ${asText(want)}`;
  const traits = body.declarationOf(left.type)?.traits;
  const isLoose = [left, right].some(({ type }) => type.kind === "unknown" && !type.text) && !traits?.has("PartialEq");
  const onlyDebug = traits
    ? !traits.has("PartialEq") && traits.has("Debug")
    : isLoose && !["map", "set"].includes(left.type.kind);
  return onlyDebug ? `haiku::plain(&${got.code}) == haiku::plain(&${want.code})` : `${left.code} == ${right.code}`;
}

function emitDataEquality(got: Operand, want: Term & { kind: "variant" | "struct" }, body: Body): string {
  const { imports } = body.file;
  const variant = want.kind === "variant" ? want.name : want.variant;
  const declared = fieldsOf(want.declaration, variant);
  const given =
    want.kind === "struct"
      ? want.fields
      : want.args.map((value, index) => ({ name: declared[index]?.name ?? String(index), value }));
  const parts = given.map(({ name, value }) => ({
    type: declared.find((field) => field.name === name)?.type ?? UNKNOWN,
    want: value,
  }));
  const own = body.declarationOf({ kind: "named", name: want.declaration.name, module: want.declaration.module });
  if (!variant && own && given.some(({ name }) => own.privateFields.has(name))) imports.reachInto(own);
  const path = imports.nameOf(want.declaration) + (variant ? `::${variant}` : "");
  const pattern = (names: readonly string[]): string => {
    if (variant && declared.length === 0) return path;
    if (
      declared[0]?.name === "0" &&
      declared.length === given.length &&
      given.every(({ name }, index) => name === String(index))
    )
      return `${path}(${names.join(", ")})`;
    return `${path} { ${given.map(({ name }, index) => `${name}: ${names[index]}, `).join("")}.. }`;
  };
  return emitMatch(dereferenced(got), parts, pattern, body);
}

function emitMatch(
  value: Operand,
  parts: readonly { type: Type; want: Term }[],
  pattern: (names: string[]) => string,
  body: Body,
): string {
  const names = parts.map(() => body.fresh("part"));
  const guards = parts.map(({ type, want }, index) =>
    emitEquality({ code: names[index] ?? "", type: borrowed(type), isPlace: true }, want, body),
  );
  return `matches!(&${value.code}, ${pattern(names)}${guards.length > 0 ? ` if ${guards.join(" && ")}` : ""})`;
}

function borrowed(of: Type): Type {
  return { kind: "reference", of, text: "&_" };
}
