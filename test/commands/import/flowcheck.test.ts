import { expect, onTestFinished, test } from "vitest";
import { runAction, startGitHub } from "../../helpers/run-action.js";
import { createProject } from "../../helpers/run-haiku.js";
import { PASSWORD, startNotes } from "./notes-app.js";
import { suiteFor } from "./samples.js";

const toFile = (suite: object) => JSON.stringify({ suite }, null, 2);

test("a suite with every step that needs no model passes once imported, with no password in it", async () => {
  const app = await startNotes();
  const project = createProject({ "notes.suite.json": toFile(suiteFor(app.url)), "scan.txt": "x" });
  const imported = await project.run(["import", "notes.suite.json"]);
  expect(imported.stdout).toBe(
    "Wrote notes.web.haiku\n  Secrets were left out. Set key in the environment or in .env.",
  );
  const spec = project.read("notes.web.haiku");
  expect(spec).not.toContain(PASSWORD);
  expect(spec).toContain('Click "Save".');

  const run = await project.run(["recite", "--no-model", "--workers", "2"], { env: { key: PASSWORD, USER: "root" } });
  expect(run.exitCode, run.output + spec).toBe(0);
  expect(run.summary().specs[0].scenarios).toHaveLength(4);
});

test("a suite runs directly, also in the Action, and a failure points into the JSON", async () => {
  const app = await startNotes();
  const text = toFile(suiteFor(app.url));
  const project = createProject({ "notes.suite.json": Buffer.from(`\ufeff${text}`, "utf16le"), "scan.txt": "x" });
  const first = await project.run(["recite", "--suite", "notes.suite.json"]);
  expect(first.exitCode, first.output).toBe(0);
  expect(project.read("notes.suite.web.sim")).not.toContain(PASSWORD);

  app.plant("id=publish disabled", "id=publish");
  const github = await startGitHub();
  onTestFinished(github.close);
  const red = await runAction(github, project, { inputs: { specs: "*.suite.json" } });
  expect([red.exitCode, red.errors[0]?.file], red.log).toEqual([1, "notes.suite.json"]);
  const line = Number(red.errors[0]?.line);
  expect(
    text
      .split("\n")
      .slice(line, line + 3)
      .join(),
  ).toContain("#publish");
  expect(red.jobSummary).not.toContain(PASSWORD);
});
