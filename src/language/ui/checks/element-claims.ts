/** Statements about elements: presence, state, text, value, attributes and counts. */
import { readTargets } from "../actions/action.js";
import { readAddress } from "../nouns/address.js";
import { type Amount, cutTimes, readAmount } from "../nouns/quantity.js";
import { endOfPart, isMarked, readTarget } from "../nouns/target.js";
import { looksLikeLabel, readName, readText } from "../nouns/wording.js";
import type { Query } from "../query.js";
import type { Check, Condition } from "../steps.js";
import { meanings, words } from "../syntax/lexicon.js";
import { attach, hasQuote, lowerWord, only, readEach } from "../syntax/span.js";
import type { Span } from "../syntax/tokens.js";
import { ARTICLES } from "../words/function-words.js";
import { CONTAINING, NAMING, ON_THE_PAGE, PREPOSITIONS, REGIONS } from "../words/places.js";
import { CONTAINER_ROLES, NOUNS, VALUE_ROLES, WHOLE_PAGE } from "../words/roles.js";
import { allowsNone, isIdentifiable } from "./absence.js";
import { allOf, toCheck } from "./combine.js";
import { readComparison } from "./page-claims.js";
import type { Predicate } from "./predicate.js";
import { ORDER, readSighting } from "./sighting.js";

/** The part of an element that a statement is about. */
type Aspect = { of: "whole" | "text" | "value" | "count" | "number" } | { of: "attribute"; name: string };

const ASPECTS = meanings<"text" | "value" | "count" | "number">({
  text: "the? text/content/contents/wording of/in/on/inside",
  value: "the? current/selected? value of/in | the? selected option of/in",
  count: "the? total? number/count of",
  number: "the number in",
});
const TRAILING_ASPECTS = meanings<"text" | "value" | "count">({ text: "text", value: "value", count: "count" });
const OWNED = meanings<"text" | "value">({ text: "the/a? exact? text", value: "the/a? value of?" });
const ATTRIBUTE_OF = words("attribute of/on");
const ATTRIBUTE = words("the/a/an? attribute");
const WELL_KNOWN = words("placeholder/href/src/class/alt/target/aria-label");
const ATTRIBUTE_MATCHES = meanings<"equals" | "contains">({
  equals: "with the? value | of/= | equal/set to",
  contains: "containing",
});
const TRUE_VALUE = meanings<"on" | "off">({
  on: "a? true value | the? value true",
  off: "a? false value | the? value false",
});
const SELECTED = words("selected/chosen");
const AS = words("as | to be");
const CARET = words("the? keyboard? focus | the? cursor/caret");
const FOCUS_ON = words("on/in/inside/at | set/placed/moved on/to/in");
const LIST_OF = words("the list/order of");
const EVERY = words("all/every/each");

