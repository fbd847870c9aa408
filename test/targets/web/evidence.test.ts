import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../../src/targets/web/browser.js";
import { repoRoot } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";
import { type Case, stageCases } from "./cases.js";

/** Neither its name nor the field's label gives it away: only the field's type does. */
const PHRASE = 'qu1nce&"jam" zx81';
const TOKEN = "tok-9f8e7d6c5b4a";

const FORM = `<link rel="stylesheet" href="/look.css">
  <label>Word <input type="password" id="p" oninput="this.setAttribute('value', this.value); fetch('/typed?' + encodeURIComponent(this.value))"></label>
  <label>Key <input id="k" oninput="fetch('/typed?' + this.value)"></label>
  <button onclick="console.log(p.value); say('Hello ' + p.value + k.value);
    fetch('/typed', { method: 'POST', body: JSON.stringify({ p: p.value }), headers: { 'x-login': btoa('ada:' + p.value) } })">Send</button>`;

const CASES: Record<string, Case> = {
  "Shown before it is known": [
    "<script>onload = () => say(new URLSearchParams(location.search).get('q'))</script>",
    `Go to /echo. Verify "Nothing" appears.`,
  ],
  "Sign in": [FORM, `Type $PHRASE into Word. Type $API_TOKEN into Key. Click "Send". Verify "Hullo" appears.`],
  Passes: [FORM, `Type $PHRASE into Word. Click "Send". Verify "Hello $PHRASE" appears.`],
};

let stage: Awaited<ReturnType<typeof stageCases>>;
let run: Awaited<ReturnType<typeof stage.recite>>;

beforeAll(async () => {
  const routes = {
    "/echo": `<p>${PHRASE.replace("&", "&amp;")}</p>`,
    "/typed": "ok",
    "/look.css": "h1 { color: rgb(1, 2, 3) }",
  };
  stage = await stageCases(CASES, { routes, files: { ".env": `PHRASE='${PHRASE}'\nAPI_TOKEN=${TOKEN}\n` } });
  run = await stage.recite("--timeout", "2000", "--trace=haiku-results/run.log");
});
afterAll(() => stage.close());

const pathOf = (kind: string) =>
  stage.project.path(`haiku-results/${run.scenarios["Sign in"]?.attachments?.find((one) => one.kind === kind)?.path}`);

test("a failure says what was sought, found and nearest, and keeps the page", () => {
  expect(run.scenarios["Sign in"]?.error).toMatchObject({
    message: expect.stringContaining('"Hullo"'),
    actual: expect.stringContaining("Hello [redacted]"),
    nearest: [expect.stringContaining("Hello")],
    position: { file: "cases.web.haiku" },
  });
  expect(readFileSync(pathOf("screenshot")).subarray(1, 4).toString()).toBe("PNG");
  expect(readFileSync(pathOf("html"), "utf8")).toContain("<h1>Shop</h1>");
});

test("no secret, nor the start of one, is in any output or any entry of a trace", () => {
  const folder = stage.project.path("haiku-results");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  expect(files.filter((name) => name.endsWith(".zip"))).toHaveLength(2);
  const contents = files.flatMap((name): [string, Uint8Array][] => {
    const bytes = readFileSync(join(folder, name));
    return name.endsWith(".zip") ? Object.entries(unzipSync(bytes)) : [[name, bytes]];
  });
  const traces = ["qu1nce", "zx81", TOKEN.slice(0, 8), btoa(`ada:${PHRASE}`).slice(8, 20)];
  for (const [name, bytes] of [...contents, ["output", Buffer.from(run.output)] as const]) {
    expect(
      traces.filter((trace) => Buffer.from(bytes).includes(trace)),
      name,
    ).toEqual([]);
  }
});

test("the trace opens in Playwright's viewer, with the sentences, the page and its styles", async () => {
  const zip = readFileSync(pathOf("trace"));
  const viewer = await serve(
    { "/trace.zip": (_request, response) => response.writeHead(200, { "content-length": zip.length }).end(zip) },
    join(repoRoot, "node_modules/playwright-core/lib/vite/traceViewer"),
  );
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    await viewer.close();
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(`${viewer.url}/index.html?trace=${viewer.url}/trace.zip`);
  await page.getByRole("treeitem").filter({ hasText: 'Verify "Hullo" appears.' }).click();
  const drawn = page.frameLocator("iframe.snapshot-visible");
  await drawn.getByText("Hello [redacted]").waitFor();
  expect(await drawn.locator("h1").evaluate((heading) => getComputedStyle(heading).color)).toBe("rgb(1, 2, 3)");
  await page.getByRole("tab", { name: /Network/ }).click();
  await page.getByText("look.css").first().waitFor();
});
