/** Turns a statement into what an emitter writes. */

import { isDeepStrictEqual } from "node:util";
import { ABSENT } from "../../../grammar/backend/checks.js";
import { TYPE_NOUNS } from "../../../grammar/backend/vocabulary.js";
import type { Expression, Outcome, Statement } from "../../../steps/statement.js";
import { nearest } from "../../../support/nearest.js";
import type { Action, Check, Term } from "../program.js";
import { Refusal } from "../refusal.js";
import { innerType, type Type, UNKNOWN } from "../signatures.js";
import { unquote } from "./calls.js";
import { declarationOf, fieldsOf, lookUp, shapeOf } from "./catalogue.js";
import { asError, groundFailure, listsErrors, withCause } from "./failures.js";
import { describeType, fits } from "./fit.js";
import { groundClaim, groundFlag } from "./flags.js";
import { bindLocal, type Scope } from "./scope.js";

const isComputed = (term: Term): boolean => /^(?:call|code|field|index|length)$/.test(term.kind);

export function groundStatement(statement: Statement, scope: Scope): Action[] {
  switch (statement.kind) {
    case "let": {
      let value: Term | undefined;
      try {
        value = scope.ground(statement.value);
        const type = value.type.kind === "result" ? value.type.of : value.type;
        return [{ kind: "let", name: bindLocal(statement.name, type, scope).name, value, used: true }];
      } finally {
        // One error is enough: later sentences may still use the name.
        if (!value) bindLocal(statement.name, UNKNOWN, scope);
      }
    }
    case "set": {
      const target = scope.ground(statement.target);
      if (target.kind !== "field" && target.kind !== "index")
        throw new Refusal("Only a field or an item can be set.", 'Use "Let" to name a value.');
      return [{ kind: "set", target, value: scope.ground(statement.value, target.type) }];
    }
    case "call": {
      const call = groundSubject(statement.call, scope);
      return [(statement.bare && groundClaim(call)) || { kind: "call", call }];
    }
    case "expect":
      return groundCheck(groundSubject(statement.subject, scope), statement.outcome, scope).map((action) =>
        withCause(action, statement.subject, scope),
      );
  }
}

/** A function that is only named is called: "get_version returns 3". */
function groundSubject(subject: Expression, scope: Scope): Term {
  const name = unquote(subject);
  const isFunction =
    name.kind === "name" && subject.kind === "code" && scope.api.functions.some((known) => known.name === name.name);
  const term = scope.ground(isFunction ? name : subject);
  return term.kind === "global" && "returns" in term.declaration
    ? scope.ground({ kind: "call", callee: name, args: [] })
    : term;
}

function groundCheck(subject: Term, outcome: Outcome, scope: Scope): Action[] {
  const check = (grounded: Outcome<Term>, declaration?: Check["declaration"]): Action[] => [
    { kind: "expect", subject, outcome: grounded, ...(declaration && { declaration }) },
  ];
  const shape = shapeOf(subject.type, scope.api);
  const flag = groundFlag(subject, outcome, scope);
  if (flag) return [flag];
  refuseMisspeltField(subject, outcome, scope);
  switch (outcome.is) {
    case "failing":
      if (!isComputed(subject)) throw new Refusal("Only a call can fail.", "Put the call itself in this sentence.");
      return groundFailure(subject, outcome, scope);
    case "succeeding":
      if (!outcome.orFalse && shape.kind === "boolean" && subject.type.kind !== "optional")
        return check({ is: "equal", value: { kind: "boolean", value: true, type: shape } });
      if (outcome.returned === "errors" && listsErrors(subject, scope))
        return check(shape.kind === "list" && subject.type.kind !== "optional" ? { is: "empty" } : outcome);
      if (outcome.returned === "errors") return groundCheck(subject, { ...outcome, returned: "error" }, scope);
      // Its call has been made, and in Go and Rust any error has failed that sentence.
      if (subject.kind === "local")
        return scope.dialect.typed && (outcome.orFalse || subject.type.kind !== "optional") ? [] : check(outcome);
      if (!isComputed(subject) && subject.kind !== "struct")
        throw new Refusal("Only a call can succeed.", "Put the call itself in this sentence.");
      return check(outcome);
    case "equal":
      return groundEqual(subject, outcome, scope);
    case "close": {
      const { tolerance, ...rest } = outcome;
      return check({
        ...rest,
        value: scope.ground(outcome.value, subject.type),
        ...(tolerance && { tolerance: scope.ground(tolerance, { kind: "float" }) }),
      });
    }

    case "ordered":
      return check({ ...outcome, value: scope.ground(outcome.value, subject.type) });
    case "containing":
    case "starting":
    case "ending": {
      return check({ ...outcome, value: scope.ground(outcome.value, partTypeOf(shape)) });
    }
    case "instance": {
      const [declaration] = TYPE_NOUNS.has(outcome.type) ? [] : lookUp(outcome.type, scope.api.types);
      if (subject.type.kind === "result" && /Err(?:or)?$/.test(outcome.type) && !outcome.negated) {
        return groundFailure(subject, { is: "failing", how: "error", type: outcome.type }, scope);
      }
      const isKnown = declaration || TYPE_NOUNS.has(outcome.type) || scope.dialect.builtIns?.has(outcome.type);
      if (!isKnown && !scope.dialect.typed && !/[\p{Lu}.]/u.test(outcome.type)) {
        throw new Refusal(
          `"${outcome.type}" is not a type in the sources.`,
          "Name a class, or write the value itself.",
        );
      }
      return check({ ...outcome, type: declaration?.name ?? outcome.type }, declaration);
    }
    default:
      return check(outcome);
  }
}

