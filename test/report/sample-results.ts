import type { JobInfo } from "../../src/engine/run/origin.js";
import { type RunResult, type ScenarioResult, type SpecResult, worstStatus } from "../../src/engine/run/result.js";

/** Everything that Markdown, HTML, XML, a terminal or a runner could take for its own. */
export const AWKWARD =
  '@octocat @acme/team #12 GH-3 | `tick` ``` </pre></details><img src=x onerror="document.title=1"> [x](http://example.test) www.example.test :smile: $a$ *b* _c_ ~~d~~ ]]> &amp; <!-- \\\n' +
  "::error::made up\n  ::add-mask::x\r::stop-commands::y ##[error]old \u001b[2J\u001b]0;title\u0007 \u0000 \ud800 \u202e\n\n# heading\n- item";

export function passing(name: string, line = 1, more: Partial<ScenarioResult> = {}): ScenarioResult {
  const steps = [
    { line: line + 1, text: 'Click "Save".', status: "passed", locator: "primary", durationMs: 40 },
  ] as const;
  return { name, line, status: "passed", durationMs: 120, steps: [...steps], ...more };
}

export function failing(
  name: string,
  line = 1,
  text = 'Verify "Saved" appears.',
  actual = "Not saved",
): ScenarioResult {
  const error = { message: "The text is not on the page.", expected: "Saved", actual, nearest: ['heading "Unsaved"'] };
  const { steps } = passing(name, line);
  steps.push(
    { line: line + 2, text, status: "failed", durationMs: 5000, error },
    { line: line + 3, text: "Reload.", status: "skipped" },
  );
  return { name, line, status: "failed", durationMs: 5200, steps };
}

export function specOf(path: string, scenarios: ScenarioResult[], more: Partial<SpecResult> = {}): SpecResult {
  return {
    path,
    target: "web",
    status: worstStatus(scenarios.map(({ status }) => status)),
    cache: "hit",
    scenarios,
    ...more,
  };
}

export function resultOf(specs: SpecResult[], more: Partial<RunResult> = {}): RunResult {
  return { version: 1, status: worstStatus(specs.map(({ status }) => status)), specs, durationMs: 6000, ...more };
}

export function jobOf(name: string, more: Partial<JobInfo> = {}): JobInfo {
  return {
    id: name,
    name,
    key: "test",
    command: "recite",
    attempt: 1,
    instance: "",
    startedAt: 0,
    directory: ".",
    flags: [],
    ...more,
  };
}

export function awkwardResult(): RunResult {
  const healed = passing(AWKWARD, 20, { flaky: true, warnings: [AWKWARD], tags: [AWKWARD] });
  healed.steps.push({
    line: 22,
    text: AWKWARD,
    status: "passed",
    locator: "healed",
    heal: { from: AWKWARD, to: AWKWARD },
    notes: [AWKWARD],
  });
  const spec = specOf("a (1)|@b`.web.haiku", [failing(AWKWARD, 1, AWKWARD, AWKWARD), healed], {
    cache: "stale",
    cacheReason: AWKWARD,
    patch: AWKWARD,
    notices: [AWKWARD],
  });
  return resultOf([spec], {
    status: "error",
    error: { message: AWKWARD, hint: AWKWARD, log: [AWKWARD] },
    notices: [AWKWARD],
    leftOut: [{ path: AWKWARD, target: "ios" }],
  });
}

/** Every way in which a run can end in an error while no step has failed. */
export const ERRORS: Record<string, RunResult> = {
  "the run was stopped": resultOf([], { status: "error", error: { message: "No spec." } }),
  "the app died after the last step": resultOf([specOf("a.web.haiku", [passing("A")])], {
    status: "error",
    error: { message: "It died." },
  }),
  "a spec was stopped": resultOf([
    specOf("a.web.haiku", [passing("A")], { status: "error", error: { message: "Stale." } }),
  ]),
  "a spec never began": resultOf([specOf("a.web.haiku", [], { status: "error" })]),
  "a scenario was stopped": resultOf([specOf("a.web.haiku", [passing("A", 1, { status: "error" })])]),
  "nothing says why": resultOf([specOf("a.web.haiku", [passing("A")])], { status: "error" }),
};
