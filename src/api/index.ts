/** The library: `import { recite, compile, check } from "haiku-action"`. */
import { setMaxListeners } from "node:events";
import { resolve } from "node:path";
import { type CheckResult, check as checkSpecs } from "../commands/check/check.js";
import { runWithReports } from "../commands/recite/run-with-reports.js";
import type { RunResult } from "../engine/run/result.js";
import type { RunOptions } from "../engine/run/settings.js";
import type { Session } from "../runner/context.js";
import { Redactor } from "../support/secrets.js";
import { openTraceLog } from "../support/trace-log.js";
import { type CheckOptions, type ReciteOptions, readOptions } from "./options.js";

export type { CheckResult } from "../commands/check/check.js";
export type { Problem, RunResult, ScenarioResult, SpecResult, StepResult } from "../engine/run/result.js";
export type { CheckOptions, ReciteOptions } from "./options.js";

/** Runs in one folder take turns, since they share its reports, its app's port and its runners' working files. */
const lastRunIn = new Map<string, Promise<unknown>>();

/**
 * Runs specs as `haiku recite` does, writes the reports, and gives what `summary.json` holds.
 * A run that fails or ends in an error resolves too, so check `status`. Only an invalid option rejects.
 */
export function recite(options: ReciteOptions = {}): Promise<RunResult> {
  return run("recite", options);
}

/** Brings artifacts up to date as `haiku compile` does. It resolves and rejects as `recite` does. */
export function compile(options: ReciteOptions = {}): Promise<RunResult> {
  return run("compile", options);
}

/** Gives what `haiku check --json` prints. It rejects for invalid options, an invalid config, or if no spec is found. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const asked = readOptions("check", options);
  return inSilence(asked, options, (session) => checkSpecs(asked, session, options));
}

async function run(command: "recite" | "compile", options: ReciteOptions): Promise<RunResult> {
  const asked = readOptions(command, options);
  const work = async (session: Session) => (await runWithReports(asked, { ...session, command })).result;
  const start = () => inSilence(asked, options, work);
  const turn = (lastRunIn.get(asked.cwd) ?? Promise.resolve()).then(start, start);
  lastRunIn.set(asked.cwd, turn);
  return turn.finally(() => lastRunIn.get(asked.cwd) === turn && lastRunIn.delete(asked.cwd));
}

/** Gives the result as it would be read back from JSON, with no undefined field. */
async function inSilence<T>(
  { cwd }: RunOptions,
  { signal: stop, trace: tracePath }: ReciteOptions,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const redactor = new Redactor();
  const trace = tracePath ? openTraceLog(resolve(cwd, tracePath), redactor) : { path: "", write() {}, close() {} };
  // Each worker listens to the signal, and Node prints a warning about more than ten listeners.
  const signal = AbortSignal.any(stop ? [stop] : []);
  setMaxListeners(0, signal);
  try {
    return JSON.parse(JSON.stringify(await work({ redactor, trace, signal, log: trace.write }))) as T;
  } finally {
    trace.close();
  }
}
