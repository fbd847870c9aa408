/** Finds the Python that a project's tests run in. */

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { findFolderWith, findProjectRoot, foldersUpFrom, isFile } from "../../engine/backend/sources.js";

type Env = Record<string, string | undefined>;

const PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg", "pytest.ini", "tox.ini", "Pipfile"];
/** Tools that keep environments elsewhere, by their lock file. */
const MANAGERS: readonly [lock: string, command: string, args: string[]][] = [
  ["poetry.lock", "poetry", ["env", "info", "--path"]],
  ["Pipfile.lock", "pipenv", ["--venv"]],
];

/** What they answered, by project. Asking takes about a second. */
const managed = new Map<string, string | undefined>();

/** The folder that pytest is started in. */
export function projectOf(folder: string, fallback: string): string {
  return findProjectRoot(folder, [...PROJECT_FILES, ".git"], fallback);
}

/** `HAIKU_PYTHON`, the project's own environment, the active one, then the PATH. */
export function findPython(folder: string, env: Env): string {
  if (env.HAIKU_PYTHON) return env.HAIKU_PYTHON;
  const upwards = foldersUpFrom(folder);
  const top = upwards.findIndex((candidate) => existsSync(join(candidate, ".git")));
  const names = [env.UV_PROJECT_ENVIRONMENT ?? ".venv", ".venv", "venv", "env", ".env"];
  const own = upwards
    .slice(0, top < 0 ? undefined : top + 1)
    .flatMap((candidate) => names.map((name) => resolve(candidate, name)));
  return (
    own
      .filter((home) => existsSync(join(home, "pyvenv.cfg")))
      .map(pythonIn)
      .find(Boolean) ??
    pythonIn(env.VIRTUAL_ENV) ??
    pythonIn(askManager(folder, env)) ??
    findOnPath(env) ??
    "python3"
  );
}

/** Where it imports installed packages from. Nothing, if it cannot be run. */
export function importPathOf(python: string, env: Env): string[] {
  const printed = ask(python, ["-c", "import sys; print(*sys.path[1:], sep='\\n')"], dirname(process.execPath), env);
  return printed?.split(/\r?\n/).filter((path) => existsSync(path)) ?? [];
}

function pythonIn(home: string | undefined): string | undefined {
  return home ? [join(home, "bin/python"), join(home, "Scripts/python.exe")].find(isFile) : undefined;
}

function askManager(folder: string, env: Env): string | undefined {
  for (const [lock, command, args] of MANAGERS) {
    const root = findFolderWith(folder, [lock]);
    if (!root) continue;
    if (!managed.has(root)) managed.set(root, ask(command, args, root, env));
    return managed.get(root);
  }
  return undefined;
}

function ask(command: string, args: string[], cwd: string, env: Env): string | undefined {
  try {
    return execFileSync(command, args, {
      cwd,
      env,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
      timeout: 30_000,
    }).trim();
  } catch {
    // The caller has other places to look.
    return undefined;
  }
}

function findOnPath(env: Env): string | undefined {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return ["python3", "python", "python.exe"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(isFile);
}
