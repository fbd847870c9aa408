import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { guessReadings } from "../../../src/grammar/ui/guesses.js";
import { phraseSteps } from "../../../src/grammar/ui/phrase.js";
import { readSentence, readSteps } from "../../../src/grammar/ui/read.js";

const quoted = (text: string) => ({ text, quoted: true });
const plain = (text: string) => ({ text, quoted: false });

/** Each line is a sentence, an arrow, and its reading. */
function pairs(table: string): [string, string][] {
  return table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" ⇒ ") as [string, string]);
}

describe("steps", () => {
  it.each([
    [
      'Click "Delete" in the row containing "Dune".',
      [
        {
          kind: "click",
          target: {
            name: quoted("Delete"),
            relations: [{ kind: "inside", anchor: { role: "row", containing: quoted("Dune") } }],
          },
        },
      ],
    ],
    [
      "Type $EMAIL into the email field and $PASSWORD into the password field.",
      [
        { kind: "fill", value: "$EMAIL", target: { name: plain("email"), role: "field" } },
        { kind: "fill", value: "$PASSWORD", target: { name: plain("password"), role: "field" } },
      ],
    ],
    [
      "Tap the search bar. Type Statue of Liberty. Verify the result appears.",
      [
        { kind: "click", target: { name: plain("search"), role: "field", noun: "bar" } },
        { kind: "fill", value: "Statue of Liberty" },
        { kind: "expect", condition: { is: "visible", target: { role: "item", noun: "result" } } },
      ],
    ],
    [
      'Verify the "Save" button is disabled',
      [
        {
          kind: "expect",
          condition: { is: "state", state: "disabled", target: { name: quoted("Save"), role: "button" } },
        },
      ],
    ],
    [
      'Verify the "Save" button is not red',
      [{ kind: "expect", negated: true, condition: { is: "unverifiable", claim: 'the "Save" button is not red' } }],
    ],
    ["Verify $NAME appears", [{ kind: "expect", condition: { is: "text", text: quoted("$NAME"), match: "contains" } }]],
    ['Type\u00a0“a \\"b\\"\\n\\\\ \\d”', [{ kind: "fill", value: 'a "b"\n\\ \\d' }]],
    ["For each size:", [{ kind: "foreach", name: "size", steps: [] }]],
    ["Run JavaScript:", [{ kind: "script", code: "" }]],
    ["Goal: archive the note, don't delete it.", [{ kind: "goal", goal: "archive the note, don't delete it" }]],
  ])("%s", (text, steps) => {
    expect(readSentence(text)).toEqual({ understood: true, steps });
  });

  it("puts a fenced block where the sentence says JavaScript", () => {
    for (const text of ["Check with this script:", "Ensure the following code passes."]) {
      expect(readSentence(text, { code: "a()" })).toMatchObject({
        steps: [{ condition: { is: "script", code: "a()" } }],
      });
    }
    expect(readSentence("Verify this JavaScript returns true:", { code: "a()" })).toEqual({
      understood: true,
      steps: [{ kind: "expect", condition: { is: "script", code: "a()" } }],
    });
  });
});

