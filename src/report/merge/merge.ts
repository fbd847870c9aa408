import { copyFile, mkdir } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { type Problem, type RunResult, type SpecResult, worstStatus } from "../../engine/run/result.js";
import { findAttachment } from "../attachment-path.js";
import { describeTally, tallyOf } from "../tally.js";
import { isSameShard, replaces } from "./attempts.js";
import type { Piece } from "./collect.js";
import { findGaps, type Gap } from "./gaps.js";

export interface Expectations {
  /** How each job that the report waited for has ended: "success", "failure", "cancelled" or "skipped". */
  needs?: Record<string, string>;
  /** Specs that exist, relative to the repository. */
  specs?: RunResult["leftOut"];
}

export interface Merged {
  result: RunResult;
  /** The pieces that count: no earlier attempts. */
  current: Piece[];
  /** Jobs and shards that gave no result. */
  missing: string[];
  /** What is wrong with the set of results, rather than in one of them. */
  problem?: Problem;
}

/** One verdict from many. Attachments are copied under `outputDir`. */
export async function mergeResults(
  pieces: readonly Piece[],
  outputDir: string,
  expected: Expectations = {},
): Promise<Merged> {
  const current = pieces
    .filter((piece) => !pieces.some((other) => replaces(other.result, piece.result)))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const missing = findMissing(current, expected.needs ?? {}).map(({ name }) => name);
  // A warm-up that went well ran the same scenarios as the jobs after it.
  const counted = current.filter(({ result }) => result.status !== "passed" || result.origin?.command !== "compile");
  const problem = problemOf(missing, counted);

  const specs: SpecResult[] = [];
  for (const [index, piece] of counted.entries()) {
    for (const spec of await gatherAttachments(piece, outputDir, `jobs/${index + 1}`)) addSpec(specs, spec, piece);
  }
  const errors = [...(problem ? [problem] : []), ...counted.flatMap(errorOf)];
  const leftOut = findUntaken(counted, expected.specs ?? []);
  const notices = [
    ...pieces
      .filter((piece) => !current.includes(piece))
      .map(({ name }) => `A re-run replaced the earlier result of ${name}.`),
    ...current.flatMap((piece, at) => noteSameShard(piece, current.slice(0, at))),
    ...new Set(counted.flatMap(({ result }) => result.notices ?? [])),
  ];
  const result: RunResult = {
    version: 1,
    status: problem ? "error" : worstStatus(current.map((piece) => piece.result.status)),
    specs: specs.sort((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1)),
    ...(errors[0] && { error: { ...errors[0], message: errors.map(({ message }) => message).join("\n") } }),
    durationMs: Math.max(0, ...current.map((piece) => piece.result.durationMs ?? 0)),
    ...(leftOut.length > 0 && { leftOut }),
    ...(notices.length > 0 && { notices }),
    jobs: [
      ...current.map(({ name, result: own }) => ({
        name,
        status: own.status,
        outcome: describeTally(tallyOf(own)),
        durationMs: own.durationMs,
      })),
      ...missing.map((name) => ({ name, status: "error" as const, outcome: "no result" })),
    ],
  };
  return { result, current, missing, problem };
}

function noteSameShard({ name, result }: Piece, others: readonly Piece[]): string[] {
  const sameShard = !result.job && others.find((other) => isSameShard(other.result, result));
  if (!sameShard) return [];
  return [
    `${sameShard.name} and ${name} are the same shard. Both count, since neither is surely a re-run of the other. If one is, leave the earlier out.`,
  ];
}

function findMissing(current: readonly Piece[], needs: Record<string, string>): Gap[] {
  const shares = current.map(({ result: { shard, job, origin, leftOut = [] } }) => ({
    shard,
    job,
    suite: origin?.suite ?? leftOut.map(({ path }) => path).join(),
  }));
  const gaps = findGaps(
    shares,
    Object.keys(needs).filter((key) => needs[key] === "success"),
  );
  const isExplained = (key: string): boolean =>
    gaps.some((gap) => gap.key === key) ||
    current.some(({ result }) => result.job?.key === key && result.status !== "passed");
  const ended = Object.entries(needs).filter(([key, how]) => how !== "success" && !isExplained(key));
  return [...gaps, ...ended.map(([key, how]) => ({ name: `${key} (${how})`, key }))];
}

