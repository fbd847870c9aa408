import { afterAll, beforeAll, expect, test } from "vitest";
import { answer, type Case, page, stageCases, verdictOf } from "./cases.js";

const COMBOBOX = `<span id="l">Size</span> <button role="combobox" aria-labelledby="l" aria-expanded="false" id="b"
  onclick="setTimeout(() => list.hidden = false, 100)">Choose</button><a href="#wrong" onclick="say('link')">Large</a>
  <ul role="listbox" id="list" hidden onclick="b.textContent = event.target.textContent; list.hidden = true; say('Chose ' + b.textContent)">
  <li role="option">Small</li><li role="option">Extra Large</li><li role="option">Large</li></ul>`;
const SELECT = `<label>Fruit <select onchange="say('Chose ' + this.value)"><option value="">Choose…<option>Apple
  <option>Green apple<option value="p">Pear</select></label>`;
const COVER = "position: fixed; inset: 0; background: #eee";

const CASES: Record<string, Case> = {
  "trusted clicks": [
    `<button onclick="say('click ' + event.isTrusted)" ondblclick="say('double')" oncontextmenu="say('right'); return false">Go</button>`,
    `Click "Go". Verify "click true" appears. Double-click "Go". Verify "double" appears. Right-click "Go". Verify "right" appears.`,
  ],
  "a clickable element with no role": [
    `<div style="cursor: pointer" onclick="say('Opened')">Details</div>`,
    `Click "Details". Verify "Opened" appears.`,
  ],
  "a button that is drawn on hover": [
    `<style>li button { display: none } li:hover button { display: inline }</style>
     <ul><li>Dune <button onclick="say('No Dune')">Delete</button><li>Emma <button onclick="say('No Emma')">Delete</button></ul>`,
    `Click "Delete" in the row containing "Emma". Verify "No Emma" appears.`,
  ],
  hover: [
    `<style>#tip { display: none } #help:hover + #tip { display: block }</style><span id="help">Help</span><p id="tip">A tip</p>`,
    `Verify "A tip" is not visible. Hover over "Help". Verify "A tip" appears.`,
  ],
  "a late, disabled, moving button": [
    `<button id="b" hidden disabled style="position: relative; left: 0; transition: left .4s" onclick="say('At ' + getComputedStyle(b).left)">Go</button>
     <script>setTimeout(() => b.hidden = false, 150); setTimeout(() => { b.disabled = false; b.style.left = "300px" }, 400)</script>`,
    `Click "Go". Verify "At 300px" appears.`,
  ],
  "a press that would land elsewhere is swallowed": [
    `<div id="row"><button id="k" onclick="say(window.wrong ? 'Wrong' : 'Kept')">Keep</button></div>
     <script>k.addEventListener("mousemove", () => { k.insertAdjacentHTML("beforebegin", "<button onclick='wrong = 1'>Wipe</button>") }, { once: true })</script>`,
    `Click "Keep". Verify "Kept" appears.`,
  ],
  "below the fold and under a sticky header": [
    `<header style="position: fixed; top: 0; height: 420px; width: 100%; background: #eee">Menu</header>
     <div style="height: 2000px"></div><button onclick="say('Reached')">Far</button><div style="height: 2000px"></div>`,
    `Click "Far". Verify "Reached" appears.`,
  ],
  "frames and shadow roots": [
    `<div style="height: 900px"></div><iframe src="/inner" style="border: 9px solid; padding: 7px"></iframe><div id="h"></div>
     <script>h.attachShadow({ mode: "open" }).innerHTML = "<label>Nick <input></label><button onclick='say(this.previousSibling.control.value + 1)'>Save</button>"</script>`,
    `Type "Ada" into Card. Click "Pay". Verify "Paid by Ada" appears. Type "Bo" into Nick. Click "Save". Verify "Bo1" appears.`,
  ],
  "typing, clearing and keys": [
    `<form onsubmit="say('Sent ' + n.value); return false"><label>Name <input id="n" value="old" onkeyup="document.title = 'keys'"></label></form>`,
    `Type "Zoë 2" into Name. Verify the title is "keys". Press Enter. Verify "Sent Zoë 2" appears.
Clear the Name field. Verify the Name field is empty. Type "Al". Verify the Name field has the value "Al".`,
  ],
  "a mask that takes one key at a time": [
    `<label>Phone <input onbeforeinput="if (event.data?.length > 1) return false" oninput="this.value = this.value.replace(/^(\\d{3})(\\d)/, '$1-$2')"></label>`,
    `Type "5551234" into Phone. Verify the Phone field has the value "555-1234".`,
  ],
  "an editable region": [
    `<div contenteditable role="textbox" aria-label="Notes"><p>Old words</p></div>`,
    `Type "New text" into Notes. Verify the Notes field contains "New text". Verify "Old words" is not visible.`,
  ],
  "dates and times": [
    `<label>Day <input type="date" id="d"></label><label>Hour <input type="time" id="t"></label>
     <label>Start <input type="datetime-local" id="s" onchange="say([d.value, t.value, s.value].join(' '))"></label>`,
    `Type "5 March 2031" into Day. Type "2:30 pm" into Hour. Type "March 6, 2031 at 9am" into Start.
Verify "2031-03-05 14:30 2031-03-06T09:00" appears. Verify the Day field has the value "March 5, 2031".`,
  ],
  "sliders and spinners": [
    `<label>Volume <input type="range" max="200" oninput="say('Volume ' + this.value)"></label><label>Guests <input type="number"></label>
     <div role="slider" aria-label="Heat" tabindex="0" aria-valuenow="2" aria-valuemin="0" aria-valuemax="9" style="height: 20px; background: red"
       onkeydown="this.ariaValueNow -= event.key === 'ArrowLeft' ? 1 : -1; say('Heat ' + this.ariaValueNow)"></div>`,
    `Set the Volume slider to 70%. Verify "Volume 140" appears. Set the Heat slider to 6. Verify "Heat 6" appears.
Set Guests to 3. Verify the Guests field has the value "3".`,
  ],
  "a native dropdown": [
    SELECT,
    `Select "Apple" from Fruit. Verify "Chose Apple" appears. Select "Pear". Verify "Chose p" appears. Verify "Pear" is selected.
Select the second option from the Fruit dropdown. Verify the Fruit dropdown has the value "Green apple".`,
  ],
  "several options, appending, and it": [
    `<label>Tags <select multiple><option>a<option>b<option>c</select></label><label>Note <input value="ab"></label>
     <button onclick="this.textContent = 'Following'">Follow</button>`,
    `Select "a" and "c" from Tags. Verify "a" is selected. Verify "c" is selected. Verify "b" is not selected.
Append "cd" to Note. Verify the Note field has the value "abcd". Click "Follow". Verify it says "Following".`,
  ],
  "a custom dropdown": [COMBOBOX, `Select "Large" from the Size dropdown. Verify "Chose Large" appears.`],
  "an autocomplete": [
    `<label>City <input id="c" role="combobox" oninput="fetch('/slow').then(() => found.innerHTML = '<li>Paris, Texas<li>Paris')"></label>
     <ul id="found" onclick="say('Go to ' + event.target.textContent + '!'); found.innerHTML = ''"></ul>`,
    `Select "Paris" from City. Verify "Go to Paris!" appears.`,
  ],
  "select is settled on the page": [
    `<label><input type="radio" name="r">Express</label><label><input type="checkbox">Gift wrap</label><a href="#x" onclick="say('Followed')">Pricing</a>
     <fieldset><legend>Colour</legend><label><input type="radio" name="c">Red</label><label><input type="radio" name="c">Blue</label></fieldset>`,
    `Select "Express". Select "Gift wrap". Select "Gift wrap". Select "Pricing". Select "Blue" from Colour.
Verify "Express" is checked. Verify "Gift wrap" is checked. Verify "Followed" appears. Verify "Blue" is checked.`,
  ],
  checkboxes: [
    `<input type="checkbox" id="a" checked hidden><label for="a">News</label>
     <button role="switch" aria-checked="false" onclick="setTimeout(() => this.ariaChecked = 'true', 100)">Dark mode</button>`,
    `Check "News". Verify it is checked. Uncheck "News". Check "Dark mode". Verify "News" is unchecked. Verify "Dark mode" is checked.`,
  ],
  uploads: [
    `<label>Photo <input type="file" onchange="say('Got ' + this.files[0].name)"></label>
     <button onclick="const i = document.createElement('input'); i.type = 'file'; i.onchange = () => i.files[0].text().then(say); i.click()">Attach</button>`,
    `Upload "note.txt" to Photo. Verify "Got note.txt" appears. Upload "note.txt" to "Attach". Verify "A note" appears.`,
  ],
  drag: [
    `<p draggable="true" ondragstart="event.dataTransfer.setData('text', 'Card')">Card</p>
     <div style="height: 80px" ondragover="return false" ondrop="say('Dropped ' + event.dataTransfer.getData('text')); return false">Done</div>`,
    `Drag "Card" to "Done". Verify "Dropped Card" appears.`,
  ],
  "scrolling to what is not there yet": [
    `<div id="feed"><p style="height: 900px">Post 0</p></div><script>let n = 0;
     onscroll = () => scrollY === 0 ? say("At top") : innerHeight + scrollY > document.body.scrollHeight - 200 && n < 3 &&
       feed.insertAdjacentHTML("beforeend", "<p style='height: 900px'>Post " + ++n)</script>`,
    `Scroll to "Post 3". Scroll to the top. Verify "At top" appears.`,
  ],
  "history and pages by name": [
    `<a href="/help?topic=a%20b">Help</a>`,
    `Go to the Help page. Verify I am on the Help page. Verify the URL contains "/help". Go back. Verify the title is "Test page".
Go forward. Reload the page. Verify the URL is "/help". Go to the checkout page. Verify "Card" is visible.`,
  ],
  tabs: [
    `<a href="/help" target="_blank">Help</a><button onclick="window.open('/closing')">Connect</button>`,
    `Click "Help". Verify a new tab opens. Switch to the new tab. Verify "How to shop" appears. Close the tab. Verify "Shop" appears.
Click "Connect". Switch to the new tab. Click "Allow". Verify "Connected" appears.`,
  ],
  "native dialogs": [
    `<button onclick="say(confirm('Delete it?') ? 'Deleted' : 'Kept')">Delete</button><button onclick="say('Hello ' + prompt('Name?'))">Greet</button>
     <button onclick="alert('Stored'); say('After')">Store</button>`,
    `Click "Delete". Verify a dialog says "Delete it?". Dismiss the dialog. Verify "Kept" appears.
Click "Delete" and accept the dialog. Verify "Deleted" appears. Click "Greet". Accept the dialog with "Ada". Verify "Hello Ada" appears.
Click "Store". Verify "Stored" appears. Verify "After" appears. Click "Delete". Click "Cancel". Verify "Kept" appears.`,
  ],
  "drawn dialogs": [
    `<button onclick="d.showModal()">Remove</button>
     <dialog id="d" onclose="say('Answer ' + d.returnValue)"><form method="dialog">Sure? <button value="no">Cancel</button><button value="yes">Erase</button></form></dialog>`,
    `Click "Remove". Accept the dialog. Verify "Answer yes" appears. Click "Remove". Close the dialog. Verify "Answer no" appears.`,
  ],
  downloads: [
    `<a href="/report">Export</a>`,
    `Click "Export". Verify the file "report.csv" is downloaded. Verify the downloaded file contains "Dune". Verify "Missing" is not visible.`,
  ],
  "a short-lived toast": [
    `<button onclick="t.textContent = 'Saved'; setTimeout(() => t.textContent = '', 150)">Save</button><div id="t" role="status"></div>`,
    `Click "Save". Wait 400 ms. Verify a toast says "Saved".`,
  ],
  "remembered values and lists": [
    `<p>Order number: <b id="order"></b></p><ul aria-label="Books"><li>Dune<li>Emma</ul><label>Find <input oninput="say('Found ' + this.value)"></label>
     <script>order.textContent = "N" + Date.now()</script>`,
    `Remember the text of #order as order. Type $order into Find. Verify "Found $order" appears.
Remember the items in the Books list as books. For each book in $books, verify it is visible.`,
  ],
  "counts, states and attributes": [
    `<ul><li>a<li>b<li hidden>c</ul><button disabled>Pay</button><a href="/help">Help</a><p id="total">$1,204.50</p>`,
    `Verify the list has 2 items. Verify "Pay" is disabled. Verify the "Help" link has the attribute href "/help".
Verify #total is greater than 1200. Verify "Shop" and "Help" are visible.`,
  ],
  JavaScript: [
    "",
    'Run this JavaScript:\n```js\nsay(`Sum ${1 + 1}`);\nvars.word = "Sum";\n```\nVerify "$word 2" appears.\n' +
      "Verify this JavaScript is true:\n```js\nout.textContent.startsWith(vars.word)\n```",
  ],
  "a healthy page, less what is ignored": [
    `<script>console.error("Known noise"); fetch("/missing")</script>`,
    "Verify there are no JavaScript errors. Verify there are no console errors. Verify there are no failed requests.",
  ],
  "absence is judged once the page has settled": [
    `<p id="d">Dune</p><button onclick="fetch('/slow').then(() => d.remove())">Delete</button><script>setInterval(() => fetch("/help"), 250)</script>`,
    `Click "Delete". Verify "Dune" is not visible.`,
  ],
  "a state that lasts only while the app works": [
    `<button onclick="say('Saving'); fetch('/slower').then(() => say('Saved'))">Save</button>`,
    `Click "Save". Verify "Saving" appears. Wait until "Saving" disappears. Verify "Saved" appears.`,
  ],
  "a step does not act on results that are about to be replaced": [
    `<label>Search <input oninput="clearTimeout(window.t); t = setTimeout(() => fetch('/slow').then(() => r.innerHTML = '<li><a href=#>Emma</a>'), 200)"></label>
     <ul id="r" onclick="say('Opened ' + event.target.textContent)"><li><a href="#">Dune</a></ul>`,
    `Type "Emma" into Search. Click the first link. Verify "Opened Emma" appears.`,
  ],
  "if waits for a banner that is about to come": [
    `<script>setTimeout(() => document.body.insertAdjacentHTML("beforeend", "<button onclick=say('Agreed')>Accept</button>"), 400)</script>`,
    `If the "Accept" button is visible, click it. Verify "Agreed" appears.`,
  ],
  "an overlay is dismissed": [
    `<button onclick="say('Bought')">Buy</button><div style="${COVER}">Join our newsletter <button onclick="say('Joined')">Join</button>
     <button onclick="this.parentNode.remove()">No thanks</button></div>`,
    `Click "Buy". Verify "Bought" appears.`,
  ],
  "a missing page that was expected": [
    answer(404, page("Not found")),
    `Verify "Not found" appears. Verify "Dune" is not visible.`,
  ],
};

