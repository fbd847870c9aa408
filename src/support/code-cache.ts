/**
 * Keeps V8's compiled code between runs, since compiling is most of the time that Haiku takes to start. Node has its own
 * cache from version 22.8. All that follows `openFolder` is the fallback for older versions.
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
/** The bundler ends a chunk with this if it calls `import()`, which code from the fallback cache cannot do. */
export const UNCACHEABLE_MARK = "\n// Calls import(), so it is never cached.\n";

/** The fallback takes only the CommonJS files that `wanted` picks. Any trouble with the cache means a plain load. */
export function enableCodeCache(wanted: (file: string) => boolean): void {
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : attempt(openFolder);
  if (!folder) return;
  const { enableCompileCache } = Module as { enableCompileCache?(folder: string): unknown };
  if (enableCompileCache) enableCompileCache(folder);
  else enableFallback(folder, wanted);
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

function enableFallback(folder: string, wanted: (file: string) => boolean): void {
  const { extensions } = Module.createRequire(process.execPath);
  const loadPlainly = extensions[".js"];
  const saveLater = createSaver(folder);
  extensions[".js"] = (module, file) => {
    if (!wanted(file)) return loadPlainly(module, file);
    const source = readFileSync(file, "utf8");
    if (source.endsWith(UNCACHEABLE_MARK)) return loadPlainly(module, file);
    const entry = join(folder, entryName(file));
    const cachedData = attempt(() => readFileSync(entry));
    const script = new Script(Module.wrap(source), { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) saveLater(file, entry, script);
    const run = script.runInThisContext() as (...scope: unknown[]) => void;
    return run.call(module.exports, module.exports, Module.createRequire(file), module, file, dirname(file));
  };
}

/** V8 compares only the length of the source, so the name changes with any write to the file, and with V8's flags. */
function entryName(file: string): string {
  const { dev, ino, size, ctimeNs } = statSync(file, { bigint: true });
  return [dev, ino, size, ctimeNs, cachedDataVersionTag()].join("-");
}

function createSaver(folder: string): (file: string, entry: string, script: Script) => void {
  const unsaved: (() => void)[] = [];
  let timer: NodeJS.Timeout | undefined;
  const saveAll = (): void => {
    if (unsaved.length > 0) attempt(() => removeOldEntries(folder));
    for (const save of unsaved.splice(0)) attempt(save);
  };
  process.on("exit", saveAll);
  return (file, entry, script) => {
    unsaved.push(() => {
      if (join(folder, entryName(file)) === entry) write(entry, script.createCachedData());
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

function removeOldEntries(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(path).mtimeMs > KEEP_MS) rmSync(path, { recursive: true });
  }
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
