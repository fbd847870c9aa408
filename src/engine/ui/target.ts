import type { Spec } from "../../spec/spec.js";
import { toProblem } from "../run/result.js";
import type { RunContext, SentenceReading, Target } from "../run/target.js";
import { Audit } from "./audit.js";
import type { Platform } from "./platform.js";
import { NO_CHECK, prepareJob, type UiJob } from "./prepare.js";
import { Scope } from "./scope.js";

/** The Target of any platform that has a Driver. */
export function createUiTarget(platform: Platform): Target {
  return {
    read: readSpec,
    prepare: (job, context) => prepareJob(job, platform, context),
    run: async (jobs, context) => (await import("./run/jobs.js")).runJobs(jobs as UiJob[], platform, context),
  };
}

async function readSpec(spec: Spec, context: RunContext, previous?: string): Promise<SentenceReading[]> {
  const { planWithModel } = await import("./plan/assisted.js");
  const { program, readings, problems } = await planWithModel(spec, context, { previous, live: false });
  const blame = (line: number, problem: SentenceReading["error"]): void => {
    const reading = readings.find((one) => one.line >= line) ?? readings[0];
    if (reading) reading.error ??= problem;
  };
  if (problems.length > 0) {
    // A fault in a scenario of another spec is this spec's too.
    if (!readings.some(({ error }) => error)) blame(0, problems[0]);
    return readings;
  }
  const afterEach = program.flows.filter(({ role }) => role === "afterEach");
  for (const flow of program.flows.filter(({ file }) => !file)) {
    const audit = new Audit(program, { positionOf: ({ file = spec.file }, { line }) => ({ file, line }) });
    try {
      // Variables need no values yet.
      for (const part of [flow, ...afterEach]) audit.visit(part, new Scope(() => ""));
    } catch (error) {
      const problem = toProblem(error);
      blame(problem.position?.file === spec.file ? problem.position.line : flow.line, problem);
      continue;
    }
    const last = readings.findLast(({ line }) => line === flow.body.at(-1)?.line);
    if (last && flow.role === "test" && !audit.hasCheck) last.warnings = [NO_CHECK];
  }
  return readings;
}
