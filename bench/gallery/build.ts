/** Bundles a library's screens as an app would for production, and keeps the result until its sources change. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import type { Library } from "./libraries.js";

const FIXTURES = join(import.meta.dirname, "fixtures");

/** Gives the folder that holds `app.js` and `app.css`. */
export async function buildScreens(library: Library): Promise<string> {
  const cache = join(import.meta.dirname, ".cache", library.name);
  const folder = join(cache, hashSources(library));
  if (existsSync(folder)) return folder;
  rmSync(cache, { recursive: true, force: true });
  const draft = `${folder}-${process.pid}`;
  await build({
    absWorkingDir: FIXTURES,
    entryPoints: { app: `./${library.entry}`, ...(library.worker && { worker: library.worker }) },
    outdir: draft,
    bundle: true,
    minify: true,
    format: "esm",
    jsx: "automatic",
    conditions: ["module", "style"],
    tsconfigRaw: {},
    // Angular's packages are compiled in the page, by an import that only has side effects.
    ignoreAnnotations: library.name === "angular-material",
    alias: { vue: "vue/dist/vue.esm-bundler.js" },
    define: { "process.env.NODE_ENV": '"production"', ngDevMode: "false" },
    loader: { ".ttf": "file", ".woff": "file", ".woff2": "file", ".svg": "dataurl" },
    logLevel: "silent",
  }).catch((cause: unknown) => {
    throw new Error(`${library.name} could not be built. Run "npm ci" in bench/gallery.`, { cause });
  });
  renameSync(draft, folder);
  return folder;
}

function hashSources({ entry }: Library): string {
  const hash = createHash("sha256");
  const sources = readdirSync(FIXTURES, { recursive: true, encoding: "utf8" })
    .filter((path) => path.startsWith("shared/") || path.startsWith(`${entry}.`))
    .sort();
  for (const path of [...sources, "../package-lock.json", "../build.ts"])
    hash.update(readFileSync(join(FIXTURES, path)));
  return hash.digest("hex").slice(0, 16);
}
