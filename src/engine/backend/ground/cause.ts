/** Tells an error that a sentence is about from one that a filled-in argument or a default caused. */

import type { Argument, Expression } from "../../../steps/statement.js";
import { setOf } from "../../../support/lists.js";
import { type Call, type Cause, type Passed, type Term, termsIn } from "../program.js";
import { orRefusal, Refusal } from "../refusal.js";
import type { Field } from "../signatures.js";
import { declarationOf, fieldsOf, shapeOf } from "./catalogue.js";
import { named, wordsOf } from "./names.js";
import type { Scope } from "./scope.js";

/** Any error may use these, whichever argument it is about. */
const COMMON = setOf(`value type error err exception data input text string number code kind message field argument
  arg param parameter valid invalid bad wrong illegal validation request not found missing unknown failed for the new`);
/** Errors use these words without meaning an optional parameter of the same name. */
const INCIDENTAL = setOf("default key index option options opts config args kwargs empty blank negative zero positive");
/** Parameters that hold content. Any other may refer to something, which a made-up value does not find. */
const CONTENT = setOf(`name email password title text message note body description reason value data amount quantity
  qty count price age force`);
/** Names of parsers and their errors. A parser rejects a filled-in text too, so a control call proves nothing. */
const READERS = /\b(?:pars(?:e|er|ing)|loads?|decode|deserialize|compile|eval|evaluate|from|syntax|format)\b/;
/** What an error about such a value says, if it does not name the parameter. */
const WORDS_OF_QUALITY: Record<string, string[]> = {
  empty: ["empty", "blank"],
  blank: ["empty", "blank"],
  missing: ["empty"],
  negative: ["negative", "positive"],
  zero: ["zero", "positive"],
  unknown: ["not found", "no such", "unknown", "not exist"],
};

/** The arguments of a call that should fail, by whether the sentence or Haiku chose them. */
interface Inputs {
  /** With the arguments and fields of the objects among them. */
  passed: Passed[];
  /** The names of those that Haiku filled in. */
  filledNames: string[];
  /** Those described as wrong, such as "an empty email". */
  faults: Extract<Expression, { kind: "described" }>[];
  /** The words of each name that the sentence gave. */
  saidNames: string[][];
  /** What was left to its default, and is not mentioned. */
  defaults: Field[];
}

/** `type` is the error's name in the sentence. `isValue` says that it is a sentinel or a variant, and not a class. */
export function causeOf(
  written: Expression,
  subject: Term,
  scope: Scope,
  type = "",
  isValue = false,
): Cause | undefined {
  if (subject.kind !== "call") return undefined;
  const args = "args" in written ? written.args : [];
  const inputs = readInputs(args, subject, scope);
  const { filledNames, faults, saidNames, defaults } = inputs;
  const said = saidNames.flat();
  const onlyDefaults = filledNames.length === 0;
  // A call that is written out in full claims only what that call does.
  const blamesArgument = faults.length > 0 || args.some(isNamedFault);
  if (said.length === 0 || (onlyDefaults && !(blamesArgument && defaults.length > 0))) return undefined;

  const [typeWords, functionWords] = [wordsOf(type.replace(/^.*\./, "")), wordsOf(subject.callable.name)];
  const onlyClears = onlyDefaults && (faults.length === 0 || READERS.test([...functionWords, ...typeWords].join(" ")));
  const hasControl = faults.length > 0 ? faults.some(({ quality }) => quality !== "unknown") : onlyDefaults;
  const control = hasControl ? controlOf(written, scope, faults.length === 0) : undefined;
  const isDecisive = control !== undefined && !onlyClears;
  const about = wordsAbout(inputs, functionWords, isDecisive);
  const isNamedByType = about.some((words) => ` ${typeWords.join(" ")} `.includes(` ${words} `));
  if (isNamedByType || (isValue && typeWords.some((word) => !COMMON.has(word)))) return undefined;

  // An error that names a boolean option mostly says how to have the argument accepted.
  const valued = defaults.filter((field) => shapeOf(field.type, scope.api).kind !== "boolean");
  const filled = wordsAgainst(inputs, valued, functionWords);
  if (!isDecisive && filled.length === 0) return undefined;
  // "Empty" may be said of a default too, and "retry" of `retry_limit` as well as of `retry_delay`.
  const loose = [...qualityWords(inputs), ...saidNames.flatMap((words) => words.slice(0, -1))];
  const shared = (control || onlyDefaults) && valued.length > 0 ? about.filter((words) => loose.includes(words)) : [];
  return {
    about: about.filter((words) => !shared.includes(words)),
    filled,
    lastResort: onlyDefaults ? [] : shared,
    onlyDefaults,
    onlyClears,
    ...(control && { control }),
  };
}

