/** What one ES or CommonJS module defines, imports and exports. */

import type * as Babel from "@babel/types";
import type { Definition } from "../../engine/backend/signatures.js";
import { readType } from "./annotations.js";
import { annotationOf, readDefinition } from "./declarations.js";
import { type MaybeNode, nameOf, type SourceFile } from "./syntax.js";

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

export function readModule(file: SourceFile): ModuleSyntax {
  const reader = new ModuleReader(file);
  for (const statement of file.statements) reader.read(statement);
  reader.syntax.isCommonJs ||= !file.statements.some(({ type }) => /^(?:TS|TSNamespace)?(?:Import|Export)/.test(type));
  return reader.syntax;
}

/** What `require("x")` or `require("x").name` refers to. */
function requiredBy(node: MaybeNode): Reference | undefined {
  const [call, name] =
    node?.type === "MemberExpression" && !node.computed ? [node.object, nameOf(node.property)] : [node, WHOLE];
  const [from] = call?.type === "CallExpression" && nameOf(call.callee) === "require" ? call.arguments : [];
  return from?.type === "StringLiteral" ? { from: from.value, name } : undefined;
}

/** The name that a function, class, interface, enum or type gives itself. */
function ownNameOf(node: Babel.Node): string {
  return "id" in node ? nameOf(node.id) : "";
}

class ModuleReader {
  readonly syntax: ModuleSyntax = {
    locals: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    isCommonJs: false,
  };
  /** Object literals by name, since one may later be exported whole. */
  readonly #objects = new Map<string, Babel.ObjectExpression>();

  constructor(private readonly file: SourceFile) {}

  /** Gives the names that `node` declares. `statement` includes any `export` before it. */
  read(node: Babel.Node, statement = node): string[] {
    const { imports, stars } = this.syntax;
    switch (node.type) {
      case "VariableDeclaration":
        return node.declarations.flatMap((declarator) => this.#readVariable(declarator, statement));
      case "FunctionDeclaration":
      case "TSDeclareFunction":
      case "ClassDeclaration":
      case "TSEnumDeclaration":
      case "TSInterfaceDeclaration":
      case "TSTypeAliasDeclaration":
        return [this.#define(node, ownNameOf(node), statement)];
      case "ExpressionStatement":
        return this.read(node.expression);
      case "ImportDeclaration":
        for (const specifier of node.specifiers) {
          const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default";
          if (specifier.type !== "ImportNamespaceSpecifier")
            imports.set(specifier.local.name, { from: node.source.value, name });
        }
        break;
      case "TSImportEqualsDeclaration":
        if (node.moduleReference.type === "TSExternalModuleReference")
          imports.set(node.id.name, { from: node.moduleReference.expression.value, name: WHOLE });
        break;
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
        this.#readExport(node);
        break;
      case "ExportAllDeclaration":
        stars.push(node.source.value);
        break;
      case "TSExportAssignment":
        this.syntax.isCommonJs = true;
        this.#exportValue(WHOLE, node.expression);
        break;
      case "TSModuleDeclaration":
        this.#readNamespace(node);
        break;
      case "AssignmentExpression":
        this.#readAssignment(node);
        break;
      case "CallExpression": {
        const from = nameOf(node.callee).endsWith("__exportStar") && requiredBy(node.arguments[0])?.from;
        if (from) stars.push(from);
      }
    }
    return [];
  }

  #define(node: Babel.Node, name: string, statement = node): string {
    const known = this.syntax.locals.get(name) ?? [];
    const isImplementation = node.type === "FunctionDeclaration" && known.some((entry) => "returns" in entry);
    if (!isImplementation) this.syntax.locals.set(name, [...known, readDefinition(node, name, this.file, statement)]);
    return name;
  }

  /** `declare module "x"` is the module itself, and a namespace beside `export =` holds more of its exports. */
  #readNamespace({ id, body }: Babel.TSModuleDeclaration): void {
    const isExported = id.type === "StringLiteral" || this.file.text.includes(`export = ${nameOf(id)}`);
    if (!isExported || body?.type !== "TSModuleBlock") return;
    for (const name of body.body.flatMap((inner) => this.read(inner))) this.syntax.exports.set(name, { name });
  }

