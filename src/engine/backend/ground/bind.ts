/** Puts a sentence's arguments in a function's parameters. */

import { pathOf } from "../../../grammar/backend/code-style.js";
import { TYPE_NOUNS } from "../../../grammar/backend/vocabulary.js";
import type { Argument, Expression } from "../../../steps/statement.js";
import { setOf } from "../../../support/lists.js";
import type { Passed } from "../program.js";
import { ambiguous, Refusal } from "../refusal.js";
import { type Callable, type Field, type Parameter, type Type, UNKNOWN } from "../signatures.js";
import { declarationOf, fieldsOf, shapeOf, suggest } from "./catalogue.js";
import { createFiller, describedValue } from "./described.js";
import { describeType, fits } from "./fit.js";
import { named, stem, toIdentifier, wordsOf } from "./names.js";
import { findLocal, type Scope } from "./scope.js";

export interface BindOptions {
  /** Required parameters that were not given get plain valid values. */
  fill?: boolean;
  /** A described argument must name its parameter, since the function was not named. */
  strict?: boolean;
}

interface Binding {
  callable: Callable;
  parameters: Parameter[];
  given: Map<Parameter, Expression[]>;
  /** For a parameter that is an object, the fields that the sentence named. */
  fields: Map<Parameter, Argument[]>;
  scope: Scope;
  strict: boolean;
}

type Described = Extract<Expression, { kind: "described" }>;

/** Words that make an argument's meaning depend on more than its position. */
const QUALIFIERS =
  /^(?:about|roughly|approximately|almost|nearly|least|most|more|less|over|under|any|every|each|some|all)$/;

/** Words in the name of a parameter that takes an object of options. */
const OPTIONS_WORDS = setOf(
  "opt opts option options config configs configuration setting settings param params parameter parameters props",
);
const PADDING = new Set(["address", "user", "option", "parameter", "field", "flag", ...TYPE_NOUNS.keys()].map(stem));

export function bindArguments(
  callable: Callable,
  args: readonly Argument[],
  scope: Scope,
  options: BindOptions = {},
): Passed[] {
  if (!callable.parameters) return args.map((arg) => passAsWritten(arg, callable, scope));
  const { parameters } = callable;
  const binding: Binding = {
    callable,
    parameters,
    given: new Map(),
    fields: new Map(),
    scope,
    strict: options.strict ?? false,
  };
  const isAllValid = ({ value }: Argument): boolean =>
    value.kind === "described" &&
    value.quality === "valid" &&
    /^(?:arguments|inputs?|values|data|parameters)$/.test(value.noun);
  const placed = args
    .filter((arg, index) => !isAllValid(arg) && !(index === 0 && callable.takesContext && isPlainContext(arg, scope)))
    .map((arg) => splitNamed(arg, scope))
    .map((arg) =>
      arg.value.kind === "cell" && named(arg.value.column ?? "", parameters)[0]
        ? { ...arg, name: arg.value.column }
        : arg,
    );
  const inOrder = placed.filter((arg) => !placeByName(arg, binding));
  const placedByName = new Set(binding.given.keys());
  const isComplete = inOrder.length >= openParameters(binding).filter(isRequired).length;
  for (const { value } of inOrder) placeInOrder(value, binding, isComplete);
  const fill =
    options.fill ||
    args.some(isAllValid) ||
    placed.some(({ name, value }) => name !== undefined || (value.kind === "described" && !isTypeNoun(value.noun)));
  return passAll(binding, fill, placedByName);
}

export function signatureOf({ name, parameters = [] }: Callable): string {
  return `${name}(${parameters.map((p) => `${p.rest ? "..." : ""}${p.name}${p.optional ? "?" : ""}`).join(", ")})`;
}

