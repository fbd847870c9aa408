import { resolve } from "node:path";
import * as z from "zod/mini";
import type { Workspace } from "../engine/workspace.js";
import { HaikuError } from "../support/errors.js";
import { readUserText } from "../support/files.js";

/** What is dealt to a shard: a UI scenario, or a whole file when `scenario` is absent. */
export interface Unit {
  file: string;
  scenario?: string;
  /** How many sentences it has. */
  size: number;
}

/** Milliseconds, by file and then by scenario. */
export type Durations = Map<string, Map<string, number>>;

const summarySchema = z.object({
  specs: z.array(
    z.object({ path: z.string(), scenarios: z.array(z.object({ name: z.string(), durationMs: z.number() })) }),
  ),
});

/** The units of shard `index`. It depends on its arguments alone, so every runner deals the same way. */
export function takeShard<T extends Unit>(
  units: readonly T[],
  shard: { index: number; total: number },
  durations?: Durations,
): T[] {
  const timed = units.map((unit) => ({ unit, ms: durationOf(unit, durations) }));
  const known = timed.filter(({ ms }) => ms > 0);
  const msPerSentence = known.length > 0 ? sum(known.map(({ ms }) => ms)) / sum(known.map(({ unit }) => unit.size)) : 1;
  const heaviestFirst = timed
    .map(({ unit, ms }) => ({
      unit,
      weight: ms || unit.size * msPerSentence,
      key: `${unit.file}\0${unit.scenario ?? ""}`.normalize("NFC"),
    }))
    .sort((a, b) => b.weight - a.weight || (a.key < b.key ? -1 : 1));

  const loads = new Array<number>(Math.min(shard.total, units.length)).fill(0);
  const mine = new Set<T>();
  for (const { unit, weight } of heaviestFirst) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] = (loads[lightest] ?? 0) + weight;
    if (lightest === shard.index - 1) mine.add(unit);
  }
  return units.filter((unit) => mine.has(unit));
}

/** Only a file named in the config will do: a cache could differ between runners, and a scenario would then be lost. */
export function readDurations({ config, root }: Workspace): Durations | undefined {
  if (!config.durations) return undefined;
  const text = readUserText(resolve(root, config.durations), { maxMegabytes: 100 });
  try {
    const { specs } = summarySchema.parse(JSON.parse(text));
    return new Map(specs.map(({ path, scenarios }) => [path, new Map(scenarios.map((s) => [s.name, s.durationMs]))]));
  } catch (cause) {
    const hint = 'Commit the summary.json of a whole run there, or remove "durations" from the config.';
    throw new HaikuError("config", `${config.durations} is not a summary.json.`, { cause, hint });
  }
}

function durationOf({ file, scenario }: Unit, durations: Durations | undefined): number {
  const byName = durations?.get(file);
  if (!byName) return 0;
  return scenario === undefined ? sum([...byName.values()]) : (byName.get(scenario) ?? 0);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
