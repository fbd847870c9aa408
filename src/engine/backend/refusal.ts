import type { Step } from "./program.js";

/** For the refusals that callers handle specially. */
interface RefusalDetails {
  code?: "ambiguous" | "unknown-type";
  /** For "ambiguous": the name that needs its module or type before it. */
  unqualified?: string;
}

/** A sentence that cannot be compiled. Whoever catches it knows the sentence, and adds its position. */
export class Refusal extends Error {
  step: Step | undefined;

  constructor(
    message: string,
    readonly hint?: string,
    readonly details: RefusalDetails = {},
  ) {
    super(message);
  }
}

/** `written` is a name, or the sentence's own words in quotes. */
export function ambiguous(written: string, meanings: Iterable<string>, hint: string): Refusal {
  const unqualified = /^[^\s."]+$/.test(written) ? written : undefined;
  return new Refusal(`${written} could be ${[...meanings].join(" or ")}.`, hint, { code: "ambiguous", unqualified });
}

/** "x is not a Slug" would always pass if there were no such class. */
export function unknownType(name: string): Refusal {
  const message = `${name} is not in the sources, so nothing could be one.`;
  return new Refusal(message, "Name its file in sources.", { code: "unknown-type" });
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

/** The generated file imports it under another name, which the author's code would not find. */
export function nameInUse(name: string): Refusal {
  const message = `Code cannot use "${name}", as the test has another use for that name.`;
  return new Refusal(message, "Write the call without backticks.");
}

/** Gives what `attempt` does, or else the refusal that it throws. */
export function orRefusal<T>(attempt: () => T): T | Refusal {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
