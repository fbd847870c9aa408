/** `recite --watch`: which changes call for another run, and of what. */

import { basename, dirname, relative, sep } from "node:path";
import { watch } from "chokidar";
import { hashSources } from "../../engine/artifact/header.js";
import { readArtifact, type StoredArtifact } from "../../engine/artifact/stored.js";
import type { RunResult } from "../../engine/run/result.js";
import type { RunOptions } from "../../engine/run/settings.js";
import { openWorkspace } from "../../engine/workspace.js";
import { findSpecs } from "../../runner/discover.js";
import { findConfig } from "../../spec/config.js";
import { artifactPathOf } from "../../targets/registry.js";

const SKIPPED_FOLDER = /^(?:\..+|node_modules|target|venv|site-packages|__pycache__|coverage|dist|build)$/;
/** Databases, logs and data files are left out, or an app that writes one would set off run after run. */
const SOURCE =
  /\.(?:haiku|feature|suite\.json|[cm]?[jt]sx?|py|go|rs|rb|php|java|kt|swift|html?|css|scss|vue|svelte|astro|toml|mod)$|^(?:\.env|haiku\.config\.ya?ml)$/;
/** Editors save in several writes. */
const QUIET_MS = 150;

type Run = (options: RunOptions) => Promise<{ result: RunResult; outputDir: string }>;

/** Runs at once, and then for each batch of changes, until `signal`. Gives the last result. */
export async function watchRuns(options: RunOptions, signal: AbortSignal, run: Run): Promise<RunResult> {
  const config = findConfig(options.cwd);
  const root = config ? dirname(config) : options.cwd;
  const ignored = (path: string, stats?: { isFile(): boolean; isDirectory(): boolean }): boolean => {
    if (stats?.isFile()) return !SOURCE.test(basename(path));
    const folders = relative(root, path).split(sep);
    return stats?.isDirectory() === true && folders.some((name) => SKIPPED_FOLDER.test(name));
  };
  const watcher = watch(root, { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true });
  const changed = new Set<string>();
  const generated = new Set<string>();
  const hashes = new Map<string, string>();
  let followsRun = true;
  let wake = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  const note = (path: string): void => {
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => wake(), QUIET_MS);
  };
  const onWrite = (path: string): void => {
    const file = peek(path);
    // A run writes artifacts, and short-lived copies of them.
    if (!file || file.header) generated.add(path);
    else note(path);
  };
  /** An app's start command may build the same file each time, which must not set off run after run. */
  const isNews = (path: string): boolean => {
    const [before, now] = [hashes.get(path), hashSources(peek(path)?.text ?? "")];
    hashes.set(path, now);
    return !followsRun || before !== now;
  };
  watcher.on("add", onWrite).on("change", onWrite);
  watcher.on("unlink", (path) => generated.delete(path) || note(path));
  signal.addEventListener("abort", () => wake());
  try {
    await new Promise<void>((ready, failed) => watcher.on("ready", ready).on("error", failed));
    let last = await run(options);
    while (!signal.aborted) {
      const reports = last.outputDir + sep;
      const isReport = (path: string): boolean => path.startsWith(reports) && path.endsWith(".html");
      const batch = [...changed].filter((path) => !isReport(path) && isNews(path));
      changed.clear();
      const next = batch.length > 0 && narrowTo(batch, options, last.result);
      followsRun = Boolean(next);
      if (next) last = await run(next);
      else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
    return last.result;
  } finally {
    clearTimeout(timer);
    await watcher.close();
  }
}

/**
 * When only specs changed, those and the specs that include them are enough. Specs that did not pass run too, so that
 * a green verdict holds for all.
 */
function narrowTo(changed: readonly string[], options: RunOptions, last: RunResult): RunOptions | undefined {
  const isFiltered = options.shard ?? options.tags ?? options.flows;
  if (isFiltered || options.stopOnFail || last.error || !changed.every((path) => path.endsWith(".haiku")))
    return options;
  try {
    const names = changed.map((path) => basename(path));
    const unpassed = last.specs.filter(({ status }) => status !== "passed").map(({ path }) => path);
    const affected = findSpecs(openWorkspace(options)).filter(({ path, file, target }) => {
      if (changed.includes(path) || unpassed.includes(file)) return true;
      const includes = readArtifact(artifactPathOf(path, target), file)?.header?.includes;
      return !includes || includes.some((name) => names.includes(basename(name)));
    });
    if (affected.length > 0) return { ...options, paths: affected.map(({ path }) => path) };
    return unpassed.length > 0 ? options : undefined;
  } catch {
    // The run itself reports what is wrong.
    return options;
  }
}

/** Nothing for a file that is gone. One that cannot be read counts as empty, and is the run's to report. */
function peek(path: string): Pick<StoredArtifact, "text" | "header"> | undefined {
  try {
    return readArtifact(path, path);
  } catch {
    return { text: "", header: undefined };
  }
}
