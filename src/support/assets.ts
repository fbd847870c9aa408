import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

// Bundled, this file is in `dist/chunks/`. Unbundled, as in unit tests and benchmarks, it uses the committed bundle.
const ownBundle = new URL(import.meta.url.endsWith(".ts") ? "../../dist" : "..", import.meta.url);
const distDir = resolve(process.env.HAIKU_DIST_DIR ?? fileURLToPath(ownBundle));

/** A file of an `assets/` folder, by its path under `src/`. An in-page script `x.page.ts` is here as `x.page.js`. */
export function assetPath(pathUnderSrc: string): string {
  return join(distDir, "assets", pathUnderSrc);
}

export function readAsset(pathUnderSrc: string): string {
  return readFileSync(assetPath(pathUnderSrc), "utf8");
}

/** A file listed in `scripts/bundle/vendored.ts`, by its path under `node_modules/`. */
export function vendorPath(pathUnderNodeModules: string): string {
  return join(distDir, "vendor", pathUnderNodeModules);
}

/** Loads vendored CommonJS. An `import` would first scan all of it for exports, which takes longer than loading it. */
export function requireVendored<T>(pathUnderNodeModules: string): T {
  const path = vendorPath(pathUnderNodeModules);
  return createRequire(path)(path) as T;
}

export function haikuVersion(): string {
  const manifest = readFileSync(join(distDir, "package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}
