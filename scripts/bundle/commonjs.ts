import { readFile, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { transform } from "esbuild";

/**
 * Rewrites one of ncc's ES modules as CommonJS, the only form that V8's code cache can be used with on Node 20.
 * ncc's own CommonJS output is broken for yargs, which declares a `require` and uses `import.meta.resolve`.
 */
export async function toCommonJs(path: string): Promise<void> {
  const { code } = await transform(await readFile(path, "utf8"), {
    format: "cjs",
    target: "node20",
    banner: '"use strict";\nconst __moduleUrl = require("node:url").pathToFileURL(__filename).href;',
    define: { "import.meta.url": "__moduleUrl" },
    // The entry's one dynamic import loads the chunks.
    supported: { "dynamic-import": basename(path) !== "index.js" },
    logLevel: "error",
  });
  await writeFile(path, code);
}
