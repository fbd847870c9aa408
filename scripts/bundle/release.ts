import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { execa } from "execa";
import { toCommonJs } from "./commonjs.js";
import { layOut, root } from "./layout.js";
import { appendLicences } from "./licences.js";
import { VENDORED } from "./vendored.js";

/** ncc cannot drive TypeScript 7, so it is given the JavaScript that tsc wrote. */
export async function bundleRelease(out: string): Promise<void> {
  const run = execa({ cwd: root, preferLocal: true, stdio: "inherit" });
  await Promise.all([out, join(root, "lib")].map((dir) => rm(dir, { recursive: true, force: true })));
  await run`tsc -p .`;
  await run`ncc build lib/cli/entry.js --out ${out} --no-cache --quiet --license licenses.txt`;
  const chunks = (await readdir(out)).filter((name) => name.endsWith(".js")).map((name) => join(out, name));
  for (const chunk of chunks) await refuseRelocation(chunk);
  await Promise.all(chunks.map(toCommonJs));
  await writeLaunchers(out);
  const pageInputs = await layOut(out, "release");
  await keepHelp(out);
  await appendLicences(join(out, "licenses.txt"), [...pageInputs, ...VENDORED.map((name) => `node_modules/${name}`)]);
}

/** The Action runs once on a machine, so it would gain nothing from the code cache. */
async function writeLaunchers(out: string): Promise<void> {
  await writeFile(join(out, "action.js"), 'require("./index.js").runAction();\n');
  await build({
    absWorkingDir: root,
    entryPoints: ["cli/launch.ts"],
    outfile: join(out, "haiku.js"),
    bundle: true,
    platform: "node",
    banner: { js: "#!/usr/bin/env node" },
  });
}

async function keepHelp(out: string): Promise<void> {
  const options = { env: { HAIKU_DIST_DIR: out, NODE_DISABLE_COMPILE_CACHE: "1" }, stripFinalNewline: false };
  const { stdout } = await execa(process.execPath, [join(out, "haiku.js"), "--help"], options);
  await writeFile(join(out, "help.txt"), stdout);
}

/** ncc takes some path expressions for files of the checkout: it copies those in, and points the code at the copies. */
async function refuseRelocation(chunk: string): Promise<void> {
  const [line] = /^.*require__\.ab \+.*$/m.exec(await readFile(chunk, "utf8")) ?? [];
  if (line) throw new Error(`ncc rewrote a path in ${chunk}. Word the expression another way:\n${line}`);
}
