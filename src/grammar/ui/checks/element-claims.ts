/** Statements about elements: presence, state, text, value, attributes and counts. */

import { ARTICLES } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import { CONTAINING, NAMING, ON_THE_PAGE, PREPOSITIONS, REGIONS } from "../../../english/places.js";
import { NOUNS, VALUE_ROLES, WHOLE_PAGE } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Check, Condition } from "../../../steps/checks.js";
import type { Query } from "../../../steps/query.js";
import { readTargets } from "../actions/action.js";
import { readAddress } from "../nouns/address.js";
import { cutTimes, readAmount } from "../nouns/quantity.js";
import { endOfPart, isMarked, readTarget } from "../nouns/target.js";
import { looksLikeLabel, readName, readText } from "../nouns/wording.js";
import { attach, hasQuote, lowerWord, only, readEach, wordToken } from "../syntax/span.js";
import { allowsNone, isIdentifiable } from "./absence.js";
import { allOf, toCheck } from "./combine.js";
import { readRank, readShownAs } from "./inverted.js";
import { readComparison } from "./page-claims.js";
import type { Predicate } from "./predicate.js";
import { cutAspect, readProperty, readStatedAmount } from "./properties.js";
import { ORDER, readSighting } from "./sighting.js";

const AS = words("as | to be");
const CHOSEN = words("the? currently? selected/active/current");
const CARET = words("the? keyboard? focus | the? cursor/caret");
const FOCUS_ON = words("on/in/inside/at | set/placed/moved on/to/in");
const LIST_OF = words("the list/order of");
const NOTHING = words("nothing | no option/value");
const EVERY = words("all/every/each");

export function readElementClaim(subject: Span, predicate: Predicate): Check | undefined {
  const { says, rest, denied } = predicate;
  if (says === "located") return readLocated(subject, predicate);
  const rank = readRank(subject, predicate);
  if (rank) return rank;

  if (says === "at") {
    const [target, url] = [readTarget(subject), readAddress(rest)];
    const text = { text: url ?? "", quoted: true };
    if (target?.role === "link" && url)
      return toCheck({ is: "attribute", target, name: "href", text, match: "endsWith" }, denied);
  }
  const chosen = says === "is" ? NOUNS.whole(CHOSEN.after(subject) ?? []) : undefined;
  const label = chosen && looksLikeLabel(rest) ? readName(rest) : undefined;
  if (chosen && label)
    return toCheck({ is: "state", target: { name: label, role: chosen.role }, state: "selected" }, denied);
  const image = says === "loaded" && rest.length === 0 ? readTarget(subject) : undefined;
  if (image?.role === "image") return toCheck({ is: "state", target: image, state: "loaded" }, denied);
  if (says === "active") return readActive(subject, predicate);
  if (CARET.whole(subject)) return readFocus(predicate);
  if (
    says === "present" ||
    (says === "loaded" && rest.length === 0) ||
    (says === "is" &&
      isPlace(rest) &&
      !readAmount(rest) &&
      (rest.some((_token, index) => isMarked(rest.slice(index))) || ON_THE_PAGE.at(rest)))
  ) {
    const shownAs = AS.after(rest);
    // `"Saved" is shown as a success message` says what sort of thing it is.
    if (shownAs && only(subject)?.type === "quoted" && ARTICLES.at(shownAs) && NOUNS.end(shownAs) && !hasQuote(shownAs))
      return readSighting([...shownAs, ...subject], { denied });
    if (shownAs)
      return (
        readShownAs(subject, shownAs, denied) ??
        readElementClaim(subject, { ...predicate, says: "shows", rest: shownAs })
      );
    if (rest[0]?.word === ":") return readSighting([...subject, ...rest], { denied });
    const isToggled =
      /^(?:open|close)/.test(predicate.verb) && rest.length === 0 && readTarget(subject)?.role === "dropdown";
    if (isToggled) return readState(subject, { ...predicate, says: "state", state: "expanded" });
    const added =
      rest[0]?.word === "to" && predicate.verb === "added" ? [{ ...rest[0], word: "in" }, ...rest.slice(1)] : rest;
    const isModifier =
      isPlace(added) ||
      ORDER.at(added) ||
      added[0]?.word === "with" ||
      CONTAINING.at(added) ||
      NAMING.at(added) ||
      cutTimes(added);
    if (added.length > 0 && !isModifier) return undefined;
    return readSighting(isPlace(added) || added[0]?.word === "with" ? attach(subject, added) : [...subject, ...added], {
      denied,
    });
  }
  if (/^offers?$/.test(predicate.verb) && only(rest)?.type === "quoted" && readTarget(subject)?.role === "dropdown")
    return readElementClaim(subject, { ...predicate, rest: [wordToken("the", 0), wordToken("option", 0), ...rest] });
  if (EVERY.has(lowerWord(subject[0]))) return undefined;
  if (says === "state") return readState(subject, predicate);
  const { aspect, span } = cutAspect(subject);
  const saved = readSavedClaim(span, aspect, predicate);
  if (saved) return saved;
  const list = aspect.of === "whole" ? readListClaim(span, predicate) : undefined;
  if (list) return toCheck(list, denied);
  if (aspect.of === "count") return readCount(span, predicate);
  if (aspect.of === "text" && WHOLE_PAGE.whole(span)) {
    const comparison = readComparison(predicate);
    return comparison && toCheck({ is: "text", ...comparison }, denied);
  }
  const checks = readEach(readSubjects(span) ?? [], (target) => readProperty(target, aspect, predicate));
  return checks && allOf(checks);
}

