import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { RunOptions } from "../engine/run/settings.js";
import { openWorkspace } from "../engine/workspace.js";
import type { Found } from "./discover.js";
import { findSpecs } from "./discover.js";

export interface Survey {
  cacheDir: string;
  outputDir: string;
  /** Every spec that the options name, whatever its target. */
  specs: Found[];
  /** Changes when any of those specs does. */
  contentKey: string;
}

/** What a run with these options would look at. Throws a HaikuError for a bad config, or when there is no spec. */
export function surveyProject(options: RunOptions): Survey {
  const workspace = openWorkspace(options);
  const specs = findSpecs(workspace);
  const hash = createHash("sha256");
  for (const { file, path } of specs) hash.update(`${file}\0`).update(readFileSync(path)).update("\0");
  return { cacheDir: workspace.cache.dir, outputDir: workspace.outputDir, specs, contentKey: hash.digest("hex") };
}
