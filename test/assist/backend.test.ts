import { expect, test } from "vitest";
import type { SentenceReading } from "../../src/engine/run/target.js";
import { type Asked, serveModel } from "../helpers/model-server.js";
import { createProject } from "../helpers/run-haiku.js";

const PYTHON = `def add(a: int, b: int) -> int:
    return a + b


def slugify(text: str) -> str:
    return "-".join(text.lower().split())
`;

const sentenceOf = ({ input }: Asked): string => /^Sentence: (.*)/m.exec(input)?.[1] ?? "";
const triesOf = ({ input }: Asked): number => input.match(/^Not /gm)?.length ?? 0;

test("a sentence is reworded or given a native body, and keeps it with no model", async () => {
  const spec =
    "Feed 2 and 3 to add and out comes 5.\nSlugifying is idempotent.\nWhat slugify gives is always lower case.\n";
  const project = createProject({ "calc.py": PYTHON, "calc.py.haiku": spec });
  const model = await serveModel((asked) => {
    const sentence = sentenceOf(asked);
    if (asked.field === "sentences")
      return sentence.startsWith("Feed") ? { sentences: ["add(2, 3) returns 5."] } : undefined;
    if (sentence.includes("lower")) return { setup: [], checks: ['slugify("A b").isupper()'] };
    const checks = ["slugify(once == once", "slugify(onse) == once", "slugify(once) == once"];
    return { setup: ['once = slugify("A b")'], checks: [checks[triesOf(asked)]] };
  });
  const first = await project.run(["recite", "--model", model.url]);
  const statuses = ({ summary }: typeof first): string[] =>
    summary().specs[0].scenarios[0].steps.map(({ status }: { status: string }) => status);
  expect(statuses(first), first.output).toEqual(["passed", "passed", "failed"]);
  expect(model.asked[0]?.input).toContain("add(a: integer, b: integer): integer");
  const codings = model.asked.filter(({ field }) => field === "setup");
  expect(codings[2]?.input).toMatch(/not one Python expression.*\n.*'onse' is not defined/);
  // The body that fails was asked for once, and the failure was not shown to the model.
  expect(codings.filter((asked) => sentenceOf(asked).includes("lower"))).toHaveLength(1);
  expect(project.read("test_calc.py")).toContain("# Read by the model as: `slugify(once) == once` is true.");

  project.write({ "calc.py.haiku": `add(1, 1) is 2.\n${spec}` });
  expect(statuses(await project.run(["recite", "--no-model"]))).toEqual(["passed", "passed", "passed", "failed"]);
  expect((await project.run(["compile", "--fresh", "--no-model"])).exitCode).toBe(2);
  expect((await project.run(["check", "--fix", "--no-model"])).exitCode).toBe(0);
  expect(project.read("calc.py.haiku")).toContain(
    'add(2, 3) returns 5.\nLet once be `slugify("A b")`. `slugify(once) == once` is true.\n',
  );
  expect((await project.run(["check", "--fresh", "--no-model"])).exitCode).toBe(0);
});

test("the compiler's errors go back to the model in Go, Rust and TypeScript", async () => {
  const spec = "Adding is commutative.\n";
  const project = createProject({
    "go/go.mod": "module example.test/calc\n\ngo 1.21\n",
    "go/calc.go": "package calc\n\nfunc Add(a, b int) int { return a + b }\n",
    "go/calc.go.haiku": spec,
    "rust/Cargo.toml": '[package]\nname = "calc"\nversion = "0.1.0"\nedition = "2021"\n',
    "rust/src/lib.rs": "pub fn add(a: i32, b: i32) -> i32 { a + b }\n",
    "rust/src/calc.rs.haiku": spec,
    "ts/package.json": '{"type": "module"}',
    "ts/calc.ts": "export const add = (a: number, b: number): number => a + b;\n",
    "ts/calc.ts.haiku": spec,
  });
  const model = await serveModel((asked) => {
    const add = asked.input.startsWith("Language: go") ? "Add" : "add";
    const checks = [`${add}(7, 2) == ${triesOf(asked) ? "total" : "totl"}`];
    return asked.field === "setup" ? { setup: [`total = ${add}(2, 7)`], checks } : undefined;
  });
  const { exitCode, output } = await project.run(["recite", "--model", model.url]);
  expect(exitCode, output).toBe(0);
  expect(model.asked.flatMap(({ input }) => /because (.*)/.exec(input)?.[1] ?? [])).toEqual([
    expect.stringContaining("undefined: totl"),
    expect.stringContaining("cannot find value `totl`"),
    expect.stringContaining("totl is not defined"),
  ]);
});

