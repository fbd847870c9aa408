/** The entries of `sources:`, as files. */
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { resolveSpecPath } from "../../spec/load.js";
import type { Spec } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { nearest } from "../../support/nearest.js";
import type { RunContext } from "../run/target.js";

/** The files or folder that an entry names. None means that it is no path: it may be an installed package. */
export function expandSource(entry: string, spec: Spec, context: RunContext): string[] {
  const path = resolveSpecPath(entry, spec.path, context.projectRoot);
  if (existsSync(path)) return [path];
  if (!isDynamicPattern(entry)) return [];
  for (const cwd of [dirname(spec.path), context.projectRoot]) {
    const matches = globSync(entry, { cwd, absolute: true, ignore: ["**/node_modules/**"] });
    if (matches.length > 0) return matches.sort();
  }
  return [];
}

/** As `expandSource`, with each folder replaced by the files in it. */
export function expandToFiles(
  entry: string,
  spec: Spec,
  context: RunContext,
  filesIn: (folder: string) => string[],
): string[] {
  return expandSource(entry, spec, context).flatMap((path) => (statSync(path).isDirectory() ? filesIn(path) : [path]));
}

export function findSourceFiles(cwd: string, pattern: string, ignore: string[]): string[] {
  return globSync(pattern, { cwd, absolute: true, ignore, followSymbolicLinks: false }).sort();
}

export function missingSource(entry: string, spec: Spec, context: RunContext, hint: string): HaikuError {
  const lines = spec.text.split("\n");
  const line = Math.max(1, lines.findIndex((text) => text.includes(entry)) + 1);
  const siblings = [dirname(spec.path), context.projectRoot].flatMap((cwd) =>
    globSync(`${dirname(entry)}/*`, { cwd, onlyFiles: false, expandDirectories: false }),
  );
  const guess = nearest(entry, siblings);
  return new HaikuError("spec", `The source ${entry} was not found.`, {
    position: { file: spec.file, line, source: lines[line - 1] },
    hint: guess ? `Did you mean ${guess}?` : hint,
  });
}

/** `folder` and each folder above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(resolve(folder));
  return parent === resolve(folder) ? [parent] : [resolve(folder), ...foldersUpFrom(parent)];
}

/** The nearest folder, from `folder` upwards, that holds one of `names`. */
export function findFolderWith(folder: string, names: readonly string[]): string | undefined {
  return foldersUpFrom(folder).find((candidate) => names.some((name) => existsSync(join(candidate, name))));
}

/** The nearest folder that holds one of `markers`, or else `fallback` if `folder` is in it, or else `folder`. */
export function findProjectRoot(folder: string, markers: readonly string[], fallback: string): string {
  return findFolderWith(folder, markers) ?? (foldersUpFrom(folder).includes(fallback) ? fallback : folder);
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
