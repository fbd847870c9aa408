/** `command: recite` and `command: compile`. */

import { join } from "node:path";
import { describeOrigin } from "../engine/run/origin.js";
import { type RunResult, stoppedRun, toProblem } from "../engine/run/result.js";
import type { RunOptions } from "../engine/run/settings.js";
import { DEFAULT_OUTPUT_DIR, openWorkspace } from "../engine/workspace.js";
import { digestOf } from "../report/markdown/digest.js";
import { STRUCTURAL_FIELDS } from "../runner/context.js";
import { recite } from "../runner/recite.js";
import { surveyProject } from "../runner/survey.js";
import { HaikuError, messageOf } from "../support/errors.js";
import { isFolder } from "../support/files.js";
import { openTraceLog, traceLogPath } from "../support/trace-log.js";
import { restoreCompileCache } from "./compile-cache.js";
import { restoreDriverCache } from "./driver-cache.js";
import { withoutCredentials } from "./secrets.js";
import { isInServiceCall } from "./services.js";
import type { Outcome, Step } from "./step.js";

export async function runTests(step: Step): Promise<Outcome> {
  const { inputs, redactor, log, signal } = step;
  const command = inputs.command === "compile" ? "compile" : "recite";
  const options = optionsOf(step);
  const origin = describeOrigin(options, command);
  const saves: (() => Promise<void>)[] = [];
  let outputDir = join(isFolder(step.cwd) ? step.cwd : step.workspace, DEFAULT_OUTPUT_DIR);
  let traceLog: string | undefined;
  let result: RunResult;
  try {
    if (inputs.error) throw inputs.error;
    if (!isFolder(step.cwd)) {
      throw new HaikuError("usage", `The working-directory "${inputs.workingDirectory}" is not a folder.`, {
        hint: "It is relative to the repository, which actions/checkout must have fetched.",
      });
    }
    const survey = surveyProject(options);
    outputDir = survey.outputDir;
    const specs = survey.specs.filter(({ target }) => inputs.targets.includes(target));
    const takes = (target: string): boolean => specs.some((spec) => spec.target === target);
    if (inputs.cache) saves.push(await restoreCompileCache(step, openWorkspace(options).cache, specs));
    if (inputs.cache && command === "recite" && takes("ios")) saves.push(await restoreDriverCache(step));

    const trace = openTraceLog(traceLogPath(command, process.env.RUNNER_TEMP), redactor);
    traceLog = trace.path;
    const onScenario = (file: string, { name, status }: { name: string; status: string }): void =>
      log.info(`${status}: ${file} › ${name}`);
    ({ result } = await withoutCredentials(inputs.token, async () => {
      if (takes("web")) await provideBrowser(step, openWorkspace(options).options.browser);
      return unlessCrashed(
        recite(
          { ...options, env: { ...process.env } },
          { command, redactor, trace, signal, log: log.info, onScenario },
        ),
      );
    }));
    trace.close();
  } catch (error) {
    const problem = redactor.scrubData(toProblem(error), STRUCTURAL_FIELDS);
    result = { ...stoppedRun(problem), ...(inputs.shard && { shard: inputs.shard }) };
  }
  const job = {
    ...step.job,
    name: redactor.scrub(step.job.name),
    flags: step.job.flags.map((flag) => redactor.scrub(flag)),
  };
  result = { ...result, origin, job };
  return {
    result,
    outputDir,
    traceLog,
    digest: digestOf(result, job),
    saveCaches: () => Promise.all(saves.map((save) => save())),
  };
}

function optionsOf({ inputs, cwd }: Step): RunOptions {
  const { command, mode, paths, targets, url, start, waitOn, vars, tags, shard, workers, retries, heal } = inputs;
  const cacheStrict = mode === "strict" && command !== "compile";
  const compiling = mode === "record" ? "record" : "hybrid";
  const given = { paths, targets, url, start, waitOn, vars, tags, shard, workers, retries, heal };
  return { ...given, cwd, env: process.env, cacheMode: cacheStrict ? "replay" : compiling, cacheStrict };
}

/** When this fails, the run says that there is no browser, and only for the specs that need one. */
async function provideBrowser({ log, signal }: Step, browser: string | undefined): Promise<void> {
  const { findBrowser } = await import("../targets/web/browser.js");
  try {
    if (await findBrowser({ browser })) return;
    const { installBrowser } = await import("../commands/setup/browser.js");
    await installBrowser({ browser, env: process.env, log: log.info, signal });
  } catch (error) {
    log.warn(`This runner has no browser, and none was installed. ${messageOf(error)}`);
  }
}

/** An exception outside any promise leaves the run in no known state, so it becomes the run's error. */
function unlessCrashed<T>(run: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const onCrash = (error: unknown): unknown => isInServiceCall() || reject(error);
    process.on("uncaughtException", onCrash);
    run.then(resolve, reject).finally(() => process.off("uncaughtException", onCrash));
  });
}
