/** Runs a project's drafts again and again, until every test has a verdict. One round is enough when all is well. */

import type { RunContext } from "../../run/target.js";
import type { FileResult } from "../adapter.js";
import { hasFailedTest } from "../adapter.js";
import { describeExit, type RunnerExit } from "../runner-process.js";
import type { Draft } from "./draft.js";

/** Downloading and building are not a test's time, but they must end too. */
export const BUILD_MS = 15 * 60_000;

export interface Rounds {
  /** Such as `go test`. */
  runner: string;
  /** The folder of the project that builds this draft. */
  projectOf(draft: Draft): string | undefined;
  noProject: NonNullable<FileResult["error"]>;
  /** Builds and runs the pending tests once, telling the drafts what came of it. */
  runOnce(project: string, drafts: readonly Draft[]): Promise<RunnerExit>;
}

export async function runRounds(drafts: readonly Draft[], rounds: Rounds, context: RunContext): Promise<FileResult[]> {
  const projects = new Map<string, Draft[]>();
  for (const draft of drafts) {
    const project = rounds.projectOf(draft);
    if (project) projects.set(project, [...(projects.get(project) ?? []), draft]);
    else draft.abandon(rounds.noProject);
  }
  for (const [project, members] of projects) {
    while (!hasStopped(drafts, context)) {
      const open = members.filter((draft) => draft.pending().length > 0);
      if (open.length === 0) break;
      const before = revisionOf(open);
      const exit = await rounds.runOnce(project, open);
      if (revisionOf(open) > before) continue;
      const ending = exit.ended === "timeout" ? "hung" : describeExit(exit);
      const message = `${rounds.runner} ${ending} without running the tests.`;
      for (const draft of open) draft.abandon({ code: "runner", message, log: exit.log });
    }
  }
  return drafts.map(({ result }) => result);
}

/** Whether `--stop-on-fail` has seen a failure. */
export function hasStopped(drafts: readonly Draft[], context: RunContext): boolean {
  if (!context.options.stopOnFail) return false;
  return drafts.some(({ result }) => hasFailedTest(result));
}

export function variablesOf(drafts: readonly Draft[]): Record<string, string> {
  return Object.assign({}, ...drafts.map(({ file }) => file.env));
}

/** Why a test that started has no verdict. */
export function describeCutShort(exit: RunnerExit, draft: Draft, cause: string | undefined): string {
  if (exit.ended === "timeout") return `The test hung: it was still running after ${draft.file.timeoutMs} ms.`;
  return `The test process ended in the middle of this sentence${cause ? `: ${cause}` : "."}`;
}

function revisionOf(drafts: readonly Draft[]): number {
  return drafts.reduce((sum, { revision }) => sum + revision, 0);
}
