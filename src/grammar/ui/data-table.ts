/** A sentence with a table under it: the fields of a form to fill, or the rows that a table must have. */

import { words } from "../../english/lexicon.js";
import { type Span, tokenize } from "../../english/tokens.js";
import type { Check } from "../../steps/checks.js";
import { type Query, type Relation, type Wording, within } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { readTarget } from "./nouns/target.js";
import { readEach } from "./syntax/span.js";

const LEAD = words("given/when/then/and/but? i/we? | given/when/then/and/but? the user");
const FILLS = words("fill/fills in/out? | enter/enters/complete/completes");
const DETAILS = words(
  "with? the following details/values/data/information/fields? | with | as follows | with these values",
);
const CHECKS = words("verify/check/ensure that?");
const ROWS = words("the following rows? | these rows");
const HOLDS = words("should? contain/contains/include/includes/have/has/show/shows");
const SEES = words("should? see/sees");
const HEADINGS = words("field/label value");
const IN = words("in");

/** `rows` includes the first. Nothing if the sentence has no use for a table of this shape. */
export function readDataTable(text: string, rows: readonly string[][]): Step[] | undefined {
  const sentence = LEAD.skip(tokenize(text.replace(/\s*[:.]$/, "")));
  const filled = FILLS.after(sentence);
  return filled ? readFilling(filled, rows) : readRows(CHECKS.skip(sentence), rows);
}

function readFilling(object: Span, rows: readonly string[][]): Step[] | undefined {
  const place = DETAILS.before(object) ?? (DETAILS.whole(object) ? [] : object);
  const form = place.length > 0 ? readTarget(place) : undefined;
  if (place.length > 0 && !["form", "dialog", "section"].includes(form?.role ?? "")) return undefined;
  // Many a form has no element of its own.
  const scope = form?.role === "form" && Object.keys(form).length === 1 ? undefined : form;
  return readEach(pairsOf(rows) ?? [[]], ([label, value]): Step | undefined => {
    if (!label || value === undefined) return undefined;
    const target: Query = scope ? within({ name: quoted(label) }, scope) : { name: quoted(label) };
    if (value === "checked" || value === "unchecked")
      return { kind: value === "checked" ? "check" : "uncheck", target };
    return value === "" ? { kind: "clear", target } : { kind: "fill", target, value };
  });
}

/** Two columns are a label and a value in each row. A wider table has the labels over one row of values. */
function pairsOf(rows: readonly string[][]): readonly string[][] | undefined {
  const [first = [], second] = rows;
  if (first.length !== 2) return rows.length === 2 ? first.map((label, at) => [label, second?.[at] ?? ""]) : undefined;
  return second && HEADINGS.whole(tokenize(first.join(" ").replace(/[^\p{L} ]/gu, ""))) ? rows.slice(1) : rows;
}

function readRows(claim: Span, [columns = [], ...rows]: readonly string[][]): Step[] | undefined {
  const table = readTable(claim);
  if (table?.role !== "table" || rows.length === 0 || columns.includes("")) return undefined;
  return readEach(rows, (cells): Step | undefined => {
    const columnAt = (at: number): Query => ({ name: quoted(columns[at] ?? ""), role: "cell" });
    const relations = cells.flatMap((cell, at): Relation[] =>
      cell ? [{ kind: "near", anchor: { ...columnAt(at), containing: quoted(cell) } }] : [],
    );
    const row = within({ role: "row", relations }, table);
    // A row is found by whole words, and "Dune Messiah" is not "Dune".
    const checks = cells.map((cell, at): Check => {
      const target = within(columnAt(at), row);
      return {
        condition: cell
          ? { is: "text", target, text: quoted(cell), match: "equals" }
          : { is: "state", target, state: "empty" },
      };
    });
    return relations.length > 0 ? { kind: "expect", condition: { is: "all", checks } } : undefined;
  });
}

/** `the "Books" table should contain these rows`, `see the following rows in the table` */
function readTable(claim: Span): Query | undefined {
  const place = ROWS.after(SEES.after(claim) ?? []);
  if (place) return place.length === 0 ? { role: "table" } : readTarget(IN.after(place) ?? []);
  const subject = HOLDS.before(ROWS.before(claim) ?? claim);
  return subject && readTarget(subject);
}

function quoted(text: string): Wording {
  return { text, quoted: true };
}
