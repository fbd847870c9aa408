/** The one list of platforms and languages, and look-ups in it. */
import { basename } from "node:path";
import { artifactPathFor, type TargetDescriptor } from "../engine/run/descriptor.js";
import { isFeature, UI_TARGETS } from "../spec/names.js";
import type { TargetName } from "../spec/spec.js";
import { HaikuError } from "../support/errors.js";
import { go } from "./go/descriptor.js";
import { ios } from "./ios/descriptor.js";
import { python } from "./python/descriptor.js";
import { rust } from "./rust/descriptor.js";
import { typescript } from "./typescript/descriptor.js";
import { web } from "./web/descriptor.js";

export const LANGUAGES = [python, go, rust, typescript] as const;
/** In the order in which their specs run. */
export const TARGETS: readonly TargetDescriptor[] = [web, ios, ...LANGUAGES];
export const TARGET_NAMES = [...UI_TARGETS, ...LANGUAGES.map(({ name }) => name)];

export function descriptorOf(target: TargetName): TargetDescriptor {
  const descriptor = TARGETS.find(({ name }) => name === target);
  if (!descriptor) throw new HaikuError("usage", `This release cannot run ${target} specs.`);
  return descriptor;
}

export function targetOfSpec(path: string): TargetName | undefined {
  return TARGETS.find(({ specSuffix }) => path.endsWith(specSuffix))?.name;
}

/** Also takes a Cucumber file, which Haiku runs but never writes. */
export function targetOfSource(path: string): TargetName | undefined {
  return isFeature(path) ? web.name : targetOfSpec(path);
}

export function targetOfArtifact(path: string): TargetName | undefined {
  return TARGETS.find(({ artifact }) => artifact.pattern.test(basename(path)))?.name;
}

export function artifactPathOf(specPath: string, target: TargetName): string {
  return artifactPathFor(specPath, descriptorOf(target));
}
