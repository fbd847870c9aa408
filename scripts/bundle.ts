/** Builds `dist/`. `--quick` builds `build/` for development; `--check` fails if `dist/` differs from the source. */
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { execa } from "execa";
import { bundleQuickly, bundleRelease } from "./bundle/build.js";
import { root } from "./bundle/layout.js";

const { values: flags } = parseArgs({ options: { quick: { type: "boolean" }, check: { type: "boolean" } } });

if (flags.quick) await bundleQuickly(join(root, "build"));
else if (flags.check) await checkCommittedBundle();
else await bundleRelease(join(root, "dist"));

async function checkCommittedBundle(): Promise<void> {
  const fresh = await mkdtemp(join(tmpdir(), "haiku-dist-"));
  try {
    await bundleRelease(fresh);
    const { failed, stdout } = await execa("diff", ["-rq", join(root, "dist"), fresh], { reject: false });
    if (!failed) return;
    console.error(`${stdout}\ndist/ does not match the source. Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  } finally {
    await rm(fresh, { recursive: true, force: true });
  }
}
