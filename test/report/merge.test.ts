import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { describeOrigin, type Origin } from "../../src/engine/run/origin.js";
import type { RunResult, ScenarioResult } from "../../src/engine/run/result.js";
import type { RunOptions } from "../../src/engine/run/settings.js";
import { collectPieces } from "../../src/report/merge/collect.js";
import { type Expectations, mergeResults } from "../../src/report/merge/merge.js";
import { createProject } from "../helpers/run-haiku.js";
import { failing, jobOf, passing, resultOf, specOf } from "./sample-results.js";

const origin = (more: Partial<Origin> = {}): Origin => ({
  command: "recite",
  startedAt: "2030-01-01T10:00:00Z",
  suite: "s",
  setup: "x",
  place: "here",
  ...more,
});
const shard = (
  index: number,
  total: number,
  scenario: ScenarioResult = passing(`S${index}`, index * 10),
  more: Partial<RunResult> = {},
) => resultOf([specOf("a.web.haiku", [scenario])], { shard: { index, total }, origin: origin(), ...more });
const whole = (more: Partial<RunResult>) => resultOf([specOf("a.web.haiku", [passing("A")])], more);

function projectOf(results: (RunResult | string)[]) {
  const entries = results.map((result, at) => [
    `in/${at + 1}/summary.json`,
    typeof result === "string" ? result : JSON.stringify(result),
  ]);
  return createProject(Object.fromEntries(entries));
}

async function merge(results: (RunResult | string)[], expected?: Expectations) {
  const project = projectOf(results);
  return (await mergeResults(collectPieces(["in"], project.dir), project.path("out"), expected)).result;
}

test("haiku report joins shards into one result with their attachments, and can be run again", async () => {
  const attachments = ["shot.png", "../../secret.png", "link.png"].map((path) => ({
    kind: "screenshot" as const,
    path,
  }));
  const project = projectOf([shard(2, 2, { ...failing("S2", 20), attachments }), shard(1, 2)]);
  project.write({ "in/1/shot.png": "picture", "secret.png": "private" });
  symlinkSync(project.path("secret.png"), project.path("in/1/link.png"));
  await project.run(["report", "in/*"]);
  const { exitCode, stdout, summary } = await project.run(["report", ".", "in/2"]);
  expect(exitCode).toBe(1);
  expect(stdout).toContain("Failed: 1 failed, 1 passed (1 spec");
  const [first, second] = summary().specs[0].scenarios;
  expect([first.name, second.name]).toEqual(["S1", "S2"]);
  expect(second.attachments.map(({ path }: { path: string }) => project.read(`haiku-results/${path}`))).toEqual([
    "picture",
  ]);
  expect(project.read("haiku-results/junit.xml")).toContain('tests="2" failures="1"');
});

test("haiku report takes a folder with no result for a crash, and overwrites no input", async () => {
  const project = projectOf([whole({})]);
  const { exitCode, stdout } = await project.run(["report", "in/1", "in/2", "--json"]);
  expect([exitCode, JSON.parse(stdout).error.message]).toEqual([
    2,
    "in/2 has no summary.json: its run did not finish.",
  ]);
  const refused = await project.run(["report", "in/1", "--output-dir", "in/1"]);
  expect([refused.exitCode, refused.stderr]).toEqual([2, expect.stringContaining("would be overwritten")]);
});

