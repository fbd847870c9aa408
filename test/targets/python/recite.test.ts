import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { quoteText } from "../../../src/grammar/backend/quoted.js";
import { escapeTemplate } from "../../../src/support/template.js";
import { awkwardText, failuresOf, fixtureFiles, verdictsOf } from "../../helpers/backend.js";
import { createProject, repoRoot, toolsDir } from "../../helpers/run-haiku.js";

const tool = (name: string, args: string[], cwd: string) =>
  execa(join(toolsDir, "python/bin", name), args, { cwd, reject: false, all: true });

async function expectTidy(files: string[], cwd: string) {
  for (const args of [["check"], ["format", "--diff"]]) {
    const { exitCode, all } = await tool("ruff", [...args, "--no-cache", ...files], cwd);
    expect(exitCode, all).toBe(0);
  }
}

test("python-slugify passes, and bugs planted in it fail their own sentences", async () => {
  const project = createProject(fixtureFiles(".", "slugify.py.haiku"));
  const clean = await project.run(["recite"]);
  expect(clean.exitCode, clean.output).toBe(0);
  expect(verdictsOf(clean.summary())["slugify.py.haiku"]?.replaceAll(" ", "")).toMatch(/^\.{30,}$/);
  await expectTidy(["test_slugify.py"], project.dir);

  const [installed = ""] = globSync("python/lib/*/site-packages/slugify", {
    cwd: toolsDir,
    absolute: true,
    onlyDirectories: true,
    expandDirectories: false,
  });
  cpSync(installed, project.path("slugify"), { recursive: true });
  for (const name of globSync("slugify/*.py", { cwd: project.dir })) {
    project.write({
      [name]: project
        .read(name)
        .replaceAll("if stopwords:", "if False:")
        .replaceAll("if replacements and", "if False and"),
    });
  }
  const buggy = await project.run(["recite", "--strict"]);
  expect(buggy.exitCode).toBe(1);
  expect(failuresOf(buggy.summary()).map(({ line, error }) => [line, error?.expected, error?.actual])).toEqual([
    [21, "'quick-fox'", "'the-quick-fox'"],
    [22, "'10-or-20-percent'", "'10-20'"],
  ]);
});

test("a src layout is found with no sources, and its test runs directly and under plain pytest", async () => {
  const project = createProject(fixtureFiles("python"));
  const unwritten = await project.run(["recite", "--cache-mode", "replay"]);
  expect(unwritten.exitCode, unwritten.output).toBe(0);
  expect(globSync("**", { cwd: project.dir, dot: true, ignore: ["haiku-results"] }).sort()).toEqual(
    Object.keys(fixtureFiles("python")).sort(),
  );

  const readings = JSON.parse((await project.run(["check", "--json"])).stdout).specs[0].sentences;
  expect(readings[0].reading).toBe('Calling create_user with name "Ada", email "" and age 30 raises ValueError.');
  await project.run(["compile"]);
  await expectTidy(["test_shop.py"], project.dir);
  const plain = await tool("pytest", ["test_shop.py"], project.dir);
  expect(plain.exitCode, plain.all).toBe(0);

  project.write({ "src/shop/cart.py": project.read("src/shop/cart.py").replace("4.5", "14.5") });
  const direct = await project.run(["recite", "test_shop.py", "--flow", "Cart"]);
  expect(verdictsOf(direct.summary())).toEqual({ "test_shop.py": "....F-----.F" });
  expect(failuresOf(direct.summary())[0]?.error).toMatchObject({
    expected: "7.5",
    actual: "17.5",
    position: { file: "shop.py.haiku", line: 21 },
  });
});

const TRAPS = `
import os, pytest, time
def echo(value): return value
def boom(): raise ValueError("boom")
def miscall(): return echo()
def typo(): return undefined_name
async def later(value): return value
def sneaky(): return later(None)
def count(): yield from (1, 2)
def skip(): pytest.skip()
def xfail(): pytest.xfail()
def leave(): os._exit(0)
def hang(): time.sleep(60)
def note(word): open("notes", "a").write(word + " ")
def flaky():
    note("flaky")
    return open("notes").read().count("flaky") > 1
`;

