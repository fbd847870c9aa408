import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { HaikuError } from "../support/errors.js";
import { displayPath, readUserText } from "../support/files.js";
import { isUiTarget } from "./names.js";
import { parseSpec } from "./parse.js";
import type { Spec, TargetName } from "./spec.js";

/** `path` is absolute, and is shown relative to `cwd`. A UI spec needs no `target`, since its suffix spells it. */
export function loadSpec(path: string, cwd: string, target: TargetName = uiTargetOf(path, cwd)): Spec {
  const file = displayPath(path, cwd);
  return parseSpec({ path, file, target, text: readUserText(path, { shownAs: file }) });
}

/** A path written in a spec is relative to the spec, and failing that to the project root. */
export function resolveSpecPath(written: string, specPath: string, projectRoot: string): string {
  const [beside, fromRoot] = [resolve(dirname(specPath), written), resolve(projectRoot, written)];
  return existsSync(beside) || !existsSync(fromRoot) ? beside : fromRoot;
}

function uiTargetOf(path: string, cwd: string): TargetName {
  const target = /\.(\w+)\.haiku$/.exec(path)?.[1] ?? "";
  if (isUiTarget(target)) return target;
  throw new HaikuError("usage", `${displayPath(path, cwd)} is not a web or iOS spec.`);
}
