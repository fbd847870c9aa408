/** Gathers the declarations of the packages in `sources`, and the types of the module that they mention. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Api, Callable, Declaration, TypeDeclaration } from "../../engine/backend/signatures.js";
import { childrenOf, fieldOf, type Parse, type SyntaxNode } from "../../engine/backend/syntax.js";
import { findModule } from "./module.js";
import { type GoPackage, readPackage } from "./package-files.js";
import { guessPackageName, isExported, type PackageNames } from "./package-names.js";
import { type Declared, readDeclarations } from "./read-declarations.js";
import type { TypeScope } from "./read-types.js";

export interface ApiRequest {
  packages: readonly GoPackage[];
  /** The package in the spec's folder, whose unexported names are within reach. */
  own: GoPackage | undefined;
  /** The sources were found and not named, so a name of the spec's own package hides the same name elsewhere. */
  ownFirst: boolean;
  names: PackageNames;
  parse: Parse;
}

/** `ownNames` are all that the spec's own package declares: nothing in a generated file may take one of them. */
export function readApi(request: ApiRequest): { api: Api; ownNames: Set<string> } {
  const { packages, own, names } = request;
  const queue = [...packages];
  for (const { path, name } of packages) names.nameOf(path, name);
  const api: Api = { functions: [], types: [], constants: [] };
  const ownNames = new Set<string>();
  for (const found of queue) {
    const isOwn = found.folder === own?.folder;
    const isSource = packages.includes(found);
    const isVisible = ({ name }: { name: string }): boolean => isExported(name) || (isOwn && name !== "_");
    const isOffered = (one: Declaration): boolean =>
      isVisible(one) && (isOwn || !request.ownFirst || !ownNames.has(one.name));
    const files = found.files.map(({ path, text }) => {
      const root = request.parse(text);
      const scope = scopeOf(root, found, names, isSource ? queue : [...queue]);
      return { ...readDeclarations(root, scope), isChosen: isSource && (found.chosen?.has(path) ?? true) };
    });
    const isFunction = ({ kind, name }: Callable): boolean => kind === "function" && name !== "init";
    const all = <K extends keyof Declared>(key: K) =>
      distinct(files.flatMap((file): Declaration[] => file[key])) as Declared[K];
    const constants = all("constants");
    const methods = all("callables").filter((method) => method.kind === "method" && isVisible(method));
    const chosen = distinct(files.flatMap((file) => (file.isChosen ? file.callables : [])));
    api.functions.push(...chosen.filter(isFunction).filter(isOffered));
    api.constants.push(...constants.filter(isOffered));
    for (const type of all("types").filter(({ name }) => isOwn || !request.ownFirst || !ownNames.has(name))) {
      const fields = type.fields.filter(isVisible);
      const owned = methods.filter(({ owner }) => owner === type.name);
      const textual = owned.some(({ name }) => name === "String" || name === "Error");
      const declaration = { ...type, textual, fields, methods: [...type.methods, ...owned] };
      api.types.push(asEnum(declaration, constants.filter(isVisible)));
    }
    if (!isOwn) continue;
    for (const { name } of [...all("callables").filter(isFunction), ...all("types"), ...constants]) ownNames.add(name);
  }
  return { api, ownNames };
}

/** Files for different systems declare the same names. */
function distinct<T extends Declaration & { owner?: string }>(declarations: readonly T[]): T[] {
  return [...new Map(declarations.map((one) => [`${one.owner}.${one.name}`, one])).values()];
}

/** A named number or text with constants of its own is Go's enum. */
function asEnum(type: TypeDeclaration, constants: Api["constants"]): TypeDeclaration {
  if (type.kind !== "alias") return type;
  const members = constants.filter((constant) => constant.type.kind === "named" && constant.type.name === type.name);
  return members.length > 0 ? { ...type, variants: members.map(({ name }) => ({ name })) } : type;
}

/** A package of the same module joins `queue` when a signature mentions it. */
function scopeOf(root: SyntaxNode, owner: GoPackage, names: PackageNames, queue: GoPackage[]): TypeScope {
  const imports = childrenOf(root, "import_declaration")
    .flatMap((node) => node.descendantsOfType("import_spec"))
    .map((node) => ({ alias: fieldOf(node, "name")?.text, path: fieldOf(node, "path")?.text.slice(1, -1) ?? "" }));
  const module = findModule(owner.folder);
  const find = (path: string): GoPackage | undefined => {
    const known = queue.find((candidate) => candidate.path === path);
    if (known || !module || !`${path}/`.startsWith(`${module.path}/`)) return known;
    const folder = join(module.folder, path.slice(module.path.length));
    return existsSync(folder) ? readPackage(folder, path) : undefined;
  };
  return {
    module: names.nameOf(owner.path, owner.name),
    typeParameters: new Set(),
    imported(qualifier) {
      const entry =
        imports.find(({ alias, path }) => (alias ?? guessPackageName(path)) === qualifier) ??
        imports.find(({ path }) => find(path)?.name === qualifier);
      if (!entry) return { module: qualifier, isRead: false };
      const found = find(entry.path);
      if (found && !queue.includes(found)) queue.push(found);
      return { module: names.nameOf(entry.path, found?.name), isRead: found !== undefined };
    },
  };
}
