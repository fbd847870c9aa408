/** What writing a Go test function and a Rust one have in common. */
import type { Action, Step, Test } from "../program.js";
import { duringStep } from "../refusal.js";
import { commentLines } from "./source-text.js";
import { claimName, isMentioned } from "./usage.js";

/** The statements of one test function, as they are being written. */
export class TestBody {
  readonly #lines: string[] = [];

  constructor(
    readonly test: Test,
    protected readonly takenNames: Set<string>,
  ) {}

  add(...lines: string[]): void {
    this.#lines.push(...lines);
  }

  /** Removes and returns the lines added since the last call. */
  take(): string[] {
    return this.#lines.splice(0);
  }

  /** A variable name that nothing else in the test has. */
  fresh(stem: string): string {
    return claimName(stem, this.takenNames);
  }

  /** The step's comments, and the lines that `emit` adds for its actions. */
  writeStep(step: Step, emit: (action: Action, body: this) => void): string[] {
    duringStep(step, () => {
      for (const action of step.actions) emit(action, this);
    });
    return [...commentLines(step.comments), ...this.take()];
  }
}

/** How many steps it takes to define every local that the clean-up uses. A failure after them must still clean up. */
export function stepsBeforeCleanup({ steps, cleanup }: Test): number {
  const cleaning = cleanup.flatMap(({ actions }) => actions);
  const isNeeded = (action: Action): boolean => action.kind === "let" && isMentioned(action.name, cleaning);
  return steps.findLastIndex(({ actions }) => actions.some(isNeeded)) + 1;
}
