/** Writes terms as Python expressions. */

import { declarationOf, isDeclaredField, shapeOf } from "../../engine/backend/ground/catalogue.js";
import type { Call, Term, TermOf } from "../../engine/backend/program.js";
import { nameInUse, Refusal } from "../../engine/backend/refusal.js";
import { Imports } from "../../engine/backend/scripted/imports.js";
import { call, type Doc, flat } from "../../engine/backend/scripted/layout.js";
import { standardTypeOf } from "../../engine/backend/scripted/standard-types.js";
import type { Api, Declaration, Type } from "../../engine/backend/signatures.js";
import { definitionsIn } from "../../engine/backend/signatures.js";
import { childrenOf, type Parse } from "../../engine/backend/syntax.js";
import { writeScalar, writeText } from "./literals.js";
import { CLASSES, KEYWORDS, MODULES, ownNames } from "./names.js";

export class TermWriter {
  readonly imports: Imports;
  /** From the standard library: `math`, or `decimal.Decimal` for a name taken from a module. */
  readonly standard = new Set<string>();
  /** Modules that are expected to define a function that is missing now. */
  readonly awaitedIn = new Set<string>();
  /** When set, each call that a field or an item is read from goes into a variable, whose name this returns. */
  hoist: ((value: Doc) => string) | undefined;

  constructor(
    private readonly api: Api,
    private readonly parse: Parse,
  ) {
    const own = ownNames();
    // pytest would take these for tests or hooks.
    this.imports = new Imports(
      (name) => own.has(name) || /^(?:test|Test|pytest_|(?:setup|teardown)(?:_\w+)?$)/.test(name),
    );
  }

  /** With `expected`, an object given by its fields is a matcher rather than a value. */
  write(term: Term, expected = false): Doc {
    const inner = (part: Term): Doc => this.write(part, expected);
    switch (term.kind) {
      case "string":
        return this.#converted(term.value, term.type) ?? this.#member(term) ?? writeText(term.value);
      case "integer":
      case "float":
        return (
          (standardTypeOf(term.type, this.api) === "Decimal" && this.#converted(term.digits, term.type)) ||
          writeScalar(term)
        );
      case "template":
        return this.#template(term);
      case "list":
        return { open: "[", items: term.items.map(inner), close: "]" };
      case "tuple":
        return { open: "(", items: term.items.map(inner), close: ")", single: term.items.length === 1 };
      case "set":
        return term.items.length === 0 ? "set()" : braces(term.items.map((item) => this.write(item)));
      case "map":
        return braces(term.entries.map(({ key, value }) => [this.write(key), ": ", inner(value)]));
      case "struct":
        return this.#struct(term, expected);
      case "variant":
        return `${this.nameOf(term.declaration)}.${term.name}`;
      case "wrapped":
        throw new Refusal(`Python has no ${term.wrapper}.`);
      case "code":
        return this.code(term.code, false);
      case "local":
        return term.name;
      case "global":
        return this.nameOf(term.declaration);
      case "field":
        return this.isAttribute(term)
          ? this.attribute(term.of, term.name)
          : call("field_of", [this.write(term.of), writeText(term.name)]);
      case "index":
        return [this.owner(term.of), `[${flat(this.write(term.key))}]`];
      case "length":
        return call(/^(?:string|bytes|map|set)$/.test(term.of.type.kind) ? "len" : "length_of", [this.write(term.of)]);
      case "call": {
        const made = call(this.callee(term), this.argumentsOf(term));
        return term.callable.async ? call("awaited", [made]) : made;
      }
      default:
        return writeScalar(term);
    }
  }

  nameOf({ module, name }: Declaration): string {
    if (module) return this.imports.use(module, name);
    if (CLASSES.get(name)) this.standard.add(`${CLASSES.get(name)}.${name}`);
    return name;
  }

  callee({ callable, receiver }: Call): Doc {
    const { name, module, owner = "", summary } = callable;
    if (receiver) return name === "__call__" ? this.owner(receiver) : this.attribute(receiver, name);
    if (callable.kind === "static") return `${this.nameOf({ module, name: owner })}.${requireName(name)}`;
    if (!callable.missing) return this.nameOf(callable);
    if (module) this.awaitedIn.add(module);
    return call("yet_to_come", [module, name, ...(summary ? [summary] : [])].map(writeText));
  }

  argumentsOf({ args }: Call): Doc[] {
    return args.map(({ name, value }, index) => {
      if (!name && args.slice(0, index).some((earlier) => earlier.name))
        throw new Refusal("An argument with no name cannot follow one with a name.");
      if (name && args.slice(0, index).some((earlier) => earlier.name === name))
        throw new Refusal(`${name} is given twice.`);
      return name ? keyword(name, this.write(value)) : this.write(value);
    });
  }

  /** Known to be no key of a dictionary, and no method. */
  isAttribute(field: TermOf<"field">): boolean {
    const isKey = field.of.kind !== "global" && declarationOf(field.of.type, this.api)?.kind === "shape";
    return !isKey && isDeclaredField(field, this.api);
  }

  attribute(of: Term, name: string): Doc {
    return [this.owner(of), `.${requireName(name)}`];
  }

  /** The term before a dot or a subscript. */
  owner(term: Term): Doc {
    const written = this.write(term);
    if (term.kind === "integer" || term.kind === "float") return ["(", written, ")"];
    return this.hoist && /[([]/.test(flat(written)) ? this.hoist(written) : written;
  }

  /** Imports what the code names. A statement is allowed only where nothing takes its value. */
  code(code: string, mayBeStatement: boolean): string {
    const root = this.parse(code);
    const [statement, another] = childrenOf(root);
    const [expression, second] = statement?.type === "expression_statement" ? childrenOf(statement) : [];
    const isExpression = expression && !expression.type.endsWith("assignment");
    const isAllowed =
      isExpression ||
      (mayBeStatement && /^(?:expression|import|import_from|assert|delete)_statement$/.test(statement?.type ?? ""));
    if (root.hasError || another || !isAllowed || root.descendantsOfType(["comment", "yield"]).length > 0) {
      throw new Refusal(
        `\`${code}\` is not one Python expression.`,
        "Check its brackets and quotes, and leave out comments.",
      );
    }
    for (const node of root.descendantsOfType("identifier")) {
      const isRoot = node?.parent?.type === "attribute" && node.parent.startIndex === node.startIndex;
      if (node && (node.parent?.type !== "attribute" || isRoot)) this.#importNamed(node.text, isRoot);
    }
    if (expression?.type === "await") return `awaited(${code.replace(/^await\s*/, "")})`;
    const isTight =
      /^(?:identifier|attribute|call|subscript|string|list|dictionary|set|tuple|parenthesized_expression)$|comprehension$/.test(
        expression?.type ?? "",
      );
    return mayBeStatement || (isTight && !second) ? code : `(${code})`;
  }

  #importNamed(name: string, isRoot: boolean): void {
    const declaration = definitionsIn(this.api).find((entry) => entry.name === name);
    if (declaration) {
      if (this.nameOf(declaration) !== name) throw nameInUse(name);
    } else if (isRoot && MODULES.has(name)) this.standard.add(name);
    else if (CLASSES.has(name)) this.nameOf({ module: "", name });
  }

  /** Text where the signature has a date, a Decimal or the like. */
  #converted(text: string, type: Type): Doc | undefined {
    const name = standardTypeOf(type, this.api, text);
    if (!name || !CLASSES.has(name)) return undefined;
    const maker = this.nameOf({ module: "", name });
    if (name === "Decimal" && /^(?:0|-?[1-9]\d*)$/.test(text)) return call(maker, [text]);
    // Before 3.11, Python does not read a "Z".
    return name.startsWith("date")
      ? call(`${maker}.fromisoformat`, [writeText(text.replace(/Z$/, "+00:00"))])
      : call(maker, [writeText(text)]);
  }

  #member({ type, value }: TermOf<"string">): Doc | undefined {
    const declaration = declarationOf(type, this.api);
    return declaration?.kind === "enum" ? call("member_of", [this.nameOf(declaration), writeText(value)]) : undefined;
  }

