/** Which folders and files make up the packages that a spec is about. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { runRunner } from "../../engine/backend/runner-process.js";
import { expandSource, missingSource } from "../../engine/backend/sources.js";
import { BUILD_MS } from "../../engine/backend/typed/rounds.js";
import type { RunContext } from "../../engine/run/target.js";
import type { Spec } from "../../spec/spec.js";
import { type GoModule, INSTALL_HINT, importPathOf } from "./module.js";

export interface GoPackage {
  folder: string;
  path: string;
  name: string;
  files: { path: string; text: string }[];
  /** When `sources` names some of its files: only their functions are meant. */
  chosen?: Set<string>;
}

export function readPackage(folder: string, path = importPathOf(folder) ?? ""): GoPackage | undefined {
  const files = readGoFiles(folder, (name) => !name.endsWith("_test.go"));
  const name = packageClauseOf(files[0]?.text ?? "");
  return name ? { folder, path, name, files } : undefined;
}

/** The package of a folder that holds nothing but tests. */
export function testPackageName(folder: string): string | undefined {
  const [first] = readGoFiles(folder, (name) => name.endsWith("_test.go"));
  return packageClauseOf(first?.text ?? "");
}

export async function packagesInSources(spec: Spec, context: RunContext): Promise<GoPackage[]> {
  const packages = new Map<string, GoPackage>();
  const add = (found: GoPackage | undefined, file?: string): boolean => {
    if (!found) return false;
    const known = packages.get(found.folder) ?? { ...found, chosen: new Set<string>() };
    if (file) known.chosen?.add(file);
    else known.chosen = undefined;
    packages.set(found.folder, known);
    return true;
  };
  for (const entry of spec.frontmatter.sources ?? []) {
    const isTree = entry.endsWith("/...");
    const added = expandSource(isTree ? entry.slice(0, -4) : entry, spec, context).flatMap((path) => {
      if (!statSync(path).isDirectory()) return path.endsWith(".go") && add(readPackage(dirname(path)), path);
      return (!isTree && add(readPackage(path))) || packagesUnder(path).map((found) => add(found));
    });
    if (added.includes(true) || add(await findImported(entry, dirname(spec.path), context))) continue;
    throw missingSource(entry, spec, context, "Name a Go file or folder, or the import path of a package in go.mod.");
  }
  return [...packages.values()];
}

/** With no `sources`: the spec's own package, and those of the module that declare a name that the spec uses. */
export function packagesNear(spec: Spec, own: GoPackage | undefined, module: GoModule): GoPackage[] {
  const fold = (name: string): string => name.replaceAll("_", "").toLowerCase();
  const words = new Set(
    (spec.text.match(/[\p{L}\p{N}_]+/gu) ?? []).flatMap((word) => [fold(word), `new${fold(word)}`]),
  );
  const isMentioned = ({ text }: { text: string }): boolean =>
    [...text.matchAll(/^(?:func|type|var|const) (\p{Lu}[\p{L}\p{N}_]*)/gmu)].some(([, name]) =>
      words.has(fold(name ?? "")),
    );
  const others = packagesUnder(module.folder).filter(
    ({ folder, name, path }) => folder !== own?.folder && name !== "main" && `${path}/`.startsWith(`${module.path}/`),
  );
  const mentioned = others.filter(({ files }) => files.some(isMentioned));
  if (own) return [own, ...mentioned];
  return others.length <= FEW_PACKAGES ? others : mentioned;
}

const FEW_PACKAGES = 10;
const OTHER_SYSTEMS = /_(?:windows|plan9|js|wasm|wasip1|aix|solaris|illumos|android|ios|zos|\w+bsd)(?:_\w+)?\.go$/;

function packagesUnder(folder: string): GoPackage[] {
  const ignore = ["**/vendor/**", "**/testdata/**", "**/node_modules/**", "**/_*/**"];
  const folders = globSync("**/*.go", { cwd: folder, absolute: true, ignore }).map((path) => dirname(path));
  return [...new Set(folders)].sort().flatMap((path) => readPackage(path) ?? []);
}

async function findImported(path: string, cwd: string, context: RunContext): Promise<GoPackage | undefined> {
  if (!/^\w[\w./~-]*$/.test(path) || basename(path).endsWith(".go")) return undefined;
  let folder = "";
  const onLine = (line: string, _: unknown, stream: string): void => {
    if (stream === "stdout") folder = line;
  };
  const args = ["list", "-find", "-f", "{{.Dir}}", path];
  await runRunner({ command: "go", args, cwd, allowMs: BUILD_MS, missingHint: INSTALL_HINT, onLine }, context);
  return folder ? readPackage(folder, path) : undefined;
}

function readGoFiles(folder: string, wanted: (name: string) => boolean): GoPackage["files"] {
  return readdirSync(folder)
    .filter((name) => /^[^._].*\.go$/.test(name) && wanted(name) && !OTHER_SYSTEMS.test(name))
    .sort()
    .map((name) => ({ path: join(folder, name), text: readFileSync(join(folder, name), "utf8") }))
    .filter(({ text }) => !/^\/\/(?:go:build| \+build) (?:ignore|tools)\b/m.test(text));
}

function packageClauseOf(text: string): string | undefined {
  return /^\s*package\s+([\p{L}\p{N}_]+)/u.exec(text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, ""))?.[1];
}
