/** Runs a library's scenarios as ordinary specs, through the built command. No oracle watches the actions here. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import type { Library } from "./libraries.js";
import type { Outcome, Result } from "./results.js";
import { mustPass, type Scenario, type Step } from "./steps.js";

interface Run {
  exitCode: number | undefined;
  /** The start of what it printed. */
  output: string;
  steps: { line: number; status: string; durationMs?: number; error?: { message: string } }[];
}

interface Summary {
  specs?: { scenarios: Pick<Run, "steps">[] }[];
}

const TIMEOUT = "2000";
const SPEC = "screen.web.haiku";

export async function runThroughCommand(library: Library, origin: string, distDir: string): Promise<Result> {
  const started = performance.now();
  const outcomes: Outcome[] = [];
  for (const [at, scenario] of library.scenarios.entries()) {
    const url = `${origin}/${library.name}/${scenario.screen}`;
    const run = (steps: Step[], ...commands: string[][]) => runSpec({ distDir, url, steps, commands });
    const steps = scenario.steps.filter(mustPass);
    outcomes.push(...judgeTrueSteps(scenario, steps, await run(steps, ["compile"], ["recite", "--strict"])));
    const sample = sampleUntrue(scenario, at);
    if (sample.length > 0) outcomes.push(judgeSample(scenario, sample, await run(sample, ["recite"])));
  }
  return { library: library.name, ms: Math.round(performance.now() - started), outcomes };
}

/** One sentence that must not pass, after the actions that lead up to it. */
function sampleUntrue({ steps }: Scenario, turn: number): Step[] {
  const candidates = steps.filter((step) => !mustPass(step));
  const chosen = candidates[(turn + 2) % candidates.length];
  return chosen ? [...steps.slice(0, steps.indexOf(chosen)).filter(({ kind }) => kind === "action"), chosen] : [];
}

function judgeTrueSteps({ screen }: Scenario, steps: Step[], run: Run): Outcome[] {
  const hasFailedStep = run.steps.some(({ status }) => status === "failed");
  return steps.map(({ sentence, kind }, at) => {
    const { status, durationMs = 0, error } = run.steps.find(({ line }) => line === at + 1) ?? {};
    const outcome = { screen, sentence, kind, mustPass: true, ms: durationMs };
    if (status === "failed") return { ...outcome, verdict: "failed", message: error?.message };
    if (run.exitCode !== 0 && !hasFailedStep && at === 0) return { ...outcome, verdict: "failed", message: run.output };
    return { ...outcome, verdict: status === "passed" ? "right" : "lost" };
  });
}

function judgeSample({ screen }: Scenario, steps: Step[], run: Run): Outcome {
  const { sentence, kind } = steps.at(-1) as Step;
  const { status, durationMs = 0, error } = run.steps.find(({ line }) => line === steps.length) ?? {};
  const outcome = { screen, sentence, kind, mustPass: false, ms: durationMs };
  if (run.exitCode === 0) return { ...outcome, verdict: "false pass" };
  if (run.exitCode !== 1) return { ...outcome, verdict: "failed", message: `Exit ${run.exitCode}: ${run.output}` };
  return { ...outcome, verdict: status === "failed" ? "right" : "lost", message: error?.message };
}

/** Runs the commands in a new project until one fails, and gives the last run. */
async function runSpec(request: { distDir: string; url: string; steps: Step[]; commands: string[][] }): Promise<Run> {
  const { distDir, url, steps, commands } = request;
  const cwd = mkdtempSync(join(tmpdir(), "haiku-gallery-"));
  try {
    writeFileSync(join(cwd, SPEC), steps.map(({ sentence }) => `${sentence}\n`).join(""));
    writeFileSync(join(cwd, "haiku.config.yaml"), `url: ${url}\ntimeout: ${TIMEOUT}\n`);
    let last = { exitCode: undefined as Run["exitCode"], output: "" };
    for (const command of commands) {
      const { exitCode, stdout, stderr } = await execa(
        process.execPath,
        [join(distDir, "haiku.js"), ...command, SPEC],
        { cwd, reject: false },
      );
      last = { exitCode, output: (stdout || stderr).trim().slice(0, 300) };
      if (exitCode !== 0) break;
    }
    return { ...last, steps: readSteps(cwd) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

function readSteps(cwd: string): Run["steps"] {
  const { specs = [] } = JSON.parse(readFileSync(join(cwd, "haiku-results", "summary.json"), "utf8")) as Summary;
  return specs.flatMap(({ scenarios }) => scenarios).flatMap(({ steps }) => steps);
}
