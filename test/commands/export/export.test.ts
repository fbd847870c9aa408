import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { words } from "../../../src/commands/export/assets/text.js";
import { matchesText } from "../../../src/locate/text.js";
import { createProject, repoRoot } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { PASSWORD, startNotes } from "../import/notes-app.js";
import { failuresOf, runPlaywright } from "./playwright.js";

const HOOKED = `---
auth: Sign in
vars: { WHO: ada }
---
# Sign in
Go to /login. Type $WHO into the email field and $PASSWORD into the password field. Press Enter.
Verify "Hello $WHO" appears.

# Before all
Go to /notes.
Remember the text of the "#who" element as "greeting".

# Before each
Go to /notes.

# After each
Verify there are no JavaScript errors.

# default @helper
For each class in "$title" and "Salt":
  Type $class into the "Note title" field. Click "Save".

# Quotes " \\ \${x} */ @smoke
Run "default" with title "<title>".
Verify "<title>" appears. Verify "\${greeting}" appears.
Verify there are 2 "li.note" elements.

Examples:
| title |
| it's \`"a"\` >> b); process.exit(3); // |
| 5 + (2) [a] ü 日本 |
`;

const SHARED = `---
session: shared
---
# Sign in
Type ada into the email field and $PASSWORD into the password field. Press Enter.
Click "Skip tour". Select "Blue" from the Colour dropdown.

# Still there
Verify "Colour Blue" appears and "Skip tour" is not visible.
`;

const FOLDS = `<details><summary>Shipping</summary>Two days</details>
<h2><button aria-expanded=true onclick="this.ariaExpanded = (returns.hidden = !returns.hidden) ? false : true">Returns</button></h2>
<p id=returns>Thirty days</p>
<label for=via>Carrier</label><select id=via hidden onchange="face.textContent = 'By ' + value"><option>Post<option>Bike</select>
<span id=face class=select2>By Post</span>
<style>i::before { content: "\\f040" }</style><a href=#pen title="Edit carrier"><i></i></a>
<div><span>Note</span> <input></div>`;

const FOLDING = `# Fold
Go to /folds. Collapse "Shipping". Expand "Returns".
Verify "Shipping" is collapsed. Verify "Returns" is expanded. Verify "Thirty days" appears.
Expand "Shipping". Expand "Shipping". Collapse "Returns". Collapse "Returns".
Verify "Shipping" is expanded. Verify "Returns" is collapsed. Verify "Two days" appears.
`;

/** Playwright has no names for these, and the artifact has to show the way. */
const UNNAMED = `Click "Edit carrier". Verify the URL contains "#pen". Type "Ring" into the "Note" field.`;

const RED = `# Absent too soon
Go to /late. Verify "Oops" is not visible.

# Absent from a row that is not there
Go to /late. Verify the "Delete" button in the row containing "Dune" is not visible.

# Absent but for a frame
Go to /framed. Verify "Card" is not visible.

# A field that is not invalid
Go to /refused. Verify the Motto field is invalid.

# A fault
Go to /late. Verify there are no JavaScript errors.

# A branch
Go to /late.
If "Oops" is visible, verify the page title is "Fine".
`;

