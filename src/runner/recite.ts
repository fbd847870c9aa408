import { resolve } from "node:path";
import { describeOrigin } from "../engine/run/origin.js";
import { type RunResult, toProblem, worstStatus } from "../engine/run/result.js";
import type { RunOptions } from "../engine/run/settings.js";
import type { RunContext } from "../engine/run/target.js";
import { DEFAULT_OUTPUT_DIR, openWorkspace, type Workspace } from "../engine/workspace.js";
import { HaikuError } from "../support/errors.js";
import { createContext, type Session, STRUCTURAL_FIELDS } from "./context.js";
import { findSpecs } from "./discover.js";
import { runSpecs } from "./run-specs.js";
import { selectSpecs } from "./select.js";
import { SpecRun } from "./spec-run.js";

export interface ReciteHooks extends Session {
  command: "recite" | "compile";
  /** Called once the output folder is known, before anything runs. */
  onStart?(outputDir: string): Promise<void>;
}

/** Runs specs to a result with no secret in it. It never throws, and writes no report. */
export async function recite(
  options: RunOptions,
  hooks: ReciteHooks,
): Promise<{ result: RunResult; outputDir: string }> {
  const started = Date.now();
  const result: RunResult = { version: 1, status: "error", specs: [], ...(options.shard && { shard: options.shard }) };
  result.origin = describeOrigin(options, hooks.command);
  let outputDir = resolve(options.cwd, options.outputDir ?? DEFAULT_OUTPUT_DIR);
  try {
    const workspace = openWorkspace(options);
    outputDir = workspace.outputDir;
    await hooks.onStart?.(outputDir);
    await run(workspace, createContext(workspace, hooks), hooks.command === "compile", result);
    result.status = worstStatus(result.specs.map(({ status }) => status));
  } catch (error) {
    result.error = toProblem(error);
  }
  result.durationMs = Date.now() - started;
  hooks.trace.write("result", { status: result.status, error: result.error });
  return { result: hooks.redactor.scrubData(result, STRUCTURAL_FIELDS), outputDir };
}

async function run(workspace: Workspace, context: RunContext, compileOnly: boolean, result: RunResult): Promise<void> {
  const { targets, shard, cacheVerbose } = workspace.options;
  const found = findSpecs(workspace);
  const taken = found.filter(({ target }) => targets?.includes(target) ?? true);
  if (taken.length < found.length) {
    result.leftOut = found.filter((spec) => !taken.includes(spec)).map(({ file, target }) => ({ path: file, target }));
  }
  if (taken.length === 0) {
    throw new HaikuError("usage", `None of the ${found.length} specs found is for ${targets?.join(", ")}.`, {
      hint: "Change the targets, or remove this job.",
    });
  }

  const runs = (await selectSpecs(taken, workspace, compileOnly)).map(
    (spec) => new SpecRun(spec, workspace, compileOnly),
  );
  result.specs = runs.map((spec) => spec.result);
  if (shard && runs.length === 0) {
    throw new HaikuError("usage", `Shard ${shard.index}/${shard.total} has no scenario to run.`, {
      hint: "Use no more shards than there are scenarios. A backend spec counts as one.",
    });
  }
  for (const spec of runs) await spec.prepare(context);
  if (cacheVerbose) {
    for (const { path, cache, cacheReason } of result.specs)
      context.log(`${path}: cache ${cache}${cacheReason ? ` (${cacheReason})` : ""}`);
  }
  await runSpecs(runs, workspace, context);

  const allPassed = result.specs.every(({ status }) => status === "passed");
  if (!compileOnly && allPassed && result.specs.every(({ scenarios }) => scenarios.length === 0)) {
    throw new HaikuError("usage", "No scenario was run.", { hint: "Check --tag and --flow." });
  }
}
