/** When a finding may be believed. */

import { selectorsOf } from "../../../locate/find.js";
import { matchesText } from "../../../locate/text.js";
import type { UiTree } from "../../../scene/tree.js";
import type { Check, Condition } from "../../../steps/checks.js";
import { definitionOf } from "../../../steps/checks.js";
import type { Query } from "../../../steps/query.js";
import { conditionsIn, partsOf } from "../../../steps/walk.js";
import { AWAITED } from "../effect.js";
import { StepFailure } from "../failure.js";
import {
  isAwaiting,
  isCatchingUp,
  isUnsettled,
  notYet,
  type PollOptions,
  type PollSample,
  poll,
  type Try,
} from "../poll.js";
import type { ScenarioState } from "../scenario-state.js";
import type { StepContext } from "../step-context.js";
import { withPageContext } from "../use-element.js";
import type { Finding } from "./finding.js";
import { judge } from "./judge.js";
import { pictureLookedAt, reportLookedAt } from "./looked-at.js";
import { DATA_STATES } from "./provisional.js";

/** Waits until the check holds. */
export async function expect(context: StepContext, check: Check, atLeastMs?: number): Promise<void> {
  const { scenario } = context;
  let heldBefore: boolean | undefined;
  const options = watch<true>(check, true);
  await poll<true>(scenario, { ...options, atLeastMs }, async (sample) => {
    const finding = await judge(check, context, sample.tree);
    const explain = async (): Promise<StepFailure["problem"]> => {
      reportLookedAt(scenario, check, finding, sample.tree);
      return withPageContext(scenario, await finding.explain(), sample);
    };
    if (finding.final) throw new StepFailure(await finding.explain());
    if (!finding.holds) return explain;
    if (finding.byAbsence) {
      const objection = findReasonToWait(
        scenario,
        await discountOldRequests(sample, check, context),
        check.condition.is !== "loaded",
      );
      if (objection) return objection;
    } else if (isCatchingUp(sample)) {
      // What held before the last action too may only be left over from then.
      heldBefore ??= await didHoldBefore(check, context);
      if (heldBefore || mayBeUnfilled(check, scenario, sample)) return notYet;
    }
    if (!finding.byAbsence && ["text", "visible"].includes(check.condition.is)) scenario.driver.browsing?.vouch();
    mention(scenario, check.condition, finding);
    await scenario.provisional.excuseIf(sample.tree, (earlier) => isLaterState(check, finding, context, earlier));
    if (!finding.byAbsence && readsOnlyTree(check)) {
      const { report } = scenario;
      const judgeAgain = (tree: UiTree): Promise<Finding> => judge(check, context, tree);
      const selectors = options.selectors ?? [];
      scenario.provisional.add({ check, report, selectors, view: sample, finding, judge: judgeAgain });
    }
    await pictureLookedAt(scenario, reportLookedAt(scenario, check, finding, sample.tree), sample.tree);
    return { done: true };
  });
}

/** Which way an `if` goes. It does not wait for its condition, only for the app to settle. */
export function decide(context: StepContext<"if">): Promise<boolean> {
  const { scenario, step } = context;
  return poll<boolean>(scenario, watch(step, true), async (sample) => {
    const finding = await judge(step, context, sample.tree);
    const isAbsent = finding.missing && (!step.negated || step.condition.is === "visible");
    const holds = isAbsent ? step.negated === true : finding.holds;
    if (holds === undefined) return async () => withPageContext(scenario, await finding.explain(), sample);
    const isSeen = holds !== (step.negated === true) && !finding.missing;
    const objection = isSeen ? isCatchingUp(sample) && notYet : findReasonToWait(scenario, sample, true);
    if (objection) return objection;
    mention(scenario, step.condition, finding);
    return { done: holds };
  });
}

/** Why this screen cannot yet show that something is not there. */
function findReasonToWait(
  scenario: ScenarioState,
  sample: PollSample,
  heedTimers: boolean,
): Exclude<Try<never>, { done: never }> | undefined {
  const { level, reason, doubt, mayIgnore } = sample.activity;
  const why = doubt ?? (level === "loading" || level === "waiting" ? reason : undefined);
  if (!why) return (heedTimers ? isUnsettled(sample) : isCatchingUp(sample)) ? notYet : undefined;
  const hint = mayIgnore
    ? 'If that is as it should be, list part of its address under "ignore" in the frontmatter or the config.'
    : undefined;
  return () => withPageContext(scenario, { message: `This cannot be trusted to hold, because ${why}.`, hint }, sample);
}

