/** Writes Go expressions. What needs a statement, such as a call that may give an error, is added to the body first. */

import type { Call, Term } from "../../engine/backend/program.js";
import { Refusal } from "../../engine/backend/refusal.js";
import { innerType, type Type, UNKNOWN } from "../../engine/backend/signatures.js";
import { requireWholeCode } from "../../engine/backend/syntax.js";
import { isLiteral, type Value } from "../../engine/backend/typed/usage.js";
import type { Body, Results } from "./body.js";
import { emitLiteral, emitTypedLiteral } from "./emit-literal.js";
import { splitResults } from "./read-types.js";

/** One value, fit for a place of type `wanted`. An error or a false `ok` on the way fails the test. */
export function emitValue(term: Term, body: Body, wanted: Type = UNKNOWN): Value {
  if (isLiteral(term)) return { code: emitLiteral(term, wanted, body), type: wanted };
  const { code, type } = onlyValue(withoutError(emitResults(term, body), body), body);
  if (wanted.kind === "reference" && type.text && wanted.text === `*${type.text}`) {
    return { code: `&${body.hold(code, "value")}`, type: wanted };
  }
  if (type.kind === "reference" && wanted.text && type.text === `*${wanted.text}`)
    return { code: `*${code}`, type: wanted };
  return { code, type };
}

/** All that a term gives. When there are several results, the first is called `name`. */
export function emitResults(term: Term, body: Body, name?: string): Results {
  if (term.kind === "local") return body.locals.get(term.name) ?? { codes: [term.name], type: term.type };
  if (term.kind === "call") {
    const { callee, args } = emitCall(term, body);
    const code = `${callee}(${args.join(", ")})`;
    return isUncounted(term) ? { codes: [code], type: UNKNOWN, uncounted: true } : bind(code, term.type, body, name);
  }
  if (term.kind === "index") return emitIndex(term, body, name);
  const { code, type } = emitPlace(term, body);
  return { codes: [code], type, uncounted: term.kind === "code" };
}

/** A term as it is assigned to, or as a plain expression. */
export function emitPlace(term: Term, body: Body): Value {
  const { imports, parse } = body.file;
  switch (term.kind) {
    case "code":
      requireWholeCode(term.code, parse, (code) => `func _() {\n${code}\n}\n`);
      return { code: imports.adopt(term.code, new Set(body.locals.keys())), type: UNKNOWN };
    case "global":
      return { code: imports.nameOf(term.declaration), type: term.type };
    case "field":
      return { code: `${emitOperand(term.of, body).code}.${memberName(term.name, term.of)}`, type: term.type };
    case "length":
      return { code: body.check("length", emitSubject(term.of, body)), type: { kind: "integer", text: "int" } };
    case "index":
      return emitElement(emitOperand(term.of, body), term, body);
    default:
      return isLiteral(term) ? { code: emitLiteral(term, term.type, body), type: term.type } : emitValue(term, body);
  }
}

/** A value for a check to look at, which may be of any type. */
export function emitSubject(term: Term, body: Body): string {
  const results = withoutError(emitResults(term, body), body);
  const { code } = onlyValue(results, body);
  return results.uncounted && code.endsWith(")") ? body.check("value", code) : code;
}

