import { rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchRuns } from "../../src/commands/recite/watch.js";
import { stampArtifact } from "../../src/engine/artifact/freshness.js";
import type { SpecResult } from "../../src/engine/run/result.js";
import { openWorkspace } from "../../src/engine/workspace.js";
import { findSpecs } from "../../src/runner/discover.js";
import { loadSpec } from "../../src/spec/load.js";
import { web } from "../../src/targets/web/descriptor.js";
import { createProject } from "../helpers/run-haiku.js";

test("a saved spec runs again alone, and a saved source runs everything", async () => {
  const project = createProject({
    "calc.py": "def add(a: int, b: int) -> int:\n    return a + b\n",
    "a.py.haiku": "add(1, 1) is 2.",
    "b.py.haiku": "add(1, 2) is 3.",
  });
  const haiku = project.spawn(["recite", "--watch"]);
  let stderr = "";
  haiku.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const verdictsOfRun = async (count: number) => {
    await vi.waitUntil(() => stderr.split("Watching").length > count, { timeout: 60_000 });
    return JSON.parse(project.read("haiku-results/summary.json")).specs.map(({ path, status }) => `${path} ${status}`);
  };
  expect(await verdictsOfRun(1)).toEqual(["a.py.haiku passed", "b.py.haiku passed"]);
  project.write({ "b.py.haiku": "add(1, 2) is 4." });
  expect(await verdictsOfRun(2)).toEqual(["b.py.haiku failed"]);
  project.write({ "calc.py": "def add(a: int, b: int) -> int:\n    return 2 * a * b\n" });
  expect(await verdictsOfRun(3)).toEqual(["a.py.haiku passed", "b.py.haiku passed"]);
  haiku.kill("SIGINT");
  expect((await haiku).exitCode).toBe(0);
});

test("a failing spec runs until it passes or is deleted, and deleted sources and suites count", async () => {
  const project = createProject({ "a.web.haiku": "Fail.", "b.web.haiku": "Pass.", "app.js": "" });
  for (const name of ["a", "b"])
    project.write({
      [`${name}.web.sim`]: stampArtifact(loadSpec(project.path(`${name}.web.haiku`), project.dir), web, ""),
    });
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const runs: string[] = [];
  const watching = watchRuns({ cwd: project.dir, env: {}, paths: [] }, stop.signal, async (options) => {
    const specs = findSpecs(openWorkspace(options)).map(({ file, target }): SpecResult => {
      const status = file === "a.web.haiku" ? "failed" : "passed";
      return { path: file, target, status, cache: "hit", scenarios: [] };
    });
    runs.push(specs.map(({ path }) => path[0]).join(""));
    return { result: { version: 1, status: "passed", specs }, outputDir: project.path("results") };
  });
  const runAfter = async (change: () => void) => {
    const count = runs.length;
    change();
    return vi.waitUntil(() => runs[count], { timeout: 30_000 });
  };
  expect(await runAfter(() => {})).toBe("ab");
  expect(await runAfter(() => project.write({ "b.web.haiku": "Pass again." }))).toBe("ab");
  expect(await runAfter(() => rmSync(project.path("a.web.haiku")))).toBe("b");
  expect(await runAfter(() => rmSync(project.path("app.js")))).toBe("b");
  expect(await runAfter(() => project.write({ "c.suite.json": "{}" }))).toBe("b");
  stop.abort();
  await watching;
});
