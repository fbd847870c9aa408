/** Publishes the verdict. Local outputs come first, so that an outage at GitHub cannot lose it. */
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import * as core from "@actions/core";
import type { Digest } from "../report/markdown/digest.js";
import { fitWithin } from "../report/markdown/fit.js";
import { artifactUrl } from "../report/markdown/sections.js";
import { renderVerdict } from "../report/markdown/verdict.js";
import { patchOf } from "../report/patch.js";
import { tallyOf } from "../report/tally.js";
import { renderTerminal } from "../report/terminal.js";
import { writeReports } from "../report/write.js";
import { messageOf } from "../support/errors.js";
import { writeAtomic } from "../support/files.js";
import { annotate } from "./annotations.js";
import { LOG_FILE, PATCH_FILE, uploadResults } from "./artifacts.js";
import { postComment } from "./comment/post.js";
import { SUMMARY_BYTES, writeJobSummary } from "./log.js";
import type { Outcome, Step } from "./step.js";

export async function publish(outcome: Outcome, step: Step): Promise<void> {
  const { result, outputDir, others = [] } = outcome;
  const { inputs, workflow, log } = step;
  const summarise = (own: Digest): void =>
    writeJobSummary(
      fitWithin(SUMMARY_BYTES, [...others, own], (kept) => renderVerdict(kept, { ...workflow, alone: true })),
      log,
    );
  summarise(outcome.digest);
  setOutputs(outcome);
  core.info(renderTerminal(result, { color: !process.env.NO_COLOR, outputDir }));
  annotate(result, step.job.directory);

  const extras = await writeFiles(outcome, step).catch((error) => {
    log.warn(`The reports were not written. ${messageOf(error)}`);
  });
  const saving = step.signal.aborted
    ? undefined
    : outcome.saveCaches?.().catch((error) => log.warn(`The cache was not saved. ${messageOf(error)}`));
  const upload = inputs.upload && extras ? await uploadResults(step, result, outputDir, extras) : undefined;
  const digest = { ...outcome.digest, upload };
  if (upload) summarise(digest);
  core.setOutput("artifact-url", upload ? artifactUrl(upload, workflow) : "");
  core.setOutput("comment-url", (inputs.comment && (await postComment([...others, digest], step))) || "");
  await saving;
}

function setOutputs({ result, outputDir }: Outcome): void {
  const { status, specs } = result;
  const { passed, healed } = tallyOf(result);
  const failed = specs
    .flatMap(({ scenarios }) => scenarios)
    .filter((scenario) => scenario.status === "failed" || scenario.status === "error").length;
  const cacheHit = specs.length > 0 && specs.every(({ cache }) => cache === "hit");
  const outputs = {
    status,
    passed,
    failed,
    healed,
    "cache-hit": cacheHit,
    "report-path": join(outputDir, "report.html"),
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/** Gives the names of the files that it wrote beside the three reports. */
async function writeFiles({ result, outputDir, traceLog }: Outcome, { redactor }: Step): Promise<string[]> {
  await writeReports(result, outputDir);
  // A secret that the run learned of late can be in the log's earlier lines.
  const log =
    traceLog && result.status !== "passed" ? redactor.scrub(await readFile(traceLog, "utf8").catch(() => "")) : "";
  const files = Object.entries({ [PATCH_FILE]: patchOf(result), [LOG_FILE]: log }).filter(([, text]) => text);
  for (const [name, text] of files) await writeAtomic(join(outputDir, name), text);
  return files.map(([name]) => name);
}
