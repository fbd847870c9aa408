/** What really happened on a screen, by its own state and log. Haiku has no part in it. */
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Page } from "playwright-core";
import type { Effect } from "./steps.js";

declare const gallery: { state: Record<string, unknown>; log: { key?: string; event?: string }[] };

export interface Findings {
  /** What was done and should not have been. */
  stray: string[];
  /** What should have been done and was not. */
  missing: string[];
}

const NAP_MS = 25;

export async function waitForScreen(page: Page): Promise<void> {
  await page.waitForFunction(() => "gallery" in window && document.querySelector("h1"));
}

/** Compares all that has happened since the last call with an effect, which has `waitMs` to come about. */
export async function compareEffect(page: Page, effect: Effect, waitMs = 0): Promise<Findings> {
  const deadline = performance.now() + waitMs;
  const { values = {}, events = [] } = effect;
  const log: typeof gallery.log = [];
  for (;;) {
    const seen = await page.evaluate(
      (keys) => ({ log: gallery.log.splice(0), values: keys.map((key) => gallery.state[key]) }),
      Object.keys(values),
    );
    log.push(...seen.log);
    const handled = log.flatMap(({ event }) => event ?? []);
    const changed = new Set(log.flatMap(({ key }) => key ?? []));
    const stray = [
      ...handled.filter((event, at) => event !== events[at]).map((event) => `the screen handled "${event}"`),
      ...[...changed].filter((key) => !(key in values)).map((key) => `${key} was changed`),
    ];
    const missing = [
      ...events.filter((event) => !handled.includes(event)).map((event) => `"${event}" was not handled`),
      ...Object.entries(values).flatMap(([key, value], at) =>
        isSame(seen.values[at], value) ? [] : `${key} is ${JSON.stringify(seen.values[at])}`,
      ),
    ];
    if (missing.length === 0 || stray.length > 0 || performance.now() >= deadline) return { stray, missing };
    await sleep(NAP_MS);
  }
}

/** Lists are of things chosen, in any order. */
function isSame(actual: unknown, expected: unknown): boolean {
  const ordered = (value: unknown): unknown => (Array.isArray(value) ? value.toSorted() : value);
  return isDeepStrictEqual(ordered(actual), ordered(expected));
}