test.each<[string, (RunResult | string)[], string, Expectations?]>([
  ["a shard is missing", [shard(1, 3), shard(3, 3)], "no result from shard 2/3"],
  [
    "each of two suites lacks the shard that the other has",
    [shard(1, 2), shard(2, 2, undefined, { origin: origin({ suite: "t" }) })],
    "shard 2/2; shard 1/2",
  ],
  [
    "one of two browsers lacks a shard",
    [shard(1, 2), shard(2, 2), shard(1, 2, undefined, { origin: origin({ setup: "y" }) })],
    "shard 2/2",
  ],
  [
    "a shard crashed",
    [shard(1, 2), shard(2, 2, undefined, { status: "error", specs: [], error: { message: "No app." } })],
    "in/2: No app.",
  ],
  ["a summary is cut short", [shard(1, 1), '{"version": 1, "sta'], "in/2 cannot be read"],
  ["a summary is another tool's", [shard(1, 1), '{"total": {}}'], "in/2 cannot be read"],
  [
    "an unsharded matrix job is missing",
    [whole({ job: jobOf("a", { matrix: { index: 1, total: 2 } }) })],
    "test, matrix entry 2 of 2",
  ],
  [
    "a needed job failed before Haiku ran",
    [whole({ job: jobOf("a") })],
    "ios (failure)",
    { needs: { test: "success", ios: "failure" } },
  ],
  [
    "a re-run crashed after an attempt that passed",
    [whole({ job: jobOf("a") })],
    "test (cancelled)",
    { needs: { test: "cancelled" } },
  ],
  ["there is only a warm-up", [whole({ origin: origin({ command: "compile" }) })], "no result of a recite"],
])("the verdict is an error when %s", async (_, results, message, expected) => {
  expect(await merge(results, expected)).toMatchObject({
    status: "error",
    error: { message: expect.stringContaining(message) },
  });
});

test("a status is never better than its parts", async () => {
  expect((await merge([{ ...shard(1, 1, failing("A")), status: "passed" }])).status).toBe("failed");
  expect((await merge([resultOf([])])).status).toBe("error");
});

test("a matrix entry without the step is no gap when its job succeeded", async () => {
  const results = [whole({ job: jobOf("a", { matrix: { index: 1, total: 2 } }) })];
  expect((await merge(results, { needs: { test: "success" } })).status).toBe("passed");
});

test("a re-run replaces its earlier attempt, for better or worse", async () => {
  const attempt = (number: number, scenario: ScenarioResult) =>
    shard(1, 1, scenario, { job: jobOf("a", { attempt: number }) });
  expect((await merge([attempt(2, passing("A")), attempt(1, failing("A"))])).status).toBe("passed");
  expect((await merge([attempt(1, passing("A")), attempt(2, failing("A"))])).status).toBe("failed");
});

test.each<[string, Partial<Origin>, string]>([
  ["later, in the same set-up", { startedAt: "2030-01-01T11:00:00Z" }, "passed"],
  ["later, in another set-up", { startedAt: "2030-01-01T11:00:00Z", setup: "y" }, "failed"],
  ["later, in another place", { startedAt: "2030-01-01T11:00:00Z", place: "there" }, "failed"],
  ["while the first was still running", { startedAt: "2030-01-01T10:00:01Z" }, "failed"],
])("outside the Action, a failed shard that passes %s", async (_, second, status) => {
  expect((await merge([shard(1, 1, failing("A")), shard(1, 1, passing("A"), { origin: origin(second) })])).status).toBe(
    status,
  );
});

test("a re-run that no longer holds the scenario that failed replaces nothing", async () => {
  const again = shard(1, 1, passing("B"), { origin: origin({ startedAt: "2030-01-01T11:00:00Z" }) });
  expect(await merge([shard(1, 1, failing("A")), again])).toMatchObject({
    status: "failed",
    notices: [expect.stringContaining("in/1 and in/2 are the same shard. Both count")],
  });
});

test("a run's place is its folder, environment and app, and not its output or its shell's state", () => {
  const placeOf = (more: Partial<RunOptions>) =>
    describeOrigin({ cwd: "/a", env: { DB: "pg" }, paths: [], ...more }, "recite").place;
  expect(placeOf({ outputDir: "again", env: { OLDPWD: "/", DB: "pg" } })).toBe(placeOf({}));
  for (const other of [{ cwd: "/b" }, { env: { DB: "mysql" } }, { start: "make old" }, { auth: "admin.json" }])
    expect(placeOf(other)).not.toBe(placeOf({}));
});

test("only a spec that no run took is named", async () => {
  const linux = whole({
    job: jobOf("linux", { directory: "app" }),
    leftOut: [
      { path: "b.ios.haiku", target: "ios" },
      { path: "c.ios.haiku", target: "ios" },
    ],
  });
  const mac = resultOf([specOf("app/b.ios.haiku", [passing("B")])]);
  expect(await merge([linux, mac])).toMatchObject({ status: "passed", leftOut: [{ path: "app/c.ios.haiku" }] });
});
