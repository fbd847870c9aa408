/** Steps to English: the inverse of `read.ts`. */

import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { phraseTarget } from "./phrasing/query.js";
import { phraseClause } from "./phrasing/step.js";
import { STYLES, type Style } from "./phrasing/style.js";
import { peekSteps, readQuery } from "./read.js";

/** One sentence that reads back as exactly this step. A block with no steps gives its header, ending in a colon. */
export function phrase(step: Step): string {
  return toSentence(clauseFor(step));
}

export function phraseSteps(steps: readonly Step[]): string {
  return steps.map(phrase).join(" ");
}

export function phraseQuery(query: Query): string {
  return plainest(
    (style) => phraseTarget(query, style),
    (text) => isSame(readQuery(text), query),
  );
}

function clauseFor(step: Step): string {
  const inner = new Map<Step, string>();
  const phraseInner = (child: Step): string => {
    if (!inner.has(child))
      inner.set(child, child.kind === "goal" ? phraseClause(child, "quoted", clauseFor) : clauseFor(child));
    return inner.get(child) ?? "";
  };
  return plainest(
    (style) => phraseClause(step, style, phraseInner),
    (text) => isSame(peekSteps(toSentence(text)), [step]),
  );
}

function plainest(write: (style: Style) => string, readsBack: (text: string) => boolean): string {
  let text = "";
  for (const style of STYLES) {
    text = write(style);
    if (readsBack(text)) break;
  }
  return text;
}

function toSentence(clause: string): string {
  return clause.charAt(0).toUpperCase() + clause.slice(1) + (clause.endsWith(":") ? "" : ".");
}

/** Deep equality in which an undefined property, an empty `relations` and a missing one are alike. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b || (isNothing(a) && isNothing(b));
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  for (const key in left) if (!isSame(left[key], Object.hasOwn(right, key) ? right[key] : undefined)) return false;
  for (const key in right) if (!Object.hasOwn(left, key) && !isNothing(right[key])) return false;
  return true;
}

function isNothing(value: unknown): boolean {
  return value === undefined || (Array.isArray(value) && value.length === 0);
}
