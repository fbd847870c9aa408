import * as core from "@actions/core";
import { exitCodeOf } from "../engine/run/result.js";
import { formatError, toHaikuError } from "../support/errors.js";
import { readInputs } from "./inputs.js";
import { exitOnceFlushed } from "./log.js";
import { mergeJobs } from "./merge-jobs.js";
import { publish } from "./publish.js";
import { runTests } from "./run-tests.js";
import { openStep } from "./step.js";

export async function main(): Promise<void> {
  // Stays 2 until there is a verdict, so that no early exit can look like a pass.
  process.exitCode = 2;
  try {
    const step = openStep(readInputs());
    const outcome = await (step.inputs.command === "report" ? mergeJobs(step) : runTests(step));
    await publish(outcome, step);
    process.exitCode = exitCodeOf(outcome.result.status);
  } catch (error) {
    core.error(formatError(toHaikuError(error)));
    core.setOutput("status", "error");
  }
  // A call to GitHub that was given up on would keep the process alive while it retries.
  await exitOnceFlushed();
}
