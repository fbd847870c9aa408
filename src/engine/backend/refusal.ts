import type { Step } from "./program.js";

/** A sentence that cannot be compiled. Whoever catches it knows the sentence, and adds its place. */
export class Refusal extends Error {
  readonly hint: string | undefined;
  step: Step | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

/** Emitters write each step inside this, so that a refusal lands on its sentence. */
export function duringStep<T>(step: Step, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (error instanceof Refusal) error.step ??= step;
    throw error;
  }
}
