/** Writes what a sentence expects, as calls of the helpers in `assets/`. */

import type { Cause, Check, Term } from "../../engine/backend/program.js";
import { Refusal } from "../../engine/backend/refusal.js";
import { innerType, type Type, UNKNOWN } from "../../engine/backend/signatures.js";
import { failsByAbsence } from "../../engine/backend/success.js";
import { indentLines, requirePlainPattern } from "../../engine/backend/typed/source-text.js";
import {
  isLiteral,
  itemType,
  outcomeOfMessage,
  PART_WORDS,
  type ValueOutcome,
  withoutReferences,
} from "../../engine/backend/typed/usage.js";
import { TYPE_NOUNS } from "../../grammar/backend/vocabulary.js";
import type { Failure, Outcome } from "../../steps/statement.js";
import type { Body, Results } from "./body.js";
import { emitLiteral, quote } from "./emit-literal.js";
import {
  emitCall,
  emitResults,
  emitSubject,
  emitValue,
  errorOf,
  isUncounted,
  onlyValue,
  withoutError,
} from "./emit-term.js";
import { splitResults } from "./read-types.js";

const SENTINEL = /^(?:[Ee]rr\p{Lu}|EOF$|Canceled$|DeadlineExceeded$)/u;

export function emitCheck(action: Check, body: Body): void {
  const { subject, outcome } = action;
  if (outcome.is === "succeeding") emitSucceeding(subject, outcome, body);
  else if (outcome.is === "failing") emitFailure(action, outcome, body);
  else emitValueCheck(emitResults(subject, body), outcome, body);
}

function emitSucceeding(subject: Term, { orFalse }: Outcome<Term> & { is: "succeeding" }, body: Body): void {
  if (!orFalse && subject.type.kind === "optional" && failsByAbsence(subject))
    emitValueCheck(emitResults(subject, body), { is: "nothing", negated: true }, body);
  else if (innerType(subject.type).text?.startsWith("iter.Seq["))
    body.add(body.check("finish", emitValue(subject, body).code));
  else emitSuccess(subject, body);
}

/** Runs a term for what it does. An error fails the test. */
export function emitSuccess(term: Term, body: Body): void {
  if (term.kind === "call" && isUncounted(term)) {
    body.add(body.check("noError", emitError(term, body)));
    return;
  }
  const results = emitResults(term, body);
  const [code] = results.codes;
  if (results.type.kind === "error") body.add(body.check("noError", code ?? "nil"));
  else if (results.type.kind === "result") withoutError(results, body);
  else if (results.codes.length === 1) body.add(term.kind === "code" ? `${code}` : `_ = ${code}`);
  else if (term.kind !== "call") body.add(`_ = ${code ?? "0"}`);
}

function emitValueCheck(all: Results, outcome: ValueOutcome, body: Body): void {
  const check = (method: string, ...args: string[]): void =>
    body.add(body.check(outcome.negated ? `not().${method}` : method, ...args));
  const wanted = outcome.is === "equal" ? outcome.value : undefined;
  const { type, codes } = all;
  if (wanted && "items" in wanted && listsEveryResult(wanted.items, wanted.kind, all)) {
    const types = splitResults(type);
    const values = wanted.items.map((item, index) => emitExpected(item, types[index] ?? UNKNOWN, body));
    check("equal", ...[codes, values].map((list) => `[]${body.file.any}{${list.join(", ")}}`));
    return;
  }
  const isError = wanted?.type.kind === "error" && !isLiteral(wanted);
  if (wanted && isError && (type.kind === "result" || type.kind === "error")) {
    check("errorIs", errorOf(all, body), emitValue(wanted, body).code);
    return;
  }
  const isNothing = outcome.is === "nothing" || wanted?.kind === "nothing";
  if (type.kind === "result" && type.of.kind === "void" && isNothing) {
    check("noError", errorOf(all, body));
    return;
  }
  const results = withoutError(all, body);
  if (results.type.kind === "optional" && results.codes.length === 2) {
    const [value = "", ok = ""] = results.codes;
    const isAboutOk = wanted?.kind === "boolean" && results.type.of.kind !== "boolean";
    if (isNothing) body.add(body.check(outcome.negated ? "found" : "not().found", ok, value));
    else if (isAboutOk) check("equal", ok, String(wanted.value));
    if (isNothing || isAboutOk) return;
  }
  const value = onlyValue(results, body);
  const got = results.uncounted && value.code.endsWith(")") ? body.check("value", value.code) : value.code;
  const [method, ...args] = describeCheck(outcome, value.type, body);
  check(method, got, ...args);
}

