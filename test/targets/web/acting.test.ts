/** Typing, clicking and the browser's own prompts, on pages that make them hard. */
import { expect, test } from "vitest";
import type { Case } from "./cases.js";
import { testTwins } from "./twins.js";

/** Keeps its own text and selection, as a visual editor does. Only a key or a paste replaces the selection. */
const rich = (
  takes: boolean,
): string => `<div id="e" contenteditable role="textbox" aria-label="Story">Old tale</div><script>
  let all = false;
  e.onkeydown = (event) => {
    if (event.ctrlKey) all = event.key.toLowerCase() === "a";
    else if (all && event.key !== "Shift") { e.textContent = ""; all = false }
  };
  e.oninput = () => requestAnimationFrame(() => { if (!${takes}) e.textContent = ""; say("Draft [" + e.innerText + "]") });
</script>`;
/** Closes each typed bracket, and draws only its first line. */
const code = (accept: string): string => `<div style="position: relative; height: 60px; border: solid">
  <textarea id="k" aria-label="Query" style="position: absolute; width: 1px; height: 1px; padding: 0; border: 0; opacity: 0"></textarea>
  <pre id="v" style="margin: 0">select 1</pre></div><script>
  let text = "select 1", all = false;
  const put = (more) => { text = ((all ? "" : text) + more)${accept}; all = false; v.textContent = text.split("\\n")[0]; say(JSON.stringify(text).slice(1, -1)) };
  k.onkeydown = ({ key, ctrlKey }) => { if (ctrlKey) all = key === "a"; else if (key === "Backspace") put(""); else all = false };
  k.oninput = () => { put(k.value.replaceAll("(", "()")); k.value = "" };
  k.onpaste = (event) => { event.preventDefault(); put(event.clipboardData.getData("text/plain")) };
  k.oncopy = (event) => { event.preventDefault(); event.clipboardData.setData("text/plain", text) };
</script>`;
const BOXES = `<div role="group" aria-label="PIN" oninput="event.target.value = event.target.value.replace(/\\D/, '');
  event.target.value && event.target.nextSibling?.focus(); say('PIN ' + [...this.children].map((box) => box.value).join(''))"
  >${'<input maxlength="1" size="1" value="9">'.repeat(5)}</div>`;
const MONEY = `<label>Fee <input oninput="const [whole, cents] = value.replace(/[^\\d.]/g, '').split('.');
  value = whole && '$' + Number(whole).toLocaleString('en') + (cents === undefined ? '' : '.' + cents)"></label>`;
const HINT = `<label>Alias <input onblur="h.hidden = true"></label><p id="h" style="height: 60px">Pick an alias</p>`;
const COUNTED = `${HINT}<p><button onmousedown="downs++" onclick="say(downs + ' down, ' + ++clicks + ' click')">Join</button></p>
  <p style="height: 60px" onmouseup="say('Stray')">Rules</p><script>let downs = 0, clicks = 0</script>`;
const UNSAVED = `<label>Title <input id="t"></label><a href="/next">Onward</a>
  <script>onbeforeunload = (event) => { if (t.value) event.preventDefault() }</script>`;
const CHOOSER = `<input type="file" hidden onchange="say('Logo ' + files[0].name)"><button onclick="const i = document.createElement('input');
  i.type = 'file'; i.onchange = () => say('Scan ' + i.files[0].name); i.click()">Add scan</button>`;
const COPY = `<button onclick="navigator.clipboard.writeText('K-42')">Copy key</button><label>Key <input></label>`;
const PASTE = `Click the Key field. Press Control+V. Verify the Key field contains "K-42".`;
const shape = (
  label: string,
  cover = "",
): string => `<svg width="200" height="80"><circle cx="60" cy="40" r="38" fill="tan"
  onclick="say('Picked')"/><text x="40" y="45" pointer-events="none">${label}</text>${cover}</svg>`;
const ROWS = `<table>${["Oak", "Ash"].map((tree) => `<tr><td>${tree}<td width="90">`).join("")}</table><script>
  for (const row of document.querySelectorAll("tr")) {
    const name = row.cells[0].textContent;
    row.onmouseenter = () => { if (name === "Ash") row.cells[1].innerHTML = "<button onclick=\\"say('Felled " + name + "')\\">Fell</button>" };
    row.onmouseleave = () => row.cells[1].replaceChildren();
  }</script>`;