function readInputs(args: readonly Argument[], call: Call, scope: Scope): Inputs {
  const partsOf = (term: Term): Passed[] => {
    if (term.kind === "call") return term.args;
    return term.kind === "struct" ? term.fields : [];
  };
  const passed = call.args.flatMap((arg) => [arg, ...termsIn(arg.value).flatMap(partsOf)]);
  const faults = args.flatMap(({ value }) => ("quality" in value && value.quality !== "valid" ? value : []));
  const saidNames = [...passed.flatMap(({ said = [] }) => said), ...faults.map(({ noun }) => noun)].map(wordsOf);
  const said = saidNames.flat();
  const defaults = defaultsOf(call, scope).filter(({ name }) => !wordsOf(name).every((word) => said.includes(word)));
  return { passed, filledNames: passed.flatMap(({ filled = [] }) => filled), faults, saidNames, defaults };
}

/** Words that show an error to be about what the sentence said. Weak evidence counts only with no decisive control. */
function wordsAbout(inputs: Inputs, functionWords: readonly string[], isDecisive: boolean): string[] {
  // Errors often begin with the function's name, whatever they are about.
  const vague = [...inputs.filledNames.flatMap(wordsOf), ...(isDecisive ? functionWords : [])];
  const isTelling = (word: string): boolean =>
    (word.length > 2 || word === "id") && !COMMON.has(word) && !vague.includes(word);
  const echoes = isDecisive ? [] : inputs.passed.flatMap(echoOf);
  const all = [...inputs.saidNames.flat().filter(isTelling), ...qualityWords(inputs), ...echoes];
  return [...new Set(all)].filter((words) => /^[a-z\d ]+$/.test(words));
}

/** Words that show an error to be about a filled-in value, or one of `defaults`. */
function wordsAgainst(inputs: Inputs, defaults: readonly Field[], functionWords: readonly string[]): string[] {
  const said = inputs.saidNames.flat();
  const keyWordOf = (name: string): string =>
    wordsOf(name).findLast((word) => word !== "id" && !said.includes(word)) ?? wordsOf(name).join(" ");
  const isTelling = (word: string): boolean =>
    /^[a-z\d ]{3,}$/.test(word) && !COMMON.has(word) && !INCIDENTAL.has(word) && !functionWords.includes(word);
  const ofDefaults = defaults.map(({ name }) => keyWordOf(name)).filter(isTelling);
  return [...new Set([...inputs.filledNames.map(keyWordOf), ...ofDefaults])];
}

function qualityWords({ passed, faults }: Inputs): string[] {
  const ofValues = passed.flatMap(({ value, said }) => (said?.length ? qualitiesOf(value) : []));
  return [...faults.map(({ quality }) => quality), ...ofValues]
    .filter((quality) => !isSharedByFilled(quality, passed))
    .flatMap((quality) => WORDS_OF_QUALITY[quality] ?? []);
}

/** The optional parameters that were left out, and the optional fields of the objects that were made for the call. */
function defaultsOf(call: Call, scope: Scope): Field[] {
  const omitted = (call.callable.parameters ?? []).filter((one) => !call.args.some((arg) => arg.parameter === one));
  const inner = call.args.flatMap(({ value, parameter, said = [] }) => {
    if (!parameter || said.includes(parameter.name)) return [];
    if (value.kind === "call") return defaultsOf(value, scope);
    const declaration = declarationOf(parameter.type, scope.api);
    const fields = declaration ? fieldsOf(declaration, scope.api) : (parameter.fields ?? []);
    if (scope.dialect.typed) return [];
    // An object whose fields are not listed may lack any.
    return fields.length === 0 && said.length > 0 ? [parameter] : fields.filter(({ optional }) => optional);
  });
  return [...omitted, ...inner];
}

function isNamedFault({ name, value }: Argument): boolean {
  return name !== undefined && qualitiesOf(value).length > 0;
}

/** The same call, with a plain valid value for each that the sentence described, or with `ofNamed`, named as a fault. */
function controlOf(written: Expression, scope: Scope, ofNamed: boolean): Term | undefined {
  // Such an argument would be worked out a second time.
  if (!("args" in written) || written.args.some(({ value }) => "args" in value || value.kind === "code")) return;
  const args = written.args.map((arg): Argument => {
    if (arg.value.kind === "described") return { ...arg, value: { ...arg.value, quality: "valid" } };
    const noun = ofNamed && isNamedFault(arg) && arg.name;
    return noun ? { ...arg, value: { kind: "described", quality: "valid", noun } } : arg;
  });
  return tryGrounding({ ...written, args }, scope);
}

function tryGrounding(expression: Expression, scope: Scope): Term | undefined {
  const term = orRefusal(() => scope.ground(expression));
  return term instanceof Refusal ? undefined : term;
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

/** Whether a literal is empty, negative or zero. */
function qualitiesOf(value: Expression | Term): string[] {
  if (value.kind === "string") return value.value.trim() ? [] : ["empty"];
  if (value.kind !== "integer" && value.kind !== "float") return [];
  if (Number(value.digits) < 0) return ["negative"];
  return Number(value.digits) === 0 ? ["zero"] : [];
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
