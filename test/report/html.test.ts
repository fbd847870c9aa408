import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { RunResult } from "../../src/engine/run/result.js";
import { writeReports } from "../../src/report/write.js";
import { launchBrowser } from "../../src/targets/web/browser.js";
import { createProject } from "../helpers/run-haiku.js";
import { awkwardResult, ERRORS, failing, passing, resultOf, specOf } from "./sample-results.js";

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

const attachments = [
  { kind: "screenshot", path: "save #1/shot.png" },
  { kind: "trace", path: "save #1/trace.zip" },
] as const;
const mixed = resultOf([
  specOf("a.py.haiku", [passing("Adds up")], { target: "python" }),
  specOf("b.web.haiku", [
    passing("Sign in", 1, { flaky: true, tags: ["smoke"] }),
    { ...failing("Save", 5), attachments: [...attachments] },
  ]),
]);

/** Opens a copy of the file with nothing beside it. */
async function open(result: RunResult, options: Parameters<Browser["newPage"]>[0] = {}) {
  const page = await browser.newPage({ offline: true, viewport: { width: 800, height: 600 }, ...options });
  const project = createProject({ "out/save #1/shot.png": await page.screenshot() });
  await writeReports(result, project.path("out"));
  project.write({ "alone.html": project.read("out/report.html") });
  const troubles: string[] = [];
  page.on("request", (request) => /alone\.html$|^data:/.test(request.url()) || troubles.push(request.url()));
  page.on("console", (message) => troubles.push(message.text()));
  page.on("pageerror", ({ message }) => troubles.push(message));
  await page.goto(pathToFileURL(project.path("alone.html")).href);
  return { page, troubles, shown: () => page.locator(".name:visible").allTextContents() };
}

test("stands alone, with the failure first and open, its screenshot, and how to open its trace", async () => {
  const { page, troubles, shown } = await open(mixed);
  expect(await shown()).toEqual(["Sign in", "Save", "Adds up"]);
  expect(await page.locator(".text:visible").allTextContents()).toEqual([
    'Click "Save".',
    'Verify "Saved" appears.',
    "Reload.",
  ]);
  const text = await page.locator("body").innerText();
  for (const part of [
    "1 failed, 2 passed, 1 flaky",
    "Not saved",
    "5.0 s",
    "100% (3 primary",
    "show-trace 'save #1/trace.zip'",
  ])
    expect(text).toContain(part);
  expect(await page.getByAltText("Screenshot").evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(800);
  expect(await page.getByRole("link", { name: "Trace" }).getAttribute("href")).toBe("./save%20%231/trace.zip");
  expect(troubles).toEqual([]);
});

test("filters by outcome, target and text", async () => {
  const { page, shown } = await open(mixed);
  await page.getByRole("radio", { name: "Failed 1" }).check();
  expect(await shown()).toEqual(["Save"]);
  await page.getByRole("radio", { name: "Passed 2" }).check();
  await page.getByLabel("Target").selectOption("python");
  expect(await shown()).toEqual(["Adds up"]);
  await page.getByRole("searchbox").fill("@smoke");
  expect(await page.getByText("Nothing matches").isVisible()).toBe(true);
  await page.getByLabel("Target").selectOption("");
  expect(await shown()).toEqual(["Sign in"]);
});

test("follows the system's theme, and can be switched", async () => {
  const { page } = await open(mixed, { colorScheme: "dark" });
  const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await red()).toBeLessThan(50);
  await page.getByRole("button", { name: "Light / dark" }).click();
  expect(await red()).toBeGreaterThan(200);
});

test("page text stays text, and fits a phone", async () => {
  const { page, troubles } = await open(awkwardResult(), { viewport: { width: 380, height: 700 } });
  expect(await page.locator("body").innerText()).toContain('</pre></details><img src=x onerror="document.title=1">');
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
  expect(troubles).toEqual([]);
});

test("every kind of error shows, even with scripts off", async () => {
  for (const result of Object.values(ERRORS)) {
    const { page } = await open(result, { javaScriptEnabled: false });
    expect(await page.getByRole("heading", { level: 1 }).innerText()).toContain("Error");
    expect(await page.locator(".problem:visible").count()).toBeGreaterThan(0);
    await page.close();
  }
});
