/** Clauses that lean on the one before: `… and "b" into Y`, `… and is enabled`. */

import { DETERMINERS } from "../../../english/function-words.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { startsWithVerb } from "../../../english/verbs.js";
import type { Step } from "../../../steps/steps.js";
import { startsWithHelper } from "../checks/predicate.js";
import { isLiteral } from "../nouns/wording.js";
import { isCapitalised } from "../syntax/span.js";
import { type Clause, readClause, type Surroundings } from "./clause.js";

/** A clause that leaves out the verb or the subject of the one before. */
export function readElliptical(
  span: Span,
  previous: Clause | undefined,
  surroundings: Surroundings,
): Clause | undefined {
  if (!previous) return undefined;
  const kind = previous.steps.at(-1)?.kind;
  const isCheck = kind === "expect" || (kind === "wait" && previous.carries.length > 1);
  if (isCheck && previous.denied && !startsWithHelper(span) && !/s$/.test(span[0]?.word ?? "")) return undefined;
  if (isCheck && isLiteral(span[span[0]?.word === "not" ? 1 : 0])) return undefined;
  if (!isCheck && !isParallel(span, kind)) return undefined;
  const { carries } = previous;
  for (const carried of isCheck && startsWithHelper(span) ? carries.toReversed() : carries) {
    const clause = readClause([...carried, ...span], { ...surroundings, mood: "outcome" });
    const next = clause?.steps.at(-1);
    if (clause && next?.kind === kind && (next?.kind !== "fill" || next.target))
      return { ...clause, isElliptical: true };
  }
  return undefined;
}

/** Whether the words could be a second object of the same verb, and not a command whose verb is unknown. */
function isParallel(span: Span, kind: Step["kind"] | undefined): boolean {
  const [first] = span;
  if (isLiteral(first) || DETERMINERS.has(first?.word) || NOUNS.at(span)) return true;
  if (kind === "fill" || kind === "select")
    return isCapitalised(first) || (isLiteral(span.at(-1)) && !startsWithVerb(span));
  if (kind === "press" || kind === "scroll" || kind === "swipe") return !startsWithVerb(span) || span.length === 1;
  return first?.word === "on" || (isCapitalised(first) && !(startsWithVerb(span) && span.length > 1));
}
