/** `index.d.ts`: the API's declarations and those that they need, in one file that imports nothing. */
import { readFileSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { parseAst } from "rolldown/parseAst";
import { root } from "./layout.js";
import { nodesOf } from "./syntax.js";

/** What the top-level names of one declaration file stand for. */
interface Scope {
  declared: Map<string, { text: string; uses: string[] }>;
  imported: Map<string, { specifier: string; name: string }>;
  exported: string[];
}

/** This runs tsc on the whole project, so it fails on any type error. */
export async function bundleTypes(out: string): Promise<void> {
  const emitted = await mkdtemp(join(tmpdir(), "haiku-types-"));
  try {
    const run = execa({ cwd: root, preferLocal: true, stdio: "inherit" });
    await run`tsc -p . --declaration --emitDeclarationOnly --outDir ${emitted}`;
    await writeFile(join(out, "index.d.ts"), inlineDeclarations(join(emitted, "src/api/index.d.ts")));
  } finally {
    await rm(emitted, { recursive: true, force: true });
  }
}

function inlineDeclarations(entry: string): string {
  const kept = new Map<string, { file: string; text: string }>();
  const keep = (file: string, name: string): void => {
    const { declared, imported } = readScope(file);
    const [own, source] = [declared.get(name), imported.get(name)];
    if (own) {
      const earlier = kept.get(name)?.file;
      if (earlier === file) return;
      if (earlier) throw new Error(`The API's types hold two named ${name}: in ${earlier} and ${file}.`);
      kept.set(name, { file, text: own.text });
      for (const used of own.uses) keep(file, used);
    } else if (source) {
      if (!source.specifier.startsWith(".") || source.name !== name) {
        throw new Error(`The API's types cannot use ${name}, which ${file} renames or takes from a package.`);
      }
      keep(join(dirname(file), source.specifier.replace(/\.js$/, ".d.ts")), name);
    }
  };
  const { exported } = readScope(entry);
  for (const name of exported) keep(entry, name);
  const text = [...kept.values()].map((declaration) => declaration.text).join("\n\n");
  if (text.includes("import(")) throw new Error("The API's types use an inferred type from another file. Name it.");
  return `${text}\n\nexport { ${exported.join(", ")} };\n`;
}

function readScope(file: string): Scope {
  const source = readFileSync(file, "utf8");
  const scope: Scope = { declared: new Map(), imported: new Map(), exported: [] };
  let previousEnd = 0;
  for (const statement of parseAst(source, { lang: "dts" }).body) {
    const comment = source.slice(previousEnd, statement.start).match(/\/\*\*(?:(?!\*\/).)*\*\/\n$/s)?.[0] ?? "";
    previousEnd = statement.end;
    if ("specifiers" in statement && statement.source) {
      for (const specifier of statement.specifiers) {
        const [original = "", name = original] = namesIn(specifier);
        scope.imported.set(name, { specifier: statement.source.value, name: original });
        if (statement.type === "ExportNamedDeclaration") scope.exported.push(name);
      }
      continue;
    }
    const isExported = statement.type === "ExportNamedDeclaration";
    const declaration = isExported ? statement.declaration : statement;
    const [name, ...uses] = namesIn(declaration);
    if (!declaration || !name) continue;
    const code = source.slice(declaration.start, declaration.end);
    scope.declared.set(name, { text: comment + code, uses });
    if (isExported) scope.exported.push(name);
  }
  return scope;
}

/** In source order, and without the names of properties. */
function namesIn(tree: unknown): string[] {
  return nodesOf(tree, ["key"]).flatMap(({ type, name }) => (type === "Identifier" ? String(name) : []));
}
