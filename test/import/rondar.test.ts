import { expect, test } from "vitest";
import { createProject } from "../helpers/run-haiku.js";
import { PASSWORD, startNotes } from "./notes-app.js";

const click = (text: string, tag = "button") => ({ type: "click", selector: `${tag}:has-text('${text}')`, text });

const bootstrap = (baseUrl: string) => ({
  baseUrl,
  finalRoute: "/notes",
  finalLandmark: { type: "landmark_visible", selector: "title", text: "Notes" },
  steps: [
    { type: "click", selector: "#email" },
    { type: "input", selector: "#email", value: "$EMAIL", field: "email" },
    { type: "input", selector: 'input[aria-label="Password"]', value: PASSWORD },
    { type: "click", selector: 'button[type="submit"]', text: "Log In" },
    { type: "submit", selector: "form" },
    { type: "navigation", url: `${baseUrl}/notes` },
    { type: "click", selector: 'button[type="submit"]', text: "Maybe Later" },
    { type: "click", selector: "#tour > button", text: "Skip tour" },
  ],
});

const FLOWS = {
  flows: [
    {
      name: "add note",
      startRoute: "/notes",
      steps: [
        {
          description: `typed ${PASSWORD}`,
          actions: [
            { type: "fill", selector: 'input[name="title"]', value: "$TITLE for $5", field: "Note title" },
            { type: "select", selector: "#folder", position: 1, value: "Work", field: "folder" },
            { type: "click", selector: 'input[value="home"]' },
            { type: "fill", selector: 'input[value="home"]', value: "on" },
            click("Save"),
          ],
          verify: [
            { type: "toast_contains", value: "Saved in Work as home" },
            { type: "text_visible", value: "Oats for $5" },
            { type: "element_exists", selector: "li.note" },
            { type: "element_gone", selector: ".error" },
            { type: "no_js_errors" },
          ],
        },
        {
          actions: [
            {
              type: "select",
              selector: "ul > li",
              triggerSelector: "button:has-text('Colour')",
              triggerText: "Colour",
              position: 1,
              value: "blue c2",
              selectorFallbacks: ["li:has-text('Blue')"],
            },
          ],
          verify: [{ type: "toast_contains", value: "Colour Blue" }],
        },
        {
          route: "/help",
          landmark: { selector: "h1", text: "Help" },
          actions: [click("Help", "a"), { type: "waitForURL", value: "/help" }],
          verify: [],
        },
      ],
    },
  ],
};

const MODEL = {
  features: {
    notes: {
      route: "/notes",
      capabilities: {
        view_list: { interaction: "navigate", verify: { no_errors: { type: "no_errors" } } },
        create: { interaction: "add a note", verify: { toast: { type: "toast_appeared" } } },
      },
      health: {
        route: "/notes",
        landmark: { selector: "h2", text: "PendingSort" },
        checks: [{ type: "url_is", value: "/notes" }, { type: "no_js_errors" }, { type: "no_request_failures" }],
      },
    },
  },
};

const legacy = (baseUrl: string) => ({
  metadata: { baseUrl },
  commonParameters: { testData: { title: "Rye" }, testCredentials: { password: PASSWORD } },
  flowCategories: { smokeTesting: ["notes.add"] },
  flows: {
    auth: {
      login: {
        steps: [
          { action: "navigate", target: "{baseUrl}/login" },
          { action: "type", target: "#email", value: "{email}" },
          { action: "fill", selector: "#password", value: `\${password}` },
          { action: "press" },
          { action: "verify", target: "url", contains: "/notes" },
        ],
      },
    },
    notes: {
      add: {
        name: "Add a note",
        prerequisite: "auth.login",
        steps: [
          { action: "click", target: "#cookies", optional: true },
          { action: "type", target: "input[name='title']", value: "{title}" },
          { action: "select", target: "#folder", value: "Work" },
          { action: "click", target: "button:contains('Store'), button:contains('Save')" },
          { action: "wait", target: "li.note" },
          { action: "verify", target: "li.note", count: 1, textIncludes: ["Oats", "{title}"] },
          { action: "verify", target: "#publish", enabled: false },
        ],
      },
    },
  },
});

const events = (url: string) =>
  [
    { type: "input", selector: "#email", tag: "input", inputType: "text", value: "ada" },
    { type: "input", selector: "#password", tag: "input", inputType: "password" },
    { type: "click", selector: 'button:has-text("Log In")', tag: "button", text: "Log In" },
    { type: "click", selector: 'button:has-text("Skip tour")', tag: "button", text: "Skip tour", url: `${url}/notes` },
  ].map((event, index) => ({ url: `${url}/login`, timestamp: 1780000000000 + index * 1000, ...event }));

test("Rondar's and sekko's files pass against the app that they describe, and fail when it breaks", async () => {
  const app = await startNotes();
  const files = {
    "QA_INIT_BOOTSTRAP.json": bootstrap(app.url),
    "QA_RECORDED_FLOWS.json": FLOWS,
    "QA_FEATURE_MODEL.json": MODEL,
    "QA_FLOWS.json": legacy(app.url),
    "user-events.json": events(app.url),
    "bare/QA_RECORDED_FLOWS.json": FLOWS,
  };
  const project = createProject(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, JSON.stringify(data)])),
  );
  const imported = await project.run(["import", ".", "bare/QA_RECORDED_FLOWS.json", "-o", "specs"]);
  expect(imported.stdout).toMatch(/QA_FEATURE_MODEL.json:1:\d+: Not carried over: .*add a note/);
  const written = [...imported.stdout.matchAll(/^Wrote (.*)/gm)].map(([, file = ""]) => file);
  expect(written).toHaveLength(7);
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
    "specs/feature-model.web.haiku",
    "specs/recorded-flows.web.haiku",
    ...values,
  ]);
  expect(red.summary().specs.map(({ status }: { status: string }) => status)).toEqual(["failed", "failed"]);
});
