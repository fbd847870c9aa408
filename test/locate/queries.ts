import type { RoleWord } from "../../src/english/roles.js";
import type { Query, Relation } from "../../src/steps/query.js";

/** A quoted name. */
export function named(text: string, role?: RoleWord, rest: Query = {}): Query {
  return { name: { text, quoted: true }, ...(role && { role }), ...rest };
}

/** An unquoted name. */
export function the(text: string, role?: RoleWord, rest: Query = {}): Query {
  return { name: { text, quoted: false }, ...(role && { role }), ...rest };
}

export function row(text: string): Query {
  return { role: "row", containing: { text, quoted: true } };
}

export function related(query: Query, kind: Relation["kind"], anchor: Query): Query {
  return { ...query, relations: [...(query.relations ?? []), { kind, anchor }] };
}

export function inRow(query: Query, text: string): Query {
  return related(query, "inside", row(text));
}

export function css(value: string): Query {
  return { selector: { kind: "css", value } };
}
