/** A table under a sentence fills a form, or lists rows that a table must have. */
import { expect, test } from "vitest";
import { readDataTable } from "../../../src/grammar/ui/data-table.js";
import type { Case } from "./cases.js";
import { testTwins } from "./twins.js";

const FORM = `<label>Title <input id="t"></label><label>Shelf <select id="s"><option>Low<option>High</select></label>
  <label><input type="checkbox" id="c"> On loan</label><button onclick="say([t.value, s.value, c.checked].join('/'))">Add</button>`;
const BOOKS = `<table><tr><th>Title<th>State<th>Due<tr><td>Dune Messiah<td>Lent<td>May
  <tr><td>Emma<td>Lent<td>June<tr><td>Persuasion<td>Shelved<td></table>`;
const contains = (rows: string): string => `Then the table should contain:\n| Title | State |\n${rows}`;

const TRUE: Record<string, Case> = {
  "labels beside values": [
    FORM,
    `When I fill in the following:\n| Field | Value |\n| Title | Say "hi" |\n| Shelf | High |\n| On loan | checked |\n
     Click Add. Verify 'Say "hi"/High/true' appears.`,
  ],
  "labels over values": [
    FORM,
    `Fill in the form with:\n| Title | Shelf | On loan |\n| Dune | Low | unchecked |\n\nClick Add. Verify "Dune/Low/false" appears.`,
  ],
  "rows in another order": [BOOKS, contains("| Persuasion | Shelved |\n| Emma | Lent |")],
  "a row with an empty cell": [BOOKS, "I should see the following rows:\n| Due | Title |\n| | Persuasion |"],
};

const UNTRUE: Record<string, Case> = {
  "cells of two rows": [BOOKS, contains("| Emma | Shelved |"), /at Then/],
  "part of a cell": [BOOKS, contains("| Dune | Lent |"), /Dune Messiah/],
  "swapped columns": [BOOKS, contains("| Lent | Emma |"), /at Then/],
  "a second row that is missing": [BOOKS, contains("| Emma | Lent |\n| Ulysses | Lent |"), /Ulysses/],
  "an empty cell for a full one": [BOOKS, "Verify the table contains:\n| Title | Due |\n| Emma | |", /should be empty/],
};

testTwins({ true: TRUE, untrue: UNTRUE }, {});

test.each(["the table should not contain:", "the table should be:", "I should not see these rows:", 'Click "Add":'])(
  "%s has no use for a table",
  (sentence) => {
    expect(readDataTable(sentence, [["Title"], ["Dune"]])).toBeUndefined();
  },
);
