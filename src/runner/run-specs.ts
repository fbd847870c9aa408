/** Hands prepared specs to their targets, with the user's app running when they need it. */
import type { TargetDescriptor } from "../engine/run/descriptor.js";
import { toProblem } from "../engine/run/result.js";
import type { JobOutcome, RunContext } from "../engine/run/target.js";
import type { Workspace } from "../engine/workspace.js";
import { isUiTarget } from "../spec/names.js";
import { HaikuError } from "../support/errors.js";
import { fillTemplate } from "../support/template.js";
import { TARGETS } from "../targets/registry.js";
import type { AppRequest } from "./app.js";
import type { SpecRun } from "./spec-run.js";

const DEFAULT_START_TIMEOUT_MS = 60_000;
/** An HTTP address, or a host and port with no scheme. */
const SERVED = /^(?:https?:|[\w.-]+:\d+(?:\/|$))/;

export async function runSpecs(runs: readonly SpecRun[], workspace: Workspace, context: RunContext): Promise<void> {
  const ready = runs.filter(({ prepared }) => prepared);
  const request = appRequestFor(ready, workspace, context);
  const app = request && (await (await import("./app.js")).startApp(request, context));
  try {
    for (const target of TARGETS) {
      const batch = ready.filter(({ result }) => result.target === target.name);
      if (batch.length > 0 && !context.signal.aborted) await runBatch(target, batch, context);
    }
    const findCrash = await app?.findCrash();
    if (context.signal.aborted) throw new HaikuError("interrupted", "The run was interrupted.");
    if (findCrash) throw findCrash;
  } finally {
    await app?.stop();
  }
}

async function runBatch(target: TargetDescriptor, runs: readonly SpecRun[], context: RunContext): Promise<void> {
  const jobs = runs.flatMap(({ prepared }) => prepared ?? []);
  const outcomes = await (await target.load())
    .run(jobs, context)
    .catch((error): JobOutcome[] => jobs.map(() => ({ scenarios: [], error: toProblem(error) })));

  const again: SpecRun[] = [];
  for (const [index, run] of runs.entries()) {
    const outcome = outcomes[index] ?? { scenarios: [] };
    const ranNothing = outcome.scenarios.length === 0 && !context.signal.aborted;
    if (outcome.error && ranNothing && (await run.fallBack(outcome.error, context))) again.push(run);
    else run.finish(outcome, context.shouldStop());
  }
  if (again.length > 0) await runBatch(target, again, context);
}

/** A flag always starts the app. The config's command is for UI specs, so a backend run does not wait for it. */
function appRequestFor(
  runs: readonly SpecRun[],
  { options, config, root }: Workspace,
  context: RunContext,
): AppRequest | undefined {
  const jobs = runs.flatMap(({ prepared }) => prepared?.job ?? []);
  const needsApp = jobs.filter(({ target, compileOnly }) => (compileOnly ? target === "web" : isUiTarget(target)));
  const asked = (options.start || options.waitOn !== config.waitOn) && jobs.some(({ compileOnly }) => !compileOnly);
  if (needsApp.length === 0 && !asked) return undefined;

  const command = options.start ?? config.start;
  const start = command ? { command, cwd: options.start ? options.cwd : root } : undefined;
  const web = jobs.find(({ target }) => target === "web");
  const appUrl = options.url ?? web?.spec?.frontmatter.url ?? config.url;
  const lookUp = (name: string): string =>
    context.variable(name, web?.artifactPath ?? root) ??
    web?.spec?.frontmatter.vars?.[name] ??
    config.vars?.[name] ??
    `$${name}`;
  const address = fillTemplate(options.waitOn ?? (start && appUrl) ?? "", lookUp);
  const waitOn = options.waitOn || SERVED.test(address) ? address : undefined;
  if (!start && !waitOn) return undefined;
  return { start, waitOn, timeoutMs: options.startTimeoutMs ?? config.startTimeout ?? DEFAULT_START_TIMEOUT_MS };
}
