/**
 * 20 scenarios of 10 steps on TodoMVC's React build: Haiku's strict replay beside Playwright Test, and its first compile.
 * Usage: npx tsx bench/replay.ts
 */
import { symlinkSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { findBrowser } from "../src/targets/web/browser.js";
import { serve } from "../test/helpers/serve.js";
import { haiku, inScratchProject, root } from "./timing.js";
import { englishSuite, playwrightSuite } from "./todomvc/suite.js";

const SCENARIOS = 20;
const app = await serve({}, join(root, "node_modules/todomvc/examples/react"));
const workerCounts = [...new Set([1, 2, availableParallelism()])];

await inScratchProject(async ({ dir, write, medians }) => {
  const use = { baseURL: app.url, launchOptions: { executablePath: (await findBrowser())?.path } };
  write({
    "haiku.config.yaml": `url: ${app.url}`,
    "todos.web.haiku": englishSuite(SCENARIOS),
    "playwright.config.mjs": `export default ${JSON.stringify({ fullyParallel: true, use })};`,
    "todos.spec.mjs": playwrightSuite(SCENARIOS),
  });
  symlinkSync(join(root, "node_modules"), join(dir, "node_modules"));
  const peer = [process.execPath, join(root, "node_modules/@playwright/test/cli.js"), "test", "--workers"];
  const [compile = 0, replay = 0, ...peers] = await medians(
    [haiku("compile", "--fresh"), haiku("recite", "--strict"), ...workerCounts.map((count) => [...peer, `${count}`])],
    3,
  );
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
  for (const [index, ms] of peers.entries())
    console.log(`Playwright Test, --workers ${workerCounts[index]}: ${seconds(ms)}`);
  console.log(`Haiku, strict replay: ${seconds(replay)}, ${(Math.min(...peers) / replay).toFixed(2)} times as fast`);
  console.log(`Haiku, first compile: ${seconds(compile)}, ${(compile / replay).toFixed(2)} times a replay`);
}).finally(app.close);
