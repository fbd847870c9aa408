import { readArtifact } from "../../engine/artifact/stored.js";
import { type Problem, toProblem } from "../../engine/run/result.js";
import type { RunOptions } from "../../engine/run/settings.js";
import type { SentenceReading } from "../../engine/run/target.js";
import { openWorkspace, type Workspace } from "../../engine/workspace.js";
import { createContext, type Session, STRUCTURAL_FIELDS } from "../../runner/context.js";
import { findSpecs } from "../../runner/discover.js";
import { loadRunnableSpec } from "../../runner/select.js";
import type { Spec } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { artifactPathOf, descriptorOf } from "../../targets/registry.js";
import { fixSpec } from "./fix.js";

/** The shape of `check --json`. */
export interface CheckResult {
  version: 1;
  specs: { path: string; sentences: SentenceReading[]; error?: Problem; fixed?: number }[];
}

/** Reads every sentence of every spec, with no app. With `fix`, the model's readings are written into the specs. */
export async function check(options: RunOptions, session: Session, { fix = false } = {}): Promise<CheckResult> {
  const workspace = openWorkspace(options);
  const context = createContext(workspace, session);
  const specs: CheckResult["specs"] = [];
  for (const { path, file, target, kind } of findSpecs(workspace)) {
    try {
      if (kind === "artifact")
        throw new HaikuError("usage", `${file} is an artifact.`, { hint: "Check its .haiku spec." });
      const spec = await loadRunnableSpec(path, options.cwd);
      const previous = findArtifact(spec, workspace);
      const sentences = await (await descriptorOf(target).load()).read(spec, context, previous);
      // A Flowcheck suite has no sentences to rewrite.
      const mayFix = fix && path.endsWith(".haiku");
      specs.push({ path: file, sentences, ...(mayFix && { fixed: await fixSpec(spec, sentences) }) });
    } catch (error) {
      specs.push({ path: file, sentences: [], error: toProblem(error) });
    }
  }
  return session.redactor.scrubData({ version: 1, specs }, STRUCTURAL_FIELDS);
}

export function isWhollyUnderstood({ specs }: CheckResult): boolean {
  return specs.every(({ error, sentences }) => !error && sentences.every((s) => s.understood !== "no" && !s.error));
}

/** It holds the readings that the next compile would keep. One that cannot be read is for that compile to report. */
function findArtifact(spec: Spec, { cache }: Workspace): string | undefined {
  try {
    return (readArtifact(artifactPathOf(spec.path, spec.target), spec.file) ?? cache.find(spec))?.text;
  } catch {
    return undefined;
  }
}
