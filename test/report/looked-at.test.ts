/** A check says what it took its words to mean, when it passes too. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { stageCases } from "../targets/web/cases.js";

const PAGE = `<aside aria-label="Folders" style="position: absolute; left: 20px; top: 100px; width: 200px; height: 300px">
  <a href="/a">Inbox</a></aside><main style="margin-left: 300px">Spam &lt;b&gt;</main>`;

let stage: Awaited<ReturnType<typeof stageCases>>;
let compiled: Awaited<ReturnType<typeof stage.recite>>;
let report: string;
let hasPicture: boolean;

beforeAll(async () => {
  stage = await stageCases({ Mail: [PAGE, `Verify "Spam" is not in the sidebar.\nVerify "Spam <b>" is visible.`] });
  compiled = await stage.recite();
  const results = join(stage.project.dir, "haiku-results");
  report = readFileSync(join(results, "report.html"), "utf8");
  hasPicture = existsSync(join(results, compiled.scenarios.Mail?.steps[1]?.lookedAt?.[0]?.screenshot ?? "none"));
});
afterAll(() => stage.close());

test("summary.json has the place of a passing denial, with its box and a picture", () => {
  const [place] = compiled.scenarios.Mail?.steps[1]?.lookedAt ?? [];
  expect(compiled.scenarios.Mail?.status).toBe("passed");
  expect(place).toMatchObject({ sought: "the sidebar", box: { x: 20, y: 100, width: 200, height: 300 } });
  expect(place?.found).toContain("Folders");
  expect(hasPicture).toBe(true);
});

test("the report outlines it on the picture, and keeps the page's text as text", () => {
  expect(report).toContain("left: 1.56%; width: 15.63%");
  expect(report).toContain("Spam &lt;b&gt;");
  expect(report).not.toContain("Spam <b>");
});

test("the terminal names it in a compile, and a replay leaves that to the reports", async () => {
  expect(compiled.stdout).toMatch(/the sidebar → .*Folders/);
  const replayed = await stage.recite("--strict");
  expect(replayed.stdout).not.toContain("the sidebar →");
  expect(replayed.scenarios.Mail?.steps[1]?.lookedAt?.[0]?.sought).toBe("the sidebar");
});
