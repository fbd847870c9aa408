/** The `use` lines of one generated file, and the module that it must be a child of to reach what it names. */

import type { Declaration } from "../../../engine/backend/signatures.js";
import { paragraphs } from "../../../engine/backend/typed/source-text.js";
import { freeName } from "../../../support/free-name.js";
import type { Home } from "../read/api.js";
import type { Crate, Reach } from "../read/crate.js";
import { lineageOf, type Module, pathOf } from "../read/modules.js";

export class Imports {
  /** Set once something private has been named. */
  host: { crate: Crate; module: Module } | undefined;
  /** Something is named that no source declares, so the home module is imported whole. */
  needsHome = false;
  private readonly named = new Map<string, Reach>();
  private readonly entered = new Set<Module>();

  constructor(private readonly reaches: ReadonlyMap<string, Reach>) {}

  nameOf(declaration: Declaration): string {
    const reach = this.reaches.get(declaration.access ?? "");
    if (!reach) {
      this.needsHome = true;
      return declaration.name;
    }
    this.reach(declaration);
    // A namesake from another module is imported under a longer name.
    const name = freeName(declaration.name, (candidate) => (this.named.get(candidate) ?? reach) !== reach, "");
    this.named.set(name, reach);
    return name;
  }

  /** Notes the use of a declaration that needs no import of its own, such as a method. */
  reach({ access = "" }: Declaration): void {
    const { crate, publicPath, scope } = this.reaches.get(access) ?? {};
    if (crate && scope && !publicPath) this.enter(crate, scope);
  }

  /** Notes the use of a type's private field. */
  reachInto({ access = "" }: Declaration): void {
    const { crate, item } = this.reaches.get(access) ?? {};
    if (crate && item) this.enter(crate, item.parent);
  }

  enter(crate: Crate, module: Module): void {
    const isDeeper = !this.host || lineageOf(module).length > lineageOf(this.host.module).length;
    if (crate.isOwn && isDeeper) this.host = { crate, module };
    if (crate.isOwn) this.entered.add(module);
  }

  /** The files that lead to the private items which the host cannot see. */
  outOfReach(): string[] {
    const { host } = this;
    if (!host) return [];
    const above = lineageOf(host.module);
    const files = [...this.entered].flatMap((module) => {
      const lineage = lineageOf(module);
      if (lineage[0]?.parent !== host.crate.top) return [];
      return lineage.flatMap((one) => (one.kind === "module" && !above.includes(one) ? one.file : []));
    });
    return [...new Set(files)].sort();
  }

  /** The crates named from outside, which the 2015 edition must declare. */
  externs(home: Home): string[] {
    const crates = [...[...this.named.values()].map(({ crate }) => crate), this.needsHome ? home?.crate : undefined];
    return [...new Set(crates.flatMap((crate) => (crate && crate !== this.host?.crate ? crate.root.name : [])))].sort();
  }

  render(home: Home): string[] {
    const rootOf = (crate: Crate | undefined): string[] =>
      crate ? [crate === this.host?.crate ? "crate" : crate.root.name] : [];
    const groups = new Map<string, string[]>();
    for (const [name, { crate, publicPath, path }] of [...this.named].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const parts = [...rootOf(crate), ...(publicPath ?? path)];
      const alias = parts.at(-1) === name ? "" : ` as ${name}`;
      // rustfmt's order depends on the edition, but not among plain names of one case in one module.
      const style = alias ? name : [/^[a-z][a-z_]*$/, /^(?:[A-Z][a-z]+)+$/].findIndex((plain) => plain.test(name));
      const key = `${parts.slice(0, -1).join("::")} ${style === -1 ? name : style}`;
      groups.set(key, [...(groups.get(key) ?? []), `use ${parts.join("::")}${alias};`]);
    }
    const globs = new Set<string>();
    if (this.needsHome && home) {
      const { crate, module } = home;
      const isInside = crate === this.host?.crate;
      const path = isInside ? pathOf(module) : (crate.paths.get(module) ?? []);
      globs.add([...rootOf(crate), "*"].join("::")).add([...rootOf(crate), ...path, "*"].join("::"));
    }
    const whole = [...globs].map((path) => ["#[allow(unused_imports)]", `use ${path};`]);
    return paragraphs([...whole, ...[...groups.keys()].sort().map((key) => groups.get(key) ?? [])]);
  }
}
