// biome-ignore-all lint/suspicious/noThenProperty: "then" is a key of Flowcheck's format
import { expect, onTestFinished, test } from "vitest";
import { runAction, startGitHub } from "../helpers/run-action.js";
import { createProject } from "../helpers/run-haiku.js";
import { PASSWORD, startNotes } from "./notes-app.js";

const assert = (assertion: object) => ({ assert: assertion });
const says = (includes: string) => assert({ expectText: { selector: "[role=status]", includes } });

const suiteFor = (baseUrl: string) => ({
  name: "Notes",
  config: { baseUrl, viewport: { width: 1000, height: 700 } },
  variables: {
    labels: ["home", "urgent"],
    user: { email: "ada@example.test" },
    count: 2,
    key: PASSWORD,
    mode: "outer",
  },
  env: { USER: "ada" },
  fixtures: {
    signIn: {
      name: "Sign in",
      steps: [
        { navigate: { url: "{{baseUrl}}/login" } },
        { fill: { selector: "#email", value: "{{variables.who}}" } },
        { fill: { selector: "#password", value: "{{variables.word}}" } },
        { press: { key: "Enter" } },
        { waitForNavigation: { urlPattern: "/notes$" } },
        { setVar: { name: "mode", value: "inner" } },
      ],
    },
  },
  beforeAll: [{ include: { fixture: "signIn", with: { who: "{{variables.user.email}}", word: "{{variables.key}}" } } }],
  afterEach: [assert({ expectVisible: { selector: "text=Oops", visible: false } })],
  afterAll: [assert({ expectTitle: { equals: "Help" } })],
  flows: [
    {
      name: "Write notes",
      dataset: [
        { title: "Buy oats", n: 1 },
        { title: "Fix | bike for $HOME", n: 2 },
      ],
      steps: [
        {
          if: {
            when: { selector: "#tour" },
            then: [{ click: { selector: "text=skip tour" } }],
            else: [{ wait: { ms: 1 } }],
          },
        },
        { waitFor: { selector: "#tour", state: "detached" } },
        { fill: { selector: "[name=title]", value: "{{data.title}}" } },
        { loop: { forEach: "variables.labels", body: [{ check: { selector: "input[value='{{data.loopItem}}']" } }] } },
        { uncheck: { selector: 'role=checkbox[name="Home"]' } },
        {
          observe: { instruction: "the button that saves the note", pick: { byTextIncludes: "Save" }, actOnPick: true },
        },
        assert({ expectText: { selector: "[role=status]", regex: "/^saved in inbox as urgent$/gi" } }),
        assert({ expectCount: { selector: "li.note", equals: "{{data.n}}" } }),
      ],
    },
    {
      name: "Go on from there",
      tags: ["smoke"],
      steps: [
        says("Saved"),
        assert({ expectText: { selector: "#who", equals: "Hello {{env.USER}}@example.test" } }),
        assert({ expectText: { selector: "li.note", equals: "Buy oats" } }),
        assert({ expectVisible: { selector: "li:has-text('Fix | bike for $HOME')" } }),
        assert({ expectCount: { selector: "li.note", min: 1, max: 2 } }),
        assert({ expectEnabled: { selector: "#publish", enabled: false } }),
        assert({ expectEnabled: { selector: "button:has-text('Save')", timeoutMs: 2000 } }),
        assert({ expectUrl: { equals: "{{config.baseUrl}}/notes" } }),
        assert({ expectTitle: { includes: "Notes" } }),
        { hover: { selector: "#cover" } },
        { waitFor: { selector: "text=A tip" } },
        { click: { selector: "//p[@id='cover']", clickCount: 2 } },
        says("Enlarged"),
        { click: { selector: "#cover", button: "right" } },
        says("Menu"),
        { focus: { selector: "#search" } },
        says("Searching"),
        { upload: { selector: "#file", files: ["scan.txt"] } },
        says("Got scan.txt"),
        { act: { action: "type %what% into the note title field", variables: { what: "Salt and pepper" } } },
        { press: { selector: "[name=title]", key: "Enter" } },
        { observe: { instruction: "Find the Publish button" } },
        { setVar: { name: "total", from: "js", code: "return await page.locator('li.note').count();" } },
      ],
    },
    {
      name: "Values",
      steps: [
        assert({ expectVar: { path: "total", type: "number", equals: 3 } }),
        assert({ expectVar: { path: "mode", equals: "outer", includes: "ute", regex: "^o" } }),
        assert({ expectVar: { path: "labels", type: "array", equals: ["home", "urgent"] } }),
        assert({ custom: { js: "return variables.count + 1 === variables.total && page.url().endsWith('/notes')" } }),
        assert({ custom: { js: "const n = await page.evaluate(() => list.children.length);\nreturn n === 3;" } }),
        { if: { when: { varPath: "count", equals: 2 }, then: [{ navigate: { url: `${baseUrl}/help` } }] } },
        { waitForNavigation: {} },
        assert({ expectUrl: { regex: "/help$" } }),
      ],
    },
  ],
});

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
