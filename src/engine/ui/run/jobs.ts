/** Shares the scenarios of a run among the host's workers. */

import { type Problem, toProblem } from "../../run/result.js";
import type { JobOutcome, RunContext } from "../../run/target.js";
import type { Platform } from "../platform.js";
import type { UiJob } from "../prepare.js";
import type { AttemptContext } from "./attempt.js";
import { EvidenceStore } from "./evidence.js";
import { JobRun, type SignIns } from "./job-run.js";

export async function runJobs(jobs: readonly UiJob[], platform: Platform, context: RunContext): Promise<JobOutcome[]> {
  const signIns: SignIns = new Map();
  const runs = jobs.map((job) => new JobRun(job, context, signIns));
  const errors = new Map<JobRun, Problem>();
  for (const run of runs) {
    if (run.job.compiling || run.job.job.artifact !== undefined) continue;
    await run.saveCompiled().catch((error: unknown) => errors.set(run, toProblem(error)));
  }

  const live = runs.filter((run) => !errors.has(run) && (run.job.compiling || !run.job.job.compileOnly));
  await runScenarios(live, platform, context).catch((error: unknown) => {
    for (const run of live) errors.set(run, toProblem(error));
  });
  const outcomes: JobOutcome[] = [];
  for (const run of runs) {
    const outcome = await run.finish();
    outcomes.push({ ...outcome, error: errors.get(run) ?? outcome.error });
  }
  return outcomes;
}

async function runScenarios(runs: readonly JobRun[], platform: Platform, context: RunContext): Promise<void> {
  // A spec that is learning its groundings keeps to one worker, so that they come in the same order every time.
  const lanes = runs.flatMap((run) => {
    const { compiling, cases, program } = run.job;
    const inOrder = compiling || context.options.heal || program.settings.session === "shared";
    const groups = inOrder ? [cases] : cases.map((one) => [one]);
    return groups.filter(({ length }) => length > 0).map((group) => ({ run, group }));
  });
  if (lanes.length === 0) return;
  const mayLearnSecrets = runs.some(({ job }) => [...job.values].some((text) => context.redactor.scrub(text) === text));
  const store = new EvidenceStore(context, mayLearnSecrets);
  const host = await platform.connect(context);
  const work = async (worker: number): Promise<void> => {
    const where: AttemptContext = { open: (request) => host.open({ ...request, worker }), store, context };
    for (let lane = lanes.shift(); lane; lane = lanes.shift()) {
      for (const one of lane.group) await lane.run.runCase(one, where);
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(host.workers, lanes.length) }, (_, worker) => work(worker)));
  } finally {
    await store.flush();
    await host.close();
  }
}