/** With `hoistArguments`, whatever could panic in the receiver and the arguments is evaluated before the call. */
export function emitCall(call: Call, body: Body, hoistArguments = false): { callee: string; args: string[] } {
  const { callable } = call;
  const { imports } = body.file;
  const hoist = (term: Term, code: string): string =>
    hoistArguments && /[([.]/.test(code) && code !== "nil" && !/^"|^-?[\d.]+$/.test(code) && term.kind !== "global"
      ? body.hold(code, "arg")
      : code;
  let callee = call.receiver
    ? emitOperand(call.receiver, body).code
    : imports.nameOf(callable.kind === "constructor" ? { ...callable, name: `New${callable.name}` } : callable);
  if (call.receiver) {
    const needsAddress =
      call.receiver.kind === "call" && callable.receiver === "mutable" && !isPointer(call.receiver.type);
    const isHeld = needsAddress || isLiteral(call.receiver) || (hoistArguments && call.receiver.kind !== "field");
    callee = `${isHeld ? body.hold(callee, "subject") : callee}.${memberName(callable.name, call.receiver)}`;
  }
  const args = call.args.map(({ value, parameter }) => {
    const wanted = parameter?.type ?? UNKNOWN;
    const isOnlyRest = parameter?.rest && call.args.filter((other) => other.parameter === parameter).length === 1;
    const isList =
      value.kind === "list" || (value.kind === "local" && body.locals.get(value.name)?.type.kind === "list");
    if (!isOnlyRest || !isList || ["list", "unknown", "bytes"].includes(wanted.kind)) {
      return hoist(value, emitValue(value, body, wanted).code);
    }
    return `${emitValue(value, body, { kind: "list", item: wanted, text: wanted.text && `[]${wanted.text}` }).code}...`;
  });
  return { callee, args: callable.takesContext ? [`${imports.use("context")}.Background()`, ...args] : args };
}

export function isUncounted({ callable }: Call): boolean {
  return callable.missing === true || callable.parameters === undefined;
}

/** Adds the check that a last result of type `error` is nil, and leaves the others. */
export function withoutError(results: Results, body: Body): Results {
  if (results.type.kind !== "result") return results;
  body.add(body.check("noError", errorOf(results, body)));
  return { codes: results.codes.slice(0, -1), type: results.type.of };
}

export function errorOf({ codes, type }: Results, body: Body): string {
  const code = codes.at(-1) ?? "nil";
  return type.kind === "result" && type.error ? body.check("concrete", code) : code;
}

export function onlyValue({ codes, type }: Results, body: Body): Value {
  const [first, ok = ""] = codes;
  if (first === undefined)
    throw new Refusal("This gives no value to look at.", 'Write "Call …", or say that it succeeds.');
  if (codes.length === 1) return { code: first, type };
  if (type.kind !== "optional") return { code: `[]${body.file.any}{${codes.join(", ")}}`, type };
  body.add(body.check("found", ok, first));
  return { code: first, type: type.of };
}

function bind(code: string, type: Type, body: Body, name: string | undefined): Results {
  const types = splitResults(type);
  if (types.length === 0) body.add(code);
  if (types.length < 2 && type.kind !== "result") return { codes: types.map(() => code), type };
  if (types.length === 1) return { codes: [code], type };
  const codes = types.map((part, index) => {
    if (index < types.length - 1 || type.kind === "tuple") return index === 0 && name ? name : body.fresh("got");
    if (type.kind === "optional") return body.fresh("ok");
    return part.kind === "error" ? body.err : body.fresh("failure");
  });
  body.add(`${codes.join(", ")} := ${code}`);
  return { codes, type };
}

function emitIndex(term: Term & { kind: "index" }, body: Body, name: string | undefined): Results {
  const results = withoutError(emitResults(term.of, body), body);
  if (results.codes.length > 1 && results.type.kind === "tuple" && term.key.kind === "integer") {
    const code = results.codes.at(Number(term.key.digits));
    if (!code) throw new Refusal(`There are only ${results.codes.length} results.`);
    return { codes: [code], type: results.type.items.at(Number(term.key.digits)) ?? UNKNOWN };
  }
  const of = isLiteral(term.of) ? emitOperand(term.of, body) : onlyValue(results, body);
  const element = emitElement(of, term, body);
  // A key that is not there gives a zero value, which must not pass for one that was stored.
  if (body.underlyingOf(of.type).kind !== "map") return { codes: [element.code], type: element.type };
  return bind(element.code, { kind: "optional", of: element.type }, body, name);
}

function emitElement(of: Value, { key, type }: Term & { kind: "index" }, body: Body): Value {
  const container = body.underlyingOf(of.type);
  let code = of.type.kind === "reference" ? `(*${of.code})` : of.code;
  if (container.kind === "map")
    return { code: `${code}[${emitValue(key, body, container.key).code}]`, type: container.value };
  if (container.kind === "string") code = `[]rune(${code})`;
  if (key.kind !== "integer" || !key.digits.startsWith("-"))
    return { code: `${code}[${emitValue(key, body).code}]`, type };
  const list = body.hold(code, "items");
  return { code: `${list}[len(${list})${key.digits}]`, type };
}

/** A value that a selector or an index can follow. */
function emitOperand(term: Term, body: Body): Value {
  const { code, type } = isLiteral(term) ? emitTypedLiteral(term, term.type, body) : emitValue(term, body);
  return { code: /^[&*]/.test(code) ? `(${code})` : code, type };
}

/** A type from outside the sources can only show exported members: "the year of" means `Year`. */
function memberName(name: string, of: Term): string {
  const { kind, text } = innerType(of.type);
  return kind === "error" || (kind === "unknown" && text) ? name.charAt(0).toUpperCase() + name.slice(1) : name;
}

function isPointer(type: Type): boolean {
  return splitResults(type)[0]?.kind === "reference";
}