/** `(3, nil)` or `(3, true)`, as against a slice that is the first result. */
function listsEveryResult(items: readonly Term[], kind: string, { codes, type }: Results): boolean {
  if (items.length !== codes.length || codes.length < 2) return false;
  return kind === "tuple" || type.kind === "tuple";
}

/** The helper's name, and its arguments after the value. */
function describeCheck(outcome: ValueOutcome, type: Type, body: Body): [string, ...string[]] {
  const expected = (term: Term): string => emitExpected(term, type, body);
  switch (outcome.is) {
    case "equal":
      return outcome.value.kind === "nothing" ? ["isNil"] : ["equal", expected(outcome.value)];
    case "close":
      return ["near", expected(outcome.value), outcome.tolerance ? expected(outcome.tolerance) : "nil"];
    case "ordered":
      return ["compare", quote(outcome.comparison), expected(outcome.value)];
    case "matching":
      requirePlainPattern(outcome.pattern, "Go");
      return ["matches", quote(outcome.pattern)];
    case "nothing":
      return ["isNil"];
    case "empty":
      return ["empty"];
    case "instance":
      return [
        TYPE_NOUNS.has(outcome.type) ? "hasKind" : "hasType",
        quote(TYPE_NOUNS.get(outcome.type) ?? outcome.type),
      ];
    default: {
      const shape = body.underlyingOf(type);
      const part = shape.kind === "map" ? shape.key : itemType(shape);
      return ["has", quote(PART_WORDS[outcome.is]), emitExpected(outcome.value, part, body)];
    }
  }
}

/** The helpers compare by content, so an expected value needs its exact type only where that gives it its meaning. */
function emitExpected(term: Term, subject: Type, body: Body): string {
  // Among arguments, gofmt would take the spaces out of `5 * time.Second`.
  if (term.kind === "code" && / [-+*/] /.test(term.code)) return body.hold(emitSubject(term, body), "want");
  if (!isLiteral(term)) return emitSubject(term, body);
  const type = withoutReferences(subject);
  const shape = body.underlyingOf(type);
  const { any } = body.file;
  if (term.kind === "wrapped" && term.wrapper !== "Err") return emitExpected(term.value, innerType(subject), body);
  if (term.kind === "struct" && term.fields.length > 0) {
    return body.check("only", emitLiteral(term, type, body), ...term.fields.map(({ name }) => quote(name)));
  }
  if (term.kind === "map" && !isPlainData(term)) {
    const { key, value } = shape.kind === "map" ? shape : { key: UNKNOWN, value: UNKNOWN };
    const entries = term.entries.map(
      (one) => `${emitExpected(one.key, key, body)}: ${emitExpected(one.value, value, body)}`,
    );
    return `map[${any}]${any}{${entries.join(", ")}}`;
  }
  if ("items" in term && shape.kind === "map") return emitLiteral(term, type, body);
  if ("items" in term && (!isPlainData(term) || /time\./.test(type.text ?? ""))) {
    return `[]${any}{${term.items.map((item, index) => emitExpected(item, itemType(shape, index), body)).join(", ")}}`;
  }
  const isMeaningful =
    (term.kind === "template" && term.bare) ||
    (term.kind === "string" && /^(?:time\.\w+|byte|rune)$/.test(type.text ?? ""));
  return emitLiteral(term, isMeaningful ? type : UNKNOWN, body);
}

function isPlainData(term: Term): boolean {
  if (term.kind === "map") return term.entries.every(({ key, value }) => isPlainData(key) && isPlainData(value));
  return "items" in term ? term.items.every(isPlainData) : term.kind !== "struct" && isLiteral(term);
}

