/** Writes what a sentence expects. */

import { methodsOf } from "../../../engine/backend/ground/catalogue.js";
import type { Cause, Check, Term } from "../../../engine/backend/program.js";
import { Refusal } from "../../../engine/backend/refusal.js";
import { type Type, UNKNOWN } from "../../../engine/backend/signatures.js";
import { failsByAbsence } from "../../../engine/backend/success.js";
import {
  isLiteral,
  itemType,
  outcomeOfMessage,
  PART_WORDS,
  type ValueOutcome,
  withoutReferences,
} from "../../../engine/backend/typed/usage.js";
import { TYPE_NOUNS } from "../../../grammar/backend/vocabulary.js";
import type { Failure, Outcome } from "../../../steps/statement.js";
import { headOf, STR, STRING } from "../read/types.js";
import type { Body, Operand } from "./body.js";
import { asText, describe, emitEquality, emitMembership, emitSameValue, emitWanted } from "./equality.js";
import { emitLiteral, quote } from "./literal.js";
import { emitPattern } from "./pattern.js";
import {
  collected,
  dereferenced,
  emitArgument,
  emitCall,
  emitTerm,
  itemsOf,
  withoutError,
  withoutOption,
} from "./term.js";

/** A report says `words`, and then shows the value of the code `shown`. */
type Condition = { holds: string; words: string; shown?: string };

const TEXT_METHODS = { containing: "contains", starting: "starts_with", ending: "ends_with" };

export function emitCheck(action: Check, body: Body): void {
  const { subject, outcome } = action;
  if (outcome.is === "succeeding") emitSucceeding(subject, outcome, body);
  else if (outcome.is === "failing") emitFailure(action, outcome, body);
  else emitValueCheck(emitSubject(subject, outcome, body), outcome, body);
}

/** Unless the sentence only denies a panic or an error, `None`, false and an `Err` inside the value fail it too. */
function emitSucceeding(subject: Term, { orFalse, returned }: Outcome<Term> & { is: "succeeding" }, body: Body): void {
  const looksInside = !orFalse || returned !== undefined;
  let value = emitTerm(subject, body);
  const { code, type, isPlace } = value;
  if (!orFalse && failsByAbsence(subject))
    value = type.kind === "unknown" && !isPlace ? { code: `some!(${code})`, type } : withoutOption(value);
  else if (looksInside && type.kind === "optional" && type.of.kind === "result" && !isPlace)
    value = { code: `${code}.transpose()`, type: { ...type.of, of: { ...type, of: type.of.of } } };
  do value = withoutError(value, subject);
  while (looksInside && value.type.kind === "result");
  const mayBeFalse = !orFalse && /^(?:unknown|boolean)$/.test(value.type.kind);
  // In a block, so that a guard or a borrow ends with the sentence.
  if (mayBeFalse)
    body.add(`{ let got = ${value.isPlace ? "&" : ""}${value.code}; check!(got, show!(got) != "false", "success"); }`);
  else body.add(drainIterator(subject, value, body, looksInside) ?? dropped(value));
}

/** An iterator does nothing until it is read. It may be endless, so only its start is. */
function drainIterator(subject: Term, { code, type }: Operand, body: Body, checksItems: boolean): string | undefined {
  const isGiven = subject.kind === "call" && subject.callable.kind !== "constructor";
  const list = isGiven && /^(?:list|named)$/.test(type.kind) ? itemsOf(type, body) : undefined;
  const use = checksItems && list?.item.kind === "result" ? "|item| { let _ = ok!(item); }" : "drop";
  return list && `Iterator::take(${code}, 100_000).for_each(${use});`;
}

function dropped({ code, type }: Operand): string {
  return type.kind === "void" ? `${code};` : `let _ = ${code};`;
}

/** Runs a term for what it does. An error fails the test. */
export function emitSuccess(term: Term, body: Body): void {
  body.add(dropped(withoutError(emitTerm(term, body), term)));
}

