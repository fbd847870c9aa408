/**
 * Long strict replays of TodoMVC's vanillajs build, on Linux.
 * `scale`: time and peak memory for 20 and for 200 scenarios.
 * `flakiness`: 500 scenarios, with one core kept busy and each response held back for up to 100 ms.
 * Usage: npx tsx bench/endurance.ts scale|flakiness
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa, execaSync } from "execa";
import type { RunResult } from "../src/engine/run/result.js";
import { serve } from "../test/helpers/serve.js";
import { haiku, inScratchProject, root, type Scratch } from "./timing.js";
import { englishSuite } from "./todomvc/suite.js";

const SUITE_SIZE = 20;
const BUSY_LOOP = "const end = Date.now() + 3_600_000; while (Date.now() < end);";

let mostDelayMs = 0;
const app = await serve({}, join(root, "node_modules/todomvc/examples/vanillajs"), () => Math.random() * mostDelayMs);

await inScratchProject(async (scratch) => {
  scratch.write({ "haiku.config.yaml": `url: ${app.url}`, "0.web.haiku": englishSuite(SUITE_SIZE) });
  await scratch.time(haiku("compile"));
  if (process.argv[2] === "flakiness") return measureFlakiness(scratch);
  for (const count of [SUITE_SIZE, SUITE_SIZE * 10]) console.log(await replay(scratch, count));
}).finally(app.close);

async function measureFlakiness(scratch: Scratch): Promise<void> {
  mostDelayMs = 100;
  const busy = execa(process.execPath, ["-e", BUSY_LOOP], { reject: false });
  console.log(await replay(scratch, 500).finally(() => busy.kill()));
}

async function replay({ dir, write }: Scratch, count: number): Promise<string> {
  for (let copy = 1; copy < count / SUITE_SIZE; copy++) {
    for (const end of ["web.haiku", "web.sim"])
      write({ [`${copy}.${end}`]: readFileSync(join(dir, `0.${end}`), "utf8") });
  }
  const [program = "", ...args] = haiku("recite", "--strict", "--json");
  const run = execa(program, args, { cwd: dir, reject: false });
  const peak = { own: 0, all: 0 };
  const sampler = setInterval(() => {
    const sizes = residentMegabytes(run.pid ?? 0);
    peak.own = Math.max(peak.own, sizes[0] ?? 0);
    peak.all = Math.max(
      peak.all,
      sizes.reduce((total, size) => total + size, 0),
    );
  }, 1000);
  const { stdout, durationMs } = await run;
  clearInterval(sampler);
  const scenarios = (JSON.parse(stdout) as RunResult).specs.flatMap((spec) => spec.scenarios);
  const failures = scenarios.filter(({ status }) => status !== "passed");
  for (const { name, steps, error } of failures) console.error(name, error ?? steps.find((step) => step.error));
  if (failures.length > 0 || scenarios.length !== count) process.exitCode = 1;
  const memory = `${Math.round(peak.own)} MB in Haiku, ${Math.round(peak.all)} MB with the browser`;
  return `${scenarios.length - failures.length} of ${count} passed in ${(durationMs / 1000).toFixed(1)} s; peak ${memory}`;
}

/** Of the process, and then of each of its descendants. */
function residentMegabytes(pid: number): number[] {
  const rows = execaSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { lines: true }).stdout.map((line) =>
    line.trim().split(/\s+/).map(Number),
  );
  const tree = new Set([pid]);
  for (const parent of tree) for (const [child = 0, ppid] of rows) if (ppid === parent) tree.add(child);
  return [...tree].map((member) => (rows.find(([id]) => id === member)?.[2] ?? 0) / 1024);
}