const TRUE: Record<string, Case> = {
  "a rich editor with a selection of its own": [
    rich(true),
    `Type "A new tale." into Story. Verify "Draft [A new tale.]" appears. Append " Fin" to Story. Verify "Draft [A new tale. Fin]" appears.`,
  ],
  "a code editor that closes brackets": [
    code(""),
    `Type "count(id)" into Query. Verify #out has the text "count(id)". Append " as n" to Query. Verify #out has the text "count(id) as n".
     Clear the Query field. Verify "count" is not visible.`,
  ],
  "a code in boxes": [BOXES, `Type "20471" into the PIN field. Verify "PIN 20471" appears.`],
  "an amount that is only formatted": [
    MONEY,
    `Type "1250.5" into Fee. Verify the value of the Fee field is "$1,250.5".`,
  ],
  "a button that moves as it is pressed": [
    COUNTED,
    `Type "Kit" into Alias. Click "Join". Verify "1 down, 1 click" appears.`,
  ],
  "a button that acts on the press and moves itself": [
    `<div id="l"></div><button onmousedown="l.innerHTML += '<p style=height:60px>Line'; say(l.children.length + ' in all')">More</button>`,
    `Click "More". Verify "1 in all" appears.`,
  ],
  "a button that is drawn anew as a field is left": [
    `<label>Alias <input onchange="b.innerHTML += ''"></label><p id="b"><button onclick="say('Joined')">Join</button></p>`,
    `Type "Kit" into Alias. Click "Join". Verify "Joined" appears.`,
  ],
  "a leave prompt that is checked and answered": [
    UNSAVED,
    `Type "x" into Title. Click "Onward". Verify a dialog is shown. Dismiss the dialog. Reload the page. Dismiss the dialog.
     Verify the Title field contains "x". Click "Onward". Accept the dialog. Verify "Next stop" appears.`,
  ],
  "a leave prompt that no step answers": [
    UNSAVED,
    `Type "x" into Title. Reload the page. Verify the Title field is empty. Type "y" into Title. Click "Onward". Verify "Next stop" appears.
     Go back. Type "z" into Title. Go to /next. Verify "Next stop" appears. Verify no dialog is shown.`,
  ],
  "an open file chooser": [CHOOSER, `Click "Add scan". Upload "a.txt". Verify "Scan a.txt" appears.`],
  "an upload with no chooser open": [CHOOSER, `Upload "a.txt". Verify "Logo a.txt" appears.`],
  "a paste of the scenario's own copy": [COPY, `Click "Copy key". ${PASTE}`],
  "a paste in the scenario after a copy": [
    COPY,
    "Click the Key field. Press Control+V. Verify the Key field is empty.",
  ],
  "a label that lets the pointer through": [shape("Hub"), `Click "Hub". Verify "Picked" appears.`],
  "a dropdown's input under its drawn value": [
    `<div style="position: relative; width: 150px" onclick="say('Opened')"><span><input role="combobox" aria-label="Unit"
     style="width: 140px; background: none; border: 0"></span><b style="position: absolute; inset: 0">Metres</b></div>`,
    `Click the Unit dropdown. Verify "Opened" appears.`,
  ],
  "a control that a row renders on hover": [
    ROWS,
    `Click "Fell" in the row containing "Ash". Verify "Felled Ash" appears.`,
  ],
};

const UNTRUE: Record<string, Case> = {
  "a rich editor that takes the text back": [rich(false), `Type "A new tale." into Story.`, /holds ""/],
  "a code editor that drops a bracket": [
    code('.replace(")", "")'),
    `Type "count(id)" into Query.`,
    /holds "count\(id"/,
  ],
  "a letter in a box for digits": [BOXES, `Type "20x71" into the PIN field.`, /box 3/],
  "a code too long for its boxes": [BOXES, `Type "204718" into the PIN field.`, /room for 5/],
  "an amount that becomes another": [MONEY, `Type "12,50" into Fee.`, /holds "\$1,250"/],
  "typing that goes to another field": [
    `<label>City <input oninput="z.focus()"></label><label>Zip <input id="z"></label>`,
    `Type "Bergen" into City.`,
    /elsewhere/,
  ],
  "a release on what moved under the pointer": [
    COUNTED,
    `Type "Kit" into Alias. Click "Join". Verify "Stray" appears.`,
    /at Verify/,
  ],
  "a denied leave prompt": [
    UNSAVED,
    `Type "x" into Title. Go to /next. Verify no dialog is shown.`,
    /A dialog is showing/,
  ],
  "the words of a leave prompt as the page's": [
    UNSAVED,
    `Type "x" into Title. Click "Onward". Verify "saved" appears.`,
    /at Verify/,
  ],
  "an upload past the open chooser": [
    CHOOSER,
    `Click "Add scan". Upload "a.txt". Verify "Logo a.txt" appears.`,
    /at Verify/,
  ],
  "a label under another shape": [
    shape("Hub", `<rect width="200" height="80" fill="none" pointer-events="all"/>`),
    `Click "Hub".`,
    /covered/,
  ],
  "a control that only another row renders": [
    ROWS,
    `Hover over "Ash". Click "Fell" in the row containing "Oak".`,
    /at Click/,
  ],
};

const scenarios = testTwins(
  { true: TRUE, untrue: UNTRUE },
  { routes: { "/next": "<h1>Next stop</h1>" }, files: { "a.txt": "a" } },
);

test.skipIf(process.env.CASE)("a leave prompt that Haiku accepts is noted", () => {
  const notes = scenarios["a leave prompt that no step answers"]?.steps.flatMap((step) => step.notes ?? []);
  expect(notes).toEqual(Array(3).fill("The page asked whether to leave it, and that was accepted."));
});
