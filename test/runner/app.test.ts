import { expect, test, vi } from "vitest";
import { isAnswering } from "../../src/runner/probe.js";
import { freePort } from "../helpers/free-port.js";
import { createProject } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

// The server is a grandchild that leaves the process group and ignores SIGTERM.
const LAUNCHER = `require("child_process").spawn(process.execPath, ["server.cjs"], { detached: true, stdio: "inherit" });`;
const SERVER = `
  process.on("SIGTERM", () => {});
  require("http").createServer((request, response) => {
    if (request.url === "/seen") require("fs").writeFileSync("seen", "");
    if (request.url === "/quit") process.exit(0);
    response.writeHead(200, { "content-type": "text/html" }).end("<h1>Up</h1>");
  }).listen(process.env.PORT, "127.0.0.1");`;

async function setUp(spec: string) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const project = createProject({ "a.web.haiku": spec, "launch.cjs": LAUNCHER, "server.cjs": SERVER });
  return { project, url, args: ["recite", "--url", url, "--start", `PORT=${port} node launch.cjs`] };
}

test("the app is started, waited for, and stopped with all that it started", async () => {
  const { project, url, args } = await setUp('Verify "Up" appears.');
  expect((await project.run(args)).exitCode).toBe(0);
  expect(await isAnswering(url)).toBe(false);
});

test.each(["SIGINT", "SIGQUIT"] as const)("%s stops the app, and the run is an error", async (signal) => {
  const { project, url, args } = await setUp('Go to /seen. Wait 60 seconds. Verify "Up" appears.');
  const haiku = project.spawn(args);
  await vi.waitUntil(() => project.exists("seen"), { timeout: 60_000 });
  haiku.kill(signal);
  expect((await haiku).exitCode).toBe(2);
  expect(JSON.parse(project.read("haiku-results/summary.json")).status).toBe("error");
  expect([project.exists("a.web.sim"), await isAnswering(url)]).toEqual([false, false]);
});

test("an app that ends quietly during the run is an error", async () => {
  const { project, args } = await setUp('Verify JavaScript `fetch("/quit").then(() => false, () => true)` is true.');
  const { exitCode, stdout } = await project.run(args);
  expect([exitCode, stdout]).toEqual([2, expect.stringMatching(/✓ a .*stopped answering/s)]);
});

test("an app that fails to start, never answers, or finds its port taken is exit 2", async () => {
  const { project, url } = await setUp('Verify "Up" is not visible.');
  const crashed = await project.run(["recite", "--url", url, "--start", "echo no database; sleep 0.2; exit 3"]);
  expect([crashed.exitCode, crashed.stdout]).toEqual([2, expect.stringMatching(/exited with code 3.*no database/s)]);

  // The address is waited for also when it is a variable, and has no scheme.
  project.write({ "haiku.config.yaml": "url: $APP" });
  const byVariable = ["--var", `APP=${new URL(url).host}`];
  const silent = await project.run(["recite", "--start", "sleep 60", ...byVariable, "--start-timeout", "300"]);
  expect([silent.exitCode, silent.stdout]).toEqual([2, expect.stringContaining("did not answer")]);

  const other = await serve({ "/": "<p>Another app</p>" });
  const taken = await project.run(["recite", "--url", other.url, "--start", "sleep 60"]).finally(other.close);
  expect([taken.exitCode, taken.stdout]).toEqual([2, expect.stringContaining("already answers")]);
});
