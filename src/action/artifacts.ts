/** A job's results as a workflow artifact, and back. */
import { randomBytes } from "node:crypto";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { RunResult } from "../engine/run/result.js";
import { findAttachment } from "../report/attachment-path.js";
import { attachmentsOf } from "../report/failures.js";
import type { Digest } from "../report/markdown/digest.js";
import { brokenPiece, type Piece, readPiece } from "../report/merge/collect.js";
import { HaikuError, messageOf } from "../support/errors.js";
import type { Step } from "./step.js";

export const PATCH_FILE = "heal.patch";
export const LOG_FILE = "haiku.log";

/** GitHub does not say which attempt made an artifact, so its name does. */
const RESULTS_NAME = /^haiku-results-.*-([0-9a-f]{12})-attempt-(\d+)(?:-[0-9a-f]+)?$/;
const UNUSABLE_IN_PATH = /[":<>|*?\r\n]/;
const DOWNLOADS_AT_ONCE = 8;

/** Uploads what the result names, and nothing else that is in the folder. */
export async function uploadResults(
  step: Step,
  result: RunResult,
  outputDir: string,
  extras: readonly string[],
): Promise<Digest["upload"]> {
  const { job, workflow, services, log, redactor } = step;
  if (workflow.isEnterpriseServer) {
    log.warn(
      `The results were not uploaded: GitHub Enterprise Server lacks the artifact service that Haiku uses. Upload the folder of the output "report-path" with actions/upload-artifact@v3, and set "upload: false".`,
    );
    return undefined;
  }
  const attachments = result.specs.flatMap(({ scenarios }) => scenarios.flatMap(attachmentsOf)).map(({ path }) => path);
  const paths = [...new Set(["summary.json", "junit.xml", "report.html", ...extras, ...attachments])];
  const present = paths.filter((path) => !UNUSABLE_IN_PATH.test(path) && findAttachment(outputDir, path));
  const bytes = present.reduce((total, path) => total + (findAttachment(outputDir, path)?.bytes ?? 0), 0);
  const label = redactor
    .scrub(job.name)
    .replace(/[^\p{L}\p{N}._]+/gu, "-")
    .slice(0, 80)
    .replace(/^-|-$|\p{Cs}/gu, "");
  const name = `haiku-${job.command === "report" ? "report" : "results"}-${label}-${job.id}-attempt-${job.attempt}`;

  const { default: client } = await import("@actions/artifact");
  const files = present.map((path) => join(outputDir, path));
  const send = (as: string) => client.uploadArtifact(as, files, outputDir);
  const sendUnderAFreeName = () =>
    send(name).catch((error) => {
      // The library gives the status of a name that is taken only in its message.
      if (!messageOf(error).includes("(409)")) throw error;
      return send(`${name}-${randomBytes(3).toString("hex")}`);
    });
  const id = (await services.attempt("The results were not uploaded.", sendUnderAFreeName, bytes))?.id;
  return id === undefined ? undefined : { runId: workflow.ownRunId, id };
}

/** The latest results of each job of the run. One that cannot be fetched is an error, never an absence. */
export async function downloadResults({ inputs, workflow, services }: Step): Promise<Map<Piece, Digest["upload"]>> {
  const { owner, repo, runId, ownRunId } = workflow;
  if (workflow.isEnterpriseServer) {
    throw new HaikuError("usage", "GitHub Enterprise Server lacks the artifact service that Haiku uses.", {
      hint: 'Fetch the results with actions/download-artifact@v3, and give their folder as the input "results".',
    });
  }
  const { default: client } = await import("@actions/artifact");
  const source =
    runId === ownRunId
      ? {}
      : { findBy: { token: inputs.token ?? "", workflowRunId: runId, repositoryOwner: owner, repositoryName: repo } };
  const { artifacts } = await services
    .bounded(() => client.listArtifacts(source))
    .catch((cause) => {
      throw new HaikuError("io", `The results of the other jobs could not be listed. ${messageOf(cause)}`, {
        cause,
        hint: "Run this job again.",
      });
    });
  const ours = artifacts.flatMap((artifact) => {
    const [, job, attempt] = RESULTS_NAME.exec(artifact.name) ?? [];
    return job ? { artifact, job, attempt: Number(attempt) } : [];
  });
  const latest = ours.filter((one) => !ours.some((other) => other.job === one.job && other.attempt > one.attempt));

  const root = await mkdtemp(join(process.env.RUNNER_TEMP ?? tmpdir(), "haiku-results-"));
  const pieces = new Map<Piece, Digest["upload"]>();
  const queue = latest.values();
  let isServiceDown = false;
  const download = async ({ id, name, size, digest }: (typeof artifacts)[number]): Promise<Piece> => {
    const path = join(root, String(id));
    try {
      // The verdict is already an error, and a wait for each of the rest would have no bound.
      if (isServiceDown) throw new Error("Another download had failed.");
      const { digestMismatch } = await services.bounded(
        () => client.downloadArtifact(id, { ...source, path, expectedHash: digest }),
        size,
      );
      if (digestMismatch) throw new Error("It was damaged on the way.");
      return readPiece(join(path, "summary.json"), name);
    } catch (error) {
      isServiceDown = true;
      return brokenPiece(name, `${name} was not downloaded. ${messageOf(error)}`);
    }
  };
  const work = async (): Promise<void> => {
    for (const { artifact } of queue) pieces.set(await download(artifact), { runId, id: artifact.id });
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
  return pieces;
}
