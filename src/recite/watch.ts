/** `recite --watch`: which changes call for another run, and of what. */
import { basename, relative, sep } from "node:path";
import { watch } from "chokidar";
import { readArtifact } from "../artifact/stored.js";
import type { RunOptions } from "../run/settings.js";
import { artifactPathOf } from "../spec/names.js";
import { findSpecs, openWorkspace } from "./workspace.js";

const SKIPPED_FOLDER = /^(?:\..+|node_modules|target|venv|site-packages|__pycache__|coverage|dist|build)$/;
/** Databases, logs and data files are left out, or an app that writes one would set off run after run. */
const SOURCE =
  /\.(?:haiku|[cm]?[jt]sx?|py|go|rs|rb|php|java|kt|swift|html?|css|scss|vue|svelte|astro|toml|mod)$|^(?:\.env|haiku\.config\.ya?ml)$/;
/** Editors save in several writes. */
const QUIET_MS = 150;

/** Gives the options of the first run at once, and then of a run for each batch of changes, until `signal`. */
export async function* watchRuns(options: RunOptions, signal: AbortSignal): AsyncGenerator<RunOptions> {
  const { root, outputDir } = openWorkspace(options);
  const ignored = (path: string, stats?: { isFile(): boolean; isDirectory(): boolean }): boolean => {
    if (stats?.isFile()) return !SOURCE.test(basename(path));
    return (
      path === outputDir ||
      (stats?.isDirectory() === true &&
        relative(root, path)
          .split(sep)
          .some((part) => SKIPPED_FOLDER.test(part)))
    );
  };
  const watcher = watch(root, { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true });
  const changed = new Set<string>();
  let wake = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  const onChange = (path: string): void => {
    if (isGenerated(path)) return;
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => wake(), QUIET_MS);
  };
  watcher.on("add", onChange).on("change", onChange);
  signal.addEventListener("abort", () => wake());
  try {
    await new Promise<void>((ready, failed) => watcher.on("ready", ready).on("error", failed));
    yield options;
    while (!signal.aborted) {
      if (changed.size === 0) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        continue;
      }
      const next = narrowTo([...changed], options);
      changed.clear();
      if (next) yield next;
    }
  } finally {
    clearTimeout(timer);
    await watcher.close();
  }
}

/** When only specs changed, those and the specs that include them are enough. */
function narrowTo(changed: readonly string[], options: RunOptions): RunOptions | undefined {
  const isFiltered = options.shard ?? options.tags ?? options.flows;
  if (isFiltered || !changed.every((path) => path.endsWith(".haiku"))) return options;
  try {
    const names = changed.map((path) => basename(path));
    const affected = findSpecs(openWorkspace(options)).filter(({ path, file, target }) => {
      const includes = readArtifact(artifactPathOf(path, target), file)?.header?.includes;
      return changed.includes(path) || !includes || includes.some((name) => names.includes(basename(name)));
    });
    return affected.length > 0 ? { ...options, paths: affected.map(({ path }) => path) } : undefined;
  } catch {
    // The run itself reports what is wrong.
    return options;
  }
}

/** A run writes these, and short-lived copies of them. */
function isGenerated(path: string): boolean {
  try {
    const stored = readArtifact(path, path);
    return !stored || stored.header !== undefined;
  } catch {
    return false;
  }
}
