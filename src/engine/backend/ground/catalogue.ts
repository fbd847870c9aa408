/** Looks names up in what the sources declare. */

import { nearest } from "../../../support/nearest.js";
import type { TermOf } from "../program.js";
import { ambiguous } from "../refusal.js";
import {
  type Api,
  type Callable,
  type Declaration,
  definitionsIn,
  type Field,
  findDeclaration,
  innerType,
  type Type,
  type TypeDeclaration,
} from "../signatures.js";
import { fold, named } from "./names.js";

/**
 * What `path` names among `candidates`: several only if they are overloads. Leading parts of the path must be parts
 * of the module's name.
 */
export function lookUp<T extends Declaration>(path: string, candidates: readonly T[]): T[] {
  const qualifiers = path.split(".");
  const name = qualifiers.pop() ?? "";
  const found = named(
    name,
    qualifiers.length > 0 ? candidates.filter(({ module }) => isIn(module, qualifiers)) : candidates,
  );
  // `a.f` is a's own, though `a.b.f` is in a too.
  const direct = found.filter(({ module }) => fold(partsOf(module).at(-1) ?? "") === fold(qualifiers.at(-1) ?? "."));
  if (direct.length === 1) return direct;
  const distinct = new Set(found.map((entry) => `${partsOf(entry.module).slice(-2).join(".")}.${entry.name}`));
  if (new Set(found.map((entry) => `${entry.module} ${entry.name}`)).size <= 1) return found;
  throw ambiguous(path, distinct, "Put its module before it, or name just one in sources.");
}

export function isModule(path: string, api: Api): boolean {
  return definitionsIn(api).some(({ module }) => isIn(module, path.split(".")));
}

export function declarationOf(type: Type, api: Api): TypeDeclaration | undefined {
  return findDeclaration(innerType(type), api);
}

/** What a value of this type is, through wrappers and aliases. */
export function shapeOf(type: Type, api: Api, depth = 0): Type {
  const underlying = declarationOf(type, api)?.underlying;
  return underlying && depth < 10 ? shapeOf(underlying, api, depth + 1) : innerType(type);
}

/** The type, then its bases, nearest first. */
export function lineageOf(declaration: TypeDeclaration, api: Api): TypeDeclaration[] {
  const lineage = new Set([declaration]);
  for (const current of lineage) {
    for (const base of current.bases ?? []) {
      const found = api.types.find((type) => type.name === base && type !== current);
      if (found) lineage.add(found);
    }
  }
  return [...lineage];
}

export function fieldsOf(declaration: TypeDeclaration, api: Api): Field[] {
  const all = lineageOf(declaration, api).flatMap(({ fields }) => fields);
  return all.filter((field, index) => all.findIndex(({ name }) => name === field.name) === index);
}

/** Without those that are overridden, and without constructors. */
export function methodsOf(declaration: TypeDeclaration, api: Api): Callable[] {
  const methods: Callable[] = [];
  for (const type of lineageOf(declaration, api)) {
    const taken = new Set(methods.map(({ name }) => name));
    methods.push(...type.methods.filter(({ kind, name }) => kind !== "constructor" && !taken.has(name)));
  }
  return methods;
}

export function suggest(name: string, candidates: readonly { name: string }[]): string | undefined {
  const byFolded = new Map(candidates.map((candidate) => [fold(candidate.name), candidate.name]));
  const wanted = fold(name);
  const guess =
    nearest(wanted, byFolded.keys()) ??
    [...byFolded.keys()].find(
      (key) => key.length > 3 && wanted.length > 3 && (key.includes(wanted) || wanted.includes(key)),
    );
  return guess && `Did you mean ${byFolded.get(guess)}?`;
}

function partsOf(module: string): string[] {
  return module
    .replace(/\.[cm]?[jt]sx?$/, "")
    .split(/[./:\\@]+/)
    .filter(Boolean);
}

function isIn(module: string, qualifiers: readonly string[]): boolean {
  const remaining = qualifiers.map(fold);
  for (const part of partsOf(module)) if (fold(part) === remaining[0]) remaining.shift();
  return remaining.length === 0;
}

/** Whether the sources say that this is a field, so that it is no method and no key of a map. */
export function isDeclaredField({ of, name }: TermOf<"field">, api: Api): boolean {
  const declaration = declarationOf(of.type, api);
  return (
    of.kind === "global" ||
    (declaration !== undefined && fieldsOf(declaration, api).some((field) => field.name === name))
  );
}

/** The enums that have the variant at `path`, such as `Empty` or `ParseError.Empty`. */
export function enumsWith(path: string, api: Api): TypeDeclaration[] {
  const dot = path.lastIndexOf(".");
  const candidates = dot < 0 ? api.types : lookUp(path.slice(0, dot), api.types);
  return candidates.filter(({ variants }) => variants?.some(({ name }) => name === path.slice(dot + 1)));
}
