import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quoteText } from "../../../src/grammar/backend/quoted.js";
import { escapeTemplate } from "../../../src/support/template.js";
import { awkwardText, createNodeProject, failuresOf, fixtureFiles, verdictsOf } from "../../helpers/backend.js";
import { createProject, repoRoot } from "../../helpers/run-haiku.js";

const manifest = (runner: string) => JSON.stringify(runner === "node" ? {} : { devDependencies: { [runner]: "*" } });
const node = (args: string[], cwd: string) => execa(process.execPath, args, { cwd, reject: false, all: true });

test("ms passes, also under plain node, and bugs planted in it fail their own sentences", async () => {
  const project = createProject(fixtureFiles(".", "ms.ts.haiku"));
  cpSync(join(repoRoot, "node_modules/ms"), project.path("node_modules/ms"), { recursive: true });
  const clean = await project.run(["recite"]);
  expect(clean.exitCode, clean.output).toBe(0);
  expect(verdictsOf(clean.summary())["ms.ts.haiku"]?.replaceAll(" ", "")).toMatch(/^\.{25,}$/);
  const plain = await node(["--test", "ms.test.ts"], project.dir);
  expect(plain.exitCode, plain.all).toBe(0);

  const source = "node_modules/ms/index.js";
  project.write({
    [source]: project.read(source).replace("d * 365.25", "d * 365").replace("isPlural ? 's' : ''", "''"),
  });
  const buggy = await project.run(["recite", "--strict"]);
  expect(buggy.exitCode).toBe(1);
  expect(failuresOf(buggy.summary()).map(({ line, error }) => [line, error?.expected, error?.actual])).toEqual([
    [12, "31557600000", "31536000000"],
    [23, '"2 minutes"', '"2 minute"'],
  ]);
});

test.each([
  ["node", ["--import", "tsx", "--test", "shop.test.ts"]],
  ["vitest", ["node_modules/vitest/vitest.mjs", "run", "--no-cache"]],
])("TypeScript and CommonJS sources run under %s, with and without Haiku", async (runner, command) => {
  const project = createNodeProject({ ...fixtureFiles("typescript"), "package.json": manifest(runner) });
  const run = await project.run(["recite"]);
  expect(run.exitCode, run.output).toBe(0);
  const plain = await node(command, project.dir);
  expect(plain.exitCode, plain.all).toBe(0);
});

const TRAPS = `
exports.echo = (value) => value;
exports.boom = () => { throw new RangeError("boom"); };
exports.miscall = () => exports.absent();
exports.later = (value) => Promise.resolve(value);
exports.lateBoom = () => new Promise((_resolve, reject) => setTimeout(() => reject(new Error("late")), 1));
exports.leave = () => process.exit(0);
exports.spin = (_value) => { for (;;); };
`;

