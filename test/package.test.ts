import { readdirSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { copyRelease, pack } from "./helpers/release.js";
import { createProject, toolsDir } from "./helpers/run-haiku.js";
import { serve } from "./helpers/serve.js";

const ROUTES = {
  "npm pack": pack,
  "a git URL": async (cwd: string) => {
    const git = (...args: string[]) =>
      execa("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd });
    await git("init");
    await git("add", "--all");
    await git("commit", "--quiet", "--message", "Release");
    return `git+file://${cwd}`;
  },
};

test.each(Object.entries(ROUTES))(
  "installed from %s, it is small and recites web and backend specs",
  async (_name, publish) => {
    const app = await serve({ "/": "<h1>Up</h1>" });
    onTestFinished(app.close);
    const project = createProject({
      "package.json": "{}",
      "up.web.haiku": 'Verify "Up" appears.',
      "calc.py": "def add(a, b):\n    return a + b\n",
      "calc.py.haiku": "add(2, 3) is 5.",
    });
    const env = { HAIKU_DIST_DIR: undefined, PATH: join(toolsDir, "python/bin") + delimiter + process.env.PATH };
    const run = execa({ cwd: project.dir, env });
    await run("npm", [
      "install",
      "--offline",
      "--no-audit",
      "--allow-git=all",
      await publish(copyRelease(createProject().dir)),
    ]);

    const modules = project.path("node_modules");
    const sizes = readdirSync(modules, { recursive: true }).map((name) => statSync(join(modules, name)).size);
    expect(sizes.reduce((total, size) => total + size)).toBeLessThan(100e6);
    const { stdout } = await run(join(modules, ".bin/haiku"), ["recite", "--json", "--url", app.url]);
    expect(JSON.parse(stdout).specs.map(({ status }) => status)).toEqual(["passed", "passed"]);
    const library = await run(process.execPath, ["-p", 'Object.keys(require("haiku-action")).sort().join()']);
    expect(library.stdout).toBe("check,compile,recite");
  },
);

test("the shell completion script offers commands and flags", async () => {
  const { run } = createProject();
  expect((await run(["completion"])).stdout).toContain("--get-yargs-completions");
  expect((await run(["--get-yargs-completions", "haiku", ""])).stdout).toContain("recite");
  expect((await run(["--get-yargs-completions", "haiku", "recite", "--"])).stdout).toContain("--strict");
  // With nothing on offer, the shell completes the names of specs.
  expect((await run(["--get-yargs-completions", "haiku", "recite", ""])).stdout).toBe("");
});
