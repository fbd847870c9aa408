import { expect } from "vitest";
import type { ScenarioResult } from "../../src/engine/run/result.js";
import { HEAD_SHA, TOKENS } from "../helpers/github/pulls.js";
import type { ActionRun, GitHub } from "../helpers/run-action.js";
import { failing, passing, resultOf, specOf } from "../report/sample-results.js";
import { BROKEN_SHOP, test } from "./fixtures.js";

const inputs = { cache: "false", upload: "false" };
const OLD_SHA = "0".repeat(40);

/** Holds the first `amount` calls of a method until all have come, so that each job writes from the same old copy. */
function collide(github: GitHub, method: string, amount: number): void {
  const held: (() => void)[] = [];
  github.intercept = async (service, call) => {
    if (
      service !== "api" ||
      call.method !== method ||
      !call.url.pathname.includes("/comments") ||
      held.length >= amount
    )
      return undefined;
    await new Promise<void>((release) => held.push(release) === amount && held.map((each) => each()));
    return undefined;
  };
}

test("jobs that create the comment at the same moment, and then update it so, end with one that is whole", async ({
  github,
  job,
}) => {
  for (const [run, method] of [
    [1, "POST"],
    [2, "PATCH"],
  ] as const) {
    collide(github, method, 3);
    const legs = [1, 2, 3].map((index) =>
      job({
        run,
        inputs,
        matrix: { index, total: 3, values: { db: `db${index}` } },
        files: index === run ? BROKEN_SHOP : {},
      }),
    );
    const runs = await Promise.all(legs);
    expect(github.comments).toHaveLength(1);
    expect(runs.map(({ outputs }) => outputs["comment-url"])).toEqual(runs.map(() => github.comments[0]?.html_url));
    expect(github.comments[0]?.body).toContain("❌ Haiku: Failed (1 failed, 2 passed");
    expect(github.comments[0]?.body.match(/^\| . \| test \(db\d\)/gmu)).toEqual(
      [1, 2, 3].map((index) => `| ${index === run ? "❌" : "✅"} | test (db${index})`),
    );
  }
});

/** Holds the next edit of the comment until `other` has run from start to end. */
function overtake(github: GitHub, other: () => Promise<unknown>): void {
  github.intercept = async (_, { method }) => {
    if (method !== "PATCH") return undefined;
    github.intercept = () => undefined;
    await other();
    return undefined;
  };
}

test("a write that lands after another job has come and gone puts back what it dropped", async ({ github, job }) => {
  const report = (name: string, scenario: ScenarioResult, more: ActionRun = {}) =>
    job({
      job: name,
      files: { [`${name}/summary.json`]: JSON.stringify(resultOf([specOf("a.web.haiku", [scenario])])) },
      inputs: { ...inputs, command: "report", results: name },
      ...more,
    });
  await report("first", passing("A"));
  overtake(github, () => report("quick", failing("A")));
  await report("slow", passing("A"));
  expect(github.comments[0]?.body).toContain("❌ Haiku: Failed (1 failed, 2 passed");

  overtake(github, () => report("newer", failing("A"), { run: 3 }));
  await report("older", passing("A"), { run: 2 });
  expect(github.comments[0]?.body).toMatch(/❌ Haiku: Failed \(1 failed\)[\s\S]*Run 3/);
});

test("it is found past the first page; quotations, pasted copies and other workflows' comments are left alone", async ({
  github,
  job,
}) => {
  for (let at = 0; at < 120; at++) github.pulls.add(`Remark ${at}`);
  await job({ inputs, files: BROKEN_SHOP });
  const ours = github.comments.at(-1);
  const failed = ours?.body ?? "";
  Object.assign(github.comments[0] ?? {}, { body: failed });
  github.pulls.add(`${failed.replace(/^/gm, "> ")}\n\nWhy?`);
  const people = structuredClone(github.comments.filter((comment) => comment !== ours));

  const nightly = { GITHUB_WORKFLOW_REF: "acme/shop/.github/workflows/nightly.yml@refs/pull/7/merge" };
  await Promise.all([job({ inputs, attempt: 2 }), job({ inputs, env: nightly })]);
  expect(ours?.body).toMatch(/Haiku: Passed \(1 passed[\s\S]*attempt 2/);
  expect(github.comments.filter(({ user }) => user.type === "User")).toEqual(people);
  expect(github.comments.filter(({ user }) => user.type === "Bot")).toHaveLength(2);
});

test("an older commit's run never overwrites a newer one's, and a personal token finds its own comment", async ({
  github,
  job,
}) => {
  const personal = { ...inputs, "github-token": TOKENS.personal };
  await job({ inputs: personal, run: 5, sha: HEAD_SHA, files: BROKEN_SHOP });
  const newest = structuredClone(github.comments);
  // The second was started later, by hand, but is for the older commit too.
  const late = await Promise.all([4, 6].map((run) => job({ inputs: personal, run, attempt: 3, sha: OLD_SHA })));
  expect(late.map(({ exitCode, outputs }) => [exitCode, outputs["comment-url"]])).toEqual([
    [0, ""],
    [0, ""],
  ]);
  expect(github.comments).toEqual(newest);
});

test("5,000 failing steps fit the comment and the summary", async ({ github, job }) => {
  const scenarios = Array.from({ length: 5000 }, (_, at) =>
    failing(`Case ${at}`, at * 5, `Verify "${Math.random()}" appears.`),
  );
  const files = { "shard/summary.json": JSON.stringify(resultOf([specOf("a.web.haiku", scenarios)])) };
  const run = await job({ files, inputs: { ...inputs, command: "report", results: "shard" } });
  expect([run.exitCode, run.outputs.failed, run.warnings]).toEqual([1, "5000", []]);
  expect(run.log).toContain("Failed: 5,000 failed");
  expect(Buffer.byteLength(run.jobSummary)).toBeLessThan(1024 * 1024);
  for (const text of [github.comments[0]?.body, run.jobSummary])
    expect(text).toMatch(/Failed \(5,000 failed\)[\s\S]*Case 0[\s\S]*Not shown.* more failures/);
});
