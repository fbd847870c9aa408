/** Which results count, when a job or a shard was run more than once. */
import type { JobInfo } from "../../engine/run/origin.js";
import type { RunResult } from "../../engine/run/result.js";

export function isLaterAttempt(later: JobInfo, earlier: JobInfo): boolean {
  if (later.id !== earlier.id) return false;
  if (later.attempt !== earlier.attempt) return later.attempt > earlier.attempt;
  return later.instance === earlier.instance && later.startedAt > earlier.startedAt;
}

/**
 * Outside the Action there is no attempt number. A re-run is then the same shard, run in the same way and place after
 * the other had ended. Anything else could be another leg of a matrix, whose failure must not be hidden.
 */
export function replaces(later: RunResult, earlier: RunResult): boolean {
  if (later.job && earlier.job) return isLaterAttempt(later.job, earlier.job);
  if (!isSameShard(later, earlier) || !later.origin?.place || !earlier.origin) return false;
  return (
    later.origin.place === earlier.origin.place &&
    Date.parse(later.origin.startedAt) > Date.parse(earlier.origin.startedAt) + (earlier.durationMs ?? 0) &&
    repeatsFailures(later, earlier)
  );
}

export function isSameShard(a: RunResult, b: RunResult): boolean {
  if (!a.shard || !b.shard || !a.origin || !b.origin) return false;
  return (
    a.shard.index === b.shard.index &&
    a.shard.total === b.shard.total &&
    a.origin.suite === b.origin.suite &&
    a.origin.setup === b.origin.setup
  );
}

/** Adding a spec between two runs redistributes the scenarios, which can move a failed one to another shard. */
function repeatsFailures(later: RunResult, earlier: RunResult): boolean {
  return earlier.specs.every(({ path, status, scenarios }) => {
    if (status === "passed") return true;
    const again = later.specs.find((spec) => spec.path === path);
    const names = new Set(again?.scenarios.map(({ name }) => name));
    return again && scenarios.every((scenario) => scenario.status === "passed" || names.has(scenario.name));
  });
}
