import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { TargetName } from "../spec/spec.js";
import { HaikuError } from "../support/errors.js";
import { displayPath, isFolder } from "../support/files.js";
import { descriptorOf, targetOfSpec } from "../targets/registry.js";
import type { RecordOptions } from "./recorder.js";

/** Where a recording goes: `-o`, or else a free name made from `stem`. Only `--force` gives a file that exists. */
export function chooseSpecPath(target: TargetName, stem: string, { cwd, output, force }: RecordOptions): string {
  const suffix = descriptorOf(target).specSuffix;
  const asked = resolve(cwd, output ?? ".");
  if (!output || output.endsWith("/") || isFolder(asked)) {
    let path = join(asked, stem + suffix);
    for (let copy = 2; !force && existsSync(path); copy++) path = join(asked, `${stem}-${copy}${suffix}`);
    return path;
  }
  const named = targetOfSpec(asked);
  if (named && named !== target) {
    throw new HaikuError("usage", `${output} names a ${named} spec, and this recording is for ${target}.`, {
      hint: `End the name with ${suffix}.`,
    });
  }
  const path = named ? asked : asked.replace(/\.haiku$/, "") + suffix;
  if (force || !existsSync(path)) return path;
  throw new HaikuError("usage", `${displayPath(path, cwd)} already exists.`, {
    hint: "Give another name with -o, or replace it with --force.",
  });
}
