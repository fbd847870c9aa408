/** What a sentence is grounded in: the sources, and the names that earlier sentences gave. */

import type { Row } from "../../../grammar/backend/read.js";
import type { Expression } from "../../../steps/statement.js";
import { freeName } from "../../../support/free-name.js";
import type { Dialect } from "../adapter.js";
import type { Term } from "../program.js";
import { type Api, definitionsIn, type Type } from "../signatures.js";
import { fold, toIdentifier } from "./names.js";

export type Local = Extract<Term, { kind: "local" }>;

export interface Scope {
  api: Api;
  dialect: Dialect;
  /** By the name as the spec writes it. */
  locals: Map<string, Local>;
  /** Every identifier given out, including those of names that were since bound again. */
  identifiers: Set<string>;
  row?: Row;
  warnings: string[];
  /** `groundTerm`, for the modules that it depends on. */
  ground(expression: Expression, expected?: Type): Term;
}

/** "Cart" is not the local "cart", but "the shopping cart" is `shopping_cart`. */
export function findLocal(name: string, scope: Scope): Local | undefined {
  const exact = scope.locals.get(name);
  if (exact || [...scope.api.types, ...scope.api.constants].some((declared) => declared.name === name)) return exact;
  return [...scope.locals].find(([written]) => fold(written) === fold(name))?.[1];
}

export function bindLocal(name: string, type: Type, scope: Scope): Local {
  const { api, dialect, identifiers } = scope;
  const base = toIdentifier(name, dialect.casing)
    .normalize("NFKC")
    .replace(/[^\p{ID_Continue}]/gu, "_");
  const declared = definitionsIn(api);
  const isTaken = (candidate: string): boolean =>
    candidate === "_" ||
    identifiers.has(candidate) ||
    dialect.reserved.has(candidate) ||
    declared.some((entry) => entry.name === candidate);
  const identifier = freeName(base, isTaken, dialect.casing === "snake" ? "_" : "");
  identifiers.add(identifier);
  const local: Local = { kind: "local", name: identifier, type };
  scope.locals.set(name, local);
  return local;
}
