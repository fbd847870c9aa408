/**
 * The compile cache, in GitHub's cache. Each target has entries of its own, so that runners which compile different
 * targets do not hide each other's work.
 */

import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { type CacheEntry, CompileCache } from "../engine/artifact/cache.js";
import { shortHash } from "../engine/run/origin.js";
import type { Found } from "../runner/discover.js";
import type { TargetName } from "../spec/spec.js";
import { targetOfSource } from "../targets/registry.js";
import type { Step } from "./step.js";

/**
 * A restore overwrites whatever is at the paths that were saved, so it goes to a folder that is ours alone. The path is
 * part of an entry's identity, and only one relative to the checkout is the same on Linux and macOS.
 */
const STAGING_FOLDER = ".haiku-cache-transfer";

/** Gives the function that saves what the run adds. */
export async function restoreCompileCache(
  step: Step,
  cache: CompileCache,
  specs: readonly Found[],
): Promise<() => Promise<void>> {
  const library = await import("@actions/cache");
  if (!library.isFeatureAvailable()) {
    step.log.warn("This runner has no cache service, so only committed artifacts are used.");
    return async () => {};
  }
  const targets = [...new Set(specs.map(({ target }) => target))];
  /** The state of each target's entries that needs no saving. */
  const restored = new Map<TargetName, string>();

  const restore = async (target: TargetName): Promise<void> => {
    const { prefix, content } = keysOf(step, target, specs);
    if (!(await library.restoreCache([stagingFolderOf(target)], content, [prefix]))) return;
    const valid = new CompileCache(stagingFolderOf(target), ".").list().filter(({ spec }) => spec);
    for (const { path } of valid) {
      const home = join(cache.dir, basename(path));
      if (!existsSync(home)) cpSync(path, home, { preserveTimestamps: true });
    }
    restored.set(target, stateOf(valid));
  };
  const save = async (target: TargetName): Promise<void> => {
    const entries = cache.list().filter(({ spec }) => spec && targetOfSource(spec) === target);
    if (entries.length === 0 || stateOf(entries) === restored.get(target)) return;
    for (const { path } of entries)
      cpSync(path, join(stagingFolderOf(target), basename(path)), { preserveTimestamps: true });
    // Entries cannot be replaced, so a key of its own lets this one supersede an expired or corrupt one.
    const key = keysOf(step, target, specs).content + shortHash([step.workflow.ownRunId, step.job, stateOf(entries)]);
    if ((await library.saveCache([stagingFolderOf(target)], key)) === -1)
      throw new Error(`The service did not take ${key}.`);
    step.log.info(`Saved the cache as ${key}.`);
  };
  const transfer = async (move: typeof save, warning: string): Promise<void> => {
    const clear = (): void => rmSync(STAGING_FOLDER, { recursive: true, force: true, maxRetries: 3 });
    clear();
    await Promise.all(targets.map((target) => step.services.attempt(warning, () => move(target))));
    clear();
  };

  await transfer(restore, "The cache was not restored.");
  return () => transfer(save, "The cache was not saved.");
}

function keysOf({ job }: Step, target: TargetName, specs: readonly Found[]): { prefix: string; content: string } {
  const prefix = `haiku-1-${target}-${shortHash(job.directory)}-`;
  const texts = specs
    .filter((spec) => spec.target === target && spec.kind === "spec")
    .map(({ file, path }) => [file, readFileSync(path, "base64")]);
  return { prefix, content: `${prefix}${shortHash(texts)}-` };
}

function stagingFolderOf(target: TargetName): string {
  return `${STAGING_FOLDER}/${target}`;
}

/** Times count to the second, since copying and archiving keep no more of them on every system. */
function stateOf(entries: readonly CacheEntry[]): string {
  return shortHash(
    entries.map(({ path, bytes, modified }) => [basename(path), bytes, Math.floor(modified.getTime() / 1000)]),
  );
}
