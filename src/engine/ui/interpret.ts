/** Runs a scenario's sentences: branches, loops and calls here, and every other step in `steps/` and `checks/`. */

import type { Assistant } from "../assist.js";
import { type Problem, type StepResult, toProblem } from "../run/result.js";
import { decide } from "./checks/expect.js";
import { LateFailure } from "./checks/provisional.js";
import type { NativeDialog } from "./driver.js";
import { AWAITED } from "./effect.js";
import { fail, StepFailure } from "./failure.js";
import { isAwaiting, notYet, poll } from "./poll.js";
import {
  type Action,
  type Block,
  type Flow,
  findFlow,
  isLine,
  isOpen,
  type Line,
  linesOf,
  type Program,
} from "./program.js";
import { resolvePronouns } from "./pronouns.js";
import type { ScenarioState } from "./scenario-state.js";
import { type Scope, UnsetVariable, type Value } from "./scope.js";
import type { Sources } from "./sources.js";
import type { StepContext } from "./step-context.js";
import { ensureStarted } from "./steps/navigate.js";
import { performStep } from "./steps/perform.js";
import { withPageContext } from "./use-element.js";

const MAX_LOOP = 10_000;

export interface InterpreterOptions {
  /** Where `Run` finds its scenarios. */
  program: Program;
  sources: Pick<Sources, "fileOf" | "positionOf" | "resolvePath">;
  /** Only a compile has one. */
  assistant?: Assistant;
  stepDelayMs?: number;
  onStep?(step: StepResult): void;
}

export class Interpreter {
  /** A result for each sentence, in the order in which they began. */
  readonly steps: StepResult[] = [];
  /** The first sentence that failed. Its problem has a `code` if it is an error. */
  failed: (StepResult & { error: Problem }) | undefined;
  /** Where each sentence is written. */
  readonly #places = new WeakMap<StepResult, { flow: Flow; line: Line }>();
  #halted = false;
  #line: Line | undefined;
  /** What halted it. A `Run`, an `If` or a loop fails with the sentence in it. */
  #cause: Problem | undefined;

  constructor(
    readonly scenario: ScenarioState,
    readonly options: InterpreterOptions,
  ) {}

  /** Tells whether the flow passed. It may be called again after a failure, to clean up. */
  async run(flow: Flow, scope: Scope): Promise<boolean> {
    this.#halted = false;
    await this.#runBlock(flow.body, flow, scope);
    return !this.#halted;
  }

  /** Lets the last action finish, so that what it saves is saved and a fault that it causes is not missed. */
  async finish(): Promise<void> {
    const { scenario } = this;
    const last = this.steps.findLast(({ status }) => status === "passed");
    if (!last || !scenario.driver.browsing) return;
    scenario.report = last;
    try {
      if (scenario.unseen) await awaitLastEffect(scenario);
      scenario.provisional.conclude();
    } catch (thrown) {
      this.#fail(last, thrown);
    }
  }

