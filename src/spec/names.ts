import { basename, dirname, join } from "node:path";
import type { TargetName } from "./spec.js";

const EXTENSIONS: Record<TargetName, string> = {
  web: "web",
  ios: "ios",
  python: "py",
  go: "go",
  rust: "rs",
  typescript: "ts",
};

const ARTIFACT_NAMES: Record<TargetName, { pattern: RegExp; from(stem: string): string }> = {
  web: { pattern: /\.web\.sim$/, from: (stem) => `${stem}.web.sim` },
  ios: { pattern: /\.ios\.sim$/, from: (stem) => `${stem}.ios.sim` },
  python: { pattern: /^test_.*\.py$/, from: (stem) => `test_${stem.replace(/^test_/, "").replaceAll(".", "_")}.py` },
  go: { pattern: /_test\.go$/, from: (stem) => `${stem.replace(/_test$/, "")}_test.go` },
  rust: { pattern: /_test\.rs$/, from: (stem) => `${stem.replace(/_test$/, "")}_test.rs` },
  typescript: { pattern: /\.test\.ts$/, from: (stem) => `${stem.replace(/\.test$/, "")}.test.ts` },
};

const TARGETS = Object.keys(EXTENSIONS) as TargetName[];

/** Such as `.py.haiku`. */
export function specSuffix(target: TargetName): string {
  return `.${EXTENSIONS[target]}.haiku`;
}

export function targetOfSpec(path: string): TargetName | undefined {
  return TARGETS.find((target) => path.endsWith(specSuffix(target)));
}

export function targetOfArtifact(path: string): TargetName | undefined {
  return TARGETS.find((target) => ARTIFACT_NAMES[target].pattern.test(basename(path)));
}

/** A Flowcheck suite that is run directly stands in for a spec. */
export function stemOf(specPath: string, target: TargetName): string {
  return basename(specPath, specPath.endsWith(".json") ? ".json" : specSuffix(target));
}

export function artifactPathOf(specPath: string, target: TargetName): string {
  return join(dirname(specPath), ARTIFACT_NAMES[target].from(stemOf(specPath, target)));
}

export function isUiTarget(target: TargetName): target is "web" | "ios" {
  return target === "web" || target === "ios";
}
