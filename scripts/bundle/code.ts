/** Haiku's Node code and its libraries, as CommonJS: the only form that the code cache can take on Node 20. */
import { chmod, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { build, type Plugin, type PreRenderedChunk } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { UNCACHEABLE_MARK } from "../../src/support/code-cache.js";
import { root } from "./layout.js";
import { nodesOf } from "./syntax.js";

/**
 * Each of these is one chunk, with all that it imports; the earlier group gets a module that both want. Left to itself,
 * the bundler would make some thirty small files of them, and every file adds to the time that a command takes to start.
 */
const GROUPS = [
  { name: "shared.flags", test: /src\/(?:support\/(?:assets|errors|text)|spec\/spec|engine\/run\/shard)\.ts$/ },
  { name: "shared.project", test: /src\/(?:engine\/workspace|spec\/config)\.ts$/ },
  { name: "shared.run", test: /(?:src\/runner\/(?:context|discover|select)|cli\/session)\.ts$/ },
];

/** Gives the files that went in, for the licence list. Each dynamic import becomes a chunk of its own. */
export async function bundleCode(out: string): Promise<string[]> {
  const { output } = await build({
    cwd: root,
    input: { haiku: "cli/launch.ts", index: "src/api/index.ts", "chunks/action": "src/action/main.ts" },
    platform: "node",
    external: ["node-llama-cpp"],
    // A linked node_modules must give the same paths as a real one.
    resolve: { symlinks: false },
    transform: { target: "node20" },
    plugins: [markNativeImports()],
    onLog(level, log) {
      if (log.code === "UNRESOLVED_IMPORT") throw new Error(log.message);
      if (level === "warn" && !log.id?.includes("node_modules") && log.code !== "PLUGIN_TIMINGS")
        console.error(log.message);
    },
    output: {
      dir: out,
      format: "cjs",
      strict: true,
      chunkFileNames: (chunk) => `chunks/${nameChunk(chunk)}.js`,
      codeSplitting: { groups: GROUPS },
      minifyInternalExports: false,
      comments: { legal: true, annotation: false, jsdoc: false },
    },
  });
  await chmod(join(out, "haiku.js"), 0o755);
  await writeFile(join(out, "action.js"), 'require("./chunks/action.js").main();\n');
  return output.flatMap((file) => (file.type === "chunk" ? pathsOf(file.moduleIds) : []));
}

/**
 * A chunk is named for the module that is imported dynamically, or else for the first of its modules in the alphabet,
 * Haiku's before a library's. So `src/engine/ui/run.ts` gives `engine.ui.run`, and a library gives `npm.yaml.index`.
 */
function nameChunk({ facadeModuleId, moduleIds, name }: PreRenderedChunk): string {
  if (GROUPS.some((group) => group.name === name)) return name;
  const paths = pathsOf(facadeModuleId ? [facadeModuleId] : moduleIds).sort();
  const path = paths.find((candidate) => !candidate.startsWith("node_modules/")) ?? paths[0] ?? name;
  return path
    .replace(/^src\/|\.[cm]?[jt]s$|\/(?:dist|lib|build|esm)(?=\/)|@/g, "")
    .replaceAll("node_modules/", "npm/")
    .replaceAll("/", ".");
}

/** The bundler's own helpers have ids that start with a null character. */
function pathsOf(moduleIds: readonly string[]): string[] {
  return moduleIds.filter((id) => !id.startsWith("\0")).map((id) => relative(root, id));
}

function markNativeImports(): Plugin {
  const importsNatively = (code: string): boolean =>
    code.includes("import(") && nodesOf(parseAst(code)).some(({ type }) => type === "ImportExpression");
  return {
    name: "mark-native-imports",
    generateBundle(_options, files) {
      for (const file of Object.values(files)) {
        if (file.type === "chunk" && importsNatively(file.code)) file.code += UNCACHEABLE_MARK;
      }
    },
  };
}
