/** Finds and reads a Python spec's sources. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import type { Compiler } from "../../backend/adapter.js";
import { chooseSources } from "../../backend/scripted/choose-sources.js";
import { expandSource, missingSource } from "../../backend/sources.js";
import { loadParser } from "../../backend/syntax.js";
import type { RunContext } from "../../run/target.js";
import type { Spec } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { gatherApi } from "./api.js";
import { emitPython } from "./emit.js";
import { findPython, importPathOf, projectOf } from "./interpreter.js";
import { findModule, type Module, moduleOfFile, modulesOfDistribution } from "./modules.js";
import { CLASSES, reservedNames } from "./names.js";

const IGNORED = [
  "**/{node_modules,site-packages,venv,env,build,dist,migrations,__pycache__}/**",
  "**/{test_*,*_test,conftest,setup,__main__,noxfile}.py",
];

export const pythonCompiler: Compiler = {
  dialect: {
    reserved: reservedNames(),
    casing: "snake",
    typed: false,
    runsHooksOnce: true,
    builtIns: new Set(CLASSES.keys()),
  },
  async open({ spec, artifactPath }, context) {
    const parse = await loadParser("python");
    const project = projectOf(dirname(spec.path), context.projectRoot);
    const { own, installed } = findSources(spec, project, context);
    const unimportable = own.find(({ name }) => !/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name));
    if (unimportable && spec.frontmatter.sources) {
      throw new HaikuError("spec", `Python cannot import ${basename(unimportable.file)}.`, {
        hint: "Rename it, using only letters, digits and underscores.",
      });
    }
    const modules = own.filter(({ name }) => /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name));
    const roots = new Map(modules.map(({ name, root }) => [name.split(".")[0] ?? "", root]));
    const api = gatherApi([...modules, ...installed], [...new Set(roots.values())], parse);
    const rootOf = (module: string): string | undefined =>
      roots.get(module.split(".")[0] ?? "") ?? findModule(module, [...roots.values()])?.root;
    return { api, emit: (suite) => emitPython(suite, { api, parse, rootOf, folder: dirname(artifactPath) }) };
  },
};

function findSources(spec: Spec, project: string, context: RunContext): { own: Module[]; installed: Module[] } {
  const filesIn = (cwd: string): string[] =>
    globSync("**/*.py", { cwd, absolute: true, ignore: IGNORED, followSymbolicLinks: false }).sort();
  const { sources } = spec.frontmatter;
  if (!sources) {
    const defines = (file: string): string[] =>
      [...readFileSync(file, "utf8").matchAll(/^(?:(?:async )?def |class |(?=[A-Z_]+ *[:=]))(\w+)/gm)].map(
        ([, name = ""]) => name,
      );
    return {
      own: chooseSources(spec, filesIn(project), defines).map((file) =>
        moduleOfFile(file, project, dirname(spec.path)),
      ),
      installed: [],
    };
  }
  const [own, installed]: [Module[], Module[]] = [[], []];
  const { env } = context.options;
  for (const entry of sources) {
    const paths = expandSource(entry, spec, context).flatMap((path) =>
      statSync(path).isDirectory() ? filesIn(path) : [path],
    );
    const name = entry.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
    const local = findModule(name, [dirname(spec.path), project, join(project, "src")].filter(existsSync));
    const found = (paths.length > 0 ? paths : local ? [local.file] : [])
      .filter((file) => /\.pyi?$/.test(file))
      .map((file) => moduleOfFile(file, project, dirname(spec.path)));
    for (const module of found) (/(?:site|dist)-packages$/.test(module.root) ? installed : own).push(module);
    if (found.length > 0) continue;
    const python = findPython(dirname(spec.path), env);
    const path = importPathOf(python, env);
    const direct = findModule(name, path);
    const modules = direct
      ? [direct]
      : modulesOfDistribution(entry, path).flatMap((provided) => findModule(provided, path) ?? []);
    if (modules.length === 0)
      throw missingSource(
        entry,
        spec,
        context,
        `Give a .py file, a folder, or a package that is installed in ${python}.`,
      );
    installed.push(...modules);
  }
  return { own, installed };
}
