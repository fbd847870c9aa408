/** What a spec may call. Functions are those of its sources; types are all that the crates declare. */
import { basename } from "node:path";
import type { Api, Declaration } from "../../../engine/backend/signatures.js";
import type { Crate } from "./crate.js";
import { exportsOf, lineageOf, type Module, modulesIn } from "./modules.js";
import type { Sources } from "./sources.js";

/** Where a function that does not exist yet is expected, and what code in backticks can see. */
export type Home = { crate: Crate; module: Module } | undefined;

export function findHome({ chosen, crates }: Sources, specPath: string): Home {
  const stem = basename(specPath, ".rs.haiku");
  const all = crates.flatMap((crate) => modulesIn(crate.top).map((module) => ({ crate, module })));
  return chosen[0] ?? all.find(({ module }) => module.name === stem) ?? all[0];
}

export function gatherApi({ chosen, crates, reaches }: Sources, home: Home): Api {
  const reachOf = ({ access = "" }: Declaration) => reaches.get(access);
  const exported = new Set(chosen.flatMap(({ module }) => exportsOf(module, new Set()).map(([, member]) => member)));
  const isChosen = (declaration: Declaration): boolean => {
    const { item, crate } = reachOf(declaration) ?? {};
    if (!item || !crate || chosen.length === 0 || exported.has(item)) return true;
    return chosen.some(({ module }) => module === crate.top || lineageOf(item).includes(module));
  };
  // Of several with one name, the home module's is meant, and failing that a public one.
  const rankOf = (declaration: Declaration): number => {
    const { item, publicPath } = reachOf(declaration) ?? {};
    const isNamed = chosen.some(({ module }) => module === item?.parent) || item?.parent === home?.module;
    return (isChosen(declaration) ? 4 : 0) + (publicPath ? 1 : 0) + (isNamed ? 2 : 0);
  };
  const best = <T extends Declaration>(all: readonly T[], isKept: (one: T) => boolean = () => false): T[] => {
    const ranks = new Map(all.map((one) => [one, rankOf(one)]));
    const top = new Map<string, number>();
    for (const [{ name }, rank] of ranks) top.set(name, Math.max(rank, top.get(name) ?? 0));
    return all.filter((one) => ranks.get(one) === top.get(one.name) || isKept(one));
  };
  const types = best(
    crates.flatMap((crate) => crate.types),
    (type) => reachOf(type)?.publicPath !== undefined,
  );
  for (const type of types) {
    // `cart.total` means the method when a private field has the same name.
    const isOwn = reachOf(type)?.crate?.isOwn;
    const isHidden = (name: string): boolean =>
      type.privateFields.has(name) && (!isOwn || type.methods.some((one) => one.name === name));
    type.fields = type.fields.filter(({ name }) => !isHidden(name));
  }
  // Unless the spec is about one module, public functions of the same name all stay, and a sentence must say which.
  const isRival = (one: Declaration): boolean =>
    home?.module === home?.crate.top && reachOf(one)?.publicPath !== undefined;
  return {
    functions: best(crates.flatMap((crate) => crate.functions).filter(isChosen), isRival),
    constants: best(crates.flatMap((crate) => crate.constants)),
    types,
    extensions: crates.flatMap((crate) => crate.extensions),
    home: home?.crate.nameOf(home.module),
  };
}
