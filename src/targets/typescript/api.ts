/** Gathers what a spec's TypeScript and JavaScript sources export, following re-exports. */
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { toIdentifier } from "../../engine/backend/ground/names.js";
import { type Api, type Definition, exportAs, toApi } from "../../engine/backend/signatures.js";
import { type ModuleSyntax, type Reference, readModule, WHOLE } from "./module-syntax.js";
import { findRelative, type Source, sourceOfFile } from "./resolve.js";
import { SourceFile } from "./syntax.js";

const MAX_HOPS = 12;

export class ApiReader {
  readonly #modules = new Map<string, ModuleSyntax>();

  syntaxOf(file: string): ModuleSyntax {
    const syntax = this.#modules.get(file) ?? readModule(new SourceFile(file, readFileSync(file, "utf8")));
    this.#modules.set(file, syntax);
    return syntax;
  }

  gather(sources: readonly Source[]): Api {
    const all: Definition[] = [];
    const seen = new Map<Definition, string[]>();
    const add = (definition: Definition, module: string, name: string, access?: string): void => {
      if (seen.get(definition)?.includes(name)) return;
      seen.set(definition, [...(seen.get(definition) ?? []), name]);
      all.push(exportAs(definition, name, { module, access }));
    };
    for (const { module, declared } of sources) {
      const exported = [...this.#namesExportedBy(declared, new Set())].sort(
        (a, b) => Number(isNameless(a)) - Number(isNameless(b)),
      );
      // What builds its exports at run time can still be reached through its name.
      if (exported.every((name) => isNameless(name) && this.#resolve(declared, name, 0).length === 0)) {
        add({ name: "", module, type: { kind: "unknown" } }, module, nameAfter(module), exported[0] ?? WHOLE);
      }
      for (const name of exported) {
        const definitions = this.#resolve(declared, name, 0);
        if (definitions.length === 0 && !isNameless(name))
          definitions.push({ name, module, type: { kind: "unknown" } });
        for (const definition of definitions) {
          if (!isNameless(name)) add(definition, module, name);
          // It goes by the name that it gives itself, and by that of its file or package.
          else
            for (const alias of [definition.name, nameAfter(module)])
              if (alias && !exported.includes(alias)) add(definition, module, alias, name);
        }
      }
    }
    // Types that are not exported still describe parameters and results, and base classes still give their methods.
    for (const [file, { imports }] of this.#modules) {
      for (const name of this.#modules.size < 200 ? imports.keys() : [])
        if (/^\p{Lu}/u.test(name)) this.#follow(file, { name }, MAX_HOPS - 2);
    }
    for (const [file, { locals, exports }] of this.#modules) {
      for (const definition of [...locals.values()].flat()) {
        if (!("fields" in definition) || seen.has(definition) || all.some(({ name }) => name === definition.name))
          continue;
        const exportedAs = [...exports].find(([, reference]) => reference.name === definition.name)?.[0];
        const isReachable = exportedAs !== undefined && !file.includes("node_modules");
        add(definition, isReachable ? sourceOfFile(file).module : "", definition.name, exportedAs);
      }
    }
    return toApi(all, sources[0]?.module);
  }

  #namesExportedBy(file: string, visited: Set<string>): Set<string> {
    if (visited.has(file)) return new Set();
    visited.add(file);
    const { exports, stars } = this.syntaxOf(file);
    const passedOn = stars
      .flatMap((star) => findRelative(star, file) ?? [])
      .flatMap((source) => [...this.#namesExportedBy(source, visited)]);
    return new Set([...exports.keys(), ...passedOn.filter((name) => !isNameless(name))]);
  }

  #resolve(file: string, exported: string, hops: number): Definition[] {
    const { exports, stars } = this.syntaxOf(file);
    const reference = exports.get(exported) ?? (exported === "default" ? exports.get(WHOLE) : undefined);
    for (const candidate of reference ? [reference] : stars.map((from) => ({ from, name: exported }))) {
      const found = this.#follow(file, candidate, hops);
      if (found.length > 0) return [...found];
    }
    return [];
  }

  #follow(file: string, { from, name }: Reference, hops: number): Definition[] {
    if (hops > MAX_HOPS) return [];
    if (from) {
      const source = findRelative(from, file);
      return source && !source.endsWith(".json") ? this.#resolve(source, name, hops + 1) : [];
    }
    const { locals, imports } = this.syntaxOf(file);
    const imported = imports.get(name);
    return locals.get(name) ?? (imported ? this.#follow(file, imported, hops + 1) : []);
  }
}

function isNameless(exported: string): boolean {
  return exported === "default" || exported === WHOLE;
}

export function nameAfter(module: string): string {
  const stem = basename(module).replace(/\.[cm]?[jt]sx?$/, "");
  return toIdentifier((stem === "index" ? basename(dirname(module)) : stem).replace(/\W+/g, "-"), "camel");
}
