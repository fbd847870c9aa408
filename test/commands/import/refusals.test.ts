// biome-ignore-all lint/suspicious/noThenProperty: "then" is a key of Flowcheck's format
import { expect, test } from "vitest";
import { importFiles } from "../../../src/commands/import/import.js";
import { createProject } from "../../helpers/run-haiku.js";

const suiteOf = (steps: object[], more = {}) =>
  JSON.stringify({ suite: { name: "S", flows: [{ name: "F", steps }], ...more } }, null, 1);

async function convert(text: string) {
  const project = createProject({ "x.suite.json": text });
  const { specs } = await importFiles({ cwd: project.dir, paths: ["x.suite.json"] });
  return { spec: project.read("x.web.haiku"), problems: specs[0]?.problems.map(({ message }) => message), project };
}

test.each<[string, object]>([
  ['no step "drag"', { drag: {} }],
  ['no assertion "expectColour"', { assert: { expectColour: {} } }],
  ["checks nothing", { assert: { expectUrl: {} } }],
  ["selector should be a text, and is missing", { click: {} }],
  ["no equal of the selector", { click: { selector: "button:right-of(#a)" } }],
  ["middle button", { click: { selector: "#a", button: "middle" } }],
  ["{{title}} has no value", { fill: { selector: "#a", value: "{{title}}" } }],
  ['needs "page"', { assert: { custom: { js: "await page.mouse.click(1, 1); return true" } } }],
  ["valid regular expression", { assert: { expectTitle: { regex: "(" } } }],
  ['no fixture "gone"', { include: { fixture: "gone" } }],
  ["Add a check after this goal", { agent: { instruction: "Buy a book" } }],
  ["is not a list", { loop: { forEach: "variables.none", body: [] } }],
])("%s is named, and leaves a TODO", async (message, step) => {
  const { spec, problems } = await convert(suiteOf([step]));
  expect(problems).toEqual([expect.stringContaining(message)]);
  expect(spec).toMatch(/^\/\/ x\.suite\.json:\d+:\d+: .*\nTODO: /m);
});

test("steps of an unknown shape are not dropped from a file that looks like Rondar's", async () => {
  const { spec, problems } = await convert(JSON.stringify({ flows: [{ steps: [{ click: { selector: "#a" } }] }] }));
  expect(problems).toEqual([expect.stringContaining('no "actions" or "verify"')]);
  expect(spec).toContain("TODO");
});

test("a spec with a TODO does not run, and neither does its suite", async () => {
  const { project } = await convert(suiteOf([{ wait: { ms: 1 } }, { drag: {} }]));
  const { exitCode, summary } = await project.run([
    "recite",
    "x.web.haiku",
    "x.suite.json",
    "--url",
    "http://127.0.0.1:9",
  ]);
  expect(exitCode).toBe(2);
  expect(summary().specs).toMatchObject([
    { scenarios: [], error: { position: { file: "x.suite.json", line: 13 } } },
    { scenarios: [], error: { code: "not-understood" } },
  ]);
});

test("cycles, deep nesting and runaway includes are refused", async () => {
  const include = (fixture: string) => ({ include: { fixture } });
  const cycle = await convert(
    suiteOf([include("a")], { fixtures: { a: { steps: [include("b")] }, b: { steps: [include("a")] } } }),
  );
  expect(cycle.problems).toEqual([expect.stringContaining("a → b → a")]);
  const deep = Array.from({ length: 40 }).reduce<object>(
    (step) => ({ if: { when: { selector: "#a" }, then: [step] } }),
    { wait: { ms: 1 } },
  );
  expect((await convert(suiteOf([deep]))).problems).toEqual([expect.stringContaining("limit of 20")]);
  const fixtures = Object.fromEntries(
    Array.from({ length: 18 }, (_, at) => [`f${at}`, { steps: [1, 2, 3].map(() => include(`f${at + 1}`)) }]),
  );
  await expect(convert(suiteOf([include("f0")], { fixtures }))).rejects.toThrow("more than 20000 steps");
  await expect(convert("[".repeat(100_000))).rejects.toThrow("nested deeper than the limit of 200");
});

