import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { ADMIN_PASSWORD, startDjango } from "../helpers/django.js";
import { freePort } from "../helpers/free-port.js";
import { createProject, repoRoot } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";
import { failuresOf, runPlaywright } from "./playwright.js";

/** The spec that a test under test/apps gates its app with. */
const specOf = (name: string) =>
  /const SPEC = `([^`]+)`/.exec(readFileSync(join(repoRoot, "test/apps", name), "utf8"))?.[1] ?? "";

test("TodoMVC's spec passes as a Playwright test, and fails on a wrong count", async () => {
  const root = join(repoRoot, "node_modules/todomvc/examples/vanillajs");
  const app = await serve({}, root);
  onTestFinished(app.close);
  const project = createProject({
    "todos.web.haiku": specOf("todomvc.test.ts"),
    "haiku.config.yaml": `url: ${app.url}`,
  });
  expect((await project.run(["compile"])).exitCode).toBe(0);
  expect((await project.run(["export", "todos.web.haiku"])).output.trim()).toBe("Wrote todos.spec.ts");
  const results = await runPlaywright(project);
  expect([results.length, failuresOf(results)], project.read("todos.spec.ts")).toEqual([2, []]);

  // "11 item left" holds "1 item left", but not as whole words.
  const source = readFileSync(join(root, "js/template.js"), "utf8");
  expect(source).toContain("'<strong>' + activeTodos");
  app.routes["/js/template.js"] = source.replace(
    "'<strong>' + activeTodos",
    "'<strong>' + (activeTodos === 1 ? 11 : activeTodos)",
  );
  expect(failuresOf(await runPlaywright(project, ["-g", "Finish"]))).toEqual([
    { title: "Finish one of two", verdict: expect.stringContaining("11 item left") },
  ]);
});

test("Django's admin: the exported tests change the database, and fail when an edit is lost", async () => {
  const site = await startDjango();
  onTestFinished(site.stop);
  const project = createProject({
    "users.web.haiku": specOf("django-admin.test.ts"),
    "haiku.config.yaml": `url: ${site.url}`,
  });
  const env = { ADMIN_PASSWORD };
  expect((await project.run(["compile"], { env })).exitCode).toBe(0);
  expect((await project.run(["export", "users.web.haiku"], { env })).stdout).toContain(
    "It needs ADMIN_PASSWORD in the environment.",
  );
  const file = project.read("users.spec.ts");
  expect(file).not.toContain("s3cret");
  const results = await runPlaywright(project, [], env);
  expect([results.length, failuresOf(results)], file).toEqual([3, []]);

  site.plantFault("edit");
  const red = await runPlaywright(project, ["-g", "Add a user|Find and edit"], env);
  expect(failuresOf(red).map(({ title }) => title)).toEqual(["Find and edit her"]);
  expect(await site.query("select last_name from auth_user where username = 'ada'")).toEqual([[""]]);
});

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
  expect(file).toContain('await page.getByRole("button", { name: label("Add book") }).click();');
  expect(file).not.toContain("example-password");
  const results = await runPlaywright(project, [], {
    PASSWORD: "example-password",
    HAIKU_URL: `http://127.0.0.1:${port}`,
  });
  expect([results.length, failuresOf(results)], file).toEqual([4, []]);
});
