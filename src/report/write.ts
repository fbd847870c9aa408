import { join } from "node:path";
import type { RunResult } from "../run/result.js";
import { writeAtomic } from "../support/files.js";
import { renderHtml } from "./html/page.js";
import { renderJunit } from "./junit.js";

/** Writes `summary.json`, `junit.xml` and `report.html`. Throws a HaikuError when the folder cannot take them. */
export async function writeReports(result: RunResult, outputDir: string): Promise<void> {
  await Promise.all([
    writeAtomic(join(outputDir, "summary.json"), `${JSON.stringify(result, null, 2)}\n`),
    writeAtomic(join(outputDir, "junit.xml"), renderJunit(result)),
    writeAtomic(join(outputDir, "report.html"), renderHtml(result, outputDir)),
  ]);
}
