/** Works out which function, method or constructor a call means. */
import { fromPath, pathOf } from "../../../grammar/backend/code-style.js";
import type { Argument, Expression } from "../../../steps/statement.js";
import type { Term } from "../program.js";
import { ambiguous, Refusal } from "../refusal.js";
import { type Callable, type Type, type TypeDeclaration, UNKNOWN } from "../signatures.js";
import { bindArguments } from "./bind.js";
import { declarationOf, fieldsOf, lookUp, methodsOf, suggest } from "./catalogue.js";
import { fits } from "./fit.js";
import { named, toIdentifier } from "./names.js";
import { callOverloads, construct, placeOf, typeOf } from "./overloads.js";
import { findLocal, type Scope } from "./scope.js";

type CallExpression = Extract<Expression, { kind: "call" }>;

export function groundCall({ callee: written, args, on }: CallExpression, expected: Type, scope: Scope): Term {
  const [, generic, types] = (written.kind === "code" && /^([\w.]+)(\[.+\])$/.exec(written.code)) || [];
  if (generic && scope.dialect.typed) {
    // Go's `New[int]`: a function, with type arguments that its call could not tell.
    const term = groundCall({ kind: "call", callee: { kind: "code", code: generic }, args }, expected, scope);
    return term.kind === "call"
      ? { ...term, callable: { ...term.callable, access: term.callable.name + types } }
      : term;
  }
  const callee = unquote(written);
  const path = pathOf(callee);
  const root = path?.split(".")[0] ?? "";
  // A local that has a function's name is not what a call of that name means.
  const isLocal = findLocal(root, scope) && (callee.kind === "member" || named(root, scope.api.functions).length === 0);
  const declared = path !== undefined && !isLocal ? callDeclared(path, args, expected, scope) : undefined;
  if (declared) return declared;
  if (callee.kind === "member") {
    const receiver = scope.ground(callee.of);
    const methods = methodsFor(receiver, callee.name, scope);
    const mayHaveIt =
      receiver.type.kind === "unknown" && scope.api.types.some((type) => named(callee.name, type.methods).length > 0);
    const functions = on && methods.length === 0 && !mayHaveIt ? lookUp(callee.name, scope.api.functions) : [];
    if (functions.length > 0) return callOverloads(functions, undefined, [{ value: callee.of }, ...args], scope);
    const overloads = methods.length > 0 ? methods : [unlistedMethod(receiver, callee.name, scope)];
    return callOverloads(overloads, receiver, args, scope);
  }
  if (callee.kind === "name" && !isLocal) return callByBareName(callee.name, args, scope);
  if (scope.dialect.typed)
    throw new Refusal("Only a function or a method can be called.", "Put the whole call in backticks.");
  const name = scope.dialect.optionsObject ? "call" : "__call__";
  const leading: Argument[] = name === "call" ? [{ value: { kind: "nothing", undefined: true } }] : [];
  const method: Callable = { kind: "method", name, module: "", returns: UNKNOWN };
  return callOverloads([method], scope.ground(callee), [...leading, ...args], scope);
}

export function groundNew(type: string, args: readonly Argument[], scope: Scope): Term {
  const [declaration] = lookUp(type, scope.api.types);
  if (declaration) return construct(declaration, args, scope, { fill: args.length === 0 });
  const builtIn = scope.dialect.builtIns?.has(type);
  if (builtIn)
    return callOverloads([{ kind: "constructor", name: type, module: "", returns: UNKNOWN }], undefined, args, scope);
  return callMissing({ kind: "constructor", name: type, owner: type }, args, scope);
}

export function methodsFor(receiver: Term, name: string, scope: Scope): Callable[] {
  const declaration = declarationOf(receiver.type, scope.api);
  const own = declaration ? named(name, methodsOf(declaration, scope.api)) : [];
  return own.length > 0 ? own : extensionsFor(receiver, name, scope);
}

/** Two traits may give one name to methods of different types. */
function extensionsFor(receiver: Term, name: string, { api }: Scope): Callable[] {
  const all = named(name, api.extensions ?? []);
  const fitting = all.filter(({ selfType }) => fits(receiver, selfType ?? UNKNOWN, api));
  return fitting.length > 0 ? fitting : all;
}