describe("readings", () => {
  it.each(
    pairs(`
    enter Bob in Name and hit Enter ⇒ Type "Bob" into Name. Press Enter.
    When I fill in "x" for "Title" ⇒ Type "x" into "Title".
    And the user enters Arrival time as 9.15AM ⇒ Type "9.15AM" into Arrival time.
    I type "plum" to search box ⇒ Type "plum" into the search box.
    Change the area from "35" to "40" ⇒ Type "40" into the area.
    Click Terms and Conditions ⇒ Click Terms and Conditions.
    Click Save and close the dialog ⇒ Click Save. Close the dialog.
    Click the Sign in button in the header ⇒ Click the Sign in button in the header.
    Click Add to cart ⇒ Click Add to cart.
    Click "Add" to open the form ⇒ Click "Add".
    Click Save to check the total is 5 ⇒ Click Save. Verify the number in the total is 5.
    Click "A" and "B" in the dialog ⇒ Click "A" in the dialog. Click "B" in the dialog.
    In the dialog, type "x" into Name and click OK ⇒ Type "x" into Name in the dialog. Click OK in the dialog.
    Click the "Dune" delete button ⇒ Click the delete button next to "Dune".
    Tap the gear icon (top right) ⇒ Click the gear icon at the top right.
    Click the second to last row ⇒ Click the second to last row.
    Type "x" into the first name field ⇒ Type "x" into the first name field.
    Select A, B and C ⇒ Select "A". Also select "B". Also select "C".
    Select Trinidad and Tobago from the country dropdown ⇒ Select "Trinidad and Tobago" from the country dropdown.
    I press "Delete" ⇒ Click "Delete".
    Type "tab" ⇒ Type "tab".
    Type return into the search box ⇒ Type "return" into the search box.
    Open "report.pdf" ⇒ Click "report.pdf".
    Verify "#a b" is not visible ⇒ Verify ((the one with CSS "#a b") or (the one named "#a b")) is not in sight.
    Press Delete ⇒ Press Delete.
    press cmd + shift + p ⇒ Press Meta+Shift+p.
    Check "Saved" appears ⇒ Verify "Saved" is visible.
    Search results appear ⇒ Verify the search result is visible.
    Close button is visible ⇒ Verify the close button is visible.
    Given I am on the login page ⇒ Go to the "login" page.
    Then I am on the login page ⇒ Verify the "login" page is open.
    Verify "Error" isn't shown ⇒ Verify "Error" is not visible.
    Modal closes ⇒ Verify the modal is not visible.
    'Vera' is displayed in the header ⇒ Verify the header contains "Vera".
    Verify the keyboard is hidden ⇒ Verify the keyboard is not visible.
    Verify "A" and "B" are not visible ⇒ Verify neither ("A" is visible) nor ("B" is visible).
    I should see "A" but not "B" ⇒ Verify both ("A" is visible) and ("B" is not visible).
    Verify "A" is not visible and "B" is visible ⇒ Verify "A" is not visible. Verify "B" is visible.
    Verify the Save and Undo buttons are hidden ⇒ Verify neither (the Save button is visible) nor (the Undo button is visible).
    I should not see text matching "a+" ⇒ Verify the text of the page does not match the pattern "a+".
    I should see a table with 3 rows ⇒ Verify there are 3 rows in the table.
    Verify 3 items left appears ⇒ Verify 3 items left is visible.
    The selected tab should be "Map" ⇒ Verify the "Map" tab is selected.
    If I see "A", "B" and "C", open a new tab ⇒ If both ("A" is visible) and ("B" is visible) and ("C" is visible), open a new tab.
    Unless "A" is visible, reload ⇒ If "A" is not visible, reload the page.
    Click the "Next" button once it is enabled ⇒ Wait until the "Next" button is enabled. Click the "Next" button.
    Click Save and Add Another ⇒ Click Save and Add Another.
    Click Discard changes ⇒ Click Discard changes.
    Expected result - the Seats field should default to 1 ⇒ Verify the value of the Seats field is 1.
    Increase the quantity to 3 ⇒ Type "3" into the quantity.
    Fill out the form with name "Ada" and city "Oslo" ⇒ Type "Ada" into the name. Type "Oslo" into the city.
    Find the search bar and type "lamp" ⇒ Verify the search bar is visible. Type "lamp" into the search bar.
    Pick "Oslo" from the suggestions ⇒ Select "Oslo".
    Nothing is selected in the Size dropdown ⇒ Verify the Size dropdown is empty.
    The Size dropdown does not offer "XL" ⇒ Verify the "XL" option in the Size dropdown is not visible.
    Verify "Saved" is shown as a success message ⇒ Verify the success message "Saved" is visible.
    I get an error saying "No" in the dialog ⇒ Verify the error message "No" in the dialog is visible.
    The Age field shows the warning "Odd" ⇒ Verify the warning message "Odd" next to the Age field is visible.
    An error toast with the text "No" pops up ⇒ Verify the error toast containing "No" is shown.
    Drag the Volume slider to 50% ⇒ Type "50%" into the Volume slider.`),
  )("%s", (text, reading) => {
    expect(phraseSteps(readSteps(text) ?? [])).toBe(reading);
  });
});

