import { expect, test } from "vitest";
import { parseSpec } from "../../src/spec/parse.js";

const namesIn = (text: string) =>
  parseSpec({ path: "/a.web.haiku", file: "a.web.haiku", target: "web", text }).scenarios.map(
    ({ name, sentences }) => `${name} ${sentences.length}`,
  );

test.each([
  "Scenario: A\n  When I wait\n  # note\n  Then I wait",
  "Scenario: A\n  Click it\n\n  # note\n  Click it",
  "Scenario: A\n  When I wait\n# note\n# more\n  Given I wait",
  "Scenario: A\n  When I wait\n\n# note\n  When I wait",
  "Scenario: A\nWhen I wait\n\n# note\nThen I wait",
  "Scenario: A\n# note\nGiven I wait\n# note\nWhen I wait",
  "Scenario: A\nWhen I wait\n#And I click\nThen I wait",
])("the # line of %j is a comment", (text) => {
  expect(namesIn(text)).toEqual(["A 2"]);
});

test.each([
  "Scenario: A\n  When I wait\n\n# B\nClick it",
  "Scenario: A\n  When I wait\n\n# B\n  Given I wait",
  "Scenario: A\nWhen I wait\n\n# B\nWhen I wait",
  "Scenario: A\nClick it\n# B\nClick it",
  "Scenario: A\nWhen I wait\n## B\nThen I wait",
  "Feature: F\n  # A\n  When I wait\n  # B\n  Then I wait",
])("the # line of %j is a heading", (text) => {
  expect(namesIn(text)).toEqual(["A 1", "B 1"]);
});