/** A static function belongs to the class that it was asked of, which may have inherited it. */
export function staticsOf(declaration: TypeDeclaration, scope: Scope): Callable[] {
  return methodsOf(declaration, scope.api)
    .filter(({ kind }) => kind === "static")
    .map((callable) =>
      callable.owner === declaration.name ? callable : { ...callable, ...placeOf(declaration), name: callable.name },
    );
}

/** Markdown puts names in backticks. */
export function unquote(expression: Expression): Expression {
  const path = /^[\p{L}_][\p{L}\p{N}_]*(?:(?:\.|::)[\p{L}_][\p{L}\p{N}_]*)*$/u;
  const isPath = expression.kind === "code" && path.test(expression.code);
  return isPath ? fromPath(expression.code.replaceAll("::", ".")) : expression;
}

function callDeclared(path: string, args: Argument[], expected: Type, scope: Scope): Term | undefined {
  const { api } = scope;
  const name = path.replace(/^.*\./, "");
  const prefix = path.slice(0, -name.length - 1);
  // `uuid.Parse` is the package's function, though the package has a type `UUID`.
  const isInModule =
    !api.types.some((type) => `.${prefix}`.endsWith(`.${type.name}`)) && lookUp(path, api.functions).length > 0;
  const [owner] = name === path || isInModule ? [] : lookUp(prefix, api.types);
  if (owner) return callOnType(owner, name, args, scope);
  const [type] = lookUp(path, api.types);
  const functions = lookUp(path, api.functions);
  if (type && (functions.length === 0 || (type.name === name && functions[0]?.name !== name)))
    return construct(type, args, scope);
  if (functions.length > 0) return callOverloads(functions, undefined, args, scope);
  const [first, second] = args;
  if (first && !second && !first.name) {
    if (path === "len") return { kind: "length", of: scope.ground(first.value), type: { kind: "integer" } };
    if ((path === "Some" || path === "Ok" || path === "Err") && scope.dialect.typed) {
      const held = "of" in expected ? expected.of : UNKNOWN;
      const inside = path === "Err" ? (expected.kind === "result" && expected.error) || UNKNOWN : held;
      return { kind: "wrapped", wrapper: path, value: scope.ground(first.value, inside), type: expected };
    }
  }
  const enums = api.types.filter(({ variants }) => variants?.some((variant) => variant.name === path));
  const home = enums.length === 1 ? enums[0] : enums.find((candidate) => candidate === declarationOf(expected, api));
  return home && callOnType(home, path, args, scope);
}

function callOnType(owner: TypeDeclaration, name: string, args: Argument[], scope: Scope): Term {
  const statics = named(name, staticsOf(owner, scope));
  const [variant] = named(name, owner.variants ?? []);
  if (variant && statics[0]?.name !== name) {
    const maker: Callable = {
      ...placeOf(owner),
      kind: "static",
      name: variant.name,
      parameters: variant.fields,
      returns: typeOf(owner),
    };
    const values = bindArguments(maker, args, scope).map(({ value }) => value);
    return { kind: "variant", declaration: owner, name: variant.name, args: values, type: typeOf(owner) };
  }
  if (statics.length > 0) return callOverloads(statics, undefined, args, scope);
  const methods = named(name, methodsOf(owner, scope.api));
  if (methods.length > 0) return callWithoutReceiver(owner, methods, args, scope);
  if (name === "new") return construct(owner, args, scope);
  warnOfUnlisted(owner, name, scope);
  const returns = /^(?:default|from\w*)$/.test(name) ? typeOf(owner) : UNKNOWN;
  return callOverloads([{ ...placeOf(owner), kind: "static", name, returns }], undefined, args, scope);
}

