/** Goes through a scenario without running it, for unset variables, secrets, cycles and missing checks. */

import { wordsOf } from "../../english/words.js";
import { definitionOf } from "../../steps/checks.js";
import type { Query } from "../../steps/query.js";
import { codeOf, conditionsIn, referencesOf, variablesInCode } from "../../steps/walk.js";
import { HaikuError, type Position } from "../../support/errors.js";
import { mentionsSecret } from "../../support/secrets.js";
import { type Action, type Block, type Flow, findFlow, isLine, type Line, type Program } from "./program.js";
import { type Scope, UnsetVariable, type Value } from "./scope.js";

const MAX_RUN_DEPTH = 32;
const MAX_STEPS = 100_000;

export class Audit {
  /** Outside variables that are typed into what is worded as a password field. */
  readonly secrets = new Set<string>();
  hasCheck = false;
  #steps = 0;

  constructor(
    readonly program: Program,
    readonly sources: { positionOf(flow: Flow, line: Line): Position },
  ) {}

  /** Throws a HaikuError, whose cause is an UnsetVariable if that is the fault. */
  visit(flow: Flow, scope: Scope, callers: readonly Flow[] = []): void {
    for (const line of flow.body) this.#visitBlock([line], line, scope, [...callers, flow]);
  }

  #visitBlock(block: Block, line: Line, scope: Scope, flows: readonly Flow[]): void {
    for (const entry of block) {
      if (isLine(entry)) {
        // A goal has no steps yet, but its variables must have values.
        const goal = entry.draft?.goal;
        const body: Block = goal === undefined ? entry.body : [{ step: { kind: "fill", value: goal } }];
        this.#visitBlock(body, entry, scope, flows);
        continue;
      }
      try {
        this.#visitAction(entry, line, scope, flows);
      } catch (cause) {
        const flow = flows.at(-1);
        if (!flow || !(cause instanceof UnsetVariable)) throw cause;
        throw explainUnset(cause, this.sources.positionOf(flow, line));
      }
    }
  }

  #visitAction({ step, body = [], otherwise = [] }: Action, line: Line, scope: Scope, flows: readonly Flow[]): void {
    const refuse = (message: string, hint: string): never => {
      const flow = flows.at(-1);
      throw new HaikuError("spec", message, { position: flow && this.sources.positionOf(flow, line), hint });
    };
    if (++this.#steps > MAX_STEPS) refuse(`This scenario has more than ${MAX_STEPS} steps.`, "Split it up.");
    for (const name of referencesOf(step)) scope.get(name);
    for (const { read, set } of codeOf(step).map(variablesInCode)) {
      for (const name of read) scope.get(name);
      for (const name of set) scope.remembered.set(name, UNKNOWN);
    }
    for (const condition of conditionsIn(step)) {
      if (definitionOf(condition)?.reads === "memory" && "name" in condition) scope.get(`${condition.name}`);
    }
    this.hasCheck ||= step.kind === "expect" || (step.kind === "wait" && step.condition !== undefined);

    let inner = scope;
    if (step.kind === "remember") scope.remembered.set(step.name, step.value ? scope.evaluate(step.value) : UNKNOWN);
    else if (step.kind === "fill" && soundsSecret(step.target)) {
      for (const name of scope.evaluate(step.value).sources) this.secrets.add(name);
    } else if (step.kind === "foreach") {
      const values = step.list ? [scope.get(step.list)] : (step.values ?? []).map((value) => scope.evaluate(value));
      inner = scope.bind([[step.name, { text: "", sources: values.flatMap(({ sources }) => sources) }]]);
    } else if (step.kind === "run") {
      const callee =
        findFlow(this.program, step) ?? refuse(`There is no scenario "${step.scenario}".`, "Mend its name.");
      if (flows.includes(callee)) {
        const cycle = [...flows.slice(flows.indexOf(callee)), callee].map(({ scenario }) => `"${scenario}"`);
        refuse(`These scenarios would run for ever: ${cycle.join(" runs ")}.`, "Take one of the Run sentences out.");
      }
      if (flows.length > MAX_RUN_DEPTH) {
        refuse(`Scenarios run one another deeper than the limit of ${MAX_RUN_DEPTH}.`, "Join some of them.");
      }
      this.visit(callee, scope.bindTemplates(step.args ?? {}), flows);
    }
    this.#visitBlock([...body, ...otherwise], line, inner, flows);
  }
}

/** Stands for what will only be known once the app has been read. */
const UNKNOWN: Value = { text: "", sources: [] };

export function explainUnset(cause: UnsetVariable, position: Position): HaikuError {
  const name = cause.variable;
  const at = position.source?.search(new RegExp(`[$<]\\{?${name.replace(/\W/g, ".")}`)) ?? -1;
  return new HaikuError("variable", cause.message, {
    cause,
    position: at < 0 ? position : { ...position, column: at + 1 },
    hint: /^\w+$/.test(name)
      ? `Set it with --var ${name}=…, in the environment, in .env or under "vars". For the text itself, write $$${name}.`
      : `Remember a value as "${name}" before this step.`,
  });
}

function soundsSecret(target: Query | undefined): boolean {
  const words = [target?.name?.text, target?.noun, target?.selector?.value].join(" ");
  return mentionsSecret(words) && !wordsOf(words).some((word) => word === "hint" || word === "question");
}