  #template({ parts, bare, type }: TermOf<"template">): Doc {
    const written = parts.map((part) =>
      typeof part === "string" ? writeText(part) : call("variable", [writeText(part.variable)]),
    );
    const text = written.length === 1 ? written : call("joined", written);
    const kind = bare ? shapeOf(type, this.api).kind : "string";
    if (kind === "boolean") {
      this.standard.add("json");
      return call("json.loads", [[text, ".lower()"]]);
    }
    if (kind === "integer" || kind === "float") return call(kind === "integer" ? "int" : "float", [text]);
    return kind === "bytes" ? [text, ".encode()"] : text;
  }

  #struct({ declaration, fields }: TermOf<"struct">, expected: boolean): Doc {
    if (declaration.kind === "shape") {
      const entries = braces(fields.map(({ name, value }) => [writeText(name), ": ", this.write(value, expected)]));
      return expected ? call("has_entries", [entries]) : entries;
    }
    const items = fields.map(({ name, value }) => keyword(name, this.write(value, expected)));
    const name = this.nameOf(declaration);
    if (expected) return call("has_fields", [name, ...items]);
    const parameters = declaration.methods.find(({ kind }) => kind === "constructor")?.parameters;
    const given = new Set(fields.map((field) => field.name));
    const isAccepted =
      parameters?.filter((p) => given.has(p.name) && p.only !== "positional").length === given.size &&
      parameters.every((p) => p.optional || p.rest || given.has(p.name));
    return isAccepted ? call(name, items) : call("with_fields", [name, ...items]);
  }
}

function braces(items: Doc[]): Doc {
  return { open: "{", items, close: "}" };
}

function keyword(name: string, value: Doc): Doc {
  return isName(name) ? [`${name}=`, value] : ["**", braces([[writeText(name), ": ", value]])];
}

function isName(name: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name) && !KEYWORDS.has(name);
}

function requireName(name: string): string {
  if (isName(name)) return name;
  throw new Refusal(`"${name}" is not a name in Python.`);
}
