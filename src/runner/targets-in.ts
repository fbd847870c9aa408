import { globSync } from "tinyglobby";
import type { TargetName } from "../spec/spec.js";
import { targetOfSpec } from "../targets/registry.js";

/** The targets of the specs under a folder. Unlike a run, it takes a folder with none. */
export function targetsIn(cwd: string): TargetName[] {
  const specs = globSync("**/*.haiku", { cwd, deep: 8, followSymbolicLinks: false, ignore: ["**/node_modules/**"] });
  return [...new Set(specs.flatMap((path) => targetOfSpec(path) ?? []))];
}
