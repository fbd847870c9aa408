/** Turns the paths, folders and globs that the user gave into specs and artifacts. */

import { type Dirent, readdirSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { escapePath, globSync, isDynamicPattern } from "tinyglobby";
import { readArtifact } from "../engine/artifact/stored.js";
import type { Workspace } from "../engine/workspace.js";
import { isFeature } from "../spec/names.js";
import type { TargetName } from "../spec/spec.js";
import { HaikuError } from "../support/errors.js";
import { displayPath } from "../support/files.js";
import { nearest } from "../support/nearest.js";
import { artifactPathOf, TARGETS, targetOfArtifact, targetOfSource, targetOfSpec } from "../targets/registry.js";

export interface Found {
  /** Absolute. */
  path: string;
  file: string;
  target: TargetName;
  kind: "spec" | "artifact";
}

/** The last is the mirror of a crate, in Cargo's target folder. */
const IGNORED = [
  "**/node_modules/**",
  "**/site-packages/**",
  "**/target/{debug,release,package}/**",
  "**/{target/haiku,haiku/*-????????}/tree/**",
];

/** What the run was pointed at; failing that the config's `specs`, or all under the working folder. */
export function findSpecs({ options, config, root }: Workspace): Found[] {
  if (options.paths.length > 0 || !config.specs || root !== options.cwd) return discover(options.paths, options.cwd);
  return discover(config.specs, root);
}

/** Sorted, so that every machine sees the same order. A path that matches nothing is an error. */
export function discover(patterns: readonly string[], cwd: string): Found[] {
  const excluded = patterns
    .filter((pattern) => pattern.startsWith("!"))
    .flatMap((pattern) => [pattern.slice(1), escapePath(pattern.slice(1))]);
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
  const paths = new Set((wanted.length > 0 ? wanted : ["."]).flatMap((pattern) => expand(pattern, cwd)));
  if (excluded.length > 0) for (const path of globSync(excluded, { cwd, absolute: true })) paths.delete(path);

  const found = [...paths].map((path) => identify(path, cwd));
  const owners = new Map<string, Found>();
  for (const spec of found.filter(({ kind }) => kind === "spec")) {
    const artifact = artifactPathOf(spec.path, spec.target);
    const rival = owners.get(artifact);
    if (rival) {
      const message = `${rival.file} and ${spec.file} would both compile to ${basename(artifact)}.`;
      throw new HaikuError("usage", message, { hint: "Rename one of them." });
    }
    owners.set(artifact, spec);
  }
  return found.filter(({ path }) => !owners.has(path)).sort((a, b) => (a.file < b.file ? -1 : 1));
}

function expand(pattern: string, cwd: string): string[] {
  const path = resolve(cwd, pattern);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) return [path];
  const matches = stats
    ? specsUnder(path)
    : globSync(pattern, { cwd, absolute: true, ignore: IGNORED }).filter((match) => isRunnable(match, pattern));
  if (matches.length > 0) return matches;

  if (stats || isDynamicPattern(pattern)) {
    const where = stats ? `in ${pattern === "." ? "this folder" : pattern}` : `matching ${pattern}`;
    throw new HaikuError("usage", `There is no spec ${where}.`, {
      hint: 'A spec has a name like login.web.haiku. "haiku init" writes a first one.',
    });
  }
  const guess = nearest(pattern, globSync("**/*.haiku", { cwd, ignore: IGNORED, deep: 4 }));
  throw new HaikuError("io", `There is no such file: ${pattern}`, { hint: guess && `Did you mean ${guess}?` });
}

function specsUnder(folder: string): string[] {
  const fs = { readdirSync: listFolder as unknown as typeof readdirSync };
  return globSync("**/*.haiku", { cwd: folder, absolute: true, ignore: IGNORED, followSymbolicLinks: false, fs });
}

/** Links to folders are not followed, but a link to a spec is a spec, and the glob would pass over it. */
function listFolder(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true }).map((entry) =>
    entry.isSymbolicLink() && entry.name.endsWith(".haiku")
      ? Object.assign(entry, { isFile: () => true, isSymbolicLink: () => false })
      : entry,
  );
}

/** A project may have a Cucumber suite of its own, so a glob takes a feature only by naming the extension. */
function isRunnable(path: string, pattern: string): boolean {
  const namesFeatures = /[.{(,|]feature\b/.test(basename(pattern));
  if (isFeature(path)) return namesFeatures;
  // Without its feature, the artifact would be replayed even when stale.
  if (path.endsWith(".feature.sim") && !namesFeatures && !pattern.endsWith(".sim")) return false;
  if (path.endsWith(".haiku") || path.endsWith(".suite.json")) return true;
  return targetOfArtifact(path) !== undefined && readArtifact(path, path)?.header !== undefined;
}

function identify(path: string, cwd: string): Found {
  const file = displayPath(path, cwd);
  const specTarget = path.endsWith(".json") ? "web" : targetOfSource(path);
  if (specTarget) return { path, file, target: specTarget, kind: "spec" };
  const target = targetOfArtifact(path);
  if (target) return { path, file, target, kind: "artifact" };
  if (path.endsWith(".haiku")) {
    throw new HaikuError("usage", `The name of ${file} does not say what it tests.`, {
      hint: `End it with one of: ${TARGETS.map(({ specSuffix }) => specSuffix).join(", ")}.`,
    });
  }
  throw new HaikuError("usage", `${file} is not a spec or an artifact.`, {
    hint: "Give a .haiku spec, a .feature, .web.sim or .ios.sim file, a test that Haiku generated, a Flowcheck suite, or a folder.",
  });
}

/** The targets of the specs under a folder. Unlike a run, it takes a folder with none. */
export function targetsIn(cwd: string): TargetName[] {
  const specs = globSync("**/*.haiku", { cwd, deep: 8, followSymbolicLinks: false, ignore: ["**/node_modules/**"] });
  return [...new Set(specs.flatMap((path) => targetOfSpec(path) ?? []))];
}