test("hooks, sign-in, examples, frames and every documented sentence run under Playwright, and faults fail", async () => {
  const late = "<script>fetch('/slow').then(() => { document.body.append('Oops'); missing() })</script><p>Hello";
  const site = await serve(
    {
      "/help": "<title>Help</title><h1>Help</h1>",
      "/late": late,
      "/folds": FOLDS,
      "/slow": (_request, response) => void setTimeout(() => response.end(), 400),
      "/refused": "<label>Alias <input aria-invalid=true></label><label>Motto <input></label>",
      "/framed": "<h1>Shop</h1><iframe title=Pay src=/card></iframe>",
      "/card": "<label>Card <input></label><button onclick=\"this.after('Paid')\">Pay now</button>",
    },
    join(repoRoot, "test/fixtures/sentences"),
  );
  onTestFinished(site.close);
  const notes = await startNotes();
  const blocks = readFileSync(join(repoRoot, "docs/sentences.md"), "utf8").matchAll(/^(`{3,4})haiku\n([\s\S]*?)^\1$/gm);
  const at = (url: string, spec: string, more = "") =>
    `---\nurl: ${url}\n${more}${spec.startsWith("---") ? spec.slice(4) : `---\n${spec}`}`;
  const project = createProject({
    "reference.web.haiku": at(
      site.url,
      [...blocks].map(([, , body], index) => `# Block ${index + 1}\n${body}`).join("\n"),
    ),
    "lib.web.haiku": at(
      site.url,
      '# Pay\nGo to /framed. Type "4242" into Card. Click "Pay now". Verify "Paid" appears. Verify "Declined" is not visible.',
    ),
    "compiled-folds.web.haiku": at(
      site.url,
      `${FOLDING}Select "Bike" from "Carrier". Verify "By Bike" appears.\n${UNNAMED}`,
    ),
    "folds.web.haiku": at(site.url, FOLDING),
    "refused.web.haiku": at(site.url, "# Refused\nGo to /refused. Verify the Alias field is invalid."),
    "shared.web.haiku": '# Sign in\nType $reader into the Name field and click "Sign in".\n',
    "hooked.web.haiku": at(notes.url, HOOKED),
    "serial.web.haiku": at(notes.url, SHARED),
    "red.web.haiku": at(site.url, RED, "timeout: 500\n"),
    "cover.txt": "A cover",
  });
  expect((await project.run(["compile", "lib.web.haiku", "compiled-folds.web.haiku"])).exitCode).toBe(0);
  const exported = await project.run(["export", ".", "!shared.web.haiku", "-o", "e2e"]);
  expect(exported.exitCode, exported.output).toBe(0);

  const results = await runPlaywright(project, [], { EMAIL: "ada@example.com", PASSWORD });
  const red = [...RED.matchAll(/^# (.*)/gm)].map(([, title]) => title);
  expect(
    failuresOf(results).map(({ title }) => title),
    JSON.stringify(failuresOf(results), null, 1),
  ).toEqual(red);
  expect(results.length).toBeGreaterThan(20);

  const files = [...exported.stdout.matchAll(/^Wrote (.*)/gm)].map(([, file = ""]) => file);
  const flags = "--noEmit --strict --skipLibCheck --target es2023 --module nodenext --types node".split(" ");
  const tsc = await execa(join(repoRoot, "node_modules/.bin/tsc"), [...flags, ...files], {
    cwd: project.dir,
    reject: false,
  });
  expect(tsc.stdout).toBe("");
});

test("a step that cannot be exported is an error, and no file is replaced unasked", async () => {
  const project = createProject({
    "bad.web.haiku":
      '# Bad\nClick the link at the top right.\nVerify the "Edit" button below "Billing" is not visible.\n\n# Good\nVerify "Hello" appears.\n',
    "goal.web.haiku": 'Goal: buy a book.\nVerify "Thanks" appears.\n',
    "bad.spec.ts": "mine",
  });
  const refused = await project.run(["export", "bad.web.haiku", "goal.web.haiku", "--force"]);
  expect(refused.exitCode).toBe(2);
  expect(refused.stderr.match(/^\S+haiku:\d+/gm)).toEqual(["bad.web.haiku:2", "bad.web.haiku:3", "goal.web.haiku:1"]);
  expect((await project.run(["export", "bad.web.haiku", "--flow", "Good"])).stderr).toContain("--force");
  expect(project.read("bad.spec.ts")).toBe("mine");
});

test("exported text checks agree with Haiku's", () => {
  const wanted = [
    "1 item",
    "Saved",
    "5",
    "$5",
    "can",
    "active",
    "it's",
    "Wait...",
    "日本",
    "(2)",
    "é",
    "A-1001",
    "/docs",
    "v1.2",
    "30",
  ];
  const shown = [
    "1 item left",
    "11 items",
    "1 items",
    "Unsaved",
    "Saved.",
    "5.50",
    "1,5",
    "-5",
    "A-5",
    "-$5",
    "$5",
    "$50",
    "can’t",
    "can do",
    "non-active",
    "it’s",
    "Wait…",
    "日本語",
    "a(2)b",
    "café",
    "5%",
    "A-1001-B",
    "Order A-1001.",
    "/docs/api",
    "v1.2.3",
    "30-day",
    "5-30",
  ];
  for (const text of wanted)
    for (const actual of shown)
      expect(words(text).test(actual), `${text} in ${actual}`).toBe(matchesText(actual, { text, quoted: true }));
});

test("a branch fails on a variable that is not set, and is skipped when its check is only false", async () => {
  const spec = `# Unset in a text
Go to about:blank.
If "$UNSET_NAME" is visible, reload the page.
# Unset in code
Go to about:blank.
If \`vars.UNSET_NAME === "a"\` is true, reload the page.
# False
Go to about:blank.
If \`1 > 2\` is true, verify "Never" is visible.
Verify \`2 > 1\` is true.
`;
  const project = createProject({ "branch.web.haiku": spec });
  expect(await project.run(["export", "branch.web.haiku"])).toMatchObject({ exitCode: 0 });
  const unset = expect.stringContaining("Set UNSET_NAME in the environment.");
  expect((await runPlaywright(project)).map(({ verdict }) => verdict)).toEqual([unset, unset, "passed"]);
});

test("a value that one test remembered is not there for the next", async () => {
  const remember = (condition: string) =>
    `Go to about:blank.\nIf \`${condition}\` is true, remember "Dune" as book.\nVerify \`vars.book === "Dune"\` is true.\n`;
  const project = createProject({ "leak.web.haiku": `# First\n${remember("2 > 1")}# Second\n${remember("1 > 2")}` });
  expect(await project.run(["export", "leak.web.haiku"])).toMatchObject({ exitCode: 0 });
  const verdicts = (await runPlaywright(project)).map(({ verdict }) => verdict);
  expect(verdicts).toEqual(["passed", expect.stringContaining('The step that remembers "book" was not run.')]);
});