  skip(flow: Flow, block: Block = flow.body): void {
    this.steps.push(...linesOf(block).map((line) => this.#resultFor(line, flow, "skipped")));
  }

  async #runBlock(block: Block, flow: Flow, scope: Scope): Promise<void> {
    for (const entry of block) {
      if (this.#halted) this.skip(flow, [entry]);
      else if (isLine(entry)) await this.#runLine(entry, flow, scope);
      else await this.#runAction(entry, flow, scope);
    }
  }

  async #runLine(line: Line, flow: Flow, scope: Scope): Promise<void> {
    const { scenario, options } = this;
    const [outer, report] = [scenario.report, this.#resultFor(line, flow, "passed")];
    const started = performance.now();
    this.steps.push(report);
    this.#places.set(report, { flow, line });
    scenario.report = report;
    const outerLine = this.#line;
    this.#line = line;
    try {
      await scenario.driver.announce?.(line.text);
      if (!isOpen(line)) await this.#runBlock(line.body, flow, scope);
      else if (!options.assistant) fail("This sentence has no steps.");
      else await options.assistant.complete(line, scope, (action) => this.#runAction(action, flow, scope));
      if (this.#halted) Object.assign(report, { status: "failed", error: this.#cause, byInnerStep: true });
      if (options.stepDelayMs && !this.#halted) await scenario.pause(options.stepDelayMs);
    } catch (thrown) {
      if (thrown instanceof LateFailure) report.status = "skipped";
      this.#fail(report, thrown);
    }
    report.durationMs = Math.round(performance.now() - started);
    scenario.report = outer;
    this.#line = outerLine;
    options.onStep?.(report);
  }

  /** A check that the page took back fails in place of the sentence in hand. */
  #fail(current: StepResult, thrown: unknown): void {
    const report = thrown instanceof LateFailure ? thrown.report : current;
    const problem = toStepProblem(thrown);
    const place = this.#places.get(report);
    const position = problem.position ?? (place && this.options.sources.positionOf(place.flow, place.line));
    const failed = Object.assign(report, { status: "failed" as const, error: { ...problem, position } });
    this.failed ??= failed;
    this.#cause = failed.error;
    this.#halted = true;
    this.scenario.provisional.forget();
  }

  async #runAction(action: Action, flow: Flow, scope: Scope): Promise<void> {
    const { scenario, options } = this;
    const { step: written, body = [], otherwise = [] } = action;
    scenario.throwIfAborted();
    if (written.kind === "run") {
      const callee = findFlow(options.program, written) ?? fail(`There is no scenario "${written.scenario}".`);
      return this.#runBlock(callee.body, callee, scope.bindTemplates(written.args ?? {}));
    }
    if (written.kind === "foreach") {
      const values = written.list ? itemsOf(scope.get(written.list)) : written.values?.map((x) => scope.evaluate(x));
      if (!values?.length) return fail("There is nothing to go through.");
      if (values.length > MAX_LOOP) fail(`A loop may go round ${MAX_LOOP} times at most, not ${values.length}.`);
      for (const value of values) {
        scenario.mention({ name: { text: value.text, quoted: true } });
        if (!this.#halted) await this.#runBlock(body, flow, scope.bind([[written.name, value]]));
      }
      return;
    }
    const resolvePath = (path: string): string => options.sources.resolvePath(path, flow);
    for (const step of resolvePronouns(scope.fill(written), scenario.subjects)) {
      await ensureStarted(scenario, step);
      if (step.kind !== "if") await this.#perform({ scenario, step, action, scope, resolvePath });
      else if (await decide({ scenario, step, action, scope, resolvePath })) {
        await this.#runBlock(body, flow, scope);
        this.skip(flow, otherwise);
      } else {
        scenario.note("The condition did not hold.");
        this.skip(flow, body);
        await this.#runBlock(otherwise, flow, scope);
      }
    }
  }

  async #perform(context: StepContext): Promise<void> {
    const { assistant } = this.options;
    try {
      await performStep(context);
      assistant?.noteDone(context.action);
    } catch (thrown) {
      if (thrown instanceof LateFailure) throw thrown;
      if (!(thrown instanceof StepFailure && (await assistant?.retarget(context, this.#line)))) throw thrown;
      await performStep({ ...context, step: context.scope.fill(context.action.step) });
    }
  }

  #resultFor({ line, text }: Line, flow: Flow, status: StepResult["status"]): StepResult {
    return { line, text, status, ...(flow.file && { file: this.options.sources.fileOf(flow) }) };
  }
}

async function awaitLastEffect(scenario: ScenarioState): Promise<void> {
  const onDialog = ({ blocking }: NativeDialog) => (blocking === "leave" ? undefined : { done: true });
  await poll(scenario, { onDialog }, async (sample) => {
    if (sample.activity.unreachable) await withPageContext(scenario, notYet(), sample);
    return isAwaiting(sample, AWAITED.leaving) ? notYet : { done: true };
  });
}

function itemsOf({ text, list, sources }: Value): Value[] {
  const items = list ?? text.split(",").flatMap((item) => item.trim() || []);
  return items.map((item) => ({ text: item, sources }));
}

function toStepProblem(thrown: unknown): Problem {
  if (thrown instanceof StepFailure) return thrown.problem;
  if (!(thrown instanceof UnsetVariable)) return toProblem(thrown);
  return { code: "variable", message: thrown.message, hint: "The step that remembers it was not run." };
}
