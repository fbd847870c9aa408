import { statSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { answer, page, scenariosOf, verdictOf } from "./cases.js";

const LOGIN = `# Sign in
Go to /login. Type $USER_NAME into Name. Click "Enter". Verify "Signed in" appears.
`;

async function startShop(files: Record<string, string>) {
  const visits: string[] = [];
  const server = await serve({
    "/": page(
      `<label>Item <input id="i"></label><button onclick="fetch('/log?' + i.value); say('Added ' + i.value)">Add</button>`,
    ),
    "/log": (request, response) => {
      visits.push(request.url?.slice(5) ?? "");
      response.end();
    },
    "/login": page(`<label>Name <input id="n"></label><button onclick="document.cookie = 'user=' + n.value;
      localStorage.role = 'admin'; sessionStorage.tab = 'one'; fetch('/log?login').then(() => say('Signed in'))">Enter</button>`),
    "/me": page(
      `<script>onload = () => say([document.cookie || "nobody", localStorage.role, sessionStorage.tab].join(" "))</script>`,
    ),
  });
  onTestFinished(server.close);
  const project = createProject({ "haiku.config.yaml": `url: ${server.url}\n`, ...files });
  const recite = async (...args: string[]) => {
    const run = await project.run(["recite", ...args]);
    return { ...run, scenarios: scenariosOf(run.summary()) };
  };
  return { server, project, visits, recite };
}

test("hooks, examples, loops and Run happen in order, and the artifact runs alone", async () => {
  const { project, visits, recite } = await startShop({
    "lib/common.web.haiku": `# Add @helper\nType $item into Item. Click "Add". Verify "Added $item" appears.\n`,
    "shop.web.haiku": `# Before all
Run "Add" from "lib/common.web.haiku" with item "first".
Remember "shared" as word.

# Before each
Run "Add" from "lib/common.web.haiku" with item "each".

# After all
Run "Add" from "lib/common.web.haiku" with item "last".

# After each
Run "Note" with text "after".

# Note
Type $text into Item. Click "Add".

# Rows
Type "<fruit>" into Item. Click "Add". Verify "Added $fruit" appears.

Examples:
| fruit |
| ----- |
| fig   |
| $word |

# Loop
For each size in "S" and "M":
  Run "Note" with text $size.
  If "Added S" is visible:
    Run "Note" with text "small".
  Otherwise:
    Run "Note" with text "other".
`,
  });
  const order = "first each fig after each shared after each S small M other after last".split(" ");
  const compiled = await recite("shop.web.haiku");
  expect(Object.entries(compiled.scenarios).map(([name, one]) => [name, verdictOf(one), one.warnings?.length])).toEqual(
    [
      ["Rows (1: fig)", "passed", undefined],
      ["Rows (2: $word)", "passed", undefined],
      ["Loop", "passed", 1],
    ],
  );
  expect(visits.splice(0)).toEqual(order);
  expect(compiled.scenarios["Rows (1: fig)"]?.steps[1]).toMatchObject({ file: "lib/common.web.haiku", line: 2 });
  const artifact = project.read("shop.web.sim");
  expect(artifact).toContain("# haiku-include: lib/common.web.haiku");
  expect(artifact).not.toMatch(/127\.0\.0\.1|haiku-test-/);

  await recite("shop.web.haiku", "--fresh", "--workers", "2");
  expect(project.read("shop.web.sim")).toBe(artifact);

  visits.length = 0;
  project.write({ "elsewhere/copy.web.sim": artifact });
  expect((await recite("elsewhere/copy.web.sim")).exitCode).toBe(0);
  expect(visits).toEqual(order);
});

test("a branch that was not taken at compile time works on replay", async () => {
  const { server, recite } = await startShop({
    "a.web.haiku": `If the "Accept" button is visible, click it and verify "Thanks" appears. Otherwise, click "Add".`,
  });
  expect((await recite()).exitCode).toBe(0);
  server.routes["/"] = page(`<button onclick="say('Thanks')">Accept</button>`);
  const { scenarios } = await recite("--strict");
  expect(scenarios.a?.steps.map(({ status }) => status)).toEqual(["passed", "skipped"]);
});

test("a sign-in is made once and shared, saved and loaded", async () => {
  const mine = (name: string) => `# ${name}\nGo to /me. Verify "user=ada admin one" appears.\n`;
  const { project, visits, recite } = await startShop({
    ".env": "USER_NAME=ada\n",
    "login.web.haiku": `${LOGIN}`,
    "in/a.web.haiku": `---\nauth: ../login.web.haiku#Sign in\n---\n${mine("A1")}\n${mine("A2")}`,
    "in/b.web.haiku": `---\nauth: login.web.haiku\n---\n${mine("B")}`,
    "in/c.web.haiku": `# Out\nGo to /me. Verify "nobody" appears. Verify "admin" is not visible.`,
    "saved.web.haiku": mine("Saved"),
  });
  expect((await recite("in")).output).toContain("4 passed");
  visits.length = 0;
  expect((await recite("in", "--strict")).output).toContain("4 passed");
  expect(visits).toEqual(["login"]);

  await recite("login.web.haiku", "--save-auth", "state.json");
  expect(statSync(project.path("state.json")).mode & 0o777).toBe(0o600);
  expect(verdictOf((await recite("saved.web.haiku", "--auth", "state.json")).scenarios.Saved)).toBe("passed");
});

test("a pass on retry is flaky, --stop-on-fail skips the rest, and clean-up still runs", async () => {
  const { server, visits, recite } = await startShop({
    "a.web.haiku": `---
timeout: 2s
retries: 1
---
# After each
Go to /log?cleaned.
# Flaky
Go to /flaky. Verify "Ready" appears.
# Broken
Run the script \`false\`. Click "Add".
# Never
Verify "Shop" appears.
`,
  });
  let calls = 0;
  server.routes["/flaky"] = (request, response) => answer(200, calls++ ? "Ready" : "Not yet")(request, response);
  const { exitCode, scenarios } = await recite("--stop-on-fail", "--step-delay", "1", "--slow-mo", "1");
  expect(exitCode).toBe(1);
  expect(scenarios.Flaky).toMatchObject({ status: "passed", flaky: true, attempts: 2, firstFailure: { line: 8 } });
  expect(scenarios.Broken?.steps.map(({ status }) => status)).toEqual(["failed", "skipped", "passed"]);
  expect(scenarios.Never?.status).toBe("skipped");
  expect(visits).toEqual(Array(4).fill("cleaned"));
});

test("an app that is down, or that dies, is an error and never a pass", async () => {
  const { server, recite } = await startShop({
    "a.web.haiku": `---
timeout: 1s
---
# Dies
Go to /page. Click "Stop". Verify "Stopped" appears. Click "Load". Verify "Dune" is not visible.
# Down
Verify "Dune" is not visible.
`,
  });
  server.routes["/page"] = page(`<button onclick="fetch('/stop').finally(() => say('Stopped'))">Stop</button>
    <button onclick="fetch('/books')">Load</button>`);
  server.routes["/stop"] = () => void server.close();
  const { exitCode, scenarios } = await recite();
  expect(exitCode).toBe(2);
  expect(verdictOf(scenarios.Dies)).toMatch(/^error at Verify "Dune" is not visible. The app cannot be reached/);
  expect(verdictOf(scenarios.Down)).toMatch(/^error .*ERR_CONNECTION_REFUSED/);
});

test("a browser that crashes is an error, and the next scenario gets a new one", async () => {
  const { server, project } = await startShop({
    "a.web.haiku": `# Crash\nGo to /crash. Verify "Dune" is not visible.\n# Next\nVerify "Shop" appears.\n`,
  });
  const haiku = project.spawn(["recite"]);
  server.routes["/crash"] = page(`<script>fetch("/now")</script>`);
  server.routes["/now"] = async () => {
    const { execa } = await import("execa");
    const { stdout } = await execa("pgrep", ["-P", `${haiku.pid}`]);
    for (const pid of stdout.split("\n")) process.kill(Number(pid), "SIGKILL");
  };
  expect((await haiku).exitCode).toBe(2);
  const scenarios = scenariosOf(JSON.parse(project.read("haiku-results/summary.json")));
  expect(verdictOf(scenarios.Crash)).toMatch(/^error .*crashed/);
  expect(verdictOf(scenarios.Next)).toBe("passed");
  expect(project.exists("a.web.sim")).toBe(false);
});