test.each(["node", "vitest", "jest"])(
  "nothing passes falsely under %s, and no fault hides another spec",
  async (runner) => {
    const spec = (body: string, settings = "") => `---\nsources: [traps.js]\n${settings}\n---\n${body}`;
    const files = {
      "package.json": manifest(runner),
      "traps.js": TRAPS,
      "unloadable.js": 'require("not-installed");\nexports.f = () => 1;\n',
      "broken.ts.haiku": "---\nsources: [unloadable.js]\n---\nf() is 1.",
      "crash.ts.haiku": spec("leave() throws an error.\n# Next\necho(1) is 1."),
      "false.ts.haiku": spec(
        [
          'echo(true) is 1. echo("1") is 1. echo([1]) is ["1"]. echo({a: 1, b: 2}) is {a: 1}. echo("1") contains 1. echo(undefined) is null.',
          'echo("2") is greater than 1. echo(0) is nothing. echo(5) is empty. later(null) is not nothing. echo([]) is {}. echo({a: 1}).b is not 1.',
          'echo(boom()) throws RangeError. miscall() throws TypeError. absent(1) throws. echo("a").absent() throws.',
          'boom() throws TypeError. boom() fails with "bang". echo(1) throws. lateBoom() succeeds.',
        ].join("\n"),
      ),
      "hang.ts.haiku": spec("Let x be echo(1). spin(x) is 1. echo(1) is 1.", "timeout: 2s"),
      "hooks.ts.haiku": spec(
        "# After each\necho(1) is 1.\n# After all\necho(1) is 2.\n# A\nCall echo with 1. Call lateBoom. echo(1) is 1.\n# B @slow\nCall leave.\n# C\necho(1) is 1.",
      ),
      "setup.ts.haiku": spec("# Before all\nCall boom.\n# A\necho(1) is 1."),
    };
    const project = createNodeProject(files);
    const run = await project.run(["recite", "--tag", "!slow", "--cache-mode", "replay"]);
    const summary = run.summary();
    expect(run.exitCode).toBe(2);
    expect(verdictsOf(summary), run.output).toEqual({
      "broken.ts.haiku": "-",
      "crash.ts.haiku": "F .",
      "false.ts.haiku": "F".repeat(20),
      "hang.ts.haiku": ".F.",
      "hooks.ts.haiku": ".F-- .. F",
      "setup.ts.haiku": "F-",
    });
    expect(summary.specs.map(({ status }) => status)).toEqual([
      "error",
      "error",
      "failed",
      "error",
      "failed",
      "failed",
    ]);
    expect(failuresOf(summary)[1]?.error).toMatchObject({ expected: "1", actual: "true" });
    expect(readdirSync(project.dir).sort()).toEqual([...Object.keys(files), "haiku-results", "node_modules"].sort());
  },
);

test("declarations beside JavaScript give the types, and a runner that is not installed is an error", async () => {
  const project = createProject({
    "package.json": '{"type": "module"}',
    "lib/sum.js": "export default (a) => a.reduce((x, y) => x + y, 0);",
    "lib/sum.d.ts": "export default function total(prices: number[]): number;",
    "sum.ts.haiku": "---\nsources: [lib/sum.js]\n---\nCalling total with empty prices returns 0. sum([1, 2]) is 3.",
    "lib/index.js": 'export * from "./pool.js";',
    "lib/index.d.ts": 'export * from "./pool.ts";',
    "lib/pool.js": "export const pool = ({ max }) => max;",
    "lib/pool.d.ts": "export function pool(options: Pool.Options | string): number;",
    "with.ts.haiku": "---\nsources: [lib/index.js]\n---\nCalling pool with a negative max returns -1.",
    "other/package.json": manifest("jest"),
    "other/one.ts.haiku": "`1 + 1` is 2.",
  });
  const { specs } = (await project.run(["recite"], { env: { NODE_PATH: "" } })).summary();
  expect(specs.map(({ status, error }) => error?.message ?? status)).toEqual([
    "Jest is not installed in this project.",
    "passed",
    "passed",
  ]);
});

test("text stays text", async () => {
  const texts = fc.sample(awkwardText, { seed: 6, numRuns: 150 });
  const sentences = texts.map(
    (text) => `codes(${quoteText(escapeTemplate(text))}) is [${[...text].map((char) => char.codePointAt(0))}].`,
  );
  const project = createProject({
    "codes.ts": "export const codes = (text: string) => [...text].map((char) => char.codePointAt(0));\n",
    "codes.ts.haiku": `# */ \u202e \`\${boom()}\`\n${sentences.join("\n")}\n`,
  });
  const run = await project.run(["recite"]);
  expect(run.exitCode, JSON.stringify(failuresOf(run.summary())[0] ?? run.output)).toBe(0);
});

test.each(["node", "vitest"])("an interrupt under %s ends the run, and leaves no copy behind", async (runner) => {
  const project = createNodeProject({
    "package.json": manifest(runner),
    "wait.js": 'exports.wait = () => { require("node:fs").writeFileSync("started", ""); for (;;); };',
    "wait.ts.haiku": "wait() is 1.",
  });
  const child = project.spawn(["recite"]);
  await expect.poll(() => project.exists("started"), { timeout: 120_000 }).toBe(true);
  child.kill("SIGINT");
  expect((await child).exitCode).toBe(2);
  expect(readdirSync(project.dir).filter((name) => name.endsWith(".ts"))).toEqual(["wait.test.ts"]);
});
