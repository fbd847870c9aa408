/** What one job has to say on a pull request. The comment keeps these, so that any job can write all of it anew. */
import { posix } from "node:path";
import * as z from "zod/mini";
import type { JobInfo } from "../../engine/run/origin.js";
import type { RunResult, SpecResult } from "../../engine/run/result.js";
import { clip } from "../../support/text.js";
import { explain, type Failure, failuresOf, reproduce } from "../failures.js";
import { jobSchema, shareSchema, statusSchema } from "../merge/summary-schema.js";
import { patchOfSpec } from "../patch.js";
import { COUNTS, tallyOf } from "../tally.js";

/** In the order shown, which is also the order in which they get room. */
export const SECTIONS = ["errors", "failures", "leftOut", "flaky", "heals", "patches", "misses", "notes"] as const;
export type Section = (typeof SECTIONS)[number];

const entrySchema = z.object({
  section: z.enum(SECTIONS),
  title: z.string(),
  /** Relative to the repository. */
  file: z.optional(z.string()),
  line: z.optional(z.number()),
  scenario: z.optional(z.string()),
  detail: z.optional(z.string()),
  command: z.optional(z.string()),
  target: z.optional(z.string()),
});

export const digestSchema = z.object({
  job: jobSchema,
  status: statusSchema,
  tally: z.record(z.enum(COUNTS), z.number()),
  durationMs: z.optional(z.number()),
  shard: z.optional(shareSchema),
  suite: z.optional(z.string()),
  targets: z.array(z.string()),
  /** The artifact that holds its report, and the workflow run that holds the artifact. */
  upload: z.optional(z.object({ runId: z.number(), id: z.number() })),
  /** For a report: the jobs that gave no result. */
  missing: z.optional(z.array(z.string())),
  entries: z.array(entrySchema),
  /** How many entries were cut for room. */
  cut: z.partialRecord(z.enum(SECTIONS), z.number()),
});

export type Digest = z.infer<typeof digestSchema>;
export type Entry = z.infer<typeof entrySchema>;

const NAMED_SPECS = 30;
const LOG_LINES = 12;

export function digestOf(result: RunResult, job: JobInfo): Digest {
  const { status, durationMs, shard, origin, specs, notices = [] } = result;
  const entries: Entry[] = [
    ...failuresOf(result).map((failure) => entryOfFailure(failure, job)),
    ...entriesOfLeftOut(result),
    ...specs.flatMap((spec) => remarksOn(spec, job)),
    ...notices.map((title) => ({ section: "notes" as const, title })),
  ];
  return {
    job: { ...job, name: clip(job.name, 100), flags: [] },
    status,
    tally: tallyOf(result),
    durationMs,
    shard,
    suite: origin?.suite,
    targets: [...new Set(specs.map(({ target }) => target))],
    entries: entries.map((entry) => ({
      ...entry,
      title: clip(entry.title, entry.section === "leftOut" ? 2000 : 400),
      file: entry.file && clip(posix.join(job.directory, entry.file), 400),
    })),
    cut: {},
  };
}

function entryOfFailure(failure: Failure, { directory, flags }: JobInfo): Entry {
  const { kind, file, line, step, scenario, problem } = failure;
  const brief = (text: string | undefined): string | undefined => text && clip(text, 600);
  const detail = explain({
    ...problem,
    message: clip(problem.message, 1500),
    expected: brief(problem.expected),
    actual: brief(problem.actual),
    nearest: problem.nearest?.slice(0, 3).map((text) => clip(text, 200)),
    log: kind === "error" ? problem.log?.slice(-LOG_LINES) : undefined,
  });
  // The hint of a cache miss has the command that matters.
  const command = problem.code === "cache-miss" ? undefined : reproduce(failure, flags, directory);
  return {
    section: kind === "error" ? "errors" : "failures",
    title: step?.text ?? scenario?.name ?? file ?? "The run did not finish",
    file,
    line,
    scenario: step && scenario && clip(scenario.name, 200),
    detail: clip(detail, 3000),
    command: command && command.length <= 2000 ? command : undefined,
  };
}

function entriesOfLeftOut({ leftOut = [] }: RunResult): Entry[] {
  return [...new Set(leftOut.map(({ target }) => target))].map((target) => {
    const paths = leftOut.filter((spec) => spec.target === target).map(({ path }) => path);
    const more = paths.length > NAMED_SPECS ? ` and ${paths.length - NAMED_SPECS} more` : "";
    return { section: "leftOut", target, title: `${target}: ${paths.slice(0, NAMED_SPECS).join(", ")}${more}` };
  });
}

function remarksOn(spec: SpecResult, { directory }: JobInfo): Entry[] {
  const { path, cache, cacheReason, scenarios, notices = [] } = spec;
  const entries: Entry[] = [];
  const add = (section: Section, title: string, at: { file?: string; line?: number } = {}): void => {
    entries.push({ section, title, file: at.file ?? path, line: at.line });
  };
  for (const { name, line, flaky, firstFailure, steps, warnings = [] } of scenarios) {
    const first = firstFailure ? `${firstFailure.text} ${firstFailure.error?.message ?? ""}` : "";
    if (flaky) add("flaky", `${name}: passed on a retry. ${first}`, firstFailure ?? { line });
    for (const step of steps) {
      if (!step.heal && step.locator !== "healed") continue;
      const how = step.heal?.proposed ? "Proposed" : step.locator === "fallback" ? "Fallback" : "Healed";
      add("heals", `${step.text} ${how}${step.heal ? `: ${step.heal.from} → ${step.heal.to}` : "."}`, step);
    }
    for (const warning of warnings) add("notes", `${name}: ${warning}`, { line });
  }
  if (spec.patch) entries.push({ section: "patches", title: path, detail: clip(patchOfSpec(spec, directory), 8000) });
  if (cache !== "hit" && cacheReason) add("misses", `${cache}: ${cacheReason}`);
  for (const notice of notices) add("notes", notice);
  return entries;
}
