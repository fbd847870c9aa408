import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runAction, startGitHub } from "../helpers/run-action.js";
import { createProject, repoRoot } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

const SPEC = `# Finish one of two
Type "Buy oats" into "What needs to be done?" and press Enter.
Type "Fix bike" into "What needs to be done?" and press Enter.
Verify "2 items left" appears.
Check the checkbox in the row containing "Buy oats".
Verify "1 item left" appears.
Click the "Active" link.
Verify "Buy oats" is not visible and "Fix bike" is visible.
Verify the URL contains "#/active".

# Edit and delete
Verify "Fix bike" is not visible.
Type "Walk" into "What needs to be done?", then press Enter.
Double-click "Walk".
Type "Run" and press Enter.
Verify "Run" appears.
Hover over "Run". Click the button in the row containing "Run".
Verify "Run" disappears.
`;

/** For each build, an edit to its source that makes it count finished todos as unfinished. */
const BUGS = {
  vanillajs: ["js/controller.js", "todos.active", "todos.total"],
  react: ["js/app.jsx", "todo.completed ? accum : accum + 1", "accum + 1"],
  backbone: ["js/views/app-view.js", "app.todos.remaining().length", "app.todos.length"],
};

test.each(Object.entries(BUGS))("one spec gates the %s build", async (build, [file, right, wrong]) => {
  const root = join(repoRoot, "node_modules/todomvc/examples", build);
  const [app, github] = await Promise.all([serve({}, root), startGitHub()]);
  onTestFinished(async () => void (await Promise.all([app.close(), github.close()])));
  const project = createProject({ "todos.web.haiku": SPEC });
  expect((await project.run(["compile", "--url", app.url])).stdout).not.toContain("✗");

  const green = await runAction(github, project, { inputs: { url: app.url }, run: 1 });
  expect([green.exitCode, green.outputs.status, green.outputs.passed]).toEqual([0, "passed", "2"]);
  expect(github.comments).toHaveLength(1);

  const source = readFileSync(join(root, file), "utf8");
  expect(source).toContain(right);
  app.routes[`/${file}`] = (_request, response) => response.end(source.replace(right, wrong));
  project.write({ "haiku.config.yaml": "timeout: 3s" });
  const red = await runAction(github, project, { inputs: { url: app.url }, run: 2 });
  expect([red.exitCode, red.outputs.status]).toEqual([1, "failed"]);
  expect(red.errors).toMatchObject([{ file: "todos.web.haiku", line: "6" }]);
  expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("todos.web.haiku#L6")]);
});
