/** Which results stand, when a job or a shard was run more than once. */
import type { JobInfo } from "../../run/origin.js";
import type { RunResult } from "../../run/result.js";

export function isLaterAttempt(later: JobInfo, earlier: JobInfo): boolean {
  if (later.id !== earlier.id) return false;
  if (later.attempt !== earlier.attempt) return later.attempt > earlier.attempt;
  return later.instance === earlier.instance && later.startedAt > earlier.startedAt;
}

/**
 * Outside the Action there is no attempt number. A re-run is then the same shard of the same suite and set-up that
 * began after the other had ended. Anything else could be another leg of a matrix, whose failure must not be hidden.
 */
export function replaces(later: RunResult, earlier: RunResult): boolean {
  if (later.job && earlier.job) return isLaterAttempt(later.job, earlier.job);
  if (!later.shard || !earlier.shard || !later.origin || !earlier.origin) return false;
  return (
    later.shard.index === earlier.shard.index &&
    later.shard.total === earlier.shard.total &&
    later.origin.suite === earlier.origin.suite &&
    later.origin.setup === earlier.origin.setup &&
    Date.parse(later.origin.startedAt) > Date.parse(earlier.origin.startedAt) + (earlier.durationMs ?? 0)
  );
}
