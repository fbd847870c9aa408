/** Looks up every name in an expression. */
import { pathOf } from "../../../grammar/backend/code-style.js";
import { readCell } from "../../../grammar/backend/read.js";
import { LITERAL_WORDS, TYPE_NOUNS } from "../../../grammar/backend/vocabulary.js";
import type { Expression } from "../../../steps/statement.js";
import { nearest } from "../../../support/nearest.js";
import { escapeTemplate, fillTemplate, referencesIn } from "../../../support/template.js";
import type { Term } from "../program.js";
import { Refusal } from "../refusal.js";
import { type Field, type Type, type TypeDeclaration, UNKNOWN } from "../signatures.js";
import { groundCall, groundNew, methodsFor, warnOfUnlisted } from "./calls.js";
import { declarationOf, enumsWith, fieldsOf, isModule, lookUp, shapeOf, suggest } from "./catalogue.js";
import { groundAction } from "./choose-function.js";
import { describedValue } from "./described.js";
import { identifiersIn, named, toIdentifier } from "./names.js";
import { callOverloads, typeOf } from "./overloads.js";
import { findLocal, type Scope } from "./scope.js";
import { readStandard } from "./standard.js";

type Of<K extends Expression["kind"]> = Extract<Expression, { kind: K }>;

export function groundTerm(expression: Expression, type: Type, scope: Scope): Term {
  const shape = shapeOf(type, scope.api);
  const declaration = declarationOf(type, scope.api);
  const standard = readStandard(expression, declaration ? undefined : shape.text, scope);
  if (standard) return groundTerm(standard, type, scope);
  if ("typed" in expression && shape.kind === "unknown" && /^(?:any|interface ?\{\})?$/.test(shape.text ?? ""))
    throw new Refusal(
      "A value of any type can go here, so the type that is written would be lost.",
      "Put the value in backticks.",
    );
  switch (expression.kind) {
    case "string": {
      const term = groundText(expression.value, type);
      const isEnum = scope.dialect.typed && declaration?.kind === "enum" && !declaration.underlying;
      return (isEnum && term.kind === "string" && variantOf(declaration, term.value)) || term;
    }
    case "variable":
      return { kind: "template", parts: [{ variable: expression.name }], bare: true, type };
    case "list":
    case "tuple":
    case "set": {
      const itemType = (index: number): Type =>
        "item" in shape ? shape.item : (shape.kind === "tuple" && shape.items[index]) || UNKNOWN;
      return {
        kind: expression.kind,
        items: expression.items.map((item, index) => groundTerm(item, itemType(index), scope)),
        type,
      };
    }
    case "map":
      return groundMap(expression, type, scope);
    case "struct":
      return groundStruct(expression, type, scope);
    case "code":
      return groundCode(expression.code, type, scope);
    case "name":
      return groundName(expression.name, type, scope);
    case "member":
      return groundMember(expression, scope);
    case "index":
      return groundIndex(groundTerm(expression.of, UNKNOWN, scope), expression.key, scope);
    case "length":
      return { kind: "length", of: groundTerm(expression.of, UNKNOWN, scope), type: { kind: "integer" } };
    case "call":
      return groundCall(expression, type, scope);
    case "new":
      return groundNew(expression.type, expression.args, scope);
    case "action":
      return groundAction(expression, scope);
    case "described": {
      const { quality, noun } = expression;
      const [made] = named(noun, scope.api.types);
      if (!TYPE_NOUNS.has(noun) && !made)
        throw new Refusal(`Only an argument can be described as "${quality} ${noun}".`, "Write the value itself.");
      const place = { name: noun, type: made ? typeOf(made) : type };
      return groundTerm(describedValue(quality, noun, place, scope), type, scope);
    }
    case "cell":
      return groundCell(expression, type, scope);
    case "result":
      throw new Refusal(
        'No call comes before this, so there is no "it" or "result".',
        "Call something first, in the same scenario.",
      );
    default:
      return { ...expression, type };
  }
}

function groundText(template: string, type: Type): Term {
  if (referencesIn(template).length === 0) return { kind: "string", value: fillTemplate(template, String), type };
  let mark = "\0";
  while (template.includes(mark)) mark += "\x01";
  const pieces = fillTemplate(template, (name) => `${mark}${name}${mark}`).split(mark);
  return {
    kind: "template",
    parts: pieces.map((piece, index) => (index % 2 ? { variable: piece } : piece)).filter(Boolean),
    type,
  };
}

