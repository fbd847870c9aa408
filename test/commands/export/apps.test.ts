import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { ADMIN_PASSWORD, startDjango } from "../../helpers/django.js";
import { freePort } from "../../helpers/free-port.js";
import { createProject, repoRoot } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { failuresOf, runPlaywright } from "./playwright.js";

/** The spec that a test under test/apps gates its app with. */
const specOf = (name: string, url: string) =>
  `---\nurl: ${url}\n---\n${/const SPEC = `([^`]+)`/.exec(readFileSync(join(repoRoot, "test/apps", name), "utf8"))?.[1]}`;

test("the specs of TodoMVC and Django's admin pass as Playwright tests, and fail on a wrong count and a lost edit", async () => {
  const root = join(repoRoot, "node_modules/todomvc/examples/vanillajs");
  const [app, site] = await Promise.all([serve({}, root), startDjango()]);
  onTestFinished(async () => void (await Promise.all([app.close(), site.stop()])));
  const project = createProject({
    "todos.web.haiku": specOf("todomvc.test.ts", app.url),
    "users.web.haiku": specOf("django-admin.test.ts", site.url),
    "haiku.config.yaml": "workers: 1",
  });
  const env = { ADMIN_PASSWORD };
  const compiled = await project.run(["compile"], { env });
  expect(compiled.exitCode, compiled.output).toBe(0);
  expect((await project.run(["export", "."], { env })).output.trim()).toMatch(
    /^Wrote todos.spec.ts\nWrote users.spec.ts\n.*It needs ADMIN_PASSWORD in the environment.$/,
  );
  const files = project.read("todos.spec.ts") + project.read("users.spec.ts");
  expect(files).not.toContain("s3cret");

  // "11 item left" holds "1 item left", but not as whole words.
  const source = readFileSync(join(root, "js/template.js"), "utf8");
  expect(source).toContain("'<strong>' + activeTodos");
  app.routes["/js/template.js"] = source.replace(
    "'<strong>' + activeTodos",
    "'<strong>' + (activeTodos === 1 ? 11 : activeTodos)",
  );
  site.plantFault("edit");
  expect(await runPlaywright(project, ["-g", "Finish|Add a user|Find and edit"], env), files).toEqual([
    { title: "Finish one of two", verdict: expect.stringContaining("11 item left") },
    { title: "Add a user", verdict: "passed" },
    { title: "Find and edit her", verdict: expect.stringContaining("Lovelace") },
  ]);
  expect(await site.query("select last_name from auth_user where username = 'ada'")).toEqual([[""]]);

  // The user that was added is there for the rest.
  delete app.routes["/js/template.js"];
  site.plantFault("");
  const results = await runPlaywright(project, ["--grep-invert", "Add a user"], env);
  expect([results.length, failuresOf(results)], files).toEqual([4, []]);
}, 360_000);

test("the example exports from its committed artifact, without its password", async () => {
  const project = createProject();
  cpSync(join(repoRoot, "examples/web"), project.dir, {
    recursive: true,
    filter: (path) => !path.endsWith("package.json"),
  });
  project.write({ "package.json": '{ "type": "module" }' });
  const port = await freePort();
  const server = execa(process.execPath, ["server.js"], { cwd: project.dir, env: { PORT: `${port}` }, reject: false });
  onTestFinished(() => void server.kill());
  await project.run(["export", "shelf.web.haiku", "-o", "e2e"]);
  const file = project.read("e2e/shelf.spec.ts");
  expect(file).toContain('await button(page, label("Add book")).click();');
  expect(file).not.toContain("example-password");
  const results = await runPlaywright(project, [], {
    PASSWORD: "example-password",
    HAIKU_URL: `http://127.0.0.1:${port}`,
  });
  expect([results.length, failuresOf(results)], file).toEqual([4, []]);
});
