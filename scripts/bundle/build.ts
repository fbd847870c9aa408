import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { execa } from "execa";
import { bundleCode } from "./code.js";
import { layOut } from "./layout.js";
import { writeLicences } from "./licences.js";
import { bundleTypes } from "./types.js";
import { VENDORED } from "./vendored.js";

/** The same code as a release, with links to the vendored packages, and no type check, types or licences. */
export async function bundleQuickly(out: string): Promise<void> {
  await rm(out, { recursive: true, force: true });
  await bundleCode(out);
  await layOut(out, "link");
}

export async function bundleRelease(out: string): Promise<void> {
  await rm(out, { recursive: true, force: true });
  const codeInputs = await bundleCode(out);
  const pageInputs = await layOut(out, "copy");
  await bundleTypes(out);
  await writeHelp(out);
  const vendored = VENDORED.map((name) => `node_modules/${name}`);
  await writeLicences(join(out, "licenses.txt"), [...codeInputs, ...pageInputs, ...vendored]);
}

/** `haiku --help` prints this file, so that it need not load yargs. */
async function writeHelp(out: string): Promise<void> {
  const options = { env: { HAIKU_DIST_DIR: out, NODE_DISABLE_COMPILE_CACHE: "1" }, stripFinalNewline: false };
  const { stdout } = await execa(process.execPath, [join(out, "haiku.js"), "--help"], options);
  await writeFile(join(out, "help.txt"), stdout);
}