/** The value to look at: out of its `Result`, and out of its `Option` unless the sentence is about that. */
function emitSubject(subject: Term, outcome: ValueOutcome, body: Body): Operand {
  const want = "value" in outcome ? outcome.value : undefined;
  const written = emitTerm(subject, body);
  if (want?.kind === "wrapped" && want.wrapper !== "Some") return body.hold(written, "got");
  let value = withoutError(written, subject);
  const isPlainLiteral = want && isLiteral(want) && !["nothing", "wrapped"].includes(want.kind);
  const keepsOption = outcome.is === "nothing" || (outcome.is === "equal" && (outcome.negated || !isPlainLiteral));
  if (!keepsOption) value = withoutOption(value);
  if (!keepsOption && value.type.kind === "unknown" && !value.isPlace)
    value = { ...value, code: `some!(${value.code})` };
  // A type that the sources do not tell may be an `Option`, which never reads as the value inside it.
  const deniesLiteral = keepsOption && isPlainLiteral;
  if (deniesLiteral && value.type.kind === "unknown" && !value.isPlace)
    value = { code: `haiku::Probe(${value.code}).option()`, type: { kind: "optional", of: value.type } };
  const isAboutItems =
    outcome.is === "equal" ? want && "items" in want : outcome.is !== "instance" && outcome.is !== "matching";
  return body.hold(isAboutItems ? collected(value, body) : value, "got");
}

function emitValueCheck(got: Operand, outcome: ValueOutcome, body: Body): void {
  if (outcome.is === "equal" && !outcome.negated && isPlainlyComparable(got.type, outcome.value)) {
    const { code, type } = dereferenced(got);
    body.add(`assert_eq!(${code}, ${emitLiteral(outcome.value, asExpected(type), body)});`);
    return;
  }
  const { holds, words, shown } = emitCondition(got, outcome, body);
  const label = quote(`${outcome.negated ? "not " : ""}${words}`);
  const expected = shown ? `[${label}, &show!(${shown})].concat()` : label;
  body.add(`check!(${got.code}, ${outcome.negated ? `!(${holds})` : holds}, ${expected});`);
}

/** Whether `assert_eq!` takes the two as they are. */
function isPlainlyComparable(type: Type, want: Term): boolean {
  const plain = withoutReferences(type);
  if (want.kind === "list") {
    const isList =
      plain.kind === "list" &&
      /^(?:Vec|)$/.test(headOf(plain)) &&
      want.items.length > 0 &&
      plain.item.kind !== "reference";
    return isList && want.items.every((item) => item.kind !== "list" && isPlainlyComparable(plain.item, item));
  }
  if (want.kind === "string") return plain.kind === "char" || /^(?:&str|String)$/.test(plain.text ?? "");
  if (want.kind === "float") return plain.kind === "float" && want.digits !== "NaN";
  return want.kind === "integer"
    ? ["integer", "float"].includes(plain.kind)
    : want.kind === "boolean" && plain.kind === "boolean";
}

function asExpected(type: Type): Type {
  if (type.kind === "list") return { kind: "list", item: asExpected(type.item), text: "[_]" };
  return type.kind === "string" ? STR : type;
}

function emitCondition(got: Operand, outcome: ValueOutcome, body: Body): Condition {
  switch (outcome.is) {
    case "equal": {
      if (isLiteral(outcome.value))
        return { holds: emitEquality(got, outcome.value, body), words: describe(outcome.value) };
      const want = emitWanted(outcome.value, body);
      return { holds: emitSameValue(got, want, body), words: "", shown: want.code };
    }
    case "close": {
      const limit = outcome.tolerance ? `Some(${emitNumber(outcome.tolerance, body)})` : "None";
      const words = `${outcome.tolerance ? `within ${describe(outcome.tolerance)} of` : "close to"} ${describe(outcome.value)}`;
      return { holds: `haiku::is_near(&${got.code}, ${emitNumber(outcome.value, body)}, ${limit})`, words };
    }
    case "ordered":
      return { holds: emitOrder(got, outcome, body), words: `${outcome.comparison} ${describe(outcome.value)}` };
    case "matching": {
      const code = `{ use self::haiku::Pattern::*; ${emitPattern(outcome.pattern)} }`;
      const pattern = body.hold({ code, type: UNKNOWN }, "pattern");
      return { holds: `haiku::is_match(${asText(got)}, &${pattern.code})`, words: `matching /${outcome.pattern}/` };
    }
    case "nothing":
      return { holds: emitEquality(got, { kind: "nothing", type: UNKNOWN }, body), words: "None" };
    case "empty":
      return { holds: `${got.code}.is_empty()`, words: "empty" };
    case "instance":
      return {
        holds: emitIsKind(got, outcome.type) ?? emitIsNamed(got, outcome.type),
        words: `of type ${outcome.type}`,
      };
    default:
      if (outcome.is === "containing" && outcome.negated) refuseOwnContains(got, body);
      return {
        holds: emitPart(got, outcome.is, outcome.value, body),
        words: `${PART_WORDS[outcome.is]} ${describe(outcome.value)}`,
      };
  }
}

