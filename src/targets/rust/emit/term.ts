/** Writes Rust expressions, borrowing, cloning and unwrapping as each place needs. */

import type { Call, Term } from "../../../engine/backend/program.js";
import { type Type, UNKNOWN } from "../../../engine/backend/signatures.js";
import { requireWholeCode } from "../../../engine/backend/syntax.js";
import { isLiteral, withoutReferences } from "../../../engine/backend/typed/usage.js";
import type { RustCallable, RustType } from "../read/items.js";
import { headOf, ITERATOR, STR } from "../read/types.js";
import type { Body, Operand } from "./body.js";
import { emitLiteral, inferType } from "./literal.js";

const USIZE: Type = { kind: "integer", unsigned: true, text: "usize" };
const COPIED = ["integer", "float", "boolean", "char"];

export function emitTerm(term: Term, body: Body): Operand {
  const { imports, parse } = body.file;
  switch (term.kind) {
    case "local":
      body.usesLeft.set(term.name, (body.usesLeft.get(term.name) ?? 1) - 1);
      return { code: term.name, type: body.locals.get(term.name) ?? term.type, isPlace: true };
    case "code":
      requireWholeCode(term.code, parse, (code) => `fn f() {\n${code}\n;}\n`);
      imports.needsHome = true;
      for (const name of body.locals.keys()) if (new RegExp(`\\b${name}\\b`).test(term.code)) body.mutated.add(name);
      return { code: term.code, type: UNKNOWN };
    case "global":
      return { code: imports.nameOf(term.declaration), type: term.type, isPlace: "type" in term.declaration };
    case "field": {
      if (term.of.kind === "global" && "fields" in term.of.declaration)
        return { code: `${imports.nameOf(term.of.declaration)}::${term.name}`, type: term.type };
      const of = emitOwner(term.of, body);
      const declaration = body.declarationOf(withoutReferences(of.type));
      if (declaration?.privateFields.has(term.name)) imports.reachInto(declaration);
      return { code: `${of.code}.${term.name}`, type: term.type, isPlace: true };
    }
    case "length": {
      const of = collected(emitOwner(term.of, body), body);
      return {
        code: `${of.code}.${withoutReferences(of.type).kind === "string" ? "chars().count" : "len"}()`,
        type: USIZE,
      };
    }
    case "index":
      return emitIndex(term, body);
    case "call":
      return emitCall(term, body);
    default: {
      const type = term.type.text ? term.type : inferType(term);
      return { code: emitLiteral(term, type, body), type };
    }
  }
}

