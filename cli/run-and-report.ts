import { dirname } from "node:path";
import colors from "picocolors";
import { type ReportedRun, runWithReports } from "../src/commands/recite/run-with-reports.js";
import { exitCodeOf } from "../src/engine/run/result.js";
import type { RunOptions } from "../src/engine/run/settings.js";
import { openWorkspace } from "../src/engine/workspace.js";
import { renderTerminal } from "../src/report/terminal.js";
import { findSpecs } from "../src/runner/discover.js";
import type { ReciteHooks } from "../src/runner/recite.js";
import { showProgress } from "./progress.js";
import { type RunFlags, toRunOptions } from "./run-flags.js";
import { withSession } from "./session.js";

export function runAndReport(command: "recite" | "compile", flags: RunFlags & { watch?: boolean }): Promise<number> {
  const options = toRunOptions(flags);
  const traceFolder = flags.trace === "" ? firstArtifactFolder(options) : undefined;
  return withSession({ command, trace: flags.trace, traceFolder }, async (session) => {
    const run = async (asked: RunOptions): Promise<ReportedRun> => {
      const outcome = await runOnce(asked, { ...session, command }, flags.json === true);
      if (flags.watch && !session.signal.aborted) session.log("Watching for changes. Press Ctrl-C to stop.");
      return outcome;
    };
    const { status } = flags.watch
      ? await (await import("../src/commands/recite/watch.js")).watchRuns(options, session.signal, run)
      : (await run(options)).result;
    return exitCodeOf(status);
  });
}

async function runOnce(options: RunOptions, hooks: ReciteHooks, json: boolean): Promise<ReportedRun> {
  const progress = showProgress();
  const run = await runWithReports(options, { ...hooks, onScenario: progress.onScenario });
  progress.stop();
  const { result, outputDir, hasReport } = run;
  const color = colors.isColorSupported && process.stdout.isTTY === true;
  console.log(
    json ? JSON.stringify(result, null, 2) : renderTerminal(result, { color, outputDir, hasReport }).trimEnd(),
  );
  return run;
}

function firstArtifactFolder(options: RunOptions): string | undefined {
  try {
    const [first] = findSpecs(openWorkspace(options));
    return first && dirname(first.path);
  } catch {
    // The run itself reports why nothing was found.
    return undefined;
  }
}
