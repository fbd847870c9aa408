import { mkdirSync, readdirSync, statSync } from "node:fs";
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

const manifest = (name: string, rest = ""): string =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${rest}`;

describe("a workspace with many specs", () => {
  let project: Project;
  let result: RunResult;
  let before: Record<string, string>;

  beforeAll(async () => {
    project = copyProject(fixturePath("rust/shop"), { keep: true });
    project.write({
      "core/tests/hostile.rs.haiku": `# Text "); crash() // \u202e\n${hostileSentences("size", "echo")}`,
    });
    before = snapshotOf(project.dir);
    mkdirSync(project.path("target/notes"), { recursive: true });
    result = (await project.run(["recite"], { env: { NOTES: project.path("target/notes") } })).summary();
  });
  afterAll(() => project.remove());

  test("passes every true spec, wherever it is, beside one that does not compile", () => {
    expect(statusesOf(result)).toEqual({
      "core/root.rs.haiku": "passed",
      "core/src/store/cart.rs.haiku": "passed",
      "core/src/wrong.rs.haiku": "failed",
      "core/tests/cleanup.rs.haiku": "failed",
      "core/tests/hostile.rs.haiku": "passed",
      "core/tests/private.rs.haiku": "passed",
      "core/tests/values.rs.haiku": "passed",
      "tool/dependency.rs.haiku": "passed",
      "tool/src/main.rs.haiku": "passed",
      "workspace.rs.haiku": "passed",
    });
  });

  test("keeps hostile text as text", () => {
    const steps = stepsOf(result, "core/tests/hostile.rs.haiku");
    expect(steps.filter(({ status }) => status === "passed")).toHaveLength(192);
  });

  test("adds the generated files and changes nothing else", () => {
    const others = Object.entries(snapshotOf(project.dir)).filter(([path]) => !/_test\.rs$|\/\.haiku\//.test(path));
    expect(Object.fromEntries(others)).toEqual(before);
  });

  test("fails each false sentence on its own line", () => {
    expect(failuresOf(result, "core/src/wrong.rs.haiku")).toEqual({
      1: "Expected 4, but got 3.",
      2: "Expected no error, but got Empty.",
      4: expect.stringMatching(/^panic at core\/src\/lib.rs:.*divide by zero/),
      5: expect.stringContaining("cannot find function `triple`"),
      6: expect.stringContaining("mismatched types"),
      7: expect.stringContaining("out of range"),
      8: expect.stringContaining("Expected an error"),
      9: "Expected ShopError::Limit, but got Empty.",
      10: "Expected a panic, but got no panic.",
      11: "Expected no error, but got Empty.",
      12: "Expected End, but got shop_core::Token.",
      14: "Expected no error, but got Empty.",
      18: expect.stringContaining("no method named `empty`"),
    });
    const others = stepsOf(result, "core/src/wrong.rs.haiku").filter(({ status }) => status !== "failed");
    expect(others.map(({ line, status }) => `${line} ${status}`)).toEqual([
      "3 passed",
      "13 passed",
      "17 passed",
      "19 skipped",
    ]);
  });

  test("runs After each after a failure too, and reports the first failure", () => {
    expect(readdirSync(project.path("target/notes"))).toHaveLength(4);
    expect(failuresOf(result, "core/tests/cleanup.rs.haiku")).toEqual({
      12: "Expected 1, but got 2.",
      17: "Expected 1, but got 3.",
      6: "Expected 7, but got 8.",
    });
  });

  test("writes files that rustfmt and cargo test accept", async () => {
    const generated = Object.keys(snapshotOf(project.dir)).filter((path) => path.endsWith("_test.rs"));
    for (const edition of ["2018", "2021"]) await execa("rustfmt", ["--check", "--edition", edition, ...generated]);
    const args = ["test", "-p", "shop-core", "--test", "values_test", "--test", "private_test"];
    const { stdout, stderr } = await execa("cargo", args, { cwd: project.dir, env: { COUNT: "4", WHO: "Ann" } });
    expect(stdout).toMatch(/test t001_\w+ \.\.\. ok/);
    expect(stderr).not.toContain("warning");
  });

  test("runs a generated file directly, and builds nothing the second time", async () => {
    const built = (): number[] => {
      const folder = "target/haiku/build/debug/deps";
      return readdirSync(project.path(folder)).map((name) => statSync(project.path(`${folder}/${name}`)).mtimeMs);
    };
    expect((await project.run(["recite", "core/src/store/cart_test.rs"])).stdout).toContain("taxed(100) is 120.");
    const first = built();
    expect((await project.run(["recite", "core/src/store/cart_test.rs"])).exitCode).toBe(0);
    expect(built()).toEqual(first);
  });

  test("an exit, an abort, an early return or a hang is an error on its sentence, and the rest still run", async () => {
    const endings = {
      "Call quit.": "it exited",
      "Call crash.": "SIGABRT",
      "Call `if true { return }`.": "skipped",
      "Call hang.": "hung",
    };
    await expectEndings(project, "core/tests/ends.rs.haiku", endings, 'size("a") is 1.');
  });

  test("a missing toolchain is exit 2", async () => {
    const { exitCode, output } = await project.run(["recite", "core/root.rs.haiku"], { env: { PATH: project.dir } });
    expect(output).toContain("Cannot run cargo");
    expect(exitCode).toBe(2);
  });
});

