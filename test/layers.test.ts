import { expect, test } from "vitest";
import { findLayerFaults } from "../scripts/layers.js";

const faultsIn = (files: Record<string, string>) => findLayerFaults(new Map(Object.entries(files)));
const imports = (specifier: string) => `import { a } from "${specifier}";\n`;
const importsType = (specifier: string) => `import type { A } from "${specifier}";\n`;

test("imports that point down, or stay in their folder, are accepted", () => {
  expect(
    faultsIn({
      "cli/main.ts": imports("../src/commands/check/check.js") + imports("yargs"),
      "src/action/main.ts": imports("@actions/core"),
      "src/commands/check/check.ts": imports("./fix.js") + imports("../../targets/registry.js"),
      "src/targets/registry.ts": 'export const load = () => import("./web/target.js");',
      "src/engine/ui/run.ts": imports("../run/result.js"),
    }),
  ).toEqual([]);
});

test.each([
  'import { a } from "../engine/a.js";',
  'import type { A } from "../engine/a.js";',
  'import {\n  a,\n  type B,\n} from "../engine/a.js";',
  'import {\n  // One "name"; and no more.\n  a,\n} from "../engine/a.js";',
  'import "../engine/a.js";',
  'import data from "../engine/a.json" with { type: "json" };',
  'export * from "../engine/a.js";',
  'export type { A } from "../engine/a.js";',
  'const a = await import("../engine/a.js");',
  'const a = await import(/* a note */ "../engine/a.js");',
  'type A = import("../engine/a.js").A;',
])("an upward import is rejected: %s", (text) => {
  expect(faultsIn({ "src/support/b.ts": text })).toEqual([
    expect.stringContaining("support/ may not depend on engine/"),
  ]);
});

test.each([
  ["cli/main.ts", "../src/action/main.js", "cli/ may not depend on action/"],
  ["src/grammar/a.ts", "../locate/b.js", "grammar/ may not depend on locate/"],
  ["src/commands/scan/a.ts", "../record/b.js", "commands/scan/ may not depend on the rest of commands/"],
  ["src/targets/go/a.ts", "../rust/b.js", "targets/go/ may not depend on the rest of targets/"],
  ["src/targets/go/a.ts", "../registry.js", "targets/go/ may not depend on the rest of targets/"],
  ["src/report/a.ts", "@actions/core", "only src/action may import @actions/*"],
  ["src/engine/a.ts", "../../test/helpers/serve.js", "engine/ may not depend on test/"],
  ["src/misc/a.ts", "../support/b.js", "misc/ has no layer"],
])("%s may not import %s", (file, specifier, fault) => {
  expect(faultsIn({ [file]: imports(specifier) })).toEqual([expect.stringContaining(fault)]);
});

test("a circle of folders is rejected, even through types and different files", () => {
  expect(
    faultsIn({
      "src/engine/ui/a.ts": imports("../backend/b.js"),
      "src/engine/backend/c.ts": importsType("../ui/d.js"),
    }),
  ).toEqual(["These import each other in a circle: engine/ui/ → engine/backend/ → engine/ui/"]);
});

test("a circle of folders is rejected when it passes through a file beside them", () => {
  expect(
    faultsIn({
      "src/engine/ui/a.ts": imports("../between.js"),
      "src/engine/between.ts": imports("./backend/b.js"),
      "src/engine/backend/c.ts": imports("../ui/d.js"),
    }),
  ).toEqual(["These import each other in a circle: engine/ui/ → engine/backend/ → engine/ui/"]);
});

test("a circle of files is rejected, unless a type or a dynamic import closes it", () => {
  const circle = (back: string) => faultsIn({ "src/spec/a.ts": imports("./b.js"), "src/spec/b.ts": back });
  expect(circle(imports("./a.js"))).toEqual([
    "These import each other in a circle: src/spec/a.ts → src/spec/b.ts → src/spec/a.ts",
  ]);
  expect(circle(importsType("./a.js"))).toEqual([]);
  expect(circle('export const load = () => import("./a.js");')).toEqual([]);
});