/** What the last action took away has gone, whatever a request from before it, such as a long poll, may bring. */
async function discountOldRequests(sample: PollSample, check: Check, context: StepContext): Promise<PollSample> {
  const { before, actedAt } = context.scenario;
  const { requests, doubt, brief } = sample.activity;
  if (!requests || doubt || brief || requests.since >= actedAt || before?.root.ref !== sample.tree.root.ref)
    return sample;
  const isDecidable = readsOnlyTree(check) && !usesSelector(check);
  const hasChanged = isDecidable && (await judge(check, context, before)).holds === false;
  return hasChanged ? { ...sample, activity: requests.apart } : sample;
}

/** Whether a check that holds now speaks of something that had not yet happened on an earlier screen. */
async function isLaterState(check: Check, finding: Finding, context: StepContext, earlier: UiTree): Promise<boolean> {
  if (!readsOnlyTree(check) || usesSelector(check)) return !finding.byAbsence;
  return (await judge(check, context, earlier)).holds === false;
}

/** A new page draws its fields and figures first, and fills them when its requests have been answered. */
function mayBeUnfilled(check: Check, { before }: ScenarioState, sample: PollSample): boolean {
  const isOfData = (one: Condition): boolean =>
    one.is === "value" || one.is === "number" || (one.is === "state" && DATA_STATES.includes(one.state));
  const isNewPage = before?.root.ref !== sample.tree.root.ref;
  return isNewPage && isAwaiting(sample, AWAITED.answers) && conditionsIn(check).some(isOfData);
}

function readsOnlyTree(check: Check): boolean {
  return conditionsIn(check).every((condition) => definitionOf(condition)?.reads === "tree");
}

function usesSelector(check: Check): boolean {
  return partsOf(check).some((part) => "selector" in part);
}

async function didHoldBefore(check: Check, context: StepContext): Promise<boolean> {
  const { before } = context.scenario;
  if (!before || !readsOnlyTree(check)) return false;
  // That tree was not asked about this check's selectors.
  return usesSelector(check) || (await judge(check, context, before)).holds === true;
}

/** A native dialog stops the page, so while it is open its own text is all that can be checked. */
function watch<T>({ condition, negated }: Check, yes: T): PollOptions<T> {
  const targets = partsOf(condition).flatMap((part) => ("target" in part && part.target ? [part.target as Query] : []));
  const isAbout = (target: Query | undefined): boolean => target?.role === "dialog" || target?.role === "alert";
  const shows = (one: Condition, text: string): boolean => {
    if (one.is === "dialog") return !one.text || matchesText(text, one.text);
    if (one.is === "text") return (!one.target || isAbout(one.target)) && matchesText(text, one.text, one.match);
    if (one.is === "any") return one.conditions.some((each) => shows(each, text));
    if (one.is !== "visible") return false;
    const words = one.target.containing ?? one.target.name;
    return words ? (isAbout(one.target) || !one.target.role) && matchesText(text, words) : isAbout(one.target);
  };
  return {
    selectors: targets.flatMap(selectorsOf),
    onDialog({ text, blocking }) {
      // Its words are the browser's, and are not the text that a check of the next page looks for.
      if (blocking === "leave" && !conditionsIn({ condition }).some(namesDialog)) return undefined;
      if (!shows(condition, text)) return undefined;
      if (negated) throw new StepFailure({ message: "A dialog is showing what should not be there.", actual: text });
      return { done: yes };
    },
  };
}

function namesDialog(condition: Condition): boolean {
  return condition.is === "dialog" || ("target" in condition && condition.target?.role === "dialog");
}

function mention(scenario: ScenarioState, condition: Condition, { node }: Finding): void {
  if ("target" in condition && condition.target) scenario.mention(condition.target, node);
  else if (condition.is === "text") scenario.mention({ name: condition.text });
}
