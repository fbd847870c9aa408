/** The time of one look at the page plus one search, on a large page and on TodoMVC: `tsx bench/resolve.ts [runs]`. */
import { resolve } from "node:path";
import type { Page } from "playwright-core";
import { find } from "../src/locate/find.js";
import { ground } from "../src/locate/ground.js";
import type { Intent } from "../src/locate/intent.js";
import { replay } from "../src/locate/replay.js";
import { summariseQuery } from "../src/locate/summary.js";
import type { UiNode, UiTree } from "../src/scene/tree.js";
import type { Query } from "../src/steps/query.js";
import { launchBrowser } from "../src/targets/web/browser.js";
import { snapshot } from "../src/targets/web/snapshot/snapshot.js";
import { serve } from "../test/helpers/serve.js";
import { inRow, named, related, the } from "../test/locate/queries.js";
import { openTodos } from "./healing/subjects.js";
import { LARGE_PAGES } from "./large-pages.js";
import { median } from "./timing.js";

const RUNS = Number(process.argv[2] ?? 15);

const server = await serve(LARGE_PAGES, resolve(import.meta.dirname, "../node_modules/todomvc/examples"));
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.goto(`${server.url}/table`);
  await measure(page, [
    [named("Save"), "click"],
    [the("email", "field"), "fill"],
    [inRow(named("Delete"), "Book 900"), "click"],
  ]);
  await page.goto(`${server.url}/cards`);
  await measure(page, [
    [the("checkout", "button"), "click"],
    [inRow(named("Buy"), "Book 900"), "click"],
    [related(named("Buy"), "near", named("Book 900")), "click"],
  ]);
  await openTodos(page, `${server.url}/react/`, ["Buy milk", "Walk the dog", "Read Dune"]);
  await measure(page, [
    [named("What needs to be done?"), "fill"],
    [inRow({ role: "checkbox" }, "Buy milk"), "check"],
  ]);
} finally {
  await Promise.all([browser.close(), server.close()]);
}

async function measure(page: Page, steps: readonly [Query, Intent][]): Promise<void> {
  const rows: Record<string, Record<string, number>> = {};
  for (const [query, intent] of steps) {
    const findIn = (tree: UiTree): UiNode => {
      const found = find(query, tree, intent);
      if (found.outcome !== "one") throw new Error(found.message);
      return found.node;
    };
    const compile = (tree: UiTree) => ground(findIn(tree), query, tree, { intent });
    const grounding = compile(await snapshot(page));
    rows[summariseQuery(query)] = {
      snapshot: await timeOf(() => snapshot(page)),
      "+ find": await timeOf(async () => findIn(await snapshot(page))),
      "+ find and ground": await timeOf(async () => compile(await snapshot(page))),
      "+ replay": await timeOf(async () => replay(grounding, query, await snapshot(page), intent)),
    };
  }
  console.log(`${await page.locator("*").count()} elements; median of ${RUNS} runs, in ms`);
  console.table(rows);
  console.log(
    `Playwright's ARIA snapshot of the same page: ${await timeOf(() => page.locator("body").ariaSnapshot())} ms\n`,
  );
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return Math.round(median(times) * 10) / 10;
}
