import { dirname } from "node:path";
import colors from "picocolors";
import { type ReciteHooks, recite } from "../src/recite/recite.js";
import { findSpecs, openWorkspace } from "../src/recite/workspace.js";
import { renderTerminal } from "../src/report/terminal.js";
import { removeReports, writeReports } from "../src/report/write.js";
import { exitCodeOf, toProblem } from "../src/run/result.js";
import type { RunOptions } from "../src/run/settings.js";
import { showProgress } from "./progress.js";
import { type RunFlags, toRunOptions } from "./run-flags.js";
import { withSession } from "./session.js";

export function runAndReport(command: "recite" | "compile", flags: RunFlags & { watch?: boolean }): Promise<number> {
  const options = toRunOptions(flags);
  const traceFolder = flags.trace === "" ? firstArtifactFolder(options) : undefined;
  return withSession({ command, trace: flags.trace, traceFolder }, async (session) => {
    const run = (asked: RunOptions): Promise<number> => runOnce(asked, { ...session, command }, flags.json === true);
    if (!flags.watch) return run(options);
    let exitCode = 2;
    for await (const next of (await import("../src/recite/watch.js")).watchRuns(options, session.signal)) {
      exitCode = await run(next);
      if (!session.signal.aborted) session.log("Watching for changes. Press Ctrl-C to stop.");
    }
    return exitCode;
  });
}

async function runOnce(options: RunOptions, hooks: ReciteHooks, json: boolean): Promise<number> {
  const progress = showProgress();
  const { result, outputDir } = await recite(options, {
    ...hooks,
    onScenario: progress.onScenario,
    onStart: removeReports,
  });
  progress.stop();
  await writeReports(result, outputDir).catch(async (error) => {
    Object.assign(result, { status: "error", error: result.error ?? toProblem(error) });
    await removeReports(outputDir);
  });
  const color = colors.isColorSupported && process.stdout.isTTY === true;
  console.log(json ? JSON.stringify(result, null, 2) : renderTerminal(result, { color, outputDir }).trimEnd());
  return exitCodeOf(result.status);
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
