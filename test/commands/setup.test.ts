import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { installBrowser } from "../../src/commands/setup/browser.js";
import { createProject } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

/** A machine with no program but an `apt-get` whose install puts a `sox` on the PATH. */
function bareMachine(files: Record<string, string> = {}) {
  const project = createProject({
    ...files,
    "bin/sudo": '#!/bin/sh\nshift; exec "$@"',
    "bin/apt-get": `#!/bin/sh\n[ "$1" = install ] || exit 0\necho "$4" >> installed\nprintf '#!/bin/sh\\necho SoX v14' > bin/sox\n/bin/chmod +x bin/sox`,
  });
  for (const name of ["sudo", "apt-get"]) chmodSync(project.path(`bin/${name}`), 0o755);
  return { ...project, env: { PATH: project.path("bin"), PLAYWRIGHT_BROWSERS_PATH: project.path("browsers") } };
}

test("starts the browser, and is ready without the optional tools", async () => {
  const { exitCode, stdout } = await createProject().run(["setup", "--check"]);
  expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/^✓ browser .*\(\d+\.[\s\S]*\nReady\.$/)]);
});

test("says how to get what the specs need, and installs nothing optional", async () => {
  const machine = bareMachine({ "a.go.haiku": "", "haiku.config.yaml": "browser: firefox" });
  const { exitCode, stdout } = await machine.run(["setup"], machine);
  expect([exitCode, stdout]).toEqual([
    2,
    expect.stringMatching(/^- browser [\s\S]*✗ go .*\n +Install Go[\s\S]*Not ready: go\.$/),
  ]);
  expect(machine.exists("installed")).toBe(false);
});

test("installs a tool that is named, unless it is only to check", async () => {
  const machine = bareMachine();
  expect((await machine.run(["setup", "sox", "--check"], machine)).exitCode).toBe(2);
  const { exitCode, stdout } = await machine.run(["setup", "sox", "--json"], machine);
  expect([exitCode, JSON.parse(stdout).tools]).toMatchObject([
    0,
    [{ name: "sox", state: "installed", detail: "SoX v14" }],
  ]);
  expect((await machine.run(["setup", "socks"], machine)).stderr).toContain('no tool named "socks"');
});

test("when Playwright's download of a browser fails, the system's package is tried", async () => {
  const machine = bareMachine();
  machine.write({ "bin/apt-get": `#!/bin/sh\necho "$@" >> ${machine.path("calls")}` });
  const mirror = await serve({});
  const said: string[] = [];
  await installBrowser({
    env: { ...machine.env, PLAYWRIGHT_DOWNLOAD_HOST: mirror.url },
    log: (line) => said.push(line),
  }).finally(mirror.close);
  expect(said.join("\n")).toMatch(/Downloading chromium[\s\S]*failed[\s\S]*package chromium/);
  expect(machine.read("calls")).toContain("install -y -qq chromium");
});
