/** One flow's sentences as statements, each under a comment that quotes it. */

import { type Problem, toProblem } from "../../engine/run/result.js";
import { type Action, type Block, type Flow, isLine, type Line, type Slot, walk } from "../../engine/ui/program.js";
import { resolvePronouns } from "../../engine/ui/pronouns.js";
import type { Query } from "../../steps/query.js";
import type { PlainStep, StepOf } from "../../steps/steps.js";
import type { Position } from "../../support/errors.js";
import { type ActionContext, statementsFor } from "./actions.js";
import { assertionsFor, type CheckContext, testFor } from "./assertions.js";
import { locatorFor, type Use } from "./locators.js";
import { block, cannotExport, comment, identifierFor, objectOf } from "./source-text.js";
import type { Values } from "./values.js";

export interface FileFacts
  extends Pick<ActionContext, "pages" | "start">,
    Pick<CheckContext, "frames" | "ignore" | "timeoutMs"> {
  /** The function that a `Run` calls. */
  functionFor(step: StepOf<"run">): string;
  positionOf(flow: Flow, line: Line): Position;
  pathOf(template: string, flow: Flow, values: Values): string;
  /** Identifiers that are in use. */
  taken: ReadonlySet<string>;
  /** Steps change tabs, so a function gives back the page that it ends on. */
  hasTabs: boolean;
  problems: Problem[];
}

export class FlowWriter {
  #subjects: { query: Query }[] = [];
  /** What each query was grounded to, so that a check finds the field that an earlier step typed into. */
  readonly #grounded = new Map<string, Action["groundings"]>();
  /** A native dialog blocks the action that opens it, so its answer is set just before. */
  readonly #answers = new Map<Action, StepOf<"dialog">>();
  #hasActed = false;

  constructor(
    readonly flow: Flow,
    readonly facts: FileFacts,
  ) {
    let opener: Action | undefined;
    for (const entry of walk(flow.body)) {
      if (isLine(entry)) continue;
      if (entry.step.kind === "dialog" && opener) this.#answers.set(opener, entry.step);
      if (!/^(?:expect|wait|if|remember|screenshot)$/.test(entry.step.kind)) opener = entry;
    }
  }

  write(values: Values, entries: Block = this.flow.body): string[] {
    return entries.flatMap((entry) => {
      if (!isLine(entry)) return this.#writeAction(entry, values);
      try {
        if (entry.body.length === 0)
          cannotExport("A sentence that the model has not yet worked out", 'Run "haiku compile" first.');
        return [comment(entry.text), ...this.write(values, entry.body)];
      } catch (error) {
        const problem = toProblem(error);
        this.facts.problems.push({ ...problem, position: problem.position ?? this.facts.positionOf(this.flow, entry) });
        return [];
      }
    });
  }

  #writeAction(action: Action, values: Values): string[] {
    const answer = this.#answers.get(action);
    const text = answer?.value === undefined ? "" : `, text: ${values.text(answer.value)}`;
    const steps = action.step.kind === "foreach" ? [action.step] : this.#resolve(action.step);
    const lines = steps.flatMap((step) => this.#writeStep(step, action, values));
    return answer ? [`watch(page).answer = { accept: ${answer.action === "accept"}${text} };`, ...lines] : lines;
  }

  #resolve(step: PlainStep): PlainStep[] {
    const needed = JSON.stringify(step).includes('"pronoun":"both"')
      ? 2
      : Number(JSON.stringify(step).includes('"pronoun":"it"'));
    if (this.#subjects.length < needed)
      cannotExport('An "it" or "both" that points into another scenario', "Name the element.");
    return resolvePronouns(step, this.#subjects);
  }

  #writeStep(step: PlainStep, action: Action, values: Values): string[] {
    const { facts } = this;
    const locatorContext = { values, frames: facts.frames };
    const locate = (query: Query, use: Use, slot?: Slot): string => {
      const key = JSON.stringify(query);
      const own = slot && action.groundings?.[slot];
      if (own) this.#grounded.set(key, { target: own });
      const earlier =
        use === "absence" || (step.kind === "expect" && step.condition.is === "count")
          ? undefined
          : this.#grounded.get(key)?.target;
      return locatorFor(query, use, locatorContext, own ?? earlier);
    };
    const context: CheckContext = { ...facts, ...locatorContext, locate, expect: "expect" };
    const condition = "condition" in step ? step.condition : undefined;
    const target = "target" in step ? step.target : condition && "target" in condition ? condition.target : undefined;
    const subject = target ?? (condition?.is === "text" ? { name: condition.text } : undefined);
    if (subject) this.#mention(subject);

    switch (step.kind) {
      case "expect":
        return assertionsFor(step, context);
      case "if": {
        const test = testFor(step, context);
        const head = [`if (${test[0]}`, ...test.slice(1, -1)];
        const taken = block(`${test.at(-1)})`, this.write(values, action.body));
        const otherwise = action.otherwise ? block("} else", this.write(values, action.otherwise)) : ["}"];
        return [...head, ...taken.slice(0, -1), ...otherwise];
      }
      case "foreach": {
        const name = identifierFor(step.name, new Set([...facts.taken, ...values.local.values()]));
        const items = step.list
          ? `listIn(${values.reference(step.list)})`
          : `[${step.values?.map((one) => values.text(one)).join(", ")}]`;
        this.#mention({ name: { text: `\${${step.name}}`, quoted: true } });
        return block(`for (const ${name} of ${items})`, this.write(values.bind(step.name, name), action.body));
      }
      case "run": {
        const own = Object.entries(step.args ?? {}).map(
          ([key, value]) => [key.toLowerCase(), values.text(value)] as const,
        );
        const fields = [...new Map([...values.local, ...own])];
        const args =
          fields.length > 0
            ? objectOf([...(values.hasArgs ? [[undefined, "args"] as const] : []), ...fields])
            : values.hasArgs && "args";
        this.#subjects = [];
        this.#hasActed = true;
        return [`${facts.hasTabs ? "page = " : ""}await ${facts.functionFor(step)}(page${args ? `, ${args}` : ""});`];
      }
      default: {
        if (step.kind === "wait" && step.condition) {
          const timeoutMs = Math.max(step.ms ?? 0, facts.timeoutMs);
          const expect = timeoutMs > facts.timeoutMs ? `expect.configure({ timeout: ${timeoutMs} })` : "expect";
          return assertionsFor({ condition: step.condition, negated: step.negated }, { ...context, expect, timeoutMs });
        }
        const pathOf = (template: string): string => facts.pathOf(template, this.flow, values);
        const lines = statementsFor(step, { ...facts, values, locate, pathOf });
        // Leaving a page would cut short the request that the last action began.
        const waits = step.kind === "goto" && this.#hasActed;
        this.#hasActed = step.kind !== "goto";
        return waits ? ["await settled(page);", ...lines] : lines;
      }
    }
  }

  #mention(query: Query): void {
    const others = this.#subjects.filter((subject) => JSON.stringify(subject.query) !== JSON.stringify(query));
    this.#subjects = [...others.slice(-1), { query }];
  }
}