test("one spec reaches the private items of sibling modules", async () => {
  const project = createProject({
    "Cargo.toml": manifest("app"),
    "src/main.rs": "#![deny(warnings)]\n#![allow(dead_code)]\nmod left;\nmod right;\nfn main() {}\n",
    "src/left.rs": "mod deep {\n    fn one() -> u8 { 1 }\n}\n",
    "src/right.rs": "struct Pair { low: u8 }\nimpl Pair {\n    fn twice(&self) -> u8 { self.low * 2 }\n}\n",
    "app.rs.haiku": "one() is 1.\nPair{low: 2}.twice() is 4.\nPair{low: 2}.twice() is 5.\n",
  });
  const { summary } = await project.run(["recite"]);
  expect(stepsOf(summary(), "app.rs.haiku").map(({ status }) => status)).toEqual(["passed", "passed", "failed"]);
  expect(failuresOf(summary(), "app.rs.haiku")).toEqual({ 3: "Expected 5, but got 4." });
});

test("a spec may come before its code, and replay mode leaves the crate as it was", async () => {
  const project = createProject({
    "app/Cargo.toml": manifest("app", '[dependencies]\nunits = { path = "../units" }\n'),
    "app/src/lib.rs": "",
    "app/src/app.rs.haiku": 'parse_km("2") is 2000.\n',
    "units/Cargo.toml": manifest("units"),
    "units/src/lib.rs": "pub const KILO: u64 = 1000;\n",
  });
  const before = snapshotOf(project.dir);
  expect((await project.run(["recite", "--cache-mode", "replay"])).exitCode).toBe(1);
  expect(snapshotOf(project.dir)).toEqual(before);

  expect((await project.run(["compile"])).exitCode).toBe(0);
  const body = "Ok(text.parse::<u64>()? * units::KILO)";
  project.write({ "app/src/lib.rs": `fn parse_km(text: &str) -> Result<u64, std::num::ParseIntError> { ${body} }\n` });
  const written = await project.run(["recite", "--strict"]);
  expect(written.exitCode, written.output).toBe(0);

  project.write({ "app/src/lib.rs": "fn parse_km(text: &str) -> u64 { kilo }\n" });
  expect(statusesOf((await project.run(["recite", "--strict"])).summary())).toEqual({
    "app/src/app.rs.haiku": expect.stringContaining("app does not compile: src/lib.rs:1: cannot find value `kilo`"),
  });
});
