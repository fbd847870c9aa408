/** A grounded action as a statement again, so that `haiku check` can show how a sentence was understood. */
import { callOf, nameOf } from "../../grammar/backend/nouns.js";
import type { Expression, Outcome, Statement } from "../../steps/statement.js";
import { escapeTemplate } from "../../support/template.js";
import type { Action, Term } from "./program.js";

export function restate(action: Action): Statement {
  switch (action.kind) {
    case "let":
      return { kind: "let", name: action.name, value: expressionOf(action.value) };
    case "set":
      return { kind: "set", target: expressionOf(action.target), value: expressionOf(action.value) };
    case "call":
      return { kind: "call", call: expressionOf(action.call) };
    case "expect":
      return { kind: "expect", subject: expressionOf(action.subject), outcome: outcomeOf(action.outcome) };
  }
}

function outcomeOf(outcome: Outcome<Term>): Outcome {
  if (outcome.is === "failing") {
    const { message, fields, beside, ...plain } = outcome;
    const rest = {
      ...plain,
      ...(fields && { fields: fields.map(({ name, value }) => ({ name, value: expressionOf(value) })) }),
      ...(beside && { beside: expressionOf(beside) }),
    };
    if (!message) return rest;
    return { ...rest, message: "value" in message ? { ...message, value: expressionOf(message.value) } : message };
  }
  if (outcome.is === "close") {
    const { tolerance, ...rest } = outcome;
    return { ...rest, value: expressionOf(outcome.value), ...(tolerance && { tolerance: expressionOf(tolerance) }) };
  }
  return "value" in outcome ? { ...outcome, value: expressionOf(outcome.value) } : outcome;
}

function expressionOf(term: Term): Expression {
  const call = (callee: Expression, values: Term[]): Expression =>
    callOf(
      callee,
      values.map((value) => ({ value: expressionOf(value) })),
    );
  switch (term.kind) {
    case "string":
      return { kind: "string", value: escapeTemplate(term.value) };
    case "template": {
      const [first] = term.parts;
      if (term.bare && typeof first === "object") return { kind: "variable", name: first.variable };
      return {
        kind: "string",
        value: term.parts
          .map((part) => (typeof part === "string" ? escapeTemplate(part) : `\${${part.variable}}`))
          .join(""),
      };
    }
    case "list":
    case "tuple":
    case "set":
      return { kind: term.kind, items: term.items.map(expressionOf) };
    case "map":
      return {
        kind: "map",
        entries: term.entries.map(({ key, value }) => ({ key: expressionOf(key), value: expressionOf(value) })),
      };
    case "struct": {
      const fields = term.fields.map((field) => ({ name: field.name, value: expressionOf(field.value) }));
      return { kind: "struct", type: [term.declaration.name, term.variant].filter(Boolean).join("."), fields };
    }
    case "variant": {
      const variant: Expression = { kind: "member", of: nameOf(term.declaration.name), name: term.name };
      return term.args.length > 0 ? call(variant, term.args) : variant;
    }
    case "wrapped":
      return call(nameOf(term.wrapper), [term.value]);
    case "local":
      return nameOf(term.name);
    case "global":
      return nameOf(term.declaration.name);
    case "field":
      return { kind: "member", of: expressionOf(term.of), name: term.name };
    case "index":
      return { kind: "index", of: expressionOf(term.of), key: expressionOf(term.key) };
    case "length":
      return { kind: "length", of: expressionOf(term.of) };
    case "call": {
      const { callable, receiver } = term;
      const args = term.args.map((arg) => ({ value: expressionOf(arg.value), ...(arg.name && { name: arg.name }) }));
      if (callable.kind === "constructor") return { kind: "new", type: callable.name, args };
      const owner = callable.kind === "static" && callable.owner ? nameOf(callable.owner) : undefined;
      const of = receiver ? expressionOf(receiver) : owner;
      return callOf(of ? { kind: "member", of, name: callable.name } : nameOf(callable.name), args);
    }
    default: {
      const { type: _type, ...literal } = term;
      return literal;
    }
  }
}
