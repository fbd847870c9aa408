/** Statements that give the text first and the element after it: `"Soup" is the second item`. */

import { words } from "../../../english/lexicon.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Check } from "../../../steps/checks.js";
import { endOfPart, readTarget } from "../nouns/target.js";
import { looksLikeLabel, readName } from "../nouns/wording.js";
import { hasQuote, only } from "../syntax/span.js";
import { allOf, toCheck } from "./combine.js";
import type { Predicate } from "./predicate.js";

const THE_ONLY = words("the only/sole");

/** `is the only item in …`, `is the last line of …` */
export function readRank(subject: Span, { says, rest, denied }: Predicate): Check | undefined {
  const text = says === "is" && only(subject)?.type === "quoted" ? readName(subject) : undefined;
  if (!text || rest[0]?.word !== "the") return undefined;
  const sole = THE_ONLY.after(rest);
  const target = readTarget(sole ? [...rest.slice(0, 1), ...sole] : rest);
  if (!target || !(sole || target.ordinal)) return undefined;
  const holds = toCheck({ is: "text", target, text, match: "contains" }, denied);
  if (!sole) return holds;
  // "Is not the only one" may mean that it is not there, or that others are.
  return denied ? undefined : allOf([toCheck({ is: "count", target, comparison: "eq", count: "1" }), holds]);
}

/** What follows `is shown as`, when that names an element: `the recipe title`. */
export function readShownAs(subject: Span, element: Span, denied: boolean): Check | undefined {
  const head = element.slice(0, endOfPart(element, 0));
  const isElement = NOUNS.end(head) !== undefined && !hasQuote(head) && !looksLikeLabel(head);
  const [text, target] = isElement && only(subject)?.type === "quoted" ? [readName(subject), readTarget(element)] : [];
  return text && target && toCheck({ is: "text", target, text, match: "contains" }, denied);
}
