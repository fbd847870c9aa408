/** Puts a runner's results on the sentences that they are about. */
import type { Problem, ScenarioResult, StepResult } from "../run/result.js";
import type { FileResult, TestResult } from "./adapter.js";
import { type Outline, type OutlineStep, type OutlineTest, PHASES } from "./outline.js";

/** A scenario, or one row of its examples. */
export interface ScenarioTests {
  name: string;
  flow?: string;
  line: number;
  tags: string[];
  tests: OutlineTest[];
}

/** Where failures point: the spec, as shown to the user, and its lines if it is at hand. */
export interface Origin {
  file: string;
  lines?: string[];
}

const WORST_FIRST = ["failed", "skipped"] as const;

export function groupByScenario(outline: Outline): ScenarioTests[] {
  const units = new Map<string, ScenarioTests>();
  for (const test of outline.tests) {
    const { scenario, example, tags } = test;
    const name = example ? `${scenario} (example ${example.number})` : scenario;
    const key = `${test.line} ${name}`;
    const unit = units.get(key) ?? {
      name,
      line: example?.line ?? test.line,
      tags,
      tests: [],
      ...(example && { flow: scenario }),
    };
    unit.tests.push(test);
    units.set(key, unit);
  }
  return [...units.values()];
}

/** `excused` says that tests with no result were not started because the run had stopped. */
export function judgeScenario(
  unit: ScenarioTests,
  outline: Outline,
  result: FileResult,
  origin: Origin,
  excused: boolean,
): ScenarioResult {
  const setUp = outline.hooks.filter(({ phase }) => phase === "before all");
  const verdicts = new Map<OutlineStep, StepResult>();
  let error: Problem | undefined;
  let durationMs = 0;
  for (const test of unit.tests) {
    const given = result.tests.get(test.id);
    const steps = [...setUp, ...test.steps].sort(byPhase);
    durationMs += given?.durationMs ?? 0;
    const judged = judgeSteps(steps, given, origin);
    for (const [index, step] of steps.entries()) {
      if (judged[index] && verdicts.get(step)?.status !== "failed") verdicts.set(step, judged[index]);
    }
    const position = positionOf(test.steps[0], origin);
    const stoppedAt = judged.find((step) => step.error)?.error;
    const skipped = "The runner skipped this test, so it is not a pass.";
    if (given?.status === "error")
      error ??= { ...stoppedAt, message: given.message ?? "The runner crashed.", code: "runner" };
    else if (given?.status === "skipped") error ??= { code: "runner", message: given.message ?? skipped, position };
    else if (!given && !excused) error ??= { code: "runner", message: "The runner never ran this test.", position };
  }
  const ordered = [...verdicts].sort(
    ([a], [b]) => byPhase(a, b) || (a.line === b.line ? a.column - b.column : a.line - b.line),
  );
  const steps = ordered.map(([, step]) => step);
  const failed = steps.find(({ status }) => status === "failed");
  const statuses = steps.map(({ status }) => status);
  const status = error ? "error" : (WORST_FIRST.find((one) => statuses.includes(one)) ?? "passed");
  const { tests: _tests, ...identity } = unit;
  return {
    ...identity,
    status,
    durationMs: Math.round(durationMs),
    steps,
    ...((error ?? failed) && { error: error ?? failed?.error }),
  };
}

/** "After all" belongs to no scenario, so it is reported as one. */
export function judgeAfterAll(outline: Outline, result: FileResult, origin: Origin): ScenarioResult | undefined {
  const hooks = outline.hooks.filter(({ phase }) => phase === "after all");
  if (!hooks[0] || !result.afterAll) return undefined;
  const steps = judgeSteps(hooks, result.afterAll, origin);
  const error = steps.find((step) => step.error)?.error;
  return {
    name: "After all",
    line: hooks[0].line,
    status: error ? "failed" : "passed",
    durationMs: 0,
    steps,
    ...(error && { error }),
  };
}

export function problemOfFile(
  { line, code = "runner", ...rest }: NonNullable<FileResult["error"]>,
  outline: Outline,
  origin: Origin,
): Problem {
  const step =
    line === undefined ? undefined : stepAt([...outline.hooks, ...outline.tests.flatMap(({ steps }) => steps)], line);
  return { ...rest, code, ...(step && { position: positionOf(step, origin) }) };
}

function byPhase(a: OutlineStep, b: OutlineStep): number {
  return PHASES.indexOf(a.phase) - PHASES.indexOf(b.phase);
}

function stepAt(steps: readonly OutlineStep[], line: number): OutlineStep | undefined {
  return steps.toSorted((a, b) => a.at - b.at).findLast(({ at }) => at <= line);
}

function positionOf(step: OutlineStep | undefined, { file, lines }: Origin): Problem["position"] {
  return step && { file, line: step.line, column: step.column, source: lines?.[step.line - 1] };
}

function judgeSteps(steps: readonly OutlineStep[], result: TestResult | undefined, origin: Origin): StepResult[] {
  const stopped = result?.status === "failed" || result?.status === "error";
  const culprit = stopped
    ? (stepAt(steps, result.line ?? 0) ?? steps.find(({ phase }) => phase === "test") ?? steps[0])
    : undefined;
  let passedBelow = result?.status === "passed" ? steps.length : 0;
  // With no line, nothing is known to have run.
  if (culprit && result?.line !== undefined) passedBelow = steps.indexOf(culprit);
  return steps.map((step, index): StepResult => {
    const { line, text } = step;
    if (step !== culprit || !result) return { line, text, status: index < passedBelow ? "passed" : "skipped" };
    const { expected, actual, log } = result;
    const message =
      result.message ?? (expected === undefined ? "The test failed." : `Expected ${expected}, but got ${actual}.`);
    const error = { message, expected, actual, log, position: positionOf(step, origin) };
    return { line, text, status: "failed", error };
  });
}
