import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { HaikuError } from "../support/errors.js";
import { displayPath, readUserText } from "../support/files.js";
import { specSuffix, targetOfSpec } from "./names.js";
import { parseSpec } from "./parse.js";
import { type Spec, TARGET_NAMES } from "./spec.js";

/** `path` is absolute; `cwd` is what the spec's displayed name is relative to. */
export function loadSpec(path: string, cwd: string): Spec {
  const file = displayPath(path, cwd);
  const target = targetOfSpec(path);
  if (!target) throw unknownKindOfSpec(file);
  return parseSpec({ path, file, target, text: readUserText(path, { shownAs: file }) });
}

export function unknownKindOfSpec(file: string): HaikuError {
  return new HaikuError("usage", `The name of ${file} does not say what it tests.`, {
    hint: `End it with one of: ${TARGET_NAMES.map(specSuffix).join(", ")}.`,
  });
}

/** A path written in a spec is relative to the spec, and failing that to the project root. */
export function resolveSpecPath(written: string, specPath: string, projectRoot: string): string {
  const [beside, fromRoot] = [resolve(dirname(specPath), written), resolve(projectRoot, written)];
  return existsSync(beside) || !existsSync(fromRoot) ? beside : fromRoot;
}
