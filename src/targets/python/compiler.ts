/** Finds and reads a Python spec's sources. */

import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Compiler } from "../../engine/backend/adapter.js";
import { chooseSources } from "../../engine/backend/scripted/choose-sources.js";
import { type Api, definitionsIn, toApi } from "../../engine/backend/signatures.js";
import { expandToFiles, findSourceFiles, missingSource } from "../../engine/backend/sources.js";
import { loadParser } from "../../engine/backend/syntax.js";
import type { RunContext } from "../../engine/run/target.js";
import type { Spec } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { gatherApi } from "./api.js";
import { emitPython } from "./emit.js";
import { findPython, importPathOf, projectOf } from "./interpreter.js";
import { findModule, type Module, moduleOfFile, modulesOfDistribution, moduleUnder } from "./modules.js";
import { CLASSES, reservedNames } from "./names.js";

const IMPORTABLE = /^[\p{L}_][\p{L}\p{N}_.]*$/u;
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
    const unimportable = own.find(({ name }) => !IMPORTABLE.test(name));
    if (unimportable && spec.frontmatter.sources) {
      throw new HaikuError("spec", `Python cannot import ${basename(unimportable.file)}.`, {
        hint: "Rename it, using only letters, digits and underscores.",
      });
    }
    const modules = own.filter(({ name }) => IMPORTABLE.test(name));
    const roots = new Map(modules.map(({ name, root }) => [name.split(".")[0] ?? "", root]));
    const gather = (all: Module[]): Api => gatherApi(all, [...new Set(roots.values())], parse);
    const api = withSubmodules([...modules, ...installed], spec, gather);
    const rootOf = (module: string): string | undefined =>
      roots.get(module.split(".")[0] ?? "") ?? findModule(module, [...roots.values()])?.root;
    return { api, emit: (suite) => emitPython(suite, { api, parse, rootOf, folder: dirname(artifactPath) }) };
  },
};

const filesIn = (folder: string): string[] => findSourceFiles(folder, "**/*.py", IGNORED);

const defines = (file: string): string[] =>
  [...readFileSync(file, "utf8").matchAll(/^(?:(?:async )?def |class |(?=[A-Z_]+ *[:=]))(\w+)/gm)].map(
    ([, name = ""]) => name,
  );

/** A package need not pass on what its modules define, so they are searched for the names that it lacks. */
function withSubmodules(modules: Module[], spec: Spec, gather: (modules: Module[]) => Api): Api {
  const api = gather(modules);
  const known = new Set(definitionsIn(api).map(({ name }) => name));
  const used = spec.text.match(/\w+(?=\()|(?<=[Cc]all(?:ing)? )\w+|(?<=[a-z] )[A-Z]\w+/g);
  const lacking = new Set(used?.filter((name) => !known.has(name)));
  if (!spec.frontmatter.sources || lacking.size === 0) return api;
  const below = modules
    .filter(({ file }) => basename(file) === "__init__.py")
    .flatMap(({ file, root }) => filesIn(dirname(file)).map((inner) => moduleUnder(root, inner)))
    .filter(({ name, file }) => !/\.(?:_|tests?\b)/.test(name) && defines(file).some((one) => lacking.has(one)));
  if (below.length === 0) return api;
  const more = definitionsIn(gather(below)).filter(({ name }) => !known.has(name));
  return toApi([...definitionsIn(api), ...more], api.home);
}

function findSources(spec: Spec, project: string, context: RunContext): { own: Module[]; installed: Module[] } {
  const { sources } = spec.frontmatter;
  if (!sources) {
    const files = chooseSources(spec, filesIn(project), defines);
    return { own: files.map((file) => moduleOfFile(file, project, dirname(spec.path))), installed: [] };
  }
  const [own, installed]: [Module[], Module[]] = [[], []];
  const { env } = context.options;
  for (const entry of sources) {
    const paths = expandToFiles(entry, spec, context, filesIn);
    const name = entry.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
    const local = findModule(name, [dirname(spec.path), project, join(project, "src")].filter(existsSync));
    const found = (paths.length === 0 && local ? [local.file] : paths)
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
    const hint = `Give a .py file, a folder, or a package that is installed in ${python}.`;
    if (modules.length === 0) throw missingSource(entry, spec, context, hint);
    installed.push(...modules);
  }
  return { own, installed };
}
