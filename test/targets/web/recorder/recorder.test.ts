import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { phrase } from "../../../../src/grammar/ui/phrase.js";
import { actionsFromEvents } from "../../../../src/recording/events/sekko.js";
import { Redactor } from "../../../../src/support/secrets.js";
import { launchBrowser } from "../../../../src/targets/web/browser.js";
import type { UserEvent } from "../../../../src/targets/web/recorder/events.js";
import { attachRecorder } from "../../../../src/targets/web/recorder/recorder.js";
import { serve } from "../../../helpers/serve.js";

let browser: Browser;
let app: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  [browser, app] = await Promise.all([launchBrowser(), serve({ "/next": "<title>Next</title><button>Done</button>" })]);
});
afterAll(() => Promise.all([browser.close(), app.close()]));

async function record(html: string, act: (page: Page) => Promise<unknown>) {
  app.routes["/"] = `<!doctype html>${html}`;
  const context = await browser.newContext();
  context.setDefaultTimeout(20_000);
  const [events, errors, redactor] = [[] as UserEvent[], [] as unknown[], new Redactor()];
  const recorder = await attachRecorder(context, {
    redactor,
    onEvent: (event) => events.push(event),
    onError: (error) => errors.push(error),
  });
  const page = await context.newPage();
  await page.goto(app.url);
  await act(page);
  await Promise.all(context.pages().map((open) => open.title()));
  await recorder.flush();
  const recorded = [...events];
  await context.close();
  expect(errors).toEqual([]);
  const steps = actionsFromEvents(recorded).actions.flatMap((action) => action.steps);
  return { events: recorded, redactor, sentences: steps.slice(1).map((step) => phrase(step).replace(app.url, "")) };
}

test("gives one event a field, and keeps secrets out of them", async () => {
  const { events, sentences, redactor } = await record(
    `<label>Name <input></label> <label>Notes <textarea></textarea></label>
    <label>Password <input id=pw type=password></label> <button onclick="pw.type = 'text'">Show</button>
    <label>API key <input name=api_key></label> <div contenteditable role=textbox aria-label=Story></div>
    <label>Size <select><option value=s>Small<option value=l>Large</select></label>
    <label><input type=checkbox checked> Gift wrap</label> <label><input type=radio name=r> Express</label>
    <label for=f>Photo</label><input id=f type=file> <input type=search aria-label=Search oninput="history.replaceState(0, '', '?q=' + value)">`,
    async (page) => {
      const typeIn = async (label: string, text: string) => {
        await page.getByLabel(label).click();
        await page.keyboard.type(text);
      };
      await typeIn("Name", "Anx");
      await page.keyboard.press("Backspace");
      await page.keyboard.type("n");
      await page.keyboard.press("Tab");
      await page.keyboard.type("one\ntwo");
      await page.getByText("Show").click();
      await typeIn("Password", "open sesame");
      await typeIn("API key", "k-12345");
      await typeIn("Story", "Once");
      await page.getByLabel("Size").focus();
      await page.keyboard.press("ArrowDown");
      await page.getByText("Gift wrap").click();
      await page.getByLabel("Express").click();
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Photo").click()]);
      await chooser.setFiles({ name: "cat.png", mimeType: "image/png", buffer: Buffer.from("x") });
      await typeIn("Search", "oats");
    },
  );
  expect(sentences).toMatchInlineSnapshot(`
    [
      "Type "Ann" into the "Name" field.",
      "Press Tab.",
      "Type "one\\ntwo" into the "Notes" field.",
      "Click the "Show" button.",
      "Type "\${PASSWORD}" into the "Password" field.",
      "Type "\${API_KEY}" into the "API key" field.",
      "Type "Once" into the "Story" field.",
      "Select "Large" from the "Size" dropdown.",
      "Uncheck the "Gift wrap" checkbox.",
      "Check the "Express" radio button.",
      "Upload "cat.png" to the "Photo" field.",
      "Type "oats" into the "Search" field.",
    ]
  `);
  expect(JSON.stringify(events)).not.toMatch(/sesame|k-12345/);
  expect(redactor.scrub("open sesame k-12345")).toBe("[redacted] [redacted]");
});

