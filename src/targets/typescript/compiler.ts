/** Finds and reads a TypeScript spec's sources, and decides how its test file imports them. */
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Compiler } from "../../engine/backend/adapter.js";
import { chooseSources } from "../../engine/backend/scripted/choose-sources.js";
import { expandToFiles, findSourceFiles, missingSource } from "../../engine/backend/sources.js";
import type { RunContext } from "../../engine/run/target.js";
import type { Spec } from "../../spec/spec.js";
import { ApiReader } from "./api.js";
import { emitScript } from "./emit.js";
import { chooseRunner, packageOf, readManifest } from "./manifest.js";
import { CLASSES, reservedNames } from "./names.js";
import { findPackage, findRelative, type Source, sourceOfFile } from "./resolve.js";

const IGNORED = [
  "**/{node_modules,dist,build,coverage,out,__tests__,__mocks__,haiku-results}/**",
  "**/*.{test,spec,config,min,d}.*",
];
const DEFINED =
  /^(?:export +(?:default +)?(?:declare +)?(?:abstract +)?)?(?:async +)?(?:function\*?|class|enum) +([\w$]+)|^export +(?:const|let) +([\w$]+)|^(?:module\.)?exports\.([\w$]+)|^const +([\w$]+) *= *(?:async|function|\()/gm;

export const typescriptCompiler: Compiler = {
  dialect: {
    reserved: reservedNames(),
    casing: "camel",
    typed: false,
    runsHooksOnce: true,
    optionsObject: true,
    builtIns: CLASSES,
  },
  async open({ spec, artifactPath }, context) {
    const folder = dirname(artifactPath);
    const project = packageOf(folder, context.projectRoot);
    const sources = findSources(spec, project, context);
    const reader = new ApiReader();
    const api = reader.gather(sources);
    const runner = chooseRunner(folder);
    const isModulePackage = readManifest(project).type === "module";
    const isCommonJs = (module: string): boolean => {
      const known = sources.find((source) => source.module === module)?.package;
      if (known) return !known.isModule || (runner === "jest" && !isModulePackage && known.canRequire);
      return (
        /\.c[jt]s$/.test(module) ||
        (!/\.m[jt]s$/.test(module) &&
          reader.syntaxOf(module).isCommonJs &&
          readManifest(packageOf(dirname(module), project)).type !== "module")
      );
    };
    const title = basename(spec.file);
    return { api, emit: (suite) => emitScript(suite, { api, folder, runner, isModulePackage, isCommonJs, title }) };
  },
};

function findSources(spec: Spec, project: string, context: RunContext): Source[] {
  const filesIn = (folder: string): string[] =>
    findSourceFiles(folder, "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}", IGNORED);
  const defines = (file: string): string[] =>
    [...readFileSync(file, "utf8").matchAll(DEFINED)].map((match) => match.slice(1).join(""));
  const { sources } = spec.frontmatter;
  if (!sources) return chooseSources(spec, filesIn(project), defines).map(sourceOfFile);
  return sources.flatMap((entry) => {
    // A path into node_modules is the package, so that the test does not depend on where it is installed.
    const name = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/index\.(?:d\.ts|js))?\/?$/.exec(entry)?.[1];
    const paths = name ? [] : expandToFiles(entry, spec, context, filesIn);
    const files = paths.filter((path) => /\.[cm]?[jt]sx?$/.test(path) && !/\.(?:test|spec)\./.test(path));
    if (files.length > 0) return files.map(sourceOfFile);
    const installed = findPackage(name ?? entry, dirname(spec.path));
    const loose = findRelative(`./${entry}`, spec.path);
    if (installed || loose) return installed ?? sourceOfFile(loose ?? "");
    throw missingSource(entry, spec, context, "Give a .ts or .js file, a folder, or a package that is installed.");
  });
}
