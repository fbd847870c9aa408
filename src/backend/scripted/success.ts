import type { Term } from "../program.js";

/** Whether what a call gives may be false, an error, a report of failure, or a generator that has not run yet. */
export function mayHideFailure(term: Term): boolean {
  if (term.kind !== "call") return term.kind !== "struct";
  return (
    term.callable.kind !== "constructor" && !/^(?:void|string|choice|bytes|integer|float|boolean)$/.test(term.type.kind)
  );
}
