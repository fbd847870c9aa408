/** The library, as a project that installed the tarball uses it. */
import { existsSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundleTypes } from "../../scripts/bundle/types.js";
import { freePort } from "../helpers/free-port.js";
import { copyRelease, pack } from "../helpers/release.js";
import { createProject, repoRoot, toolsDir } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

const app = await serve({ "/": "<h1>Up</h1>" });
const source = createProject({}, { keep: true });
const project = createProject(
  {
    "package.json": "{}",
    "up/up.web.haiku": 'Verify "Up" appears.',
    "down/down.web.haiku": 'Verify "Down" appears.',
    "calc/calc.py": "def add(a, b):\n    return a + b\n",
    "calc/calc.py.haiku": "add(2, 3) is 5.",
  },
  { keep: true },
);
const PATH = join(toolsDir, "python/bin") + delimiter + process.env.PATH;
const run = execa({
  cwd: project.dir,
  env: { HAIKU_DIST_DIR: undefined, APP: app.url, PATH },
  all: true,
  reject: false,
});

beforeAll(async () => {
  copyRelease(source.dir);
  // A quick build has no types.
  if (!existsSync(source.path("dist/index.d.ts"))) await bundleTypes(source.path("dist"));
  expect(await run("npm", ["install", "--offline", "--no-audit", await pack(source.dir)])).toMatchObject({
    exitCode: 0,
  });
});

afterAll(async () => {
  await app.close();
  for (const folder of [source, project]) folder.remove();
});

/** Runs `body` in a module, and gives what it returns. It must print nothing, leave nothing behind, and end by itself. */
async function runScript(body: string) {
  project.write({
    "script.mjs": `
      import { readFileSync, writeFileSync } from "node:fs";
      import { check, compile, recite } from "haiku-action";
      const url = process.env.APP;
      const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
      const events = ["exit", "uncaughtException", "unhandledRejection", "SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
      const value = await (async () => { ${body} })();
      // Node itself listens for an exit during a top-level await.
      const listeners = events.filter((name) => process.listeners(name).some((f) => f.name !== "handleProcessExit"));
      const timers = process.getActiveResourcesInfo().filter((kind) => kind === "Timeout");
      writeFileSync("outcome.json", JSON.stringify({ value, listeners, timers, exitCode: process.exitCode ?? null }));`,
  });
  const { all, exitCode } = await run(process.execPath, ["script.mjs"]);
  expect({ all, exitCode }).toEqual({ all: "", exitCode: 0 });
  const { value, ...traces } = JSON.parse(project.read("outcome.json"));
  expect(traces).toEqual({ listeners: [], timers: [], exitCode: null });
  return value;
}

test("recite gives what summary.json holds, and can be called again", async () => {
  const { compiled, replayed, isSummary } = await runScript(`
    const compiled = await compile({ paths: ["up", "calc"], url });
    const replayed = await recite({ paths: ["up", "calc"], url, strict: true });
    const { isDeepStrictEqual } = await import("node:util");
    return { compiled, replayed, isSummary: isDeepStrictEqual(replayed, readJson("haiku-results/summary.json")) };`);
  expect(compiled).toMatchObject({ status: "passed", origin: { command: "compile" } });
  expect(replayed).toMatchObject({ status: "passed", specs: [{ cache: "hit" }, { cache: "hit" }] });
  expect(isSummary).toBe(true);
  expect(["junit.xml", "report.html"].map((name) => project.exists(`haiku-results/${name}`))).toEqual([true, true]);
});

test("calls at the same time each get their own verdict, and only invalid options reject", async () => {
  const outcomes = await runScript(`
    const calls = [
      recite({ cwd: "up", url }),
      recite({ cwd: "down", url, timeout: 1500 }),
      recite({ paths: ["missing.web.haiku"] }),
      recite({ paths: ["calc"] }),
      recite({ paths: ["calc"], outputDir: "package.json/reports" }),
      recite({ paths: "calc" }),
      check({ path: [] }),
    ];
    return Promise.all(calls.map((call) => call.then(({ status }) => status, ({ code }) => "rejected: " + code)));`);
  expect(outcomes).toEqual(["passed", "failed", "error", "passed", "error", "rejected: usage", "rejected: usage"]);
});

