/** Loads what was found, and applies `--tag`, `--flow` and `--shard`. */

import type { Problem } from "../engine/run/result.js";
import { toProblem } from "../engine/run/result.js";
import type { RunOptions } from "../engine/run/settings.js";
import type { Job } from "../engine/run/target.js";
import type { Workspace } from "../engine/workspace.js";
import { loadSpec } from "../spec/load.js";
import { isFeature, isUiTarget } from "../spec/names.js";
import type { Scenario, Spec } from "../spec/spec.js";
import { HaikuError } from "../support/errors.js";
import { nearest } from "../support/nearest.js";
import { targetOfSpec } from "../targets/registry.js";
import type { Found } from "./discover.js";
import { readDurations, takeShard, type Unit } from "./shards.js";

export interface Selected extends Found {
  spec?: Spec;
  /** Why the spec could not be loaded. */
  error?: Problem;
  selects: Job["selects"];
}

export async function selectSpecs(
  found: readonly Found[],
  workspace: Workspace,
  wholeSpecs: boolean,
): Promise<Selected[]> {
  const { options } = workspace;
  const loaded = await Promise.all(found.map(async (entry) => ({ ...entry, ...(await load(entry, options.cwd)) })));
  const everyScenario = loaded.flatMap(({ spec }) => (spec ? testsOf(spec) : []));
  const passesFilters = createFilter(options, everyScenario);

  const units = loaded.flatMap(({ file, spec, target }): Unit[] => {
    if (!spec) return [{ file, size: 1 }];
    const taken = testsOf(spec).filter(passesFilters);
    const sized = taken.map(({ name, sentences, examples }) => ({
      file,
      scenario: name,
      size: sentences.length * (examples?.rows.length ?? 1),
    }));
    if (taken.length === 0 || (isUiTarget(target) && !wholeSpecs && spec.frontmatter.session !== "shared"))
      return sized;
    return [{ file, size: sized.reduce((total, unit) => total + unit.size, 0) }];
  });
  if (units.length === 0) throw nothingMatches(options, everyScenario);

  const mine = new Map<string, Set<string | undefined>>();
  for (const { file, scenario } of options.shard ? takeShard(units, options.shard, readDurations(workspace)) : units) {
    mine.set(file, (mine.get(file) ?? new Set()).add(scenario));
  }
  return loaded.flatMap((entry): Selected[] => {
    const names = mine.get(entry.file);
    if (!names) return [];
    if (!options.shard || names.has(undefined)) return [{ ...entry, selects: passesFilters }];
    return [{ ...entry, selects: ({ name }) => names.has(name) }];
  });
}

/** A scenario tagged `@helper` runs only when another one calls it. */
function testsOf(spec: Spec): Scenario[] {
  return spec.scenarios.filter(({ role, tags }) => role === "test" && !tags.includes("helper"));
}

export async function loadRunnableSpec(path: string, cwd: string): Promise<Spec> {
  // The importer brings the grammar with it, which a replay of ordinary specs never loads.
  if (path.endsWith(".json")) return (await import("../importers/flowcheck/load.js")).loadSuite(path, cwd);
  const spec = isFeature(path)
    ? (await import("../spec/gherkin/load.js")).loadFeature(path, cwd)
    : loadSpec(path, cwd, targetOfSpec(path));
  if (spec.scenarios.some(({ role }) => role === "test")) return spec;
  throw new HaikuError("spec", "This spec has no scenario with a step in it.", {
    position: { file: spec.file, line: 1 },
    hint: "Write a sentence under a heading, or delete the file.",
  });
}

async function load({ path, kind }: Found, cwd: string): Promise<{ spec?: Spec; error?: Problem }> {
  try {
    return kind === "spec" ? { spec: await loadRunnableSpec(path, cwd) } : {};
  } catch (error) {
    return { error: toProblem(error) };
  }
}

/** Any one tag will do, and `!tag` shuts out. A flow is a scenario's whole name, or failing that a part of one. */
function createFilter({ tags = [], flows = [] }: RunOptions, known: readonly Scenario[]): Job["selects"] {
  const fold = (text: string): string => text.normalize("NFC").toLowerCase();
  const bare = (tag: string): string => fold(tag).replace(/^!?@?/, "");
  const wanted = tags.filter((tag) => !tag.startsWith("!")).map(bare);
  const unwanted = tags.filter((tag) => tag.startsWith("!")).map(bare);
  const names = new Set(known.map(({ name }) => fold(name)));
  const fitsFlow = (name: string, flow: string): boolean => (names.has(flow) ? name === flow : name.includes(flow));
  return (scenario) => {
    const own = scenario.tags.map(bare);
    if (unwanted.some((tag) => own.includes(tag))) return false;
    if (wanted.length > 0 && !wanted.some((tag) => own.includes(tag))) return false;
    return flows.length === 0 || flows.some((flow) => fitsFlow(fold(scenario.name), fold(flow)));
  };
}

function nothingMatches({ tags = [], flows = [] }: RunOptions, known: readonly Scenario[]): HaikuError {
  if (tags.length + flows.length === 0)
    return new HaikuError("usage", "Every scenario found is a helper, so there is nothing to run.");
  const filters = [...tags.map((tag) => `--tag ${tag}`), ...flows.map((flow) => `--flow "${flow}"`)].join(" ");
  const [word, choices] = flows[0]
    ? [flows[0], known.map(({ name }) => name)]
    : [tags[0] ?? "", known.flatMap((s) => s.tags)];
  const guess = nearest(word, choices);
  const all = [...new Set(choices)].slice(0, 20).join(", ") || "none";
  return new HaikuError("usage", `No scenario matches ${filters}.`, {
    hint: guess && guess !== word ? `Did you mean "${guess}"?` : `The ${flows[0] ? "scenarios" : "tags"} are: ${all}.`,
  });
}
