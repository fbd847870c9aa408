import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseSpec } from "../../src/spec/parse.js";
import { positionIn } from "../../src/spec/spec.js";
import { formatError, HaikuError } from "../../src/support/errors.js";

const parse = (text: string) => parseSpec({ path: "/p/shop.web.haiku", file: "shop.web.haiku", target: "web", text });
const sentences = (text: string) => parse(text).scenarios.flatMap((s) => s.sentences.map((sentence) => sentence.text));
const failure = (text: string) => {
  try {
    parse(text);
  } catch (error) {
    return formatError(error as HaikuError);
  }
  return "no error";
};

describe("sentences", () => {
  test.each([
    ['Click "Sign in". Verify "Hi. There" appears.', ['Click "Sign in".', 'Verify "Hi. There" appears.']],
    ["click save. type 1.5 in Price", ["click save.", "type 1.5 in Price"]],
    ["Go to /a.html. Click Next", ["Go to /a.html.", "Click Next"]],
    ["Click “Yes. Go”. Click ‘No. Stop’.", ["Click “Yes. Go”.", "Click ‘No. Stop’."]],
    ["Verify it's gone. Verify Bob's isn't.", ["Verify it's gone.", "Verify Bob's isn't."]],
    ['Verify "Saved." Click "OK".', ['Verify "Saved."', 'Click "OK".']],
    ['Verify "Saved." appears.', ['Verify "Saved." appears.']],
    [
      "Type Acme Inc. into Company. Type Dr. Who into Name.",
      ["Type Acme Inc. into Company.", "Type Dr. Who into Name."],
    ],
    ["Type John Q. Public into Name.", ["Type John Q. Public into Name."]],
    ["Select Plan B. Click Next.", ["Select Plan B.", "Click Next."]],
    ["Wait 500 ms. The list is empty.", ["Wait 500 ms.", "The list is empty."]],
    ["Verify Loading... is gone.", ["Verify Loading... is gone."]],
    ['Type "a \\". b" into X. Click Y.', ['Type "a \\". b" into X.', "Click Y."]],
    ["Run `a. b`. Click Y.", ["Run `a. b`.", "Click Y."]],
    ['Call cart.add with "tea". cart.total() returns 3.', ['Call cart.add with "tea".', "cart.total() returns 3."]],
    ["click save\ntype a in b\nthe total is 5", ["click save", "type a in b", "the total is 5"]],
    ["Click Save\nVerify Saved appears.", ["Click Save", "Verify Saved appears."]],
    ["add(1, 2) is 3\nadd(2, 2) is 4.", ["add(1, 2) is 3", "add(2, 2) is 4."]],
    ['Click "Delete"\nin the row containing "Dune"', ['Click "Delete" in the row containing "Dune"']],
    ['Type "x" into the\nName field.', ['Type "x" into the Name field.']],
    ['Type "x" into the first\nname field. Click "Go".', ['Type "x" into the first name field.', 'Click "Go".']],
    ['Verify "Welcome\nback" appears', ['Verify "Welcome back" appears']],
    ['Click "Go". Verify\n"Done" appears', ['Click "Go".', 'Verify "Done" appears']],
    ['Click "Go"\n"Done" is visible', ['Click "Go"', '"Done" is visible']],
    ['Click Sign in\n"Done" is visible', ["Click Sign in", '"Done" is visible']],
    ["sum([1,\n  2]) is 3", ["sum([1, 2]) is 3"]],
    [
      "1. Click A\n2) Click B\n- Click C\n• Click D\n- [ ] Click E",
      ["Click A", "Click B", "Click C", "Click D", "Click E"],
    ],
    ['// no\nClick A. // no\n<!-- no\nno -->\nType "<!-- x" in B <!-- no -->', ["Click A.", 'Type "<!-- x" in B']],
    ["Go to http://localhost/a. Click B.", ["Go to http://localhost/a.", "Click B."]],
    ["Click\u00a0Cafe\u0301.", ["Click Café."]],
  ])("%j", (text, expected) => expect(sentences(text)).toEqual(expected));

  test("know their place, also past a wrap", () => {
    const spec = parse('# A\n  - Click "A". Type "x" into the\n    Name field.');
    const [first, second] = spec.scenarios[0].sentences;
    expect([first.line, first.column, second.line, second.column]).toEqual([2, 5, 2, 16]);
    expect(positionIn(spec, second, second.text.indexOf("field"))).toMatchObject({ line: 3, column: 10 });
  });
});

