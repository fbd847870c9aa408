import { describe, expect, test } from "vitest";
import type { Model } from "../../src/assist/model.js";
import { findCandidates } from "../../src/assist/ui/candidates.js";
import { findObjection } from "../../src/assist/ui/guards.js";
import { rewriteSentence } from "../../src/assist/ui/rewrite.js";
import { phraseSteps } from "../../src/grammar/ui/phrase.js";
import { readSteps } from "../../src/grammar/ui/read.js";

function objectionTo(sentence: string, wording: string, labels: string[] = []): string | undefined {
  const steps = readSteps(wording);
  if (!steps) throw new Error(`Not read: ${wording}`);
  return findObjection(sentence, steps, { labels });
}

describe("a reading of a UI sentence", () => {
  test.each([
    ['Smash the "Save" button', 'Click the "Save" button.'],
    [
      'Jot "Ada" down in the name box, then mash the Send button',
      'Type "Ada" into the name box. Click the Send button.',
    ],
    ["Supply $EMAIL for the Email field", "Type $EMAIL into the Email field."],
    ['The banner never announces "Failed"', 'Verify the banner does not contain "Failed".'],
    ['"Error" must be nowhere to be seen', 'Verify "Error" is not visible.'],
    ["The table presents at least three rows", "Verify there are at least 3 rows in the table."],
    ['Whack the "OK" button provided "Cookies" pops up', 'If "Cookies" is visible, click the "OK" button.'],
    ['Give the "Save" button a click', 'Click the "Save" button.'],
    ['"Saved" had better show up', 'Verify "Saved" is visible.'],
    ["Get rid of the text in the Search field", 'Clear the "Search" field.'],
    ["Smash that Sign in button", 'Click the "Sign in" button.'],
    ["Hang on for 2 seconds", "Wait 2 seconds."],
    ["Strike the Escape key twice", "Press Escape 2 times."],
    ['Poke the "Edit" link in the row containing "Dune"', 'Click the "Edit" link in the row containing "Dune".'],
  ])("stands: %s", (sentence, wording) => {
    expect(objectionTo(sentence, wording)).toBeUndefined();
  });

  // biome-ignore format: a table
  test.each([
    ['Smash the "Save" button and behold "Saved"', 'Click the "Save" button.', /2 clause/],
    ['Smash the "Save" button', 'Click the "Save" button. Click "Delete".', /1 clause/],
    ['Smash the "Edit" button in the row containing "Dune"', 'Click the "Edit" button.', /leaves out "Dune"/],
    ['Smash the "Edit" button in the sidebar', 'Click the "Edit" button.', /leaves out "sidebar"/],
    ['Smash the "OK" button if "Cookies" pops up', 'Verify "Cookies" is visible. Click the "OK" button.', /condition/],
    ['Smash the "OK" button unless "Done" pops up', 'If "Done" is visible, click the "OK" button.', /negation/],
    ['The banner never announces "Failed"', 'Verify the banner contains "Failed".', /negation/],
    ['The banner announces "Saved"', 'Verify the banner does not contain "Saved".', /negation/],
    ['"A" pops up but "B" never shows', 'Verify "A" is not visible. Verify "B" is visible.', /negation/],
    ['"A" and "B" never pop up', 'Verify "A" is visible. Verify "B" is not visible.', /how far/],
    ['Avoid the "Delete" button', 'Click the "Delete" button.', /negation/],
    ['The banner announces "Saved"', 'Verify the banner contains "Save".', /not in the sentence/],
    ['Jot "Ada" in the Name field', 'Type "ada" into the Name field.', /not in the sentence/],
    ["Jot a valid email in the Email field", 'Type "valid email" into the Email field.', /not in the sentence/],
    ["Jot $USER in the Name field", "Type $PASSWORD into the Name field.", /not in the sentence/],
    ['Put "Ada" in "Name"', 'Type "Name" into "Ada".', /names an element/],
    ['Pull "Leeks" onto "Onions"', 'Drag "Onions" onto "Leeks".', /swaps/],
    ["The table presents 3 rows", "Verify there are 4 rows in the table.", /number 4/],
    ["The table presents 3 rows", "Verify there are at least 3 rows in the table.", /bound/],
    ["The table presents over 3 rows", "Verify there are less than 3 rows in the table.", /bound/],
    ['Smash the second "Add" button', 'Click the "Add" button.', /number 2/],
    ['Make certain the "Pay" button is there', 'Click the "Pay" button.', /is a check/],
    ['The "Pay" button pops up', 'Click the "Pay" button.', /is a check/],
    ['Smash the "Pay" button', 'Verify the "Pay" button is visible.', /is an action/],
    ['The "Pay" button had best be disabled', 'Verify the "Pay" button is visible.', /leaves out/],
    ['The "Pay" button pops up', 'Verify the "Pay" button is enabled.', /adds "enabled"/],
    ['The title is exactly "Shop"', 'Verify the title contains "Shop".', /exact/],
    ['"A" or "B" pops up', 'Verify "A" is visible.', /leaves out "B"/],
    ["The export link vanishes", "Verify the export link is not visible.", /absence/],
    ["Observe that the Import Fails", 'Verify "Import Fails" is visible.', /on the screen/],
    ['"Saved" pops up in the list', 'Verify "Saved" is visible.', /leaves out "list"/],
    ['"Saved" pops up', 'Verify the URL contains "Saved".', /adds "url"/],
    ['"Error" never pops up', 'Verify the footer does not contain "Error".', /adds "footer"/],
    ['"Error" never pops up', 'Verify the "Error" button is not visible.', /adds "button"/],
    ['The "Save" button stops showing', 'Verify the "Save" button is visible.', /leaves out "stops"/],
    ["The total goes up by 5", 'Verify the total contains "5".', /leaves out "up"/],
    ['The "Terms" box had best be unchecked', 'Verify the "Terms" box is checked.', /leaves out "unchecked"/],
    ["The Name field and the note had best be empty", "Verify the Name field is visible. Verify the note is empty.", /item in a list/],
    ["Click outside the edit field", "Click the edit field.", /leaves out "outside"/],
    ['Delete the "Dune" row', 'Click the "Dune" row.', /not known to mean/],
    ["Fill postcode field", "Click the postcode field.", /not known to mean/],
    ['Smash the "Save" button', "Run JavaScript `document.forms[0].submit()`.", /script/],
    ['Smash the "Save" button', "Go to https://elsewhere.invalid/.", /not in the sentence/],
  ])("is refused: %s as %s", (sentence, wording, reason) => {
    expect(objectionTo(sentence, wording)).toMatch(reason);
  });

  test("may put a label of the page for a description, but never in a check", () => {
    const [sentence, labels] = [
      "Hit the big green thing that sends the order",
      ["Place order", "Help", "Cancel order"],
    ];
    expect(objectionTo(sentence, 'Click the "Place order" button.', labels)).toBeUndefined();
    expect(objectionTo(sentence, 'Click the "Place order" button.')).toMatch(/not in the sentence/);
    expect(objectionTo(sentence, 'Click the "Help" button.', labels)).toMatch(/not in the sentence/);
    expect(objectionTo(sentence, 'Click the "Cancel order" button.', labels)).toMatch(/not in the sentence/);
    expect(objectionTo("The order thing shows", 'Verify the "Place order" button is visible.', labels)).toBeDefined();
  });
});

