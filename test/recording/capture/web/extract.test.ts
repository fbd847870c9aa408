import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { strToU8, zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { extract } from "../../../../src/commands/extract/extract.js";
import { findBrowser } from "../../../../src/targets/web/browser.js";
import { createProject, repoRoot } from "../../../helpers/run-haiku.js";
import { serve } from "../../../helpers/serve.js";
import { stepsOf } from "./drive.js";

const T = 1_780_000_000_000;
const APP = "http://localhost:3000";
const lines = (...values: object[]) => strToU8(values.map((value) => JSON.stringify(value)).join("\n"));
const picture = (ms: number) => ({ type: "screencast-frame", pageId: "p", sha1: `${ms}.jpeg`, timestamp: ms });
const exchange = (ms: number, url: string, postData?: object) => ({
  type: "resource-snapshot",
  snapshot: {
    startedDateTime: new Date(T + ms).toISOString(),
    time: 31,
    request: {
      method: postData ? "POST" : "GET",
      url,
      headers: [{ name: "Authorization", value: "Bearer Zx81-long-value" }],
      postData,
    },
    response: { status: 200, statusText: "OK", content: { mimeType: "application/json", _sha1: "answer" } },
  },
});

/** A trace in the format of the Playwright that sekko uses. */
const TRACE = zipSync({
  "trace.trace": lines(
    { version: 8, type: "context-options", wallTime: T, monotonicTime: 0 },
    ...[1010, 1600, 2500].map(picture),
  ),
  "trace.network": lines(
    exchange(9010, `${APP}/api/notes?token=abc`, { text: '{"password":"hunter2","kennwort":"geheim"}' }),
    exchange(1100, "http://stats.test/hit"),
    exchange(60_000, `${APP}/poll`),
  ),
  "resources/answer": strToU8('{"echo":"Zx81-long-value"}'),
  ...Object.fromEntries([1010, 1600, 2500].map((ms) => [`resources/${ms}.jpeg`, strToU8(`at ${ms}`)])),
});

const event = (ms: number, type: string, selector: string | null, tag: string | null, more = {}) => {
  return { type, timestamp: T + ms, selector, tag, text: null, url: `${APP}/notes/new`, ...more };
};
const EVENTS = [
  event(1000, "click", 'button:has-text("New | note")', "button", { text: "New | note", url: `${APP}/notes` }),
  event(1250, "navigation", null, null, { from: `${APP}/notes`, text: "New note" }),
  event(2000, "click", "#title", "input"),
  event(2100, "input", "#title", "input", { inputType: "text", value: "O" }),
  event(8900, "input", "#title", "input", { inputType: "text", value: "Oats for $HOME" }),
  event(9000, "keydown:Enter", "#title", "input"),
  event(9001, "change", "#title", "input", { inputType: "text", value: "Oats for $HOME" }),
  event(9002, "click", 'button:has-text("Save")', "button", { text: "Save" }),
  event(12_000, "click", 'tab:has-text("Archive")', "div", { text: "Archive" }),
  event(13_000, "click", "#:r1:", "input"),
  event(13_001, "input", "#:r1:", "input", { inputType: "checkbox", value: "on" }),
  event(13_002, "change", "#:r1:", "input", { inputType: "checkbox", value: "on" }),
  event(14_000, "click", 'select[type="select"]', "select", { text: "SmallLarge" }),
  event(14_500, "change", 'select[type="select"]', "select", { inputType: "select", value: "l" }),
  event(15_000, "input", 'input[name="kennwort"]', "input", { inputType: "password" }),
  event(16_000, "input", 'input[name="api_key"]', "input", { inputType: "text", value: "k-12345" }),
  event(17_000, "keydown:Escape", "body", "body"),
];

function sekkoRecording(more = {}) {
  const project = createProject({ "trace.zip": TRACE, "user-events.json": JSON.stringify(EVENTS), ...more });
  const run = (flags = {}) =>
    extract({ input: project.path("trace.zip"), outputDir: project.path("out"), cwd: project.dir, ...flags });
  const urls = async (flags = {}) => {
    await run(flags);
    return JSON.parse(project.read("out/network-detail.json")).map(({ url }: { url: string }) => new URL(url).hostname);
  };
  return { project, run, urls };
}

test("reads a recording of sekko's, without its faults", async () => {
  const segments = [{ text: "Now the title.\n# Not a heading", startMs: 1500, endMs: 2500 }];
  const { project, run } = sekkoRecording({
    "narration.json": JSON.stringify({ transcript: "", audioStartEpoch: T, segments }),
  });
  expect((await run()).warnings).toEqual([]);
  expect(project.read("out/actions.md")).toMatchInlineSnapshot(`
    "# Actions

    | # | Action | Selector | Page | Requests | Narration |
    |---|--------|----------|------|----------|-----------|
    | 1 | Click "New \\| note" | \`button:has-text("New \\| note")\` | /notes | #1 | — |
    | 2 | Navigate to http://localhost:3000/notes/new "New note" | — | /notes/new | — | — |
    | 3 | Type "Oats for $HOME" → Enter | \`#title\` | /notes/new | #2 | Now the title. # Not a heading |
    | 4 | Click "Archive" | \`[role="tab"]:has-text("Archive")\` | /notes/new | — | — |
    | 5 | Click (a checkbox) | \`[id=":r1:"]\` | /notes/new | — | — |
    | 6 | Select "l" | \`select\` | /notes/new | — | — |
    | 7 | Fill password | \`input[name="kennwort"]\` | /notes/new | — | — |
    | 8 | Fill password | \`input[name="api_key"]\` | /notes/new | — | — |
    | 9 | Press Escape | \`body\` | /notes/new | — | — |
    "
  `);
  expect(stepsOf(project.read("out/session.web.haiku"))).toMatchInlineSnapshot(`
    [
      "Go to /notes.",
      "Click the "New | note" button.",
      "Verify the URL contains "/notes/new".",
      "// Now the title. # Not a heading",
      "Type "Oats for $$HOME" into the one with CSS "#title".",
      "Press Enter.",
      "Click the "Archive" tab.",
      "Click the one with CSS "[id=\\":r1:\\"]".",
      "Select "l" from the one with CSS "select".",
      "Type "\${PASSWORD}" into the one with CSS "input[name=\\"kennwort\\"]".",
      "Type "\${API_KEY}" into the one with CSS "input[name=\\"api_key\\"]".",
      "Press Escape.",
    ]
  `);
  expect(JSON.parse(project.read("out/network-detail.json"))[1]).toEqual({
    id: 2,
    origin: "page",
    method: "POST",
    url: `${APP}/api/notes?token=[REDACTED]`,
    status: 200,
    statusText: "OK",
    mimeType: "application/json",
    startedDateTime: new Date(T + 9010).toISOString(),
    durationMs: 31,
    requestBody: '{"password":"[REDACTED]","kennwort":"[REDACTED]"}',
    responseBody: '{"echo":"[REDACTED]"}',
    actionIndex: 3,
  });
  expect(project.read("out/screenshots/action-01.jpeg")).toBe("at 1600");
  expect(await project.run(["check", "out/session.web.haiku"])).toMatchObject({ exitCode: 0 });
});

test("what cannot be carried over makes the spec refuse to run", async () => {
  const cut = event(1, "input", "#bio", "textarea", { inputType: "textarea", value: "x".repeat(100) });
  const { project, run } = sekkoRecording({ "user-events.json": JSON.stringify([cut]) });
  expect((await run()).warnings).toEqual([expect.stringContaining("only the first 100 characters")]);
  expect(await project.run(["check", "out/session.web.haiku"])).toMatchObject({ exitCode: 2 });
});

test("filters hosts by flag, then Haiku's config, then sekko's", async () => {
  const { project, urls } = sekkoRecording({ "sekko.config.yaml": "excludeHosts:\n  - localhost:3000\n" });
  expect(await urls()).toEqual(["stats.test"]);
  project.write({ "haiku.config.yaml": 'excludeHosts: ["*.test"]\n' });
  expect(await urls()).toEqual(["localhost", "localhost"]);
  expect(await urls({ includeHosts: ["localhost:4000,stats.test"] })).toEqual(["stats.test"]);
});

test("refuses corrupt, oversized and escaping archives, and follows no link out of the folder", async () => {
  const refusal = (bytes: Uint8Array) => expect(sekkoRecording({ "trace.zip": bytes }).run()).rejects;
  const stored = () => Buffer.from(zipSync({ "trace.trace": lines({ type: "log" }) }, { level: 0 }));
  const [flipped, bomb] = [stored(), Buffer.from(zipSync({ "trace.trace": new Uint8Array(1000) }))];
  flipped.write("LOG", flipped.indexOf("log"));
  bomb.writeUInt32LE(2 ** 30, bomb.indexOf("PK\x01\x02") + 24);
  await refusal(flipped).toThrow("checksum");
  await refusal(bomb).toThrow("too large");
  const understated = Buffer.from(zipSync({ "trace.trace": new Uint8Array(1_000_000) }));
  understated.writeUInt32LE(10, understated.indexOf("PK\x01\x02") + 24);
  await refusal(understated).toThrow("not of the size that it declares");
  await refusal(zipSync({ "trace.trace": lines(), "../../evil": strToU8("x") })).toThrow("invalid relative path");
  await refusal(zipSync({ "trace.trace": lines(), "/evil": strToU8("x") })).toThrow("absolute");
  const [encrypted, unknownMethod] = [stored(), stored()];
  encrypted.writeUInt16LE(1, encrypted.indexOf("PK\x01\x02") + 8);
  unknownMethod.writeUInt16LE(77, unknownMethod.indexOf("PK\x01\x02") + 10);
  await refusal(encrypted).toThrow("corrupt or unsafe");
  await refusal(unknownMethod).toThrow("corrupt or unsafe");
  await refusal(zipSync({ "notes.txt": strToU8("x") })).toThrow("not a Playwright trace");
  const cut = await sekkoRecording({ "trace.zip": TRACE.subarray(0, 300) }).project.run(["extract", "trace.zip"]);
  expect([cut.exitCode, cut.stderr]).toEqual([2, expect.stringContaining("trace.zip is corrupt")]);

  const { project, run } = sekkoRecording({ "out/keep": "", "outside/file": "mine" });
  symlinkSync(project.path("outside"), project.path("out/screenshots"));
  symlinkSync(project.path("outside/file"), project.path("out/actions.md"));
  await run();
  expect([readdirSync(project.path("outside")), project.read("outside/file")]).toEqual([["file"], "mine"]);
});

test("reads a trace of Playwright Test's into a spec that passes, and then Haiku's own failure trace", async () => {
  const app = await serve({
    "/": `<title>Shop</title><label>Secret word <input type=password></label> <select id=size><option value=s>Small<option value=l>Large</select>
      <ul><li>Oats <input type=checkbox><li>Rye <input type=checkbox></ul><p data-testid=state></p>
      <button onclick="fetch('/api', {method: 'POST', body: document.querySelector('input').value}).then(() => document.querySelector('p').textContent = 'Saved')">Save</button>`,
    "/api": "ok",
  });
  onTestFinished(app.close);
  const use = { baseURL: app.url, trace: "on", launchOptions: { executablePath: (await findBrowser())?.path } };
  const project = createProject({
    "buy.spec.mjs": `import { expect, test } from "@playwright/test";
      test.use(${JSON.stringify(use)});
      test("buys", async ({ page }) => {
        await page.goto("/");
        await page.getByLabel("Secret word").fill("open sesame");
        await page.locator("#size").selectOption("l");
        await page.getByRole("listitem").filter({ hasText: "Rye" }).getByRole("checkbox").check();
        await page.getByRole("button", { name: "Save" }).click();
        await expect(page.getByTestId("state")).toHaveText("Saved");
        await expect(page.getByRole("checkbox").first()).not.toBeChecked();
        await expect(page.getByRole("listitem")).toHaveCount(2);
        await expect(page).toHaveURL("/");
        await expect(page).toHaveTitle(/Sho/);
      });`,
  });
  symlinkSync(join(repoRoot, "node_modules"), project.path("node_modules"));
  await execa(process.execPath, [join(repoRoot, "node_modules/@playwright/test/cli.js"), "test"], { cwd: project.dir });
  expect(await project.run(["extract", "test-results/buy-buys", "-o", "out"])).toMatchObject({
    exitCode: 0,
    stderr: "",
  });
  const spec = project.read("out/session.web.haiku");
  expect(stepsOf(spec)).toMatchInlineSnapshot(`
    [
      "Go to /.",
      "Type "\${PASSWORD}" into "Secret word".",
      "Select "Large" from the one with CSS "#size".",
      "Check the checkbox in the item containing "Rye".",
      "Click the "Save" button.",
      "Verify the text of the one with test id "state" is "Saved".",
      "Verify the first checkbox is not checked.",
      "Verify there are 2 items.",
      "Verify the URL is "/".",
      "Verify the page title matches the pattern "Sho".",
    ]
  `);
  expect(JSON.parse(project.read("out/network-detail.json"))).toContainEqual(
    expect.objectContaining({ requestBody: "[REDACTED]", actionIndex: 5 }),
  );
  expect([...readFileSync(project.path("out/screenshots/action-05.jpeg")).subarray(0, 2)]).toEqual([0xff, 0xd8]);

  project.write({
    "buy.web.haiku": `${spec}\n# Fails\nIf "Save" is visible:\n  Click "Save".\nVerify "Saved" is visible.\nVerify "Paid" appears within 1 second.\n`,
  });
  const { summary } = await project.run(["recite", "buy.web.haiku", "--password", "open sesame"]);
  expect(summary().specs[0].scenarios).toMatchObject([{ name: "buys", status: "passed" }, { status: "failed" }]);
  const trace = readdirSync(project.path("haiku-results"), { recursive: true, encoding: "utf8" }).find((name) =>
    name.endsWith(".zip"),
  );
  await project.run(["extract", `haiku-results/${trace}`, "-o", "failure"]);
  expect(project.read("failure/actions.md")).toMatch(/Click "Save"\..*#\d.*\n.*\n.*Paid.*failed/);
  expect(readdirSync(project.path("failure/screenshots"))).toHaveLength(1);
  expect(stepsOf(project.read("failure/session.web.haiku")).slice(0, 3)).toEqual([
    "Go to /.",
    '// If "Save" is visible:',
    'Click "Save".',
  ]);
  expect(await project.run(["check", "failure/session.web.haiku"])).toMatchObject({ exitCode: 0 });
});
