/** Tells an error that a sentence is about from one that a filled-in argument caused. */

import type { Argument, Expression } from "../../language/backend/statement.js";
import { setOf } from "../../support/lists.js";
import { type Cause, type Passed, type Term, termsIn } from "../program.js";
import { Refusal } from "../refusal.js";
import type { Field } from "../signatures.js";
import { named, wordsOf } from "./names.js";
import type { Scope } from "./scope.js";

/** Any error may use these, whichever argument it is about. */
const COMMON = setOf(`value type error err exception data input text string number code kind message field argument
  arg param parameter valid invalid bad wrong illegal validation request not found missing unknown failed for the new`);
/** Parameters that hold content. Any other may refer to something, which a made-up value does not find. */
const CONTENT = setOf(`name email password title text message note body description reason value data amount quantity
  qty count price age force`);
/** What an error about such a value says, if it does not name the parameter. */
const WORDS_OF_QUALITY: Record<string, string[]> = {
  empty: ["empty", "blank"],
  blank: ["empty", "blank"],
  missing: ["empty"],
  negative: ["negative", "positive"],
  zero: ["zero", "positive"],
  unknown: ["not found", "no such", "unknown", "not exist"],
};

/** `type` is the error's name in the sentence. `isOne` says that it is a sentinel or a variant, and not a class. */
export function causeOf(written: Expression, subject: Term, scope: Scope, type = "", isOne = false): Cause | undefined {
  if (subject.kind !== "call") return undefined;
  const passed = subject.args.flatMap((arg) => [
    arg,
    ...termsIn(arg.value).flatMap((term) =>
      term.kind === "call" ? term.args : term.kind === "struct" ? term.fields : [],
    ),
  ]);
  const names = passed.flatMap(({ filled = [] }) => filled);
  const described = "args" in written ? written.args.flatMap(({ value }) => ("quality" in value ? value : [])) : [];
  const faults = described.filter(({ quality }) => quality !== "valid");
  const said = [...passed.flatMap(({ said = [] }) => said), ...faults.map(({ noun }) => noun)].flatMap(wordsOf);
  if (names.length === 0 || said.length === 0) return undefined;

  const filled = names.flatMap((name) => {
    const own = wordsOf(name).filter((word) => !said.includes(word));
    return own.findLast((word) => word !== "id") ?? wordsOf(name).join(" ");
  });
  const control = faults.some(({ quality }) => quality !== "unknown") ? controlOf(written, scope) : undefined;
  // Errors often begin with the function's name, which is better evidence than none only when there is no control.
  const vague = [...names.flatMap(wordsOf), ...(control ? wordsOf(subject.callable.name) : [])];
  const qualities = [...faults.map(({ quality }) => quality), ...passed.flatMap(qualitiesOf)];
  const about = [
    ...said.filter((word) => (word.length > 2 || word === "id") && !COMMON.has(word) && !vague.includes(word)),
    ...qualities.filter((quality) => !isSharedByFilled(quality, passed)).flatMap((one) => WORDS_OF_QUALITY[one] ?? []),
    ...(control ? [] : passed.flatMap(echoOf)),
  ].filter((words) => /^[a-z\d ]+$/.test(words));

  const ofType = wordsOf(type.replace(/^.*\./, ""));
  const isNamedByType = about.some((words) => ` ${ofType.join(" ")} `.includes(` ${words} `));
  if (isNamedByType || (isOne && ofType.some((word) => !COMMON.has(word)))) return undefined;
  return { about: [...new Set(about)], filled: [...new Set(filled)], ...(control && { control }) };
}

/** The same call, with a plain valid value for each that the sentence described. */
function controlOf(written: Expression, scope: Scope): Term | undefined {
  // Such an argument would be worked out a second time.
  if (!("args" in written) || written.args.some(({ value }) => "args" in value || value.kind === "code")) return;
  const args = written.args.map((arg) =>
    arg.value.kind === "described" ? { ...arg, value: { ...arg.value, quality: "valid" as const } } : arg,
  );
  return tryGrounding({ ...written, args }, scope);
}

function tryGrounding(expression: Expression, scope: Scope): Term | undefined {
  try {
    return scope.ground(expression);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** A struct of zero values would be refused whichever field was described, so its texts and numbers get plain ones. */
export function fillZeroFields(written: Expression, subject: Term, scope: Scope): [Expression, Term] {
  if (subject.kind !== "call" || !("args" in written) || !written.args.some(({ value }) => "quality" in value))
    return [written, subject];
  const more = subject.args
    .flatMap(zeroFieldsOf)
    .filter(({ name, type }) => /^(?:string|integer|float)$/.test(type.kind) && /^(?!ID$)\p{Lu}/u.test(name))
    .filter(({ name }) => named(name, subject.callable.parameters ?? []).length === 0)
    .map(({ name }): Argument => ({ name, value: { kind: "described", quality: "valid", noun: name } }));
  const fuller = { ...written, args: [...written.args, ...more] };
  const grounded = more.length > 0 && tryGrounding(fuller, scope);
  return grounded ? [fuller, grounded] : [written, subject];
}

function zeroFieldsOf({ value, filled = [] }: Passed): Field[] {
  if (value.kind !== "struct") return [];
  const isSet = (name: string): boolean => value.fields.some((field) => field.name === name);
  return value.declaration.fields.filter(({ name }) => filled.includes(name) && !isSet(name));
}

/** Those of a value that the sentence wrote out. */
function qualitiesOf({ value, said }: Passed): string[] {
  if (!said?.length) return [];
  if (value.kind === "string") return value.value.trim() ? [] : ["empty"];
  if (value.kind !== "integer" && value.kind !== "float") return [];
  return Number(value.digits) < 0 ? ["negative"] : Number(value.digits) === 0 ? ["zero"] : [];
}

/** An error may quote the value that it refuses. */
function echoOf({ value, said }: Passed): string[] {
  const text = value.kind === "string" ? value.value : value.kind === "integer" ? value.digits : "";
  return said?.length && text.length > 2 ? [wordsOf(text).join(" ")] : [];
}

function isSharedByFilled(quality: string, passed: readonly Passed[]): boolean {
  return passed.some((arg) => {
    const { value, filled = [] } = arg;
    if (quality !== "negative" && zeroFieldsOf(arg).length > 0) return true;
    if (quality === "unknown") return filled.some((name) => !CONTENT.has(wordsOf(name).at(-1) ?? ""));
    return filled.length > 0 && /^(?:empty|blank|missing)$/.test(quality) && /^(?:map|nothing)$/.test(value.kind);
  });
}
