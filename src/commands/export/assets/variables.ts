/** Variables, remembered values and the spec's own JavaScript. */
import { expect, type Locator, type Page } from "@playwright/test";
import { itemsOf } from "./reading.js";

export type Args = Record<string, string | undefined>;

/** A fault in the test or its environment, which must not count as a check that does not hold. */
export class SetupError extends Error {}

export function env(name: string, fallback?: string): string {
  const alias = name === "EMAIL" || name === "PASSWORD" ? process.env[`TEST_${name}`] : undefined;
  const value = process.env[name] ?? alias ?? fallback;
  if (value === undefined) throw new SetupError(`Set ${name} in the environment.`);
  return value;
}

/** What steps have remembered, and the lists among it. */
export const saved: Record<string, string> = {};

export const savedLists: Record<string, string[]> = {};

export function recall(name: string): string {
  if (!Object.hasOwn(saved, name)) throw new SetupError(`The step that remembers "${name}" was not run.`);
  return saved[name];
}

export function listIn(text: string): string[] {
  const items = Object.hasOwn(savedLists, text)
    ? savedLists[text]
    : text.split(",").flatMap((item) => item.trim() || []);
  expect(items, "the list to go through").not.toEqual([]);
  return items;
}

export async function listOf(locator: Locator): Promise<string> {
  await expect.poll(() => itemsOf(locator)).not.toEqual([]);
  const items = await itemsOf(locator);
  savedLists[items.join(", ")] = items;
  return items.join(", ");
}

/** Runs code in the page, and remembers the variables that it sets. */
export async function inPage(
  page: Page,
  given: Args,
  code: (vars: Record<string, unknown>) => Promise<unknown>,
): Promise<unknown> {
  const call = `(async (vars) => { const value = await (${code})(vars); return { vars, value: Object(value) === value || value }; })`;
  const { vars, value } = await page.evaluate<{ vars: object; value: unknown }>(`${call}(${JSON.stringify(given)})`);
  for (const [name, one] of Object.entries(vars)) {
    const text = typeof one === "object" ? JSON.stringify(one) : `${one}`;
    if (text !== given[name]) saved[name] = text;
  }
  return value;
}

/** Retries the code until its result is as expected. `given` is read before, since `toPass` would hide a SetupError. */
export async function expectInPage(
  page: Page,
  given: Args,
  code: Parameters<typeof inPage>[2],
  { truthy, timeout }: { truthy: boolean; timeout: number },
): Promise<void> {
  await expect(async () => expect(Boolean(await inPage(page, given, code))).toBe(truthy)).toPass({ timeout });
}
