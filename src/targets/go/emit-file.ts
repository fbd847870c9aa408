/** Writes a Go test file: the package clause, the imports, a function for each test, and the helpers that they use. */
import { sha256 } from "../../engine/artifact/header.js";
import type { Suite, Term } from "../../engine/backend/program.js";
import type { Api } from "../../engine/backend/signatures.js";
import type { Parse } from "../../engine/backend/syntax.js";
import { commentLines, paragraphs, pickBlocks, withoutTexts } from "../../engine/backend/typed/source-text.js";
import { actionsOf, claimName, termsOfSuite } from "../../engine/backend/typed/usage.js";
import { readAsset } from "../../support/assets.js";
import { emitTest } from "./emit-test.js";
import { Imports } from "./imports.js";
import type { GoModule } from "./module.js";
import { isExported, type PackageNames } from "./package-names.js";

export interface Place {
  api: Api;
  names: PackageNames;
  parse: Parse;
  module: GoModule;
  fileName: string;
  packageName: string;
  /** The folder holds more than tests. */
  hasCode: boolean;
  /** The package of the spec's folder, when it is among the sources. */
  ownModule: string | undefined;
  ownNames: ReadonlySet<string>;
}

/** What all the tests of a file share. */
export interface FileScope extends Place {
  imports: Imports;
  /** Names that a temporary variable must not have. */
  taken: ReadonlySet<string>;
  /** The names of the `*testing.T`, of the checker and of the checker's type. */
  t: string;
  check: string;
  checker: string;
  /** Tells this file's tests from those of the package's other files. */
  stem: string;
  /** `any`, or what older modules have in its place. */
  any: string;
}

export function emitFile(suite: Suite, place: Place): string {
  const isInside = belongsInside(suite, place);
  const locals = suite.tests.flatMap(actionsOf).flatMap((action) => (action.kind === "let" ? action.name : []));
  const taken = new Set([...(isInside ? place.ownNames : []), ...locals]);
  const stem = stemOf(place.fileName);
  const scope: FileScope = {
    ...place,
    imports: new Imports(place.names, isInside ? place.ownModule : undefined, taken),
    taken,
    t: claimName("t", taken),
    check: claimName("check", taken),
    checker: claimName(`haiku${stem}Checker`, taken),
    stem,
    any: place.module.minorVersion >= 18 ? "any" : "interface{}",
  };
  const tests = suite.tests.map((test) => emitTest(test, scope));
  const helpers = emitHelpers(tests.flat().join("\n"), scope);
  const clause = `package ${place.packageName}${place.hasCode && !isInside ? "_test" : ""}`;
  const imports = tests.length > 0 ? scope.imports.render(place.module.path) : [];
  return `${paragraphs([commentLines(suite.comments), [clause], imports, ...tests, ...helpers]).join("\n")}\n`;
}

/** A test inside the package sees unexported names, but cannot import a package that imports this one. */
function belongsInside(suite: Suite, { ownModule, packageName }: Place): boolean {
  if (ownModule === undefined) return false;
  const used = termsOfSuite(suite).flatMap((term: Term) => {
    if (term.kind === "call") return [term.callable];
    if (term.kind === "field") return [{ name: term.name, module: ownModule }];
    return "declaration" in term ? [term.declaration] : [];
  });
  if (packageName === "main" || used.some(({ name, module }) => module === ownModule && !isExported(name))) return true;
  return used.every(({ module }) => module === ownModule || module === "");
}

/** `rate_limit_test.go` gives `RateLimit`. Names that would come out the same get a mark of their own. */
function stemOf(fileName: string): string {
  const name = fileName.replace(/_test\.go$/, "");
  const words = (name.match(/[A-Za-z0-9]+/g) ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  if (/^[a-z][a-z0-9]*(?:_[a-z][a-z0-9]*)*$/.test(name)) return words.join("");
  return `${words.join("")}${sha256(name).slice(0, 4).toUpperCase()}`;
}

function emitHelpers(tests: string, { imports, check, checker, any }: FileScope): string[][] {
  const source = ["checks", "calls", "values"].map((name) => readAsset(`targets/go/assets/${name}.go`)).join("\n");
  const paths = [...source.matchAll(/^\t"(.+)"$/gm)].map(([, path = ""]) => path);
  const blocks = pickBlocks(source, withoutTexts(tests), (block) => {
    const [, method, type] = /^func \(c checker\) (\w+)|^type (\w+)/m.exec(block) ?? [];
    if (method) return new RegExp(`\\b(?:c|${check})(?:\\.not\\(\\))?\\.${method}\\(`);
    return type ? new RegExp(`\\b${type}\\b`) : undefined;
  });
  const adapt = (whole: string, word?: string, qualifier?: string): string => {
    if (word) return word === "any" ? any : word.replace("checker", checker);
    const path = paths.find((candidate) => candidate.split("/").at(-1) === qualifier);
    return path ? `${imports.use(path)}.` : whole;
  };
  const parts = /"(?:[^"\\\n]|\\.)*"|(?<=\/\/ \w+ ).*|\b(any|checker|checkerPart)\b|(?<![\w.])(\w+)\.(?=[A-Z])/g;
  return blocks.map((block) => block.replace(parts, adapt).split("\n"));
}
