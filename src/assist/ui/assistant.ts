/** Uses the model during a compile on the live app. What it decides is saved as the line's reading, in plain sentences. */

import { isDeepStrictEqual } from "node:util";
import type { Assistant } from "../../engine/assist.js";
import { findReadable } from "../../engine/ui/checks/reading.js";
import { fail } from "../../engine/ui/failure.js";
import { findUnsupported } from "../../engine/ui/plan/unsupported.js";
import { lookWhenReady } from "../../engine/ui/poll.js";
import type { Action, Line } from "../../engine/ui/program.js";
import type { ScenarioState } from "../../engine/ui/scenario-state.js";
import type { Scope } from "../../engine/ui/scope.js";
import type { StepContext } from "../../engine/ui/step-context.js";
import { ensureStarted } from "../../engine/ui/steps/navigate.js";
import { phrase, phraseQuery, phraseSteps } from "../../grammar/ui/phrase.js";
import { readSteps } from "../../grammar/ui/read.js";
import { find, findAll, selectorsOf } from "../../locate/find.js";
import type { UiTree } from "../../scene/tree.js";
import type { Query } from "../../steps/query.js";
import type { PlainStep, Step, StepOf } from "../../steps/steps.js";
import { referencesOf } from "../../steps/walk.js";
import { HaikuError } from "../../support/errors.js";
import type { Redactor } from "../../support/secrets.js";
import { referencesIn } from "../../support/template.js";
import type { Model } from "../model.js";
import { holdersOf, locatorsOf } from "./extraction.js";
import { chooseMove } from "./goal.js";
import { rewriteSentence } from "./rewrite.js";
import { intentOf, pageOf, queryOf } from "./screen.js";
import { chooseElement, isDescriptive, shortlist, shortlistControls } from "./shortlist.js";

const MOST_MOVES = 12;
const GOAL_HINT = "Write out the steps, or split the goal into smaller ones.";

/** Actions that have run, or been asked about. One reading must serve every pass through a loop or a hook. */
const settled = new WeakSet<Action>();

export class ModelAssistant implements Assistant {
  constructor(
    readonly model: Model,
    readonly scenario: ScenarioState,
    readonly redactor: Redactor,
  ) {}

  async complete(line: Line, scope: Scope, run: (action: Action) => Promise<void>): Promise<void> {
    const { text = "", goal, refusal } = line.draft ?? {};
    const body: Action[] = [];
    const take = async (step: Step): Promise<void> => {
      const action = { step: step as PlainStep };
      settled.add(action);
      body.push(action);
      await run(action);
    };
    await ensureStarted(this.scenario, { kind: "reload" });
    if (goal !== undefined) await this.#reachGoal(goal, scope, take);
    else for (const step of await this.#rewrite(text, refusal)) await take(step);
    const reading = phraseSteps(body.map(({ step }) => step as Step));
    Object.assign(line, { body, draft: undefined });
    this.#saveReading(line, reading);
  }

  noteDone(action: Action): void {
    settled.add(action);
  }

  async retarget(context: StepContext, line: Line | undefined): Promise<boolean> {
    const { action, step, scope } = context;
    const { step: written } = action;
    const tree = this.scenario.view?.tree;
    const steps = line?.draft && readSteps(line.reading ?? line.draft.text);
    const query = "target" in step ? step.target : undefined;
    if (!line || !steps || !tree || !query || settled.has(action) || !("target" in written)) return false;
    settled.add(action);
    if (!written.target || !isDescriptive(written.target) || referencesOf(written.target).length > 0) return false;
    const target =
      step.kind === "remember"
        ? await this.#chooseSource(step, query, tree)
        : await this.#chooseTarget(step, query, tree);
    if (!target || !this.#mayStore(phraseQuery(target), scope)) return false;
    const aimed = { ...written, target };
    action.step = aimed;
    this.#saveReading(line, phraseSteps(replaceStep(steps, written, aimed)));
    this.scenario.report.unresolved = undefined;
    return true;
  }

  async #chooseTarget(step: PlainStep, query: Query, tree: UiTree): Promise<Query | undefined> {
    const intent = intentOf(step);
    // Of several that fit the words equally, the author must say which.
    const found = intent && find(query, tree, intent);
    if (!intent || found?.outcome !== "none" || found.blockedBy) return undefined;
    const node = await chooseElement(this.model, phraseQuery(query), shortlistControls(query, tree, intent), tree);
    return node && queryOf(node, tree, intent);
  }

  async #chooseSource({ what }: StepOf<"remember">, query: Query, tree: UiTree): Promise<Query | undefined> {
    if (what === "count") return undefined;
    const wanted = `${what === "list" ? "the list of" : "the value of"} ${phraseQuery(query)}`;
    const node = await chooseElement(this.model, wanted, shortlist(holdersOf(what, tree), query, tree, "read"), tree);
    if (!node) return undefined;
    const { relations } = query.anyOf?.[0] ?? query;
    const locators = locatorsOf(node, tree, what).map((locator) => ({ ...locator, ...(relations && { relations }) }));
    const { tree: asked } = await this.scenario.look(locators.flatMap(selectorsOf));
    return locators.find((locator) => {
      if (what === "list") return findAll(locator, asked)[0]?.ref === node.ref;
      const found = findReadable(locator, asked);
      return found.outcome === "one" && found.node.ref === node.ref;
    });
  }

