/** Noun phrases that point at elements. Parsing goes left to right and never backs up, so its time is polynomial. */

import { ARTICLES, DETERMINERS, OR } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import type { Region } from "../../../english/places.js";
import {
  CONTAINING,
  NAMING,
  ON_THE_PAGE,
  PARTICLES,
  PREPOSITIONS,
  REGIONS,
  WITH_TEXT,
} from "../../../english/places.js";
import { CONTAINER_ROLES, NOUNS, PAGE_NOUNS } from "../../../english/roles.js";
import { type Span, tokenize } from "../../../english/tokens.js";
import { amend, type Query, type Relation, relate, type Wording } from "../../../steps/query.js";
import { hasQuote, isCapitalised, lowerWord, only, readEach } from "../syntax/span.js";
import { isClosed, isSortOfThing, readHead } from "./head.js";
import { shareEnding } from "./lists.js";

import { readAmount, readDuration } from "./quantity.js";
import { readLabelledSelector } from "./selector.js";
import { isLiteral, looksLikeLabel, readName, readText } from "./wording.js";

const WITH = words("with | having | by | matching | that/which has/matches");
const LINK_TO = words("link/links to");
const WHERE = words("where/whose");
const EQUALS = words("column/cell? is/equals/=");
const TO_THE_SIDE = meanings<Region>({ left: "to the left side?", right: "to the right side?" });
const AND_ALSO = words(",? and");

export function readTarget(span: Span, plural = false): Query | undefined {
  const inner = only(span)?.inner;
  if (inner) return readTarget(inner, plural);
  const choices = OR.split(span[0]?.word === "either" ? span.slice(1) : span);
  if (choices.length > 1 && choices.every((choice) => isMarked(choice))) return readChoices(choices, plural);
  const end = endOfPart(span, 0);
  const head = readHead(span.slice(0, end), plural);
  const isModified = end < span.length && !ON_THE_PAGE.whole(span.slice(end));
  if (head?.pronoun && isModified && span[end - 1]?.word !== "element") return undefined;
  const query = head && readModifiers(head.pronoun && isModified ? { role: "element" } : head, span.slice(end));
  return query && Object.keys(query).length > 0 ? query : undefined;
}

/** Whether the words clearly begin a noun phrase of their own. */
export function isMarked(span: Span): boolean {
  const [first] = span;
  if (!first) return false;
  return first.type === "group" || DETERMINERS.has(first.word) || isLiteral(first) || hasQuote(span.slice(0, 3));
}

/** Where the part that starts at `from` gives way to a modifier. */
export function endOfPart(span: Span, from: number): number {
  for (let index = from + 1; index < span.length; index++) {
    if (startsModifier(span.slice(from, index), span.slice(index))) return index;
  }
  return span.length;
}

function readChoices(choices: Span[], plural: boolean): Query | undefined {
  const anyOf = readEach(shareEnding(choices), (choice) => readTarget(choice, plural));
  // In `"A" in the list or the table`, nothing shows how far back the `or` reaches.
  const isUnclear = anyOf?.[0]?.relations && !anyOf.at(-1)?.relations && !only(choices[0])?.inner;
  return anyOf && !isUnclear ? { anyOf } : undefined;
}

function startsModifier(left: Span, right: Span): boolean {
  const [next] = right;
  if (next?.boundary) return true;
  if (isCapitalised(next) || (left.length === 1 && DETERMINERS.has(left[0]?.word) && left[0]?.word !== "this"))
    return false;
  if (next?.word === "to" && LINK_TO.end([...left, next])) return true;
  if (next && PARTICLES.end([...left, next]) && !hasQuote(left)) return false;

  if (ON_THE_PAGE.at(right) || cutRegion(right) || NAMING.at(right) || CONTAINING.at(right)) return true;
  if (WHERE.at(right)) return NOUNS.end(left)?.value.role === "row";
  const closed = isClosed(left);
  if (WITH.at(right)) return closed || hasQuote(right);
  const preposition = PREPOSITIONS.start(right);
  if (!preposition || preposition.right.length === 0) return false;
  if (closed || preposition.value.force === "strong") return true;
  const anchor = preposition.right;
  if (ARTICLES.has(anchor[0]?.word) || hasQuote(anchor) || anchor[0]?.type === "group") return true;
  if (preposition.value.force === "weak") return false;
  return CONTAINER_ROLES.has(NOUNS.end(anchor)?.value.role) || CONTAINER_ROLES.has(NOUNS.at(anchor)?.value.role);
}

function readModifiers(head: Query, span: Span): Query | undefined {
  let query: Query | undefined = head;
  let rest = span;
  while (query && rest.length > 0) {
    const everywhere = ON_THE_PAGE.after(rest);
    const region = cutRegion(rest);
    if (everywhere && (everywhere.length === 0 || startsPhrase(everywhere))) rest = everywhere;
    else if (region) {
      if (query.region) return undefined;
      query = amend(query, (part) => ({ ...part, region: region.value }));
      rest = region.right;
    } else if (WHERE.at(rest)) return readWhere(query, WHERE.after(rest) ?? []);
    else if (PREPOSITIONS.at(rest)) return readRelations(query, rest);
    else {
      const lead = NAMING.at(rest) ?? WITH_TEXT.at(rest) ?? CONTAINING.at(rest) ?? WITH.at(rest);
      const end = endOfPart(rest, Math.max(lead?.length ?? 1, WITH_TEXT.at(rest)?.length ?? 0));
      query = readDescription(query, rest.slice(0, end));
      rest = rest.slice(end);
    }
  }
  return query;
}

