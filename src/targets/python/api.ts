/** Gathers what a spec's Python sources offer, following re-exports and base classes. */

import { readFileSync } from "node:fs";
import {
  type Api,
  type Callable,
  type Definition,
  exportAs,
  type Parameter,
  toApi,
} from "../../engine/backend/signatures.js";
import type { Parse } from "../../engine/backend/syntax.js";
import { type ModuleSyntax, type PythonClass, readModule } from "./declarations.js";
import { findModule, type Module, resolveImport } from "./modules.js";

const parsed = new Map<string, { text: string; syntax: ModuleSyntax }>();

export function gatherApi(modules: readonly Module[], roots: readonly string[], parse: Parse): Api {
  const reader = new Reader(roots, parse);
  const found = new Map<string, Definition>();
  const seen = new Map<Definition, Set<string>>();
  const add = (module: Module, name: string, definition: Definition): void => {
    if (seen.get(definition)?.has(name)) return;
    seen.set(definition, (seen.get(definition) ?? new Set()).add(name));
    found.set(`${module.name} ${name}`, exportAs(definition, name, { module: module.name }));
  };
  // Packages come before their modules, so a name is imported from where users import it.
  const ordered = modules.toSorted((a, b) => a.name.split(".").length - b.name.split(".").length);
  for (const module of ordered)
    for (const [name, definition] of reader.offeredBy(module)) add(module, name, definition);
  // What the sources import from the project is in reach too, such as its errors and base classes.
  const names = new Set([...found.values()].map(({ name }) => name));
  const reached = new Set(ordered);
  for (const module of reached) {
    const { imports, definitions } = reader.syntaxOf(module);
    for (const name of new Set([...imports.keys(), ...definitions.keys()])) {
      const origin = names.has(name) ? undefined : reader.resolve(module, name);
      if (!origin || !("fields" in origin.definition) || seen.has(origin.definition)) continue;
      names.add(name);
      add(origin.module, origin.definition.name, origin.definition);
      if (origin.definition.bases?.length) reached.add(origin.module);
    }
  }
  const api = toApi([...found.values()], modules[0]?.name);
  return { ...api, types: api.types.map((type) => withConstructor(type, api.types)) };
}

function withConstructor(type: PythonClass, types: readonly PythonClass[]): PythonClass {
  const recordOf = (current: PythonClass, depth: number): Parameter[] => {
    const bases = depth > 20 ? [] : types.filter((other) => other !== current && current.bases?.includes(other.name));
    return [...bases.flatMap((base) => recordOf(base, depth + 1)), ...(current.record ?? [])];
  };
  if (type.kind === "shape" || type.methods.some(({ kind }) => kind === "constructor")) return type;
  const inherited = recordOf(type, 0);
  const isModel = inherited.length > 0 && inherited.every(({ only }) => only === "named");
  if (!type.record && !isModel) return type;
  // A model's subclass is a model, though nothing in it says so.
  const own = type.record ? [] : type.fields.map((field): Parameter => ({ ...field, only: "named" }));
  const parameters = [...new Map([...inherited, ...own].map((parameter) => [parameter.name, parameter])).values()];
  const made: Callable = {
    kind: "constructor",
    name: type.name,
    module: type.module,
    owner: type.name,
    parameters,
    returns: { kind: "named", name: type.name },
  };
  return { ...type, methods: [...type.methods, made] };
}

class Reader {
  readonly #modules = new Map<string, Module | undefined>();
  readonly #syntax = new Map<string, ModuleSyntax>();

  constructor(
    private readonly roots: readonly string[],
    private readonly parse: Parse,
  ) {}

  syntaxOf({ file }: Module): ModuleSyntax {
    let syntax = this.#syntax.get(file);
    if (!syntax) {
      const text = readFileSync(file, "utf8");
      const known = parsed.get(file);
      syntax = known?.text === text ? known.syntax : readModule(this.parse(text));
      parsed.set(file, { text, syntax });
      this.#syntax.set(file, syntax);
    }
    return syntax;
  }

  /** Its own definitions, and what it passes on: by a star, in `__all__`, or by being a package. */
  offeredBy(module: Module, visited = new Set<string>()): Map<string, Definition> {
    const offered = new Map<string, Definition>();
    if (visited.has(module.file)) return offered;
    const { definitions, imports, stars, all } = this.syntaxOf(module);
    for (const star of stars) {
      const source = this.#imported(star, module);
      const listed = source && this.syntaxOf(source).all;
      for (const [name, definition] of source ? this.offeredBy(source, new Set([...visited, module.file])) : []) {
        if (listed ? listed.includes(name) : !name.startsWith("_")) offered.set(name, definition);
      }
    }
    for (const name of imports.keys()) {
      if (!all?.includes(name) && !/__init__\.pyi?$/.test(module.file)) continue;
      const definition = this.resolve(module, name)?.definition;
      // What is exported from compiled code has no signature to read.
      if (definition || all?.includes(name))
        offered.set(name, definition ?? { name, module: "", type: { kind: "unknown" } });
    }
    for (const [name, definition] of definitions) offered.set(name, definition);
    return offered;
  }

  resolve(module: Module, name: string, depth = 0): { module: Module; definition: Definition } | undefined {
    const { definitions, imports, stars } = this.syntaxOf(module);
    const definition = definitions.get(name);
    if (definition) return { module, definition };
    const imported = imports.get(name);
    if (depth > 8) return undefined;
    for (const { from, name: original } of imported ? [imported] : stars.map((from) => ({ from, name }))) {
      const source = this.#imported(from, module);
      const found = source && this.resolve(source, original, depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  /** An installed package is followed only within itself. */
  #imported(from: string, importer: Module): Module | undefined {
    const name = resolveImport(from, importer);
    const isOwn = name.split(".")[0] === importer.name.split(".")[0];
    if (!this.#modules.has(name))
      this.#modules.set(name, findModule(name, isOwn ? [importer.root, ...this.roots] : this.roots));
    return this.#modules.get(name);
  }
}
