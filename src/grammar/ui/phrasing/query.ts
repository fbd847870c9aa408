/** A query as a noun phrase. */

import { ordinalWord } from "../../../english/numbers.js";
import { quote } from "../../../english/quotations.js";
import { pluralOf, ROLE_NOUNS } from "../../../english/roles.js";
import type { Query, Relation, Selector } from "../../../steps/query.js";
import { phraseWording, type Style } from "./style.js";

const PRONOUNS = { it: "it", both: "both", focused: "the focused element" };
const SELECTORS: Record<Selector["kind"], string> = { css: "CSS", xpath: "XPath", testid: "test id", id: "id" };
const RELATIONS: Record<Relation["kind"], string> = {
  inside: "in",
  near: "next to",
  above: "above",
  below: "below",
  leftOf: "to the left of",
  rightOf: "to the right of",
};

/** `counted` leaves out the article and makes the noun plural, to follow a number. */
export function phraseTarget(query: Query, style: Style, counted = false): string {
  const text = phraseBare(query, style, counted && style !== "explicit");
  // A role word alone could be taken for something else: `the title`.
  const isOpen = query.anyOf || query.relations || query.region || (query.role && !query.name);
  return style === "explicit" && isOpen ? `(${text})` : text;
}

export function phraseOrdinal(position: number): string {
  if (position === -1) return "last";
  if (position < 0) return `${phraseOrdinal(-position)} to last`;
  return ordinalWord(position);
}

function phraseBare(query: Query, style: Style, counted: boolean): string {
  if (query.anyOf) {
    const choices = query.anyOf.map((choice) => phraseBare(choice, style, counted));
    return choices.map((choice) => (style === "explicit" ? `(${choice})` : choice)).join(" or ");
  }
  const { selector, containing, region, relations = [] } = query;
  const places = relations.map(({ kind, anchor }) => `${RELATIONS[kind]} ${phraseTarget(anchor, style)}`);
  return [
    phraseHead(query, style, counted),
    selector && `with ${SELECTORS[selector.kind]} ${quote(selector.value)}`,
    containing && `containing ${phraseWording(containing, style)}`,
    region && `at the ${region}`,
    places.join(" and "),
  ]
    .filter(Boolean)
    .join(" ");
}

function phraseHead({ pronoun, name, role, noun, ordinal }: Query, style: Style, counted: boolean): string {
  if (pronoun) return PRONOUNS[pronoun];
  const singular = role && (noun && ROLE_NOUNS[role].includes(noun) ? noun : ROLE_NOUNS[role][0]);
  const kind = singular && counted ? pluralOf(singular) : singular;
  const label = name && phraseWording(name, style);
  const position = ordinal && phraseOrdinal(ordinal);
  const article = singular === "element" && !position && (!name || style === "explicit") ? "an" : "the";
  if (style === "explicit")
    return [article, position, kind ?? "one", label && `named ${label}`].filter(Boolean).join(" ");
  const isBare = counted || (label && !kind && !position && !/^\p{Ll}/u.test(label));
  return [!isBare && article, position, label, kind ?? (!label && (counted ? "ones" : "one"))]
    .filter(Boolean)
    .join(" ");
}
