import { rm } from "node:fs/promises";
import { join } from "node:path";
import type { RunResult } from "../engine/run/result.js";
import { writeAtomic } from "../support/files.js";
import { renderHtml } from "./html/page.js";
import { renderJunit } from "./junit.js";

const REPORTS: Record<string, (result: RunResult, outputDir: string) => string> = {
  "summary.json": (result) => `${JSON.stringify(result, null, 2)}\n`,
  "junit.xml": renderJunit,
  "report.html": renderHtml,
};

/** Throws a HaikuError when the folder cannot take them. */
export async function writeReports(result: RunResult, outputDir: string): Promise<void> {
  const writes = Object.entries(REPORTS).map(([name, render]) =>
    writeAtomic(join(outputDir, name), render(result, outputDir)),
  );
  await Promise.allSettled(writes);
  await Promise.all(writes);
}

/** So that a run which is killed, or cannot finish its reports, leaves no green verdict behind. */
export async function removeReports(outputDir: string): Promise<void> {
  await Promise.allSettled(Object.keys(REPORTS).map((name) => rm(join(outputDir, name))));
}
