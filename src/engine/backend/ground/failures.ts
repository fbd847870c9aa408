/** Works out which error a sentence expects. */

import type { Expression, Failure } from "../../../steps/statement.js";
import { setOf } from "../../../support/lists.js";
import type { Action, Term } from "../program.js";
import { ambiguous, Refusal } from "../refusal.js";
import { type Api, type Constant, type Type, type TypeDeclaration, UNKNOWN } from "../signatures.js";
import { REPORTERS } from "../success.js";
import { declarationOf, enumsWith, fieldsOf, lookUp, shapeOf } from "./catalogue.js";
import { causeOf, fillZeroFields } from "./cause.js";
import { named, toIdentifier, wordsOf } from "./names.js";
import type { Scope } from "./scope.js";

const TEXT: Type = { kind: "string" };
/** Words in the name of a type that reports on a value, and is not the value itself. */
const REPORT_WORDS = setOf(
  "result results report reports valid validated validation validator validity error errors problem problems issue issues",
);

export function withCause(action: Action, original: Expression, scope: Scope): Action {
  if (action.kind !== "expect" || action.outcome.is !== "failing") return action;
  const { declaration, outcome } = action;
  const [written, subject] = fillZeroFields(original, action.subject, scope);
  const isValue = declaration && (!("fields" in declaration) || outcome.type?.includes("."));
  // A message or a field already says which error is meant.
  const cause = outcome.message || outcome.fields ? undefined : causeOf(written, subject, scope, outcome.type, isValue);
  return { ...action, subject, ...(cause && { cause }) };
}

/** Whether its result lists what is wrong, so that "returns no errors" means an empty result. */
export function listsErrors(subject: Term, { api, dialect }: Scope): boolean {
  const shape = shapeOf(subject.type, api);
  if (dialect.typed && (shape.kind !== "list" || subject.type.kind === "result")) return false;
  // A validator may give back what it has checked.
  const declared = shape.kind === "named" ? declarationOf(shape, api) : undefined;
  const isData =
    declared && declared.fields.length > 0 && !wordsOf(declared.name).some((word) => REPORT_WORDS.has(word));
  if (isData) return false;
  const item = "item" in shape ? `${shape.item.kind} ${"name" in shape.item ? shape.item.name : ""}` : "";
  const name = subject.kind === "call" ? subject.callable.name : "name" in subject ? subject.name : "";
  return REPORTERS.test(wordsOf(`${name} ${item}`).join(" "));
}

/** "returns Error::Short(2)" leaves out the `Err` around it. */
export function asError(value: Term, returns: Type, { api }: Scope): Term | undefined {
  const own = errorTypeOf(returns, api);
  const isOwn = (value.kind === "variant" || value.kind === "struct") && value.declaration === own;
  return isOwn && own?.kind === "enum" ? { kind: "wrapped", wrapper: "Err", value, type: returns } : undefined;
}

export function groundFailure(subject: Term, { how, type, message, fields, beside }: Failure, scope: Scope): Action[] {
  const found = type === undefined ? undefined : findErrorType(type, subject.type, scope);
  const outcome: Failure<Term> = { is: "failing", how, ...(type && { type: found?.name ?? type }) };
  if (message)
    outcome.message =
      message.match === "matching" ? message : { match: message.match, value: scope.ground(message.value, TEXT) };
  if (beside && !scope.dialect.errorsBesideValues)
    throw new Refusal("Only Go returns a value together with an error.", 'Write only "returns an error".');
  if (beside) outcome.beside = scope.ground(beside, subject.type);
  if (fields) {
    const known = found && "fields" in found.declaration ? fieldsOf(found.declaration, scope.api) : [];
    outcome.fields = fields.map(({ name, value }) => {
      const field = named(name, known)[0] ?? { name: toIdentifier(name, scope.dialect.casing), type: UNKNOWN };
      return { name: field.name, value: scope.ground(value, field.type) };
    });
  }
  return [{ kind: "expect", subject, outcome, ...(found && { declaration: found.declaration }) }];
}

function findErrorType(
  path: string,
  returns: Type,
  { api }: Scope,
): { name: string; declaration: TypeDeclaration | Constant } | undefined {
  const last = path.replace(/^.*\./, "");
  // The error type in the signature settles which of several is meant.
  const own = errorTypeOf(returns, api);
  if (own?.name === path) return { name: path, declaration: own };
  if (own?.variants?.some(({ name }) => name === path || `${own.name}.${name}` === path))
    return { name: `${own.name}.${last}`, declaration: own };
  const [declaration] = [...lookUp(path, api.types), ...lookUp(path, api.constants)].filter(
    ({ name }) => name === last,
  );
  if (declaration) return { name: declaration.name, declaration };
  const [owner, rival] = enumsWith(path, api);
  if (owner && rival)
    throw ambiguous(last, [`${owner.name}.${last}`, `${rival.name}.${last}`], "Write the one that is meant.");
  return owner && { name: `${owner.name}.${last}`, declaration: owner };
}

function errorTypeOf(returns: Type, api: Api): TypeDeclaration | undefined {
  return returns.kind === "result" && returns.error ? declarationOf(returns.error, api) : undefined;
}
