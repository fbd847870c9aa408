import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { execa } from "execa";
import { expect } from "vitest";
import { freePort } from "../helpers/free-port.js";
import { HEAD_SHA, TOKENS } from "../helpers/github/pulls.js";
import { actionManifest, runAction, startAction } from "../helpers/run-action.js";
import { distDir, toolsDir } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";
import { BROKEN_SHOP, SHOP, test } from "./fixtures.js";

const node = join(toolsDir, "node24/bin/node");
const page = (button: string, answer: string) =>
  `<h1>Notes</h1><label>Password <input type="password"></label>
   <button data-testid="save" onclick="out.textContent = '${answer} ' + document.querySelector('input').value">${button}</button><p id="out"></p>`;
const NOTES = '# Save a note\nType $PIN into the password field.\nClick "Save note".\nVerify "Saved" appears.\n';

test("on Node 24, from a bare bundle: warm-up, strict replay from the cache, then red on the right line", async ({
  github,
  checkout,
  onTestFinished,
}) => {
  const app = await serve({ "/": page("Save note", "Saved") });
  onTestFinished(app.close);
  const dist = checkout({}).path("dist");
  cpSync(distDir, dist, { recursive: true, dereference: true });
  const inputs = {
    "working-directory": "site",
    targets: "web",
    url: app.url,
    vars: "PIN=tr0ub4dor&3",
    "service-timeout": "120",
  };
  const fresh = () => checkout({ "site/notes.web.haiku": NOTES, "site/haiku.config.yaml": "timeout: 4s" });

  const warmUp = await runAction(github, fresh(), {
    node,
    dist,
    job: "warm-up",
    inputs: { ...inputs, command: "compile", comment: "false" },
  });
  expect([warmUp.exitCode, warmUp.warnings, github.comments]).toEqual([0, [], []]);

  const project = fresh();
  const green = await runAction(github, project, { node, dist, inputs });
  expect([green.exitCode, green.warnings, green.errors]).toEqual([0, [], []]);
  expect(green.outputs).toEqual({
    status: "passed",
    passed: "1",
    failed: "0",
    healed: "0",
    "cache-hit": "true",
    "report-path": project.path("site/haiku-results/report.html"),
    "artifact-url": `http://github.localhost/acme/shop/actions/runs/9001/artifacts/${github.storage.artifacts[1]?.id}`,
    "comment-url": github.comments[0]?.html_url,
  });
  expect(Object.keys(green.outputs).sort()).toEqual(Object.keys(actionManifest.outputs).sort());
  expect([project.exists("site/notes.web.sim"), github.storage.caches.length]).toEqual([false, 1]);

  app.routes["/"] = page("Save note", "::error::@octocat broke it");
  const red = await runAction(github, fresh(), { node, dist, inputs, run: 2 });
  expect([red.exitCode, red.outputs.status, red.outputs.failed]).toEqual([1, "failed", "1"]);
  expect(red.errors).toMatchObject([{ file: "site/notes.web.haiku", line: "4", title: "Save a note" }]);
  expect(github.comments).toHaveLength(1);
  const body = github.comments[0]?.body ?? "";
  for (const text of [body, red.jobSummary]) {
    expect(text).toContain("❌ Haiku: Failed (1 failed)");
    expect(text).toContain(`/blob/${HEAD_SHA}/site/notes.web.haiku#L4)`);
    expect(text).toContain(red.outputs["artifact-url"]);
    expect(text).not.toContain("@octocat");
  }
  const files = github.storage.filesOf(github.storage.ofRun("run-9002")[0] as never);
  expect(Object.keys(files).join(" ")).toMatch(
    /^(?=.*report\.html)(?=.*junit\.xml)(?=.*\.png)(?=.*\.zip)(?=.*haiku\.log)/,
  );
  expect(red.commands).toContainEqual({ name: "add-mask", message: "tr0ub4dor&3" });
  const published = [body, red.jobSummary, red.log.replace(/^::add-mask::.*/gm, ""), ...Object.values(files)];
  expect(published.filter((text) => text.includes("tr0ub4dor"))).toEqual([]);
});

test("heal shows the diff and uploads a patch that git applies at the top of the repository", async ({
  github,
  checkout,
  onTestFinished,
}) => {
  const app = await serve({ "/": page("Save note", "Saved") });
  onTestFinished(app.close);
  const project = checkout({
    "site/notes.web.haiku": NOTES,
    "site/haiku.config.yaml": `timeout: 4s\nurl: ${app.url}\nvars: { PIN: "1234" }`,
  });
  const git = execa({ cwd: project.dir });
  expect((await project.run(["compile"], { cwd: "site" })).exitCode).toBe(0);
  await git`git init -q`;
  const before = project.read("site/notes.web.sim");

  app.routes["/"] = `<button>Print</button>${page("Save this note", "Saved").replace('data-testid="save"', "")}`;
  const run = await runAction(github, project, {
    inputs: { "working-directory": "site", targets: "web", heal: "true", "service-timeout": "120" },
  });
  expect([run.exitCode, run.outputs.healed]).toEqual([0, "1"]);
  expect(github.comments[0]?.body).toMatch(
    /### Heals[\s\S]*<pre lang="diff">--- a\/site\/notes.web.sim[\s\S]*\n\+.*Save this note/,
  );
  expect(
    github.calls.filter(
      ({ service, method, url }) => service === "api" && method !== "GET" && !url.pathname.includes("comments"),
    ),
  ).toEqual([]);

  const healed = project.read("site/notes.web.sim");
  project.write({
    "site/notes.web.sim": before,
    "heal.patch": github.storage.filesOf(github.storage.artifacts[0] as never)["heal.patch"] ?? "",
  });
  await git`git apply heal.patch`;
  expect(project.read("site/notes.web.sim")).toBe(healed);
});

