/** In each of these scenarios the last sentence is untrue, or cannot be done. None may pass. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { answer, type Case, page, stageCases, verdictOf } from "./cases.js";

const TABLE = `<table><tr><th>Title<th>State<th><tr><td>Dune<td>Read<td><tr><td>Dune Messiah<td>Lent<td><button>Return</button>
  <tr><td>Emma<td>Unread<td><button>Delete</button></table>`;
const SEEN = `Verify "Saved" is visible.`;
const GONE = `Verify "Dune" is not visible.`;
const LATE = `document.body.append('Dune')`;

const CASES: Record<string, Case> = {
  "text that no person could see": [
    `<p hidden>Saved</p><p style="visibility: hidden">Saved</p><p style="opacity: 0">Saved</p><p style="color: transparent">Saved</p>
     <p style="position: absolute; left: -9999px">Saved</p><p style="height: 0; overflow: hidden">Saved</p><p style="font-size: 0">Saved</p>
     <details><summary>More</summary>Saved</details><!-- Saved --><i data-x="Saved"></i><script>"Saved"</script>`,
    SEEN,
    /should be visible/,
  ],
  "part of a word, or another case": ["Unsaved, SavedItems, saved", SEEN],
  "a pause too long for a timer": ["", "Wait 99999999 seconds.", /limit of one day/],
  "part of a number": ["11 items, 2.1 items, -1 items", `Verify "1 items" appears.`],
  "what was only typed": [`<label>Note <input></label>`, `Type "Saved" into Note. ${SEEN}`],
  "the wrong row": [TABLE, `Verify the row containing "Emma" contains "Read".`],
  "a row whose name only begins the same": [TABLE, `Verify the row containing "Dune" contains "Lent".`],
  "a button in another row": [TABLE, `Click "Delete" in the row containing "Dune".`],
  "absence from a row that is not there": [
    TABLE,
    `Verify "Delete" in the row containing "Ulysses" is not visible.`,
    /Ulysses/,
  ],
  "the second half of a sentence": ["Saved", `Verify "Saved" is visible and "Sent" is visible.`, /Sent/],
  "the state of what is not there": ["", `Verify the "Terms" checkbox is not checked.`],
  "the state of what has none": ["<button>Terms</button>", `Verify "Terms" is not checked.`],
  "a disabled button": ["<fieldset disabled><button>Pay</button></fieldset>", `Verify "Pay" is enabled.`],
  "a placeholder for a value": [
    `<input aria-label="Name" placeholder="Ada">`,
    `Verify the Name field has the value "Ada".`,
  ],
  "an option that is not chosen": [
    "<label>Fruit <select><option>Apple<option>Pear</select></label>",
    `Verify the Fruit dropdown shows "Pear".`,
  ],
  "an option that does not exist": [
    "<label>Fruit <select><option>Pineapple<option>Pear</select></label>",
    `Select "apple" from Fruit.`,
    /Pineapple, Pear/,
  ],
  "a count that is about to grow": [
    `<ul id="l"><li>a<li>b</ul><script>fetch("/slow").then(() => l.innerHTML += "<li>c")</script>`,
    "Verify the list has 2 items.",
  ],
  "part of an address": ["", `Verify the URL contains "/cas".`],
  "a page that is only mentioned": ["<h1>Sign in to see your dashboard</h1>", "Verify I am on the dashboard page."],
  "what a timer is about to show": [`<script>setTimeout(() => ${LATE}, 500)</script>`, GONE],
  "what a timer shows after the step's own time": [`<script>setTimeout(() => ${LATE}, 2000)</script>`, GONE],
  "what a request is about to bring": [`<script>fetch("/slow").then(() => ${LATE})</script>`, GONE],
  "what is fading in": [
    `<style>@keyframes in { to { opacity: 1 } }</style><p style="opacity: 0; animation: in .1s .4s forwards">Dune`,
    GONE,
  ],
  "what the next page shows": [`<form action="/dune"><button>Go</button></form>`, `Click "Go". ${GONE}`],
  "what is left over from before the click": [
    `<p id="d">Saved</p><button onclick="fetch('/slow').then(() => d.remove())">Undo</button>`,
    `Click "Undo". ${SEEN}`,
  ],
  "absence while a request hangs": [`<script>fetch("/never")</script>`, GONE, /never is still in flight/],
  "absence after a request broke": [`<script>fetch("/broken").catch(() => {})</script>`, GONE, /broken failed/],
  "absence after a request got a 500": [`<script>fetch("/500")</script>`, GONE, /HTTP 500/],
  "absence on a server error": [answer(500, page("")), `Verify "Shop" is visible. ${GONE}`, /HTTP 500/],
  "absence on a missing page": [answer(404, page("")), GONE, /HTTP 404/],
  "absence on a blank page": [answer(200, `<div id="root"></div>`), GONE, /blank/],
  "a condition on a server error": [answer(503, page("")), `If "Dune" is visible, click it.`, /HTTP 503/],
  "a toast from an earlier action": [
    `<button onclick="t.textContent = 'Saved'; setTimeout(() => t.textContent = '', 50)">Save</button><button>Send</button><p id="t" role="status"></p>`,
    `Click "Save". Wait 300 ms. Click "Send". Verify a toast says "Saved".`,
  ],
  "a script error": [
    `<script>setTimeout(() => null.x, 100)</script>`,
    "Verify there are no JavaScript errors.",
    /TypeError/,
  ],
  "a hydration error": [
    `<script>console.error("Text content did not match")</script>`,
    "Verify there are no JavaScript errors.",
    /Hydration error/,
  ],
  "a console error": [`<script>console.error("Oh no")</script>`, "Verify there are no console errors.", /Oh no/],
  "a failed request": [`<script>fetch("/500")</script>`, "Verify there are no failed requests.", /500/],
  "an error alert": [`<p role="alert">Something went wrong</p>`, "Verify there are no error alerts.", /went wrong/],
  "a download that never began": ["<button>Export</button>", `Click "Export". Verify the file "a.csv" is downloaded.`],
  "a field that drops what is typed": [
    `<label>Name <input oninput="this.value = ''"></label>`,
    `Type "Ada" into Name.`,
    /holds ""/,
  ],
  "a field that drops the decimal point": [
    `<label>Price <input oninput="this.value = this.value.replace('.', '')"></label>`,
    `Type "1.5" into Price.`,
    /holds "15"/,
  ],
  "a read-only field": ["<label>Name <input readonly></label>", `Type "Ada" into Name.`],
  "a date that is not one": [`<label>Day <input type="date"></label>`, `Type "March or April" into Day.`, /not a date/],
  "a checkbox that will not check": [
    `<label><input type="checkbox" onclick="return false">Terms</label>`,
    `Check "Terms".`,
    /still/,
  ],
  "two buttons of one name": [TABLE + TABLE, `Click "Delete".`, /any of 2/],
  "a dialog that the flow opened": [
    `<button onclick="d.showModal()">Edit</button><button>Publish</button><dialog id="d">Editing <button onclick="d.close()">Close</button></dialog>`,
    `Click "Edit". Click "Publish".`,
    /behind/,
  ],
  "a question that no step answers": [
    `<button onclick="confirm('Sure?')">Wipe</button>`,
    `Click "Wipe". ${GONE}`,
    /Sure/,
  ],
  "a script that throws": ["", "Run the script `missing.call()`.", /ReferenceError/],
};

const ROUTES = {
  "/slow": answer(200, "ok", 300),
  "/dune": answer(200, "Dune", 400),
  "/500": answer(500, "no"),
  "/never": () => {},
  "/broken": (request: { socket: { destroy(): void } }) => request.socket.destroy(),
};

let stage: Awaited<ReturnType<typeof stageCases>>;
let run: Awaited<ReturnType<typeof stage.recite>>;

beforeAll(async () => {
  stage = await stageCases(CASES, { routes: ROUTES });
  run = await stage.recite("--timeout", "1000", "--workers", "3");
});
afterAll(() => stage.close());

test.each(Object.entries(CASES))("%s", (name, [, , reason = /./]) => {
  const scenario = run.scenarios[name];
  const last = scenario?.steps.at(-1);
  expect(verdictOf(scenario)).toContain(`failed at ${last?.text}`);
  expect(verdictOf(scenario).slice(`failed at ${last?.text}`.length)).toMatch(reason as RegExp);
});

test("the run fails, and stores no artifact", () => {
  expect(run.exitCode).toBe(1);
  expect(stage.project.exists("cases.web.sim")).toBe(false);
});
