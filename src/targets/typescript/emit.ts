/** Writes a suite as a test file. It has no type annotations, so it loads with or without a TypeScript transform. */
import { isAbsolute, relative, sep } from "node:path";
import type { Step, Suite, Test } from "../../engine/backend/program.js";
import { duringStep } from "../../engine/backend/refusal.js";
import type { Imported } from "../../engine/backend/scripted/imports.js";
import { layOut } from "../../engine/backend/scripted/layout.js";
import type { Api } from "../../engine/backend/signatures.js";
import { commentLines, indentLines, paragraphs, pickBlocks } from "../../engine/backend/typed/source-text.js";
import { writeAction } from "./actions.js";
import type { RunnerName } from "./manifest.js";
import { WHOLE } from "./module-syntax.js";
import { readChecks } from "./names.js";
import { isName, NAMESPACE, TermWriter, writeText } from "./terms.js";

export interface FileContext {
  api: Api;
  /** Of the generated file. */
  folder: string;
  title: string;
  runner: RunnerName;
  isModulePackage: boolean;
  isCommonJs(module: string): boolean;
}

const [WIDTH, INDENT] = [120, "  "];
const RUNNERS: Record<RunnerName, { module: string; before: string; after: string }> = {
  vitest: { module: "vitest", before: "beforeAll", after: "afterAll" },
  jest: { module: "@jest/globals", before: "beforeAll", after: "afterAll" },
  node: { module: "node:test", before: "before", after: "after" },
};

export function emitScript(suite: Suite, context: FileContext): string {
  const { api, runner, title } = context;
  const terms = new TermWriter(api);
  const block = (steps: readonly Step[], depth: number, keyword: "const " | "" = "const "): string[] => {
    const write = (step: Step): string[] =>
      duringStep(step, () =>
        step.actions.flatMap((action) =>
          layOut([writeAction(action, keyword, terms, api), ";"], WIDTH - depth * INDENT.length, INDENT),
        ),
      );
    return indentLines(paragraphs(steps.map((step) => [...commentLines(step.comments), ...write(step)])), INDENT);
  };
  const writeTest = ({ id, comments, steps, cleanup }: Test): string[] => {
    const guarded = (): string[] =>
      indentLines(
        [...declare(steps), "try {", ...block(steps, 3, ""), "} finally {", ...block(cleanup, 3), "}"],
        INDENT,
      );
    return [
      ...commentLines(comments),
      `test("${id}", async () => {`,
      ...(cleanup.length > 0 ? guarded() : block(steps, 2)),
      "});",
    ];
  };
  const { before, after } = RUNNERS[runner];
  const hook = (name: string, steps: readonly Step[], keyword: "const " | ""): string[] =>
    steps.length > 0 ? [`${name}(async () => {`, ...block(steps, 2, keyword), "});"] : [];
  const body = paragraphs([
    declare(suite.beforeAll),
    hook(before, suite.beforeAll, ""),
    hook(after, suite.afterAll, "const "),
    ...suite.tests.map(writeTest),
  ]);
  const tests = [`describe(${writeText(title)}, () => {`, ...indentLines(body, INDENT), "});"];
  const useOf = (helper: string): RegExp | undefined => {
    const name = /^(?:async )?function (\w+)/m.exec(helper)?.[1];
    return name ? new RegExp(`(?<![\\w$]|[^.]\\.)${name}[(,]`) : undefined;
  };
  const helpers = pickBlocks(readChecks(), tests.join("\n"), useOf);
  const fromRunner = [
    ...(suite.afterAll.length > 0 ? [after] : []),
    ...(suite.beforeAll.length > 0 ? [before] : []),
    "describe",
    "test",
  ];
  const usesInspect = helpers.some((helper) => /\binspect\b/.test(helper));
  const opening = writeImports(terms, fromRunner, usesInspect, context);
  const comments = [
    ...commentLines(suite.comments),
    "// @ts-nocheck: a spec may pass values of the wrong type on purpose.",
  ];
  return `${paragraphs([comments, opening, tests, ...helpers.map((helper) => [helper])]).join("\n")}\n`;
}

function declare(steps: readonly Step[]): string[] {
  return steps.flatMap(({ actions }) =>
    actions.flatMap((action) => (action.kind === "let" && action.used ? [`let ${action.name};`] : [])),
  );
}

function writeImports(terms: TermWriter, fromRunner: string[], inspects: boolean, context: FileContext): string[] {
  const { folder, runner, isModulePackage, isCommonJs } = context;
  const modules = terms.imports.byModule();
  const specifierOf = (module: string): string => {
    const path = relative(folder, module).split(sep).join("/");
    return writeText(!isAbsolute(module) ? module : path.startsWith("../") ? path : `./${path}`);
  };
  const own = (module: string, names: string[]): [string, Imported[]] => [
    module,
    names.map((name) => ({ module, name, as: name })),
  ];
  const tools = [...(inspects ? [own("node:util", ["inspect"])] : []), own(RUNNERS[runner].module, fromRunner)];
  const required = modules.filter(([module]) => isCommonJs(module));
  const requires = required.flatMap(([module, names]) => writeRequire(specifierOf(module), names));
  if (runner !== "vitest" && !isModulePackage && required.length === modules.length) {
    return [...tools.flatMap(([module, names]) => writeRequire(writeText(module), names)), ...requires];
  }
  // Jest turns imports into requires, unless the package is one of ES modules.
  const needsRequire = required.length > 0 && (runner !== "jest" || isModulePackage);
  const imported = [
    ...(needsRequire ? [own("node:module", ["createRequire"])] : []),
    ...tools,
    ...modules.filter((entry) => !required.includes(entry)),
  ];
  return paragraphs([
    imported.flatMap(([module, names]) => writeImport(specifierOf(module), names)),
    [...(needsRequire ? ["const require = createRequire(import.meta.url);"] : []), ...requires],
  ]);
}

function writeNames(opening: string, names: Imported[], link: string, closing: string): string[] {
  const items = names
    .filter((entry) => !isWhole(entry))
    .sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
    .map(({ name, as }) => (name === as ? name : `${isName(name) ? name : writeText(name)}${link}${as}`));
  return items.length > 0
    ? layOut([opening, { open: "{", items, close: "}", padded: true }, closing], WIDTH, INDENT)
    : [];
}

const isWhole = ({ name }: Imported): boolean => name === WHOLE || name === NAMESPACE || name === "default";

function writeImport(specifier: string, names: Imported[]): string[] {
  const writeWhole = ({ name, as }: Imported): string =>
    `import ${name === NAMESPACE ? "* as " : ""}${as} from ${specifier};`;
  return [...names.filter(isWhole).map(writeWhole), ...writeNames("import ", names, " as ", ` from ${specifier};`)];
}

function writeRequire(specifier: string, names: Imported[]): string[] {
  const module = `require(${specifier})`;
  const writeWhole = ({ name, as }: Imported): string =>
    `const ${as} = ${name === "default" ? `${module}.default ?? ` : ""}${module};`;
  return [...names.filter(isWhole).map(writeWhole), ...writeNames("const ", names, ": ", ` = ${module};`)];
}
