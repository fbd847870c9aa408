import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { execa } from "execa";
import { layOut, root } from "./layout.js";
import { appendLicences } from "./licences.js";
import { VENDORED } from "./vendored.js";

/** ncc cannot drive TypeScript 7, so it is given the JavaScript that tsc wrote. */
export async function bundleRelease(out: string): Promise<void> {
  const run = execa({ cwd: root, preferLocal: true, stdio: "inherit" });
  await Promise.all([out, join(root, "lib")].map((dir) => rm(dir, { recursive: true, force: true })));
  await run`tsc -p .`;
  await run`ncc build lib/cli/entry.js --out ${out} --no-cache --quiet --license licenses.txt`;
  await refuseRelocations(out);
  const pageInputs = await layOut(out, "copy");
  await appendLicences(join(out, "licenses.txt"), [...pageInputs, ...VENDORED.map((name) => `node_modules/${name}`)]);
}

/** ncc takes some path expressions for files of the checkout: it copies those in, and points the code at the copies. */
async function refuseRelocations(out: string): Promise<void> {
  for (const name of (await readdir(out)).filter((file) => file.endsWith(".js"))) {
    const [line] = /^.*require__\.ab \+.*$/m.exec(await readFile(join(out, name), "utf8")) ?? [];
    if (line) throw new Error(`ncc rewrote a path in ${name}. Word the expression another way:\n${line}`);
  }
}
