import { testVerdicts } from "./verdicts.js";

const ROWS = "<style>[role=row] { display: flex; height: 30px } [role=row] > * { width: 100px }</style>";

function row(cells: string[], attributes = "", role = "gridcell"): string {
  return `<div role="row" ${attributes}>${cells.map((cell) => `<div role="${role}">${cell}</div>`).join("")}</div>`;
}

function repeat(times: number, make: (at: number) => string): string {
  return Array.from({ length: times }, (_, at) => make(at)).join("");
}

const HEAD = row(["Part", "Stock"], "", "columnheader");

testVerdicts({
  "a head in a table of its own": [
    `<style>table { width: 300px; table-layout: fixed }</style>
     <section><div><div><table><tr><th>Ship<th>Port</table></div></div>
     <div style="height: 40px; overflow: auto" id="body"><div><table><tr><td>Ada<td>Oslo<tr><td>Bo<td>Riga<tr><td>Cy<td>Cork</table></div></div></section>
     <script>body.scrollTop = 30</script>`,
    {
      'the "Port" column contains "Oslo"': true,
      'the "Ship" column contains "Oslo"': false,
      'the "Port" cell in the row containing "Cy" is "Cork"': true,
      "the table has 3 rows": true,
    },
  ],
  "two tables, one under the other": [
    "<div><table><tr><th>Ship<tr><td>Ada</table><table><tr><td>Total</table></div>",
    { 'the "Ship" column contains "Total"': false },
  ],
  "a head that is no table's": [
    `<div><div role="table">${HEAD}</div><div><p style="margin: 0 0 0 110px">None left</p><p>&nbsp;</p></div></div>${ROWS}`,
    { 'the "Stock" column contains "None left"': "unknown" },
  ],
  "a column that spans others": [
    "<table><tr><th rowspan=2>Town<th colspan=2>Rain<tr><th>May<th>June<tr><td>Bath<td>40<td>55</table>",
    { 'the "Rain" column contains "55"': true, 'the "May" column contains "55"': false },
  ],
  "pinned columns drawn as rows of their own": [
    `${ROWS}<div role="grid"><div style="display: flex"><div>${row(["Part"], "", "columnheader")}</div><div>${row(["Stock", "Bin"], "", "columnheader")}</div></div>
     <div style="display: flex"><div>${row(["Nut"])}${row(["Bolt"])}</div><div>${row(["5", "A"])}${row(["9", "B"])}</div></div></div>`,
    {
      'the row containing "Bolt" contains "9"': true,
      'the row containing "Nut" contains "9"': false,
      "the table has 2 rows": true,
    },
  ],
  "rows that are moved by style": [
    `${ROWS}<div role="grid">${HEAD}<div style="position: relative; height: 60px">
     ${row(["Nut", "5"], 'style="position: absolute; top: 30px"')}${row(["Bolt", "9"], 'style="position: absolute; top: 0"')}</div></div>`,
    { 'the first row contains "Bolt"': true, 'the last row contains "Bolt"': false },
  ],
  "a list that is reversed, or ordered, by flexbox": [
    '<ul style="display: flex; flex-direction: column-reverse"><li>Old<li>New</ul><ol style="display: flex"><li style="order: 2">Tea<li>Jam</ol>',
    { 'the first item contains "New"': true, 'the last item contains "Tea"': true },
  ],
  "a line that runs from right to left": [
    '<div style="direction: rtl"><span>אחד</span> <span>שניים</span></div><div style="display: flex; direction: rtl"><button>א</button><button>ב</button></div>',
    { '"אחד" appears before "שניים"': true, '"אחד" appears after "שניים"': false, 'the first button says "א"': true },
  ],
  "plain boxes with wrappers and grouped cells": [
    `<style>.l, .g { display: flex } .c { width: 90px }</style>
     <div><div><div class="l" style="font-weight: bold"><div class="c">Tree</div><div class="c">Age</div><div class="c">Girth</div></div></div>
     <div><div><div class="l"><div class="c">Oak</div><div class="g"><div class="c">old</div><div class="c">wide</div></div></div></div>
     <div><div class="l"><div class="c">Ash</div><div class="g"><div class="c">young</div><div class="c">slim</div></div></div></div></div></div>`,
    { 'the "Girth" cell in the row containing "Ash" is "slim"': true, 'the "Age" column contains "slim"': false },
  ],
  "a row of boxes with no head": [
    `<div>${repeat(3, (at) => `<div style="display: flex"><div style="width: 200px"><div><span>Fund ${"ABC"[at]}</span><button>Pin</button></div></div><div>${at + 7} units</div></div>`)}</div>`,
    { 'the row containing "Fund B" contains "8 units"': true, 'the "Fund B" row contains "9 units"': false },
  ],
  "a table that draws only the rows in view": [
    `<div style="height: 150px; overflow: auto"><table><thead><tr><th>Part</thead>
     <tbody>${repeat(9, (at) => `<tr><td>No. ${at}`)}<tr><td style="height: 2000px"></tbody></table></div>`,
    {
      'the "Part" column contains "No. 3"': true,
      'the "Part" column contains "No. 70"': "unknown",
      'the table contains "No. 70"': "unknown",
      'a row containing "No. 70" is visible': "unknown",
      'the row containing "No. 3" contains "No. 70"': false,
      "the table has at least 5 rows": true,
      "the table has at most 20 rows": "unknown",
      'the last row contains "No. 8"': "unknown",
    },
  ],
  "a table that says that it has more rows": [
    `${ROWS}<div role="grid" aria-rowcount="90">${HEAD}${row(["Nut", "5"])}</div>`,
    { 'the "Part" column contains "Rivet"': "unknown" },
  ],
  "one page of such a table": [
    `${ROWS}<div><div role="grid" aria-rowcount="90">${HEAD}${row(["Nut", "5"])}</div><button aria-label="Go to next page">›</button></div>`,
    { 'the "Part" column contains "Rivet"': false },
  ],
  "a long table that is drawn whole": [
    `<div style="height: 150px; overflow: auto"><table><tr><th>Part${repeat(60, (at) => `<tr><td>No. ${at}`)}</table></div><div style="height: 900px"></div>`,
    { 'the "Part" column contains "No. 70"': false, "the table has 60 rows": true },
  ],
});