/** `named "X"`, `containing "X"`, `with id "x"`. */
function readDescription(query: Query, span: Span): Query | undefined {
  if (query.anyOf) {
    const anyOf = readEach(query.anyOf, (choice) => readDescription(choice, span));
    return anyOf && { anyOf };
  }
  const labelled = readLabelledSelector(WITH.after(span) ?? []);
  if (labelled)
    return labelled.rest.length > 0 || query.selector ? undefined : { ...query, selector: labelled.selector };
  const withText = WITH_TEXT.after(span);
  const naming = NAMING.after(span) ?? (span[0]?.word === "to" ? span.slice(1) : undefined);
  const isContainer = CONTAINER_ROLES.has(query.role);
  const named = naming && (!withText || naming.length <= withText.length) ? naming : isContainer ? undefined : withText;
  if (named && !query.name?.quoted && !(query.name && withText === named)) {
    const name = readName(named);
    // In `the driver called "Sam"`, the first word is the sort of thing.
    return name && isSortOfThing(tokenize(query.name?.text ?? "")) ? { ...query, name } : undefined;
  }
  const content = named ?? withText ?? CONTAINING.after(span);
  if (content) return contain(query, readText(content));
  const loose = WITH.after(span) ?? [];
  const isCount = readAmount(loose) !== undefined && NOUNS.end(loose) !== undefined;
  return (looksLikeLabel(loose) || hasQuote(loose)) && !isCount && span[0]?.word !== "matching"
    ? contain(query, readText(loose))
    : undefined;
}

/** `the row where Name is "Ada"` is the row beside that one cell. */
function readWhere(query: Query, span: Span): Query | undefined {
  return EQUALS.find(span, (left, right) => {
    const [name, containing] = [readName(ARTICLES.skip(left)), only(right) && readText(right)];
    return name && containing && relate(query, [{ kind: "near", anchor: { name, role: "cell", containing } }]);
  });
}

function contain(query: Query, containing: Wording | undefined): Query | undefined {
  return containing && !query.containing ? { ...query, containing } : undefined;
}

/** `in A in B` nests, and `in A and below B` does not. */
function readRelations(query: Query, span: Span): Query | undefined {
  const phrases: Span[] = [];
  let from = 0;
  for (const { left, right } of AND_ALSO.cuts(span)) {
    if ((PREPOSITIONS.at(right)?.value.force ?? "weak") === "weak") continue;
    phrases.push(left.slice(from));
    from = span.length - right.length;
  }
  phrases.push(span.slice(from));
  const relations = readEach(phrases, (phrase) => readRelation(query, phrase));
  const [first] = relations ?? [];
  if (!relations || !first) return undefined;
  // `the row for "Dune"` is the row that contains it.
  const isAbout = /^(?:for|of)$/.test(span[0]?.word ?? "") && /^(?:row|item|section)$/.test(query.role ?? "");
  const { name, ...others } = first.anchor;
  if (isAbout && name && looksLikeLabel(span.slice(1)) && relations.length === 1 && Object.keys(others).length === 0) {
    return contain(query, name);
  }
  // `the list of residents` is the residents list.
  const isTitle =
    span[0]?.word === "of" &&
    /^(?:list|table)$/.test(query.role ?? "") &&
    !query.name &&
    name &&
    !first.anchor.role &&
    relations.length === 1;
  return isTitle ? { ...query, ...first.anchor } : relate(query, relations);
}

function readRelation(query: Query, span: Span): Relation | undefined {
  const preposition = PREPOSITIONS.start(span);
  if (!preposition || (PAGE_NOUNS.has(lowerWord(span.at(-1))) && !NOUNS.end(span))) return undefined;
  const isMeasure =
    readDuration(preposition.right) !== undefined ||
    /^(?:least|most|once|all|first)$/.test(only(preposition.right)?.word ?? "");
  const anchor = isMeasure ? undefined : readTarget(preposition.right);
  if (!anchor) return undefined;
  const word = preposition.left.at(-1)?.word;
  const isHolder = CONTAINER_ROLES.has(anchor.role) || anchor.role === "menu" || anchor.role === "dropdown";
  if (word === "of" && preposition.value.kind === "inside" && !isHolder && !query.region)
    return { kind: "near", anchor };
  if ((word === "under" || word === "for") && isHolder && anchor.role !== "header") return { kind: "inside", anchor };
  return { kind: preposition.value.kind, anchor };
}

/** `at the top`, but not `on the right of "X"` or `in the top bar`. */
function cutRegion(span: Span): ReturnType<typeof REGIONS.start> {
  const side = TO_THE_SIDE.start(span);
  if (side && side.right[0]?.word === "of" && ON_THE_PAGE.at(side.right)) return side;
  const region = REGIONS.start(span);
  if (!region || (region.right.length > 0 && !startsPhrase(region.right))) return undefined;
  const isBeside =
    /^(?:left|right)$/.test(region.value) && region.right[0]?.word === "of" && !ON_THE_PAGE.at(region.right);
  return isBeside ? undefined : region;
}

function startsPhrase(span: Span): boolean {
  return [PREPOSITIONS, ON_THE_PAGE, NAMING, CONTAINING, WITH].some((table) => table.at(span));
}