/** Such a value would be searched as the text that it prints, which holds none of its members. */
function refuseOwnContains({ type }: Operand, body: Body): void {
  const declaration = body.declarationOf(withoutReferences(type));
  if (declaration && methodsOf(declaration, body.file.api).some(({ name }) => name === "contains"))
    throw new Refusal(
      `${declaration.name} has a method contains, which this would not ask.`,
      "Write: .contains(…) is false. For its text, write: .to_string() does not contain …",
    );
}

function emitNumber(term: Term, body: Body): string {
  return isLiteral(term)
    ? emitLiteral(term, { kind: "float", text: "f64" }, body)
    : `haiku::number(&${emitWanted(term, body).code})`;
}

function emitOrder(got: Operand, outcome: ValueOutcome & { is: "ordered" }, body: Body): string {
  const { comparison: sign, value: want, negated } = outcome;
  const { code, type } = dereferenced(got);
  // NaN is in no order, so it must not satisfy the denial of one.
  if (negated && type.kind === "float") body.add(`haiku::number(&${got.code});`);
  const isNumber = want.kind === "integer" || want.kind === "float";
  const fits = type.kind === "float" || (type.kind === "integer" && want.kind === "integer");
  if (isNumber && !fits) return `haiku::number(&${got.code}) ${sign} ${emitNumber(want, body)}`;
  if (type.kind === "string")
    return `${asText(got)} ${sign} ${isLiteral(want) ? emitLiteral(want, STR, body) : asText(emitWanted(want, body))}`;
  return `${code} ${sign} ${isLiteral(want) ? emitLiteral(want, type, body) : dereferenced(withoutOption(emitWanted(want, body))).code}`;
}

function emitPart(got: Operand, where: keyof typeof PART_WORDS, want: Term, body: Body): string {
  const type = withoutReferences(got.type);
  const isText = want.kind === "string" || want.kind === "template" || want.type.kind === "string";
  if (type.kind === "bytes" && want.kind !== "integer") {
    const part = body.hold({ code: emitArgument(want, { kind: "bytes", text: "&[u8]" }, body), type }, "want").code;
    const anywhere = `(0..=${got.code}.len()).any(|at| ${got.code}[at..].starts_with(${part}))`;
    return where === "containing" ? anywhere : `${got.code}.${TEXT_METHODS[where]}(${part})`;
  }
  const isCollection = ["list", "set", "map", "bytes"].includes(type.kind);
  const readsAsText = isText && !isCollection && (type.kind === "named" || where !== "containing");
  if (type.kind === "string" || readsAsText) {
    const text = asText(got);
    const receiver = text === `&${got.code}[..]` ? got.code : text.replace(/^&\*/, "");
    return `${receiver}.${TEXT_METHODS[where]}(${emitArgument(want, want.type.kind === "char" ? want.type : STR, body)})`;
  }
  if (type.kind === "unknown" && isText)
    return `haiku::Holder::holds(&${got.code}[..], ${emitArgument(want, STR, body)})`;
  if (type.kind === "map") return emitMembership(got, type.key, want, body, "keys");
  const item: Type = type.kind === "bytes" ? { kind: "integer", text: "u8" } : itemType(type);
  const items = { containing: "iter", starting: "iter().take(1).by_ref", ending: "iter().rev().take(1).by_ref" }[where];
  return emitMembership(got, item, want, body, items);
}

