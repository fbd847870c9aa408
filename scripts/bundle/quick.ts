import { rm } from "node:fs/promises";
import { build } from "esbuild";
import { layOut, root } from "./layout.js";

/** The layout of `dist/` in about a second, with no type check. */
export async function bundleQuickly(out: string): Promise<void> {
  await rm(out, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: { index: "cli/entry.ts" },
    outdir: out,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: ["node-llama-cpp"],
    banner: { js: 'import { createRequire as __req } from "node:module"; const require = __req(import.meta.url);' },
    // write-file-atomic hashes it into the names of its temporary files.
    define: { __filename: "import.meta.url" },
    logLevel: "error",
  });
  await layOut(out, "link");
}