  #readVariable({ id, init }: Babel.VariableDeclarator, statement: Babel.Node): string[] {
    const { imports, locals } = this.syntax;
    let value = init;
    while (value?.type === "TSAsExpression" || value?.type === "TSSatisfiesExpression") value = value.expression;
    const required = requiredBy(value);
    for (const part of required && id.type === "ObjectPattern" ? id.properties : []) {
      if (part.type === "ObjectProperty") imports.set(nameOf(part.value), { ...required, name: nameOf(part.key) });
    }
    if (id.type !== "Identifier") return [];
    const { name } = id;
    const annotation = annotationOf(id);
    const source = value ?? annotation;
    if (value?.type === "ObjectExpression") this.#objects.set(name, value);
    if (required || value?.type === "Identifier") imports.set(name, required ?? { name: nameOf(value) });
    else if (source && (!annotation || source.type.includes("Function")))
      this.#define(source, name, value ? statement : source);
    else locals.set(name, [{ name, module: "", type: readType(annotation) }]);
    return [name];
  }

  #readExport(node: Babel.ExportNamedDeclaration | Babel.ExportDefaultDeclaration): void {
    const { exports } = this.syntax;
    if (node.type === "ExportDefaultDeclaration") {
      const [name] = ownNameOf(node.declaration) ? this.read(node.declaration, node) : [];
      if (name) exports.set("default", { name });
      else this.#exportValue("default", node.declaration, node);
      return;
    }
    for (const name of node.declaration ? this.read(node.declaration, node) : []) exports.set(name, { name });
    for (const specifier of node.specifiers) {
      const name = nameOf(specifier.exported);
      if (specifier.type === "ExportSpecifier")
        exports.set(name, { from: node.source?.value, name: nameOf(specifier.local) });
      else exports.set(name, { name: this.#define(specifier, name) });
    }
  }

  #readAssignment({ left, operator, right }: Babel.AssignmentExpression): void {
    let value = right;
    while (value.type === "AssignmentExpression") value = value.right;
    if (right.type === "AssignmentExpression") this.#readAssignment(right);
    if (operator !== "=" || this.file.textOf(value) === "void 0") return;
    const whole = this.syntax.exports.get(WHOLE)?.name;
    const [, owner, name] = /^(module\.exports|[\w$]+)(?:\.([\w$]+))?$/.exec(nameOf(left)) ?? [];
    const isExport = owner === "module.exports" || (name && (owner === "exports" || owner === whole));
    if (isExport && name !== "__esModule") this.#exportValue(name ?? WHOLE, value);
  }

  #exportValue(exported: string, value: Babel.Node, statement = value): void {
    const { exports, locals, stars } = this.syntax;
    const required = requiredBy(value);
    const object = value.type === "ObjectExpression" ? value : this.#objects.get(nameOf(value));
    if (exported === WHOLE && object) {
      for (const entry of object.properties) this.#exportEntry(entry);
      return;
    }
    if (exported === WHOLE && required?.from && required.name === WHOLE) stars.push(required.from);
    if (required || value.type === "Identifier") exports.set(exported, required ?? { name: nameOf(value) });
    else {
      const ownName = value.type === "ObjectMethod" ? exported : ownNameOf(value);
      const name = `${exported} ${ownName}`;
      locals.set(name, [readDefinition(value, ownName, this.file, statement)]);
      exports.set(exported, { name });
    }
  }

  /** One entry of `module.exports = { … }`. */
  #exportEntry(entry: Babel.ObjectExpression["properties"][number]): void {
    if (entry.type === "SpreadElement") {
      const from = (requiredBy(entry.argument) ?? this.syntax.imports.get(nameOf(entry.argument)))?.from;
      if (from) this.syntax.stars.push(from);
    } else if (!entry.computed)
      this.#exportValue(nameOf(entry.key), entry.type === "ObjectProperty" ? entry.value : entry);
  }
}
