/** Finds the names that remember a value so that it can be compared with itself later. */
import { isDeepStrictEqual } from "node:util";
import { namesReadBy } from "./group.js";
import { type Action, type Term, termsOf } from "./program.js";

type Let = Extract<Action, { kind: "let" }>;

/** After "Let before be cart.items", both are one list, and "cart.items is before" would hold whatever happened to it. */
export function markSnapshots(actions: readonly Action[]): void {
  for (const [index, action] of actions.entries()) {
    if (action.kind !== "let" || /^(?:string|char|integer|float|boolean)$/.test(action.value.type.kind)) continue;
    const readers = actions.filter((other) => namesReadBy(other).includes(action.name));
    const isComparedLater = readers.some((reader) => reader !== actions[index + 1] && compares(reader, action));
    if (isComparedLater && readers.every((reader) => onlyLooksAt(reader, action.name))) action.copied = true;
  }
}

const isLocal = (term: Term | undefined, name: string): boolean => term?.kind === "local" && term.name === name;

function compares(action: Action, { name, value }: Let): boolean {
  const terms = action.kind === "expect" ? termsOf(action) : [];
  return terms.some((term) => isLocal(term, name)) && terms.some((term) => isDeepStrictEqual(term, value));
}

/** A name that is acted on, or whose identity is checked, must be the object itself. */
function onlyLooksAt(action: Action, name: string): boolean {
  if (action.kind !== "expect" || "identical" in action.outcome) return false;
  return termsOf(action).every(
    (term) =>
      term.kind !== "code" &&
      (term.kind !== "call" ||
        ![term.receiver, ...term.args.map(({ value }) => value)].some((one) => isLocal(one, name))),
  );
}
