/** A spec with every name looked up and every argument in its place: what an emitter is given. */
import type { Outcome, Scalar } from "../../steps/statement.js";
import {
  type Callable,
  type Constant,
  type Parameter,
  type Type,
  type TypeDeclaration,
  UNKNOWN,
} from "./signatures.js";

/**
 * `type` is what a call, field or local gives, as declared, with any Result or Option still around it. On a literal
 * it is what its place expects (the parameter's type, or that of the subject it is compared with), or unknown.
 * Members are looked up through `innerType`, so the emitter unwraps on the way.
 */
export type Term = { type: Type } & (
  | Scalar
  /** Plain text, not a template. */
  | { kind: "string"; value: string }
  /** Text with variables, read from the environment at run time. `bare` is `$N` unquoted: convert it to `type`. */
  | { kind: "template"; parts: (string | { variable: string })[]; bare?: true }
  | { kind: "list" | "tuple" | "set"; items: Term[] }
  | { kind: "map"; entries: { key: Term; value: Term }[] }
  /** As an expected value, only the fields given need be compared. */
  | { kind: "struct"; declaration: TypeDeclaration; variant?: string; fields: (Passed & { name: string })[] }
  | { kind: "variant"; declaration: TypeDeclaration; name: string; args: Term[] }
  /** `Some(x)`, `Ok(x)` and `Err(x)`, written out. */
  | { kind: "wrapped"; wrapper: "Some" | "Ok" | "Err"; value: Term }
  | { kind: "code"; code: string }
  /** A valid identifier that is no keyword, and hides nothing in the sources. Each is bound once in a test. */
  | { kind: "local"; name: string }
  /** A constant, or a function or class used as a value. */
  | { kind: "global"; declaration: Constant | Callable | TypeDeclaration }
  | { kind: "field"; of: Term; name: string }
  | { kind: "index"; of: Term; key: Term }
  | { kind: "length"; of: Term }
  | Call
);

export type TermOf<K extends Term["kind"]> = Extract<Term, { kind: K }>;

export interface Call {
  kind: "call";
  /** For a method of a value of unknown type, a stand-in with only a name and an empty module. */
  callable: Callable;
  receiver?: Term;
  /** In the order of the parameters. Optional ones that were not given are left out. */
  args: Passed[];
}

export interface Passed {
  value: Term;
  parameter?: Parameter;
  /** Set when the sentence named it, or when it cannot be passed by position. */
  name?: string;
  /** The names that the sentence gave no value for, and Haiku did: the parameter's, or those of its fields. */
  filled?: string[];
  /** The names by which the sentence gave it. */
  said?: string[];
}

/**
 * How a test tells the error that its sentence is about from one caused by a filled-in value or a default. The error
 * counts if its text has a word of `about` and none of `filled`, or else if the `control` call gives no error.
 */
export interface Cause {
  about: string[];
  filled: string[];
  /** Words that an error about a default may have too. They are added to `about` only if `control` is dropped. */
  lastResort: string[];
  /**
   * Nothing was filled in, and `filled` names defaults. An error then counts unless it has a word of `filled` and
   * none of `about`, or `control` gives the same error.
   */
  onlyDefaults: boolean;
  /** `control` is called only for an error that names a default, to show that the default is not the cause. */
  onlyClears: boolean;
  /** The same call with only valid values. It may have effects, so it is made only if the text is inconclusive. */
  control?: Term;
}

export type Action =
  /**
   * `used` is false when no later action reads the name. A Result is unwrapped, and an error fails the sentence.
   * With `copied`, the name keeps the value as it is now, whatever later changes it.
   */
  | { kind: "let"; name: string; value: Term; used: boolean; copied?: true }
  | { kind: "set"; target: Term; value: Term }
  /** An error fails the sentence. */
  | { kind: "call"; call: Term }
  /**
   * `declaration` is what the outcome's type names (with its enum, for a variant), when the sources have it. For a
   * failure, only the subject's outermost call may fail: evaluate its receiver and arguments first.
   */
  | {
      kind: "expect";
      subject: Term;
      outcome: Outcome<Term>;
      declaration?: TypeDeclaration | Constant;
      cause?: Cause;
      /** The subject is a name that nothing else reads, so the check may use it up. */
      isSoleReader?: true;
    };

export type Check = Extract<Action, { kind: "expect" }>;

/** One sentence. */
export interface Step {
  /** Lines to write above its code, each after the comment sign and a space. Replay reads them: keep them as they are. */
  comments: string[];
  actions: Action[];
}

export interface Test {
  /** Lower-case ASCII words joined by underscores, unique in the spec, that sort in running order: `t007_add`. */
  id: string;
  /** Lines to write above the test, as for a step. */
  comments: string[];
  /** Hooks that run before it come first. */
  steps: Step[];
  /** "After each": runs last, and even after a failure where the language allows. */
  cleanup: Step[];
}

export interface Suite {
  /** Lines to write at the top of the file, as for a step. */
  comments: string[];
  tests: Test[];
  /** Both are empty unless the dialect has `runsHooksOnce`; the steps are then part of each test instead. */
  beforeAll: Step[];
  afterAll: Step[];
}

export function mapOf(fields: readonly { name: string; value: Term }[]): Term {
  const entries = fields.map(({ name, value }) => ({
    key: { kind: "string", value: name, type: UNKNOWN } as const,
    value,
  }));
  return { kind: "map", entries, type: UNKNOWN };
}

/** The term and all that is inside it. */
export function termsIn(term: Term): Term[] {
  return [term, ...childrenOf(term).flatMap(termsIn)];
}

/** Every term of an action, nested ones included. */
export function termsOf(action: Action): Term[] {
  if (action.kind === "let") return termsIn(action.value);
  if (action.kind === "set") return [action.target, action.value].flatMap(termsIn);
  if (action.kind === "call") return termsIn(action.call);
  const { subject, outcome, cause } = action;
  const terms = cause?.control ? [subject, cause.control] : [subject];
  if ("value" in outcome) terms.push(outcome.value);
  if (outcome.is === "close" && outcome.tolerance) terms.push(outcome.tolerance);
  if (outcome.is === "failing" && outcome.message && "value" in outcome.message) terms.push(outcome.message.value);
  if (outcome.is === "failing") terms.push(...(outcome.fields ?? []).map(({ value }) => value));
  if (outcome.is === "failing" && outcome.beside) terms.push(outcome.beside);
  return terms.flatMap(termsIn);
}

function childrenOf(term: Term): Term[] {
  switch (term.kind) {
    case "list":
    case "tuple":
    case "set":
      return term.items;
    case "map":
      return term.entries.flatMap(({ key, value }) => [key, value]);
    case "struct":
      return term.fields.map(({ value }) => value);
    case "variant":
      return term.args;
    case "wrapped":
      return [term.value];
    case "field":
    case "length":
      return [term.of];
    case "index":
      return [term.of, term.key];
    case "call":
      return [...(term.receiver ? [term.receiver] : []), ...term.args.map(({ value }) => value)];
    default:
      return [];
  }
}
