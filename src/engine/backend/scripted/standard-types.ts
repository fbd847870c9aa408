/** Types of Python's and JavaScript's own libraries that a sentence writes as text. */
import type { Outcome } from "../../../steps/statement.js";
import type { Term } from "../program.js";
import { type Api, findDeclaration, innerType, type Type } from "../signatures.js";

interface StandardType {
  /** Other text stays text, since a spec may pass the wrong type on purpose. */
  spelling: RegExp;
  valid: string;
  unknown?: string;
}

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;

export const STANDARD_TYPES: ReadonlyMap<string, StandardType> = new Map(
  Object.entries({
    Decimal: { spelling: /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i, valid: "1" },
    date: { spelling: DAY, valid: "2024-01-15" },
    datetime: { spelling: MOMENT, valid: "2024-01-15T12:00:00" },
    Date: { spelling: MOMENT, valid: "2024-01-15" },
    Path: { spelling: /./, valid: "example.txt", unknown: "no-such-file.txt" },
    URL: { spelling: /^[a-z]+:\/\/\S+$/, valid: "https://example.com/", unknown: "https://example.invalid/" },
    UUID: {
      spelling: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
      valid: "123e4567-e89b-42d3-a456-426614174000",
      unknown: "00000000-0000-4000-8000-000000000000",
    },
  }),
);

/** Its name, if it is one of them and not the project's namesake. With `text`, only if that spells one. */
export function standardTypeOf(type: Type, api: Api, text?: string): string | undefined {
  const inner = innerType(type);
  if (inner.kind !== "named" || findDeclaration(inner, api)) return undefined;
  const known = STANDARD_TYPES.get(inner.name);
  return known && (text === undefined || known.spelling.test(text)) ? inner.name : undefined;
}

/** The name, in words, of the Python or JavaScript helper that compares a subject with one value. */
export function matcherFor(
  { type }: Term,
  outcome: Outcome<Term> & { is: "equal" | "containing" | "starting" | "ending" },
  api: Api,
): string {
  if (outcome.is === "containing") return outcome.negated && !outcome.asKey ? "seems to contain" : "contains";
  if (outcome.is !== "equal") return outcome.is === "starting" ? "starts with" : "ends with";
  // `version is not "1.0"` compares the printed form: an object never equals a text, so it would always pass.
  if (outcome.negated && outcome.value.kind === "string" && mayBeObject(type, api)) return "reads as";
  // "is not [1, 2]" compares loosely: a strict comparison with a set, or with a list of dates, would always pass.
  if (outcome.negated && /^(?:list|tuple|set|map)$/.test(outcome.value.kind)) return "looks like";
  return outcome.identical ? "is identical to" : "equals";
}

function mayBeObject(type: Type, api: Api): boolean {
  const inner = innerType(type);
  if (inner.kind === "unknown" || inner.kind === "bytes") return true;
  return inner.kind === "named" && !standardTypeOf(type, api) && findDeclaration(inner, api)?.kind !== "enum";
}
