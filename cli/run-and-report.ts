import { dirname } from "node:path";
import colors from "picocolors";
import { recite } from "../src/recite/recite.js";
import { findSpecs, openWorkspace } from "../src/recite/workspace.js";
import { renderTerminal } from "../src/report/terminal.js";
import { writeReports } from "../src/report/write.js";
import { exitCodeOf, toProblem } from "../src/run/result.js";
import type { RunOptions } from "../src/run/settings.js";
import { showProgress } from "./progress.js";
import { type RunFlags, toRunOptions } from "./run-flags.js";
import { withSession } from "./session.js";

export function runAndReport(command: "recite" | "compile", flags: RunFlags): Promise<number> {
  const options = toRunOptions(flags);
  const traceFolder = flags.trace === "" ? firstArtifactFolder(options) : undefined;
  return withSession({ command, trace: flags.trace, traceFolder }, async (session) => {
    const progress = showProgress();
    const { result, outputDir } = await recite(options, { ...session, command, onScenario: progress.onScenario });
    progress.stop();
    await writeReports(result, outputDir).catch((error) => {
      Object.assign(result, { status: "error", error: result.error ?? toProblem(error) });
    });
    const color = colors.isColorSupported && process.stdout.isTTY === true;
    console.log(flags.json ? JSON.stringify(result, null, 2) : renderTerminal(result, { color, outputDir }).trimEnd());
    return exitCodeOf(result.status);
  });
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