test("the cache follows the specs, and overwrites nothing in the checkout", async ({ github, checkout, job }) => {
  const quiet = { comment: "false", upload: "false" };
  const other = { "other.py.haiku": SHOP["shop.py.haiku"].replace("(2, 3) is 5", "(1, 1) is 2") };
  expect((await job({ inputs: { ...quiet, command: "compile" } })).exitCode).toBe(0);
  const miss = await job({ run: 2, files: other, inputs: { ...quiet, mode: "strict" } });
  expect([miss.exitCode, miss.outputs["cache-hit"], miss.outputs.passed]).toEqual([2, "false", "1"]);
  expect(miss.errors).toMatchObject([
    { file: "other.py.haiku", message: expect.stringContaining("haiku compile other.py.haiku") },
  ]);

  await job({ run: 3, files: other, inputs: { ...quiet, command: "compile" } });
  const [first, second, ...more] = github.storage.caches.map(({ key }) => key.split("-").slice(0, -1));
  expect([second?.slice(0, -1), more]).toEqual([first?.slice(0, -1), []]);
  expect(second).not.toEqual(first);

  const project = checkout({ ...SHOP, ...other });
  await project.run(["compile", "shop.py.haiku"]);
  const committed = `${project.read("test_shop.py")}# reviewed\n`;
  project.write({ "test_shop.py": committed });
  const hit = await runAction(github, project, {
    run: 4,
    inputs: { ...quiet, targets: "all", "service-timeout": "120" },
  });
  expect([hit.exitCode, hit.outputs["cache-hit"], project.read("test_shop.py")]).toEqual([0, "true", committed]);
  expect(project.exists(".haiku-cache-transfer")).toBe(false);
});

test("no token or runner file reaches the app or the tests, and the app's output is no command", async ({
  github,
  checkout,
}) => {
  const project = checkout({
    ...SHOP,
    "conftest.py": 'import json, os\njson.dump(dict(os.environ), open("tests.json", "w"))\n',
    "app.js": `fs = require("fs"); fs.writeFileSync("app.json", JSON.stringify(process.env));
      console.log("::set-env name=A::b\\n##[error]old"); require("http").createServer((_, r) => r.end()).listen(process.argv[2], "127.0.0.1");`,
  });
  const port = await freePort();
  const run = await runAction(github, project, {
    inputs: {
      targets: "all",
      mode: "hybrid",
      start: `API_TOKEN=hunter22 node app.js ${port}`,
      "wait-on": `http://127.0.0.1:${port}`,
      "service-timeout": "120",
    },
    env: { GITHUB_TOKEN: TOKENS.personal, NETRC: `password ${TOKENS.workflow}`, KEPT: "yes" },
  });
  expect([run.exitCode, run.outputs["comment-url"]]).toEqual([0, github.comments[0]?.html_url]);
  for (const file of ["app.json", "tests.json"]) {
    const env = JSON.parse(project.read(file));
    expect(env.KEPT).toBe("yes");
    expect(project.read(file)).not.toMatch(/gh[sp]_standIn|"INPUT_|ACTIONS_RUNTIME|GITHUB_(OUTPUT|ENV|STEP_SUMMARY)"/);
  }
  expect(new Set(run.commands.map(({ name }) => name))).toEqual(new Set(["add-mask", "debug"]));
  expect(project.read("haiku-results/summary.json")).not.toContain("hunter22");
});

test("an app that never starts is an error, with its last words as text", async ({ github, job }) => {
  const start = "echo '::warning::no database'; exit 3";
  const run = await job({ inputs: { start, "wait-on": `http://127.0.0.1:${await freePort()}` } });
  expect([run.exitCode, run.outputs.status, run.warnings]).toEqual([2, "error", []]);
  for (const text of [run.jobSummary, github.comments[0]?.body])
    expect(text).toMatch(/🛑 Haiku: Error[\s\S]*exited with code 3[\s\S]*no database/);
});

test("a cancelled job is an error that keeps its summary and stops the app, even with GitHub silent", async ({
  github,
  checkout,
}) => {
  const project = checkout(SHOP);
  const inputs = {
    targets: "all",
    mode: "hybrid",
    start: "echo $$ > pid; exec sleep 300",
    "wait-on": `http://127.0.0.1:${await freePort()}`,
  };
  const { child, finished } = startAction(github, project, { inputs });
  while (!existsSync(project.path("pid")) && child.exitCode === null) await sleep(50);
  github.intercept = () => new Promise(() => {});
  child.kill("SIGINT");
  const run = await finished;
  expect([run.exitCode, run.outputs.status]).toEqual([2, "error"]);
  expect(run.jobSummary).toMatch(/🛑 Haiku: Error[\s\S]*interrupted/);
  const state = await execa({ reject: false })`ps -o stat= -p ${readFileSync(project.path("pid"), "utf8").trim()}`;
  expect(state.stdout).toMatch(/^(Z.*)?$/);
});

test("bad inputs are one clear error, and nothing is run", async ({ job }) => {
  const inputs = {
    mode: "hybird",
    shard: "3/2",
    workers: "many",
    vars: "A=1\nsecond-half-of-a-key",
    heal: "yes",
    targets: "web, andriod",
  };
  const run = await job({ inputs: { ...inputs, upload: "false", comment: "false" }, files: BROKEN_SHOP });
  expect([run.exitCode, run.outputs.status, run.outputs.failed]).toEqual([2, "error", "0"]);
  for (const name of Object.keys(inputs)) expect(run.errors[0]?.message).toContain(`The input "${name}" is wrong.`);
  expect(run.jobSummary).toContain('Did you mean "hybrid"?');
  expect(run.log).not.toContain("second-half");
});
