import { join } from "node:path";
import pc from "picocolors";
import type { Problem, RunResult, ScenarioResult, SpecResult, StepResult } from "../engine/run/result.js";
import { displayPath } from "../support/files.js";
import { shellQuote } from "../support/shell-quote.js";
import { clip, count, forLog, formatDuration, oneLine } from "../support/text.js";
import { attachmentsOf, explain, failuresOf, ownProblemOf, problemOfSpec } from "./failures.js";
import { describeSelectorHealth, describeTally, tallyOf, VERDICTS } from "./tally.js";

type Paint = ReturnType<typeof pc.createColors>;

const MARKS = { passed: "✓", failed: "✗", error: "!", skipped: "-" } as const;
const COLORS = { passed: "green", failed: "red", error: "red", skipped: "dim" } as const;
const RECAP_LENGTH = 20;

/** The step-by-step verdict. It ends with what went wrong and the totals, since the end is what people see. */
export function renderTerminal(
  result: RunResult,
  options: { color: boolean; outputDir: string; hasReport?: boolean },
): string {
  const paint = pc.createColors(options.color);
  const inOutput = (path: string): string => {
    const shown = displayPath(join(options.outputDir, path));
    return shown.startsWith("../../") ? join(options.outputDir, path) : shown;
  };
  const blocks = [
    ...result.specs.map((spec) => renderSpec(spec, paint, inOutput)),
    (result.jobs ?? []).map(({ name, status, outcome }) => `${mark(status, paint)} ${inline(`${name}: ${outcome}`)}`),
    renderRecap(result, paint),
    renderTotals(result, paint, options.hasReport === false ? undefined : inOutput("report.html")),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function renderSpec(spec: SpecResult, paint: Paint, inOutput: (path: string) => string): string[] {
  const { cache, cacheReason, artifact, notices = [] } = spec;
  const facts = [`cache ${cache}${cacheReason ? `: ${cacheReason}` : ""}`];
  if (artifact?.written) facts.push(`${artifact.written} ${artifact.path}`);
  return [
    `${mark(spec.status, paint)} ${paint.bold(inline(spec.path))} ${paint.dim(`(${inline(facts.join("; "))})`)}`,
    ...spec.scenarios.flatMap((scenario) => renderScenario(scenario, spec.cache !== "hit", paint, inOutput)),
    ...renderProblem(problemOfSpec(spec), 2, paint),
    ...notices.flatMap((notice) => indent(`Note: ${notice}`, 2, paint.yellow)),
  ];
}

function renderScenario(
  scenario: ScenarioResult,
  isCompiled: boolean,
  paint: Paint,
  inOutput: (path: string) => string,
): string[] {
  const { name, status, durationMs, attempts = 1, flaky, firstFailure, warnings = [] } = scenario;
  const facts = [formatDuration(durationMs), ...(attempts > 1 ? [count(attempts, "attempt")] : [])].join(", ");
  const title = `  ${mark(status, paint)} ${inline(name)} ${paint.dim(`(${status === "skipped" ? status : facts})`)}`;
  const earlier = firstFailure && `line ${firstFailure.line} failed at first: ${firstFailure.error?.message ?? ""}`;
  return [
    flaky ? `${title} ${paint.yellow("flaky")}` : title,
    ...scenario.steps.flatMap((step) => renderStep(step, isCompiled, paint)),
    ...renderProblem(ownProblemOf(scenario), 4, paint),
    ...(flaky && earlier ? indent(`Flaky: ${earlier}`, 4, paint.yellow) : []),
    ...warnings.flatMap((warning) => indent(`Warning: ${warning}`, 4, paint.yellow)),
    ...attachmentsOf(scenario).flatMap(({ kind, path }) => {
      const viewer = kind === "trace" ? `npx playwright show-trace ${shellQuote(inOutput(path))}` : undefined;
      return indent(`${kind}: ${viewer ?? inOutput(path)}`, 4, paint.dim);
    }),
  ];
}

/** What a check looked at is for the author to review, so a replay leaves it to the reports. */
function renderStep(step: StepResult, isCompiled: boolean, paint: Paint): string[] {
  const { status, line, file, locator, heal, lookedAt = [], notes = [] } = step;
  const text = status === "skipped" ? paint.dim(inline(step.text)) : inline(step.text);
  const origin = file ? paint.dim(` (in ${inline(file)})`) : "";
  const found = locator && locator !== "primary" ? ` ${paint.yellow(`[${locator}]`)}` : "";
  const healing =
    heal && `${heal.proposed ? "Proposed heal (--heal applies it)" : "Found by"}: ${heal.from} → ${heal.to}`;
  return [
    `    ${mark(status, paint)} ${paint.dim(String(line).padStart(3))}  ${text}${origin}${found}`,
    ...renderProblem(step.byInnerStep ? undefined : step.error, 11, paint),
    ...(healing ? indent(healing, 11, paint.yellow) : []),
    ...(isCompiled ? lookedAt : []).flatMap(({ sought, found }) => indent(`${sought} → ${found}`, 11, paint.dim)),
    ...notes.flatMap((note) => indent(note, 11, paint.dim)),
  ];
}

function renderRecap(result: RunResult, paint: Paint): string[] {
  const failures = failuresOf(result).filter(({ spec }) => spec);
  const lines = failures.slice(0, RECAP_LENGTH).map(({ kind, file, line, step, problem }) => {
    const what = clip(inline(step?.text ?? problem.message), 160);
    return `${mark(kind, paint)} ${inline([file, line].filter(Boolean).join(":"))}  ${what}`;
  });
  if (failures.length > RECAP_LENGTH) lines.push(`… and ${failures.length - RECAP_LENGTH} more`);
  const leftOut = (result.leftOut ?? []).map(({ path, target }) => `${path} (${target})`);
  return [
    ...lines,
    ...renderProblem(result.error, 0, paint),
    ...(leftOut.length > 0
      ? indent(`${result.jobs ? "No job ran" : "Left out"}: ${leftOut.join(", ")}`, 0, paint.yellow)
      : []),
    ...(result.notices ?? []).flatMap((notice) => indent(`Note: ${notice}`, 0, paint.yellow)),
  ];
}

function renderTotals(result: RunResult, paint: Paint, reportPath: string | undefined): string[] {
  const { status, durationMs, shard, specs } = result;
  const tally = tallyOf(result);
  const health = describeSelectorHealth(tally);
  const facts = [count(specs.length, "spec")];
  if (shard) facts.push(`shard ${shard.index}/${shard.total}`);
  if (durationMs !== undefined) facts.push(formatDuration(durationMs));
  return [
    ...(health ? [`Selector health: ${health}`] : []),
    ...(reportPath ? [`Report: ${inline(reportPath)}`] : []),
    `${paint.bold(paint[COLORS[status]](`${VERDICTS[status]}:`))} ${describeTally(tally)} (${facts.join(", ")})`,
  ];
}

function renderProblem(problem: Problem | undefined, depth: number, paint: Paint): string[] {
  return problem ? indent(explain(problem), depth, paint.red) : [];
}

function indent(text: string, depth: number, color: (text: string) => string): string[] {
  return forLog(text)
    .split("\n")
    .map((line) => " ".repeat(depth) + color(line));
}

function mark(status: keyof typeof MARKS, paint: Paint): string {
  return paint[COLORS[status]](MARKS[status]);
}

function inline(text: string): string {
  return forLog(oneLine(text));
}
