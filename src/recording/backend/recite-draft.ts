/** Recites a draft as though it stood at the spec's path, and leaves nothing there. */

import { rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stampArtifact } from "../../engine/artifact/freshness.js";
import { compileLines } from "../../engine/backend/compile.js";
import { artifactPathFor } from "../../engine/run/descriptor.js";
import type { Problem } from "../../engine/run/result.js";
import type { Job, PreparedJob, RunContext } from "../../engine/run/target.js";
import { parseSpec } from "../../spec/parse.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import type { DraftOptions } from "./draft.js";

export interface DraftResult {
  /** By line: the sentences that do not compile. If there are any, nothing ran. */
  refused: Map<number, { message: string; unqualified?: string }>;
  failed: Map<number, { message: string; code?: "missing-function" }>;
  passed: Set<number>;
  /** What kept the spec from running, and is no one sentence's fault. */
  error?: Problem;
}

/** The last draft that compiled, since one that passes is recited again. */
const compiled: { text?: string; prepared?: PreparedJob } = {};

export async function reciteDraft(
  text: string,
  { language, specPath }: DraftOptions,
  context: RunContext,
): Promise<DraftResult> {
  const file = displayPath(specPath, context.options.cwd);
  const spec = parseSpec({ path: specPath, file, target: language.name, text });
  const target = await language.load();
  const anchor = join(dirname(specPath), `.haiku-${process.pid}.tmp`);
  const job: Job = {
    target: language.name,
    file: language.recording.needsFileOnDisk ? anchor : file,
    spec,
    artifactPath: artifactPathFor(specPath, language),
    onDisk: false,
    compileOnly: false,
    selects: () => true,
    withHeader: (body) => stampArtifact(spec, language, body),
    save: async () => false,
  };
  const result: DraftResult = { refused: new Map(), failed: new Map(), passed: new Set() };
  const preparing = compiled.text === text ? Promise.resolve(compiled.prepared) : target.prepare(job, context);
  const prepared = await preparing.catch(async (thrown) => {
    if (!(thrown instanceof HaikuError) || thrown.code !== "not-understood") throw thrown;
    for (const { line, error, refusal } of (await compileLines(spec, language, context)).lines)
      if (error) result.refused.set(line, { message: error.message, unqualified: refusal?.details.unqualified });
    if (result.refused.size === 0) throw thrown;
  });
  if (!prepared) return result;

  if (job.file === anchor) writeFileSync(anchor, "");
  Object.assign(compiled, { text, prepared });
  const [outcome] = await target.run([prepared], context).finally(() => rmSync(anchor, { force: true }));
  for (const { line, status, error } of outcome?.scenarios.flatMap(({ steps }) => steps) ?? []) {
    if (status === "passed") result.passed.add(line);
    else if (status === "failed") result.failed.set(line, readFailure(error?.message));
  }
  const error = outcome?.error ?? outcome?.scenarios.find(({ status }) => status === "error")?.error;
  if (error?.position) result.failed.set(error.position.line, readFailure(error.message));
  else result.error = error;
  return result;
}

/** A generated test reports a missing function only in the text that its runner prints. */
function readFailure(message = ""): { message: string; code?: "missing-function" } {
  return / is not in the sources\./.test(message) ? { message, code: "missing-function" } : { message };
}
