/** Fails when an import points the wrong way. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";

/** A folder may import from its own row and from the rows below. */
const LAYERS: readonly (readonly string[])[] = [
  ["cli", "action"],
  ["recite", "report", "import", "export", "capture", "record", "scan", "project"],
  ["targets"],
  ["ui", "backend", "artifact", "model"],
  ["run"],
  ["language", "locate", "spec"],
  ["support"],
];

const IMPORT = /(?:\bfrom\s+|\bimport\s*\(\s*|^import\s+)"([^"]+)"/gm;

const faults = globSync("{cli,src}/**/*.ts", { ignore: ["**/assets/**"] }).flatMap((file) =>
  [...readFileSync(file, "utf8").matchAll(IMPORT)].flatMap(([, specifier = ""]) => {
    const fault = findFault(file, specifier);
    return fault ? [`${file} imports ${specifier}: ${fault}`] : [];
  }),
);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;

function findFault(file: string, specifier: string): string | undefined {
  const from = folderOf(file);
  if (rankOf(from) < 0) return `${from}/ has no layer; add it to scripts/check-layers.ts`;
  if (specifier.startsWith("@actions/") && from !== "action") return "only src/action may import @actions/*";
  if (!specifier.startsWith(".")) return undefined;
  const to = folderOf(posix.join(posix.dirname(file), specifier));
  return rankOf(to) < rankOf(from) ? `${from}/ may not depend on ${to}/` : undefined;
}

function folderOf(path: string): string {
  return path.replace(/^src\//, "").split("/")[0] ?? "";
}

function rankOf(folder: string): number {
  return LAYERS.findIndex((layer) => layer.includes(folder));
}
