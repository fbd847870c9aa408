/** The time of one look at the page plus one search, on a large page and on TodoMVC: `tsx bench/resolve.ts [runs]`. */
import { resolve } from "node:path";
import type { Page } from "playwright-core";
import type { Query } from "../src/language/ui/query.js";
import { find } from "../src/locate/find.js";
import { ground } from "../src/locate/ground.js";
import type { Intent } from "../src/locate/intent.js";
import { replay } from "../src/locate/replay.js";
import { summariseQuery } from "../src/locate/summary.js";
import type { UiNode, UiTree } from "../src/locate/tree.js";
import { launchBrowser } from "../src/targets/web/browser.js";
import { snapshot } from "../src/targets/web/snapshot/snapshot.js";
import { serve } from "../test/helpers/serve.js";
import { inRow, named, related, the } from "../test/locate/queries.js";
import { openTodos } from "./healing/subjects.js";

const RUNS = Number(process.argv[2] ?? 15);
const record = (n: number): string =>
  `<tr class="record"><td><input type="checkbox"></td><td><a href="/books/${n}">Book ${n}</a></td><td><span class="price">$${n}.00</span></td><td><button><span>Delete</span></button></td></tr>`;
const LARGE = `<!doctype html><h1>Books</h1><table>${Array.from({ length: 1000 }, (_, n) => record(n)).join("")}</table>
  <form><label>Email address <input type="email"></label><button>Save</button></form>`;

const card = (n: number): string =>
  `<div class="col"><div class="card"><div class="card-body"><h3>Book ${n}</h3><p>By <em>someone</em></p><ul><li>New</li></ul></div><div><button>Buy</button></div></div></div>`;
const CARDS = `<!doctype html><h1>Shop</h1><button>Check out</button><div>${Array.from({ length: 1000 }, (_, n) => card(n)).join("")}</div>`;

const server = await serve(
  { "/large": LARGE, "/cards": CARDS },
  resolve(import.meta.dirname, "../node_modules/todomvc/examples"),
);
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.goto(`${server.url}/large`);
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
      snapshot: await median(() => snapshot(page)),
      "+ find": await median(async () => findIn(await snapshot(page))),
      "+ find and ground": await median(async () => compile(await snapshot(page))),
      "+ replay": await median(async () => replay(grounding, query, await snapshot(page), intent)),
    };
  }
  console.log(`${await page.locator("*").count()} elements; median of ${RUNS} runs, in ms`);
  console.table(rows);
  console.log(
    `Playwright's ARIA snapshot of the same page: ${await median(() => page.locator("body").ariaSnapshot())} ms\n`,
  );
}

async function median(work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return Math.round((times.sort((a, b) => a - b)[RUNS >> 1] ?? 0) * 10) / 10;
}
