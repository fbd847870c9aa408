/** Runs generated files with the project's pytest. */
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import type { FileResult, TestFile } from "../../engine/backend/adapter.js";
import { followRunner, runGroups } from "../../engine/backend/scripted/events.js";
import type { RunContext } from "../../engine/run/target.js";
import { readAsset } from "../../support/assets.js";
import { findPython, projectOf } from "./interpreter.js";

interface Process {
  project: string;
  python: string;
  /** Which folder each top-level module comes from. A process can hold only one module of a name. */
  modules: Map<string, string>;
}

export function runPytest(files: readonly TestFile[], context: RunContext): Promise<FileResult[]> {
  const groups = new Map<Process, TestFile[]>();
  const pythons = new Map<string, string>();
  for (const file of files) {
    const folder = dirname(file.path);
    const [project, modules] = [projectOf(folder, context.projectRoot), modulesOf(file)];
    const python = pythons.get(folder) ?? findPython(folder, context.options.env);
    pythons.set(folder, python);
    const agrees = (other: Process): boolean =>
      other.project === project &&
      other.python === python &&
      [...modules].every(([name, root]) => (other.modules.get(name) ?? root) === root);
    const shared = [...groups.keys()].find(agrees) ?? { project, python, modules };
    for (const [name, root] of modules) shared.modules.set(name, root);
    groups.set(shared, [...(groups.get(shared) ?? []), file]);
  }
  return runGroups(files, groups, context, (shared, members) => runOnce(shared, members, context));
}

function modulesOf({ path, text }: TestFile): Map<string, string> {
  const roots = [
    ...text.matchAll(/^sys\.path\.insert\(\s*0,\s*str\(\s*Path\(__file__\)\.parent(?: \/ "([^"]*)")?/gm),
  ].map(([, to = "."]) => resolve(dirname(path), to));
  const isModule = (root: string, name: string): boolean =>
    /^(?!test_|conftest|setup\.|__init__).*\.py$/.test(name) ||
    text.includes(`from ${name}.`) ||
    (!/^tests?$/.test(name) && existsSync(join(root, name, "__init__.py")));
  return new Map(
    roots.filter(existsSync).flatMap((root) =>
      readdirSync(root)
        .filter((name) => isModule(root, name))
        .map((name): [string, string] => [name.replace(/\.py$/, ""), root]),
    ),
  );
}

function runOnce({ project, python }: Process, files: TestFile[], context: RunContext): Promise<FileResult[]> {
  const { options } = context;
  const install = `Install it with "${python} -m pip install pytest", or set HAIKU_PYTHON.`;
  const prepare = (folder: string, log: string) => {
    // pytest collects only files that exist, so one that is not on disk is reached through its spec.
    const planned = files.map((file) => ({
      ...file,
      env: undefined,
      anchor: file.onDisk ? file.path : resolve(options.cwd, file.file),
    }));
    const plan = { log, files: planned, stopOnFail: options.stopOnFail === true };
    writeFileSync(join(folder, "plan.json"), JSON.stringify(plan));
    writeFileSync(join(folder, "haiku_pytest.py"), readAsset("targets/python/assets/haiku_pytest.py"));
    const env = {
      HAIKU_PLAN: join(folder, "plan.json"),
      PYTHONPATH: [options.env.PYTHONPATH, folder].filter(Boolean).join(delimiter),
      ...((options.cacheMode === "replay" || files.some(({ onDisk }) => !onDisk)) && { PYTHONDONTWRITEBYTECODE: "1" }),
    };
    const flags = ["-p", "haiku_pytest", "-q", "--tb=no", "-o", `cache_dir=${join(folder, "cache")}`];
    const args = ["-m", "pytest", ...flags, ...planned.map(({ anchor }) => anchor)];
    const missingHint = "Install Python 3.9 or later and pytest, or set HAIKU_PYTHON.";
    return { command: python, args, cwd: project, env, missingHint };
  };
  const findMissing = (output: string) =>
    /No module named '?pytest/.test(output)
      ? { message: `pytest is not installed in ${python}.`, hint: install }
      : undefined;
  return followRunner({ name: "pytest", prepare, findMissing }, files, context);
}
