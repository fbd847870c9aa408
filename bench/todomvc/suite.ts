/** The same ten-step scenarios on TodoMVC, in English and for Playwright Test. */
interface Step {
  english: string;
  playwright: string;
}

const row = (title: string): string => `page.getByRole("listitem").filter({ hasText: "${title}" })`;
const text = (words: string): string => `page.getByText("${words}", { exact: true })`;
const FIELD = 'page.getByPlaceholder("What needs to be done?")';

const open: Step = { english: "Go to /.", playwright: 'await page.goto("/");' };
const enter: Step = { english: "Press Enter.", playwright: `await ${FIELD}.press("Enter");` };
const type = (title: string): Step => ({
  english: `Type "${title}" into "What needs to be done?".`,
  playwright: `await ${FIELD}.fill("${title}");`,
});
const tick = (title: string): Step => ({
  english: `Check the checkbox in the row containing "${title}".`,
  playwright: `await ${row(title)}.getByRole("checkbox").check();`,
});
const click = (name: string, role: "link" | "button"): Step => ({
  english: `Click the "${name}" ${role}.`,
  playwright: `await page.getByRole("${role}", { name: "${name}" }).click();`,
});
const see = (words: string): Step => ({
  english: `Verify "${words}" appears.`,
  playwright: `await expect(${text(words)}).toBeVisible();`,
});
const miss = (words: string): Step => ({
  english: `Verify "${words}" is not visible.`,
  playwright: `await expect(${text(words)}).toBeHidden();`,
});

const ENDINGS: readonly ((a: string, b: string) => Step[])[] = [
  (a, b) => [tick(a), see("1 item left"), click("Active", "link"), miss(a), see(b)],
  (a, b) => [see("2 items left"), tick(b), click("Completed", "link"), see(b), miss(a)],
  (a, b) => [tick(a), click("Clear completed (1)", "button"), miss(a), see(b), see("1 item left")],
  (a, b) => [tick(a), tick(b), see("0 items left"), click("Active", "link"), miss(b)],
];

function scenarios(count: number): Step[][] {
  return Array.from({ length: count }, (_, n) => {
    const [a, b] = [`Buy oats ${n}`, `Fix bike ${n}`];
    return [open, type(a), enter, type(b), enter, ...(ENDINGS[n % ENDINGS.length]?.(a, b) ?? [])];
  });
}

export function englishSuite(count: number): string {
  return scenarios(count)
    .map((steps, n) => `# Scenario ${n}\n${steps.map(({ english }) => english).join("\n")}\n`)
    .join("\n");
}

export function playwrightSuite(count: number): string {
  const tests = scenarios(count).map(
    (steps, n) =>
      `test("Scenario ${n}", async ({ page }) => {\n${steps.map((step) => `  ${step.playwright}\n`).join("")}});\n`,
  );
  return ['import { expect, test } from "@playwright/test";\n', ...tests].join("\n");
}