/** The signature settles whether a value is "a list" or "a number". */
function emitIsKind({ code, type }: Operand, noun: string): string | undefined {
  const wanted = TYPE_NOUNS.get(noun);
  if (!wanted) return undefined;
  const { kind } = withoutReferences(type);
  if (kind === "unknown")
    throw new Refusal(`The sources do not say whether this is a ${noun}.`, "Check its value instead.");
  if (kind === "float" && wanted === "number") return `!${code}.is_nan()`;
  const wider: Record<string, string> = { integer: "number", float: "number", bytes: "list", named: "map" };
  return String([kind, wider[kind], "any"].includes(wanted));
}

function emitIsNamed({ code }: Operand, written: string): string {
  return `haiku::is_named(&${code}, &show!(${code}), ${quote(written.split(".").at(-1) ?? "")})`;
}

function emitCause({ about, filled, control }: Cause, error: Operand, body: Body): void {
  const words = [about, filled].map((list) => quote(list.join("|"))).join(", ");
  const text = `format!("{} {:?}", show!(${error.code}), haiku::Probe(&${error.code}).display())`;
  let holds = `haiku::is_about(&${text}, ${words})`;
  if (control?.kind === "call") {
    const { code } = emitCall(control, body, true);
    holds += ` || haiku::passes(|| haiku::Probe(${code}).result().is_ok())`;
  }
  const mend = 'give that a value, or add: with the message "..."';
  const expected = quote(`an error that the filled-in ${filled.join(" or ")} did not cause (${mend})`);
  body.add(`check!(${error.code}, ${holds}, ${expected});`);
}

function emitFailure({ subject, declaration, cause: why }: Check, failure: Failure<Term>, body: Body): void {
  const givesError = subject.type.kind === "result" || subject.type.kind === "unknown";
  if (failure.how === "error" && !givesError) {
    const hint =
      subject.type.kind === "optional"
        ? 'It gives an Option: write "returns None".'
        : 'If it is meant to panic, write "panics".';
    throw new Refusal("This returns no Result.", hint);
  }
  if (failure.fields)
    throw new Refusal("The fields of an error are written inside it.", "Write: returns Err(Error::Short { min: 2 }).");
  const isPanic = failure.how === "panic" || !givesError;
  if (isPanic && failure.type) throw new Refusal("A panic has a message, but no type.", 'Write: panics with "…".');
  const { code, type, isPlace } = subject.kind === "call" ? emitCall(subject, body, isPanic) : emitTerm(subject, body);
  const action = drainIterator(subject, { code, type }, body, false) ?? `let _ = ${isPlace ? "&" : ""}${code};`;
  const panic = `haiku::panic_of(|| { ${action} })`;
  const cause: Operand = isPanic
    ? { code: failure.message ? panic : `haiku::written(${panic})`, type: STRING }
    : { code: `err!(${code}${isPlace ? ".as_ref()" : ""})`, type: (type.kind === "result" && type.error) || UNKNOWN };
  if (!failure.type && !failure.message && !why) {
    body.add(`let _ = ${cause.code};`);
    return;
  }
  const error = body.hold(cause, isPanic ? "message" : "error");
  if (failure.type) {
    const name = failure.type.split(".").at(-1) ?? "";
    const variant =
      declaration && "variants" in declaration ? declaration.variants?.find((one) => one.name === name) : undefined;
    let holds = emitIsNamed(error, name);
    const isBoxed = /dyn |anyhow|eyre/.test(`${error.type.text} ${type.text}`);
    if (declaration && "fields" in declaration && (isBoxed || (variant && error.type.kind === "named"))) {
      const path = body.file.imports.nameOf(declaration);
      const pattern = variant ? `${path}::${name}${variant.fields ? " { .. }" : ""}` : "_";
      holds = isBoxed
        ? `matches!(${error.code}.downcast_ref::<${path}>(), Some(${pattern}))`
        : `matches!(&${error.code}, ${pattern})`;
    }
    body.add(`check!(${error.code}, ${holds}, ${quote(failure.type.replaceAll(".", "::"))});`);
  }
  if (why) emitCause(why, error, body);
  const { message } = failure;
  if (!message) return;
  const text = isPanic ? error : body.hold({ code: `text!(${error.code})`, type: STRING }, "message");
  emitValueCheck(text, outcomeOfMessage(message), body);
}
