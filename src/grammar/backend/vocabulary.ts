/** The words of backend sentences that mean something by themselves. */

import { CARDINALS } from "../../english/numbers.js";
import type { Expression, Quality } from "../../steps/statement.js";
import { setOf } from "../../support/lists.js";

export const LITERAL_WORDS: ReadonlyMap<string, Expression> = new Map<string, Expression>([
  ["true", { kind: "boolean", value: true }],
  ["false", { kind: "boolean", value: false }],
  ...["none", "nil", "nothing"].map((word): [string, Expression] => [word, { kind: "nothing" }]),
  ["null", { kind: "nothing", null: true }],
  ["undefined", { kind: "nothing", undefined: true }],
  ["nan", { kind: "float", digits: "NaN" }],
  ["infinity", { kind: "float", digits: "Infinity" }],
  ["inf", { kind: "float", digits: "Infinity" }],
  ...CARDINALS.map((word, count): [string, Expression] => [word, { kind: "integer", digits: String(count) }]),
]);

export const QUALITY_WORDS: Readonly<Record<Quality, string>> = {
  empty: "empty",
  blank: "blank|whitespace-only|whitespace only",
  negative: "negative",
  zero: "zero",
  positive: "positive",
  missing: "missing|absent|null|nil|none|undefined",
  unknown: "unknown|nonexistent|non-existent|non-existing|unregistered|unrecognised|unrecognized",
  valid: "valid|non-empty|nonempty",
  invalid: "invalid|malformed",
};

/** Words that end a name of several words, and are never a name alone. */
export const STOP_WORDS =
  setOf(`a an the and or but not no never with without on of to from in into onto for by as at it its that
  which whose when then given using is are was be been being has have having does do should must will shall can
  returns return gives give yields yield produces produce equals equal evaluates resolves raises raise throws throw
  panics panic fails fail rejects succeeds contains contain containing includes include including matches matching
  starts starting begins beginning ends ending called named calling new empty within than`);

/** Nouns that say what kind of value follows or is meant, and the kind of each. */
export const TYPE_NOUNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    string: "string str text word",
    integer: "integer int",
    float: "float",
    number: "number",
    boolean: "boolean bool",
    bytes: "bytes",
    list: "list array slice vec vector",
    map: "map dict dictionary object mapping",
    set: "set",
    tuple: "tuple",
    any: "value input argument",
  }).flatMap(([kind, nouns]) => nouns.split(" ").map((noun) => [noun, kind] as const)),
);
