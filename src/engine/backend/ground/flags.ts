/** "The account is frozen" asks a field, method or function of that name that gives true or false. */

import { TYPE_NOUNS } from "../../../grammar/backend/vocabulary.js";
import type { Outcome } from "../../../steps/statement.js";
import type { Action, Term } from "../program.js";
import { orRefusal, Refusal } from "../refusal.js";
import type { Callable, Type } from "../signatures.js";
import { methodsFor } from "./calls.js";
import { declarationOf, fieldsOf, lookUp } from "./catalogue.js";
import { fits } from "./fit.js";
import { named, wordsOf } from "./names.js";
import type { Scope } from "./scope.js";

export function groundFlag(subject: Term, outcome: Outcome, scope: Scope): Action | undefined {
  const word = adjectiveOf(subject, outcome, scope);
  const asked =
    word && (ownFlag(subject, word, scope) ?? (outcome.is !== "empty" && askFunction(subject, word, scope)));
  if (!asked) return undefined;
  return expectBoolean(asked, !("negated" in outcome && outcome.negated));
}

const QUESTIONS =
  /^(?:is|are|has|can|should|was|does|contains|includes|equals?|matches|exists|starts|ends|valid|allows|accepts|supports|needs)$/;
const COMMANDS = /^(?:add|insert|put|push|set|remove|delete|pop|update|save|store|register|close|clear|try)$/;

/** `cart.is_empty()` alone claims that it is true. Taken as a call, it would pass whatever the answer. */
export function groundClaim(call: Term): Action | undefined {
  if (call.kind !== "call") return undefined;
  const [verb = ""] = wordsOf(call.callable.name);
  const { kind } = call.type;
  const isAsked = QUESTIONS.test(verb) && (kind === "boolean" || kind === "unknown");
  if (!isAsked && (kind !== "boolean" || COMMANDS.test(verb))) return undefined;
  if (!isAsked) {
    throw new Refusal(
      `${call.callable.name} gives true or false, and this sentence does not say which.`,
      'Add "is true" or "is false". To make the call and check nothing, put "Call" before it.',
    );
  }
  return expectBoolean(call, true);
}

function expectBoolean(subject: Term, value: boolean): Action {
  return {
    kind: "expect",
    subject,
    outcome: { is: "equal", value: { kind: "boolean", value, type: { kind: "boolean" } } },
  };
}

/** A word is an adjective only if it is the name of no value. */
function adjectiveOf(subject: Term, outcome: Outcome, scope: Scope): string | undefined {
  if (outcome.is === "empty") return "empty";
  if (outcome.is === "instance") {
    const isType =
      /\p{Lu}|\./u.test(outcome.type) ||
      TYPE_NOUNS.has(outcome.type) ||
      named(outcome.type, scope.api.types).length > 0;
    return isType ? undefined : outcome.type;
  }
  if (outcome.is !== "equal" || outcome.value.kind !== "name") return undefined;
  const value = orRefusal(() => scope.ground(outcome.value, subject.type));
  const isNoValue = value instanceof Refusal || (value.kind === "global" && "returns" in value.declaration);
  return isNoValue ? outcome.value.name : undefined;
}

function ownFlag(subject: Term, word: string, scope: Scope): Term | undefined {
  const declaration = declarationOf(subject.type, scope.api);
  if (!declaration) return undefined;
  const fields = fieldsOf(declaration, scope.api);
  for (const name of [`is ${word}`, word]) {
    // With no "is", an untyped `cart.empty()` may be a command.
    const isFlag = ({ kind }: Type): boolean => kind === "boolean" || (kind === "unknown" && name !== word);
    const field = named(name, fields).find(({ type }) => isFlag(type) || type.kind === "unknown");
    if (field) return { kind: "field", of: subject, name: field.name, type: field.type };
    const callable = methodsFor(subject, name, scope).find((method) => isFlag(method.returns) && takes(0, method));
    if (callable) return { kind: "call", callable, receiver: subject, args: [], type: callable.returns };
  }
  return undefined;
}

function askFunction(subject: Term, word: string, { api }: Scope): Term | undefined {
  const callable = lookUp(`is ${word}`, api.functions).find((candidate) => takes(1, candidate));
  const parameter = callable?.parameters?.[0];
  if (!callable || !parameter || !fits(subject, parameter.type, api)) return undefined;
  return { kind: "call", callable, args: [{ value: subject, parameter }], type: callable.returns };
}

function takes(count: number, { parameters }: Callable): boolean {
  return parameters?.filter(({ optional, rest }) => !optional && !rest).length === count;
}
