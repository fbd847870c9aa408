import { expect, test } from "vitest";
import { loadFeature } from "../../src/spec/gherkin/load.js";
import { HaikuError } from "../../src/support/errors.js";
import { createProject } from "../helpers/run-haiku.js";

function load(content: string | Uint8Array) {
  const { dir, path } = createProject({ "a.feature": content });
  return loadFeature(path("a.feature"), dir).scenarios;
}

function failure(text: string): string {
  try {
    load(text);
  } catch (error) {
    if (!(error instanceof HaikuError) || !error.hint) throw error;
    return `${error.position?.line}:${error.position?.column} ${error.message}`;
  }
  return "no error";
}

const SHOP = `# language: en
@shop
Feature: Shop
  When a customer pays, we ship.
  * A bullet

  Background:
    Given I go to /

  Scenario: Before
    Verify that this is only a description.
    * I click "A"
    # a comment
    Then I see:
      """
      one
        two
      """

  @members
  Rule: Members
    Background:
      Given I click "Join"

    @outline
    Scenario Outline: Buy
      When I click "<item>"

      @fast
      Examples: Books
        | item |
        | Dune |

      Examples:
        | item |
        | Tea  |

  Rule: Guests
    Example: Before
      When I fill in:
        | a | a |
`;

test("rules, backgrounds, examples and tags", () => {
  const scenarios = load(SHOP);
  const outline = scenarios.map(({ name, role, tags, sentences }) => [name, role, tags, sentences.map((s) => s.line)]);
  expect(outline).toEqual([
    ["Background", "beforeEach", ["shop"], [8]],
    ["Before", "test", ["shop"], [12, 14]],
    ["Buy: Books", "test", ["shop", "members", "outline", "fast"], [23, 27]],
    ["Buy: Examples 2", "test", ["shop", "members", "outline"], [23, 27]],
    ["Before (2)", "test", ["shop"], [40]],
  ]);
  expect(scenarios[1]?.sentences).toEqual([
    { text: 'I click "A"', line: 12, column: 7 },
    { text: "Then I see:", line: 14, column: 5, docString: "one\n  two" },
  ]);
  expect(scenarios[3]?.examples).toEqual({ line: 35, columns: ["item"], rows: [{ line: 36, cells: ["Tea"] }] });
  expect(scenarios[4]?.sentences[0]?.table).toEqual({ line: 41, columns: ["a", "a"], rows: [] });
});

test.each([
  ["a BOM", `\ufeff${SHOP}`],
  ["CRLF", SHOP.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\ufeff${SHOP}`, "utf16le")],
  ["no-break spaces", SHOP.replaceAll("Given ", "Given\u00a0")],
  ["curly doc string marks", SHOP.replace('"""', "“““").replace('"""', "”””")],
])("a file with %s reads like a clean one", (_name, content) => {
  expect(load(content)).toEqual(load(SHOP));
});

const HEAD = "Feature: F\n  Scenario: S\n";
const STEP = `${HEAD}    When I wait\n`;
const LOST = "This looks like a step, but Gherkin reads it as the description of the";

test.each([
  ["", "1:1 This file has no feature."],
  ["Scenario: S\n  When I wait", '1:1 Gherkin needs "Feature:" before this.'],
  ["# language: fr\nFonctionnalité: F", `1:1 Haiku reads only English, and this file's language is "fr".`],
  [`${STEP}    Click "A"`, "4:5 Gherkin does not allow this line here."],
  [`${STEP}    """\n    text\n`, "4:5 This doc string is never closed."],
  [`${STEP}  @tag\n`, "4:3 The file ends too soon."],
  [`${STEP}  @a b\n  Scenario: T`, "4:3 A tag cannot contain a space."],
  [`${STEP}    | a |\n    | b | c |`, "5:5 This row does not have as many cells as the first."],
  [`${STEP}    Examples:\n    | a | b\n    | 1 | 2`, "5:5 The last cell of this row is never closed."],
  [`${STEP}    Examples:\n    | a |`, "4:5 These examples have no rows."],
  [`${STEP}    Examples:\n    | a | A |\n    | 1 | 2 |`, "5:5 Each column of a table needs a name of its own."],
  [STEP.replace("Scenario", "Scenario Outline"), "2:3 This outline has no examples."],
  [HEAD, "2:3 This scenario has no steps."],
  [`${HEAD}    given I wait\n    Then I wait`, `3:5 ${LOST} Scenario.`],
  [`${HEAD}    Click "A"\n    Then I wait`, `3:5 ${LOST} Scenario.`],
  [`${STEP}    Examples:\n    Then I see "A"\n    | a |\n    | 1 |`, `5:5 ${LOST} Examples.`],
  ["Feature: F\n  Scenario S\n    * I wait\n  Scenario: T\n    When I wait", `3:5 ${LOST} Feature.`],
])("%j is refused at its place", (text, expected) => {
  expect(failure(text)).toBe(expected);
});
