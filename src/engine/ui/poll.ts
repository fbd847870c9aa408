/** The one way in which steps wait: look, try, and look again when the screen has changed. */
import type { Selector } from "../../steps/query.js";
import type { EffectPart, NativeDialog } from "./driver.js";
import { AWAITED, isPending } from "./effect.js";
import { StepFailure } from "./failure.js";
import type { ScenarioState, View } from "./scenario-state.js";
import { clearDialog } from "./steps/dialog.js";

export interface PollSample extends View {
  /** The step's time has run out. */
  last: boolean;
  /** There is still time to spare for letting the app finish what it is doing. */
  patient: boolean;
  elapsedMs: number;
}

/** The outcome of a try. A function gives the failure, for when time has run out. */
export type Try<T> = { done: T } | (() => StepFailure["problem"] | Promise<StepFailure["problem"]>);

export interface PollOptions<T> {
  selectors?: readonly Selector[];
  atLeastMs?: number;
  /** Called when a native dialog stops the page. What it gives ends the wait. */
  onDialog?(dialog: NativeDialog): { done: T } | undefined;
}

const PATIENCE_MS = 3500;
const LONGEST_NAP_MS = 200;
const STRETCH = 4;

export async function poll<T>(
  scenario: ScenarioState,
  options: PollOptions<T>,
  attempt: (sample: PollSample) => Try<T> | Promise<Try<T>>,
): Promise<T> {
  const { driver, settings } = scenario;
  const started = performance.now();
  const limit = Math.max(settings.timeoutMs, options.atLeastMs ?? 0);
  let deadline = limit;
  for (let tries = 0; ; tries++) {
    const elapsedMs = performance.now() - started;
    const view = await scenario.look(options.selectors);
    const dialog = driver.browsing && (await driver.dialog());
    if (dialog?.blocking) {
      const answer = options.onDialog?.(dialog);
      if (answer) return answer.done;
      await clearDialog(scenario, dialog);
      if (elapsedMs > limit && tries > 1) throw new StepFailure({ message: "The page keeps opening dialogs." });
      continue;
    }
    const working = view.activity.level === "loading" || view.activity.level === "waiting";
    if (settings.elastic && working) deadline = Math.min(Math.max(deadline, elapsedMs + 1000), limit * STRETCH);
    // Judged by when the look began, so that a slow look is followed by one more.
    const last = elapsedMs >= deadline;
    const isAnswerDue = elapsedMs < limit && isPending(view, ["request"]);
    const patient = elapsedMs < PATIENCE_MS || isAnswerDue || (!last && view.activity.level === "loading");
    const outcome = await attempt({ ...view, last, patient, elapsedMs });
    if ("done" in outcome) return outcome.done;
    // A short timeout is no reason to believe a screen that is about to change.
    if (last && outcome !== notYet) throw new StepFailure(await outcome());
    const leftMs = last ? LONGEST_NAP_MS : deadline - (performance.now() - started);
    await driver.changed(Math.max(0, Math.min(LONGEST_NAP_MS, leftMs)));
  }
}

/** For a try that is only biding its time, which it may do while the moment is `patient`. */
export function notYet(): StepFailure["problem"] {
  return { message: "The app did not settle." };
}

/** Whether what the screen shows may be about to change. */
export function isUnsettled({ activity, patient }: PollSample): boolean {
  return activity.level !== "idle" && patient;
}

/** Whether the last action's own effects may still be on their way. */
export function isCatchingUp({ activity, patient }: PollSample): boolean {
  return activity.brief === true && patient;
}

/** Whether these parts of the last action's effect are still to come, and there is time to wait for them. */
export function isAwaiting(sample: PollSample, parts: readonly EffectPart[]): boolean {
  return sample.patient && isPending(sample, parts);
}

/** A look at the screen once the last action's effect is in. */
export async function lookWhenReady(
  scenario: ScenarioState,
  parts: readonly EffectPart[] = AWAITED.usual,
): Promise<void> {
  await poll(scenario, {}, (sample) => (isAwaiting(sample, parts) ? notYet : { done: true }));
}