const isRequired = (parameter: Parameter): boolean => !parameter.optional && !parameter.rest;
const isOptionLike = ({ name }: Parameter): boolean => /^(?:opts?|options|config|callback|cb)$/i.test(name);
const namesOptions = (name: string): boolean => wordsOf(name).some((word) => OPTIONS_WORDS.has(word));
const isTypeNoun = (noun: string): boolean => TYPE_NOUNS.has(noun.toLowerCase());

/** Go's `ctx` argument, which the emitter supplies itself. */
function isPlainContext({ value }: Argument, scope: Scope): boolean {
  if (value.kind === "name") return value.name === "ctx" && !findLocal("ctx", scope);
  return value.kind === "call" && /^context\.(?:Background|TODO)$/.test(pathOf(value.callee) ?? "");
}

/** "count n" was read as one name, but is the local `n` given as `count`. */
function splitNamed(arg: Argument, scope: Scope): Argument {
  if (arg.name || arg.value.kind !== "name" || findLocal(arg.value.name, scope)) return arg;
  const [, name, local = ""] = /^(.+) (\S+)$/.exec(arg.value.name) ?? [];
  return name && scope.locals.has(local) ? { name, value: { kind: "name", name: local } } : arg;
}

function passAsWritten({ name, value }: Argument, callable: Callable, scope: Scope): Passed {
  if (value.kind === "described" && !isTypeNoun(value.noun)) {
    throw new Refusal(
      `The parameters of ${callable.name} are not known, so its ${value.noun} cannot be described.`,
      "Write the value itself.",
    );
  }
  return { value: scope.ground(value), ...(name && { name: toIdentifier(name, scope.dialect.casing) }) };
}

function openParameters({ parameters, given, fields }: Binding): Parameter[] {
  return parameters.filter((p) => p.rest === "positional" || (!p.rest && !given.has(p) && !fields.has(p)));
}

/** Tells whether the argument found its place. One that did not is positional. */
function placeByName(arg: Argument, binding: Binding): boolean {
  const { callable, parameters, given, fields, scope } = binding;
  const { value } = arg;
  const name = arg.name ?? (value.kind === "described" ? value.noun : undefined);
  if (name === undefined) return false;
  const spread = parameters.find(({ rest }) => rest === "named");
  const plain = parameters.filter(({ rest }) => rest !== "named");
  const holders = plain.filter((p) => !p.rest && named(name, fieldsIn(p, scope)).length > 0);
  const isExact = arg.name !== undefined && (spread || holders.length > 0 || isTypeNoun(name));
  const parameter = isExact || isTypeNoun(name) ? named(name, plain)[0] : findByWords(name, plain);
  if (parameter) {
    if (given.has(parameter) && !parameter.rest)
      throw new Refusal(`${parameter.name} is given twice.`, "Give it once.");
    given.set(parameter, [...(given.get(parameter) ?? []), value]);
    return true;
  }
  if (
    isTypeNoun(name) &&
    holders.length === 0 &&
    (!spread || arg.name === undefined || openParameters(binding).some(isRequired))
  )
    return false;
  const last = plain.at(-1);
  const takesOptions =
    scope.dialect.optionsObject && last && !last.rest && !last.fields?.length && namesOptions(last.name);
  const options = takesOptions && isOpenObject(last.type, scope) ? last : undefined;
  // Where the options are all that a function takes, "an empty email" is one of them, and not the whole.
  const isOption = arg.name !== undefined || (options && plain.length === 1 && !namesOptions(name));
  const catchAll = isOption ? (spread ?? options) : undefined;
  const holder = holders.length === 1 ? holders[0] : catchAll;
  if (holder && !QUALIFIERS.test(name)) {
    fields.set(holder, [...(fields.get(holder) ?? []), { name, value }]);
    return true;
  }
  const [only, other] = plain.filter(isRequired);
  const isItsSubject = wordsOf(`${callable.name} ${callable.owner ?? ""}`)
    .map(stem)
    .includes(stem(wordsOf(name).at(-1) ?? ""));
  const isDescription = value.kind === "described" && arg.name === undefined;
  if (isDescription && only && !other && !given.has(only) && (isItsSubject || !binding.strict)) {
    given.set(only, [value]);
    return true;
  }
  const known = plain.flatMap((p) => [p, ...fieldsIn(p, scope)]);
  throw new Refusal(`${signatureOf(callable)} has no parameter "${name}".`, suggest(name, known));
}