/** The type of what a value can contain, start with or end with. */
function partTypeOf(shape: Type): Type {
  if ("item" in shape) return shape.item;
  if (shape.kind === "map") return shape.key;
  return /^(?:string|bytes)$/.test(shape.kind) ? shape : UNKNOWN;
}

/** In JavaScript a misspelt property is undefined, so a check that it is absent or falsy would always hold. */
function refuseMisspeltField(subject: Term, outcome: Outcome, { api, dialect }: Scope): void {
  if (!dialect.optionsObject || subject.kind !== "field") return;
  const isOfAbsence =
    outcome.is === "nothing" || (outcome.is === "equal" && (outcome.truthy || outcome.value.kind === "nothing"));
  const owner = declarationOf(subject.of.type, api);
  const names = owner && isOfAbsence ? fieldsOf(owner, api).map(({ name }) => name) : [];
  const guess = names.includes(subject.name) ? undefined : nearest(subject.name, names);
  if (guess) {
    throw new Refusal(
      `${owner?.name} declares no ${subject.name}, so this would check nothing.`,
      `Did you mean ${guess}? If not, write: does not contain "${subject.name}".`,
    );
  }
}

function groundEqual(subject: Term, outcome: Extract<Outcome, { is: "equal" }>, scope: Scope): Action[] {
  const { value: written, is: _is, yielded, identical, ...sense } = outcome;
  const shape = shapeOf(subject.type, scope.api);
  if (identical && !/^(?:string|char|integer|float|boolean)$/.test(shape.kind)) {
    if (scope.dialect.typed)
      throw new Refusal("Go and Rust values are compared by content.", 'Write "is", or compare them in backticks.');
    return [{ kind: "expect", subject, outcome: { ...outcome, value: scope.ground(written, subject.type) } }];
  }
  if (isDeepStrictEqual(written, ABSENT))
    return groundCheck(subject, { is: absenceOf(subject, shape), ...sense }, scope);
  if (written.kind === "described") {
    if (written.quality !== "empty")
      throw new Refusal(`Many values are "${written.quality}", so this cannot be checked.`, "Write the value itself.");
    if (scope.dialect.typed || !TYPE_NOUNS.has(written.noun) || sense.negated)
      return groundCheck(subject, { is: "empty", ...sense }, scope);
  }
  // "returns 1, 2 and 3" is a list where the function gives one, and so is "yields 1".
  const inWords = written.kind === "tuple" && written.inWords ? written.items : undefined;
  const items = inWords ?? (yielded && !("items" in written) ? [written] : undefined);
  const isList = shape.kind === "list" || shape.text?.startsWith("iter.Seq[");
  const value = scope.ground(items && isList ? { kind: "list", items } : written, subject.type);
  const error = asError(value, subject.type, scope);
  if (error && !sense.negated && value.kind === "variant" && value.args.length === 0)
    return groundFailure(
      subject,
      { is: "failing", how: "error", type: `${value.declaration.name}.${value.name}` },
      scope,
    );
  if (error) return [{ kind: "expect", subject, outcome: { is: "equal", value: error, ...sense } }];
  const isExact =
    value.kind === "nothing" && scope.dialect.optionsObject && (value.undefined || (value.null && !sense.negated));
  if (value.kind === "nothing" && !isExact) return groundCheck(subject, { is: "nothing", ...sense }, scope);
  if (value.kind === "global") {
    const { declaration } = value;
    if ("fields" in declaration)
      return groundCheck(subject, { is: "instance", type: declaration.name, ...sense }, scope);
    if (value.type.kind === "error" && subject.type.kind === "result" && !sense.negated) {
      return groundFailure(subject, { is: "failing", how: "error", type: declaration.name }, scope);
    }
  }
  // Go's `(v, ok)` and `(v, err)` may be compared whole, or by their last part.
  const isPair = "of" in subject.type && /^(?:tuple|boolean)$/.test(value.kind);
  if (scope.dialect.typed && !isPair && !fits(value, subject.type, scope.api)) {
    throw new Refusal(
      `The result is ${describeType(innerType(subject.type))}, which this value is not.`,
      "Give a value of that type.",
    );
  }
  const byItems = !scope.dialect.typed && "items" in value && inWords && shape.kind === "unknown";
  return [{ kind: "expect", subject, outcome: { is: "equal", value, ...sense, ...(byItems && { byItems }) } }];
}

function absenceOf({ type }: Term, shape: Type): "nothing" | "empty" {
  if (type.kind === "optional" || type.kind === "reference") return "nothing";
  if (/^(?:list|set|map|string|bytes|tuple)$/.test(shape.kind)) return "empty";
  throw new Refusal("The sources do not say whether this can be empty or nothing.", 'Write "is empty" or "is None".');
}