function groundCell({ text, value }: Of<"cell">, type: Type, scope: Scope): Term {
  const asText: Term = { kind: "string", value: text, type };
  const shape = shapeOf(type, scope.api);
  const kinds = (shape.kind === "union" ? shape.options : [shape]).map(({ kind }) => kind);
  const takesValue = kinds.some((kind) => kind === value?.kind || (kind === "float" && value?.kind === "integer"));
  const wantsText = !takesValue && kinds.some((kind) => /^(?:string|char|choice)$/.test(kind));
  if (!value) return asText;
  if (/^(?:string|code|variable)$/.test(value.kind)) return groundTerm(value, type, scope);
  if (value.kind === "nothing")
    return /^(?:None|nil|null|undefined)$/.test(text) ? groundTerm(value, type, scope) : asText;
  if (
    wantsText ||
    (/^(?:integer|float)$/.test(value.kind) && /^(?:\p{L}+)$/u.test(text) && !/^(?:NaN|Infinity)$/.test(text))
  )
    return asText;
  const root = pathOf(value)?.split(".")[0];
  const isVariant = root && named(root, declarationOf(type, scope.api)?.variants ?? []).length > 0;
  const isDeclared =
    root && (scope.locals.has(root) || [...scope.api.types, ...scope.api.constants].some(({ name }) => name === root));
  return root && !isVariant && !isDeclared ? asText : groundTerm(value, type, { ...scope, row: undefined });
}

function groundMap({ entries }: Of<"map">, type: Type, scope: Scope): Term {
  const shape = shapeOf(type, scope.api);
  const declaration = declarationOf(type, scope.api);
  if (scope.dialect.typed && declaration?.kind === "struct" && shape.kind === "named") {
    const fields = entries.map(({ key, value }) => ({ name: key.kind === "string" ? key.value : "", value }));
    return groundStruct({ kind: "struct", type: declaration.name, fields }, type, scope);
  }
  const fields = declaration ? fieldsOf(declaration, scope.api) : [];
  const grounded = entries.map(({ key, value }) => {
    const valueType =
      shape.kind === "map" ? shape.value : fields.find(({ name }) => key.kind === "string" && name === key.value)?.type;
    return {
      key: groundTerm(key, shape.kind === "map" ? shape.key : UNKNOWN, scope),
      value: groundTerm(value, valueType ?? UNKNOWN, scope),
    };
  });
  return { kind: "map", entries: grounded, type };
}

function groundStruct(written: Of<"struct">, expected: Type, scope: Scope): Term {
  const { api } = scope;
  const last = written.type.replace(/^.*\./, "");
  const [direct] = lookUp(written.type, api.types);
  const declaration = direct ?? enumsWith(written.type, api)[0];
  if (!declaration) throw new Refusal(`${written.type} is not in the sources.`, suggest(last, api.types));
  const variant = direct ? undefined : declaration.variants?.find(({ name }) => name === last);
  const known: Field[] = variant?.fields ?? fieldsOf(declaration, api);
  const knownNames = known.map(({ name }) => name);
  const fields = written.fields.map(({ name, value }) => {
    const [field] = named(name, known);
    // Python and JavaScript may have fields that the sources do not list, so only a near miss is refused there.
    if (!field && (scope.dialect.typed || nearest(name, knownNames)))
      throw new Refusal(`${last} has no field "${name}".`, suggest(name, known));
    return { name: field?.name ?? name, value: groundTerm(value, field?.type ?? UNKNOWN, scope) };
  });
  const type = declarationOf(expected, api) === declaration ? expected : typeOf(declaration);
  return { kind: "struct", declaration, fields, type, ...(variant && { variant: variant.name }) };
}

function groundCode(code: string, type: Type, scope: Scope): Term {
  const local = scope.locals.get(code);
  if (local) return local;
  for (const word of identifiersIn(code)) {
    if ((scope.locals.get(word)?.name ?? word) === word) continue;
    throw new Refusal(
      `Code cannot use "${word}", as that name means something else too.`,
      "Give the value another name.",
    );
  }
  return { kind: "code", code, type };
}

function variantOf(declaration: TypeDeclaration | undefined, name: string): Term | undefined {
  const [variant] = named(name, declaration?.variants ?? []);
  return (
    declaration && variant && { kind: "variant", declaration, name: variant.name, args: [], type: typeOf(declaration) }
  );
}

function globalAt(path: string, { api }: Scope): Term | undefined {
  const found = [api.constants, api.types, api.functions].flatMap((list) => lookUp<(typeof list)[number]>(path, list));
  const declaration = found.find(({ name }) => path === name || path.endsWith(`.${name}`)) ?? found[0];
  return declaration && { kind: "global", declaration, type: "type" in declaration ? declaration.type : UNKNOWN };
}