/** An object whose fields the sources do not list. */
function isOpenObject(type: Type, scope: Scope): boolean {
  const shape = shapeOf(type, scope.api);
  if (shape.kind === "union") return shape.options.some((option) => isOpenObject(option, scope));
  return /^(?:map|unknown)$/.test(shape.kind) || (shape.kind === "named" && !declarationOf(type, scope.api));
}

function fieldsIn(parameter: Parameter, { api }: Scope): Field[] {
  const declaration = declarationOf(parameter.type, api);
  return declaration && /^(?:shape|struct|class)$/.test(declaration.kind)
    ? fieldsOf(declaration, api)
    : (parameter.fields ?? []);
}

function placeInOrder(value: Expression, binding: Binding, isComplete: boolean): void {
  const open = openParameters(binding).filter((p) => p.only !== "named" || isRequired(p));
  const parameter = value.kind === "described" && !isComplete ? byType(value, open, binding) : open[0];
  if (!parameter)
    throw new Refusal(
      `${signatureOf(binding.callable)} does not take so many arguments.`,
      "Remove one, or give its name.",
    );
  binding.given.set(parameter, [...(binding.given.get(parameter) ?? []), value]);
}

/** "an empty list", among several parameters, is the one that is a list. */
function byType({ noun }: Described, open: Parameter[], { scope, callable }: Binding): Parameter {
  const kind = TYPE_NOUNS.get(noun.toLowerCase());
  const wanted = kind === "number" ? ["integer", "float"] : [kind];
  const [first, second] = open.filter((p) => isRequired(p) && wanted.includes(shapeOf(p.type, scope.api).kind));
  const [leading, ...others] = open.filter(isRequired);
  if (!first && leading && others.every(isOptionLike)) return leading;
  if (!first || second)
    throw new Refusal(
      `Which parameter of ${signatureOf(callable)} is the ${noun}?`,
      "Use the parameter's name in its place.",
    );
  return first;
}

function passAll(binding: Binding, mayFill: boolean, placedByName: ReadonlySet<Parameter>): Passed[] {
  const { callable, parameters, given, fields, scope } = binding;
  const fill = mayFill || [...given.values()].flat().some(({ kind }) => kind === "described");
  // A name that the sentence gave is kept, so that the test survives the parameters being reordered.
  const mayName = !parameters.some((parameter) => parameter.rest === "positional" && given.has(parameter));
  let needsName = false;
  const fillIn = createFiller(scope);
  return parameters.flatMap((parameter): Passed[] => {
    const parts = fields.get(parameter);
    if (parameter.rest === "named")
      return (parts ?? []).map((part) => passAsWritten(resolve(part, scope), callable, scope));
    if (parts && given.has(parameter)) throw new Refusal(`${parameter.name} is given twice.`, "Give it once.");
    let values = parts ? [objectFor(parameter, parts, scope)] : (given.get(parameter) ?? []);
    if (parameter.optional)
      values = values.filter((value) => value.kind !== "described" || value.quality !== "missing");
    if (values.length === 0 && isRequired(parameter) && (!callable.lenient || (fill && !isOptionLike(parameter)))) {
      if (!fill)
        throw new Refusal(
          `${signatureOf(callable)} also needs ${parameter.name}.`,
          `Give it a value, or write "a valid ${parameter.name}".`,
        );
      values = [fillIn(parameter)];
    }
    const isNamed = placedByName.has(parameter) || (!given.has(parameter) && !parts);
    needsName ||= values.length === 0 || (isNamed && mayName && parameter.only !== "positional");
    const spelledOut = (written: Expression): Expression => {
      if (written.kind !== "described") return written;
      const { quality, noun } = written;
      return quality === "valid" ? fillIn(parameter) : describedValue(quality, noun, parameter, scope);
    };
    return values.map((written) => {
      const value = scope.ground(spelledOut(written), parameter.type);
      const isSpread =
        parameter.rest && values.length === 1 && fits(value, { kind: "list", item: parameter.type }, scope.api);
      if (scope.dialect.typed && !isSpread && !fits(value, parameter.type, scope.api)) {
        throw new Refusal(
          `${parameter.name} of ${callable.name} is ${describeType(parameter.type)}, which this value is not.`,
          "Give a value of that type.",
        );
      }
      return {
        value,
        parameter,
        ...originOf(parameter, binding),
        ...((needsName || parameter.only === "named") && !parameter.rest && { name: parameter.name }),
      };
    });
  });
}