test("the partial parses are only those that the guards accept", () => {
  expect(findCandidates('Supply "Leeds" for the City field')).toEqual(['Type "Leeds" into the City field.']);
  for (const vague of ["Select a random wine", "Check the layout", "The total goes up by 5", "Sort the table"]) {
    expect(findCandidates(vague)).toEqual([]);
  }
});

test("a model that takes every verb for a click is not believed about verbs", async () => {
  const modelThat = (isClick: (input: string) => boolean): Model => ({
    ask: async ({ input, fields: { choice } }) =>
      choice && "enum" in choice
        ? { choice: isClick(input) ? choice.enum[0] : "none" }
        : { sentences: ['Click the "Save" button'] },
  });
  const [eager, able] = [modelThat(() => true), modelThat((input) => /Bash|Prod/.test(input))];
  expect(await rewriteSentence(eager, 'Smash the "Save" button')).toHaveProperty("objection");
  expect(await rewriteSentence(able, 'Smash the "Save" button')).toEqual({ wording: 'Click the "Save" button.' });
  expect(await rewriteSentence(eager, "Wipe the Search field")).toEqual({ wording: "Clear the Search field." });
});

test("an extraction is one remembered value for each field, and its sentences read back", () => {
  const steps = readSteps(
    'Extract "author.name", inStock (boolean) and price (number, "with tax") from the "Details" section as "book".',
  );
  expect(steps).toMatchObject([
    { name: "book.author.name", what: "text", target: { name: { text: "name" }, relations: [{ kind: "inside" }] } },
    { name: "book.inStock", what: "state", target: { name: { text: "in stock", quoted: false } } },
    {
      name: "book.price",
      what: "number",
      target: { anyOf: [{ name: { text: "price" } }, { name: { text: "with tax" } }] },
    },
  ]);
  const checks = readSteps(
    'Verify saved value "a" does not start with "b". Verify the remembered total is at least 3.',
  );
  expect(checks).toMatchObject([
    { condition: { is: "saved", name: "a", match: "startsWith" }, negated: true },
    { condition: { is: "savedNumber", name: "total", comparison: "gte" } },
  ]);
  const plain = readSteps('Extract title, inStock (boolean) and price (number, "what it costs") as "book".');
  for (const some of [steps, checks, plain]) expect(readSteps(phraseSteps(some ?? []))).toEqual(some);
  expect(readSteps('Extract the total as "sum".')).toMatchObject([{ name: "sum" }]);
  expect(readSteps('Extract price and price (number) as "book".')).toBeUndefined();
});
