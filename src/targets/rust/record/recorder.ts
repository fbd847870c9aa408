/** The crate in `assets/`, which instrumented code calls. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "smol-toml";
import { assetPath, readAsset } from "../../../support/assets.js";
import type { Manifest } from "../manifest.js";
import { type Shadow, writeIfChanged } from "../shadow.js";

export const RECORDER = "haiku_recorder";

const ASSETS = "targets/rust/record/assets";

export function writeRecorder(shadow: Shadow): string {
  const folder = join(shadow.folder, "recorder");
  for (const name of readdirSync(assetPath(ASSETS))) writeIfChanged(join(folder, name), readAsset(`${ASSETS}/${name}`));
  const manifest = { package: { name: RECORDER, version: "0.0.0", edition: "2021" }, lib: { path: "lib.rs" } };
  writeIfChanged(join(folder, "Cargo.toml"), stringify({ ...manifest, workspace: {} }));
  return folder;
}

/** It runs at every call and branch, where unoptimised it would cost more than the code that it watches. */
export function optimiseRecorder(manifest: Manifest): void {
  const dev = manifest.profile?.dev;
  const settings = { "opt-level": 1, debug: false, "debug-assertions": false, incremental: false };
  manifest.profile = { ...manifest.profile, dev: { ...dev, package: { ...dev?.package, [RECORDER]: settings } } };
}
