import { expect } from "vitest";
import { HEAD_SHA, PULL_NUMBER, TOKENS } from "../helpers/github/pulls.js";
import { BROKEN_SHOP, test } from "./fixtures.js";

for (const [status, files, exitCode, verdict] of [
  [403, {}, 0, "Passed"],
  [429, BROKEN_SHOP, 1, "Failed"],
  [500, {}, 0, "Passed"],
  ["silence", BROKEN_SHOP, 1, "Failed"],
] as const) {
  test(`${status} from every service is a warning, and the verdict stays ${verdict}`, async ({ github, job }) => {
    const headers: Record<string, string> = status === 429 ? { "retry-after": "3600" } : {};
    github.intercept = () =>
      status === "silence" ? new Promise(() => {}) : { status, headers, json: { msg: "No.", message: "No." } };
    const run = await job({ files, inputs: { "service-timeout": "1" } });
    expect([run.exitCode, run.outputs["artifact-url"], run.outputs["comment-url"]]).toEqual([exitCode, "", ""]);
    expect(run.errors).toHaveLength(exitCode);
    expect(run.jobSummary).toContain(`Haiku: ${verdict}`);
    for (const trouble of [/not restored|Failed to restore/, /cache was not saved/, /not uploaded/, /not posted/]) {
      expect(run.warnings.join("\n")).toMatch(trouble);
    }
  });
}

test("a fault that passes is ridden out, even when the comment was made before the answer was lost", async ({
  github,
  job,
}) => {
  github.intercept = (service, call) => {
    if (service !== "api" || call.method !== "POST" || github.comments.length > 0) return undefined;
    github.pulls.handle(call);
    return { status: 502, json: {} };
  };
  const run = await job({ inputs: { cache: "false", upload: "false" } });
  expect([run.warnings, github.comments.map(({ html_url }) => html_url)]).toEqual([[], [run.outputs["comment-url"]]]);
  expect(github.calls.filter(({ service }) => service !== "api")).toEqual([]);
});

test("a corrupt cache is a miss, and is superseded", async ({ github, job }) => {
  const inputs = { comment: "false", upload: "false" };
  await job({ inputs: { ...inputs, command: "compile" } });
  for (const entry of github.storage.caches) entry.bytes = entry.bytes.subarray(0, 40);
  const mended = await job({ inputs, run: 2 });
  expect([mended.exitCode, mended.outputs["cache-hit"], mended.warnings]).toEqual([
    0,
    "false",
    [expect.stringContaining("Failed to restore")],
  ]);
  expect((await job({ inputs: { ...inputs, mode: "strict" }, run: 3 })).outputs).toMatchObject({
    status: "passed",
    "cache-hit": "true",
  });
});

test("a repeated artifact name loses neither upload", async ({ github, job }) => {
  const inputs = { name: 'a/b: "c"', comment: "false", cache: "false" };
  const runs = await Promise.all([job({ inputs }), job({ inputs })]);
  expect(runs.flatMap(({ warnings }) => warnings)).toEqual([]);
  const names = github.storage.ofRun("run-9001").map(({ name }) => name);
  expect(names).toEqual([
    expect.stringMatching(/^haiku-results-a-b-c-[\w-]+$/),
    expect.stringContaining(`${names[0]}-`),
  ]);
});

test("GitHub Enterprise Server has the cache and the comment, and is told how to upload", async ({ github, job }) => {
  const env = { GITHUB_SERVER_URL: github.url };
  const first = await job({ env });
  expect([first.exitCode, first.warnings]).toEqual([0, [expect.stringContaining("upload-artifact@v3")]]);
  const second = await job({ env, run: 2, files: BROKEN_SHOP, inputs: { mode: "strict", upload: "false" } });
  expect([second.exitCode, second.outputs["cache-hit"], second.warnings]).toEqual([1, "true", []]);
  expect(github.comments[0]?.body).toContain(`(${github.url}/acme/shop/blob/`);
});

test("a fork's run cannot comment, and a workflow_run then comments for it", async ({ github, job }) => {
  const fork = await job({ files: BROKEN_SHOP, inputs: { "github-token": TOKENS.readOnly } });
  expect([fork.exitCode, fork.warnings, github.comments]).toEqual([
    1,
    [expect.stringContaining("The token cannot write")],
    [],
  ]);
  expect(fork.jobSummary).toContain("Haiku: Failed");

  const ended = {
    id: 9001,
    run_number: 1,
    path: ".github/workflows/tests.yml",
    head_sha: HEAD_SHA,
    head_branch: "feature",
    head_repository: { owner: { login: "contributor" } },
    pull_requests: [],
  };
  const event = { name: "workflow_run", payload: { workflow_run: ended } };
  const relay = await job({ event, run: 50, sha: "f".repeat(40), inputs: { command: "report", upload: "false" } });
  expect([relay.outputs.status, relay.warnings]).toEqual(["failed", []]);
  expect(github.comments).toMatchObject([
    { issue: PULL_NUMBER, body: expect.stringContaining(`/blob/${HEAD_SHA}/shop.py.haiku#L5`) },
  ]);
  expect(github.comments[0]?.body).toContain(fork.outputs["artifact-url"]);
});

for (const [name, inputs, issues, warnings] of [
  ["push", {}, [], []],
  ["schedule", {}, [], []],
  ["workflow_dispatch", { "pr-number": "12" }, [12], []],
  ["pull_request_target", {}, [PULL_NUMBER], [expect.stringContaining("pull_request_target")]],
] as const) {
  test(`a ${name} event keeps its verdict and its summary`, async ({ github, job }) => {
    const payload =
      name === "pull_request_target" ? { pull_request: { number: PULL_NUMBER, head: { sha: HEAD_SHA } } } : {};
    const run = await job({ event: { name, payload }, inputs: { ...inputs, cache: "false", upload: "false" } });
    expect([run.exitCode, run.warnings, github.comments.map(({ issue }) => issue)]).toEqual([0, warnings, issues]);
    expect(run.jobSummary).toContain("✅ Haiku: Passed (1 passed");
  });
}
