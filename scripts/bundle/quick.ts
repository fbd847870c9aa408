import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { layOut, root } from "./layout.js";

/** The layout of `dist/` in about a second, with no type check. Its chunks are ES modules, so it has no code cache. */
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
    logLevel: "error",
  });
  await layOut(out, "quick");
  const launch = (name: string): string => `#!/usr/bin/env node\nawait (await import("./index.js")).${name}();\n`;
  await writeFile(join(out, "haiku.js"), launch("runCli"), { mode: 0o755 });
  await writeFile(join(out, "action.js"), launch("runAction"));
}
