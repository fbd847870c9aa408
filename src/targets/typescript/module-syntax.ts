/** What one ES or CommonJS module defines, imports and exports. */
import { childrenOf, fieldOf, hasToken, type SyntaxNode } from "../../engine/backend/syntax.js";
import { nameOf, readType } from "./annotations.js";
import { type Definition, readDefinition } from "./declarations.js";

/** The export that is `module.exports` itself. */
export const WHOLE = "=";

/** A name of this module, or with `from`, an export of another. */
export interface Reference {
  name: string;
  from?: string;
}

export interface ModuleSyntax {
  /** Overloads share a name. */
  locals: Map<string, Definition[]>;
  imports: Map<string, Reference>;
  exports: Map<string, Reference>;
  /** Modules whose exports are all passed on. */
  stars: string[];
  isCommonJs: boolean;
}

export function readModule(root: SyntaxNode, isTyped: boolean): ModuleSyntax {
  const reader = new ModuleReader(isTyped);
  for (const statement of childrenOf(root)) reader.read(statement);
  const { syntax } = reader;
  syntax.isCommonJs ||= !childrenOf(root).some(
    ({ type }) => type === "import_statement" || type === "export_statement",
  );
  return syntax;
}

function requiredBy(node: SyntaxNode | undefined): Reference | undefined {
  const [, from, name = WHOLE] = /^require\(\s*["']([^"']+)["']\s*\)(?:\.([\w$]+))?$/.exec(node?.text ?? "") ?? [];
  return from ? { from, name } : undefined;
}

class ModuleReader {
  readonly syntax: ModuleSyntax = {
    locals: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    isCommonJs: false,
  };
  readonly #isTyped: boolean;
  /** Object literals by name, since one may later be exported whole. */
  readonly #objects = new Map<string, SyntaxNode>();

  constructor(isTyped: boolean) {
    this.#isTyped = isTyped;
  }

