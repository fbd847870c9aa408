/** Writes terms as JavaScript expressions. */

import { declarationOf, isDeclaredField, shapeOf } from "../../engine/backend/ground/catalogue.js";
import type { Call, Term, TermOf } from "../../engine/backend/program.js";
import { nameInUse, Refusal } from "../../engine/backend/refusal.js";
import { Imports } from "../../engine/backend/scripted/imports.js";
import { call, type Doc, flat } from "../../engine/backend/scripted/layout.js";
import { standardTypeOf } from "../../engine/backend/scripted/standard-types.js";
import type { Api, Declaration } from "../../engine/backend/signatures.js";
import { ASYNC_ITEMS } from "./annotations.js";
import { readCode } from "./code.js";
import { CLASSES, reservedNames } from "./names.js";

/** Stands for a whole module among the names imported from it. */
export const NAMESPACE = "*";

/** Also escapes what cannot be seen, and what a runner would take for a directive. */
export function writeText(text: string): string {
  const escapeChar = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;
  return JSON.stringify(text).replace(/\p{C}|(?! )\p{Z}|@(?=(?:vitest|jest)-|module-tag)|#(?= source)/gu, escapeChar);
}

export function isName(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

const list = (items: Doc[]): Doc => ({ open: "[", items, close: "]" });
const object = (entries: [string, Doc][]): Doc => {
  const keyOf = (key: string): string =>
    key === "__proto__" ? `[${writeText(key)}]` : isName(key) ? key : writeText(key);
  return { open: "{", items: entries.map(([key, value]) => [`${keyOf(key)}: `, value]), close: "}", padded: true };
};

export class TermWriter {
  readonly imports: Imports;

  constructor(private readonly api: Api) {
    const reserved = reservedNames();
    this.imports = new Imports((name) => reserved.has(name) || !isName(name));
  }

  /** With `expected`, an instance given by its fields is a matcher rather than a value. */
  write(term: Term, expected = false): Doc {
    const inner = (part: Term): Doc => this.write(part, expected);
    const shape = shapeOf(term.type, this.api);
    switch (term.kind) {
      case "string": {
        const standard = standardTypeOf(term.type, this.api, term.value);
        return standard && CLASSES.has(standard)
          ? call(`new ${standard}`, [writeText(term.value)])
          : writeText(term.value);
      }
      case "integer": {
        const isBig =
          term.big ||
          (shape.kind === "integer" && shape.big) ||
          (shape.kind !== "float" && !Number.isSafeInteger(Number(term.digits)));
        return isBig ? `${term.digits}n` : term.digits;
      }
      case "float":
        return term.digits;
      case "boolean":
        return String(term.value);
      case "nothing":
        return term.undefined ? "undefined" : "null";
      case "bytes":
        return `Buffer.from("${term.hex}", "hex")`;
      case "template":
        return this.#template(term);
      case "list":
      case "tuple":
      case "set":
        return term.kind === "set" || shape.kind === "set"
          ? call("new Set", [list(term.items.map(inner))])
          : list(term.items.map(inner));
      case "map": {
        const isPlain = term.entries.every(
          ({ key }) => key.kind === "string" || (key.kind === "integer" && shape.text === "Record"),
        );
        if (!isPlain || shape.text?.endsWith("Map"))
          return call("new Map", [list(term.entries.map(({ key, value }) => list([inner(key), inner(value)])))]);
        return object(
          term.entries.map(({ key, value }) => [key.kind === "string" ? key.value : flat(inner(key)), inner(value)]),
        );
      }
      case "struct": {
        const fields = object(term.fields.map(({ name, value }) => [name, inner(value)]));
        const isClass = term.declaration.kind === "class" && term.declaration.module !== "";
        if (isClass) return call(expected ? "hasFields" : "withFields", [this.nameOf(term.declaration), fields]);
        return expected ? call("hasEntries", [fields]) : fields;
      }
      case "variant":
        return [this.nameOf(term.declaration), property(term.name)];
      case "wrapped":
        throw new Refusal(`TypeScript has no ${term.wrapper}.`);
      case "code":
        return this.#code(term.code);
      case "local":
        return term.name;
      case "global":
        return this.nameOf(term.declaration);
      case "field":
        return isDeclaredField(term, this.api)
          ? this.member(term.of, term.name)
          : call("fieldOf", [this.write(term.of), writeText(term.name)]);
      case "index": {
        const isPlain =
          shapeOf(term.of.type, this.api).kind === "list" &&
          term.of.type.text !== ASYNC_ITEMS &&
          term.key.kind === "integer" &&
          !term.key.digits.startsWith("-");
        return isPlain
          ? [this.#owner(term.of), "[", this.write(term.key), "]"]
          : call("itemOf", [this.itemsOf(term.of), this.write(term.key)]);
      }
      case "length":
        return call("lengthOf", [this.itemsOf(term.of)]);
      case "call": {
        const { kind, async, missing } = term.callable;
        if (!term.callable.module && !term.receiver && /^(?:String|Number|Boolean)$/.test(term.callable.name))
          return call(term.callable.name, this.argumentsOf(term));
        if (kind === "constructor")
          return call(["new ", missing ? ["(", this.callee(term), ")"] : this.callee(term)], this.argumentsOf(term));
        // What does not say what it returns may return a promise.
        const mayBePromise =
          async || term.type.kind === "unknown" || (term.type.kind === "named" && !declarationOf(term.type, this.api));
        return [mayBePromise ? "await " : "", call(this.callee(term), this.argumentsOf(term))];
      }
    }
  }

  /** The value, or the items of one that must be awaited for them. */
  itemsOf(term: Term): Doc {
    return term.type.text === ASYNC_ITEMS ? call("await gathered", [this.write(term)]) : this.write(term);
  }

  /** The value, where reading a property or an item that is not there must fail rather than give undefined. */
  existing(term: Term, orDeclared = true): Doc {
    if (term.kind === "index") return call("existingItem", [this.itemsOf(term.of), this.write(term.key)]);
    const mustExist = term.kind === "field" && !(orDeclared && isDeclaredField(term, this.api));
    return mustExist ? call("existingField", [this.write(term.of), writeText(term.name)]) : this.itemsOf(term);
  }

  nameOf({ module, name, access }: Declaration): string {
    if (module) return this.imports.use(module, access ?? name, name);
    if (CLASSES.has(name)) return name;
    throw new Refusal(`${name} is not exported.`, "Export it, or name the file that does in sources.");
  }

  /** The class, for a static function. */
  holderOf({ callable, receiver }: Call): Doc | undefined {
    if (receiver) return this.#owner(receiver);
    return callable.kind === "static" ? this.nameOf({ ...callable, name: callable.owner ?? "" }) : undefined;
  }

  callee(term: Call): Doc {
    const { name, module, missing, summary } = term.callable;
    const holder = this.holderOf(term);
    if (holder) return [holder, property(name)];
    if (!missing) return this.nameOf(term.callable);
    return call("yetToCome", [
      module ? this.imports.use(module, NAMESPACE, "source") : "undefined",
      ...[name, summary].flatMap((text) => (text ? [writeText(text)] : [])),
    ]);
  }

  /** A parameter that was passed over is undefined. Names that are no parameter's make an object. */
  argumentsOf({ callable, args }: Call): Doc[] {
    const written: Doc[] = [];
    for (const { parameter, name, value } of args) {
      while (parameter && written.length < (callable.parameters?.indexOf(parameter) ?? 0)) written.push("undefined");
      if (parameter || !name) written.push(this.write(value));
    }
    const options = args.flatMap(({ parameter, name, value }): [string, Doc][] =>
      name && !parameter ? [[name, this.write(value)]] : [],
    );
    return options.length > 0 ? [...written, object(options)] : written;
  }

  member(of: Term, name: string): Doc {
    return [this.#owner(of), property(name)];
  }

  #owner(term: Term): Doc {
    const written = this.write(term);
    return /^(?:await |[-\d{])/.test(flat(written)) ? ["(", written, ")"] : written;
  }

  #template({ parts, bare, type }: TermOf<"template">): Doc {
    const text = parts
      .map((part) => (typeof part === "string" ? writeText(part) : `variable(${writeText(part.variable)})`))
      .join(" + ");
    const converters: Record<string, string> = {
      float: "Number",
      integer: "BigInt",
      boolean: "JSON.parse",
      bytes: "Buffer.from",
    };
    const convert = bare ? converters[shapeOf(type, this.api).kind] : undefined;
    if (convert) return `${convert}(${text})`;
    return parts.length > 1 ? `(${text})` : text;
  }

  /** Imports what the code names. */
  #code(code: string): string {
    const { names, needsBrackets } = readCode(code);
    const { functions, types, constants } = this.api;
    for (const used of names) {
      const declaration = [...functions, ...constants, ...types].find(({ name, module }) => module && name === used);
      if (declaration && this.nameOf(declaration) !== used) throw nameInUse(used);
    }
    return needsBrackets ? `(${code})` : code;
  }
}

function property(name: string): string {
  return isName(name) ? `.${name}` : `[${writeText(name)}]`;
}
