import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { page, scenariosOf, verdictOf } from "./cases.js";

const form = (buttons: string, label = "Email") => page(`<label>${label} <input name="email"></label>${buttons}`);
const SAVE = `onclick="say('Stored')"`;

test("strict replay proposes a heal, hybrid runs it, and --heal stores it", async () => {
  const server = await serve({ "/": form(`<button ${SAVE}>Sign in</button><button>Cancel</button>`) });
  onTestFinished(server.close);
  const project = createProject({
    "a.web.haiku": `---\nurl: ${server.url}\ntimeout: 1500\n---\nType "a" into Email.\nClick "Sign in".\nVerify "Stored" appears.\nVerify the Email field has the value "a".`,
  });
  const recite = async (...args: string[]) => {
    const run = await project.run(["recite", ...args]);
    return { ...run, steps: scenariosOf(run.summary()).a?.steps ?? [] };
  };
  await recite();
  const compiled = project.read("a.web.sim");

  server.routes["/"] = form(
    `<button>Help</button><div><a href="#" ${SAVE}>Log in</a></div><button>Cancel</button>`,
    "E-mail address",
  );
  const strict = await recite("--strict");
  expect(strict.exitCode).toBe(1);
  expect(strict.steps[0]).toMatchObject({ status: "passed", locator: "fallback" });
  expect(strict.steps[1]).toMatchObject({
    status: "failed",
    heal: { proposed: true, from: expect.stringContaining("Sign in"), to: expect.stringContaining("Log in") },
  });

  const hybrid = await recite();
  expect([hybrid.exitCode, hybrid.steps[1]?.locator]).toEqual([0, "healed"]);
  expect(project.read("a.web.sim")).toBe(compiled);

  expect((await recite("--strict", "--heal")).exitCode).toBe(0);
  const changed = project
    .read("a.web.sim")
    .split("\n")
    .filter((line, index) => line !== compiled.split("\n")[index]);
  expect(changed).toEqual([
    expect.stringMatching(/@target.*E-mail address/),
    expect.stringMatching(/@target.*Log in.*Sign in/),
  ]);
  expect((await recite("--strict")).steps.map(({ locator }) => locator)).toEqual([
    "primary",
    "primary",
    undefined,
    undefined,
  ]);
});

test("a late element is waited for, and no heal makes a check pass or is stored after a failure", async () => {
  const button = (text: string) => `<button id="go" ${SAVE}>${text}</button>`;
  const server = await serve({ "/late": form(button("Sign in")), "/check": form(button("Sign in")) });
  onTestFinished(server.close);
  const project = createProject({
    "a.web.haiku": `# Late
Go to /late. Click "Sign in". Verify "Stored" appears.
# Check
Go to /check. Click "Sign in". Verify the "Sign in" button is enabled.
`,
  });
  await project.run(["recite", "--url", server.url]);
  const compiled = project.read("a.web.sim");
  server.routes["/check"] = form(button("Log in"));
  server.routes["/late"] = form(`<button onclick="say('Wrong')">Log in</button><div id="d"></div>
    <script>setTimeout(() => d.innerHTML = \`${button("Sign in")}\`, 700)</script>`);
  const scenarios = scenariosOf(
    (await project.run(["recite", "--url", server.url, "--heal", "--timeout", "2500"])).summary(),
  );
  expect(scenarios.Late).toMatchObject({ status: "passed", steps: [{}, { locator: "primary" }, {}] });
  expect(verdictOf(scenarios.Check)).toMatch(/^failed at Verify/);
  expect(project.read("a.web.sim")).toBe(compiled);
});

test("strict replay never loads the grammar's reader", async () => {
  const server = await serve({ "/": form(`<button ${SAVE}>Save</button>`) });
  onTestFinished(server.close);
  const project = createProject({ "a.web.haiku": `Click Save. Verify "Stored" appears.` });
  // V8's coverage names every script that was loaded, and this message is the reader's alone.
  const loadsReader = async (...args: string[]): Promise<boolean> => {
    const folder = join(project.dir, `coverage-${args.length}`);
    const run = await project.run(["recite", "--url", server.url, ...args], { env: { NODE_V8_COVERAGE: folder } });
    expect(run.exitCode).toBe(0);
    return readdirSync(folder)
      .flatMap((file) => JSON.parse(readFileSync(join(folder, file), "utf8")).result as { url: string }[])
      .some(
        ({ url }) => url.startsWith("file:") && readFileSync(new URL(url), "utf8").includes("There is no step here."),
      );
  };
  expect([await loadsReader(), await loadsReader("--strict")]).toEqual([true, false]);
});