  /** Gives the names that the statement declares. */
  read(node: SyntaxNode): string[] {
    const parts = childrenOf(node);
    switch (node.type) {
      case "export_statement":
        this.#readExport(node);
        return [];
      case "import_statement":
        this.#readImport(node);
        return [];
      case "ambient_declaration":
      case "expression_statement":
        return parts.flatMap((part) => this.read(part));
      case "module":
      case "internal_module":
        return this.#readNamespace(node);
      case "lexical_declaration":
      case "variable_declaration":
        return parts.flatMap((declarator) => this.#readVariable(declarator));
      case "assignment_expression":
        this.#readAssignment(node);
        return [];
      case "call_expression": {
        const [, star] = /^[\w.]*__exportStar\(require\(["']([^"']+)/.exec(node.text) ?? [];
        if (star) this.syntax.stars.push(star);
        return [];
      }
      default:
        return /_(?:declaration|signature)$/.test(node.type) ? [this.#define(node, nameOf(node))] : [];
    }
  }

  #define(node: SyntaxNode, name: string): string {
    const known = this.syntax.locals.get(name) ?? [];
    const definition = readDefinition(node, name, this.#isTyped);
    const isImplementation = node.type === "function_declaration" && known.some((entry) => "returns" in entry);
    if (!isImplementation) this.syntax.locals.set(name, [...known, definition]);
    return name;
  }

  /** `declare module "x"` is the module itself, and a namespace beside `export =` holds more of its exports. */
  #readNamespace(node: SyntaxNode): string[] {
    const isMerged = node.parent?.parent?.text.includes(`export = ${nameOf(node)}`) ?? false;
    if (fieldOf(node, "name")?.type !== "string" && !isMerged) return [];
    for (const name of childrenOf(fieldOf(node, "body")).flatMap((inner) => this.read(inner)))
      this.syntax.exports.set(name, { name });
    return [];
  }

  #readVariable(declarator: SyntaxNode): string[] {
    const [target, annotation] = [fieldOf(declarator, "name"), fieldOf(declarator, "type")];
    let value = fieldOf(declarator, "value");
    while (value && /^(?:as|satisfies|parenthesized)_expression$/.test(value.type)) value = childrenOf(value)[0];
    const required = requiredBy(value);
    for (const part of required && target?.type === "object_pattern" ? childrenOf(target) : []) {
      this.syntax.imports.set(nameOf(part, "value") || part.text, {
        ...required,
        name: nameOf(part, "key") || part.text,
      });
    }
    if (target?.type !== "identifier") return [];
    const name = target.text;
    const source = value ?? childrenOf(annotation, "function_type")[0];
    if (value?.type === "object") this.#objects.set(name, value);
    if (required || value?.type === "identifier")
      this.syntax.imports.set(name, required ?? { name: value?.text ?? "" });
    else if (source && (!annotation || /function/.test(source.type))) this.#define(source, name);
    else this.syntax.locals.set(name, [{ name, module: "", type: readType(annotation) }]);
    return [name];
  }

  #readImport(node: SyntaxNode): void {
    const from = nameOf(node, "source");
    const clause = childrenOf(node, "import_clause")[0];
    for (const { text } of childrenOf(clause, "identifier")) this.syntax.imports.set(text, { from, name: "default" });
    for (const specifier of childrenOf(childrenOf(clause, "named_imports")[0])) {
      this.syntax.imports.set(nameOf(specifier, "alias") || nameOf(specifier), { from, name: nameOf(specifier) });
    }
    const [local, source] = childrenOf(childrenOf(node, "import_require_clause")[0]);
    if (local && source) this.syntax.imports.set(local.text, { from: source.text.slice(1, -1), name: WHOLE });
  }

  #readExport(node: SyntaxNode): void {
    const { exports, stars } = this.syntax;
    const from = nameOf(node, "source") || undefined;
    const [declaration, [first]] = [fieldOf(node, "declaration"), childrenOf(node)];
    if (declaration) {
      for (const name of this.read(declaration)) exports.set(hasToken(node, "default") ? "default" : name, { name });
    } else if (first?.type === "export_clause") {
      for (const specifier of childrenOf(first))
        exports.set(nameOf(specifier, "alias") || nameOf(specifier), { from, name: nameOf(specifier) });
    } else if (first?.type === "namespace_export") {
      const name = childrenOf(first)[0]?.text ?? "";
      exports.set(name, { name: this.#define(first, name) });
    } else if (from) stars.push(from);
    else if (first && (hasToken(node, "default") || hasToken(node, "="))) {
      this.syntax.isCommonJs ||= hasToken(node, "=");
      this.#exportValue(hasToken(node, "=") ? WHOLE : "default", first);
    }
  }

  #readAssignment(node: SyntaxNode): void {
    const [left = "", right] = [fieldOf(node, "left")?.text, fieldOf(node, "right")];
    let value = right;
    while (value?.type === "assignment_expression") value = fieldOf(value, "right");
    if (right?.type === "assignment_expression") this.#readAssignment(right);
    if (!value || value.text === "void 0") return;
    const whole = this.syntax.exports.get(WHOLE)?.name;
    const [, owner, name] = /^(module\.exports|[\w$]+)(?:\.([\w$]+))?$/.exec(left) ?? [];
    if (owner === "module.exports" || (name && (owner === "exports" || owner === whole))) {
      if (name !== "__esModule") this.#exportValue(name ?? WHOLE, value);
    }
  }

  #exportValue(exported: string, value: SyntaxNode): void {
    const { exports, stars } = this.syntax;
    const required = requiredBy(value);
    const object = exported === WHOLE ? (value.type === "object" ? value : this.#objects.get(value.text)) : undefined;
    for (const entry of childrenOf(object)) {
      const spread =
        entry.type === "spread_element"
          ? (requiredBy(childrenOf(entry)[0]) ?? this.syntax.imports.get(entry.text.slice(3)))?.from
          : undefined;
      if (spread) stars.push(spread);
      else if (entry.type !== "spread_element")
        this.#exportValue(nameOf(entry, "key") || nameOf(entry) || entry.text, fieldOf(entry, "value") ?? entry);
    }
    if (object) return;
    if (exported === WHOLE && required?.from && required.name === WHOLE) stars.push(required.from);
    if (required || value.type.endsWith("identifier")) exports.set(exported, required ?? { name: value.text });
    else {
      const name = `${exported} ${nameOf(value)}`;
      this.syntax.locals.set(name, [
        readDefinition(value, value.type === "method_definition" ? exported : nameOf(value), this.#isTyped),
      ]);
      exports.set(exported, { name });
    }
  }
}