test("bad JSON gets its line and column, and is not quoted", async () => {
  const position = { file: "x.suite.json", line: 3, column: 3 };
  const error = await convert('{ "suite": {\n  "password": "hunter2"\n  "flows": [] } }').catch((thrown) => thrown);
  expect([error.message, error.position]).toEqual(["This is not valid JSON: comma expected.", position]);
});

test("an edited spec is replaced only when that is asked for", async () => {
  const { project } = await convert(suiteOf([{ wait: { ms: 1 } }]));
  const request = { cwd: project.dir, paths: ["."] };
  project.write({ "x.web.haiku": "mine" });
  await expect(importFiles(request)).rejects.toThrow("Nothing was written");
  expect(project.read("x.web.haiku")).toBe("mine");
  await importFiles({ ...request, force: true });
  expect(project.read("x.web.haiku")).toContain("Wait 1 ms.");
});

test("a password reaches no spec, by whatever road", async () => {
  const steps = [
    { fill: { selector: "input[type=password]", value: "hunter-1" } },
    { fill: { selector: "#pwd", value: "{{data.word}}" } },
    { fill: { selector: "#password", value: "{{env.PASS}}" } },
    { navigate: { url: "https://app.example.test/?token=hunter-4-abcdefgh" } },
    { act: { action: 'type "hunter-5" into the password field' } },
    { act: { action: "type %pass% into the second field", variables: { pass: "hunter-6" } } },
    { setVar: { name: "apiKey", value: "hunter-7" } },
    { agent: { instruction: "Sign in as ada with password hunter-8" } },
    { assert: { expectVisible: { selector: "#done" } } },
  ];
  const flows = [{ name: "F", description: "Uses hunter-1", dataset: [{ word: "hunter-2" }], steps }];
  const { spec, problems } = await convert(JSON.stringify({ suite: { env: { PASS: "hunter-3" }, flows } }));
  expect([problems, spec.match(/.*hunter.*/g)]).toEqual([[], null]);
});

test("instructions become sentences, an extraction and a goal, all read with no model", async () => {
  const book = {
    type: "object",
    properties: {
      title: { type: "string" },
      price: { type: "number" },
      tags: { type: "array", items: { type: "string" } },
    },
  };
  const validate = [
    { expectExtract: { from: "book", field: "title", equals: "Dune" } },
    { expectExtract: { from: "book", field: "price", equals: 9 } },
  ];
  const { spec, project } = await convert(
    suiteOf([
      { act: { action: "click the Buy button" } },
      { extract: { id: "book", instruction: "the book", schema: book, validate } },
      { loop: { forEach: "variables.book.tags", body: [{ click: { selector: "text={{data.loopItem}}" } }] } },
      { agent: { instruction: "Pay for {{variables.book.title}}" } },
      { assert: { expectText: { selector: "#total", includes: "${{variables.book.price}}" } } },
    ]),
  );
  expect(spec).toMatchInlineSnapshot(`
    "---
    vars:
      dollar: $
    ---
    # F
    Click the Buy button.
    // the book
    Extract "title", "price" (number) and "tags" (list) as "book".
    Verify saved value "book.title" is "Dune".
    Verify JavaScript \`Number(vars["book.price"]) === 9\` is true.
    For each item in the remembered list "book.tags":
      Click "\${item}".
    Goal: "Pay for \${book.title}".
    Verify the "#total" element contains "\${dollar}\${book.price}".
    "
  `);
  expect((await project.run(["check", "--no-model"])).exitCode).toBe(0);
});

test("a session that goes from a form back to its list checks the whole path", async () => {
  const [form, list] = ["/notes/new", "/notes"].map((path) => `http://localhost:3000${path}`);
  const { spec } = await convert(
    JSON.stringify([
      { type: "click", timestamp: 1000, selector: "#save", tag: "button", text: "Save", url: form },
      { type: "navigation", timestamp: 1200, from: form, url: list },
    ]),
  );
  expect(spec).toContain('Verify the URL is "/notes".');
});
