/** Everything in a bundle except its Node code: the manifest, assets, in-page scripts and vendored packages. */
import { cp, mkdir, readFile, symlink, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { build } from "esbuild";
import { glob } from "tinyglobby";
import { VENDORED } from "./vendored.js";

export const root = resolve(import.meta.dirname, "../..");

/** Gives the files that went into the in-page scripts, for the licence list. */
export async function layOut(out: string, vendoring: "copy" | "link"): Promise<string[]> {
  const { version } = JSON.parse(await readFile(join(root, "package.json"), "utf8")) as { version: string };
  await writeFile(join(out, "package.json"), `${JSON.stringify({ type: "commonjs", version }, null, 2)}\n`);

  const src = join(root, "src");
  for (const file of await glob("**/assets/**", { cwd: src, dot: true, ignore: ["**/__pycache__/**"] })) {
    await cp(join(src, file), join(out, "assets", file));
  }
  for (const name of VENDORED) {
    const [from, to] = [join(root, "node_modules", name), join(out, "vendor", name)];
    await mkdir(dirname(to), { recursive: true });
    await (vendoring === "link" ? symlink(from, to) : cp(from, to, { recursive: true }));
  }
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: (await glob("src/**/*.page.ts", { cwd: root })).sort(),
    outbase: "src",
    outdir: join(out, "assets"),
    bundle: true,
    format: "iife",
    target: "es2022",
    minifyWhitespace: true,
    preserveSymlinks: true,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}
