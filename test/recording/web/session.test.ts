import { readdirSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { createProject } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { bodyOf, pressToolbar, startRecording, typeInto } from "./drive.js";

const FORM = `<!doctype html><title>Order</title><h1>Order</h1><script src="/form.js" defer></script>
<dialog><h2>Join our list</h2><form method="dialog"><button>No thanks</button></form></dialog>
<p><label>Size <select><option value="">Choose<option>Small<option>Large</select></label>
<p><button role="combobox" aria-label="Colour" aria-expanded="false">Any</button>
<ul role="listbox" hidden><li role="option">Red<li role="option">Blue</ul>
<p><label>Photo <input type="file"></label>
<p><gift-note></gift-note> <iframe title="Terms" src="/terms" height="50"></iframe>
<p><a href="/help" target="_blank">Help</a> <button id="oops">Oops</button> <button id="send">Send</button>
<div id="more"><button>More</button></div><p role="status"></p>`;

const SCRIPT = `const $ = (css) => document.querySelector(css);
$("dialog").showModal();
$("gift-note").attachShadow({ mode: "open" }).append(Object.assign(document.createElement("input"), { placeholder: "Gift note" }));
$("[role=combobox]").onclick = () => ($("ul").hidden = false);
onclick = ({ target }) => {
  if (target.role === "option") $("[role=combobox]").textContent = target.textContent;
  if (target.role !== "combobox") $("ul").hidden = true;
};
$("#more").onmouseenter = () => {
  const menu = document.createElement("div");
  menu.style.position = "absolute";
  menu.append(Object.assign(document.createElement("button"), { textContent: "Wrap it" }));
  $("#more").append(menu);
};
$("#more").onmouseleave = () => $("#more div").remove();
$("#send").onclick = () => {
  if (!confirm("Sure?")) return;
  history.pushState(null, "", "/orders/" + Date.now());
  $("[role=status]").textContent = "Your order was placed: #" + Date.now() + " on " + new Date().toDateString();
};`;

test("records every kind of control under a strict content security policy, and never its own toolbar", async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const app = await serve({
    "/": (_, response) =>
      response.writeHead(200, { "content-type": "text/html", "content-security-policy": policy }).end(FORM),
    "/form.js": SCRIPT,
    "/terms": "<label><input type=checkbox> I agree</label>",
    "/help": "<title>Help</title><h1>Help</h1><button>Useful</button>",
  });
  onTestFinished(app.close);
  const project = createProject({ "elsewhere/cat.txt": "cat" });
  const { page, hear, key, end } = await startRecording(project, ["record", app.url, "-o", "order.web.haiku"]);
  page.on("dialog", (dialog) => dialog.accept());
  await hear('An overlay blocks the page: "Join our list');
  await pressToolbar(page, "Overlay");
  await hear("dismiss any overlay");
  await page.focus("select");
  await page.keyboard.type("L");
  await key("p", "Now: Select the second option");
  await page.click("[role=combobox]");
  await pressToolbar(page, "Edge case");
  await hear("@edge-case");
  await page.click("text=Blue");
  await page.setInputFiles("[type=file]", project.path("elsewhere/cat.txt"));
  await hear("is kept as uploads/cat.txt");
  await typeInto(page, "gift-note input", "For $Ann");
  await page.frameLocator("iframe").getByText("I agree").click();
  await page.hover("text=More");
  await page.click("text=Wrap it");
  await page.click("#oops");
  await pressToolbar(page, "Undo");
  await hear('Removed: Click the "Oops" button.');
  const [help] = await Promise.all([page.waitForEvent("popup"), page.click("text=Help")]);
  await help.click("text=Useful");
  await page.click("#send");
  await key("c", "Click what to check");
  await page.frameLocator("iframe").locator("input").click();
  await hear("is checked");
  await key("x", "The flow was discarded.");
  await key("u", "The flow is back.");
  await key("h");
  const { exitCode, stderr } = await end();
  expect(bodyOf(project.read("order.web.haiku"))).toMatchInlineSnapshot(`
    "# Order @edge-case
    Go to /.
    If "Join our list" is visible, dismiss any overlay.
    Select the second option from the "Size" dropdown.
    Select "Blue" from the "Colour" dropdown.
    Upload "uploads/cat.txt" to the "Photo" field.
    Type "For $$Ann" into the "Gift note" field.
    Check the "I agree" checkbox.
    Hover over the "More" button.
    Click the "Wrap it" button.
    Click the "Help" link.

    // On /help
    Switch to the second tab.
    Click the "Useful" button.

    // On /
    Switch to the first tab.
    Click the "Send" button.
    Accept the dialog.
    Verify the URL matches the pattern "^/orders/[0-9]+/?([?#]|$)".
    Verify a toast containing "Your order was placed" is shown.
    Verify the "I agree" checkbox is checked.
    Verify there are no JavaScript errors, console errors, error alerts or failed requests.
    "
  `);
  expect([exitCode, project.exists("order.web.sim")], stderr).toEqual([0, true]);
});

const LOGIN = `<h1>Door</h1><form action="/in" method="post"><label>Email <input type="email"></label>
<label>Password <input type="password"></label><button>Enter</button></form>`;

