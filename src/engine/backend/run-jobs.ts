/** Runs the tests of many specs together, again for retries and for what a crash cut off. */

import { type ScenarioResult, toProblem } from "../run/result.js";
import type { JobOutcome, PreparedJob, RunContext } from "../run/target.js";
import type { FileResult, TestFile } from "./adapter.js";
import { hasFailedTest } from "./adapter.js";
import type { Language } from "./language.js";
import { type Outline, readOutline } from "./outline.js";
import {
  groupByScenario,
  judgeAfterAll,
  judgeScenario,
  type Origin,
  problemOfFile,
  type ScenarioTests,
} from "./verdicts.js";

export interface BackendJob extends PreparedJob {
  text: string;
  onDisk: boolean;
  outline: Outline;
  origin: Origin;
  env: Record<string, string>;
  /** Given when `text` is an old artifact that may be compiled again. */
  compile?(): Promise<string>;
}

interface Progress {
  prepared: BackendJob;
  units: ScenarioTests[];
  result: FileResult;
  /** The verdict of each failed attempt that was retried. */
  failures: Map<ScenarioTests, ScenarioResult[]>;
}

const DEFAULT_TIMEOUT_MS = 30_000;

export async function runJobs(
  jobs: readonly BackendJob[],
  language: Language,
  context: RunContext,
): Promise<JobOutcome[]> {
  const all = jobs.map(start);
  const stoppedBefore = context.shouldStop();
  const isStopped = (): boolean => stoppedBefore || (context.options.stopOnFail === true && all.some(hasFailed));
  while (!isStopped()) {
    const waiting = all.filter((progress) => !progress.result.error && pendingOf(progress).length > 0);
    const before = all.map(countFinished).join();
    for (const batch of splitByVariables(waiting)) if (!isStopped()) await runBatch(batch, language, context);
    const advanced = all.map(countFinished).join() !== before;
    const recompiled = await Promise.all(waiting.map((progress) => recompile(progress, context)));
    const retried = waiting.map((progress) => retry(progress, context));
    if (!advanced && ![...recompiled, ...retried].includes(true)) break;
  }
  return all.map((progress) => finish(progress, isStopped(), context));
}

function start(prepared: BackendJob): Progress {
  const { job, outline } = prepared;
  const units = job.compileOnly
    ? []
    : groupByScenario(outline).filter(({ name, flow, tags }) => job.selects({ name: flow ?? name, tags }));
  return { prepared, units, result: { tests: new Map() }, failures: new Map() };
}

function pendingOf({ units, result }: Progress): string[] {
  return units.flatMap(({ tests }) => tests.map(({ id }) => id)).filter((id) => !result.tests.has(id));
}

function countFinished({ result }: Progress): number {
  return result.error ? -1 : result.tests.size;
}

function hasFailed({ result }: Progress): boolean {
  return result.error !== undefined || hasFailedTest(result);
}

/** Specs share a process, and so an environment, unless they give one variable different values. */
function splitByVariables(waiting: readonly Progress[]): Progress[][] {
  const batches: Progress[][] = [];
  for (const progress of waiting) {
    const entries = Object.entries(progress.prepared.env);
    const agrees = ({ prepared }: Progress): boolean =>
      entries.every(([name, value]) => (prepared.env[name] ?? value) === value);
    const batch = batches.find((members) => members.every(agrees));
    if (batch) batch.push(progress);
    else batches.push([progress]);
  }
  return batches;
}

async function runBatch(batch: readonly Progress[], language: Language, context: RunContext): Promise<void> {
  const files = batch.map((progress): TestFile => {
    const { job, text, onDisk, env, outline } = progress.prepared;
    const timeoutMs = context.options.timeoutMs ?? outline.timeoutMs ?? context.config.timeout ?? DEFAULT_TIMEOUT_MS;
    return { path: job.artifactPath, file: job.file, text, onDisk, env, timeoutMs, tests: pendingOf(progress) };
  });
  const runTests = await language.loadRunner();
  const results = await runTests(files, context).catch((thrown): FileResult[] => {
    const { code, message, hint } = toProblem(thrown);
    if (code !== "toolchain" && code !== "runner") throw thrown;
    return files.map(() => ({ tests: new Map(), error: { code, message, hint } }));
  });
  for (const [index, { result }] of batch.entries()) {
    const { tests = [], error, afterAll } = results[index] ?? {};
    for (const [id, test] of tests) if (files[index]?.tests.includes(id)) result.tests.set(id, test);
    Object.assign(result, { error, afterAll: afterAll ?? result.afterAll });
  }
}

/** A failing artifact may just be out of date, as when a function has moved or has a new parameter. */
async function recompile(progress: Progress, context: RunContext): Promise<boolean> {
  const { prepared, result } = progress;
  const { compile, job } = prepared;
  const isUnloaded = result.error && result.error.code !== "toolchain" && result.tests.size === 0;
  const tests = [...result.tests.values()];
  const isBroken = isUnloaded || tests.some(({ compileError }) => compileError);
  if (!compile || !(isBroken || tests.some(({ status }) => status === "failed"))) return false;
  prepared.compile = undefined;
  const text = await compile().catch(() => prepared.text);
  const outline = readOutline(text, job.file);
  if (text === prepared.text || (!isBroken && outline.signatures === prepared.outline.signatures)) return false;
  // A function that has gone fails its sentences, and the good artifact stays.
  const onDisk = outline.missing.length === 0 && (await job.save(text, "compiled"));
  context.log(`${job.file}: its test no longer fits the sources, and was compiled again.`);
  Object.assign(progress, start({ ...prepared, text, outline, onDisk }));
  return true;
}

function retry({ prepared, units, result, failures }: Progress, context: RunContext): boolean {
  const retries = context.options.retries ?? prepared.outline.retries ?? context.config.retries ?? 0;
  let again = false;
  for (const unit of retries > 0 && !result.error ? units : []) {
    const earlier = failures.get(unit) ?? [];
    const verdict = judgeScenario(unit, prepared.outline, result, prepared.origin, true);
    if (verdict.status !== "failed" || earlier.length >= retries) continue;
    failures.set(unit, [...earlier, verdict]);
    for (const { id } of unit.tests) result.tests.delete(id);
    again = true;
  }
  return again;
}

function finish({ prepared, units, result, failures }: Progress, stopped: boolean, context: RunContext): JobOutcome {
  const { job, outline, origin } = prepared;
  const error = result.error && problemOfFile(result.error, outline, origin);
  const scenarios = units.map((unit): ScenarioResult => {
    const verdict = judgeScenario(unit, outline, result, origin, stopped || error !== undefined);
    const earlier = failures.get(unit) ?? [];
    if (!earlier[0]) return verdict;
    if (verdict.status === "skipped") return earlier[0];
    const firstFailure = earlier[0].steps.find(({ status }) => status === "failed");
    return {
      ...verdict,
      attempts: earlier.length + 1,
      ...(verdict.status === "passed" && { flaky: true, firstFailure }),
    };
  });
  const afterAll = judgeAfterAll(outline, result, origin);
  if (afterAll) scenarios.push(afterAll);
  for (const scenario of scenarios) context.onScenario(job, scenario);
  return { scenarios, ...(error && { error }) };
}
