/**
 * How long recording takes against the command alone, as rows of a Markdown table. Linux only.
 * Usage: [ROUNDS=3] npx tsx bench/record-time.ts [language...]
 */

import { readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { descriptorOf } from "../src/targets/registry.js";
import type { Library } from "./record/library.js";
import { type Sample, watchTree } from "./record/watch-tree.js";
import { WORKLOADS } from "./record/workloads.js";
import { haiku, inScratchProject, median, root } from "./timing.js";

type Case = Pick<Library, "name" | "command"> & Partial<Pick<Library, "prepare">> & { files?: Record<string, string> };

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const env = { PATH: join(root, ".tools/python/bin") + delimiter + process.env.PATH };
const wanted = process.argv.slice(2);

console.log(
  "| Command | Alone | Observed | Building | Whole recording | Apart from building | Peak MB: alone, observed, Haiku |",
);
console.log("|---|---|---|---|---|---|---|");
for (const [language, { sweep, million }] of Object.entries(WORKLOADS)) {
  if (wanted.length > 0 && !wanted.includes(language)) continue;
  const { libraries } = (await import(`./record/${language}.js`)) as { libraries: Library[] };
  const swept = libraries
    .filter(({ name }) => name.startsWith(sweep.library))
    .map((library) => ({ ...library, ...sweep, name: `${library.name}, with a property test` }));
  for (const one of [...libraries, ...swept, { ...million, name: `A million calls: \`${million.command}\`` }])
    console.log(await measure(one, language));
}

function measure({ name, command, prepare, files = {} }: Case, language: string): Promise<string> {
  return inScratchProject(async ({ dir, write }) => {
    await prepare?.(dir);
    write(files);
    const log = join(dir, "record.log");
    const runAlone = () => run(["sh", "-c", `${command}; exit $?`], dir);
    // The command's own first build is no part of its time.
    await runAlone();
    const rounds: Record<string, number>[] = [];
    while (rounds.length < ROUNDS) {
      const alone = await runAlone();
      rmSync(log, { force: true });
      const whole = await run(
        haiku("record", command, "--force", "-o", `timed${descriptorOf(language).specSuffix}`, `--trace=${log}`),
        dir,
      );
      const [from = 0, to = 0] = ["started", "ended"].map((event) =>
        Date.parse(new RegExp(`^(\\S+) command ${event}`, "m").exec(readFileSync(log, "utf8"))?.[1] ?? ""),
      );
      const during = whole.samples.filter(({ at }) => from <= at && at <= to);
      rounds.push({
        alone: alone.ms,
        observed: to - from,
        building: buildingMs(whole.samples),
        whole: whole.ms,
        rest: whole.ms - buildingMs(whole.samples),
        aloneMb: peakOf(alone.samples, "belowMb"),
        observedMb: peakOf(during, "belowMb"),
        haikuMb: peakOf(whole.samples, "rootMb"),
      });
    }
    const medianOf = (key: string): number => median(rounds.map((round) => round[key] ?? 0));
    const seconds = (key: string): string => `${(medianOf(key) / 1000).toFixed(2)} s`;
    const ratio = (key: string): string => `${(medianOf(key) / medianOf("alone")).toFixed(1)}×`;
    const memory = ["aloneMb", "observedMb", "haikuMb"].map((key) => medianOf(key).toFixed()).join(", ");
    const cells = [
      seconds("alone"),
      `${seconds("observed")}, ${ratio("observed")}`,
      seconds("building"),
      seconds("whole"),
      ratio("rest"),
      prepare ? "" : memory,
    ];
    return `| ${name} | ${cells.join(" | ")} |`;
  });
}

async function run([program = "", ...args]: string[], cwd: string): Promise<{ ms: number; samples: Sample[] }> {
  const child = execa(program, args, { cwd, env, stdin: "ignore" });
  const stop = watchTree(child.pid ?? 0);
  const { durationMs } = await child.finally(stop);
  return { ms: durationMs, samples: stop() };
}

function buildingMs(samples: readonly Sample[]): number {
  return samples.reduce((sum, { isBuilding, ms }) => sum + (isBuilding ? ms : 0), 0);
}

function peakOf(samples: readonly Sample[], field: "rootMb" | "belowMb"): number {
  return Math.max(0, ...samples.map((sample) => sample[field]));
}
