/**
 * Checks that held while the last action was still unanswered. They pass at once, since the next check may be about
 * the same passing state, and are judged again once the answers are in.
 */
import { plainSpan } from "../../../english/lexicon.js";
import { IN_PROGRESS, LASTING_STATES, LOADING_MARKS } from "../../../english/progress.js";
import { identifierWords } from "../../../english/words.js";
import { matchesText } from "../../../locate/text.js";
import { isMarkedWith } from "../../../scene/kinds.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import type { Check, Condition } from "../../../steps/checks.js";
import type { Query, Selector, Wording } from "../../../steps/query.js";
import { conditionsIn, partsOf } from "../../../steps/walk.js";
import type { StepResult } from "../../run/result.js";
import { AWAITED, isPending } from "../effect.js";
import { StepFailure } from "../failure.js";
import type { ScenarioState, View } from "../scenario-state.js";
import type { Finding } from "./finding.js";

export interface ProvisionalCheck {
  check: Check;
  report: StepResult;
  selectors: readonly Selector[];
  /** The screen on which it held, and what it found there. */
  view: View;
  finding: Finding;
  judge(tree: UiTree): Promise<Finding>;
  /** Set while it no longer holds and that looks like a rollback. */
  problem?: StepFailure["problem"];
}

/** The failure of an earlier sentence than the one in hand. */
export class LateFailure extends StepFailure {
  constructor(
    problem: StepFailure["problem"],
    readonly report: StepResult,
  ) {
    super(problem);
  }
}

const PARTICIPLE = /^[a-z]{3,}ing$/;
const ELLIPSIS = /(?:…|\.\.\.)\s*$/;
/** The states that hold data. Others, such as disabled, are how an app shows that it is working. */
export const DATA_STATES = ["checked", "selected", "empty"];

export class ProvisionalChecks {
  /** Those that are still to be judged again, and those that were taken back. */
  #checks: ProvisionalCheck[] = [];
  readonly #judged = new WeakSet<ProvisionalCheck>();

  constructor(readonly scenario: ScenarioState) {}

  get selectors(): Selector[] {
    return this.#checks.flatMap(({ selectors }) => selectors);
  }

  add(entry: ProvisionalCheck): void {
    if (isPending(entry.view, AWAITED.usual) && !this.#isAboutPassingState(entry)) this.#checks.push(entry);
  }

  /** Called with each look at the screen. */
  async review(view: View): Promise<void> {
    if (this.#checks.length === 0 || isPending(view, AWAITED.answers)) return;
    const isOver = !isPending(view, AWAITED.usual);
    for (const entry of this.#checks) {
      if (this.#judged.has(entry) && !entry.problem) continue;
      entry.problem = await this.#findRollback(entry, view);
      if (isOver) this.#judged.add(entry);
    }
    this.#checks = this.#checks.filter((entry) => entry.problem || !this.#judged.has(entry));
  }

  /** A spec that goes on to check the state after a rollback has meant the one before it as passing. */
  async excuseIf(now: UiTree, isLaterState: (earlier: UiTree) => Promise<boolean>): Promise<void> {
    const kept: ProvisionalCheck[] = [];
    for (const entry of this.#checks) {
      if ((await entry.judge(now)).holds || !(await isLaterState(entry.view.tree))) kept.push(entry);
    }
    this.#checks = kept;
  }

  /** Before the next action, and at the end. */
  conclude(): void {
    const failed = this.#checks.splice(0).find(({ problem }) => problem);
    if (failed?.problem) throw new LateFailure(failed.problem, failed.report);
  }

  forget(): void {
    this.#checks = [];
  }

  async #findRollback(entry: ProvisionalCheck, { tree, activity }: View): Promise<ProvisionalCheck["problem"]> {
    const { tree: then, activity: was } = entry.view;
    const isSamePage = tree.root.ref === then.root.ref && tree.url === then.url;
    if (!isSamePage || activity.answers?.count === was.answers?.count) return undefined;
    const finding = await entry.judge(tree);
    if (finding.holds) return undefined;
    const refusal = activity.answers?.refusals[was.answers?.refusals.length ?? 0];
    if (!refusal && !this.#isAboutInput(entry.check, finding)) return undefined;
    const problem = await finding.explain();
    return {
      ...problem,
      message: `This held at first, but the page took it back when ${refusal ?? "the app answered"}. ${problem.message}`,
      hint: "If it is meant to show only for a moment, check what takes its place in the next step.",
    };
  }

  #isAboutPassingState({ check, view, finding: { node } }: ProvisionalCheck): boolean {
    const wordings = wordingsIn(check);
    const names = [...wordings.map(({ text }) => text), ...nounsIn(check)].filter((text) => !this.#wasTyped(text));
    if (names.some(namesProgress)) return true;
    if (node && (node.role === "progressbar" || isMarkedWith(node, LOADING_MARKS))) return true;
    const trailing = runsIn(view.tree.root).filter((text) => ELLIPSIS.test(text));
    if (trailing.some((text) => wordings.some((wording) => matchesText(text, wording)))) return true;
    const toasts = this.scenario.driver.browsing?.notices().showing.filter(({ kind }) => kind === "toast") ?? [];
    if (toasts.some(({ text }) => wordings.some((wording) => matchesText(text, wording)))) return true;
    return conditionsIn(check).some((one) => one.is === "state" && !DATA_STATES.includes(one.state));
  }

  /** An app may refuse in an answer that looks like any other. What the user put in does not go away by design. */
  #isAboutInput(check: Check, { holds, missing }: Finding): boolean {
    const isChoice = (one: Condition): boolean => one.is === "state" || one.is === "count" || one.is === "number";
    if (conditionsIn(check).some(isChoice)) return holds === false && !missing;
    const isOfField = conditionsIn(check).some(({ is }) => is === "value");
    return !isOfField && wordingsIn(check).some(({ text }) => this.#wasTyped(text));
  }

  #wasTyped(text: string): boolean {
    return this.scenario.typedTexts.has(text.trim().toLowerCase());
  }
}

function wordingsIn(check: Check): Wording[] {
  return partsOf(check).filter((part): part is Wording => "text" in part && typeof part.text === "string");
}

/** What the check calls its element, in a noun or a selector. */
function nounsIn(check: Check): string[] {
  return partsOf(check).flatMap((part) => {
    const { noun, selector } = part as Query;
    return noun ?? (selector ? identifierWords(selector.value).join(" ") : []);
  });
}

function namesProgress(text: string): boolean {
  const word = text.trim().toLowerCase();
  const isParticiple = PARTICIPLE.test(word) && !LASTING_STATES.has(word);
  return isParticiple || ELLIPSIS.test(text) || IN_PROGRESS.occursIn(plainSpan(text));
}

function runsIn(node: UiNode): string[] {
  return node.role === "text" ? [(node.visible && node.name) || ""] : node.children.flatMap(runsIn);
}