describe("scenarios", () => {
  test("come from headings, with tags, hooks and unique names", () => {
    const text =
      "---\ntags: a, b\n---\n# Title\n## Before each\nClick A.\n## Buy @slow\nClick B.\n@c\nScenario: Buy\nClick C.";
    expect(parse(text).scenarios.map(({ name, role, tags, line }) => [name, role, tags, line])).toEqual([
      ["Before each", "beforeEach", ["a", "b"], 5],
      ["Buy", "test", ["a", "b", "slow"], 7],
      ["Buy (2)", "test", ["a", "b", "c"], 10],
    ]);
    expect(parse("Click A.").scenarios[0].name).toBe("shop");
  });

  test("hold blocks, tables and code", () => {
    const text =
      "If A is visible:\n  Click A.\n  If B is visible:\n  - Click B.\nRun this:\n```js\na. b\n```\nExamples:\n| x | y |\n|--|--|\n| 1 | a\\|b |";
    const [{ sentences: top, examples }] = parse(text).scenarios;
    expect(top.map(({ text }) => text)).toEqual(["If A is visible:", "Run this:"]);
    expect(top[0].children?.[1].children?.[0].text).toBe("Click B.");
    expect(top[1].code).toEqual({ language: "js", text: "a. b", line: 6 });
    expect(examples).toEqual({ line: 10, columns: ["x", "y"], rows: [{ line: 12, cells: ["1", "a|b"] }] });
  });
});

describe("frontmatter", () => {
  test("keeps values as typed, however they were typed", () => {
    const text =
      "\n\n—\nurl:\u00a0“http://localhost:3000”\nvars:\n\tZIP: 01234\n\tV: 1.10\ntimeout: 2s\nviewport: 800x600\nretries: 1\ntags:\n---\nClick A.";
    expect(parse(text).frontmatter).toEqual({
      url: "http://localhost:3000",
      vars: { ZIP: "01234", V: "1.10" },
      timeout: 2000,
      viewport: { width: 800, height: 600 },
      retries: 1,
    });
  });
});

test.each([
  ["---\nurl: x\ntimout: 5\n---\nClick A.", 'shop.web.haiku:3:1: Unknown key "timout".\n  Did you mean "timeout"?'],
  ["---\nretries: lots\n---\n", '"retries" cannot be "lots".\n  It should be how many times'],
  ["---\nurl: x\nClick A.", "shop.web.haiku:1: The frontmatter is never closed."],
  ["---\nurl: [x\n---\n", "This is not valid YAML"],
  ["Click A.\n<!-- oops\nClick B.", "shop.web.haiku:2: This comment is never closed."],
  ["Run this:\n```\nx", "shop.web.haiku:2: This code block is never closed."],
  ["Click A.\n| a | b |\n| 1 |", "shop.web.haiku:3: This row has 1 cells, and the header has 2."],
  ["Click A.\n| a |\n|---|", "a header and no rows"],
  [
    Array.from({ length: 30 }, (_, depth) => `${" ".repeat(depth)}If A is visible:`).join("\n"),
    "deeper than the limit of 20",
  ],
  [`Click ${"a".repeat(100_001)}`, "longer than the limit"],
])("refuses %#", (text, message) => expect(failure(text)).toContain(message));

test("any text gives a spec or a positioned error", () => {
  const pieces = [
    "---",
    "\n",
    "\n",
    "# ",
    "- ",
    "  ",
    '"',
    "'",
    "“",
    "`",
    "```",
    "|",
    ".",
    ":",
    " ",
    "<!--",
    "-->",
    "//",
    "(",
    "Click",
    "url",
    "*a",
    "@t",
    "{",
    "\\",
  ];
  fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 3 })), { maxLength: 60 }),
      (parts) => {
        try {
          expect(parse(parts.join("")).scenarios).toBeInstanceOf(Array);
        } catch (error) {
          expect(error).toBeInstanceOf(HaikuError);
          expect((error as HaikuError).position?.line).toBeGreaterThan(0);
        }
      },
    ),
    { seed: 11, numRuns: 3000 },
  );
});
