import { type Problem, toProblem } from "../run/result.js";
import type { RunOptions } from "../run/settings.js";
import type { SentenceReading } from "../run/target.js";
import { HaikuError } from "../support/errors.js";
import { loadTarget } from "../targets/registry.js";
import { createContext, type Session, STRUCTURAL_FIELDS } from "./context.js";
import { loadRunnableSpec } from "./select.js";
import { findSpecs, openWorkspace } from "./workspace.js";

/** The shape of `check --json`. */
export interface CheckResult {
  version: 1;
  specs: { path: string; sentences: SentenceReading[]; error?: Problem }[];
}

/** Reads every sentence of every spec, with no app. */
export async function check(options: RunOptions, session: Session): Promise<CheckResult> {
  const workspace = openWorkspace(options);
  const context = createContext(workspace, session);
  const specs: CheckResult["specs"] = [];
  for (const { path, file, target, kind } of findSpecs(workspace)) {
    try {
      if (kind === "artifact")
        throw new HaikuError("usage", `${file} is an artifact.`, { hint: "Check its .haiku spec." });
      const spec = loadRunnableSpec(path, options.cwd);
      specs.push({ path: file, sentences: await (await loadTarget(target)).read(spec, context) });
    } catch (error) {
      specs.push({ path: file, sentences: [], error: toProblem(error) });
    }
  }
  return session.redactor.scrubData({ version: 1, specs }, STRUCTURAL_FIELDS);
}

export function isWhollyUnderstood({ specs }: CheckResult): boolean {
  return specs.every(({ error, sentences }) => !error && sentences.every((s) => s.understood !== "no" && !s.error));
}
