/** What a typed language must know about a test before it writes the first line. */
import type { Failure, Outcome } from "../../../steps/statement.js";
import { freeName } from "../../../support/free-name.js";
import { type Action, type Call, type Suite, type Term, type Test, termsOf } from "../program.js";
import { type Type, UNKNOWN } from "../signatures.js";

/** An expression that has been written, and its type. */
export interface Value {
  code: string;
  type: Type;
}

export function actionsOf(test: Test): Action[] {
  return [...test.steps, ...test.cleanup].flatMap(({ actions }) => actions);
}

export function termsOfSuite(suite: Suite): Term[] {
  return suite.tests.flatMap(actionsOf).flatMap(termsOf);
}

export function callsOf(test: Test): Call[] {
  return actionsOf(test)
    .flatMap(termsOf)
    .filter((term) => term.kind === "call");
}

/** The type of the first parameter that a local is passed as: `Let n be 5` must make an `int64` if one is wanted. */
export function typeWantedOf(local: string, test: Test): Type | undefined {
  const uses = callsOf(test).flatMap(({ args }) => args);
  const isUse = ({ value, parameter }: Call["args"][number]): boolean =>
    value.kind === "local" && value.name === local && parameter?.type.text !== undefined;
  return uses.find(isUse)?.parameter?.type;
}

/** Whether the value is written out in the sentence, so that it can take the type that its place wants. */
export function isLiteral(term: Term): boolean {
  return !["code", "local", "global", "field", "index", "length", "call"].includes(term.kind);
}

export function withoutReferences(type: Type): Type {
  return type.kind === "reference" ? withoutReferences(type.of) : type;
}

/** The type of the item at `index` of a list, set or tuple. */
export function itemType(type: Type, index = 0): Type {
  if (type.kind === "tuple") return type.items[index] ?? UNKNOWN;
  return type.kind === "list" || type.kind === "set" ? type.item : UNKNOWN;
}

/** `stem`, or `stem2` and so on; the name is added to `taken`. */
export function claimName(stem: string, taken: Set<string>): string {
  const name = freeName(stem, (candidate) => taken.has(candidate), "");
  taken.add(name);
  return name;
}

/** Whether any of the actions reads the local, in backticks or out of them. */
export function isMentioned(local: string, actions: readonly Action[]): boolean {
  const mentions = (term: Term): boolean =>
    (term.kind === "local" && term.name === local) ||
    (term.kind === "code" && term.code.split(/[^\p{L}\p{N}_]/u).includes(local));
  return actions.flatMap(termsOf).some(mentions);
}

/** An outcome that is about a value, and not about whether a call fails. */
export type ValueOutcome = Exclude<Outcome<Term>, { is: "failing" | "succeeding" }>;

/** How a failure's report words each check of a part. */
export const PART_WORDS = { containing: "containing", starting: "starting with", ending: "ending with" };

/** What is expected of an error's message, as a check of any text. */
export function outcomeOfMessage(message: NonNullable<Failure<Term>["message"]>): ValueOutcome {
  return "pattern" in message
    ? { is: "matching", pattern: message.pattern }
    : { is: message.match, value: message.value };
}
