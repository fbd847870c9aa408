/**
 * Whole steps on pages of 10,000 elements, as the command reports them: the look, the search, and the act or the check.
 * Usage: npx tsx bench/large-steps.ts
 */
import { execa } from "execa";
import type { RunResult } from "../src/engine/run/result.js";
import { serve } from "../test/helpers/serve.js";
import { LARGE_PAGES } from "./large-pages.js";
import { haiku, inScratchProject, median } from "./timing.js";

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const SPEC = `# Table
Go to /table.
Verify "Books" appears.
Verify "Book 900" appears.
Verify "Book 1000" is not visible.
Verify the "Delete" button in the row containing "Book 900" is enabled.
Click "Delete" in the row containing "Book 2".
Type "ada" into the email field.

# Cards
Go to /cards.
Verify "Shop" appears.
Verify the checkout button is enabled.
Click "Check out".
Click "Buy" next to "Book 900".
`;

const server = await serve(LARGE_PAGES);
await inScratchProject(async ({ dir, write }) => {
  write({ "large.web.haiku": SPEC });
  const times: Record<string, Record<string, number[]>> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const mode of ["--fresh", "--strict"]) {
      const [node = "", ...args] = haiku("recite", mode, "--json", "--workers", "1", "--url", server.url);
      const { specs } = JSON.parse((await execa(node, args, { cwd: dir })).stdout) as RunResult;
      for (const { text, durationMs = 0 } of specs
        .flatMap(({ scenarios }) => scenarios)
        .flatMap(({ steps }) => steps)) {
        times[text] = { ...times[text], [mode]: [...(times[text]?.[mode] ?? []), durationMs] };
      }
    }
  }
  console.log(`Medians of ${ROUNDS} runs, in ms`);
  console.table(
    Object.entries(times).map(([step, { "--fresh": compile = [], "--strict": replay = [] }]) => ({
      step,
      compile: median(compile),
      replay: median(replay),
    })),
  );
}).finally(() => server.close());