function groundName(name: string, type: Type, scope: Scope): Term {
  const { api } = scope;
  const cell = scope.row?.get(name);
  if (cell !== undefined && !scope.locals.has(name)) return groundCell(readCell(cell), type, scope);
  const word = LITERAL_WORDS.get(name.toLowerCase());
  const isDeclared = [...api.constants, ...(declarationOf(type, api)?.variants ?? [])].some((one) => one.name === name);
  if (word && !isDeclared) return groundTerm(word, type, scope);
  const found = findLocal(name, scope) ?? variantOf(declarationOf(type, api), name) ?? globalAt(name, scope);
  if (found) return found;
  const [home, rival] = api.types.filter(({ variants }) => variants?.some((variant) => variant.name === name));
  const variant = rival ? undefined : variantOf(home, name);
  if (variant) return variant;
  const locals = [...scope.locals.keys()].map((local) => ({ name: local }));
  const guess = suggest(name, [...locals, ...api.constants, ...api.types, ...api.functions]);
  throw new Refusal(
    `"${name}" is not in the sources, and no "Let" gives it a value.`,
    guess ?? "Put text in double quotes, and code in backticks.",
  );
}

function groundMember(member: Of<"member">, scope: Scope): Term {
  const { api } = scope;
  const { name } = member;
  if (/^(?:every|each|all|any|some|no|both|either|neither) /i.test(name))
    throw new Refusal(`"${name}" cannot be checked.`, "Compare the whole collection, or put the test in backticks.");
  const ownerPath = pathOf(member.of);
  if (ownerPath && !findLocal(ownerPath.split(".")[0] ?? "", scope)) {
    const [owner] = lookUp(ownerPath, api.types);
    const found = variantOf(owner, name) ?? globalAt(`${ownerPath}.${name}`, scope);
    if (found) return found;
    if (owner?.kind === "enum" && !name.includes(" "))
      throw new Refusal(`${owner.name} has no ${name}.`, suggest(name, owner.variants ?? []));
    if (isModule(ownerPath, api) && !globalAt(ownerPath, scope))
      throw new Refusal(`${ownerPath} has no ${name}.`, suggest(name, [...api.constants, ...api.types]));
  }
  const of = groundTerm(member.of, UNKNOWN, scope);
  const declaration = declarationOf(of.type, api);
  const [field] = declaration ? named(name, fieldsOf(declaration, api)) : [];
  if (field) return { kind: "field", of, name: field.name, type: field.type };
  const methods = [name, `get ${name}`].flatMap((spelling) => methodsFor(of, spelling, scope));
  if (methods.length > 0) return callOverloads(methods, of, [], scope);
  const isValue = /^(?:string|template|integer|float|boolean|list|bytes)$/.test(of.kind);
  // "the factorial of 5"
  const functions = isValue || declaration ? lookUp(name, api.functions) : [];
  if (functions.length > 0) return callOverloads(functions, undefined, [{ value: member.of }], scope);
  const kind = shapeOf(of.type, api).kind;
  const isLength = /^(?:length|size)$/.test(name) && (isValue || /^(?:list|string|set|bytes|tuple)$/.test(kind));
  const isMapSize = name === "size" && scope.dialect.optionsObject && shapeOf(of.type, api).text?.endsWith("Map");
  if (isLength || isMapSize) return { kind: "length", of, type: { kind: "integer" } };
  if (isValue) throw new Refusal(`${name} is not in the sources.`, suggest(name, api.functions));
  if (kind === "map" || of.kind === "map")
    return groundIndex(of, { kind: "string", value: escapeTemplate(toIdentifier(name, scope.dialect.casing)) }, scope);
  if (declaration) warnOfUnlisted(declaration, name, scope);
  return { kind: "field", of, name: toIdentifier(name, scope.dialect.casing), type: UNKNOWN };
}

function groundIndex(of: Term, written: Expression, scope: Scope): Term {
  const shape = shapeOf(of.type, scope.api);
  const key = groundTerm(written, shape.kind === "map" ? shape.key : UNKNOWN, scope);
  const inTuple = shape.kind === "tuple" && key.kind === "integer" ? shape.items.at(Number(key.digits)) : undefined;
  if (shape.kind === "map") return { kind: "index", of, key, type: shape.value };
  return { kind: "index", of, key, type: shape.kind === "list" ? shape.item : (inTuple ?? UNKNOWN) };
}
