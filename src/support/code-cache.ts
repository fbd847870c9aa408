/**
 * Keeps V8's compiled code between runs, since compiling is most of the time that Haiku takes to start. Node's own cache
 * begins with version 22, and leaves out the functions that are compiled when first called.
 */
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";

/** By then start-up is over, and V8 has not yet dropped the code that ran only once. */
const SAVE_AFTER_MS = 2000;
const KEEP_MS = 7 * 24 * 60 * 60 * 1000;
/** Marks the one kind of dynamic import that the bundler leaves, and that cached code cannot make. */
const NATIVE_IMPORT = ["webpackIgnore", "true"].join(": ");

/** From now on, the CommonJS files that `wanted` picks load through the cache. Any trouble with it means a plain load. */
export function enableCodeCache(wanted: (file: string) => boolean): void {
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : attempt(openFolder);
  if (!folder) return;
  const { extensions } = Module.createRequire(process.execPath);
  const loadPlainly = extensions[".js"];
  const keep = createKeeper(folder);
  extensions[".js"] = (module, file) => {
    if (!wanted(file)) return loadPlainly(module, file);
    const source = readFileSync(file, "utf8");
    const entry = join(folder, nameOf(file));
    const cachedData = attempt(() => readFileSync(entry));
    if (!cachedData && source.includes(NATIVE_IMPORT)) return loadPlainly(module, file);
    const script = new Script(Module.wrap(source), { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) keep(file, entry, script);
    const run = script.runInThisContext() as (...scope: unknown[]) => void;
    return run.call(module.exports, module.exports, Module.createRequire(file), module, file, dirname(file));
  };
}

/** What is in the folder gets run, so it must be this user's alone. */
function openFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `haiku-code-cache-${user ?? "user"}`);
  attempt(() => mkdirSync(folder, { mode: 0o700 }));
  const stats = lstatSync(folder);
  const isPrivate = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
  return stats.isDirectory() && isPrivate ? folder : undefined;
}

/** V8 compares only the length of the source, so the name changes with any write to the file, and with V8's flags. */
function nameOf(file: string): string {
  const { dev, ino, size, ctimeNs } = statSync(file, { bigint: true });
  return [dev, ino, size, ctimeNs, cachedDataVersionTag()].join("-");
}

function createKeeper(folder: string): (file: string, entry: string, script: Script) => void {
  const unsaved: (() => void)[] = [];
  let timer: NodeJS.Timeout | undefined;
  const saveAll = (): void => {
    if (unsaved.length > 0) attempt(() => removeOld(folder));
    for (const save of unsaved.splice(0)) attempt(save);
  };
  process.on("exit", saveAll);
  return (file, entry, script) => {
    unsaved.push(() => {
      if (join(folder, nameOf(file)) === entry) write(entry, script.createCachedData());
    });
    timer = timer?.refresh() ?? setTimeout(saveAll, SAVE_AFTER_MS).unref();
  };
}

function write(entry: string, data: Buffer): void {
  const draft = `${entry}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, data, { flush: true });
    renameSync(draft, entry);
  } finally {
    rmSync(draft, { force: true });
  }
}

function removeOld(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(path).mtimeMs > KEEP_MS) rmSync(path);
  }
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