function originOf(parameter: Parameter, { given, fields, scope }: Binding): Pick<Passed, "filled" | "said"> {
  const parts = fields.get(parameter) ?? given.get(parameter)?.map((value) => ({ name: parameter.name, value }));
  if (!parts) return { filled: [parameter.name] };
  const isPlain = ({ value }: Argument): boolean => value.kind === "described" && value.quality === "valid";
  const namesOf = (args: Argument[]): string[] => args.map(({ name = "" }) => name);
  // Go lets any field be left out, but its zero value is then one that the sentence did not choose.
  const isNeeded = ({ optional }: Field): boolean => !optional || scope.dialect.typed;
  const own = fields.has(parameter) ? fieldsIn(parameter, scope).filter(isNeeded) : [];
  const filled = own.filter((field) => !parts.some(({ name = "" }) => named(name, [field]).length > 0));
  return {
    said: namesOf(parts.filter((part) => !isPlain(part))),
    filled: [...filled.map(({ name }) => name), ...namesOf(parts.filter(isPlain))],
  };
}

function resolve(
  { name = "", value }: Argument,
  scope: Scope,
  known: readonly Field[] = [],
): Argument & { name: string } {
  const field = named(name, known)[0] ?? { name: toIdentifier(name, scope.dialect.casing), type: UNKNOWN };
  return {
    name: field.name,
    value: value.kind === "described" ? describedValue(value.quality, value.noun, field, scope) : value,
  };
}

function objectFor(parameter: Parameter, parts: Argument[], scope: Scope): Expression {
  const declaration = declarationOf(parameter.type, scope.api);
  if (declaration) return { kind: "new", type: declaration.name, args: parts };
  const known = parameter.fields ?? [];
  const given = parts.map((part) => resolve(part, scope, known));
  const others = known.filter((field) => !field.optional && !given.some(({ name }) => name === field.name));
  const fillIn = createFiller(scope);
  const all = [...given, ...others.map((field) => ({ name: field.name, value: fillIn(field) }))];
  return { kind: "map", entries: all.map(({ name, value }) => ({ key: { kind: "string", value: name }, value })) };
}

/** The parameter that a few words stand for. Its exact name, else the one name that has all its words, else the one whose words it has. */
function findByWords<T extends Field>(name: string, candidates: readonly T[]): T | undefined {
  const said = wordsOf(name).map(stem);
  const stemsOf = (candidate: T): string[] => wordsOf(candidate.name).map(stem);
  const tiers = [
    named(name, candidates),
    candidates.filter((candidate) => said.every((word) => stemsOf(candidate).includes(word))),
    candidates.filter(
      (candidate) =>
        said.length === stemsOf(candidate).length + 1 &&
        stemsOf(candidate).every((word) => said.includes(word)) &&
        said.some((word) => PADDING.has(word)),
    ),
  ];
  const [first, second] = tiers.find((tier) => tier.length > 0) ?? [];
  if (first && second) throw ambiguous(`"${name}"`, [first.name, second.name], "Use its whole name.");
  return first;
}
