import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { execa } from "execa";
import { onTestFinished } from "vitest";

export const repoRoot = resolve(import.meta.dirname, "../..");
export const distDir = process.env.HAIKU_DIST_DIR ?? join(repoRoot, "build");
export const haikuBin = join(distDir, "haiku.js");
/** Where `scripts/setup.sh` installs what the tests need beyond npm packages. */
export const toolsDir = join(repoRoot, ".tools");

type Files = Record<string, string | Uint8Array>;
type RunOptions = { env?: Record<string, string | undefined>; cwd?: string; input?: string };

/** A temporary project that is removed when the test ends. With `keep`, the caller calls `remove`. */
export function createProject(files: Files = {}, { keep = false } = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "haiku-test-")));
  const remove = () => rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  if (!keep) onTestFinished(remove);

  const path = (name: string) => join(dir, name);
  const read = (name: string) => readFileSync(path(name), "utf8");
  const write = (more: Files) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
  };
  /** Starts the built CLI and gives its process, for tests that signal it. */
  const spawn = (args: string[], options: RunOptions = {}) =>
    execa(process.execPath, [haikuBin, ...args], {
      cwd: path(options.cwd ?? "."),
      env: { NO_COLOR: "1", PATH: join(toolsDir, "python/bin") + delimiter + process.env.PATH, ...options.env },
      input: options.input ?? "",
      reject: false,
    });
  const run = async (args: string[], options: RunOptions = {}) => {
    const { exitCode, stdout, stderr } = await spawn(args, options);
    const summary = () => JSON.parse(read(join(options.cwd ?? ".", "haiku-results/summary.json")));
    return { exitCode, stdout, stderr, output: `${stdout}\n${stderr}`, summary };
  };

  write(files);
  return { dir, path, read, write, exists: (name: string) => existsSync(path(name)), spawn, run, remove };
}

/** Runs the built CLI once on a project declared inline. */
export async function runHaiku({ files, args, ...options }: { files: Files; args: string[] } & RunOptions) {
  const project = createProject(files);
  return { ...(await project.run(args, options)), project };
}
