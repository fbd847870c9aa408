import { posix } from "node:path";
import * as core from "@actions/core";
import type { RunResult } from "../engine/run/result.js";
import { explain, failuresOf } from "../report/failures.js";
import { clip, forLog, oneLine } from "../support/text.js";

/** GitHub shows this many errors, and as many warnings, for a step. */
const SHOWN = 10;
/** Some warnings are kept for trouble with the services. */
const WARNINGS = 6;

export function annotate(result: RunResult, directory: string): void {
  const at = (title: string, file: string | undefined, line: number | undefined): core.AnnotationProperties => ({
    title: forLog(clip(oneLine(title), 200)),
    file: file && posix.join(directory, file),
    startLine: file ? (line ?? 1) : undefined,
  });
  // A merged result's failures were marked by the jobs that met them.
  const failures = failuresOf(result).filter(({ spec }) => !result.jobs || !spec);
  const shown = failures.length > SHOWN ? failures.slice(0, SHOWN - 1) : failures;
  for (const { file, line, step, scenario, problem } of shown) {
    const text = [step?.text, explain({ ...problem, log: undefined })].filter(Boolean).join("\n");
    core.error(forLog(clip(text, 4000)), at(scenario?.name ?? "Haiku", file, line));
  }
  if (shown.length < failures.length)
    core.error(`${failures.length - shown.length} more failures are in the job summary and the report.`);
  if (result.jobs) return;

  const warnings = result.specs.flatMap(({ path, scenarios }) =>
    scenarios.flatMap(({ name, line, flaky, firstFailure, steps }) => {
      const healed = steps
        .filter(({ locator }) => locator === "healed")
        .map(({ heal, file = path, line: stepLine }) => ({
          text: heal ? `${heal.from} → ${heal.to}` : "The element has changed.",
          place: at(`Healed: ${name}`, file, stepLine),
        }));
      if (!flaky) return healed;
      const place = at(`Flaky: ${name}`, firstFailure?.file ?? path, firstFailure?.line ?? line);
      return [{ text: "This failed at first, and passed on a retry.", place }, ...healed];
    }),
  );
  for (const { text, place } of warnings.slice(0, WARNINGS)) core.warning(forLog(clip(text, 4000)), place);
}