test("a signal stops the run and the app that it started", async () => {
  const port = await freePort();
  project.write({
    "server.cjs": `require("http").createServer((_, response) => response.end(process.env.WORD)).listen(${port}, "127.0.0.1");`,
    "slow.web.haiku": '# Quick\nVerify "Hello" appears.\n# Slow\nGo to /.\nGo to $STOP.\nVerify "Never" appears.',
  });
  const { result, isUp } = await runScript(`
    const stopper = new AbortController();
    const tripwire = (await import("node:http")).createServer((_, response) => { stopper.abort(); response.end(); });
    await new Promise((done) => tripwire.listen(0, "127.0.0.1", done));
    const result = await recite({
      paths: ["slow.web.haiku"], start: "node server.cjs", url: "http://127.0.0.1:${port}", env: { WORD: "Hello" },
      vars: { STOP: "http://127.0.0.1:" + tripwire.address().port }, workers: 1, timeout: 120_000, signal: stopper.signal,
    });
    tripwire.close();
    const probe = (await import("node:net")).connect(${port}, "127.0.0.1");
    const isUp = await new Promise((done) => probe.on("connect", () => done(true)).on("error", () => done(false)));
    probe.destroy();
    return { result, isUp };`);
  expect(result.status).toBe("error");
  expect(result.specs[0].scenarios[0].status).toBe("passed");
  expect(JSON.stringify(result)).toContain('"interrupted"');
  expect(isUp).toBe(false);
});

test("check gives what check --json prints", async () => {
  const { stdout } = await run(project.path("node_modules/.bin/haiku"), ["check", "--json", "up", "calc"]);
  expect(await runScript('return check({ paths: ["up", "calc"] });')).toEqual(JSON.parse(stdout));
});

test("it can be required, and the package's files can still be resolved", async () => {
  const files = ["package.json", "action.yml", "dist/haiku.js", "dist/action.js", "docs/config.schema.json"];
  const script = `
    for (const file of ${JSON.stringify(files)}) require.resolve("haiku-action/" + file);
    require("haiku-action").recite({ paths: ["calc"] }).then(({ status }) => console.log(status));`;
  expect((await run(process.execPath, ["-e", script])).all).toBe("passed");
});

test("it works in a Vitest test", async () => {
  symlinkSync(join(repoRoot, "node_modules/vitest"), project.path("node_modules/vitest"));
  project.write({
    "up.test.ts": `
      import { recite } from "haiku-action";
      import { expect, test } from "vitest";
      test("up", { timeout: 120_000 }, async () => {
        expect((await recite({ paths: ["up"], url: process.env.APP })).status).toBe("passed");
      });`,
  });
  const { all, exitCode } = await run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"]);
  expect(exitCode, all).toBe(0);
});

test.each([
  ["NodeNext", "NodeNext"],
  ["Bundler", "Preserve"],
])("its types check under %s, with no other package", async (moduleResolution, module) => {
  const consumer = `
    import { check, compile, recite, type ReciteOptions, type RunResult } from "haiku-action";
    export async function use(options: ReciteOptions = { targets: ["web"], timeout: 5, shard: "1/2" }) {
      const result: RunResult = await recite({ paths: ["a"], url: "b" });
      const status: "passed" | "failed" | "error" = (await compile(options)).status;
      const reading: string | undefined = (await check()).specs[0]?.sentences[0]?.reading;
      // @ts-expect-error
      await recite({ paths: "a" });
      // @ts-expect-error
      await recite({ timeoutMs: 5 });
      // @ts-expect-error
      await recite({ targets: ["android"] });
      // @ts-expect-error
      return [result.verdict, status, reading];
    }`;
  const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, skipLibCheck: false, types: [] };
  project.write({
    "consumer.mts": consumer,
    "consumer.cts": consumer,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["consumer.mts", "consumer.cts"] }),
  });
  expect(await run(join(repoRoot, "node_modules/.bin/tsc"), ["-p", "."])).toMatchObject({ all: "", exitCode: 0 });
});
