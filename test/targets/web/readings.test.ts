/** Sentences whose meaning the page settles, each with an untrue twin. */
import type { Case } from "./cases.js";
import { testTwins } from "./twins.js";

const STOCK = "<table><tr><th>Tree<th>Age<tr><td>Oak<td>90<tr><td>Ash<td>12</table>";
const EDITOR = `<p>Outbox</p><div contenteditable role="textbox" aria-multiline="true" style="height: 90px">Hello</div>`;
const CLAIM = `<dl><dt>Priority<dd>Low</dl><a href="#">Raise this claim to High</a>`;
const WINDOWS = `<button onclick="open('/pay', 'pay', 'width=300,height=300')">Pay</button><a href="/pay" target="_blank">Terms</a>`;
const MOTTO = "<label>Motto <input value='and steady'></label>";
const CARDS = `<p>Owed</p><p>$1,200</p><p>Fees</p><p class="amount">$15</p>`;
const STEPS = `<section><h2>Steps</h2><ol><li>Mix<li>Bake</ol></section><section><h2>Tools</h2><ul><li>Whisk</ul></section>`;
const ARTICLE = `<h2 class="story-title">Low tide</h2><p>Next: High water</p>`;
const PROFILE = `<a href="#">Details</a><div><h2>Details</h2><p>Born 1815</p></div><div><h2>Notes</h2><p>Poet</p></div>`;
const lane = (title: string, card: string): string => `<div style="width: 200px"><h3>${title}</h3><p>${card}</p></div>`;
const BOARD = `<div style="display: flex">${lane("Todo", "Weed")}${lane("Done", "Sow")}</div>`;
const icon = (name: string): string =>
  `<button onclick="say('Did ${name}')"><i class="bi bi-${name}" style="display: inline-block; width: 14px; height: 14px"></i></button>`;
const CORNER = `<div style="position: absolute; top: 4px; right: 4px; display: flex; gap: 30px">${icon("plus")}${icon("x")}</div>`;
const TERMS = `<label><input type="checkbox" onchange="say('Agreed')">I agree to the rules of the club and its fees</label>
  <button onclick="say('Lost')">Save and discard</button>`;

const TRUE: Record<string, Case> = {
  "a column's values": [
    STOCK,
    `Verify the Tree column has value "Ash". Verify the Tree column does not have value "Elm".`,
  ],
  "the editor as a thing and as a person": [EDITOR, `Verify the editor contains "Hello". The editor sees "Outbox".`],
  "a trait of what the page is about": [CLAIM, `Verify the claim has priority "Low".`],
  "a popup window, and a tab that is none": [
    WINDOWS,
    "Click Terms. Verify no popup is open. Click Pay. Verify a popup opens.",
  ],
  "typing at either end and at the caret": [
    MOTTO,
    `Type "Slow " at the start of the Motto field. Type " wins" at the end of the Motto field.
     Press End. Type "!". Verify Motto is "Slow and steady wins!". Click Motto. Type "New". Verify Motto is "New".`,
  ],
  "a figure under its caption": [CARDS, `Verify the amount under "Owed" is "$1,200".`],
  "a line by its place, and the only item": [
    STEPS,
    `Verify "Bake" is the last line of the Steps section. Verify "Whisk" is the only item in the Tools section.`,
  ],
  "a text shown as an element": [
    ARTICLE,
    `Verify "Low tide" is shown as story title. Verify the page is shown with "Test page" as its title.`,
  ],
  "a section with the name of its link": [PROFILE, `Verify "Born 1815" is shown in the details.`],
  "the lanes of a board": [BOARD, `Verify "Sow" is in the Done column. Verify "Weed" is not in the Done column.`],
  "icons by their symbol and their corner": [
    CORNER,
    `Click the "+" button. Verify "Did plus" appears. Click the icon in the top right corner. Verify "Did x" appears.`,
  ],
  "a dropdown that shares its caption with swatches": [
    `<p>Paint</p><div style="display: flex"><div role="listbox"><div role="option" style="width: 20px; height: 20px; background: red"></div></div>
     <select onchange="say('Now ' + value)"><option>Matt<option>Gloss</select></div>`,
    `Select "Gloss" in the "Paint" dropdown. Verify "Now Gloss" appears.`,
  ],
  "a label cut short": [TERMS, `Tick "I agree to [...]". Verify "Agreed" appears.`],
  "a field named by its place": [
    `<header><input type="search" oninput="say('Site')"></header><footer><input type="search" oninput="say('Archive')"></footer>`,
    `Type "x" into the footer search box. Verify "Archive" appears.`,
  ],
  "an item of the menu that has just opened": [
    `<button onclick="m.hidden = false">More</button><div id="m" role="menu" hidden><p role="menuitem" onclick="say('By menu')">Print</p></div>
     <button onclick="say('By button')">Print</button>`,
    `Click More > Print. Verify "By menu" appears.`,
  ],
};

const UNTRUE: Record<string, Case> = {
  "being on a page, after a Then": ["", `Then "Shop" is shown\nAnd I am on /pay`, /at And I am/],
  "the denial of a column's value": [STOCK, `Verify the Tree column does not have value "Ash".`, /Oak, Ash/],
  "a column's name for its value": [STOCK, `Verify the Tree column has value "Tree".`, /Oak, Ash/],
  "text outside the editor": [EDITOR, `Verify the editor contains "Outbox".`, /should contain/],
  "a trait that only a link mentions": [CLAIM, `Verify the claim has priority "High".`, /should contain/],
  "no popup, beside a popup window": [WINDOWS, "Click Pay. Verify no popup is open.", /the window/],
  "a figure under another caption": [CARDS, `Verify the amount under "Owed" is "$15".`, /1,200/],
  "the wrong line": [STEPS, `Verify "Mix" is the second line of the Steps section.`, /Bake/],
  "the only item of two": [STEPS, `Verify "Mix" is the only item in the Steps section.`, /at Verify/],
  "the denial of a text shown as an element": [ARTICLE, `Verify "Low tide" is not shown as story title.`, /should not/],
  "text of the next section": [PROFILE, `Verify "Poet" is shown in the details.`, /should contain/],
  "a card in another lane": [BOARD, `Verify "Weed" is in the Done column.`, /should contain/],
  "a short label with dots, for a longer one": [TERMS, `Click "Save...".`, /Found no/],
  "results on a page that found none": [
    "<ul><li>Check the spelling<li>Use fewer words</ul><p>No books found</p>",
    "Verify there are 2 results.",
    /No books found/,
  ],
};

testTwins({ true: TRUE, untrue: UNTRUE }, { routes: { "/pay": "<h1>Pay</h1>" } });