describe("refusals", () => {
  it.each([
    'Do not click "Delete"',
    'The user cannot click "Save"',
    'Verify "A" is not visible and enabled',
    'Verify "A" is not not visible',
    'Verify neither "Save" nor "Undo" is enabled',
    "Verify the order summary is not shown",
    "Order summary is not shown",
    "Verify the banner is hidden on mobile",
    'Verify "Saved" is visible for 3 seconds',
    'Verify "Saved" appears after clicking Save',
    'Verify "Saved" is visible and the database is updated',
    "Verify there are at most 2 overdue loans",
    "Verify the title is correct",
    'Verify "Login" works',
    "Check for errors",
    "Click Yes, I'm sure",
    'Verify the hidden button named "Save" exists',
    "Check the cart",
    'Make "Save" visible',
    'Click the disabled "Save" button',
    'Click "Delete" except in the first row',
    "Click Save without filling the form",
    'Type "a" into Name and frobnicate "b" into Title',
    "Enter your password",
    "Enter username",
    "The list should have one fewer item",
    "Increase the quantity by 3",
    "Verify the total changes",
    "",
  ])("%s", (text) => {
    expect(readSteps(text)).toBeUndefined();
  });

  it.each([
    ['Clcik "Save".', 0, 'Click "Save".'],
    ['Verify "Saved" is visble.', 18, 'Verify "Saved" is visible.'],
    ['Click "Save" and celebrate.', 17, 'Click "Save".'],
    ["Type a valid email into Name.", 7, 'Type "Ada" into the "Name" field.'],
    ['Type "abc into Name.', 5, undefined],
  ])("says where %s goes wrong", (text, offset, suggestion) => {
    const reading = readSentence(text);
    expect(reading.understood ? reading : [reading.offset, reading.suggestion]).toEqual([offset, suggestion]);
  });

  it("offers guesses that keep every other word", () => {
    const wordings = guessReadings('Smash the "Save" button').map(({ wording }) => wording);
    expect(wordings).toContain('Click the "Save" button.');
    expect(guessReadings('Do not click "Save"')).toEqual([]);
  });

  it("gives up on a sentence that would take long", () => {
    expect(readSentence(`Fill ${"in the row ".repeat(150)}is zzz`)).toMatchObject({
      message: expect.stringContaining("too tangled"),
    });
  });
});

describe("any string of the grammar's own words", () => {
  const leads = fc.constantFrom(
    "Click",
    "Verify",
    "Type",
    "Select",
    "I should see",
    "Wait for",
    "If",
    "Scroll",
    "The",
    "Fill",
    "Press",
    "Go to",
  );
  const word = fc.constantFrom(
    ...`the|a|in|into|with|to|and|or|,|then|is|are|should|be|visible|disabled|contains|has|shows|button|field|row|page|dialog|first|it|click|for|from|as|on|3|Save|(x)|:`.split(
      "|",
    ),
  );
  const soup = (extra: fc.Arbitrary<string>) =>
    fc
      .tuple(
        leads,
        fc.array(fc.oneof({ weight: 2, arbitrary: word }, { weight: 1, arbitrary: extra }), {
          maxLength: 7,
          size: "max",
        }),
      )
      .map(([lead, rest]) => [lead, ...rest]);

  it("keeps every quotation that it reads", () => {
    const property = fc.property(soup(fc.constant("Q")), (parts) => {
      const text = parts.map((part, index) => (part === "Q" ? `"q${index}"` : part)).join(" ");
      const steps = readSteps(text);
      for (const quotation of (steps && text.match(/q\d/g)) ?? [])
        expect(JSON.stringify(steps), text).toContain(quotation);
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 2500) });
  });

  it("keeps a negation that it reads", () => {
    const property = fc.property(soup(fc.constantFrom("not", '"q"')), (parts) => {
      const steps = parts.filter((part) => part === "not").length === 1 ? readSteps(parts.join(" ")) : undefined;
      if (steps) expect(JSON.stringify(steps), parts.join(" ")).toContain('"negated":true');
    });
    fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 2500) });
  });
});
