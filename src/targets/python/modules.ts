/** Which module a file is, and which file a module is. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { foldersUpFrom, isFile } from "../../engine/backend/sources.js";

export interface Module {
  name: string;
  file: string;
  /** The folder that must be on the import path. */
  root: string;
}

const isIdentifier = (name: string): boolean => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name);

export function moduleOfFile(file: string, project: string, specFolder: string): Module {
  let root = dirname(file);
  while (existsSync(join(root, "__init__.py")) && root !== dirname(root) && isIdentifier(basename(root)))
    root = dirname(root);
  return moduleUnder(namespaceRoot(file, root, project, specFolder) ?? root, file);
}

export function moduleUnder(root: string, file: string): Module {
  const name = relative(root, file)
    .replace(/\.pyi?$/, "")
    .split(sep)
    .join(".")
    .replace(/\.__init__$/, "");
  return { name, file, root };
}

export function findModule(name: string, roots: readonly string[]): Module | undefined {
  for (const root of roots) {
    const stem = join(root, ...name.split("."));
    const file = [join(stem, "__init__.py"), `${stem}.py`, join(stem, "__init__.pyi"), `${stem}.pyi`].find(isFile);
    if (file) return { name, file, root };
  }
  return undefined;
}

/** The modules that an installed distribution provides: `python-slugify` gives `slugify`. */
export function modulesOfDistribution(distribution: string, roots: readonly string[]): string[] {
  const prefix = `${distribution.toLowerCase().replace(/[-.]/g, "_")}-`;
  for (const root of roots.filter((path) => !isFile(path))) {
    const info = readdirSync(root).find(
      (entry) => entry.toLowerCase().startsWith(prefix) && entry.endsWith(".dist-info"),
    );
    if (!info || !isFile(join(root, info, "RECORD"))) continue;
    const record = readFileSync(join(root, info, "RECORD"), "utf8");
    return [...new Set([...record.matchAll(/^(\w+)(?:\/__init__)?\.py,/gm)].map(([, name = ""]) => name))];
  }
  return [];
}

/** The absolute name for `from ..a import b`, written in `module`. */
export function resolveImport(from: string, module: Module): string {
  const dots = /^\.*/.exec(from)?.[0].length ?? 0;
  if (dots === 0) return from;
  const parts = module.name.split(".");
  const up = dots - (basename(module.file).startsWith("__init__.") ? 1 : 0);
  return [...parts.slice(0, parts.length - up), from.slice(dots)].filter(Boolean).join(".");
}

/** A folder with no `__init__.py` is a namespace package, unless it holds the spec or its files import each other plainly. */
function namespaceRoot(file: string, folder: string, project: string, specFolder: string): string | undefined {
  const upwards = foldersUpFrom(folder);
  if (!upwards.includes(project) || folder.includes("site-packages")) return undefined;
  const base = upwards.find((candidate) => candidate === project || basename(candidate) === "src") ?? project;
  const parts = relative(base, folder).split(sep).filter(Boolean);
  if (!parts.every(isIdentifier)) return undefined;
  const imported = [...readFileSync(file, "utf8").matchAll(/^\s*(?:from|import) +(\.|\w+)/gm)].map(
    ([, name = ""]) => name,
  );
  const named = upwards
    .slice(0, upwards.indexOf(project))
    .findLast((candidate) => imported.includes(basename(candidate)) && !findModule(basename(candidate), [folder]));
  if (named) return dirname(named);
  const isFlat =
    folder !== dirname(file) ||
    (folder === specFolder && !imported.includes(".")) ||
    imported.some((name) => name !== "." && findModule(name, [folder]));
  return isFlat ? undefined : base;
}
