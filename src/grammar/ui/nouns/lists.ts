/** In a list, what is said once is often meant of every item. */

import { ARTICLES } from "../../../english/function-words.js";
import { PREPOSITIONS, REGIONS } from "../../../english/places.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { attach, hasQuote } from "../syntax/span.js";
import { looksLikeLabel } from "./wording.js";

/** Gives each item of `the "A" and "B" buttons in the dialog`, or `columns A and B`, the role word and the place. */
export function shareEnding(items: readonly Span[]): Span[] {
  const last = items.at(-1) ?? [];
  const placeAt = findPlace(last);
  const [head, place] = [last.slice(0, placeAt), last.slice(placeAt)];
  const noun = NOUNS.end(head);
  const sharesNoun = noun && noun.left.length > 0 && (noun.value.plural || (hasQuote(head) && !ARTICLES.at(head)));
  const opening = NOUNS.start(ARTICLES.skip(items[0] ?? []));
  const kind =
    items.length > 1 && opening?.value.plural && !noun && looksLikeLabel(opening.right) ? opening : undefined;
  if (kind) return shareEnding([kind.right, ...items.slice(1, -1), attach([...head, ...kind.left], place)]);
  return items.map((item) => {
    if (item === last || item[0]?.type === "group" || findPlace(item) < item.length) return item;
    const takesNoun = sharesNoun && !NOUNS.end(item) && (noun.value.plural || ARTICLES.at(items[0] ?? []));
    return attach(takesNoun ? [...item, ...noun.right] : item, place);
  });
}

function findPlace(span: Span): number {
  const index = span.findIndex((token, at) => {
    if (at === 0 || !(PREPOSITIONS.at(span, at) || REGIONS.at(span, at))) return false;
    const left = span.slice(0, at);
    return token.boundary || hasQuote(left) || NOUNS.end(left) || ARTICLES.has(span[at + 1]?.word);
  });
  return index < 0 ? span.length : index;
}
