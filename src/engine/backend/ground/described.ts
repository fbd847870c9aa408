/** Values for "an empty email" and the like, and plain valid ones, from a parameter's name and type. */

import { TYPE_NOUNS } from "../../../grammar/backend/vocabulary.js";
import type { Expression, Quality } from "../../../steps/statement.js";
import { setOf } from "../../../support/lists.js";
import { Refusal } from "../refusal.js";
import { STANDARD_TYPES, standardTypeOf } from "../scripted/standard-types.js";
import { type Field, type Type, UNKNOWN } from "../signatures.js";
import { declarationOf, fieldsOf, shapeOf } from "./catalogue.js";
import { describeType } from "./fit.js";
import { wordsOf } from "./names.js";
import type { Scope } from "./scope.js";

const text = (value: string): Expression => ({ kind: "string", value });
const whole = (digits: string): Expression => ({ kind: "integer", digits });

/** By a word of the parameter's name: a valid value, and one that is well formed but belongs to nothing. */
const TEXTS: readonly [words: string, valid: string, unknown?: string][] = [
  ["email mail", "ada@example.com", "nobody@example.invalid"],
  ["url uri link href endpoint", "https://example.com/", "https://example.invalid/"],
  ["password passphrase pwd", "Correct-horse-42"],
  ["uuid guid", "123e4567-e89b-42d3-a456-426614174000", "00000000-0000-4000-8000-000000000000"],
  ["phone mobile", "+15555550100", "+15555550199"],
  ["date day birthday", "2024-01-15"],
  ["currency", "USD", "ZZZ"],
  ["country", "US", "ZZ"],
  ["locale lang language", "en", "zz"],
  ["version", "1.0.0", "987.654.321"],
  ["host hostname domain", "example.com", "example.invalid"],
  ["path file filename", "example.txt", "no-such-file.txt"],
  ["username login", "ada"],
  ["name", "Ada"],
];
const FORMATS = setOf("email url uri uuid phone date version json");
const NUMBERS: Record<string, string> = { age: "30", year: "2024", port: "8080" };
const NUMERIC =
  setOf(`id n x y a b i k num number count amount quantity qty age price cost total size length width height index limit offset
  rate percent year month port value balance score weight radius seconds minutes hours days divisor denominator`);

const EMPTIES: Record<string, Expression> = {
  string: text(""),
  choice: text(""),
  bytes: { kind: "bytes", hex: "" },
  list: { kind: "list", items: [] },
  set: { kind: "set", items: [] },
  tuple: { kind: "tuple", items: [] },
  map: { kind: "map", entries: [] },
};

/** `noun` is what the sentence called it, which may say more of its type than the source does. */
export function describedValue(quality: Quality, noun: string, place: Field, scope: Scope): Expression {
  if (quality === "valid") return validValue(place, scope);
  const shape = shapeOf(place.type, scope.api);
  const standard = scope.dialect.typed ? undefined : standardTypeOf(place.type, scope.api);
  const { unknown: nobody } = (standard && STANDARD_TYPES.get(standard)) || {};
  if (nobody && (quality === "unknown" || (quality === "missing" && standard === "Path"))) return text(nobody);
  const said = wordsOf(noun)
    .map((word) => TYPE_NOUNS.get(word))
    .find((kind) => kind && kind !== "any");
  const kinds = shape.kind === "union" ? shape.options.map((option) => shapeOf(option, scope.api).kind) : [shape.kind];
  const isOpen = shape.kind === "unknown" || (shape.kind === "named" && !declarationOf(shape, scope.api));
  const isNumeric = isOpen || kinds.some((kind) => kind === "integer" || kind === "float");
  const guess = isOpen ? guessKind(place.name) : (kinds.find((kind) => kind in EMPTIES) ?? shape.kind);
  const value = ((): Expression | undefined => {
    switch (quality) {
      case "empty":
        if (said && said in EMPTIES && (isOpen || !scope.dialect.typed)) return EMPTIES[said];
        if (shape.kind === "named" && !isOpen) return emptyObject(shape.name, scope);
        return EMPTIES[guess] ?? (shape.kind === "unknown" ? text("") : undefined);
      case "invalid": {
        // Only text of a known format has a value that is surely invalid.
        const format = wordsOf(`${place.name} ${noun}`).find((word) => FORMATS.has(word));
        return format && (isOpen || guess === "string") ? text(`not a valid ${format}`) : undefined;
      }
      case "blank":
        return isOpen || guess === "string" ? text("   ") : undefined;
      case "negative":
        return isNumeric ? whole("-1") : undefined;
      case "zero":
        return isNumeric ? whole("0") : undefined;
      case "positive":
        return isNumeric ? whole("1") : undefined;
      case "missing":
        if (guess === "string" && /\b(?:file|path|folder|directory|key)$/.test(wordsOf(noun).join(" ")))
          return unknownText(place.name);
        if (!scope.dialect.typed) return { kind: "nothing", ...(scope.dialect.optionsObject && { undefined: true }) };
        if (place.type.kind === "optional" || (place.type.kind === "reference" && shape.kind === "named"))
          return { kind: "nothing" };
        return EMPTIES[shape.kind] ?? (isNumeric ? whole("0") : { kind: "nothing" });
      case "unknown":
        if (guess === "string" || guess === "choice") return unknownText(place.name);
        return isNumeric
          ? whole(/\b[iu](?:nt|int)?(?:8|16)\b/.test(shape.text ?? "") ? "127" : "987654321")
          : undefined;
    }
  })();
  if (value) return value;
  const typed = place.type.kind === "unknown" ? "" : `, which is ${describeType(place.type)},`;
  throw new Refusal(`${place.name}${typed} has no ${quality} value.`, "Write the value itself.");
}