function isPlace(span: Span): boolean {
  return !looksLikeLabel(span) && [PREPOSITIONS, REGIONS, ON_THE_PAGE].some((table) => table.at(span));
}

/** `saved value "total" is more than 3` is about the value itself, and not about an element with that text. */
function readSavedClaim(
  subject: Span,
  aspect: Parameters<typeof readProperty>[1],
  predicate: Predicate,
): Check | undefined {
  const name = only(subject)?.remembered;
  const check = name === undefined ? undefined : readProperty({ role: "text" }, aspect, predicate);
  if (name === undefined || !check) return undefined;
  const { condition, negated } = check;
  if (condition.is === "number") {
    return toCheck({ is: "savedNumber", name, comparison: condition.comparison, number: condition.number }, negated);
  }
  const isText = condition.is === "text" || condition.is === "value";
  return isText ? toCheck({ is: "saved", name, text: condition.text, match: condition.match }, negated) : undefined;
}

/** `the rows match the remembered titles` */
function readListClaim(subject: Span, predicate: Predicate): Condition | undefined {
  const name = only(predicate.rest)?.remembered;
  if (name === undefined || readComparison(predicate)?.match !== "equals") return undefined;
  const listed = LIST_OF.after(subject);
  const head = subject.slice(0, endOfPart(subject, 0));
  const isMany =
    listed || NOUNS.end(head)?.value.plural || predicate.helpers[0]?.word === "are" || predicate.verb === "match";
  const target = isMany ? readTarget(listed ?? subject, true) : undefined;
  return target && { is: "list", target, name };
}

function readCount(span: Span, predicate: Predicate): Check | undefined {
  const [target, amount] = [readTarget(span, true), readStatedAmount(predicate)];
  if (!target || !amount) return undefined;
  const count = { is: "count" as const, target, comparison: amount.comparison, count: amount.number };
  return (predicate.denied || allowsNone(count)) && !isIdentifiable(target, span)
    ? undefined
    : toCheck(count, predicate.denied);
}

/** `is in sight` is about an element, whatever it is called. */
function readLocated(subject: Span, { rest, denied }: Predicate): Check | undefined {
  const target = rest.length === 0 ? readTarget(subject) : undefined;
  return target && toCheck({ is: "visible", target }, denied);
}

/** `No X is checked` speaks of many, and no condition does. */
function readSubjects(span: Span): Query[] | undefined {
  return /^(?:no|none|neither|not)$/.test(span[0]?.word ?? "") ? undefined : readTargets(span);
}

function readState(subject: Span, predicate: Predicate & { says: "state" }): Check | undefined {
  const { state, rest, denied } = predicate;
  if (rest.length > 0 && !isPlace(rest)) return undefined;
  const holder =
    state === "selected" && /^(?:in|from|for)$/.test(rest[0]?.word ?? "") ? readTarget(rest.slice(1)) : undefined;
  if (holder && NOTHING.whole(subject)) return toCheck({ is: "state", target: holder, state: "empty" }, denied);
  const option = readText(ARTICLES.skip(subject).filter(({ word }) => word !== "option"));
  if (holder && option && (VALUE_ROLES.has(holder.role) || !holder.role)) {
    return toCheck({ is: "value", target: holder, text: option, match: "equals" }, denied);
  }
  const targets = readSubjects(
    attach(cutAspect(subject).aspect.of === "value" ? cutAspect(subject).span : subject, rest),
  );
  return targets && allOf(targets.map((target) => toCheck({ is: "state", target, state }, denied)));
}

/** An active tab is selected, an active field has the focus, and an active button is enabled. */
function readActive(subject: Span, predicate: Predicate): Check | undefined {
  const role = readTarget(subject)?.role;
  const state =
    role === "field" ? "focused" : role === "button" ? "enabled" : role === "switch" ? "checked" : "selected";
  return role ? readState(subject, { ...predicate, says: "state", state }) : undefined;
}

function readFocus({ says, rest, denied }: Predicate): Check | undefined {
  const target = readTarget((says === "at" ? rest : says === "is" ? FOCUS_ON.after(rest) : undefined) ?? []);
  return target && toCheck({ is: "state", target, state: "focused" }, denied);
}
