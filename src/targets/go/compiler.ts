import { basename, dirname } from "node:path";
import type { Compiler } from "../../engine/backend/adapter.js";
import { loadParser } from "../../engine/backend/syntax.js";
import { HaikuError } from "../../support/errors.js";
import { emitFile } from "./emit-file.js";
import { findModule, NO_MODULE } from "./module.js";
import { packagesInSources, packagesNear, readPackage, testPackageName } from "./package-files.js";
import { guessPackageName, PackageNames } from "./package-names.js";
import { readApi } from "./read-api.js";

const RESERVED = `break case chan const continue default defer else fallthrough for func go goto if import interface map
  package range return select struct switch type var any bool byte error false float32 float64 int int8 int16 int32 int64
  len make new nil rune string true uint uint8 uint16 uint32 uint64 _`.split(/\s+/);

const STANDARD = "math time byte rune float32 float64 int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64".split(
  " ",
);

export const goCompiler: Compiler = {
  dialect: {
    reserved: new Set(RESERVED),
    casing: "camel",
    typed: true,
    errorsBesideValues: true,
    standard: { separator: ".", names: new Map(STANDARD.map((name) => [name, name])) },
  },
  async open({ spec, artifactPath }, context) {
    const folder = dirname(artifactPath);
    const module = findModule(folder);
    if (!module) {
      throw new HaikuError("spec", NO_MODULE.message, { position: { file: spec.file, line: 1 }, hint: NO_MODULE.hint });
    }
    const own = readPackage(folder);
    const isNamed = Boolean(spec.frontmatter.sources?.length);
    const packages = isNamed ? await packagesInSources(spec, context) : packagesNear(spec, own, module);
    const names = new PackageNames();
    const parse = await loadParser("go");
    const { api, ownNames } = readApi({ packages, own, ownFirst: !isNamed, names, parse });
    const [first] = packages;
    const ownModule = own && packages.some((found) => found.folder === folder) ? names.nameOf(own.path) : undefined;
    const guess = guessPackageName(basename(folder));
    const packageName = own?.name ?? testPackageName(folder) ?? (RESERVED.includes(guess) ? `${guess}spec` : guess);
    api.home = first ? names.nameOf(first.path) : "";
    const place = { api, names, parse, module, ownModule, ownNames, packageName, fileName: basename(artifactPath) };
    return { api, emit: (suite) => emitFile(suite, { ...place, hasCode: own !== undefined }) };
  },
};
