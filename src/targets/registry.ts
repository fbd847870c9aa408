import type { Target } from "../engine/run/target.js";
import type { TargetName } from "../spec/spec.js";
import { HaikuError } from "../support/errors.js";

/** Each target loads on demand, so a run pays only for the languages that it has specs in. */
const LOADERS: Partial<Record<TargetName, () => Promise<Target>>> = {
  web: async () => (await import("./web/target.js")).webTarget,
  ios: async () => (await import("./ios/target.js")).iosTarget,
  go: async () => (await import("./go/target.js")).goTarget,
  rust: async () => (await import("./rust/target.js")).rustTarget,
  python: async () => (await import("./python/target.js")).pythonTarget,
  typescript: async () => (await import("./typescript/target.js")).typescriptTarget,
};

export async function loadTarget(name: TargetName): Promise<Target> {
  const load = LOADERS[name];
  if (!load) throw new HaikuError("usage", `This release cannot run ${name} specs.`);
  return load();
}