const ROUTES = {
  "/inner": `<label>Card <input id="c"></label><button onclick="this.after('Paid by ' + c.value)">Pay</button>`,
  "/help": "<title>Help</title><h1>How to shop</h1>",
  "/closing": `<button onclick="opener.say('Connected'); window.close()">Allow</button>`,
  "/slow": answer(200, "ok", 300),
  "/slower": answer(200, "ok", 1500),
  "/report": answer(200, "title\nDune\n", 0, { "content-disposition": 'attachment; filename="report.csv"' }),
};

let stage: Awaited<ReturnType<typeof stageCases>>;
let runs: Awaited<ReturnType<typeof stage.recite>>[];

beforeAll(async () => {
  const files = { "note.txt": "A note", "haiku.config.yaml": "pages:\n  checkout: /inner\n" };
  stage = await stageCases(CASES, {
    routes: ROUTES,
    files,
    frontmatter: "timeout: 10s\nignore: [known noise, /missing]",
  });
  runs = [await stage.recite()];
  if (runs[0]?.exitCode === 0) runs.push(await stage.recite("--strict", "--workers", "3"));
});
afterAll(() => stage.close());

test.each(Object.keys(CASES))("%s", (name) => {
  for (const { scenarios } of runs) expect(verdictOf(scenarios[name])).toBe("passed");
});

test("every stored locator is the primary one on replay", () => {
  const steps = Object.values(runs[1]?.scenarios ?? {}).flatMap((scenario) => scenario.steps);
  expect(new Set(steps.flatMap(({ locator }) => locator ?? []))).toEqual(new Set(["primary"]));
});

test("what Haiku did by itself is reported", () => {
  const notesOf = (name: string) => runs[0]?.scenarios[name]?.steps.flatMap(({ notes = [] }) => notes);
  expect(notesOf("an overlay is dismissed")).toEqual([
    expect.stringMatching(/newsletter.*dismissed by clicking "No thanks"/),
  ]);
  expect(notesOf("native dialogs")).toEqual(['The alert "Stored" was closed.']);
});