  async #rewrite(text: string, refusal: HaikuError | undefined): Promise<Step[]> {
    const rewriting = await rewriteSentence(this.model, text, pageOf(await this.#look(), text));
    const steps = rewriting.wording === undefined ? undefined : readSteps(rewriting.wording);
    const isPlain = (step: Step): boolean => !("steps" in step) && !findUnsupported(step as PlainStep, "web");
    if (steps?.every(isPlain)) return steps;
    const hint = ["objection" in rewriting && rewriting.objection, refusal?.hint].filter(Boolean).join("\n");
    throw new HaikuError("not-understood", refusal?.message ?? "", { position: refusal?.position, hint });
  }

  async #reachGoal(goal: string, scope: Scope, take: (step: Step) => Promise<void>): Promise<void> {
    const values = referencesIn(goal).map((name) => [scope.get(name).text, `\${${name}}`] as const);
    const mask = (text: string): string =>
      values.reduce((rest, [value, name]) => (value.length > 2 ? rest.replaceAll(value, () => name) : rest), text);
    const mayStore = (sentence: string): boolean => this.#mayStore(sentence, scope);
    const done: Step[] = [];
    const tried = new Set<string>();
    for (;;) {
      const tree = await this.#look();
      const move = await chooseMove(this.model, { goal, done, tree, mask, mayStore });
      const lose = (why: string): never =>
        fail(
          `The goal was not reached: the model ${why}.${done.length > 0 ? ` So far: ${phraseSteps(done)}` : ""}`,
          GOAL_HINT,
        );
      if ("end" in move) return move.end === "reached" ? undefined : lose(move.why);
      const attempt = JSON.stringify([phrase(move.step), tree.root], (key, value) =>
        /^(?:box|focused|ref)$/.test(key) ? undefined : value,
      );
      if (tried.has(attempt)) lose("went round in a circle");
      if (done.length === MOST_MOVES) lose(`needed more than ${MOST_MOVES} steps`);
      tried.add(attempt);
      done.push(move.step);
      await take(move.step);
    }
  }

  async #look(): Promise<UiTree> {
    await lookWhenReady(this.scenario);
    return (this.scenario.view ?? (await this.scenario.look())).tree;
  }

  /** What is on the screen only because of this run's variables has no place in an artifact. */
  #mayStore(text: string, scope: Scope): boolean {
    const showsValue = (value: string): boolean => value.length > 3 && text.includes(value);
    return this.redactor.scrub(text) === text && ![...scope.used].some(showsValue);
  }

  #saveReading(line: Line, reading: string): void {
    line.reading = reading;
    this.scenario.note(`The model read this as: ${reading}`);
  }
}

/** Replaces the first that is equal to `old`, however deep it is. */
function replaceStep(steps: readonly Step[], old: PlainStep, fresh: PlainStep): Step[] {
  let isDone = false;
  const visit = (step: Step): Step => {
    if (!isDone && isDeepStrictEqual(step, old)) {
      isDone = true;
      return fresh as Step;
    }
    if (!("steps" in step)) return step;
    const inner = step.steps.map(visit);
    return {
      ...step,
      steps: inner,
      ...(step.kind === "if" && step.otherwise && { otherwise: step.otherwise.map(visit) }),
    };
  };
  return steps.map(visit);
}
