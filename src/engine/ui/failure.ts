import type { Problem } from "../run/result.js";

/** The app did not do what a step said: exit 1. A driver may throw it too. */
export class StepFailure extends Error {
  override readonly name = "StepFailure";

  constructor(readonly problem: Omit<Problem, "code" | "position">) {
    super(problem.message);
  }
}

export function fail(message: string, hint?: string): never {
  throw new StepFailure({ message, hint });
}
