/** Splits a scenario into tests, so that sentences that share no state fail independently. */
import { identifiersIn } from "./ground/names.js";
import { type Action, type Term, termsOf } from "./program.js";

/** The locals that an action reads. Any word of its code may be one. */
export function namesReadBy(action: Action): string[] {
  return termsOf(action).flatMap((term) =>
    term.kind === "local" ? [term.name] : term.kind === "code" ? identifiersIn(term.code) : [],
  );
}

/** Groups are in the order of their first sentences. */
export function groupSteps<T extends { actions: Action[] }>(steps: readonly T[]): T[][] {
  const leaders = steps.map((_step, index) => index);
  const leaderOf = (index: number): number => {
    let leader = index;
    while (leaders[leader] !== leader) leader = leaders[leader] ?? 0;
    return leader;
  };
  const join = (a: number, b: number): void => {
    const [first, second] = [leaderOf(a), leaderOf(b)];
    leaders[Math.max(first, second)] = Math.min(first, second);
  };
  const boundAt = new Map<string, number>();
  let hiddenState: number | undefined;
  for (const [index, { actions }] of steps.entries()) {
    // Its call was moved into the check that follows.
    if (actions.length === 0) join(index, Math.min(index + 1, steps.length - 1));
    for (const action of actions) {
      const homes = namesReadBy(action).flatMap((name) => boundAt.get(name) ?? []);
      for (const home of homes) join(home, index);
      if (action.kind === "let") boundAt.set(action.name, index);
      // A call made for its effect, and on no local, changes something that any later sentence may see.
      else if (action.kind !== "expect" && !isOnLocal(action)) hiddenState ??= index;
    }
    if (hiddenState !== undefined) join(hiddenState, index);
  }
  keepOrder(steps, leaderOf, join);
  const groups = new Map<number, T[]>();
  for (const [index, step] of steps.entries())
    groups.set(leaderOf(index), [...(groups.get(leaderOf(index)) ?? []), step]);
  return [...groups.values()];
}

/** A control call may change state, so it is dropped if a later sentence could observe the change. */
export function withholdControls<T extends { actions: Action[] }>(steps: readonly T[], groups: readonly T[][]): void {
  for (const [index, step] of steps.entries()) {
    for (const action of step.actions) {
      if (action.kind !== "expect" || !action.cause?.control) continue;
      const group = groups.find((members) => members.includes(step));
      const observes = (next: Action, isInGroup = false): boolean =>
        next.kind === "expect" ? next.outcome.is !== "failing" && (isInGroup || readsState(next.subject)) : isInGroup;
      const isWatched = steps
        .slice(index + 1)
        .some((later) => later.actions.some((next) => observes(next, group?.includes(later))));
      if (!isWatched) continue;
      delete action.cause.control;
      action.cause.about.push(...action.cause.lastResort);
    }
  }
}

function readsState(subject: Term): boolean {
  if (subject.kind === "field" || subject.kind === "index" || subject.kind === "length") return readsState(subject.of);
  return subject.kind === "call" ? subject.args.length === 0 && !subject.receiver : subject.kind !== "local";
}

function isOnLocal(action: Action): boolean {
  return termsOf(action).some(({ kind }) => kind === "local");
}

/**
 * Grouping moves a sentence that stands between two sentences of another test to after both. That would change the
 * result of one that observes state (it takes no arguments, or is repeated later), so such a sentence joins that test.
 */
function keepOrder(
  steps: readonly { actions: Action[] }[],
  leaderOf: (index: number) => number,
  join: (a: number, b: number) => void,
): void {
  const subjects = steps.map(({ actions: [first] }) => (first?.kind === "expect" ? first.subject : undefined));
  const keys = subjects.map(
    (subject) =>
      subject &&
      JSON.stringify(subject, (key, value) =>
        key === "callable" ? value.name : /^(?:type|parameter|declaration)$/.test(key) ? undefined : value,
      ),
  );
  for (const [index, subject] of subjects.entries()) {
    if (!subject || leaderOf(index) !== index) continue;
    const watches = subject.kind !== "call" || subject.args.length === 0 || keys.lastIndexOf(keys[index]) > index;
    const around = watches ? steps.findIndex((_step, later) => later > index && leaderOf(later) < index) : -1;
    if (around >= 0) join(around, index);
  }
}