/** The first argument is the receiver if it can be. Otherwise a new object is, if one needs no arguments. */
function callWithoutReceiver(owner: TypeDeclaration, methods: Callable[], args: Argument[], scope: Scope): Term {
  const [first, ...rest] = args;
  const candidate = first && !first.name && first.value.kind !== "described" ? scope.ground(first.value) : undefined;
  const takesFewer = methods.every(({ parameters }) => (parameters?.length ?? 0) < args.length);
  if (candidate && takesFewer && declarationOf(candidate.type, scope.api) === owner)
    return callOverloads(methods, candidate, rest, scope);
  let made: Term;
  try {
    made = construct(owner, [], scope);
  } catch {
    const name = methods[0]?.name;
    throw new Refusal(
      `${name} is a method of ${owner.name}, and needs an object.`,
      `Write "Let x be a new ${owner.name} with …", then call x.${name}.`,
    );
  }
  return callOverloads(methods, made, args, scope);
}

function callByBareName(name: string, args: Argument[], scope: Scope): Term {
  const { api } = scope;
  const [first, ...rest] = args;
  const extensions = named(name, api.extensions ?? []);
  if (first && extensions.length > 0) {
    const subject = scope.ground(first.value);
    return callOverloads(extensionsFor(subject, name, scope), subject, rest, scope);
  }
  const holders = [...scope.locals].filter(([, local]) => methodsFor(local, name, scope).length > 0);
  const owners = api.types.filter(({ methods }) => named(name, methods).length > 0);
  const choices = holders.length > 0 ? holders.map(([written]) => written) : owners.map((owner) => owner.name);
  const meanings = choices.map((choice) => `${choice}.${name}`);
  if (meanings.length > 1) throw ambiguous(name, meanings, "Write the one that is meant.");
  const receiver = holders[0]?.[1];
  if (receiver) return callOverloads(methodsFor(receiver, name, scope), receiver, args, scope);
  if (owners[0]) return callOnType(owners[0], name, args, scope);
  const [constant] = lookUp(name, api.constants);
  if (constant) return callOverloads([{ ...constant, kind: "function", returns: UNKNOWN }], undefined, args, scope);
  if (scope.dialect.builtIns?.has(name)) return groundNew(name, args, scope);
  return callMissing({ kind: "function", name }, args, scope);
}

/** A spec may call a function that is not written yet, if it gives the exact name and every argument. */
function callMissing(wanted: Pick<Callable, "kind" | "name" | "owner">, args: readonly Argument[], scope: Scope): Term {
  const { api } = scope;
  const message = `${wanted.name} is not in the sources.`;
  const hint = suggest(wanted.name, [
    ...api.functions,
    ...api.types,
    ...(api.extensions ?? []),
    ...api.types.flatMap(({ methods }) => methods),
  ]);
  if (
    /[\s.-]/.test(wanted.name) ||
    scope.dialect.reserved.has(wanted.name) ||
    args.some(({ value }) => value.kind === "described")
  ) {
    throw new Refusal(
      message,
      hint ?? "Name its file in sources. If it is yet to be written, spell out its name and every argument.",
    );
  }
  scope.warnings.push(`${message} This sentence fails until it is.${hint ? ` ${hint}` : ""}`);
  const callable: Callable = { ...wanted, module: api.home ?? "", missing: true, summary: hint, returns: UNKNOWN };
  return callOverloads([callable], undefined, args, scope);
}

function unlistedMethod(receiver: Term, name: string, scope: Scope): Callable {
  const declaration = declarationOf(receiver.type, scope.api);
  if (declaration) warnOfUnlisted(declaration, name, scope);
  const isText = /^(?:to_?string|String)$/i.test(name);
  return {
    kind: "method",
    name: toIdentifier(name, scope.dialect.casing),
    module: "",
    returns: isText ? { kind: "string" } : UNKNOWN,
  };
}

/** It may be inherited from outside the sources, or made at run time, so this only warns. */
export function warnOfUnlisted(declaration: TypeDeclaration, name: string, scope: Scope): void {
  const hint = suggest(name, [
    ...methodsOf(declaration, scope.api),
    ...fieldsOf(declaration, scope.api),
    ...(declaration.variants ?? []),
  ]);
  const message = `${declaration.name} declares no ${name}.`;
  if (name.includes(" ")) throw new Refusal(message, hint);
  if (hint) scope.warnings.push(`${message} ${hint}`);
}
