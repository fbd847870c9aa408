/** A place is the whole thing that a person means, and never its icon, its title bar or the button that opens it. */
import type { Case } from "./cases.js";
import { testTwins } from "./twins.js";

const ICON = 'style="display: inline-block; width: 16px; height: 16px; background: grey"';
const TOOLBOX = `<div id="app-toolbox"><p id="app-toolbox-saw"><span class="toolbox-icon" ${ICON}></span>Saw</p><p>Drill</p></div>`;
const OUTLINE = `<div><p><span class="tree-icon" ${ICON}></span>Roots</p></div>`;
const panel = (title: string, body: string): string =>
  `<div><div class="tray-header"><div class="tray-titlebar"><span>${title}</span></div></div><div>${body}</div></div>`;
const PANELS = panel("Sources", "Wells") + panel("Sinks", "Drains");
const MENU = `<button aria-expanded="true">Admin</button><ul aria-label="Admin"><li><a href="/r">Roles</a></ul>`;
const CLOSED = `<button aria-expanded="false">Admin</button><p>Roles</p>`;
const ENTRIES = `<ul class="main-menu"><li><a id="edit-menu" href="/e">Edit</a><li><a href="/x">Export</a></ul>`;
const TABLE = `<table><tr><th><a href="#">Title</a><div>1-2 of 2</div><th>Site<th>State
  <tr><td>Home<td><td style="text-transform: uppercase">live<tr><td>Blog<td><td></table>`;
const FLAGGED = `<p class="error">Bad date</p><script>document.body.className = "has-messages"</script>`;
const ABOVE = `<label for="c">City</label><p class="error">Required</p><input id="c">`;
const SIDES = `<div style="position: fixed; inset: 0; display: flex"><div style="width: 180px; background: #ddd">Shapes</div>
  <div style="flex: 1">Canvas</div><div id="sidebar-handle" style="width: 6px"></div><div id="sidebar" style="width: 250px">Info</div></div>`;
const COUNTED = "<div><h3>Tags (1)</h3><p>new</p><h3>History (2)</h3><ul><li>Made<li>Sold</ul></div>";
const record = (name: string, author: string): string => `<ul><li style="height: 60px">${name}<li>${author}</ul>`;
const row = (at: number): string =>
  `<div role="row" aria-rowindex="${at + 2}" style="position: absolute; display: flex; height: 30px; top: ${at * 30}px">
   <div role="gridcell" style="width: 200px">Row ${at}</div><div role="gridcell" style="width: 180px"></div></div>`;
const LONG_GRID = `<div role="grid" aria-rowcount="201" style="width: 400px"><div role="row" style="display: flex">
  <div role="columnheader" style="width: 200px">Name</div><div role="columnheader" style="width: 200px">Note</div></div>
  <div style="height: 150px; overflow: auto"><div style="position: relative; height: 6000px">${[0, 1, 2, 3, 4, 5, 6].map(row).join("")}</div></div></div>`;

const TRUE: Record<string, Case> = {
  "a box that its identifier names": [
    TOOLBOX,
    `Verify "Drill" is in the toolbox. Verify "Shop" is not in the toolbox.`,
  ],
  "a panel with a title bar": [
    PANELS,
    `Verify "Wells" is in the "Sources" panel. Verify "Drains" is not in the "Sources" panel.`,
  ],
  "an open menu": [MENU, `Verify "Roles" is in the "Admin" menu. Verify "Shop" is not in the "Admin" menu.`],
  "a menu whose entries are menus": [ENTRIES, `Verify "Export" is in the menu.`],
  "columns with a busy head and with blank cells": [
    TABLE,
    `Verify the "Title" column contains "Blog". Verify the "Site" column is empty. Verify the "State" column is not empty.`,
  ],
  "an error between a label and its field": [ABOVE, `Verify "Required" is shown below "City".`],
  "a section with a count in its title": [COUNTED, `Verify "Sold" is in the "History" section.`],
  "two sidebars": [SIDES, `Verify "Shapes" is in the left sidebar. Verify "Info" is in the right sidebar.`],
};

const UNTRUE: Record<string, Case> = {
  "absence from a box with icons of its name": [TOOLBOX, `Verify "Drill" is not in the toolbox.`, /and it does/],
  "absence from what only an icon is called": [OUTLINE, `Verify "Roots" is not in the tree.`, /could not hold/],
  "absence from a panel with a title bar": [PANELS, `Verify "Wells" is not in the "Sources" panel.`, /and it does/],
  "absence from an open menu": [MENU, `Verify "Roles" is not in the "Admin" menu.`, /and it does/],
  "absence from a menu's button": [CLOSED, `Verify "Roles" is not in the "Admin" menu.`, /could not hold/],
  "absence from a menu whose entries are menus": [ENTRIES, `Verify "Export" is not in the menu.`, /and it does/],
  "absence from a section with a count": [COUNTED, `Verify "Sold" is not in the "History" section.`, /and it does/],
  "absence from a record that is a list of lines": [
    record("Dune", "Herbert") + record("Emma", "Austen"),
    `Verify the row containing "Dune" does not contain "Herbert".`,
    /is drawn within/,
  ],
  "an empty column, with rows that are not drawn": [LONG_GRID, `Verify the "Note" column is empty.`, /draws only/],
  "an empty column, with no cell to see": [
    "<table><tr><th>Name<th>Note</table>",
    `Verify the "Note" column is empty.`,
    /No cell/,
  ],
  "no column with a busy head": [TABLE, `Verify there is no "Title" column.`, /and it is/],
  "content in a column of blank cells": [TABLE, `Verify the "Site" column is not empty.`, /and it is/],
  "absence of a word in styled capitals": [TABLE, `Verify the "State" column does not contain "Live".`, /LIVE/],
  "the page for its message": [FLAGGED, `Verify the error message contains "Shop".`, /should contain/],
  "no error under a label": [ABOVE, `Verify there is no error below "City".`, /and it is/],
};

testTwins({ true: TRUE, untrue: UNTRUE }, {});
