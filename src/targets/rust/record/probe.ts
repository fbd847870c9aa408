/** Records `cargo test` and `cargo run`, by building an instrumented copy of the workspace under `target/haiku`. */
import { join, relative, resolve } from "node:path";
import type { Observation } from "../../../engine/backend/record/observation.js";
import type { Probe } from "../../../engine/backend/record/probe.js";
import { findFolderWith } from "../../../engine/backend/sources.js";
import { fieldOf, loadParser } from "../../../engine/backend/syntax.js";
import { HaikuError } from "../../../support/errors.js";
import { displayPath } from "../../../support/files.js";
import {
  type CargoPackage,
  dependencyEntries,
  dependsOn,
  findPackage,
  isWithin,
  membersOf,
  readManifest,
} from "../manifest.js";
import { shadowOf, withShadow } from "../shadow.js";
import { buildCopy } from "./build.js";
import { readCommand } from "./command.js";
import { type Origin, Plan } from "./plan.js";
import { VerdictReader } from "./verdicts.js";

export const rustProbe: Probe = async (request) => {
  const command = readCommand(request);
  const folder = findFolderWith(command.from, ["Cargo.toml"]);
  if (!folder) {
    throw new HaikuError("usage", `There is no Cargo.toml in ${command.from} or above it.`, {
      hint: "Run Haiku in the crate's folder.",
    });
  }
  const own = findPackage(folder);
  const usual = shadowOf(own?.folder === folder ? own.workspace : folder, request.env);
  // A tree of its own, so that a `recite` cannot change it under a server. Dependencies are built once for both.
  const shadow = { ...usual, tree: join(usual.folder, "recording") };
  const packages = packagesOf(shadow.workspace, folder);
  const plan = new Plan(packages, await loadParser("rust"));
  const manifest = join(shadow.tree, relative(shadow.workspace, folder), "Cargo.toml");
  const flags = [`--manifest-path=${manifest}`, `--target-dir=${shadow.build}`];
  request.log("Building an instrumented copy…");
  const isBuilt = await withShadow(shadow, request, () =>
    buildCopy({ shadow, packages, plan, command, flags }, request),
  );
  const reader = new VerdictReader();
  return {
    command: command.rewrite(flags),
    onOutput: command.isTest ? (text, stream) => stream === "stdout" && reader.read(text) : undefined,
    finish: () => [...reader.verdicts(request.observations), ...(isBuilt ? notesOf(plan) : [])],
    explainNothing: () =>
      isBuilt
        ? "No test, and no `main`, called a function of the workspace. Functions that macros make are not observed."
        : "The project does not build: see Cargo's message above.",
    moduleOf: (file) => plan.origins.get(file)?.module ?? "crate",
    outOfReach(callsByFile) {
      const missed = findOutOfReach(callsByFile, plan.origins, findPackage(request.specFolder));
      const names = [...new Set([...missed.values()].map((origin) => origin.package.name))];
      if (names.length > 0) {
        const hint = `Record the others one at a time, as with \`-p ${names[0]}\`.`;
        request.log(
          `Calls into ${names.join(", ")} are left out: a spec covers one package and its dependencies. ${hint}`,
        );
      }
      return new Set(missed.keys());
    },
  };
};

/** The workspace's own packages. A procedural macro runs in the compiler, where there is nothing to record. */
function packagesOf(workspace: string, start: string): CargoPackage[] {
  const folders = new Set([start, workspace, ...membersOf(workspace)]);
  const packages: CargoPackage[] = [];
  for (const folder of folders) {
    const manifest = readManifest(folder);
    if (!manifest || !isWithin(workspace, folder)) continue;
    for (const { path } of dependencyEntries({ ...manifest, patch: undefined }))
      if (path) folders.add(resolve(folder, path));
    const found = manifest.package && !manifest.lib?.["proc-macro"] ? findPackage(folder) : undefined;
    if (found) packages.push(found);
  }
  return packages;
}

function notesOf({ pieces }: Plan): Observation[] {
  const lost = pieces
    .filter(({ isLost }) => isLost)
    .map(({ file, node }) => `${fieldOf(node, "name")?.text} (${displayPath(file)}:${node.startPosition.row + 1})`);
  if (lost.length === 0) return [];
  const names = lost.length > 5 ? `${lost.slice(0, 5).join(", ")} and ${lost.length - 5} more` : lost.join(", ");
  return [{ e: "note", message: `Not observed, since the instrumented form does not compile: ${names}.` }];
}

/**
 * A spec's tests belong to one package, and can call only that package and the libraries that it depends on.
 * This takes the package that reaches the most calls. `around` is the one that the spec is in.
 */
function findOutOfReach(
  callsByFile: ReadonlyMap<string, number>,
  origins: ReadonlyMap<string, Origin>,
  around: CargoPackage | undefined,
): Map<string, Origin> {
  const called = [...origins].filter(([file]) => callsByFile.has(file));
  const missedFrom = (tested: CargoPackage): [string, Origin][] =>
    called.filter(
      ([, { package: found, isLibrary }]) => found.folder !== tested.folder && !(isLibrary && dependsOn(tested, found)),
    );
  const weigh = (missed: [string, Origin][]): number =>
    missed.reduce((sum, [file]) => sum + (callsByFile.get(file) ?? 0), 0);
  const candidates = [...(around ? [around] : []), ...called.map(([, origin]) => origin.package)];
  return new Map(candidates.map(missedFrom).sort((a, b) => weigh(a) - weigh(b))[0]);
}