function problemOf(missing: readonly string[], counted: readonly Piece[]): Problem | undefined {
  if (missing.length > 0) {
    const hint = "It crashed, was cancelled or could not upload. Read its log, and run it again.";
    return { code: "runner", message: `There is no result from ${missing.join("; ")}.`, hint };
  }
  if (counted.length > 0) return undefined;
  return {
    code: "runner",
    message: "There is no result of a recite to merge.",
    hint: "Merge after the runs have ended and their results have been uploaded.",
  };
}

function errorOf({ name, isBroken, result: { error } }: Piece): Problem[] {
  if (!error) return [];
  return [isBroken ? error : { ...error, message: `${name}: ${error.message}` }];
}

/** The shards of a spec become one entry. The same scenario run twice, as on two systems, stays two. */
function addSpec(specs: SpecResult[], spec: SpecResult, { name, result }: Piece): void {
  const directory = result.job?.directory;
  const entry = { ...spec, ...(directory && directory !== "." && { directory }), ranIn: [name] };
  const names = new Set(spec.scenarios.map((scenario) => scenario.name));
  const rest = specs.find(
    (other) =>
      placeOf(other) === placeOf(entry) &&
      !other.error &&
      other.scenarios.length > 0 &&
      !other.scenarios.some((scenario) => names.has(scenario.name)),
  );
  if (!rest || spec.error || names.size === 0) {
    specs.push(entry);
    return;
  }
  Object.assign(rest, {
    ...(spec.cache !== "hit" && { cache: spec.cache, cacheReason: spec.cacheReason }),
    status: worstStatus([rest.status, spec.status]),
    scenarios: [...rest.scenarios, ...spec.scenarios].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    ranIn: [...(rest.ranIn ?? []), name],
    ...(spec.patch && { patch: (rest.patch ?? "") + spec.patch, artifact: spec.artifact }),
    ...(spec.notices && { notices: [...new Set([...(rest.notices ?? []), ...spec.notices])] }),
  });
}

function findUntaken(
  counted: readonly Piece[],
  known: NonNullable<RunResult["leftOut"]>,
): NonNullable<RunResult["leftOut"]> {
  const inRepository = <T extends { path: string }>({ job }: RunResult, specs: readonly T[]): T[] =>
    specs.map((spec) => ({ ...spec, path: placeOf({ directory: job?.directory, path: spec.path }) }));
  const taken = new Set(counted.flatMap(({ result }) => inRepository(result, result.specs).map(({ path }) => path)));
  const all = [...known, ...counted.flatMap(({ result }) => inRepository(result, result.leftOut ?? []))];
  return [...new Map(all.filter(({ path }) => !taken.has(path)).map((spec) => [spec.path, spec])).values()];
}

function placeOf({ directory = ".", path }: { directory?: string; path: string }): string {
  return posix.join(directory, path);
}

/** The piece's specs, with their attachments copied to `prefix` in the merged folder. Those not found are dropped. */
async function gatherAttachments({ folder, result }: Piece, outputDir: string, prefix: string): Promise<SpecResult[]> {
  const specs = structuredClone(result.specs);
  const holders = specs
    .flatMap(({ scenarios }) => scenarios)
    .flatMap((scenario) => [scenario, ...scenario.steps, ...(scenario.firstFailure ? [scenario.firstFailure] : [])]);
  for (const holder of holders) {
    if (!holder.attachments) continue;
    const kept = [];
    for (const { kind, path } of holder.attachments) {
      const found = findAttachment(folder, path);
      if (!found) continue;
      const moved = posix.join(prefix, posix.join("/", path.replaceAll("\\", "/")));
      await mkdir(dirname(join(outputDir, moved)), { recursive: true });
      await copyFile(found.file, join(outputDir, moved));
      kept.push({ kind, path: moved });
    }
    holder.attachments = kept;
  }
  return specs;
}
