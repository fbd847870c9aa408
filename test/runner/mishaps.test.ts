import { readdirSync } from "node:fs";
import { execa } from "execa";
import { expect, onTestFinished, test, vi } from "vitest";
import { createProject, haikuBin } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

// An iOS spec compiles with no app, so these runs are nearly all writing.
const spec = (taps: number) => `---\napp: com.example.a\n---\n${'Tap "Next". Verify "Page" appears.\n'.repeat(taps)}`;

test("a write that fails half way leaves the old artifact and no verdict of success", async () => {
  const project = createProject({ "a.ios.haiku": spec(1) });
  expect((await project.run(["compile"])).exitCode).toBe(0);
  const good = project.read("a.ios.sim");
  project.write({ "a.ios.haiku": spec(500) });
  // A limit on file size fails a write as a full disk does.
  const limited = ["-c", 'ulimit -f 16; exec "$@"', "sh", process.execPath, haikuBin, "compile"];
  const run = await execa("sh", limited, { cwd: project.dir, reject: false });
  expect([run.exitCode, run.stdout]).toEqual([2, expect.stringContaining("Cannot write a.ios.sim")]);
  expect(project.read("a.ios.sim")).toBe(good);
  expect(readdirSync(project.dir).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  const summary = "haiku-results/summary.json";
  expect(project.exists(summary) && JSON.parse(project.read(summary)).status).not.toBe("passed");
});

test("two runs at once, and one that is killed while writing, leave whole artifacts", async () => {
  const names = Array.from({ length: 30 }, (_, n) => `s${n}.ios`);
  const project = createProject(Object.fromEntries(names.map((name) => [`${name}.haiku`, spec(100)])));
  const both = await Promise.all([project.run(["compile", "--fresh"]), project.run(["compile", "--fresh"])]);
  expect(both.map(({ exitCode }) => exitCode)).toEqual([0, 0]);
  const whole = project.read("s0.ios.sim");

  const doomed = project.spawn(["compile", "--fresh"]);
  const isWriting = () => readdirSync(project.dir).some((name) => name.endsWith(".tmp"));
  await vi.waitUntil(isWriting, { timeout: 60_000, interval: 1 });
  doomed.kill("SIGKILL");
  await doomed;
  expect(names.filter((name) => project.read(`${name}.sim`) !== whole.replaceAll("s0", name.slice(0, -4)))).toEqual([]);
  expect(project.exists("haiku-results/summary.json")).toBe(false);
});

test("a closed pipe or a log that cannot be opened changes no verdict, and a lost result is an error", async () => {
  const project = createProject({ "a.ios.haiku": spec(1) });
  const unread = project.spawn(["compile"], { env: { TMPDIR: project.path("a.ios.haiku/tmp") } });
  unread.stdout.destroy();
  unread.stderr.destroy();
  expect([(await unread).exitCode, project.exists("a.ios.sim")]).toEqual([0, true]);

  const limited = ["-c", 'ulimit -f 0; exec "$@" > out.json', "sh", process.execPath, haikuBin, "check", "--json"];
  const lost = await execa("sh", limited, { cwd: project.dir, reject: false });
  expect([lost.exitCode, lost.stderr]).toEqual([2, expect.stringContaining("Cannot write the result")]);
});

test("SIGTERM leaves no browser running", async () => {
  let arrived = false;
  const app = await serve({
    "/": (_request, response) => {
      arrived = true;
      response.end("Up");
    },
  });
  onTestFinished(app.close);
  const project = createProject({ "a.web.haiku": 'Verify "Up" appears. Wait 60 seconds.', "tmp/.keep": "" });
  const haiku = project.spawn(["recite", "--url", app.url], { env: { TMPDIR: project.path("tmp") } });
  const browsers = async () =>
    (await execa("ps", ["-Aww", "-o", "args="], { lines: true })).stdout.filter((line) => line.includes(project.dir));
  await vi.waitUntil(() => arrived, { timeout: 60_000 });
  expect(await browsers()).not.toEqual([]);
  haiku.kill("SIGTERM");
  expect((await haiku).exitCode).toBe(2);
  await vi.waitFor(async () => expect(await browsers()).toEqual([]), { timeout: 10_000 });
});

test("a runaway pattern and an include cycle are refused", async () => {
  const app = await serve({ "/": `<title>${"a".repeat(60)}!</title><p>${"a".repeat(60)}!</p>` });
  onTestFinished(app.close);
  const project = createProject({
    "pattern.web.haiku": 'Verify the title matches "^(a+)+$".',
    "cycle.web.haiku": '# A\nRun "B".\n# B\nRun "A".',
  });
  const run = await project.run(["recite", "--url", app.url]);
  expect(run.summary().specs.map(({ status }) => status)).toEqual(["error", "error"]);
  expect(run.stdout).toMatch(/cycle\.web\.haiku:\d.*pattern\.web\.haiku:1/s);
});
