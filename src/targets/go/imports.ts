/** The imports of one generated file. */

import type { Declaration } from "../../engine/backend/signatures.js";
import { paragraphs, withoutTexts } from "../../engine/backend/typed/source-text.js";
import { claimName } from "../../engine/backend/typed/usage.js";
import { guessPackageName, type PackageNames } from "./package-names.js";

export class Imports {
  private readonly aliases = new Map<string, string>();

  /** `self` is the package that the file is part of. `taken` are the names that an import must not have. */
  constructor(
    private readonly names: PackageNames,
    private readonly self: string | undefined,
    private readonly taken: Set<string>,
  ) {}

  /** What this file calls the package with that import path. */
  use(path: string, wanted: string = guessPackageName(path)): string {
    const alias = this.aliases.get(path) ?? claimName(this.taken.has(wanted) ? `${wanted}pkg` : wanted, this.taken);
    this.aliases.set(path, alias);
    return alias;
  }

  nameOf({ module, name, access }: Declaration): string {
    return this.prefixOf(module) + (access ?? name);
  }

  /** A type's `text`, as this file must spell it. */
  spell(text: string): string {
    return text.replace(/([\p{L}\p{N}_]+)\.(?=[\p{L}_])/gu, (_, module: string) => this.prefixOf(module));
  }

  /** Imports the packages that code in backticks names. */
  adopt(code: string, locals: ReadonlySet<string>): string {
    const named = [...withoutTexts(code).matchAll(/(?<![\w.])(\w+)\.\p{Lu}/gu)].map(([, name = ""]) => name);
    const packages = new Set(named.filter((name) => !locals.has(name) && this.names.pathOf(name)));
    return code.replace(/"(?:[^"\\]|\\.)*"|(?<![\w.])(\w+)\.(?=\p{Lu})/gu, (whole, name?: string) =>
      name && packages.has(name) ? this.prefixOf(name) : whole,
    );
  }

  render(modulePath: string): string[] {
    const isStandard = (path: string): boolean => !/^[^/]*\./.test(path) && !`${path}/`.startsWith(`${modulePath}/`);
    const paths = [...this.aliases.keys()].sort();
    const groups = [paths.filter(isStandard), paths.filter((path) => !isStandard(path))];
    const lineOf = (path: string): string => {
      const alias = this.aliases.get(path);
      return alias === path.split("/").at(-1) ? `\t"${path}"` : `\t${alias} "${path}"`;
    };
    return ["import (", ...paragraphs(groups.map((group) => group.map(lineOf))), ")"];
  }

  private prefixOf(module: string): string {
    if (module === this.self || module === "") return "";
    const path = this.names.pathOf(module);
    return `${path ? this.use(path, module) : module}.`;
  }
}
