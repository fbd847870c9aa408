import { resolve } from "node:path";
import type { JobInfo } from "../engine/run/origin.js";
import type { RunResult } from "../engine/run/result.js";
import type { Digest } from "../report/markdown/digest.js";
import { messageOf } from "../support/errors.js";
import { displayPath } from "../support/files.js";
import { watchInterrupts } from "../support/interrupt.js";
import type { Redactor } from "../support/secrets.js";
import type { Inputs } from "./inputs.js";
import { describeJob } from "./job.js";
import { type Log, openLog, writeJobSummary } from "./log.js";
import { createRedactor } from "./secrets.js";
import { openServices, type Services } from "./services.js";
import { readWorkflow, type Workflow } from "./workflow.js";

/** One use of the Action in a job. */
export interface Step {
  inputs: Inputs;
  workflow: Workflow;
  job: JobInfo;
  /** The checkout, and the working directory in it. Both absolute. */
  workspace: string;
  cwd: string;
  redactor: Redactor;
  log: Log;
  services: Services;
  /** Aborted when the job is cancelled. */
  signal: AbortSignal;
}

/** What a command leaves to be published. */
export interface Outcome {
  result: RunResult;
  outputDir: string;
  /** The step's own digest, and for a report those of the jobs that it merged. */
  digest: Digest;
  others?: Digest[];
  traceLog?: string;
  /** Saves to the cache. It waits until the verdict is safe in the job summary. */
  saveCaches?(): Promise<unknown>;
}

const CANCEL_GRACE_MS = 9000;

export function openStep(inputs: Inputs): Step {
  const redactor = createRedactor(inputs, process.env);
  const log = openLog(redactor);
  const { signal } = watchInterrupts(CANCEL_GRACE_MS);
  // A library's stream can fail long after its call was given up on. A crash of the run itself is caught there.
  process.on("uncaughtException", (error) => log.warn(`Something failed in the background: ${messageOf(error)}`));
  writeJobSummary("## 🛑 Haiku: Error\n\nThe step was stopped before it had a verdict.", log);

  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? ".");
  // The cache library resolves paths against the process's folder.
  process.chdir(workspace);
  const cwd = resolve(workspace, inputs.workingDirectory);
  const workflow = readWorkflow(process.env, inputs.command);
  const job = describeJob(inputs, displayPath(cwd, workspace), workflow.attempt, process.env);
  if (workflow.event === "pull_request_target") {
    log.warn(
      "This workflow runs on pull_request_target, with secrets and a token that can write. If it checks out the pull " +
        "request, its app and tests can take them. Run Haiku on pull_request, and comment for forks from workflow_run.",
    );
  }
  const services = openServices(inputs.serviceTimeoutMs, signal, log);
  return { inputs, workflow, job, workspace, cwd, redactor, log, signal, services };
}
