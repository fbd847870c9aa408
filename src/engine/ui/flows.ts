/** Questions about a program's flows. */
import type { PlainStep } from "../../steps/steps.js";
import { type Flow, findFlow, isLine, type Program, walk } from "./program.js";

export function flowsIn({ flows }: Program, role: Flow["role"]): Flow[] {
  return flows.filter((flow) => flow.role === role);
}

export function stepsOf({ body }: Flow): PlainStep[] {
  return [...walk(body)].flatMap((entry) => (isLine(entry) ? [] : entry.step));
}

/** The names of the arguments that any `Run` gives it. */
export function argumentsTo(callee: Flow, program: Program): string[] {
  return program.flows
    .flatMap(stepsOf)
    .flatMap((step) => (step.kind === "run" && findFlow(program, step) === callee ? Object.keys(step.args ?? {}) : []));
}
