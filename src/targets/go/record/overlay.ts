/** Writes the instrumented copies, and the overlay that has the `go` command build them in place of the user's files. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { globSync } from "tinyglobby";
import type { Parse } from "../../../engine/backend/syntax.js";
import { assetPath } from "../../../support/assets.js";
import { findModule, importPathOf } from "../module.js";
import { Catalogue } from "./catalogue.js";
import { instrument, type SourceFile } from "./instrument.js";
import type { Toolchain } from "./toolchain.js";

export const ASSETS = "targets/go/record/assets";

const NOT_BUILT = ["**/vendor/**", "**/testdata/**", "**/node_modules/**", "**/_*/**", "**/_*.go"];
const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.\r?$/m;

export class Overlay {
  readonly catalogue = new Catalogue();
  /** Files that could not be parsed, and are built as they are. */
  readonly unread: string[] = [];
  readonly runtime: { path: string; folder: string; exists: boolean };
  private readonly packages: ReturnType<typeof listPackages>;
  private readonly files = new Map<string, Omit<SourceFile, "text">>();

  constructor(
    toolchain: Toolchain,
    private readonly parse: Parse,
  ) {
    this.runtime = placeRuntime(toolchain);
    this.packages = listPackages(toolchain);
  }

  /** Whether another library of the project imports the package in a folder. */
  isImported(folder: string): boolean {
    const own = this.packages.find((one) => one.folder === folder);
    const imports = (text: string): boolean => text.includes(`"${own?.packagePath}"`) && !/^package main\b/m.test(text);
    const others = own ? this.packages.flatMap((one) => (one === own ? [] : one.paths)) : [];
    return others.some((path) => !path.endsWith("_test.go") && imports(readFileSync(path, "utf8")));
  }

  /** Gives the new overlay's path. `nearFolder` may have its unexported names recorded; `theirs` is the user's overlay. */
  write(scratch: string, nearFolder: string | undefined, theirs: Record<string, string>): string {
    const replacements = { ...theirs };
    const read = (path: string): string => (theirs[path] === "" ? "" : readFileSync(theirs[path] ?? path, "utf8"));
    for (const [index, { folder, packagePath, paths }] of this.packages.entries()) {
      const isNear = folder === nearFolder;
      const tests = paths.filter((path) => isNear && path.endsWith("_test.go")).map(read);
      const testWords = new Set(tests.flatMap((text) => text.match(/[\p{L}\p{N}_]+/gu) ?? []));
      for (const path of paths) {
        this.files.set(path, { path, packagePath, isNear, testWords });
        const text = read(path);
        const changed = GENERATED.test(text) ? undefined : this.instrument(path, text);
        if (changed === undefined) continue;
        replacements[path] = join(scratch, String(index), basename(path));
        mkdirSync(dirname(replacements[path]), { recursive: true });
        writeFileSync(replacements[path], changed);
      }
    }
    for (const name of readdirSync(assetPath(ASSETS)).filter((one) => one.endsWith(".go"))) {
      replacements[join(this.runtime.folder, name)] = assetPath(`${ASSETS}/${name}`);
    }
    const overlay = join(scratch, "overlay.json");
    writeFileSync(overlay, JSON.stringify({ Replace: replacements }));
    return overlay;
  }

  instrument(path: string, text: string, isCovered = false): string | undefined {
    const file = this.files.get(path);
    if (!file) return undefined;
    const root = this.parse(text);
    try {
      if (!root.hasError) return instrument({ ...file, text, isCovered }, root, this.catalogue, this.runtime.path);
      this.unread.push(path);
      return undefined;
    } finally {
      root.tree.delete();
    }
  }
}

/**
 * `go vet` enters the folder of every package that a test imports, so the recorder's must exist. The standard library's
 * `debug` folder has no package of its own, and every module can import from there, vendored or not. A toolchain in
 * the module cache cannot be overlaid: then the recorder goes in the module, where `./...` passes over a leading `_`.
 */
function placeRuntime({ root, moduleCache, modules: [module] }: Toolchain): Overlay["runtime"] {
  const folder = join(root, "src", "debug");
  const isFree = existsSync(folder) && !readdirSync(folder).some((name) => name.endsWith(".go"));
  if (!module || (isFree && !root.startsWith(moduleCache + sep))) return { path: "debug", folder, exists: true };
  return { path: `${module.path}/_haiku`, folder: join(module.folder, "_haiku"), exists: false };
}

function listPackages({ modules }: Toolchain): { folder: string; packagePath: string; paths: string[] }[] {
  return modules.flatMap((module) => {
    const folders = new Map<string, string[]>();
    const options = { cwd: module.folder, ignore: NOT_BUILT, followSymbolicLinks: false };
    for (const file of globSync("**/*.go", options).sort()) {
      const path = join(module.folder, file);
      folders.set(dirname(path), [...(folders.get(dirname(path)) ?? []), path]);
    }
    return [...folders]
      .filter(([folder]) => findModule(folder)?.folder === module.folder)
      .map(([folder, paths]) => ({ folder, packagePath: importPathOf(folder) ?? module.path, paths }));
  });
}
