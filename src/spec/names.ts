import { basename } from "node:path";
import type { TargetName } from "./spec.js";

/** The file name without its suffix. A Flowcheck suite, which ends in `.json`, can be run as a spec. */
export function stemOf(specPath: string): string {
  return basename(specPath).replace(/\.\w+\.haiku$|\.json$/, "");
}

/** A Cucumber file, which is run as a web spec. */
export function isFeature(path: string): boolean {
  return path.endsWith(".feature");
}

/** The two platforms that the UI interpreter drives. Every other target is a language. */
export const UI_TARGETS = ["web", "ios"] as const;

export function isUiTarget(target: TargetName): target is (typeof UI_TARGETS)[number] {
  return UI_TARGETS.some((name) => name === target);
}
