/** Layouts and wordings of everyday apps. Each case says whether its scenario passes, or why its last sentence must not. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { answer, type Case, stageCases, verdictOf } from "./cases.js";

const STAFF = `<table><tr><th>Name<th>State<th>Boss<th><tr><td>Ann<td>Away<td>Bo<td><button onclick="say('Edited Ann')">Edit</button>
  <tr><td>Bo<td>Here<td>Cy<td><button onclick="say('Edited Bo')">Edit</button></table>`;
const line = (...cells: string[]): string =>
  `<div style="display: flex">${cells.map((cell) => `<div style="width: 99px">${cell}</div>`).join("")}</div>`;
const buy = (what: string): string => `<button onclick="say('Bought ${what}')">Buy</button>`;
const FRUIT = line("Apple", "3", buy("apple")) + line("Pear", "7", buy("pear"));
const GRID = `<div style="display: grid; grid-template-columns: 99px 99px 99px"><b>Fruit</b><b>Price</b><b></b>
  <span>Apple</span><span>3</span>${buy("apple")}<span>Pear</span><span>7</span>${buy("pear")}</div>`;
const COVER = `style="position: absolute; inset: 0; background: white"`;
const COVERED = `<div style="position: relative; margin-top: 2000px">Saved<div ${COVER}></div></div>`;
const FRUITS = "<label>Fruit <select><option>Apple<option>Pear</select></label>";
const WISHES = "<h2>Wishlist</h2><ul><li>Kettle</ul><h2>Archive</h2><ul><li>Mug</ul>";
const FIELDS = `<p><label for="a">Email</label><br><input id="a"><span class="error">Required</span><p><label for="b">Phone</label><br><input id="b">`;
const HIDE = `<p id="d">Dune</p><button onclick="d.remove()">Hide</button>`;
const plan = (name: string, body: string): string =>
  `<div class="card" style="display: inline-block; width: 150px"><h3>${name}</h3><p>Monthly</p>${body}</div>`;
const form = (title: string, button: string): string =>
  `<form onsubmit="return false"><h2>${title}</h2><label>Name <input></label><button>${button}</button></form>`;
const TAGS = `<label for="t">Tags</label><div><span class="chip">Gift ×</span><input id="t" role="combobox"></div>`;

const TRUE: Record<string, Case> = {
  "a field under the unseen sheet of its own dropdown": [
    `<label>Tags <input onfocus="sheet.hidden = false"></label>
     <div id="sheet" hidden style="position: fixed; inset: 0" onclick="say('Closed')"></div>`,
    `Focus the Tags field. Type "gift" into the Tags field.
     Verify the Tags field has the value "gift". Verify "Closed" is not visible.`,
  ],
  "a table of boxes": [
    `<div>${line("<b>Fruit</b>", "<b>Price</b>", "")}${FRUIT}</div>`,
    `Verify the Price cell in the row containing "Pear" is 7. Verify the table has 2 rows.
     Click Buy in the first row. Verify "Bought apple" appears.`,
  ],
  "rows of boxes with no head": [`<div>${FRUIT}</div>`, `Click Buy in the last row. Verify "Bought pear" appears.`],
  "a table that is one CSS grid": [GRID, `Click Buy in the row containing "Pear". Verify "Bought pear" appears.`],
  "a column, and a row by one cell": [
    STAFF,
    `Verify the State column contains "Here". Verify the Name column does not contain "Cy".
     Click Edit in the row where Name is "Bo". Verify "Edited Bo" appears.`,
  ],
  "a table that says it has nothing": [
    `<table><tr><th>Name<th>Age<tr><td colspan="2">No matching records</table>`,
    "Verify the table has 0 rows. Verify the table is empty.",
  ],
  "what stands under a heading": [WISHES, `Verify "Kettle" is in the Wishlist. Verify "Mug" is not in the Wishlist.`],
  "a list beside a list of filters": [
    `<ul><li>Milk</ul><ul><li><a href="#/all">All</a><li><a href="#/done">Done</a></ul>`,
    "Verify the list has 1 item.",
  ],
  "a native dropdown's options": [
    FRUITS,
    `Verify the Fruit dropdown has the option "Pear". Verify the Fruit dropdown has 2 options.
     Verify the Fruit dropdown does not have the option "Plum".`,
  ],
  "a figure after its caption": [
    `<p>Order number: <b>42</b><p><input aria-label="Zoom" value="2"><p>Status: Sent`,
    `Remember the order number as "order". Type "No. \${order}" into Zoom. Verify the value of Zoom is "No. 42".
     Verify the status is "Sent". Remember the status as "state". Type "Was \${state}" into Zoom.
     Verify the value of Zoom is "Was Sent".`,
  ],
  "an option with a detail": [
    "<label>Size <select><option>Small ($3)<option>Large ($5)<option>Extra large ($7)</select></label>",
    `Select Large from Size. Verify the value of Size is "Large ($5)".`,
  ],
  "a field by where its own label is": [
    `${FIELDS}<ul><li><input type="checkbox"><label>Milk</label><li><input type="checkbox"><label>Eggs</label></ul>`,
    `Type "a" into the field below "Email". Verify the Phone field is empty.
     Check the checkbox next to "Milk". Verify "Milk" is checked.`,
  ],
  "an editor under its toolbar": [
    `<label>Body</label><div role="toolbar"><button>Bold</button></div><div><div contenteditable></div></div>`,
    `Type "Hello" into the Body editor. Verify it contains "Hello".`,
  ],
  "expanding what is open": [
    "<details open><summary>Basics</summary>Size</details><details><summary>More</summary>Weight</details>",
    `Expand Basics. Collapse More. Verify "Size" is visible. Verify "Weight" is not visible.
     Collapse Basics. Verify "Size" is not visible.`,
  ],
  "a dialog known only by its class": [
    `<button>Send</button><div class="dialog-wrapper" style="position: fixed; inset: 0; padding: 99px"><button onclick="say('Sent')">Send</button></div>`,
    `Click Send in the dialog. Verify "Sent" appears.`,
  ],
  "text over a backdrop, and under a fixed bar": [
    `<div style="position: relative"><div ${COVER}></div><p style="position: relative">Saved</div>
     <div style="position: fixed; inset: 0 0 auto; height: 70px; background: white"></div>`,
    `Verify "Saved" is visible. Verify "Shop" is visible.`,
  ],
  "messages in their tones": [
    `<div style="color: #c00"><span>Pick a day</span></div><p class="field-error">Enter a name<p>Invalid code
     <p style="background: #dfd">Booked<p><label>Seat <input></label><label class="error">Choose one</label>
     <button onclick="say('Use 8 letters')">Go</button>`,
    `Verify the error message "Pick a day" appears. Verify the error "Enter a name" appears.
     Verify the error message "Invalid code" appears. Verify the success message "Booked" appears.
     Verify the Seat field shows the error "Choose one". Click Go. Verify the error message "Use 8 letters" appears.`,
  ],
  "described things that are not there": [
    `<header><form><input aria-label="Find"></form></header>${form("Welcome", "Sign in")}<button>Save draft</button>`,
    `Verify the settings form is not visible. Verify the admin panel is not visible.
     Verify the save profile button is not visible. Verify the "Orders" table is not visible.`,
  ],
  "messages that serve another purpose": [
    `<p role="alert" class="error">Wrong password<table><tr><td>Hello, Dolly<td>No copies available</table><a href="/x">Thanks</a>`,
    `Verify the welcome message is not shown. Verify the order confirmation is not shown.
     Verify the empty state message is not shown.`,
  ],
  "a green alert": [
    `<div role="alert" style="background: #dfd"><p>One more in the basket</div>`,
    "Verify a success message appears. Verify no error is shown.",
  ],
  "a dropdown whose input is a dot, beside an echo for autofill": [
    `<label style="display: block" onclick="l.hidden = false">Size<div style="height: 30px"><span id="c"></span>
     <input id="i" class="select-target" role="combobox" readonly style="width: 1px; height: 1px; padding: 0; border: 0; opacity: 0"
     ><select style="opacity: 0"></select></div></label>
     <p id="l" role="option" hidden onclick="i.value = c.textContent = 'Large'; l.hidden = true">Large</p>`,
    `Select "Large" from the size dropdown. Verify the size dropdown shows "Large".`,
  ],
  "a slider that moves late": [
    `<div role="slider" tabindex="0" aria-label="Rating" aria-valuenow="2" style="height: 20px"
     onkeydown="setTimeout(() => say('At ' + ++this.ariaValueNow), 60)"></div>`,
    `Set the rating slider to 4. Verify "At 4" appears.`,
  ],
  "a slider in a box for screen readers": [
    `<div role="group" id="g" aria-label="Years"><div style="width: 12px; height: 12px; background: red"><div
     style="position: absolute; width: 1px; height: 1px; overflow: hidden"><input type="range" id="r" aria-labelledby="r g"
     value="2" onkeyup="say(this.value + ' years')"></div></div>1 to 100</div>`,
    `Set the Years slider to 5. Verify "5 years" appears.`,
  ],
  "a plain status that answers a step": [
    `<p role="status" id="s"></p><button onclick="s.textContent = 'Booking placed'">Go</button>`,
    "Click Go. Verify a success message appears.",
  ],
  "a described thing that has gone": [
    `${form("Settings", "Apply")}${form("Notes", "Keep")}<button onclick="document.forms[0].remove()">Hide</button>`,
    "Click Hide. Verify the settings form is not visible.",
  ],
  "a field of tags": [TAGS, `Verify the Tags field contains "Gift". Verify the Tags field is not empty.`],
  "a widget that does not hear its hidden dropdown": [
    `<label for="s">Speed</label><select id="s" hidden><option>Slow<option>Fast</select><span role="combobox" id="f" class="select" onclick="l.hidden = false">Slow</span>
     <p id="l" role="option" hidden onclick="if (s.value != 'Fast') say('Sped up'); f.textContent = s.value = 'Fast'; l.hidden = true">Fast</p>`,
    `Select Fast from Speed. Verify "Sped up" appears.`,
  ],
  "a synonym beside what is about to appear": [
    `<button onclick="setTimeout(() => b.hidden = false, 200)">Help</button><button id="b" hidden onclick="say('Called')">Support</button>`,
    `Click Help. Click Support. Verify "Called" appears.`,
  ],
  "an item of a tree, a code after its sort, and a warning that is no error": [
    `<div role="treeitem" tabindex="0" aria-expanded="false" onkeydown="say(event.key)">Docs</div>
     <p role="alert" class="alert-warning">Trial ends soon</p><div>${line("A-17", buy("17"))}${line("A-18", buy("18"))}</div>`,
    `Expand Docs. Verify "ArrowRight" appears. Click Buy for order A-18. Verify "Bought 18" appears.
     Verify no error message is shown.`,
  ],
  "a link in a wide column head, and an icon in a cell": [
    `<table width="600"><tr><th align="left"><a href="#" onclick="say('Sorted')">Name</a><th>Paid<tr><td>Ann<td><i class="icon-tick" style="display: block; height: 9px"></i></table>`,
    `Sort by Name. Verify "Sorted" appears. Verify the Paid cell in the row containing "Ann" is not empty.`,
  ],
  "absence beside a known long poll": [
    `<script>fetch("/never?transport=polling")</script>`,
    `Verify "Dune" is not visible.`,
  ],
  "absence beside requests that never pause": [
    `<script>setInterval(() => fetch("/soon"), 40)</script>`,
    `Wait up to 9 seconds until "Dune" is not visible.`,
  ],
  "what a click took away beside any long poll": [
    `${HIDE}<script>fetch("/never")</script>`,
    `Click Hide. Wait up to 9 seconds until "Dune" is not visible.`,
  ],
};

const UNTRUE: Record<string, Case> = {
  "covered text": [COVERED, `Verify "Saved" is visible.`, /should be visible/],
  "the absence of covered text": [COVERED, `Verify "Saved" is not visible.`, /should not be visible/],
  "another row of a grid": [GRID, `Verify the row containing "Apple" contains "7".`, /should contain/],
  "absence from a column": [STAFF, `Verify the State column does not contain "Here".`, /should not contain/],
  "absence from under a heading": [WISHES, `Verify "Kettle" is not in the Wishlist.`, /should not contain/],
  "absence from a caption": ["<b>Wishlist</b><p>Kettle<p>Mug", `Verify "Kettle" is not in the Wishlist.`, /caption/],
  "absence from a missing section": [WISHES, `Verify "Mug" is not in the Invoices section.`, /no Invoices/],
  "no items in a missing place": [WISHES, "Verify there are no items in the outbox.", /no outbox/],
  "no rows in a missing table": [WISHES, "Verify there are 0 rows in the Invoices table.", /no Invoices/],
  "absence from a table of fields": [
    `<table><tr><th>City<tr><td><input value="Oslo"></table>`,
    `Verify the table does not contain "Oslo".`,
    /is in the field/,
  ],
  "the rows of two tables": [STAFF + STAFF, "Verify the table has 4 rows.", /any of 2/],
  "a missing option that is there": [
    FRUITS,
    `Verify the Fruit dropdown does not have the option "Pear".`,
    /should not/,
  ],
  "a dropdown that may or may not contain it": [FRUITS, `Verify the Fruit dropdown does not contain "Pear".`, /offers/],
  "a field without its error": [FIELDS, "Verify the Email field has no error.", /should not be visible/],
  "a dialog in the author's words": ["<dialog open>Sure?</dialog>", "Verify the delete dialog is closed.", /may be/],
  "an error in the author's words": [FIELDS, "Verify the login error is not shown.", /may be/],
  "a spinner in the author's words": [
    `<div class="spinner" style="height: 9px; border: solid"></div>`,
    "Verify the loading indicator is not visible.",
    /may be|should not/,
  ],
  "a greeting in other words": ["<p>Hello, <b>Ada</b>!", "Verify the welcome message is not shown.", /Hello.* may be/],
  "a confirmation in other words": [
    `<div class="alert alert-success"><p>We are packing it.</div>`,
    "Verify the order confirmation is not shown.",
    /may be/,
  ],
  "an error text in other words": ["<p>Incorrect PIN", "Verify the error text is not visible.", /may be/],
  "an empty state in other words": [
    "<table><tr><th>Title<th>Year<tr><td colspan=2>No books found</table>",
    "Verify the empty state message is not shown.",
    /may be/,
  ],
  "a green alert for an error": [
    `<div role="alert" style="background: #dfd">One more in the basket</div>`,
    "Verify an error message appears.",
    /should be visible/,
  ],
  "a denied success that only its colour marks": [
    `<div role="alert" style="background: #dfd">One more in the basket</div>`,
    "Verify the success message is not shown.",
    /should not be visible/,
  ],
  "a denied error in a green box": [
    `<div style="background: #dfd"><p role="alert">Pick a day</p></div>`,
    "Verify no error is shown.",
    /should not be visible/,
  ],
  "work in progress, or a standing count, for a success": [
    `<p role="status">3 books</p><p role="status" id="s"></p><button onclick="s.textContent = 'Working'">Go</button>`,
    "Click Go. Verify a success message appears.",
    /should be visible/,
  ],
  "a form in the author's words": [form("Account", "Save"), "Verify the settings form is not visible.", /may be/],
  "a section in nearly its own words": [
    "<section><h2>Billing details</h2><p>Oslo</section>",
    "Verify the billing address section is not visible.",
    /may be/,
  ],
  "a button in more than its words": ["<button>Save</button>", "Verify there is no save profile button.", /may be/],
  "a success for an error": [
    `<p role="alert" class="alert alert-success">Done`,
    `Verify the error message "Done" appears.`,
    /as a success/,
  ],
  "an error for a success": [`<p style="color: red">Done`, `Verify the success message "Done" appears.`, /as an error/],
  "a label for an error": [FIELDS, `Verify the error message "Phone" appears.`, /a label/],
  "a hint for an error": ["<p>Use 8 letters", `Verify the error message "Use 8 letters" appears.`, /plain text/],
  "a row whose code only begins the same": [
    "<table><tr><td>A-1001-B<td><button>Void</button></table>",
    `Click Void in the row containing "A-1001".`,
    /A-1001/,
  ],
  "absence from a field of tags": [TAGS, `Verify the Tags field does not contain "Gift".`, /should not contain/],
  "instructions that come with their form": [
    `<button onclick="f.hidden = false">Add</button><div id="f" hidden><p>A name is required</p><input></div>`,
    `Click Add. Verify the error message "A name is required" appears.`,
    /plain text/,
  ],
  "an error alert in a shadow root": [
    `<div><template shadowrootmode="open"><p role="alert" class="alert--danger">Last owner</p></template></div>`,
    "Verify there are no error alerts.",
    /Last owner/,
  ],
  "a link styled as disabled": [
    `<a href="/x" class="disabled">Next</a>`,
    "Verify the Next link is enabled.",
    /enabled/,
  ],
  "a broken image": [`<img alt="Team" src="/none.png">`, "Verify the Team image is loaded.", /should be loaded/],
  "part of an email address": ["ann.lee@example.org", `Verify "lee@example.org" is visible.`, /should be visible/],
  "a button in the card beside": [
    `<div>${plan("Basic", buy("basic"))}${plan("Team", "Sold out")}</div>`,
    `Click Buy under "Team".`,
    /Found no/,
  ],
  "an option that only holds the word": [
    "<label>State <select><option>Ohio<option>West Virginia</select></label>",
    `Select "Virginia" from State.`,
    /no one option/,
  ],
  "a denied figure after its caption": ["<p>Status: Sent", `Verify the status is not "Sent".`, /should not/],
  "a sentence to paste": [STAFF, "Double-click Edit.", /any of 2/],
  "a loop past the limit": [
    "",
    `Remember "${"a,".repeat(5001)}" as half. Remember "$half$half" as all. For each item in $all, verify "Shop" is visible.`,
    /10000 times at most, not 10002/,
  ],
  "a step in a block": ["", `If "Shop" is visible:\n  Verify "Dune" is visible.`, /should be visible/],
};

let stage: Awaited<ReturnType<typeof stageCases>>;
let run: Awaited<ReturnType<typeof stage.recite>>;

beforeAll(async () => {
  stage = await stageCases({ ...TRUE, ...UNTRUE }, { routes: { "/never": () => {}, "/soon": answer(200, "", 100) } });
  run = await stage.recite("--timeout", "250");
}, 240_000);
afterAll(() => stage.close());

test.each(Object.keys(TRUE))("passes on %s", (name) => {
  expect(verdictOf(run.scenarios[name])).toBe("passed");
});

test.each(Object.entries(UNTRUE))("fails on %s", (name, [, , why]) => {
  expect(run.scenarios[name]?.steps.at(-1)?.status).toBe("failed");
  expect(run.scenarios[name]?.error?.message).toMatch(why as RegExp);
});

test("an ambiguous step is given whole sentences", () => {
  expect(run.scenarios["a sentence to paste"]?.error?.hint).toContain(
    '`Double-click Edit in the row containing "Ann".`',
  );
});

test("a block fails with the step in it, and the failure is told once", () => {
  const [, block, inner] = run.scenarios["a step in a block"]?.steps ?? [];
  expect(block).toMatchObject({ status: "failed", byInnerStep: true, error: inner?.error });
  expect(run.stdout.split('"Dune" should be visible')).toHaveLength(2);
});
