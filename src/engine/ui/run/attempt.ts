/** One pass through some flows, in a session of their own. */

import { type Attachment, type Problem, type Status, type StepResult, toProblem } from "../../run/result.js";
import type { RunContext } from "../../run/target.js";
import { Interpreter } from "../interpret.js";
import type { Evidence, Session, SessionRequest, SignIn } from "../platform.js";
import type { UiJob } from "../prepare.js";
import type { Flow } from "../program.js";
import { type ScenarioOptions, ScenarioState } from "../scenario-state.js";
import { Scope, type Value } from "../scope.js";
import type { EvidenceStore } from "./evidence.js";

const DEMO_DELAY_MS = 900;

export interface AttemptContext {
  /** Opens a session on this attempt's worker. */
  open(request: Omit<SessionRequest, "worker">): Promise<Session>;
  store: EvidenceStore;
  context: RunContext;
}

/** What one attempt hands on to the next. */
export interface CarriedState {
  signIn?: SignIn;
  remembered: ReadonlyMap<string, Value>;
}

export interface AttemptPlan {
  name: string;
  flows: readonly Flow[];
  /** These run even after a failure. */
  cleanUp?: readonly Flow[];
  row?: Record<string, string>;
  from: CarriedState;
  /** Keep the cookies and storage that it ends with. */
  capture: boolean;
}

export interface Attempt {
  status: Status;
  steps: StepResult[];
  error?: Problem;
  attachments: Attachment[];
  carried: CarriedState;
  /** It added groundings to the program, so the artifact is out of date. */
  changed: boolean;
}

export async function attempt(plan: AttemptPlan, job: UiJob, where: AttemptContext): Promise<Attempt> {
  const result: Attempt = { status: "error", steps: [], attachments: [], carried: plan.from, changed: false };
  let session: Session | undefined;
  try {
    session = await where.open({ job: job.job, settings: job.settings, signIn: plan.from.signIn });
    await runFlows(plan, job, session, where, result);
  } catch (error) {
    Object.assign(result, { status: "error", error: result.error ?? toProblem(error) });
  } finally {
    await session?.close();
  }
  return result;
}

export function modeOf({ compiling }: UiJob, { options }: RunContext): ScenarioOptions["mode"] {
  if (compiling) return "compile";
  if (options.heal) return "heal";
  return options.cacheMode === "replay" && options.cacheStrict ? "strict" : "hybrid";
}

async function runFlows(
  plan: AttemptPlan,
  job: UiJob,
  session: Session,
  where: AttemptContext,
  result: Attempt,
): Promise<void> {
  const { store, context } = where;
  const { program, sources, settings } = job;
  const keep = (evidence: Evidence, name: string): Attachment => store.keep(evidence, [job.job.file, plan.name, name]);
  const onSecret = (name: string): void => {
    const value = job.variable(name);
    if (value === undefined) return;
    context.redactor.add(value);
    // The artifact names it, so that a replay knows before its first step.
    program.settings.secrets = [...new Set([...(program.settings.secrets ?? []), name])].sort();
  };
  const { driver } = session;
  const scenario = new ScenarioState({
    driver,
    settings,
    mode: modeOf(job, context),
    signal: context.signal,
    onSecret,
    isSecretFree: (text) => context.redactor.scrub(text) === text,
    keep,
  });
  // In a shared session, a scenario goes on from the page that the last one left.
  if (program.settings.session === "shared" && driver.browsing?.url().startsWith("about:") === false)
    scenario.started = true;
  const interpreter = new Interpreter(scenario, {
    program,
    sources,
    assistant: job.compiling ? await context.assist()?.createAssistant(scenario) : undefined,
    stepDelayMs: context.options.stepDelayMs ?? (context.options.demo ? DEMO_DELAY_MS : undefined),
    // Only what the spec itself says is logged at once: what the app showed may hold a secret that is not known yet.
    onStep({ line, text, status, durationMs, locator, error, notes }) {
      context.trace.write("step", { spec: job.job.file, line, text, status, ms: durationMs, locator });
      if (error || notes) store.later(() => context.trace.write("step detail", { line, error, notes }));
    },
  });
  result.steps = interpreter.steps;
  const scope = new Scope(job.variable, new Map(plan.from.remembered), undefined, job.values);
  const inRow = scope.bindTemplates(plan.row ?? {});

  const keepEvidence = async (): Promise<void> => {
    const { failed } = interpreter;
    if (!failed || result.error) return;
    result.error = failed.error;
    if (context.signal.aborted) return;
    const evidence = await session.evidence({ scenario: plan.name, message: failed.error.message }).catch(() => []);
    const tree = !driver.browsing && scenario.view && JSON.stringify(scenario.view.tree, undefined, 1);
    const all: Evidence[] = [
      ...evidence,
      ...(tree ? [{ kind: "tree", extension: "json", content: tree } as const] : []),
    ];
    result.attachments = all.map((one) => keep(one, one.kind === "html" ? "page" : one.kind));
    const screenshot = result.attachments.find(({ kind }) => kind === "screenshot")?.path;
    for (const entry of failed.lookedAt ?? []) entry.screenshot ??= screenshot;
    failed.attachments = [...(failed.attachments ?? []), ...result.attachments];
  };
  for (const flow of plan.flows) {
    if (interpreter.failed) interpreter.skip(flow);
    else await interpreter.run(flow, inRow);
  }
  await keepEvidence();
  for (const flow of plan.cleanUp ?? []) {
    if (result.error?.code) interpreter.skip(flow);
    else await interpreter.run(flow, inRow);
  }
  if (!interpreter.failed) await interpreter.finish();
  await keepEvidence();

  const problems = interpreter.steps.flatMap(({ error }) => error ?? []);
  if (problems.length > 0) {
    result.status = problems.some(({ code }) => code) ? "error" : "failed";
    return;
  }
  const signIn = plan.capture ? await session.captureSignIn?.() : undefined;
  for (const [action, groundings] of scenario.learned) action.groundings = groundings;
  const carried = { signIn, remembered: scope.remembered };
  Object.assign(result, { status: "passed", carried, changed: scenario.learned.size > 0 });
}
