import { readFileSync } from "node:fs";
import Module from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

// Source that runs unbundled, as in unit tests and benchmarks, uses the committed bundle unless it is told of another.
const ownFile = fileURLToPath(import.meta.url).replace(/src\/support\/assets\.ts$/, "dist/index.js");
const distDir = resolve(process.env.HAIKU_DIST_DIR ?? dirname(ownFile));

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
  // ncc rewrites any `createRequire` that it can see.
  return Reflect.get(Module, "createRequire")(path)(path) as T;
}

export function haikuVersion(): string {
  const manifest = readFileSync([distDir, "package.json"].join("/"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}
