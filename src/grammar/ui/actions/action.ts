/** What the parsers of actions share. */

import { DETERMINERS } from "../../../english/function-words.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { STEP_VERBS, startsWithVerb } from "../../../english/verbs.js";
import type { Query } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { shareEnding } from "../nouns/lists.js";
import { isMarked, readTarget } from "../nouns/target.js";
import { looksLikeLabel } from "../nouns/wording.js";
import { hasQuote, readEach, splitList } from "../syntax/span.js";

/** Reads all that follows a verb, or nothing. */
export type ActionParser = (object: Span) => Step[] | undefined;

/** A verb's wordings (see `Lexicon`), its parser, and a sentence to suggest when the parser fails. */
export type Verb = readonly [phrases: string, parse: ActionParser, example: string];

/** One target, or a list of them. */
export function readTargets(span: Span): Query[] | undefined {
  const single = readTarget(span);
  if (single) return [single];
  const items = splitList(span[0]?.word === "both" ? span.slice(1) : span);
  // `Yes, Delete` is one label.
  if (items.length < 2 || !(hasQuote(span) || span.some(({ word }) => word === "and"))) return undefined;
  const sharesNoun = NOUNS.end(span)?.value.plural === true;
  const isItem = (item: Span): boolean =>
    (isMarked(item) && (!hasQuote(item.slice(1, 2)) || DETERMINERS.at(item) !== undefined || startsWithRole(item))) ||
    (!startsWithVerb(item) && (sharesNoun || looksLikeLabel(item)));
  if (!items.slice(1).every(isItem)) return undefined;
  return readEach(shareEnding(items), (item) => readTarget(item, true));
}

/** In `and select "New"` and `and input "Ada"`, the word is a verb. */
function startsWithRole(span: Span): boolean {
  return NOUNS.at(span) !== undefined && !STEP_VERBS.has(span[0]?.word);
}

export function onTargets(
  kind: "dblclick" | "longpress" | "hover" | "focus" | "clear" | "check" | "uncheck",
): ActionParser {
  return (object) => readTargets(object)?.map((target) => ({ kind, target }));
}

/** For a verb phrase that is a whole step. */
export function alone(step: Step): ActionParser {
  return (object) => (object.length === 0 ? [{ ...step }] : undefined);
}

export function firstOf(...parsers: ActionParser[]): ActionParser {
  return (object) => {
    for (const parse of parsers) {
      const steps = parse(object);
      if (steps) return steps;
    }
    return undefined;
  };
}
