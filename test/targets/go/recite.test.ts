import { rmSync } from "node:fs";
import { execa } from "execa";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { RunResult } from "../../../src/engine/run/result.js";
import {
  copyProject,
  expectEndings,
  failuresOf,
  fixturePath,
  hostileSentences,
  type Project,
  snapshotOf,
  statusesOf,
  stepsOf,
} from "../../helpers/built-specs.js";
import { createProject } from "../../helpers/run-haiku.js";

const MODULE = "module example.com/m\n\ngo 1.18\n";

describe("a module with many specs", () => {
  let project: Project;
  let result: RunResult;
  let exitCode: number | undefined;

  beforeAll(async () => {
    project = copyProject(fixturePath("go/shop"), { keep: true });
    project.write({
      "hostile.go.haiku": `# Text "); Crash() // \`\` '' \u202e\n${hostileSentences("Size", "Echo")}`,
      "a-b.go.haiku": 'Echo("a") is "a".',
      "a_b.go.haiku": 'Echo("a") is "a".',
    });
    const run = await project.run(["recite"]);
    [exitCode, result] = [run.exitCode, run.summary()];
  });
  afterAll(() => project.remove());

  test("passes every true spec, wherever it is, beside one that does not compile", () => {
    expect(statusesOf(result)).toEqual({
      "a-b.go.haiku": "passed",
      "a_b.go.haiku": "passed",
      "cmd/tool/tool.go.haiku": "passed",
      "hostile.go.haiku": "passed",
      "specs/outside.go.haiku": "passed",
      "values.go.haiku": "passed",
      "wrong.go.haiku": "failed",
    });
    expect(exitCode).toBe(1);
  });

  test("keeps hostile text as text", () => {
    expect(stepsOf(result, "hostile.go.haiku").filter(({ status }) => status === "passed")).toHaveLength(192);
  });

  test("fails each false sentence on its own line", () => {
    expect(failuresOf(result, "wrong.go.haiku")).toEqual({
      1: "Expected 4, but got 3.",
      2: expect.stringContaining("Expected no error"),
      4: "panic: runtime error: integer divide by zero",
      5: expect.stringContaining("undefined: Triple"),
      6: expect.stringContaining("does not compile"),
      7: expect.stringContaining("Expected a value and true"),
      8: "Expected an error, but got nil.",
      9: expect.stringContaining("LimitError"),
      10: "Expected a panic, but got no panic.",
      11: expect.stringContaining("Expected no error"),
      12: expect.stringContaining("Expected no error"),
      14: expect.stringContaining("Expected no error"),
      18: expect.stringContaining("cart.Empty undefined"),
    });
    const others = stepsOf(result, "wrong.go.haiku").filter(({ status }) => status !== "failed");
    expect(others.map(({ line, status }) => `${line} ${status}`)).toEqual([
      "3 passed",
      "13 passed",
      "17 passed",
      "19 skipped",
    ]);
  });

  test("writes files that gofmt, go vet and go test accept", async () => {
    expect((await execa("gofmt", ["-l", "."], { cwd: project.dir })).stdout).toBe("");
    rmSync(project.path("wrong_test.go"));
    await execa("go", ["vet", "./..."], { cwd: project.dir });
    const { stdout } = await execa("go", ["test", "-v", "./..."], {
      cwd: project.dir,
      env: { COUNT: "4", WHO: "Ann" },
    });
    expect(stdout).toContain("--- PASS: TestValues_t001");
  });

  test("runs a generated file directly", async () => {
    const { exitCode, stdout } = await project.run(["recite", "cmd/tool/tool_test.go"]);
    expect(stdout).toContain('greet("Ann") is "Hello, Ann".');
    expect(exitCode).toBe(0);
  });

  test("an exit, a crash, a skip or a hang is an error on its sentence, and the rest still run", async () => {
    const endings = {
      "Quit() panics.": "os.Exit(0)",
      "Call Crash.": "ended in the middle",
      "Call `t.SkipNow()`.": "skipped",
      "Call Hang.": "hung",
    };
    await expectEndings(project, "ends.go.haiku", endings, 'Echo("a") is "a".');
  });

  test("a missing toolchain is exit 2", async () => {
    const { exitCode, output } = await project.run(["recite", "a_b.go.haiku"], { env: { PATH: project.dir } });
    expect(output).toContain("Cannot run go");
    expect(exitCode).toBe(2);
  });
});

test("a spec may come before its code, and no pass is taken from Go's cache", async () => {
  const project = createProject({ "go.mod": MODULE, "m.go": "package m\n", "m.go.haiku": 'Load() is "one".\n' });
  expect((await project.run(["recite"])).exitCode).toBe(1);
  const outside = createProject({ "data.txt": "one" });
  const body = `data, err := os.ReadFile(${JSON.stringify(outside.path("data.txt"))}); return string(data), err`;
  project.write({ "m.go": `package m\n\nimport "os"\n\nfunc Load() (string, error) { ${body} }\n` });
  expect((await project.run(["recite", "--strict"])).exitCode).toBe(0);
  outside.write({ "data.txt": "two" });
  expect(failuresOf((await project.run(["recite", "--strict"])).summary(), "m.go.haiku")).toEqual({
    1: 'Expected "one", but got "two".',
  });
});

test("a workspace runs in one process and, in replay mode, is left as it was", async () => {
  const testMain = (body: string): string =>
    `import (\n"os"\n"testing"\n)\n\nfunc TestMain(m *testing.M) { ${body} }\n`;
  const project = createProject({
    "go.work": "go 1.18\n\nuse (\n\t./old\n\t./m\n)\n",
    "old/go.mod": "module old\n\ngo 1.12\n",
    "old/old.go": "package old\n\nfunc Pair() []int { return []int{1, 2} }\n",
    "old/old.go.haiku": "Pair() is [1, 2].",
    "m/go.mod": MODULE,
    "m/broken/broken.go": "package broken\n\nfunc One() int { return one }\n",
    "m/broken/broken.go.haiku": "One() is 1.",
    "m/leaky/leaky.go": "package leaky\n\nfunc One() int { return 1 }\n",
    "m/leaky/main_test.go": `package leaky\n\n${testMain("m.Run(); os.Exit(1)")}`,
    "m/leaky/leaky.go.haiku": "One() is 1.",
    "m/lazy/main_test.go": `package lazy\n\n${testMain("os.Exit(0)")}`,
    "m/lazy/lazy.go.haiku": "---\nsources: [old]\n---\nPair() has 2 items.",
  });
  const before = snapshotOf(project.dir);
  const trace = createProject();
  const run = await project.run(["recite", "--cache-mode", "replay", `--trace=${trace.path("log")}`]);
  expect(statusesOf(run.summary())).toEqual({
    "m/broken/broken.go.haiku": expect.stringMatching(/does not compile: .*broken.go:3: undefined: one/),
    "m/lazy/lazy.go.haiku": expect.stringContaining("ran no test"),
    "m/leaky/leaky.go.haiku": expect.stringContaining("their process failed"),
    "old/old.go.haiku": "passed",
  });
  expect(trace.read("log").match(/-overlay=/g)).toHaveLength(1);
  expect(snapshotOf(project.dir)).toEqual(before);
});

test("refuses what Go cannot express, on its line", async () => {
  const project = createProject({
    "go.mod": MODULE,
    "m.go": 'package m\n\nfunc Name() string { return "" }\n',
    "m.go.haiku": "Name() returns an error.\n",
  });
  const { stdout, exitCode } = await project.run(["check"]);
  expect(stdout).toMatch(/m.go.haiku:1:1: This returns no error/);
  expect(exitCode).toBe(2);
});
