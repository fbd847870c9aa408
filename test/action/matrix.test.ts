import { expect } from "vitest";
import { SHOP, test } from "./fixtures.js";

const sumSpec = (sentence: string) => SHOP["shop.py.haiku"].replace("add(2, 3) is 5.", sentence);
const files = { "more.py.haiku": sumSpec("add(1, 1) is 2."), "phone.ios.haiku": 'Tap "General".' };

test("a missing shard is an error until its re-run, which also replaces a failed attempt", async ({ github, job }) => {
  const shard = (index: number, attempt: number, more: Record<string, string> = {}) =>
    job({
      attempt,
      files: { ...files, ...more },
      matrix: { index, total: 2, values: { shard: index } },
      inputs: { targets: "backend", shard: `${index}/2`, cache: "false", comment: "false" },
    });
  const report = (attempt: number, result: string) =>
    job({ attempt, files, job: "report", inputs: { command: "report", needs: JSON.stringify({ test: { result } }) } });

  expect((await shard(1, 1, { "shop.py": "def add(a, b):\n    return 0\n" })).exitCode).toBe(1);
  const partial = await report(1, "failure");
  expect([partial.exitCode, partial.errors.map(({ message }) => message.split("\n")[0])]).toEqual([
    2,
    ["There is no result from test, shard 2/2."],
  ]);
  expect(github.comments[0]?.body).toMatch(
    /🛑 Haiku: Error[\s\S]*\| ❌ \| test \(Linux, shard 1\/2\) [^\n]*\n\| 🛑 \| test, shard 2\/2 \| no result/,
  );

  await Promise.all([shard(1, 2), shard(2, 2)]);
  const whole = await report(2, "success");
  expect([whole.exitCode, whole.outputs.passed, whole.warnings]).toEqual([0, "2", []]);
  expect(github.comments).toHaveLength(1);
  for (const text of [github.comments[0]?.body, whole.jobSummary]) {
    expect(text).toMatch(/✅ Haiku: Passed \(2 passed[\s\S]*Specs that no job ran\n\n.*ios: phone.ios.haiku\n/);
    expect(text).not.toMatch(/❌|🛑/u);
  }
  const merged = JSON.parse(github.storage.filesOf(github.storage.artifacts.at(-1) as never)["summary.json"] ?? "");
  expect(merged.specs.map(({ path }: { path: string }) => path)).toEqual(["more.py.haiku", "shop.py.haiku"]);
});

test("a report that cannot get a job's results is never green", async ({ github, job }) => {
  await job({ inputs: { cache: "false", comment: "false" } });
  for (const down of ["artifact", "blob"]) {
    github.intercept = (service) => (service === down ? { status: 500, json: {} } : undefined);
    const run = await job({
      job: "report",
      inputs: { command: "report", upload: "false", comment: "false", "service-timeout": "1" },
    });
    expect([run.exitCode, run.jobSummary]).toEqual([
      2,
      expect.stringMatching(/🛑 Haiku: Error[\s\S]*(not be listed|not downloaded)/),
    ]);
  }
});

test("on Linux, auto leaves iOS out and lists it", async ({ job }) => {
  const run = await job({
    files,
    inputs: {
      targets: process.platform === "darwin" ? "backend" : "auto",
      cache: "false",
      upload: "false",
      comment: "false",
    },
  });
  expect([run.exitCode, run.outputs.passed]).toEqual([0, "2"]);
  expect(run.jobSummary).toMatch(/Left to other runners\n\n.*ios: phone.ios.haiku/);
});