export function readElementClaim(subject: Span, predicate: Predicate): Check | undefined {
  const { says, rest, denied } = predicate;
  if (says === "located") return readLocated(subject, predicate);

  if (says === "at") {
    const [target, url] = [readTarget(subject), readAddress(rest)];
    const text = { text: url ?? "", quoted: true };
    if (target?.role === "link" && url)
      return toCheck({ is: "attribute", target, name: "href", text, match: "endsWith" }, denied);
  }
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
    if (shownAs) return readElementClaim(subject, { ...predicate, says: "shows", rest: shownAs });
    const added = rest[0]?.word === "to" ? [{ ...rest[0], word: "in" }, ...rest.slice(1)] : rest;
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
  if (EVERY.has(lowerWord(subject[0]))) return undefined;
  if (says === "state") return readState(subject, predicate);
  const { aspect, span } = cutAspect(subject);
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

function readStatedAmount(predicate: Predicate): Amount | undefined {
  const isEquation = predicate.says === "is" || (predicate.says === "text" && predicate.match === "equals");
  const amount = isEquation ? readAmount(predicate.rest) : undefined;
  return amount?.rest.length === 0 ? amount : undefined;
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

function cutAspect(subject: Span): { aspect: Aspect; span: Span } {
  const leading = ASPECTS.start(subject);
  if (leading) return { aspect: { of: leading.value }, span: leading.right };
  const attribute = ATTRIBUTE_OF.find(subject, (left, span) => {
    const name = only(ARTICLES.skip(left))?.text;
    return name === undefined ? undefined : { aspect: { of: "attribute" as const, name }, span };
  });
  if (attribute) return attribute;
  const [first, second, ...span] = ARTICLES.skip(subject);
  if (first && WELL_KNOWN.has(first.word) && second?.word === "of")
    return { aspect: { of: "attribute", name: first.word }, span };
  const trailing = TRAILING_ASPECTS.end(subject);
  const noun = trailing && NOUNS.end(trailing.left)?.value;
  const isOwned = noun && (trailing.value !== "count" || /^(?:row|column)$/.test(noun.role));
  return trailing && isOwned
    ? { aspect: { of: trailing.value }, span: trailing.left }
    : { aspect: { of: "whole" }, span: subject };
}

function readProperty(target: Query, aspect: Aspect, predicate: Predicate): Check | undefined {
  const { says, rest, denied } = predicate;
  if (aspect.of === "whole" && (says === "has" || says === "shows")) return readPossession(target, predicate);
  const amount = readStatedAmount(predicate);
  if (amount) {
    const { comparison, number } = amount;
    const isPlainNumber = aspect.of === "whole" && !VALUE_ROLES.has(target.role) && /^-?\d/.test(rest[0]?.word ?? "");
    if (aspect.of === "number" || comparison !== "eq" || isPlainNumber)
      return toCheck({ is: "number", target, comparison, number }, denied);
  }
  const comparison = readComparison(predicate);
  if (!comparison || aspect.of === "number") return undefined;
  // `is correct` and `is sorted by name` are no text to look for.
  if (
    !hasQuote(rest) &&
    !looksLikeLabel(rest) &&
    comparison.match !== "matches" &&
    (aspect.of === "whole" || rest.length > 1 || /ed$/.test(comparison.text.text))
  )
    return undefined;
  if (aspect.of === "attribute") return toCheck({ is: "attribute", target, name: aspect.name, ...comparison }, denied);
  const isValue = aspect.of === "value" || (aspect.of === "whole" && VALUE_ROLES.has(target.role));
  return toCheck({ is: isValue ? "value" : "text", target, ...comparison }, denied);
}

/** What follows `has`, `contains` or `shows`. */
function readPossession(target: Query, predicate: Predicate): Check | undefined {
  const { rest, denied, says } = predicate;
  const position = TRUE_VALUE.whole(rest);
  if (position) return toCheck({ is: "state", target, state: "checked" }, denied !== (position === "off"));
  const attribute = readAttribute(target, rest);
  if (attribute) return toCheck(attribute, denied);
  const chosen = readText(SELECTED.before(rest) ?? []);
  if (chosen) return toCheck({ is: "value", target, text: chosen, match: "equals" }, denied);
  const owned = OWNED.start(rest);
  const text =
    owned && (hasQuote(owned.right) || looksLikeLabel(owned.right) || owned.right.length === 1)
      ? readName(owned.right)
      : undefined;
  if (owned && text) {
    const isWhole = owned.value === "value" || owned.left.some(({ word }) => word === "exact");
    const match = isWhole ? "equals" : "contains";
    return toCheck({ is: owned.value, target, text, match }, denied);
  }
  const isHolder = CONTAINER_ROLES.has(target.role) || target.role === "dropdown" || target.role === "menu";
  const written = readText(rest);
  if (
    written &&
    !hasQuote(rest) &&
    (VALUE_ROLES.has(target.role)
      ? !readAmount(rest)?.rest.length
      : says === "shows" && !isHolder && looksLikeLabel(rest))
  ) {
    return toCheck({ is: "text", target, text: written, match: "contains" }, denied);
  }
  const complaint = VALUE_ROLES.has(target.role) && !denied ? readTarget(rest) : undefined;
  if (complaint?.role === "alert" && complaint.name?.quoted) {
    return toCheck({ is: "visible", target: { name: complaint.name, relations: [{ kind: "near", anchor: target }] } });
  }
  const seen = readSighting(rest, { denied, scope: target });
  return seen && asAnnouncement(seen);
}

/** `the toast says "Saved"` must hold of a toast that has already gone. */
function asAnnouncement(check: Check): Check {
  const { condition } = check;
  if (condition.is !== "text" || condition.match !== "contains" || check.negated) return check;
  const { role, noun, ...others } = condition.target ?? {};
  if (Object.keys(others).length > 0) return check;
  if (role === "toast") return toCheck({ is: "toast", text: condition.text });
  if (role !== "alert" && role !== "dialog") return check;
  return noun && noun !== "confirmation dialog"
    ? check
    : toCheck({ is: "any", conditions: [condition, { is: "dialog", text: condition.text }] });
}

/** `the attribute "x" with value "y"`, `a "disabled" attribute`, `class "active"` */
function readAttribute(target: Query, span: Span): Condition | undefined {
  const body = ARTICLES.skip(span);
  const declared = ATTRIBUTE.after(span) ?? (body[1]?.word === "attribute" ? body.toSpliced(1, 1) : undefined);
  const [first, ...rest] = declared ?? (WELL_KNOWN.at(body) && body.length > 1 ? body : []);
  if (!first) return undefined;
  if (rest.length === 0) return { is: "attribute", target, name: first.text, match: "equals" };
  const how = ATTRIBUTE_MATCHES.start(rest);
  const text = readText(how?.right ?? rest);
  const match = how?.value ?? (first.text === "class" ? "contains" : "equals");
  return text && (how || hasQuote(rest)) ? { is: "attribute", target, name: first.text, text, match } : undefined;
}
