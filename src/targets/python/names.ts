/** Names that generated Python knows without any source. */

import { readAsset } from "../../support/assets.js";
import { setOf } from "../../support/lists.js";

export const KEYWORDS =
  setOf(`False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`);

/** Classes of the standard library that a sentence may construct, and their modules. */
export const CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    decimal: "Decimal",
    fractions: "Fraction",
    pathlib: "Path PurePosixPath",
    uuid: "UUID",
    datetime: "date datetime timedelta timezone",
    collections: "OrderedDict Counter deque",
    "": "bytearray frozenset complex str repr int float bool list tuple dict sorted",
  }).flatMap(([module, names]) => names.split(" ").map((name) => [name, module] as const)),
);

/** Code in backticks may use these as `math.pi`. */
export const MODULES =
  setOf(`asyncio base64 collections datetime decimal fractions functools io itertools json math operator os pathlib pytest
  random re string sys tempfile time uuid`);

export const BUILT_IN_ERROR =
  /^(?:(?:Arithmetic|Assertion|Attribute|Connection|EOF|FileExists|FileNotFound|Import|Index|IsADirectory|Key|Lookup|Memory|ModuleNotFound|Name|NotImplemented|OS|Overflow|Permission|Recursion|Runtime|Syntax|Timeout|Type|Unicode(?:Decode|Encode)?|Value|ZeroDivision)Error|Exception|StopIteration|SystemExit)$/;

/** By the kinds of `TYPE_NOUNS`. */
export const CLASS_OF_NOUN: Readonly<Record<string, string>> = {
  string: "str",
  integer: "int",
  float: "float",
  number: "numbers.Number",
  boolean: "bool",
  bytes: "bytes",
  list: "list",
  map: "dict",
  set: "set",
  tuple: "tuple",
};

export function readChecks(): string {
  return readAsset("targets/python/assets/checks.py");
}

/** Everything that a generated file itself may define, import or take from the built-ins. */
export function ownNames(): Set<string> {
  const helpers = [...readChecks().matchAll(/^(?:def|class|import) (\w+)|^from \S+ import (.*)/gm)].flatMap(
    ([, name, names]) => name ?? names?.split(", ") ?? [],
  );
  const builtIns = setOf(
    "all any bool bytes callable dict float frozenset getattr int isinstance len list map max abs object range repr set str sum tuple type vars",
  );
  return new Set([...helpers, ...builtIns, ...setOf("sys Path partial around_all")]);
}

export function reservedNames(): Set<string> {
  return new Set([...KEYWORDS, ...ownNames(), ...CLASSES.keys(), "l", "O", "I"]);
}