/** Gives valid values that differ, so that a transfer is not from an account to itself. */
export function createFiller(scope: Scope): (place: Field) => Expression {
  let [texts, numbers] = [0, 0];
  return (place) => {
    const value = validValue(place, scope);
    if (value.kind === "integer" && value.digits === "1") return whole(String(++numbers));
    const isPlain = value.kind === "string" && value.value === "example";
    return isPlain && ++texts > 1 ? text(`example${texts}`) : value;
  };
}

function validValue({ name, type }: Field, scope: Scope, depth = 0): Expression {
  const shape = shapeOf(type, scope.api);
  const words = wordsOf(name).reverse();
  const inner = (of: Type): Expression => validValue({ name: name.replace(/s$/, ""), type: of }, scope, depth + 1);
  const standard = scope.dialect.typed ? undefined : STANDARD_TYPES.get(standardTypeOf(type, scope.api) ?? "");
  if (standard) return text(standard.valid);
  if (type.kind === "optional" && (depth > 0 || shape.kind === "named")) return { kind: "nothing" };
  switch (shape.kind === "unknown" ? guessKind(name) : shape.kind) {
    case "string":
      return text(textsFor(name)?.[1] ?? "example");
    case "char":
      return text("a");
    case "integer":
    case "float":
      return whole(
        words.map((word) => (Object.hasOwn(NUMBERS, word) ? NUMBERS[word] : undefined)).find(Boolean) ?? "1",
      );
    case "boolean":
      return { kind: "boolean", value: false };
    case "bytes":
      return { kind: "bytes", hex: Buffer.from("example").toString("hex") };
    case "list":
      return { kind: "list", items: depth > 2 ? [] : [inner("item" in shape ? shape.item : UNKNOWN)] };
    case "map":
      return { kind: "map", entries: [] };
  }
  if (shape.kind === "set") return { kind: "set", items: [inner(shape.item)] };
  if (shape.kind === "tuple") return { kind: "tuple", items: shape.items.map(inner) };
  if (shape.kind === "choice") return text((shape.values[0] ?? "").replaceAll("$", "$$$$"));
  if (shape.kind === "union" && shape.options[0]) return inner(shape.options[0]);
  const declaration = declarationOf(shape, scope.api);
  const variant = declaration?.variants?.find(({ fields }) => !fields?.length);
  if (declaration && variant)
    return { kind: "member", of: { kind: "name", name: declaration.name }, name: variant.name };
  if (declaration && depth < 4 && declaration.kind !== "enum") return { kind: "new", type: declaration.name, args: [] };
  throw new Refusal(
    `There is no plain value for ${name}, which is ${describeType(type)}.`,
    `Give ${name} a value in the sentence.`,
  );
}

function emptyObject(name: string, scope: Scope): Expression | undefined {
  const declaration = declarationOf({ kind: "named", name }, scope.api);
  if (declaration?.kind === "shape") return EMPTIES.map;
  const needsArguments = declaration?.methods.some(
    ({ kind, parameters }) => kind === "constructor" && parameters?.some((p) => !p.optional && !p.rest),
  );
  if (!declaration || declaration.kind === "enum" || needsArguments) return undefined;
  const isRecord =
    declaration.kind === "struct" && declaration.methods.length === 0 && fieldsOf(declaration, scope.api).length > 0;
  return isRecord ? { kind: "struct", type: name, fields: [] } : { kind: "new", type: name, args: [] };
}

function textsFor(name: string): (typeof TEXTS)[number] | undefined {
  const words = wordsOf(name);
  return TEXTS.find(([known]) => known.split(" ").some((word) => words.includes(word)));
}

function unknownText(name: string): Expression {
  return text(textsFor(name)?.[2] ?? `no-such-${wordsOf(name).join("-")}`);
}

function guessKind(name: string): Type["kind"] {
  const words = wordsOf(name);
  const last = words.at(-1) ?? "";
  if (/^(?:is|has|should|allow|enable)$/.test(words[0] ?? "") || /^(?:flag|enabled|active)$/.test(last))
    return "boolean";
  if (NUMERIC.has(last)) return "integer";
  if (/^(?:options|config|settings|mapping|dict|map)$/.test(last)) return "map";
  return /..[^sua]s$|^(?:list|array|arr|xs|seq|iterable)$/.test(last) ? "list" : "string";
}
