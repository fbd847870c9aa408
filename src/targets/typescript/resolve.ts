/** From an import, or an entry of `sources`, to the file that says what it exports. */
import { existsSync } from "node:fs";

import { dirname, join, resolve } from "node:path";
import { foldersUpFrom, isFile } from "../../engine/backend/sources.js";
import { readManifest } from "./manifest.js";

export interface Source {
  /** What the generated file imports: an absolute path, or a package's name. */
  module: string;
  /** Where its signatures are. */
  declared: string;
  /** For a package, whether `import` gets an ES module, and whether `require` gets anything. */
  package?: { isModule: boolean; canRequire: boolean };
}

const ENDINGS = [".ts", ".tsx", ".d.ts", ".js", ".mjs", ".cjs", ".jsx"];

/** The declarations beside a JavaScript file say more than it does. */
export function sourceOfFile(path: string): Source {
  const script = path.replace(/\.d\.([cm]?)ts$/, ".$1js");
  const declarations = script.replace(/\.([cm]?)js$/, ".d.$1ts");
  return { module: isFile(script) ? script : path, declared: isFile(declarations) ? declarations : path };
}

export function findRelative(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const stem = resolve(dirname(importer), specifier);
  // A published declaration file may import "./a.ts", of which only "a.d.ts" is left.
  const typed = [".$1ts", ".d.$1ts"].map((ending) => stem.replace(/\.([cm]?)[jt]s$/, ending));
  return [
    ...typed,
    stem,
    ...[stem, join(stem, "index")].flatMap((base) => ENDINGS.map((ending) => base + ending)),
  ].find(isFile);
}

export function findPackage(specifier: string, folder: string): Source | undefined {
  const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/.][^/]*)(\/.*)?$/.exec(specifier) ?? [];
  const installed = (wanted: string): string | undefined =>
    foldersUpFrom(folder)
      .map((above) => join(above, "node_modules", wanted))
      .find(existsSync);
  const home = name && installed(name);
  if (!home) return undefined;
  const { exports, main, types, typings, type } = readManifest(home);
  const isKeyed = typeof exports === "object" && Object.keys(exports ?? {}).some((key) => key.startsWith("."));
  const entry = isKeyed ? (exports as Record<string, unknown>)[`.${subpath}`] : exports;
  const fallback = subpath ? `.${subpath}` : (main ?? "index");
  const within = (root: string | undefined, path: string | undefined): string | undefined =>
    root && path ? findRelative(`./${path}`, join(root, "package.json")) : undefined;
  const script = pick(entry, ["import", "node", "default"]) ?? pick(entry, ["require", "node", "default"]) ?? fallback;
  const own =
    within(home, pick(entry, ["types", "import", "node", "default"])) ??
    within(home, subpath ? undefined : (types ?? typings)) ??
    within(home, script);
  const shared = own?.endsWith("ts")
    ? undefined
    : within(installed(`@types/${name.replace(/^@/, "").replace("/", "__")}`), subpath ? fallback : "index");
  const declared = shared ?? own;
  const isModule =
    script.endsWith(".mjs") ||
    (type === "module" && !script.endsWith(".cjs")) ||
    pick(entry, ["import", "node"]) !== undefined;
  const canRequire = !entry || pick(entry, ["require", "node", "default"]) !== undefined;
  return declared ? { module: specifier, declared, package: { isModule, canRequire } } : undefined;
}

/** The target of an `exports` entry under these conditions. */
function pick(entry: unknown, conditions: readonly string[], isNested = false): string | undefined {
  if (typeof entry === "string") return isNested || conditions.includes("default") ? entry : undefined;
  for (const [condition, inner] of Object.entries(typeof entry === "object" ? (entry ?? {}) : {})) {
    const found =
      conditions.includes(condition) || Array.isArray(entry)
        ? pick(inner, condition === "import" ? [...conditions, "default"] : conditions, condition === "import")
        : undefined;
    if (found) return found;
  }
  return undefined;
}
