import type { Attachment, Problem, RunResult, ScenarioResult, SpecResult, StepResult } from "../engine/run/result.js";
import { formatError } from "../support/errors.js";
import { shellQuote } from "../support/shell-quote.js";

/** One reason why a run is not green. */
export interface Failure {
  kind: "failed" | "error";
  problem: Problem;
  spec?: SpecResult;
  scenario?: ScenarioResult;
  step?: StepResult;
  file?: string;
  line?: number;
}

/** Errors first. Anything that did not pass gives at least one failure, even when its result does not say why. */
export function failuresOf(result: RunResult): Failure[] {
  const failures = [
    ...(result.error ? [failure("error", result.error, {})] : []),
    ...result.specs.flatMap((spec) => (result.error && wasNeverStarted(spec) ? [] : failuresOfSpec(spec))),
  ];
  if (result.status !== "passed" && !failures.some(({ kind }) => kind === result.status)) {
    failures.push(failure(result.status, { message: "The run did not pass." }, {}));
  }
  return [...failures.filter(({ kind }) => kind === "error"), ...failures.filter(({ kind }) => kind === "failed")];
}

export function failuresOfScenario(spec: SpecResult, scenario: ScenarioResult): Failure[] {
  if (scenario.status === "passed" || scenario.status === "skipped") return [];
  const { status, error, steps } = scenario;
  const failures = steps
    .filter((step) => step.status === "failed" && !step.byInnerStep)
    .map((step) => failure(status, step.error ?? error ?? { message: "The step failed." }, { spec, scenario, step }));
  const own = ownProblemOf(scenario);
  if (own && !failures.some(({ problem }) => problem === own)) failures.push(failure(status, own, { spec, scenario }));
  return failures;
}

/** The scenario's error, unless one of its steps already tells of it. */
export function ownProblemOf({ status, error, steps }: ScenarioResult): Problem | undefined {
  if (error) return steps.some((step) => step.error?.message === error.message) ? undefined : error;
  const isExplained = status === "passed" || status === "skipped" || steps.some((step) => step.status === "failed");
  return isExplained ? undefined : { message: "This scenario did not pass." };
}

/** The spec's error, or that it never ran, when none of its scenarios accounts for its status. */
export function problemOfSpec(spec: SpecResult): Problem | undefined {
  if (spec.error || spec.status === "passed") return spec.error;
  if (spec.scenarios.some(({ status }) => status === spec.status)) return undefined;
  return { message: wasNeverStarted(spec) ? "This spec was not run." : "This spec did not pass." };
}

/** The step's attachments and the scenario's, each once. */
export function attachmentsOf({ attachments = [], steps, firstFailure }: ScenarioResult): Attachment[] {
  const all = [
    ...steps.flatMap((step) => step.attachments ?? []),
    ...(firstFailure?.attachments ?? []),
    ...attachments,
  ];
  return [...new Map(all.map((attachment) => [attachment.path, attachment])).values()];
}

/** What a problem says beyond its message, under the labels that every report uses. */
export function detailsOf({ expected, actual, nearest = [], hint }: Problem): [label: string, text: string][] {
  const details: [string, string | undefined][] = [
    ["Expected", expected],
    ["Actual", actual],
    ["Nearest", nearest.length > 0 ? nearest.join("\n") : undefined],
    ["Hint", hint],
  ];
  return details.flatMap(([label, text]) => (text === undefined ? [] : [[label, text || "(empty)"]]));
}

/** An error points at its place with a caret. A failed step does not, since it is shown under its own sentence. */
export function headlineOf({ message, code, position }: Problem): string {
  return code ? formatError({ message, position }) : message;
}

/** A problem as plain text. */
export function explain(problem: Problem): string {
  const { log = [] } = problem;
  const labelled = (label: string, text: string): string =>
    `${`${label}:`.padEnd(10)}${text.replaceAll("\n", `\n${" ".repeat(10)}`)}`;
  return [
    headlineOf(problem),
    ...detailsOf(problem).map(([label, text]) => labelled(label, text)),
    ...(log.length > 0 ? [labelled("Log", log.join("\n"))] : []),
  ].join("\n");
}

/** The command that runs just this again. */
export function reproduce(
  { spec, scenario }: Pick<Failure, "spec" | "scenario">,
  flags: readonly string[] = [],
  directory: string = spec?.directory ?? ".",
): string | undefined {
  if (!spec) return undefined;
  const path = spec.path.startsWith("-") ? `./${spec.path}` : spec.path;
  // A row of examples is reported under its own name, but is selected by its scenario's.
  const name = scenario?.flow ?? scenario?.name;
  const flow = name === undefined ? [] : name.startsWith("-") ? [`--flow=${name}`] : ["--flow", name];
  const command = ["haiku", "recite", path, ...flow, ...flags].map(shellQuote).join(" ");
  return directory === "." ? command : `cd ${shellQuote(directory)} && ${command}`;
}

function failuresOfSpec(spec: SpecResult): Failure[] {
  const problem = problemOfSpec(spec);
  const own = problem ? [failure(spec.status === "failed" ? "failed" : "error", problem, { spec })] : [];
  return [...own, ...spec.scenarios.flatMap((scenario) => failuresOfScenario(spec, scenario))];
}

function wasNeverStarted({ error, scenarios }: SpecResult): boolean {
  return !error && scenarios.length === 0;
}

function failure(kind: Failure["kind"], problem: Problem, at: Pick<Failure, "spec" | "scenario" | "step">): Failure {
  const { spec, scenario, step } = at;
  const place = step
    ? { file: step.file ?? spec?.path, line: step.line }
    : (problem.position ?? { file: spec?.path, line: scenario?.line });
  return { kind, problem, ...at, file: place.file, line: place.line };
}
