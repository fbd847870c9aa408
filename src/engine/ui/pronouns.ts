/** "It" and "both", replaced by what they stand for. */

import { type Found, find } from "../../locate/find.js";
import type { Intent } from "../../locate/intent.js";
import { isPresent } from "../../scene/kinds.js";
import type { UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Query } from "../../steps/query.js";
import type { PlainStep } from "../../steps/steps.js";
import { partsOf } from "../../steps/walk.js";
import { fail } from "./failure.js";
import type { Subject } from "./scenario-state.js";

/** "It" is the same element even when its words have changed: Click "Follow". Verify it says "Following". */
const pins = new WeakMap<Query, string>();

/** The step, or for "both" a step for each. */
export function resolvePronouns(step: PlainStep, subjects: readonly Subject[]): PlainStep[] {
  const used = pronounsIn(step);
  if (used.length === 0) return [step];
  const count = used.includes("both") ? 2 : 1;
  if (subjects.length < count) fail(`Nothing before this step says what "${used[0]}" is.`, "Name the element.");
  const steps = subjects.slice(-count).map((subject) => substitute(step, subject));
  if (step.kind !== "if" || count === 1) return steps;
  const checks = steps.flatMap((one) =>
    one.kind === "if" ? [{ condition: one.condition, negated: one.negated }] : [],
  );
  return [{ kind: "if", condition: { is: "all", checks } }];
}

export function pronounsIn(data: unknown): string[] {
  return partsOf(data).flatMap((part) => (isPronoun(part) ? [part.pronoun] : []));
}

/** `find`, except that a pronoun keeps to its element for as long as that is there. */
export function findMeant(query: Query, tree: UiTree, intent: Intent): Found {
  const ref = pins.get(query);
  const node = ref === undefined ? undefined : indexOf(tree).byRef(ref);
  return node && isPresent(node) ? { outcome: "one", node } : find(query, tree, intent);
}

export function isPinned(query: Query): boolean {
  return pins.has(query);
}

function isPronoun(part: object): part is Query & { pronoun: "it" | "both" } {
  return "pronoun" in part && (part.pronoun === "it" || part.pronoun === "both");
}

function substitute<T>(data: T, subject: Subject): T {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => substitute(item, subject)) as T;
  if (!isPronoun(data)) {
    return Object.fromEntries(Object.entries(data).map(([key, field]) => [key, substitute(field, subject)])) as T;
  }
  const { pronoun: _pronoun, ...more } = data as Query;
  const relations = [...(subject.query.relations ?? []), ...(more.relations ?? [])];
  const query: Query = { ...subject.query, ...more, ...(relations.length > 0 && { relations }) };
  if (subject.ref !== undefined && Object.keys(more).length === 0) pins.set(query, subject.ref);
  return query as T;
}