test("names an element as it was before the event, in frames and shadow roots too", async () => {
  app.routes["/inner"] = "<button>Save</button><label>Card holder <input></label>";
  const { events, sentences } = await record(
    `<button id=":r1:" onpointerdown="textContent = 'Following'">Follow</button>
    <ul>${["Dune", "Emma"].map((title) => `<li>${title} <button onclick="parentNode.remove()"><b>Delete</b></button>`).join("")}</ul>
    <div role=tab>Say "hi"</div> <button>Save</button> <iframe title=Payment src="${app.url.replace("127.0.0.1", "localhost")}/inner"></iframe>
    <div><template shadowrootmode=open><label><input type=checkbox> Agree</label></template></div>
    <div id=closed style="width: 100px"><template shadowrootmode=closed><input type=password style="width: 100px"></template></div>
    <button role=combobox aria-label=Colour onclick="list.hidden = false">Pick</button>
    <div id=list role=listbox hidden onclick="hidden = true"><div role=option>Red</div><div role=option>Blue</div></div>
    <p>Report</p> <h2 draggable=true>Card</h2> <h2 ondragover="event.preventDefault()">Bin</h2>`,
    async (page) => {
      await page.getByText("Follow").click();
      await page.getByText("Delete").last().click();
      await page.getByRole("tab").click();
      await page.frameLocator("iframe").getByText("Save").click();
      await page.frameLocator("iframe").getByLabel("Card holder").pressSequentially("Ann");
      await page.getByLabel("Agree").click();
      await page.getByLabel("Colour").click();
      await page.getByText("Blue").click();
      await page.getByText("Report").dblclick();
      await page.getByText("Report").click({ button: "right" });
      await page.keyboard.press("Control+K");
      await page.getByText("Card", { exact: true }).dragTo(page.getByText("Bin"));
      await page.mouse.click(1200, 700);
      await page.locator("#closed").click();
      await page.keyboard.type("xyz");
    },
  );
  expect(sentences).toMatchInlineSnapshot(`
    [
      "Click the "Follow" button.",
      "Click the "Delete" button in the row containing "Emma".",
      "Click the "Say \\"hi\\"" tab.",
      "Click the "Save" button in the "Payment" frame.",
      "Type "Ann" into the "Card holder" field.",
      "Check the "Agree" checkbox.",
      "Click the "Colour" dropdown.",
      "Click the "Blue" option.",
      "Double-click "Report".",
      "Right-click "Report".",
      "Press Control+K.",
      "Drag the "Card" heading onto the "Bin" heading.",
      "Click the closed.",
    ]
  `);
  expect(events.slice(1, 4).map(({ selector }) => selector)).toEqual([
    'button:has-text("Follow")',
    "body > ul > li:nth-of-type(2) > button",
    '[role="tab"]:has-text("Say \\"hi\\"")',
  ]);
  expect(events).toContainEqual(expect.objectContaining({ option: { text: "Blue", position: 2 } }));
});

test("tells the user's navigations from those that a click caused, and follows dialogs and tabs", async () => {
  app.routes["/old"] = (_request, response) => response.writeHead(302, { location: "/" }).end();
  const { events, sentences } = await record(
    `<a href=/next>Onward</a> <a href=/next target=_blank>Help</a> <button onclick="history.pushState(0, '', '/pushed')">Route</button>
    <button onclick="prompt('Name?')">Rename</button>`,
    async (page) => {
      await page.getByText("Onward").click();
      await page.waitForURL(/next/);
      await page.goBack();
      await page.reload();
      await page.getByText("Route").click();
      await page.goto(`${app.url}/old`);
      page.once("dialog", (dialog) => dialog.accept("Ann"));
      await page.getByText("Rename").click();
      const [popup] = await Promise.all([page.waitForEvent("popup"), page.getByText("Help").click()]);
      await popup.getByText("Done").click();
      await page.getByText("Route").click();
    },
  );
  expect(sentences).toMatchInlineSnapshot(`
    [
      "Click the "Onward" link.",
      "Go back.",
      "Reload the page.",
      "Click the "Route" button.",
      "Go to /old.",
      "Click the "Rename" button.",
      "Answer the prompt with "Ann".",
      "Click the "Help" link.",
      "Switch to the second tab.",
      "Click the "Done" button.",
      "Switch to the first tab.",
      "Click the "Route" button.",
    ]
  `);
  expect(events.flatMap((event) => (event.type === "navigation" ? event.cause : []))).toEqual(
    "address action back reload action address action action".split(" "),
  );
});
