/** Cargo's packages and workspaces, read from their manifests: asking Cargo would cost a process. */
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { parse } from "smol-toml";
import { globSync } from "tinyglobby";
import { foldersUpFrom } from "../../engine/backend/sources.js";
import { HaikuError, messageOf } from "../../support/errors.js";
import { displayPath, readUserText } from "../../support/files.js";

type Dependency = string | { path?: string; package?: string; features?: string[]; workspace?: boolean };
type Dependencies = Record<string, Dependency>;
type DependencyTables = Partial<Record<(typeof TABLES)[number], Dependencies>>;
type TargetTable = { name?: string; path?: string };

export interface Manifest extends DependencyTables {
  package?: { name: string; edition?: string | { workspace: true }; workspace?: string };
  workspace?: { members?: string[]; exclude?: string[]; package?: { edition?: string }; dependencies?: Dependencies };
  lib?: TargetTable & { "proc-macro"?: boolean };
  profile?: Record<string, { package?: Record<string, object> }>;
  bin?: TargetTable[];
  test?: TargetTable[];
  target?: Record<string, DependencyTables>;
  patch?: Record<string, Dependencies>;
}

/** A library or a program. */
export interface CrateRoot {
  kind: "lib" | "bin";
  name: string;
  path: string;
}

export interface CargoPackage {
  folder: string;
  name: string;
  edition: string;
  /** The folder of its workspace, which is its own when it is in none. */
  workspace: string;
  roots: CrateRoot[];
  /** What its tests can use, by the name that code has for each. */
  dependencies: Map<string, { package: string; features: string[] }>;
}

export const INSTALL_HINT = "Install Rust from https://rustup.rs, or add a Rust toolchain step to the workflow.";
export const NO_PACKAGE = {
  message: "There is no Cargo package in this file's folder or above it.",
  hint: "Move the spec into a crate, or name a crate's file in `sources`.",
};

const TABLES = ["dependencies", "dev-dependencies", "build-dependencies"] as const;

export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, "Cargo.toml");
  if (!existsSync(path)) return undefined;
  const text = readUserText(path);
  try {
    return parse(text) as Manifest;
  } catch (cause) {
    throw new HaikuError("input", `Cannot read ${displayPath(path)}: ${messageOf(cause)}`, { cause });
  }
}

export function findPackage(from: string): CargoPackage | undefined {
  for (const folder of foldersUpFrom(from)) {
    const manifest = readManifest(folder);
    if (manifest?.package) return describePackage(folder, manifest, manifest.package);
  }
  return undefined;
}

export function membersOf(workspace: string): string[] {
  const patterns = (readManifest(workspace)?.workspace?.members ?? []).map((member) => join(member, "Cargo.toml"));
  return patterns.length > 0
    ? globSync(patterns, { cwd: workspace, absolute: true })
        .sort()
        .map((path) => dirname(path))
    : [];
}

/** Every entry that may have a `path`. */
export function dependencyEntries(manifest: Manifest): Exclude<Dependency, string>[] {
  const sections = [manifest, ...Object.values(manifest.target ?? {})];
  const tables = sections.flatMap((section) => TABLES.map((table) => section[table]));
  return [...tables, manifest.workspace?.dependencies, ...Object.values(manifest.patch ?? {})]
    .flatMap((table) => Object.values(table ?? {}))
    .filter((entry) => typeof entry !== "string");
}

export function dependsOn(user: CargoPackage, used: CargoPackage | undefined): boolean {
  return [...user.dependencies.values()].some((one) => one.package === used?.name);
}

export function isWithin(folder: string, path: string): boolean {
  return relative(folder, path).split(/[/\\]/)[0] !== "..";
}

export function crateName(name: string): string {
  return name.replaceAll("-", "_");
}

function describePackage(folder: string, manifest: Manifest, table: NonNullable<Manifest["package"]>): CargoPackage {
  const workspace = table.workspace ? resolve(folder, table.workspace) : findWorkspace(folder);
  const shared = readManifest(workspace)?.workspace;
  const entries = [manifest, ...Object.values(manifest.target ?? {})].flatMap((section) =>
    Object.entries({ ...section.dependencies, ...section["dev-dependencies"] }),
  );
  const dependencies = entries.map(([name, entry]) => {
    const parts = [entry, shared?.dependencies?.[name]].filter((part) => typeof part === "object");
    const features = parts.flatMap((part) => part.features ?? []);
    return [crateName(name), { package: parts.find((part) => part.package)?.package ?? name, features }] as const;
  });
  return {
    folder,
    name: table.name,
    edition: (typeof table.edition === "object" ? shared?.package?.edition : table.edition) ?? "2015",
    workspace,
    roots: rootsOf(folder, manifest, table.name),
    dependencies: new Map(dependencies),
  };
}

function findWorkspace(folder: string): string {
  const claims = (candidate: string): boolean => {
    const table = readManifest(candidate)?.workspace;
    return table !== undefined && !table.exclude?.some((excluded) => isWithin(resolve(candidate, excluded), folder));
  };
  return foldersUpFrom(folder).find(claims) ?? folder;
}

function rootsOf(folder: string, manifest: Manifest, name: string): CrateRoot[] {
  const binFolder = join(folder, "src/bin");
  const found = (existsSync(binFolder) ? readdirSync(binFolder).sort() : []).filter(
    (entry) => !entry.endsWith("_test.rs"),
  );
  const usual = (bin: string): string[] => [`src/bin/${bin}.rs`, `src/bin/${bin}/main.rs`, "src/main.rs"];
  const candidates = [
    { kind: "lib" as const, name: crateName(manifest.lib?.name ?? name), paths: [manifest.lib?.path ?? "src/lib.rs"] },
    ...[
      ...(manifest.bin ?? []),
      { path: "src/main.rs" },
      ...found.map((entry) => ({ name: basename(entry, ".rs") })),
    ].map((bin: TargetTable) => ({
      kind: "bin" as const,
      name: bin.name ?? name,
      paths: bin.path ? [bin.path] : usual(bin.name ?? name),
    })),
  ];
  const roots = candidates.flatMap(({ kind, name, paths }) => {
    const path = paths.map((one) => resolve(folder, one)).find((one) => existsSync(one));
    return path ? [{ kind, name, path }] : [];
  });
  return roots.filter((root, index) => roots.findIndex(({ path }) => path === root.path) === index);
}
