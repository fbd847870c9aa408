import { readFileSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { codeBlocksOf } from "../docs/pages.js";
import { createProject, runHaiku } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

const PAGE = `<meta charset="utf-8"><label>Bio <textarea id="bio"></textarea></label>
  <button onclick="out.textContent = bio.value">Save</button><p id="out"></p>`;
const MANUAL = codeBlocksOf("docs/gherkin.md")[0]?.content ?? "";
const FEATURE = `${MANUAL}
  @issue(7)
  Rule: Saved bios
    Background:
      * I type “Poet” into “Bio”
      * I click "Save"
    Scenario: Before
      Then I should see "Poet"

  Rule: New people
    Scenario: Empty
      Then I should not see "Poet"
`;

let app: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  app = await serve({ "/": PAGE, "/profile": PAGE });
});
afterAll(() => app.close());

test("a feature is compiled, replayed, exported, and found stale", async () => {
  const project = createProject({ "a.feature": FEATURE, "haiku.config.yaml": `url: ${app.url}\ntimeout: 2s` });
  const passed = async (...args: string[]) => {
    const run = await project.run(["recite", "--json", ...args]);
    expect(run.exitCode, run.stdout).toBe(0);
    return JSON.parse(run.stdout).specs[0].scenarios.map(({ name }) => name);
  };
  expect(await passed("a.feature")).toEqual(["Write a bio (1: Ada)", "Before", "Empty"]);
  expect(await passed("*.feature", "--strict", "--tag", "smoke")).toEqual(["Write a bio (1: Ada)"]);
  expect(await passed("a.feature.sim", "--tag", "issue(7)")).toEqual(["Before"]);

  expect((await project.run(["export", "a.feature"])).exitCode).toBe(0);
  expect(readFileSync(project.path("a.feature.spec.ts"), "utf8")).toContain("My name is");

  writeFileSync(project.path("a.feature"), FEATURE.replace("not see", "see"));
  const stale = await project.run(["recite", "a.feature", "--strict"]);
  expect(stale.stdout + stale.stderr).toContain("a.feature.sim is stale");
  const failed = await project.run(["recite", "a.feature", "--flow", "Empty"]);
  expect(failed.exitCode).toBe(1);
  expect(failed.stdout).toContain("a.feature:31 ");
});

test("check reads each step once, with its doc string, and refuses an argument that is not used", async () => {
  const text = `Feature: F
    Scenario Outline: S
      When I fill in "Bio" with:
        """
        "<a>"
        b
        """
      And I run this JavaScript:
        """
        vars.a = 1
        """
      Then I should see "A"
      And I am on the cart page
      When I type "a" into "Bio"
        """
        b
        """
      And I click "<a>"
        | a |
        | 1 |
      Examples:
        | a |
        | 1 |
      Examples:
        | a |
        | 2 |`;
  const run = await runHaiku({ files: { "a.feature": text }, args: ["check", "a.feature", "--json"] });
  const { sentences } = JSON.parse(run.stdout).specs[0];
  expect(sentences.map(({ reading, error }) => error?.message ?? reading)).toEqual([
    expect.stringMatching(/^Type "\\"\$\{?a\}?\\"\\nb" into "Bio"\.$/),
    "Run JavaScript `vars.a = 1`.",
    'Verify "A" is visible.',
    'Verify the "cart" page is open.',
    "This step does not use the doc string under it.",
    "This sentence does not use the table under it.",
  ]);
});
