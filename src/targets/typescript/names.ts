/** Names that a generated script knows without any source. */

import { readAsset } from "../../support/assets.js";
import { setOf } from "../../support/lists.js";

const KEYWORDS =
  setOf(`arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`);

/** Global classes that a sentence may construct, or name as a type. */
export const CLASSES =
  setOf(`Date Map Set RegExp URL URLSearchParams Uint8Array ArrayBuffer Array Object String Number Boolean Function Error TypeError
  RangeError SyntaxError URIError ReferenceError AggregateError`);

/** By the kinds of `TYPE_NOUNS`: what `instanceOf` is given. */
export const CLASS_OF_NOUN: Readonly<Record<string, string>> = {
  string: "String",
  integer: "integer",
  float: "Number",
  number: "Number",
  boolean: "Boolean",
  bytes: "Uint8Array",
  list: "Array",
  tuple: "Array",
  map: "object",
  set: "Set",
};

export function readChecks(): string {
  return readAsset("targets/typescript/assets/checks.js").replace(/^export /gm, "");
}

/** Keywords, and everything that a generated file itself may define, import or take from the globals. */
export function reservedNames(): Set<string> {
  const helpers = [...readChecks().matchAll(/^(?:async )?function (\w+)/gm)].map(([, name = ""]) => name);
  const used = setOf(
    "inspect describe test before after beforeAll afterAll require createRequire module exports process haikuLog Buffer BigInt JSON Math Symbol",
  );
  return new Set([...KEYWORDS, ...CLASSES, ...helpers, ...used]);
}
