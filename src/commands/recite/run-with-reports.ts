import { type RunResult, toProblem } from "../../engine/run/result.js";
import type { RunOptions } from "../../engine/run/settings.js";
import { removeReports, writeReports } from "../../report/write.js";
import { type ReciteHooks, recite } from "../../runner/recite.js";

export interface ReportedRun {
  result: RunResult;
  outputDir: string;
  hasReport: boolean;
}

/** Runs specs and replaces the reports. It never throws: a report that cannot be written makes the run an error. */
export async function runWithReports(options: RunOptions, hooks: ReciteHooks): Promise<ReportedRun> {
  const { result, outputDir } = await recite(options, { ...hooks, onStart: removeReports });
  try {
    await writeReports(result, outputDir);
    return { result, outputDir, hasReport: true };
  } catch (error) {
    await removeReports(outputDir);
    const unreported: RunResult = { ...result, status: "error", error: result.error ?? toProblem(error) };
    return { result: unreported, outputDir, hasReport: false };
  }
}