/** With `hoistArguments`, whatever could panic in the receiver and the arguments is evaluated before the call. */
export function emitCall(call: Call & { type: Type }, body: Body, hoistArguments = false): Operand {
  const callable: RustCallable = call.callable;
  const { imports, api } = body.file;
  const owner = api.types.find(({ name, module }) => name === callable.owner && module === callable.module) as
    | RustType
    | undefined;
  if (callable.trait) imports.nameOf(callable.trait);
  let callee: string;
  if (call.receiver) callee = `${emitReceiver(call.receiver, callable, body)}.${callable.name}`;
  else if (callable.kind === "static")
    callee = `${owner ? imports.nameOf(owner) : imports.nameOf({ name: callable.owner ?? "", module: "" })}::${callable.name}`;
  else callee = imports.nameOf(callable) + (callable.kind === "constructor" ? "::new" : "");
  imports.reach(callable);
  const args = call.args.map(({ value, parameter }) => {
    const type = parameter?.type ?? UNKNOWN;
    const code = emitArgument(value, type, body);
    return hoistArguments && /[([]/.test(code.replace(/^".*"$/s, "")) ? body.hold({ code, type }, "arg").code : code;
  });
  let code = `${callee}(${args.join(", ")})`;
  if (callable.isUnsafe) code = `unsafe { ${code} }`;
  if (callable.async) code = `${body.runtime ? `${body.runtime}.` : "haiku::"}block_on(${code})`;
  return { code, type: call.type };
}

/** A term as a place of type `wanted` takes it. */
export function emitArgument(term: Term, wanted: Type, body: Body): string {
  if (isLiteral(term)) return emitLiteral(term, wanted, body);
  const operand = emitTerm(term, body);
  if (term.kind === "code" || wanted.kind === "result") return operand.code;
  return convert(withoutError(operand, term), wanted, body);
}

/** An error fails the test. A call whose type is not known may turn out to give one. */
export function withoutError(operand: Operand, term?: Term): Operand {
  const { code, type, isPlace } = operand;
  if (type.kind === "result") return unwrap("ok", operand, type.of);
  const mayFail = type.kind === "unknown" && !isPlace && (term?.kind === "call" || term?.kind === "code");
  return mayFail ? { code: `ok!(${code})`, type } : operand;
}

/** `None` fails the test. */
export function withoutOption(operand: Operand): Operand {
  return operand.type.kind === "optional" ? withoutOption(unwrap("some", operand, operand.type.of)) : operand;
}

/** The list of what an iterator gives, if the type is one. */
export function itemsOf(type: Type, body: Body): (Type & { item: Type }) | undefined {
  const list = type.text === ITERATOR ? type : body.declarationOf(type)?.underlying;
  return list?.kind === "list" ? list : undefined;
}

/** An iterator's items, as a list that can be looked at more than once. */
export function collected(operand: Operand, body: Body): Operand {
  const list = itemsOf(operand.type, body);
  if (!list) return operand;
  return body.hold({ code: `${operand.code}.collect::<Vec<_>>()`, type: { ...list, text: "Vec<_>" } }, "items");
}

/** The value behind any references, for an operator. */
export function dereferenced({ code, type }: Operand): Operand {
  return type.kind === "reference" ? dereferenced({ code: `*${code}`, type: type.of }) : { code, type, isPlace: true };
}

function unwrap(macro: string, { code, isPlace }: Operand, of: Type): Operand {
  if (!isPlace) return { code: `${macro}!(${code})`, type: of };
  return { code: `${macro}!(${code}.as_ref())`, type: { kind: "reference", of, text: "&_" } };
}

/** What a field, an item or a method is taken from. */
function emitOwner(term: Term, body: Body): Operand {
  return body.hold(withoutOption(withoutError(emitTerm(term, body), term)), "subject");
}

function emitReceiver(term: Term, callable: RustCallable, body: Body): string {
  if (isLiteral(term)) {
    const self = withoutReferences(callable.selfType ?? UNKNOWN);
    const type = self.text && !/^(?:str|\[.*)$/.test(self.text) ? self : inferType(term);
    const code = emitLiteral(term, type, body);
    if (/^-?\d[\d.e+-]*$/.test(code))
      return body.hold({ code: `${code}_${type.text ?? (term.kind === "float" ? "f64" : "i32")}`, type }, "subject")
        .code;
    if (code.startsWith('"') && callable.receiver !== "mutable") return code;
    const held = body.hold({ code, type }, "subject");
    if (callable.receiver === "mutable") body.mutate(held);
    return held.code;
  }
  const isUnknown = callable.parameters === undefined || callable.missing;
  const isOwnMethod = isUnknown && /^(?:is_(?:some|none|ok|err)|unwrap(?:_\w+)?|ok|err)$/.test(callable.name);
  const written = emitTerm(term, body);
  if (isOwnMethod) return written.code;
  const isBorrowed = written.isPlace && written.type.kind === "optional" && callable.receiver === "mutable";
  if (isBorrowed) body.mutate(written);
  const subject = isBorrowed
    ? body.hold({ code: `some!(${written.code}.as_mut())`, type: { kind: "reference", of: UNKNOWN } }, "subject")
    : body.hold(withoutOption(withoutError(written, term)), "subject");
  const isReference = subject.type.text?.startsWith("&") || isBorrowed;
  if ((callable.receiver === "mutable" || isUnknown) && !isReference) body.mutate(subject);
  return callable.receiver === "value" && !isReference ? owned(subject, body) : subject.code;
}

function emitIndex(term: Term & { kind: "index" }, body: Body): Operand {
  const of = collected(emitOwner(term.of, body), body);
  const container = withoutReferences(of.type);
  const place = (code: string, type: Type = term.type): Operand => ({ code, type, isPlace: true });
  const digits = term.key.kind === "integer" ? term.key.digits : undefined;
  if (container.kind === "map") {
    const isText = withoutReferences(container.key).kind === "string";
    return place(
      `${of.code}[${emitArgument(term.key, isText ? STR : { kind: "reference", of: container.key, text: "&_" }, body)}]`,
      container.value,
    );
  }
  if (container.kind === "tuple" && digits)
    return place(`${of.code}.${Number(digits) + container.items.length * Number(digits.startsWith("-"))}`);
  if (digits && body.declarationOf(container)?.fields.some(({ name }) => name === digits)) {
    return emitTerm(
      { kind: "field", of: { kind: "local", name: of.code, type: of.type }, name: digits, type: term.type },
      body,
    );
  }
  const isText = container.kind === "string";
  const list = isText ? body.hold({ code: `${of.code}.chars().collect::<Vec<_>>()`, type: UNKNOWN }, "characters") : of;
  const key = digits?.startsWith("-")
    ? `${list.code}.len() - ${digits.slice(1)}`
    : emitArgument(term.key, UNKNOWN, body);
  return place(`${list.code}[${key}]`, isText ? { kind: "char" } : "item" in container ? container.item : term.type);
}

function convert(operand: Operand, wanted: Type, body: Body): string {
  const { code, type } = operand;
  if (wanted.kind === "unknown") return type.text?.startsWith("&") ? code : owned(operand, body);
  if (wanted.kind === "optional" && type.kind !== "optional" && type.kind !== "unknown")
    return `Some(${convert(operand, wanted.of, body)})`;
  if (type.kind === "optional" && withoutReferences(wanted).kind !== "optional")
    return convert(withoutOption(operand), wanted, body);
  const isBorrowed = type.text?.startsWith("&") === true;
  if (wanted.kind === "bytes" && withoutReferences(type).kind === "string") {
    return `${body.hold(operand, "text").code}.as_bytes()${wanted.text?.startsWith("&") ? "" : ".to_vec()"}`;
  }
  if (wanted.text?.startsWith("&")) {
    if (isBorrowed) return code;
    const place = body.hold(operand, "value");
    const isMutable = wanted.kind === "reference" && wanted.mutable;
    if (isMutable) body.mutate(place);
    return `&${isMutable ? "mut " : ""}${place.code}`;
  }
  if (wanted.kind === "reference" && type.kind !== "reference") return `${owned(operand, body)}.into()`;
  if (wanted.text === "String" && type.text !== "String") return `${code}.to_string()`;
  if (wanted.text === ITERATOR && type.text !== ITERATOR) return `${owned(operand, body)}.into_iter()`;
  if (isBorrowed) return headOf(wanted) === "Vec" ? `${code}.to_vec()` : `${code}.clone()`;
  return owned(operand, body);
}

/** Cloned when moving it would spoil a later use. */
function owned({ code, type, isPlace }: Operand, body: Body): string {
  const isLastUse = /^[\p{L}\p{N}_]+$/u.test(code) && !body.usesLeft.get(code);
  return !isPlace || isLastUse || COPIED.includes(type.kind) ? code : `${code}.clone()`;
}
