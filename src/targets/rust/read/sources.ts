/** Which package a spec tests, and which crates and modules its `sources` mean. */

import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { runRunner } from "../../../engine/backend/runner-process.js";
import { expandSource, findFolderWith, missingSource } from "../../../engine/backend/sources.js";
import type { Parse } from "../../../engine/backend/syntax.js";
import { BUILD_MS } from "../../../engine/backend/typed/rounds.js";
import type { RunContext } from "../../../engine/run/target.js";
import type { Spec } from "../../../spec/spec.js";
import { HaikuError } from "../../../support/errors.js";
import {
  type CargoPackage,
  crateName,
  dependsOn,
  findPackage,
  INSTALL_HINT,
  isWithin,
  membersOf,
  NO_PACKAGE,
} from "../manifest.js";
import { shadowOf, syncShadow, withShadow } from "../shadow.js";
import { Crate, type Reach } from "./crate.js";
import { type Module, modulesIn, pathOf } from "./modules.js";

export interface Sources {
  package: CargoPackage;
  /** The package's own crates first. */
  crates: Crate[];
  /** What `sources` names, each with all that is below it. Empty when the key is absent. */
  chosen: { crate: Crate; module: Module }[];
  reaches: Map<string, Reach>;
}

const HINT = "Name a file or folder of the crate, a module such as `shop::cart`, or a dependency in Cargo.toml.";

export async function readSources(spec: Spec, parse: Parse, context: RunContext): Promise<Sources> {
  const entries = (spec.frontmatter.sources ?? []).map((entry) => ({
    entry,
    paths: expandSource(entry, spec, context),
  }));
  const tested = choosePackage(spec, entries);
  const reaches = new Map<string, Reach>();
  const crates = tested.roots.map((root) => new Crate(root, true, reaches, parse));
  const openDependency = (found: CargoPackage | undefined): Crate[] => {
    const lib = found?.roots.find(({ kind }) => kind === "lib");
    const key = [...tested.dependencies].find(([, one]) => one.package === found?.name)?.[0];
    if (!found || !lib || !key) return [];
    const name = key === crateName(found.name) ? lib.name : key;
    const crate =
      crates.find(({ root }) => root.path === lib.path) ?? new Crate({ ...lib, name }, false, reaches, parse);
    if (!crates.includes(crate)) crates.push(crate);
    return [crate];
  };
  const chosen: Sources["chosen"] = [];
  for (const { entry, paths } of entries) {
    const found = paths.flatMap((path) => {
      openDependency(findPackage(path));
      const holds = ({ file }: Module): boolean =>
        file === path || (statSync(path).isDirectory() && isWithin(path, file));
      return crates.flatMap((crate) =>
        modulesIn(crate.top)
          .filter(holds)
          .map((module) => ({ crate, module })),
      );
    });
    if (found.length === 0) {
      const [first = "", ...below] = crateName(entry).split("::");
      const dependency = tested.dependencies.get(first)?.package;
      const isOwn = (crate: Crate): boolean =>
        crate.isOwn && ["crate", crateName(crate.root.name), crateName(tested.name)].includes(first);
      const named = dependency
        ? openDependency(await locateDependency(dependency, tested, context))
        : crates.filter(isOwn);
      const wanted = (named.length > 0 ? below : [first, ...below]).join("::");
      for (const crate of named.length > 0 ? named.slice(0, 1) : crates.slice(0, 1)) {
        const module = modulesIn(crate.top).find((one) => pathOf(one).join("::") === wanted);
        if (module) found.push({ crate, module });
      }
    }
    const hint = paths.length > 0 ? `No \`mod\` line of the crate leads to it. ${HINT}` : HINT;
    if (found.length === 0) throw missingSource(entry, spec, context, hint);
    chosen.push(...found);
  }
  return { package: tested, crates, chosen, reaches };
}

/** The package that the spec is in, or else the one among its sources' that can use all the others. */
function choosePackage(spec: Spec, entries: readonly { entry: string; paths: string[] }[]): CargoPackage {
  const around = findPackage(dirname(spec.path));
  const ofSources = entries.flatMap(({ paths: [path] }) => (path && findPackage(path)) || []);
  const reachesAll = (tested: CargoPackage | undefined): boolean =>
    tested !== undefined && ofSources.every((one) => one.folder === tested.folder || dependsOn(tested, one));
  const found = [around, ...ofSources].find(reachesAll) ?? ofSources[0];
  if (found) return found;
  const workspace = findFolderWith(dirname(spec.path), ["Cargo.toml"]);
  const members = (workspace ? membersOf(workspace) : []).flatMap((folder) => findPackage(folder) ?? []);
  const wanted = crateName(entries[0]?.entry.split("::")[0] ?? basename(spec.path, ".rs.haiku"));
  const member = members.length === 1 ? members[0] : members.find(({ name }) => crateName(name) === wanted);
  if (member) return member;
  throw new HaikuError("spec", NO_PACKAGE.message, { position: { file: spec.file, line: 1 }, hint: NO_PACKAGE.hint });
}

interface Metadata {
  packages: { id: string; name: string; manifest_path: string; source: string | null }[];
  resolve: { nodes: { id: string; dependencies: string[] }[] };
}

async function locateDependency(
  name: string,
  from: CargoPackage,
  context: RunContext,
): Promise<CargoPackage | undefined> {
  // In the shadow, since Cargo writes a lock file where there is none.
  const shadow = shadowOf(from.workspace, context.options.env);
  let json = "";
  const exit = await withShadow(shadow, context, () => {
    syncShadow(shadow, new Map(), () => false);
    const args = ["metadata", "--format-version=1", `--manifest-path=${join(shadow.tree, "Cargo.toml")}`];
    const onLine = (line: string): void => {
      if (line.startsWith("{")) json = line;
    };
    return runRunner(
      { command: "cargo", args, cwd: from.folder, allowMs: BUILD_MS, missingHint: INSTALL_HINT, onLine },
      context,
    );
  });
  if (!json) throw new HaikuError("runner", `Cargo cannot fetch ${name}:\n${exit.log.join("\n")}`);
  const { packages, resolve }: Metadata = JSON.parse(json);
  const own = packages.find((one) => one.name === from.name && one.source === null);
  const direct = resolve.nodes.find(({ id }) => id === own?.id)?.dependencies ?? [];
  const manifest = packages.find((one) => one.name === name && direct.includes(one.id))?.manifest_path;
  return manifest ? findPackage(dirname(manifest).replace(shadow.tree, from.workspace)) : undefined;
}
