import { expect, test } from "vitest";
import { createProject } from "../../helpers/run-haiku.js";
import { PASSWORD, startNotes } from "./notes-app.js";
import { anchorPoints, bootstrap, events, FLOWS, legacy, MODEL } from "./samples.js";

test("Rondar's and sekko's files pass against the app that they describe, and fail when it breaks", async () => {
  const app = await startNotes();
  const files = {
    "QA_INIT_BOOTSTRAP.json": bootstrap(app.url),
    "QA_RECORDED_FLOWS.json": FLOWS,
    "QA_FEATURE_MODEL.json": MODEL,
    "QA_FLOWS.json": legacy(app.url),
    "QA_ANCHOR_POINTS.json": anchorPoints(app.url),
    "user-events.json": events(app.url),
    "bare/QA_RECORDED_FLOWS.json": FLOWS,
  };
  const project = createProject(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, JSON.stringify(data)])),
  );
  const imported = await project.run(["import", ".", "bare/QA_RECORDED_FLOWS.json", "-o", "specs"]);
  expect(imported.stdout).toMatch(/QA_FEATURE_MODEL.json:1:\d+: Not carried over: .*add a note/);
  const written = [...imported.stdout.matchAll(/^Wrote (.*)/gm)].map(([, file = ""]) => file);
  expect(written).toHaveLength(8);
  expect(imported.stdout).toContain("routes.note is not a fixed path");
  const specs = written.map(project.read).join("\n");
  expect(specs).not.toContain(PASSWORD);

  const values = ["--email", "ada", "--password", PASSWORD, "--var", "TITLE=Oats", "--url", app.url, "--no-model"];
  const run = await project.run(["recite", ...values]);
  const verdicts = run.summary().specs.filter(({ status }: { status: string }) => status !== "passed");
  expect(verdicts, run.output + specs).toMatchObject([
    { path: "specs/feature-model-capabilities.web.haiku", status: "error", scenarios: [] },
  ]);

  app.plant("draw();\n</script>", "throw new Error('boom');</script>");
  const red = await project.run([
    "recite",
    "specs/anchor-points.web.haiku",
    "specs/feature-model.web.haiku",
    "specs/recorded-flows.web.haiku",
    ...values,
  ]);
  expect(red.summary().specs.map(({ status }: { status: string }) => status)).toEqual(["failed", "failed", "failed"]);
});
