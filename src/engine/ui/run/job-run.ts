/** One spec's scenarios: what is done once before and after them, retries, and the artifact. */

import { resolve } from "node:path";
import { codeOf, referencesOf, variablesInCode } from "../../../steps/walk.js";
import { HaikuError } from "../../../support/errors.js";
import { writeAtomic } from "../../../support/files.js";
import { headerOf } from "../../artifact/header.js";
import { type ScenarioResult, toProblem, worstStatus } from "../../run/result.js";
import type { JobOutcome, RunContext } from "../../run/target.js";
import { flowsIn, stepsOf } from "../flows.js";
import type { Session } from "../platform.js";
import type { Case, UiJob } from "../prepare.js";
import { type Flow, isOpen, linesOf, reachedFrom } from "../program.js";
import { writeSim } from "../sim/write.js";
import { type Attempt, type AttemptContext, type AttemptPlan, attempt, type CarriedState, modeOf } from "./attempt.js";

/** This run's sign-ins, so that specs with an identical sign-in flow run it only once. */
export type SignIns = Map<string, Promise<Attempt>>;

export class JobRun {
  readonly #results = new Map<Case, ScenarioResult>();
  readonly #notices: string[];
  readonly #isShared: boolean;
  #sharedSession: Session | undefined;
  #setUp: Promise<Attempt[]> | undefined;
  #carried: CarriedState | undefined;
  #casesLeft: number;
  #changed = false;

  constructor(
    readonly job: UiJob,
    readonly context: RunContext,
    readonly signIns: SignIns,
  ) {
    this.#casesLeft = job.cases.length;
    this.#notices = [...job.notices];
    this.#isShared = job.program.settings.session === "shared";
  }

