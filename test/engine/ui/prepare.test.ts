import { beforeAll, expect, test } from "vitest";
import type { SpecResult } from "../../../src/engine/run/result.js";
import { createProject, runHaiku } from "../../helpers/run-haiku.js";

const chain = Array.from({ length: 40 }, (_, at) => `# S${at}\nRun "S${at + 1}".`).join("\n");
const doubling = Array.from({ length: 25 }, (_, at) => `# S${at}\nRun "S${at + 1}". Run "S${at + 1}".`).join("\n");

/** The spec, the line at fault, and the message. */
const FAULTS: Record<string, [string, number, RegExp]> = {
  unset: [`Click "A".\nIf "B" is visible, type $NOT_SET into Name.`, 2, /\$NOT_SET has no value/],
  early: [`Verify "$total" appears.\nRemember the total as total.`, 1, /\$total has no value/],
  script: ["Run the script `vars.NOT_SET`.", 1, /\$NOT_SET has no value/],
  cycle: [`# A\nRun "B".\n# B\nRun "A".`, 4, /"A" runs "B" runs "A"/],
  deep: [`${chain}\n# S40\nReload.`, 66, /deeper than the limit of 32/],
  vast: [`${doubling}\n# S25\nReload.`, 0, /more than 100000 steps/],
  misspelt: [`# Sign in\nReload.\n# B\nRun "Sing in".`, 4, /no scenario named "Sing in".*Did you mean "Sign in"/],
  nofile: [`Run "A" from "gone.web.haiku".`, 1, /There is no gone.web.haiku/],
  orphan: [`Click "A".\nOtherwise, click "B".`, 2, /no "If" just before it/],
  hollow: [`If "A" is visible:\nClick "B".`, 1, /No step follows/],
  table: [`Click "A".\n| a |\n| - |\n| 1 |`, 1, /does not use the table/],
  code: ['Click "A".\n```js\n1\n```', 1, /does not use the code/],
  syntax: ["Run this JavaScript:\n```js\nif (\n```", 1, /not valid/],
  goal: ['Goal: archive the note.\nVerify "Archived" is visible.', 1, /model/],
  colour: [`Verify the "Save" button is green.`, 1, /cannot judge/],
  gibberish: [`Click "A".\nFrobnicate the widget.`, 2, /Frobnicate/],
};

let specs: SpecResult[];

beforeAll(async () => {
  const files = Object.fromEntries(Object.entries(FAULTS).map(([name, [text]]) => [`${name}.web.haiku`, text]));
  const project = createProject(files, { keep: true });
  // With no browser to start, any of these that got as far as running would give another error.
  specs = (await project.run(["recite", "--no-model"], { env: { HAIKU_BROWSER_PATH: "none" } })).summary().specs;
  project.remove();
});

test.each(Object.entries(FAULTS))("%s is refused before anything runs", (name, [, line, message]) => {
  const { error, status } = specs.find(({ path }) => path === `${name}.web.haiku`) ?? {};
  expect(`${error?.message} ${error?.hint}`).toMatch(message);
  expect([status, line && error?.position?.line]).toEqual(["error", line]);
});

test("check reads blocks and columns, needs no variables, and warns of a scenario with no check", async () => {
  const spec = `If "<a>" is visible:\n  Type $NOT_SET into Name.\nOtherwise:\n  Reload.\n\nExamples:\n| a |\n| - |\n| 1 |`;
  const { exitCode, stdout } = await runHaiku({ files: { "a.web.haiku": spec }, args: ["check", "--json"] });
  expect(exitCode).toBe(0);
  expect(JSON.parse(stdout).specs[0].sentences).toMatchObject([
    {
      line: 1,
      steps: [{ kind: "if", condition: { text: { text: "${a}" } } }],
      warnings: [expect.stringContaining("no check")],
    },
    { line: 2, steps: [{ kind: "fill" }] },
    { line: 3, understood: "grammar" },
    { line: 4, steps: [{ kind: "reload" }] },
  ]);
});
