import { act, check, type Scenario, scenario, untrue } from "../steps.js";

const UNDRAWN = { undrawn: true };

export const GRID = [
  scenario("grid", "A thousand virtual rows", [
    check('the row containing "Part 0002" [contains|does not contain] "%"', "Oslo", "Lisbon"),
    check('the "Stock" cell in the row containing "Part 0003" [is|is not] "%"', "515", "508"),
    check('the "Name" column [contains|does not contain] "%"', "Part 0004", "Hanoi", UNDRAWN),
    check("the table [has|does not have] at least % rows", "5", "2000", UNDRAWN),
    untrue('the "Name" column does not contain "Part 0900"'),
    untrue("the table has fewer than 100 rows"),
    untrue('the last row contains "Part 0001"'),
    act('Click "Remove" in the row containing "Part 0003"', { events: ["remove Part 0003"] }),
    check('the third row [contains|does not contain] "%"', "Part 0004", "Part 0003"),
    act('Click "Stock"', { values: { sort: "stock asc" } }),
    check('the first row [contains|does not contain] "%"', "Part 0501", "Part 0001"),
    check('the "City" cell in the second row [is|is not] "%"', "Hanoi", "Oslo"),
    act('Click the first "Remove" button', { events: ["remove Part 0501"] }),
    check('"Part 0787" [appears|does not appear] above "%"', "Part 0930", "Part 0644"),
    act('Click "City"', { values: { sort: "city asc" } }),
    act('Click "Remove" in the second row', { events: ["remove Part 0008"] }),
    act('Click "Name"', { values: { sort: "name asc" } }),
    check('the first row [contains|does not contain] "%"', "Part 0001", "Part 0004"),
    act('Click the second "Remove" button', { events: ["remove Part 0002"] }),
    act('Scroll until "Part 0060" is visible', {}),
    act('Click "Remove" in the row containing "Part 0060"', { events: ["remove Part 0060"] }),
  ]),
];

export const PROSE = editor(`Dear team (and guests),\nSee [draft 2]: it's {nearly} "done"!`, "See [draft 2]");
export const CODE = editor("if (items[0] > 1) {\n  send(\"ok\", 'now');\n}", "items[0] > 1");

export const DATES = [
  scenario("dates", "Picking a day", [
    check('the value of the "Start date" field [is|is not] "%"', "04/09/2031", "04/10/2031"),
    check('the "%" field [is|is not] empty', "End date", "Start date"),
    act('Click the "Start date" field', { fleeting: true }),
    check('"%" [is|is not] visible', "April 2031", "May 2031"),
    act("Click the next month button", { fleeting: true }),
    act('Click "15"', { values: { start: "2031-05-15" } }),
    check('the value of the "Start date" field [is|is not] "%"', "05/15/2031", "04/09/2031"),
  ]),
  scenario("dates", "Typing a day", [
    act('Type "06/20/2031" into the "End date" field', { values: { end: "2031-06-20" } }),
    act('Clear the "Start date" field', { values: { start: "" } }),
    check('the "%" field [is|is not] empty', "Start date", "End date"),
  ]),
];

function editor(text: string, part: string): Scenario[] {
  return [
    scenario("editor", "Writing and saving", [
      check('the Description field [contains|does not contain] "%"', "First draft", "Nothing saved yet"),
      check("the % field [is|is not] empty", "Title", "Description"),
      act(`Type ${JSON.stringify(text)} into the Description field`, { values: { text } }),
      check('the Description field [contains|does not contain] "%"', part, "First draft"),
      check("the value of the Description field [is|is not] %", JSON.stringify(text), JSON.stringify(part)),
      act('Click "Save"', { events: ["save"] }),
      check('the "Preview" section [contains|does not contain] "%"', part, "First draft"),
      act('Type "Second try." into the Description field', { values: { text: "Second try." } }),
      act('Append " More (soon)." to the Description field', { values: { text: "Second try. More (soon)." } }),
      check('the value of the Description field [is|is not] "%"', "Second try. More (soon).", "Second try."),
      act('Click "Save"', { events: ["save"] }),
      check('the "Preview" section [contains|does not contain] "%"', "Second try. More (soon).", part),
      act('Type "Notes" into the Title field', { values: { title: "Notes" } }),
      act("Clear the Description field", { values: { text: "" } }),
      check("the % field [is|is not] empty", "Description", "Title"),
    ]),
  ];
}