  async runCase(one: Case, given: AttemptContext): Promise<void> {
    const where = this.#isShared ? this.#shareSession(given) : given;
    const { context, job } = this;
    const started = performance.now();
    const stopped = context.signal.aborted || context.shouldStop();
    const result = stopped ? resultOf(one, []) : await this.#runScenario(one, where);
    if (--this.#casesLeft === 0 && this.#carried && !context.signal.aborted) await this.#tearDown(result, where);
    if (this.#casesLeft === 0) await this.#sharedSession?.close();
    result.durationMs = Math.round(performance.now() - started);
    this.#results.set(one, result);
    context.onScenario(job.job, result);
  }

  /** Writes the artifact after a compile in which every scenario passed, or after a heal. */
  async finish(): Promise<JobOutcome> {
    const { job, cases, whole, compiling, includes } = this.job;
    const scenarios = cases.flatMap((one) => this.#results.get(one) ?? []);
    const outcome = { scenarios, notices: this.#notices };
    const passed = scenarios.length === cases.length && scenarios.every(({ status }) => status === "passed");
    try {
      if (compiling && passed) {
        if (whole) await this.saveCompiled();
        else this.#notices.push("No artifact was written, because only some of this spec's scenarios were run.");
      } else if (!compiling && this.#changed) {
        const body = this.#body();
        await job.save(job.artifact ? headerOf(job.artifact) + body : job.withHeader(body, includes), "healed");
      }
      return outcome;
    } catch (error) {
      return { ...outcome, error: toProblem(error) };
    }
  }

  async saveCompiled(): Promise<void> {
    const { job, includes, program, sources } = this.job;
    for (const flow of program.flows) {
      const open = linesOf(flow.body).find(isOpen);
      if (!open) continue;
      const hint = "Write out its steps, or compile against an app that reaches it.";
      const details = { position: sources.positionOf(flow, open), hint };
      throw open.draft?.refusal ?? new HaikuError("model", "This goal never came up, so it has no steps.", details);
    }
    await job.save(job.withHeader(this.#body(), includes), "compiled");
  }

  /** For `session: shared`: every attempt gets the same session, and leaves it open. */
  #shareSession(where: AttemptContext): AttemptContext {
    const open: AttemptContext["open"] = async (request) => {
      this.#sharedSession ??= await where.open(request);
      return { ...this.#sharedSession, close: async () => {} };
    };
    return { ...where, open };
  }

  #body(): string {
    return writeSim(this.job.program, this.job.job.file);
  }

  async #runScenario(one: Case, where: AttemptContext): Promise<ScenarioResult> {
    const { job, context } = this;
    const isFirst = !this.#setUp;
    this.#setUp ??= this.#prepare(where);
    const setUp = await this.#setUp;
    // Set-up steps are reported with the first scenario only. If they failed, every scenario reports that failure.
    if (!this.#carried) return resultOf(one, setUp);
    const { program, signIn } = job;
    const flows = [...flowsIn(program, "beforeEach"), one.flow];
    const signsIn =
      signIn && "flow" in signIn && flows.some((flow) => reachedFrom(flow, this.job.program).has(signIn.flow));
    const { saveAuth, cwd } = context.options;
    const from = signsIn ? { ...this.#carried, signIn: undefined } : this.#carried;
    const plan = { ...one, flows, cleanUp: flowsIn(program, "afterEach"), from, capture: saveAuth !== undefined };
    const tries = await this.#retry(plan, where);
    const [first, last] = [tries[0], tries.at(-1)];
    if (this.#isShared && last) this.#carried = last.carried;
    const result = resultOf(one, [...(isFirst ? setUp : []), ...tries.slice(-1)]);
    if (tries.length > 1) result.attempts = tries.length;
    if (tries.length > 1 && last?.status === "passed") {
      Object.assign(result, {
        flaky: true,
        firstFailure: first?.steps.find((step) => step.status === "failed" && !step.byInnerStep),
      });
    }
    if (saveAuth && last?.status === "passed" && last.carried.signIn) {
      await writeAtomic(resolve(cwd, saveAuth), JSON.stringify(last.carried.signIn, undefined, 2), {
        mode: 0o600,
      }).catch((error: unknown) => Object.assign(result, { status: "error", error: toProblem(error) }));
    }
    return result;
  }

  async #retry(plan: AttemptPlan, where: AttemptContext): Promise<Attempt[]> {
    const tries: Attempt[] = [];
    for (;;) {
      const tried = await attempt(plan, this.job, where);
      tries.push(tried);
      this.#changed ||= tried.changed;
      const mayPass = tried.status === "failed" || ["app", "runner"].includes(tried.error?.code ?? "");
      if (!mayPass || tries.length > this.job.settings.retries || this.context.signal.aborted) return tries;
    }
  }

  async #runHooks(flows: readonly Flow[], from: CarriedState, where: AttemptContext): Promise<Attempt> {
    const tries = await this.#retry({ name: flows[0]?.scenario ?? "", flows, from, capture: true }, where);
    if (tries.length > 1) this.#notices.push(`"${flows[0]?.scenario}" was tried ${tries.length} times.`);
    return tries.reduce((_earlier, later) => later);
  }

  /** The sign-in and "Before all". If they pass, every scenario starts from the state that they leave. */
  async #prepare(where: AttemptContext): Promise<Attempt[]> {
    const { signIn, program } = this.job;
    const done: Attempt[] = [];
    let carried: CarriedState = {
      remembered: new Map(),
      signIn: signIn && "saved" in signIn ? signIn.saved : undefined,
    };
    if (signIn && "flow" in signIn) {
      const key = this.#signInKeyOf(signIn.flow);
      const made = this.signIns.get(key);
      const making = made ?? this.#runHooks([signIn.flow], carried, where);
      this.signIns.set(key, making);
      const signedIn = await making;
      if (signedIn.status !== "passed") return [signedIn];
      if (!made) done.push(signedIn);
      carried = signedIn.carried;
    }
    const hooks = flowsIn(program, "beforeAll");
    const before = hooks.length > 0 ? await this.#runHooks(hooks, carried, where) : undefined;
    if (before) done.push(before);
    if (!before || before.status === "passed") this.#carried = before?.carried ?? carried;
    return done;
  }

  async #tearDown(result: ScenarioResult, where: AttemptContext): Promise<void> {
    const hooks = flowsIn(this.job.program, "afterAll");
    if (hooks.length === 0 || !this.#carried) return;
    const after = await this.#runHooks(hooks, this.#carried, where);
    result.steps.push(...after.steps);
    result.error ??= after.error;
    if (after.status !== "passed") result.status = worstStatus([result.status, after.status]);
  }

  /** A spec that is being compiled or healed signs in for itself, since its artifact needs the groundings. */
  #signInKeyOf(flow: Flow): string {
    const { job, sources, settings, variable } = this.job;
    const steps = [...reachedFrom(flow, this.job.program)].flatMap(stepsOf);
    const names = [...referencesOf(steps), ...steps.flatMap(codeOf).flatMap((code) => variablesInCode(code).read)];
    const learns = ["compile", "heal"].includes(modeOf(this.job, this.context));
    return JSON.stringify([learns && job.file, sources.pathOf(flow), flow.scenario, settings.url, names.map(variable)]);
  }
}

/** A scenario with no attempts is reported as skipped. */
function resultOf({ flow, name, warnings }: Case, attempts: readonly Attempt[]): ScenarioResult {
  const last = attempts.at(-1);
  const steps = attempts.flatMap((one) => one.steps);
  const unrun = linesOf(flow.body).map(({ line, text }) => ({ line, text, status: "skipped" as const }));
  const ran = steps.some(({ line, file }) => !file && line === flow.body[0]?.line);
  return {
    name,
    ...(name !== flow.scenario && { flow: flow.scenario }),
    line: flow.line,
    status: last?.status ?? "skipped",
    durationMs: 0,
    steps: ran ? steps : [...steps, ...unrun],
    ...(flow.tags.length > 0 && { tags: flow.tags }),
    ...(last?.error && { error: last.error }),
    ...(warnings.length > 0 && { warnings }),
    ...(last?.attachments.length ? { attachments: last.attachments } : undefined),
  };
}