test("a killed recording leaves a draft to resume, and a flow that fails its replay is noted or dropped", async () => {
  let visits = 0;
  const app = await serve({
    "/": LOGIN,
    "/in": `<h1>Inside</h1><a href="/once">Claim</a>`,
    "/once": (_, response) =>
      response.writeHead(200, { "content-type": "text/html" }).end(`<h1>${visits++ ? "Taken" : "Yours"}</h1>`),
  });
  onTestFinished(app.close);
  const project = createProject({ "haiku.config.yaml": "timeout: 2s", "mine.web.haiku": "Mine." });
  const refused = await project.run(["record", app.url, "-o", "mine.web.haiku"]);
  expect([refused.exitCode, project.read("mine.web.haiku")]).toEqual([2, "Mine."]);

  const args = ["record", app.url, "-o", "claim.web.haiku", "--email", "ada@example.com", "--password", "open s3same"];
  const first = await startRecording(project, args);
  await first.page.keyboard.type("stray");
  await typeInto(first.page, "[type=email]", "ada@example.com");
  await typeInto(first.page, "[type=password]", "open s3same\n");
  await vi.waitFor(() => expect(project.read("claim.web.haiku.draft")).toContain("Inside"), { timeout: 30_000 });
  first.haiku.kill("SIGKILL");
  await first.haiku;
  expect(project.read("claim.web.haiku.draft")).not.toMatch(/s3same|ada@/);
  expect((await project.run(args)).stderr).toContain("Go on with --resume");

  const { page, key, haiku } = await startRecording(project, [...args, "--resume"]);
  await page.click("text=Claim");
  await page.waitForSelector("text=Yours");
  await key("f", "with the problem noted");
  expect(bodyOf(project.read("claim.web.haiku"))).toMatchInlineSnapshot(`
    "# Claim
    Go to /.
    Type $EMAIL into the "Email" field.
    Type $PASSWORD into the "Password" field.
    Press Enter.
    Verify the URL is "/in".
    Verify the "Inside" heading is visible.
    Click the "Claim" link.
    Verify the URL is "/once".
    // The replay failed here: The "Yours" heading should be visible, and it is not.
    Verify the "Yours" heading is visible.
    "
  `);
  await key("x", "The flow was dropped.");
  await key("s", "A new flow starts here, after signing in.");
  await key("h", "Verify there are no");
  haiku.kill("SIGINT");
  expect((await haiku).exitCode).toBe(2);
  expect(readdirSync(project.dir).filter((name) => name.startsWith("claim"))).toEqual(["claim.web.haiku.draft"]);
  expect(project.read("claim.web.haiku.draft")).toContain('Run "Sign in first".\nGo to /once.');
});

const DRESSED = `<h1>Desk</h1><p><label>Size <select><option value="">Choose<option>Small<option>Large</select></label>
<div><label for="owner">Owner</label><select id="owner" hidden><option>Ada<option>Grace<option>Alan</select>
<div class="select2"><a href="#" onclick="drop.hidden = false; finder.focus(); return false">▾</a></div></div>
<div id="drop" hidden><input id="finder" aria-label="Search">
<ul role="listbox" onclick="owner.value = event.target.textContent; drop.hidden = true"><li role="option">Grace</ul></div>
<p><a href="/once">Claim</a>`;

test("--auth starts signed in, --by-position numbers the options, and --drop-failed keeps only what replays", async () => {
  let visits = 0;
  const html = { "content-type": "text/html; charset=utf-8" };
  const app = await serve({
    "/": ({ headers }, response) => response.writeHead(200, html).end(headers.cookie === "who=ada" ? DRESSED : LOGIN),
    "/once": (_, response) => response.writeHead(200, html).end(`<h1>${visits++ ? "Taken" : "Yours"}</h1>`),
  });
  onTestFinished(app.close);
  const cookie = { name: "who", value: "ada", domain: "127.0.0.1", path: "/", expires: -1, sameSite: "Lax" };
  const project = createProject({
    "haiku.config.yaml": "timeout: 2s",
    "ada.json": JSON.stringify({ cookies: [{ ...cookie, httpOnly: false, secure: false }], origins: [] }),
  });
  const flags = ["-o", "specs/desk.web.haiku", "--auth", "ada.json", "--by-position", "--drop-failed"];
  const { page, key, end } = await startRecording(project, ["record", app.url, ...flags]);
  await page.focus("select");
  await page.keyboard.type("L");
  await typeInto(page, "text=▾", "Gra");
  await page.click("[role=option]");
  await key("s Claim", "A new flow starts here");
  await page.click("text=Claim");
  await page.waitForSelector("text=Yours");
  const { exitCode, stdout, stderr } = await end();
  expect([exitCode, stdout], stderr).toEqual([1, "specs/desk.web.haiku"]);
  expect(readdirSync(project.path("specs")).sort()).toEqual(["desk.web.haiku", "desk.web.sim"]);
  expect(project.read(stdout).replace(app.url, "APP")).toMatchInlineSnapshot(`
    "---
    url: APP
    auth: ../ada.json
    ---
    # Desk
    Go to /.
    Select the second option from the "Size" dropdown.
    Select the second option from the "Owner" dropdown.
    "
  `);
});
