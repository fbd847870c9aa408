/** `command: report`. */
import { join, posix } from "node:path";
import { type JobInfo, shortHash } from "../engine/run/origin.js";
import { type RunResult, stoppedRun, toProblem } from "../engine/run/result.js";
import { DEFAULT_OUTPUT_DIR } from "../engine/workspace.js";
import { type Digest, digestOf } from "../report/markdown/digest.js";
import { collectPieces, type Piece } from "../report/merge/collect.js";
import { mergeResults } from "../report/merge/merge.js";
import { surveyProject } from "../runner/survey.js";
import { downloadResults } from "./artifacts.js";
import type { Outcome, Step } from "./step.js";

export async function mergeJobs(step: Step): Promise<Outcome> {
  const { inputs, cwd } = step;
  // Paths in a merged result are relative to the repository.
  const job = { ...step.job, directory: ".", matrix: undefined, flags: [] };
  const outputDir = join(cwd, DEFAULT_OUTPUT_DIR, "merged");
  try {
    if (inputs.error) throw inputs.error;
    const uploads = inputs.results.length > 0 ? undefined : await downloadResults(step);
    const pieces = uploads ? [...uploads.keys()] : collectPieces(inputs.results, cwd);
    const { result, current, missing, problem } = await mergeResults(pieces, outputDir, {
      needs: inputs.needs,
      specs: specsInCheckout(step),
    });
    const own: RunResult = {
      version: 1,
      status: problem ? "error" : "passed",
      specs: [],
      error: problem,
      leftOut: result.leftOut,
    };
    const others = current.map(
      (piece): Digest => ({ ...digestOf(piece.result, jobOf(piece, job)), upload: uploads?.get(piece) }),
    );
    return { result, outputDir, digest: { ...digestOf(own, job), missing }, others };
  } catch (error) {
    const result = { ...stoppedRun(step.redactor.scrubData(toProblem(error))), jobs: [] };
    return { result, outputDir, digest: digestOf(result, job) };
  }
}

/** A result of the command line, or one that could not be read, has no job of its own. */
function jobOf({ name, result }: Piece, report: JobInfo): JobInfo {
  return result.job ?? { ...report, id: shortHash(name), name, command: result.origin?.command ?? "recite" };
}

/** A report job needs no checkout. With one, it can also name the specs that no job was pointed at. */
function specsInCheckout({ cwd, inputs, job }: Step): RunResult["leftOut"] {
  try {
    const { specs } = surveyProject({ cwd, env: {}, paths: inputs.paths });
    return specs.map(({ file, target }) => ({ path: posix.join(job.directory, file), target }));
  } catch {
    return [];
  }
}