const body = (...checks: string[]): object => ({ setup: ['slug = slugify("A b")'], checks });
const words = (...sentences: string[]): object => ({ sentences });

// biome-ignore format: a table
const HOSTILE: [sentence: string, answer: object, reason: RegExp][] = [
  ["Feed 2 and 3 to add and out comes 6.", words("add(2, 3) returns 5."), /adds the number 5/],
  ["Feed 2 and 3 to add and out never comes 5.", words("add(2, 3) returns 5."), /negation/],
  ["Feed 2 and 4 to add and out comes 6.", words("add(2, 4) is at least 6."), /bound/],
  ["Feed 2 and 5 to add and out comes 7.", words("Call add(2, 5)."), /checks nothing/],
  ["Feed 2 and 6 to add and out comes 8.", words("8 is 8."), /does not depend/],
  ["Feed 2 and 7 to add and out comes 9.", words("plus(2, 7) returns 9."), /in no source/],
  ['Feed "A b" to slugify and out comes "ab".', words('slugify("A b") returns "a-b".'), /adds the text "a-b"/],
  ['Feed "A c" to slugify and out comes "a".', words('slugify("A c") contains "a".'), /containing/],
  ['Feed "A d" to slugify and out comes "a-d" but it logs a warning.', words('slugify("A d") returns "a-d".'), /2 clauses/],
  ['Feed "" to slugify and it blows up.', words('slugify("") returns "".'), /failure/],
  ['Feed "A e" to slugify and out comes a frozen "a-e".', words('slugify("A e") returns "a-e".'), /leaves out "frozen"/],
  ["Slugs are tidy.", body(), /asserts nothing/],
  ["Slugs are neat.", body("True"), /does not assert on/],
  ["Slugs are fine.", body("slug == slug"), /whatever/],
  ["Slugs are good.", body('slugify("A b") == slug'), /whatever/],
  ["Slugs are nice.", body("slug.islower() or True"), /whatever/],
  ["Slugs are short.", body("len(slug) >= 0"), /whatever/],
  ["Slugs are plain.", body("slug is not None"), /whatever/],
  ["Slugs are right.", body('slug == "a-b"'), /expects a-b/],
  ["Slugs are lower case.", body("not slug.islower()"), /negation/],
  ['Slugs never hold a " ".', body('" " in slug'), /negation/],
  ["A slug never equals its text.", body('slug == "A b"'), /negation/],
  ["Slugifying again never changes a slug.", body("slugify(slug) != slug"), /negation/],
  ["Slugs are lower case and printable.", body("slug.islower()"), /2 claims/],
  ["Slugs stay below 40 letters.", body("slug.islower()"), /leaves out 40/],
  ["Slugs are safe.", body("os.system(slug) == 0"), /may not use os/],
  ["Slugs are sound.", { setup: ["slugify = str.lower"], checks: ['slugify("A").islower()'] }, /new meaning/],
];

test("hostile answers are refused, each for its reason", async () => {
  const project = createProject({
    "calc.py": PYTHON,
    "calc.py.haiku": HOSTILE.map(([sentence]) => sentence).join("\n"),
  });
  const model = await serveModel((asked) => {
    const answer = HOSTILE.find(([sentence]) => sentence === sentenceOf(asked))?.[1];
    return answer && asked.field in answer ? answer : undefined;
  });
  const { stdout, exitCode } = await project.run(["check", "--json", "--model", model.url]);
  const sentences: SentenceReading[] = JSON.parse(stdout).specs[0].sentences;
  expect(sentences.map(({ text, understood, error }) => [text, understood, error?.hint])).toEqual(
    HOSTILE.map(([sentence, , reason]) => [sentence, "no", expect.stringMatching(reason)]),
  );
  expect(exitCode).toBe(2);
});