test("nothing passes falsely, and no fault hides another spec", async () => {
  const spec = (body: string, settings = "") => `---\nsources: [traps.py]\n${settings}\n---\n${body}`;
  const project = createProject({
    "traps.py": TRAPS,
    "unloadable.py": "import not_installed\ndef f(): return 1\n",
    "conftest.py":
      "def pytest_collection_modifyitems(items):\n    items[:] = [item for item in items if 'dropped' not in item.nodeid]\n",
    "broken.py.haiku": "---\nsources: [unloadable.py]\n---\nf() is 1.",
    "crash.py.haiku": spec("Let x be echo(1). Call echo with x. Call leave.\n# Next\necho(1) is 1."),
    "dropped.py.haiku": spec("echo(1) is 1."),
    "false.py.haiku": spec(
      [
        'echo(True) is 1. echo(1) is true. echo("1") is 1. echo([1]) is [True]. echo({1: 1}) is {True: 1}. echo([1]) contains true.',
        "echo(True) is greater than 0. echo(0) is None. echo(None) is empty. sneaky() is not None. count() has 2 items and does not contain 1.",
        "echo(boom()) raises ValueError. miscall() raises TypeError. typo() raises an error. absent(1) raises an error.",
        'boom() raises KeyError. boom() fails with "bang". echo(1) raises an error. boom() succeeds.',
      ].join("\n"),
    ),
    "hang.py.haiku": spec("hang() is None. echo(1) is 1.", "timeout: 3s"),
    "hooks.py.haiku": spec(
      '# Before all\nCall note with "all".\n# Before each\nCall note with "each".\n# After each\nCall note with "done".\n# After all\necho(1) is 2.\n# A\necho(1) is 2.\n# B @slow\nCall note with "slow".\n# C\necho(1) is 1.',
    ),
    "retry.py.haiku": spec("flaky() is true.", "retries: 1"),
    "skip.py.haiku": spec("skip() is None. xfail() is None."),
    "secret.py.haiku": spec('echo("a$API_TOKEN") is "b". echo($WHO) is "Ada".', "vars: {WHO: Ada}"),
    "a/calc.py": "def which(): return 'a'",
    "a/calc.py.haiku": 'which() is "a".',
    "b/calc.py": "import helper\ndef which(): return helper.NAME",
    "b/helper.py": "NAME = 'b'",
    "b/calc.py.haiku": 'which() is "b".',
  });
  const run = await project.run(["recite", "--tag", "!slow"], { env: { API_TOKEN: "hunter2-hunter2" } });
  const summary = run.summary();
  expect(run.exitCode).toBe(2);
  expect(verdictsOf(summary)).toEqual({
    "a/calc.py.haiku": ".",
    "b/calc.py.haiku": ".",
    "broken.py.haiku": "-",
    "crash.py.haiku": "..F .",
    "dropped.py.haiku": "-",
    "false.py.haiku": "F".repeat(19),
    "hang.py.haiku": "F.",
    "hooks.py.haiku": "..F- .... F",
    "retry.py.haiku": ".",
    "secret.py.haiku": "F.",
    "skip.py.haiku": "--",
  });
  const errors = summary.specs.filter(({ status }) => status === "error");
  expect(errors.map(({ error, scenarios }) => (error ?? scenarios[0].error).message)).toEqual([
    expect.stringContaining("No module named 'not_installed'"),
    "pytest exited with code 0 in the middle of this test.",
    "The runner never ran this test.",
    "The test hung: it was still running after 3000 ms.",
    "The runner skipped this test, so it is not a pass.",
  ]);
  expect(project.read("notes")).toBe("all each done each done flaky flaky ");
  expect(run.output + JSON.stringify(summary) + project.read("test_secret.py")).not.toContain("hunter2");
  await expectTidy(
    readdirSync(project.dir).filter((name) => name.startsWith("test_")),
    project.dir,
  );
});

test("a spec may come before its code, and follows a function that moves", async () => {
  const project = createProject({
    "lib/maths.py": "def doubled(n): return 2 * n\n",
    "maths.py.haiku": "double(2) is 4. doubled(1) is 2. doubled(1) is 3.",
  });
  const early = await project.run(["recite", "--stop-on-fail"]);
  expect([early.exitCode, verdictsOf(early.summary())]).toEqual([1, { "maths.py.haiku": "F--" }]);
  expect(early.output).toContain("double is not in the sources. Did you mean doubled?");
  project.write({ "lib/maths.py": "", "lib/moved.py": "def doubled(n): return 2 * n\ndouble = doubled\n" });
  expect(verdictsOf((await project.run(["recite"])).summary())).toEqual({ "maths.py.haiku": "..F" });
});

test("the project's own environment is used, and one without pytest is an error", async () => {
  const project = createProject({ "one.py.haiku": "`1 + 1` is 2." });
  await tool("python", ["-m", "venv", "--without-pip", "bare"], project.dir);
  const env = { VIRTUAL_ENV: project.path("bare") };
  const bare = await project.run(["recite"], { env });
  expect([bare.exitCode, bare.summary().specs[0].error.code]).toEqual([2, "toolchain"]);
  symlinkSync(join(toolsDir, "python"), project.path(".venv"));
  expect((await project.run(["recite"], { env })).exitCode).toBe(0);
});

test("text stays text", async () => {
  const texts = fc.sample(awkwardText, { seed: 5, numRuns: 150 });
  const sentences = texts.map(
    (text) => `codes(${quoteText(escapeTemplate(text))}) is [${[...text].map((char) => char.codePointAt(0))}].`,
  );
  const project = createProject({
    "codes.py": "def codes(text): return [ord(char) for char in text]\n",
    "codes.py.haiku": `# """ \u202e \\ # noqa\n${sentences.join("\n")}\ncodes("<raw>") has length <size>.\n\n| raw | size |\n| "); boom("\\ | 11 |\n`,
  });
  const run = await project.run(["recite"]);
  expect(run.exitCode, JSON.stringify(failuresOf(run.summary())[0] ?? run.output)).toBe(0);
  await expectTidy(["test_codes.py"], project.dir);
});

test.each(["python", "typescript"])("the %s example's artifact is fresh, and passes", async (name) => {
  const project = createProject();
  cpSync(join(repoRoot, "examples", name), project.dir, { recursive: true });
  const run = await project.run(["recite", "--strict"]);
  expect(run.exitCode, run.output).toBe(0);
});
