/** What a project's package.json and tsconfig.json say. */

import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { findFolderWith, findProjectRoot, foldersUpFrom } from "../../engine/backend/sources.js";
import { HaikuError, messageOf } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";

export type RunnerName = "vitest" | "jest" | "node";

export interface Manifest {
  type?: string;
  main?: string;
  types?: string;
  typings?: string;
  exports?: unknown;
  jest?: unknown;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  const path = join(folder, "package.json");
  try {
    return existsSync(path) ? (JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")) as Manifest) : {};
  } catch (cause) {
    throw new HaikuError("input", `${displayPath(path)} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}

export function packageOf(folder: string, fallback: string): string {
  return findProjectRoot(folder, ["package.json"], fallback);
}

/** The runner of the nearest package that has one, which in a monorepo may be the root. */
export function chooseRunner(folder: string): RunnerName {
  for (const candidate of foldersUpFrom(folder)) {
    const { dependencies, devDependencies, scripts, jest } = readManifest(candidate);
    const script = scripts?.test ?? "";
    if (/\b(?:node|tsx)\b.*--test\b/.test(script)) return "node";
    const names = ["vitest", "jest"] as const;
    const isConfigured = (name: string): boolean =>
      ["js", "ts", "mjs", "mts", "cjs", "json"].some((ending) =>
        existsSync(join(candidate, `${name}.config.${ending}`)),
      );
    const found =
      names.find((name) => new RegExp(`\\b${name}\\b`).test(script)) ??
      names.find(
        (name) => name in { ...dependencies, ...devDependencies } || isConfigured(name) || (name === "jest" && jest),
      );
    if (found) return found;
    if (existsSync(join(candidate, ".git"))) break;
  }
  return "node";
}

/** The `paths` of the nearest tsconfig.json, made absolute. */
export function readAliases(folder: string): Record<string, string[]> {
  const home = findFolderWith(folder, ["tsconfig.json"]);
  return home ? aliasesIn(join(home, "tsconfig.json"), 0) : {};
}

function aliasesIn(path: string, depth: number): Record<string, string[]> {
  let config: { extends?: unknown; compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> } };
  try {
    const keepText = (_match: string, text?: string): string => text ?? "";
    const bare = readFileSync(path, "utf8").replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|^\ufeff/g, keepText);
    config = JSON.parse(bare.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, keepText));
  } catch {
    // An import that needed it will say so.
    return {};
  }
  const { baseUrl, paths } = config.compilerOptions ?? {};
  if (!paths && !baseUrl) {
    const parent =
      typeof config.extends === "string" && config.extends.startsWith(".") && depth < 5 ? config.extends : undefined;
    return parent ? aliasesIn(resolve(dirname(path), parent.replace(/(?:\.json)?$/, ".json")), depth + 1) : {};
  }
  const entries = Object.entries({ ...paths, ...(baseUrl && { "*": paths?.["*"] ?? ["*"] }) });
  return Object.fromEntries(
    entries.map(([pattern, targets]) => [
      pattern,
      targets.map((target) => resolve(dirname(path), baseUrl ?? ".", target)),
    ]),
  );
}
