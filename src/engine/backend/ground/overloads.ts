import type { Argument } from "../../../steps/statement.js";
import type { Passed, Term, TermOf } from "../program.js";
import { orRefusal, Refusal } from "../refusal.js";
import type { Callable, Type, TypeDeclaration } from "../signatures.js";
import { type BindOptions, bindArguments } from "./bind.js";
import { declarationOf, fieldsOf, lineageOf } from "./catalogue.js";
import { fits } from "./fit.js";
import { named } from "./names.js";
import type { Scope } from "./scope.js";

/** The first overload that takes these arguments, preferring one whose types they fit. */
export function callOverloads(
  overloads: readonly Callable[],
  receiver: Term | undefined,
  args: readonly Argument[],
  scope: Scope,
  options?: BindOptions,
): TermOf<"call"> {
  let refusal: Refusal | undefined;
  let loose: TermOf<"call"> | undefined;
  for (const callable of overloads) {
    const passed = orRefusal(() => bindArguments(callable, args, scope, options));
    if (passed instanceof Refusal) {
      refusal ??= passed;
      continue;
    }
    const call = {
      kind: "call" as const,
      callable,
      args: passed,
      type: callable.returns,
      ...(receiver && { receiver }),
    };
    if (allFit(passed, scope)) return call;
    loose ??= call;
  }
  if (loose) return loose;
  throw refusal;
}

export function allFit(passed: readonly Passed[], { api }: Scope): boolean {
  return passed.every(({ value, parameter }) => !parameter || fits(value, parameter.type, api));
}

export function construct(
  declaration: TypeDeclaration,
  args: readonly Argument[],
  scope: Scope,
  options?: BindOptions,
): Term {
  const { api } = scope;
  const type = typeOf(declaration);
  const inherited = lineageOf(declaration, api).map(({ methods }) =>
    methods.filter(({ kind }) => kind === "constructor"),
  );
  const own = (inherited.find((found) => found.length > 0) ?? []).map((found) => ({
    ...found,
    ...placeOf(declaration),
    returns: type,
  }));
  if (own.length > 0) return callOverloads(own, undefined, args, scope, options);
  if (!scope.dialect.typed && declaration.kind !== "shape") {
    return callOverloads([{ ...placeOf(declaration), kind: "constructor", returns: type }], undefined, args, scope);
  }
  const makers = [
    ...declaration.methods.filter(
      ({ kind, name }) => kind === "static" && (name === "new" || (name === "default" && args.length === 0)),
    ),
    ...api.functions.filter(
      ({ name, returns }) =>
        (name === `New${declaration.name}` || name === "New") && declarationOf(returns, api) === declaration,
    ),
  ];
  const fields = fieldsOf(declaration, api);
  try {
    if (makers.length > 0) return callOverloads(makers, undefined, args, scope, options);
  } catch (error) {
    if (!args.every(({ name }) => named(name ?? "", fields).length > 0) || args.length === 0) throw error;
  }
  if (declaration.underlying && args.length === 1 && args[0]) return scope.ground(args[0].value, type);
  const isZero = scope.dialect.typed && args.length === 0 && declaration.methods.length > 0;
  const literal: Callable = {
    ...placeOf(declaration),
    kind: "constructor",
    parameters: isZero ? [] : fields,
    returns: type,
  };
  const passed = bindArguments(literal, args, scope, options);
  return {
    kind: "struct",
    declaration,
    type,
    fields: passed.map(({ parameter, ...given }) => ({ ...given, name: parameter?.name ?? "" })),
  };
}

export function typeOf({ name, module }: TypeDeclaration): Type {
  return { kind: "named", name, module };
}

export const placeOf = ({ name, module, access }: TypeDeclaration) => ({ name, owner: name, module, access });
