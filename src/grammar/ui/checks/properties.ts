import { ARTICLES } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { CONTAINER_ROLES, NOUNS, VALUE_ROLES } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Check, Condition } from "../../../steps/checks.js";
import { type Query, within } from "../../../steps/query.js";
import { type Amount, readAmount } from "../nouns/quantity.js";
import { readTarget } from "../nouns/target.js";
import { looksLikeLabel, readName, readText } from "../nouns/wording.js";
import { hasQuote, only, quotedText } from "../syntax/span.js";
import { toCheck } from "./combine.js";
import { readComparison } from "./page-claims.js";
import type { Predicate } from "./predicate.js";
import { withTone } from "./presence.js";
import { readSighting } from "./sighting.js";

/** The part of an element that a statement is about. */
type Aspect = { of: "whole" | "text" | "value" | "count" | "number" } | { of: "attribute"; name: string };

const ASPECTS = meanings<"text" | "value" | "count" | "number">({
  text: "the? text/content/contents/wording of/in/on/inside",
  value: "the? current/selected/default/initial? value of/in | the? selected option of/in",
  count: "the? total? number/count of",
  number: "the number in",
});
const TRAILING_ASPECTS = meanings<"text" | "value" | "count">({ text: "text", value: "value", count: "count" });
const OWNED = meanings<"text" | "value">({ text: "the/a? exact? text as?", value: "the/a? value of/as?" });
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
const TRAITS = words("status/state/priority/type/category/role/owner/assignee/price/total/quantity/version");
const SELECTED = words("selected/chosen");

export function readStatedAmount(predicate: Predicate): Amount | undefined {
  const isEquation = predicate.says === "is" || (predicate.says === "text" && predicate.match === "equals");
  const amount = isEquation ? readAmount(predicate.rest) : undefined;
  return amount?.rest.length === 0 ? amount : undefined;
}

export function cutAspect(subject: Span): { aspect: Aspect; span: Span } {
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

export function readProperty(target: Query, aspect: Aspect, predicate: Predicate): Check | undefined {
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
  const trait = readTrait(target, rest);
  if (trait) return toCheck(trait, denied);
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
    const beside: Query = { name: complaint.name, relations: [{ kind: "near", anchor: target }] };
    return toCheck(withTone({ is: "visible", target: beside }, rest));
  }
  const seen = readSighting(rest, { denied, scope: target });
  return seen && asAnnouncement(seen);
}

/** `the ticket has status "Open"` is about the ticket's Status. A page that is all about one ticket has no box for it. */
function readTrait(thing: Query, span: Span): Condition | undefined {
  const [trait, ...value] = ARTICLES.skip(span);
  const text = trait && TRAITS.has(trait.word) && quotedText(value) !== undefined ? readName(value) : undefined;
  if (!trait || !text || thing.name?.quoted !== false || Object.keys(thing).length > 1) return undefined;
  const caption: Query = { name: { text: trait.word, quoted: false } };
  const anyOf = [within(caption, thing), caption, thing];
  return { is: "text", target: { anyOf }, text, match: "contains" };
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