function emitFailure({ subject, declaration, cause }: Check, failure: Failure<Term>, body: Body): void {
  const isOpaque = subject.kind === "code" || (subject.kind === "call" && isUncounted(subject));
  const givesError =
    isOpaque || ["result", "error"].includes(subject.type.kind) || /Error$/.test(subject.type.text ?? "");
  if (failure.how === "error" && !givesError) {
    throw new Refusal("This returns no error.", 'If it is meant to panic, write "panics".');
  }
  const { err } = body;
  const hasDetail = Boolean(failure.type || failure.message || failure.fields || cause);
  const isPanic = failure.how === "panic" || !givesError;
  if (isPanic) {
    const statement = emitStatement(subject, body);
    body.add(
      `${hasDetail ? `${err} := ` : ""}${body.file.check}.panics(func() {`,
      ...indentLines(statement, "\t"),
      "})",
    );
  } else {
    const results = failure.beside && emitResults(subject, body);
    const code = results ? errorOf(results, body) : emitError(subject, body);
    if (hasDetail && code !== err) body.add(`${err} := ${code}`);
    body.add(body.check("isError", hasDetail ? err : code));
    if (results && failure.beside) emitBeside(results, failure.beside, body);
  }
  if (declaration && "type" in declaration) body.add(body.check("errorIs", err, body.file.imports.nameOf(declaration)));
  else if (failure.type) emitErrorType(declaration?.name ?? failure.type, declaration !== undefined, body);
  for (const { name, value } of failure.fields ?? []) {
    const [method, ...args] = describeCheck({ is: "equal", value }, value.type, body);
    body.add(body.check(method, body.check("errorField", err, quote(name)), ...args));
  }
  if (cause) emitCause(cause, isPanic, body);
  const { message } = failure;
  if (!message) return;
  const [method, ...args] = describeCheck(outcomeOfMessage(message), UNKNOWN, body);
  body.add(body.check(method, `${err}.Error()`, ...args));
}

function emitBeside({ codes, type }: Results, value: Term, body: Body): void {
  if (type.kind !== "result" || codes.length !== 2)
    throw new Refusal("This does not return one value and an error.", 'Write only "returns an error".');
  emitValueCheck({ codes: codes.slice(0, 1), type: type.of }, { is: "equal", value }, body);
}

function emitCause({ about, filled, onlyDefaults, onlyClears, control }: Cause, isPanic: boolean, body: Body): void {
  const opening = `${body.file.check}.causedBy(${body.err}, ${quote(about.join("|"))}, ${quote(filled.join("|"))}, ${onlyDefaults}`;
  if (!control || onlyClears) {
    body.add(`${opening}, nil)`);
    return;
  }
  const before = body.take();
  const last = isPanic ? [...emitStatement(control, body), "return nil"] : [`return ${emitError(control, body)}`];
  const lines = [...body.take(), ...last];
  body.add(...before, `${opening}, func() error {`, ...indentLines(lines, "\t"), "})");
}

function emitErrorType(written: string, isType: boolean, body: Body): void {
  if (written.toLowerCase() === "error" && !isType) return;
  const { imports, api } = body.file;
  const name = written.split(".").at(-1) ?? "";
  const module = written.includes(".") ? written.slice(0, written.lastIndexOf(".")) : (api.home ?? "");
  if (!isType && SENTINEL.test(name)) body.add(body.check("errorIs", body.err, imports.nameOf({ module, name })));
  else body.add(body.check("hasType", body.err, quote(written)));
}

/** The error that a term gives. */
function emitError(term: Term, body: Body): string {
  if (term.kind === "call" && isUncounted(term)) {
    const { callee, args } = emitCall(term, body);
    return body.check("call", callee, ...args);
  }
  const results = emitResults(term, body);
  if (results.uncounted) return body.check("lastError", ...results.codes);
  return ["result", "error"].includes(results.type.kind)
    ? errorOf(results, body)
    : body.check("concrete", ...results.codes);
}

/** The lines that evaluate a term and drop what it gives. */
function emitStatement(term: Term, body: Body): string[] {
  if (term.kind !== "call") {
    const [code = ""] = emitResults(term, body).codes;
    return [term.kind === "code" && code.endsWith(")") ? code : `_ = ${code}`];
  }
  const { callee, args } = emitCall(term, body, true);
  return [`${callee}(${args.join(", ")})`];
}
