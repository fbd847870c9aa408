import { writeFileSync } from "node:fs";
import { messageOf } from "../support/errors.js";
import type { Log } from "./log.js";

/** GitHub drops a summary of over 1 MiB. */
export const SUMMARY_BYTES = 1_000_000;

/** Replaces the step's summary. It is written at once, since a cancelled job can be killed at any moment. */
export function writeJobSummary(markdown: string, log: Log): void {
  try {
    if (process.env.GITHUB_STEP_SUMMARY) writeFileSync(process.env.GITHUB_STEP_SUMMARY, `${markdown}\n`);
  } catch (error) {
    log.warn(`The job summary was not written. ${messageOf(error)}`);
  }
}
