/**
 * A check of absence passes when its subject is misread. Words that only describe a thing, as in `the cart summary`,
 * match nothing even when the thing is there, so such checks are refused.
 */

import { ON_THE_PAGE, PREPOSITIONS } from "../../../english/places.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Condition } from "../../../steps/checks.js";
import type { Query } from "../../../steps/query.js";
import { isMarked } from "../nouns/target.js";
import { looksLikeLabel } from "../nouns/wording.js";

export function provesAbsence(condition: Condition, source: Span): boolean {
  if (condition.is === "visible" || condition.is === "count")
    return isIdentifiable(condition.target, source) && !hasCircumstance(source);
  return condition.is !== "text" || isIdentifiable({ name: condition.text }, source);
}

export function isIdentifiable({ anyOf, role, selector, pronoun, containing, name }: Query, source: Span): boolean {
  if (anyOf) return anyOf.every((choice) => isIdentifiable(choice, source));
  if (role || selector || pronoun || containing) return true;
  if (!name) return false;
  return (
    name.quoted || name.text === "keyboard" || !/^\p{Ll}[^\d@]*$/u.test(name.text) || isDelimited(name.text, source)
  );
}

/** Whether zero would satisfy the count. */
export function allowsNone({ comparison, count }: Extract<Condition, { is: "count" }>): boolean {
  return comparison === "lt" || comparison === "lte" || (count === "0" && comparison !== "gt");
}

/** In `hidden for guests` and `hidden on mobile`, the last words are no place on the screen. */
function hasCircumstance(source: Span): boolean {
  return source.some((token, index) => {
    const anchor = token.boundary ? PREPOSITIONS.after(source.slice(index)) : undefined;
    return (
      anchor !== undefined &&
      !isMarked(anchor) &&
      !looksLikeLabel(anchor) &&
      NOUNS.end(anchor)?.value.plural !== false &&
      !ON_THE_PAGE.at(source, index)
    );
  });
}

function isDelimited(text: string, source: Span): boolean {
  return source.some((token) => (token.inner ? isDelimited(text, token.inner) : token.loose && token.text === text));
}
