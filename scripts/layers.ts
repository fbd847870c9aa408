/** Which folder may import which. `docs/architecture.md` says what each is for. */
import { posix } from "node:path";

/** A folder imports only from the rows below its own. */
const LAYERS: readonly (readonly string[])[] = [
  ["cli", "action", "api"],
  ["commands"],
  ["recording", "report"],
  ["runner"],
  ["targets", "assist", "importers"],
  ["engine"],
  ["grammar", "locate"],
  ["scene", "steps", "spec"],
  ["english"],
  ["support"],
];

/** The subfolders of these stand side by side: one command, platform or language never imports another. */
const SEPARATE_SUBFOLDERS = ["commands", "targets"];

const IMPORT = /^(?:import|export)( type)? (?:[^;"]* from )?"([^"]+)"(?: with \{.*\})?;|\bimport\(\s*"([^"]+)"/gm;
/** Only the comments that can stand inside an import: a line of its own, or one straight after `import(`. */
const COMMENT = /^\s*\/\/.*$|(?<=\bimport\(\s*)\/\*.*?\*\//gm;

interface Import {
  specifier: string;
  /** The file that it names, unless it names a package. */
  file?: string;
  /** It is evaluated before the importing file: it is neither `import type` nor `import()`. */
  eager: boolean;
}

/** `sources` maps each file's path to its text. */
export function findLayerFaults(sources: ReadonlyMap<string, string>): string[] {
  const graph = new Map([...sources].map(([file, text]) => [file, readImports(file, text)]));
  const wrongWay = [...graph].flatMap(([file, imports]) =>
    imports.flatMap((imported) => {
      const fault = findImportFault(file, imported);
      return fault ? [`${file} imports ${imported.specifier}: ${fault}`] : [];
    }),
  );
  const circles = [...findCircles(folderGraph(graph)), ...findCircles(fileGraph(graph))];
  return [...wrongWay, ...circles.map((circle) => `These import each other in a circle: ${circle.join(" → ")}`)];
}

export function readImports(file: string, text: string): Import[] {
  return [...text.replace(COMMENT, "").matchAll(IMPORT)].map(([, typeOnly, named, dynamic]) => {
    const specifier = named ?? dynamic ?? "";
    const path = posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
    return { specifier, file: specifier.startsWith(".") ? path : undefined, eager: !typeOnly && !dynamic };
  });
}

function findImportFault(file: string, imported: Import): string | undefined {
  const [from = "", fromSubfolder] = foldersOf(file);
  if (rowOf(from) < 0) return `${from}/ has no layer; add it to scripts/layers.ts`;
  if (imported.specifier.startsWith("@actions/") && from !== "action") return "only src/action may import @actions/*";
  if (!imported.file) return undefined;
  const [to = "", toSubfolder] = foldersOf(imported.file);
  if (to !== from) return rowOf(to) > rowOf(from) ? undefined : `${from}/ may not depend on ${to}/`;
  const isSideways = SEPARATE_SUBFOLDERS.includes(from) && fromSubfolder && fromSubfolder !== toSubfolder;
  return isSideways ? `${from}/${fromSubfolder}/ may not depend on the rest of ${from}/` : undefined;
}

/** Between the subfolders of one layer's folder, such as `engine/ui` and `engine/backend`, every import counts. */
function folderGraph(graph: ReadonlyMap<string, Import[]>): Map<string, string[]> {
  // A file that is in no subfolder, such as `engine/workspace.ts`, passes on what it loads.
  const subfoldersReached = (imports: readonly Import[], seen: Set<string>): string[] =>
    imports.flatMap(({ file }) => {
      if (!file || seen.has(file)) return [];
      seen.add(file);
      const loaded = (graph.get(file) ?? []).filter(({ eager }) => eager);
      return subfolderOf(file) ?? subfoldersReached(loaded, seen);
    });
  const edges = new Map<string, string[]>();
  for (const [file, imports] of graph) {
    const from = subfolderOf(file);
    if (!from) continue;
    const targets = subfoldersReached(imports, new Set()).filter((to) => to !== from);
    edges.set(from, [...new Set([...(edges.get(from) ?? []), ...targets])]);
  }
  return edges;
}

/** Between files only an eager import counts, since it alone can meet a module that is half loaded. */
function fileGraph(graph: ReadonlyMap<string, Import[]>): Map<string, string[]> {
  const eagerFiles = (imports: Import[]): string[] => imports.flatMap(({ file, eager }) => (eager && file) || []);
  return new Map([...graph].map(([file, imports]) => [file, eagerFiles(imports)]));
}

function findCircles(edges: ReadonlyMap<string, readonly string[]>): string[][] {
  const circles: string[][] = [];
  const done = new Set<string>();
  const visit = (node: string, path: readonly string[]): void => {
    if (path.includes(node)) circles.push([...path.slice(path.indexOf(node)), node]);
    else if (!done.has(node)) {
      for (const next of edges.get(node) ?? []) visit(next, [...path, node]);
      done.add(node);
    }
  };
  for (const node of edges.keys()) visit(node, []);
  return circles;
}

function foldersOf(file: string): string[] {
  return posix.dirname(file.replace(/^src\//, "")).split("/");
}

function subfolderOf(file: string): string | undefined {
  const [folder, subfolder] = foldersOf(file);
  return subfolder && `${folder}/${subfolder}/`;
}

function rowOf(folder: string): number {
  return LAYERS.findIndex((row) => row.includes(folder));
}
