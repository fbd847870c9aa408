import type { RunResult, ScenarioResult, SpecResult } from "../engine/run/result.js";
import { escapeMarkup, oneLine } from "../support/text.js";
import { attachmentsOf, explain, type Failure, failuresOf, failuresOfScenario, problemOfSpec } from "./failures.js";

interface Case {
  name: string;
  outcome: ScenarioResult["status"];
  ms: number;
  line?: number;
  body: string[];
}

type Attributes = Record<string, string | number | undefined>;

/** A suite for each spec and a case for each scenario. An error of a spec or of the run is a case of its own. */
export function renderJunit(result: RunResult): string {
  const ofTheRun = failuresOf(result).flatMap((failure) => (failure.spec ? [] : caseOfFailure("The run", failure)));
  const suites = [
    ...(ofTheRun.length > 0 ? [{ name: "haiku", file: undefined, cases: ofTheRun }] : []),
    ...result.specs.map((spec) => ({ name: spec.path, file: spec.path, cases: casesOf(spec) })),
  ];

  const body = suites.flatMap(({ name: suite, file, cases }) =>
    element(
      "testsuite",
      { name: suite, ...totalsOf(cases), file },
      cases.flatMap(({ name, ms, line, body }) =>
        element("testcase", { name, classname: suite, time: seconds(ms), file, line }, body),
      ),
    ),
  );
  const totals = totalsOf(suites.flatMap(({ cases }) => cases));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", { name: "haiku", ...totals }, body).join("\n")}\n`;
}

function casesOf(spec: SpecResult): Case[] {
  const cases = spec.scenarios.map((scenario) => caseOfScenario(spec, scenario));
  const problem = problemOfSpec(spec);
  if (!problem) return cases;
  return [...cases, caseOfFailure("The spec", { kind: spec.status === "failed" ? "failed" : "error", problem })];
}

function caseOfScenario(spec: SpecResult, scenario: ScenarioResult): Case {
  const { name, status, durationMs, line, steps, flaky, firstFailure } = scenario;
  const output = [
    ...steps.map((step) => `${step.status.padEnd(7)} ${step.line}: ${oneLine(step.text)}`),
    ...(flaky
      ? [`Flaky: it passed on a retry.${firstFailure ? ` Line ${firstFailure.line} failed at first.` : ""}`]
      : []),
    ...attachmentsOf(scenario).map(({ path }) => `[[ATTACHMENT|${path}]]`),
  ];
  const body = [
    ...(status === "skipped" ? ["<skipped/>"] : renderFailures(failuresOfScenario(spec, scenario))),
    `<system-out>${escapeMarkup(output.join("\n"))}</system-out>`,
  ];
  return { name, outcome: status, ms: durationMs, line, body };
}

function caseOfFailure(name: string, failure: Failure): Case {
  return { name, outcome: failure.kind, ms: 0, body: renderFailures([failure]) };
}

/** One element for all of them, since many readers take only the first. */
function renderFailures(failures: readonly Failure[]): string[] {
  const [first] = failures;
  if (!first) return [];
  const tag = first.kind === "failed" ? "failure" : "error";
  const text = failures.map(({ step, file, problem }) =>
    step ? `${file}:${step.line}: ${step.text}\n${explain(problem)}` : explain(problem),
  );
  const attributes = renderAttributes({ message: first.problem.message, type: first.problem.code ?? "step" });
  return [`<${tag}${attributes}>${escapeMarkup(text.join("\n\n"))}</${tag}>`];
}

function totalsOf(cases: readonly Case[]): Attributes {
  const ended = (how: Case["outcome"]): number => cases.filter(({ outcome }) => outcome === how).length;
  const time = seconds(cases.reduce((total, { ms }) => total + ms, 0));
  return { tests: cases.length, failures: ended("failed"), errors: ended("error"), skipped: ended("skipped"), time };
}

function element(tag: string, attributes: Attributes, children: readonly string[]): string[] {
  return [`<${tag}${renderAttributes(attributes)}>`, ...children.map((child) => `  ${child}`), `</${tag}>`];
}

function renderAttributes(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeMarkup(oneLine(String(value)))}"`))
    .join("");
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}
