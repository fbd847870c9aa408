/** Finds the shards and matrix jobs that gave no result, going by the totals that the others report. */
import type { JobInfo } from "../../engine/run/origin.js";

type Part = { index: number; total: number };

export interface Share {
  shard?: Part;
  suite?: string;
  job?: JobInfo;
}

export interface Gap {
  name: string;
  /** The key of the job that it belongs to. */
  key?: string;
}

/** `succeeded` are jobs known to have ended well, so that a matrix entry of theirs with no result never had the step. */
export function findGaps(shares: readonly Share[], succeeded: readonly string[] = []): Gap[] {
  const sharded = shares.filter(({ shard }) => shard);
  const suites = groupBy(sharded, ({ shard, suite, job }) => [shard?.total, suite, job?.directory].join("\0"));
  const ofShards = suites.flatMap((group) => {
    const key = group[0]?.job?.key;
    const shards = group.flatMap(({ shard }) => shard ?? []);
    const missing = missingFrom(shards, { evenly: true });
    return missing.map(({ index, total }) => ({ name: `${key ? `${key}, ` : ""}shard ${index}/${total}`, key }));
  });

  const jobs = shares.flatMap(({ job }) => (job?.matrix && !succeeded.includes(job.key) ? job : []));
  const ofMatrices = groupBy(jobs, ({ key, matrix }) => `${key}\0${matrix?.total}`).flatMap((group) => {
    const key = group[0]?.key;
    const missing = missingFrom(group.flatMap(({ matrix }) => matrix ?? []));
    // A missing shard is also a missing matrix entry, and is named once.
    const unexplained = missing.slice(ofShards.filter((gap) => gap.key === key).length);
    return unexplained.map(({ index, total }) => ({ name: `${key}, matrix entry ${index} of ${total}`, key }));
  });
  return [...ofShards, ...ofMatrices];
}

/** With `evenly`, each index must occur as often as the most frequent one: one suite can be sharded on two systems. */
function missingFrom(present: readonly Part[], { evenly = false } = {}): Part[] {
  const total = present[0]?.total ?? 0;
  const counts = Array.from({ length: total }, (_, at) => present.filter(({ index }) => index === at + 1).length);
  const wanted = evenly ? Math.max(...counts) : 1;
  return counts.flatMap((amount, at) => (amount < wanted ? { index: at + 1, total } : []));
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}
