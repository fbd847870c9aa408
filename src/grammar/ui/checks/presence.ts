/** The condition that one thing is there: as text, as an element, as a count, or as an announcement. */

import { DETERMINERS } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { ON_THE_PAGE } from "../../../english/places.js";
import { LOOKS } from "../../../english/qualities.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Tone } from "../../../english/tones.js";
import type { Condition } from "../../../steps/checks.js";
import { type Query, type Wording, within } from "../../../steps/query.js";
import { readPageName } from "../nouns/address.js";
import { BOUNDS, cutTimes, readAmount } from "../nouns/quantity.js";
import { endOfPart, readTarget } from "../nouns/target.js";
import { looksLikeLabel, readText, wordingOf } from "../nouns/wording.js";
import { hasQuote, isCapitalised, lowerWord, only } from "../syntax/span.js";
import { readSpecialSighting } from "./special.js";

const INTRODUCTIONS = words("of | : | that says/reads");
const PATTERN = words("text/something matching");
const INSIDE = words("in/inside/within");
const TONES = meanings<Tone>({ error: "error/errors/validation/failure", warning: "warning", success: "success" });
const RELATIVE = words("fewer/more/less/extra/additional");
const EXACT = words("exactly | the exact text");

export function readCondition(span: Span, scope: Query | undefined, afterNo: boolean): Condition | undefined {
  const place = (target: Query): Query => (scope ? within(target, scope) : target);
  const special = scope ? undefined : readSpecialSighting(ON_THE_PAGE.trim(span));
  if (special) return special;
  const page = scope ? undefined : readPageName(span, false);
  if (page !== undefined) return { is: "page", page };

  const repeat = cutTimes(span);
  if (repeat) {
    const bound = BOUNDS.end(repeat.rest);
    const target = readTarget(bound?.left ?? repeat.rest);
    return (
      target && { is: "count", target: place(target), comparison: bound?.value ?? "eq", count: String(repeat.times) }
    );
  }
  const amount = readAmount(span);
  // `one fewer item` is measured against a count that no step has kept.
  if (amount && RELATIVE.has(lowerWord(amount.rest[0])) && amount.rest.length > 1) return undefined;
  const counted =
    amount && isCounted(amount.rest, amount.number, amount.bounded) ? readTarget(amount.rest, true) : undefined;
  if (amount && counted && !(span[0]?.type === "quoted" && !NOUNS.end(amount.rest)?.value.plural)) {
    return { is: "count", target: place(counted), comparison: amount.comparison, count: amount.number };
  }

  const [pattern, ...where] = PATTERN.after(span) ?? [];
  if (pattern) {
    const area = where.length > 0 ? readTarget(INSIDE.after(where) ?? []) : scope;
    if (pattern.type !== "quoted" || (where.length > 0 && (!area || scope))) return undefined;
    return { is: "text", text: wordingOf(pattern), match: "matches", ...(area && { target: area }) };
  }
  const exact = EXACT.after(span);
  const body = dropIntroduction(exact ?? span).map((token, index) =>
    token.word === "as" && span[index - 1]?.type === "quoted" && span[index + 1]?.word === "the"
      ? { ...token, word: "in" }
      : token,
  );
  const target = readTarget(body, true);
  if (!target) {
    const text = readText(body);
    return text && looksLikeLabel(body) ? textIn(text, scope, exact !== undefined) : undefined;
  }
  const head = body.slice(0, endOfPart(body, 0));
  if (LOOKS.has(lowerWord(head.at(-1)))) return undefined;
  const isDescribed =
    (afterNo && !looksLikeLabel(head)) || (DETERMINERS.has(head[0]?.word) && !(hasQuote(head) && head.length > 2));
  const condition = asText(place(target), isDescribed, exact !== undefined) ??
    asAnnouncement(place(target)) ?? { is: "visible", target: place(asLabel(target)) };
  return target.role ? withTone(condition, head) : condition;
}

/** Where only the text is looked for, the words that call it an error or a success must still count. */
export function withTone(condition: Condition, head: Span): Condition {
  const isWording =
    (condition.is === "toast" && condition.text) ||
    (condition.is === "text" && condition.match === "contains") ||
    (condition.is === "visible" && !condition.target.role && condition.target.name?.quoted);
  const noun = NOUNS.end(head)?.right ?? [];
  // In `the Payment error message`, "Payment" is the text; in `the Error log text`, "Error" is part of it.
  const calling = hasQuote(head) || condition.is === "toast" ? head : noun;
  const tone = calling.map((token) => TONES.whole([token])).findLast(Boolean);
  return isWording && tone ? { ...condition, tone } : condition;
}

/** `3 rows` is a count, and `3 items left` is text. */
function isCounted(rest: Span, number: string, bounded: boolean): boolean {
  const head = rest.slice(0, endOfPart(rest, 0));
  const last = head.at(-1);
  if (!last) return false;
  const noun = NOUNS.end(head);
  if (number.startsWith("$") && !bounded) return noun?.value.plural === true;
  if (noun) return noun.value.plural || number === "1" || bounded;
  return (
    bounded ||
    (!isCapitalised(last) && (/s$/.test(last.word) || (number === "1" && head.length === 1 && rest.length > 1))) ||
    only(head)?.type === "quoted"
  );
}

/** `a confirmation of "Sent"`, `the message: "Sent"` */
function dropIntroduction(span: Span): Span {
  return (
    INTRODUCTIONS.find(span, (left, right) => {
      const role = NOUNS.end(left)?.value.role ?? "";
      return right[0]?.type === "quoted" && /^(?:text|alert|toast|heading)$/.test(role)
        ? [...left, ...right]
        : undefined;
    }) ?? span
  );
}

function textIn(text: Wording, target: Query | undefined, exact: boolean): Condition {
  return { is: "text", text, match: exact ? "equals" : "contains", ...(target && { target }) };
}

/** A bare name, or one called a message, is text to look for and need not be an element of its own. */
function asText(target: Query, isDescribed: boolean, exact: boolean): Condition | undefined {
  const { name, containing, role, noun, relations = [], ...others } = target;
  const [relation, ...more] = relations;
  if (Object.keys(others).length > 0 || more.length > 0 || (relation && relation.kind !== "inside")) return undefined;
  const isMessage = role === "text" || (role === "alert" && noun !== undefined && noun !== "alert box");
  if (isMessage && noun === "placeholder") return undefined;
  const text = isMessage && containing && !name?.quoted ? containing : containing ? undefined : name;
  if (!text) return undefined;
  const isText = isMessage ? text.quoted || text === containing || /^\P{Ll}/u.test(text.text) : !role && !isDescribed;
  return isText ? textIn(text, relation?.anchor, exact) : undefined;
}

/** `the error "Required" next to the field` is that text, whatever element holds it. */
function asLabel(target: Query): Query {
  const { role, noun, ...others } = target;
  return (role === "text" || (role === "alert" && noun)) && target.name?.quoted ? others : target;
}

/** Toasts come and go, and an alert may be the browser's own, so these are not only looked for on the page. */
function asAnnouncement(target: Query): Condition | undefined {
  const { name, containing, role, noun, ...others } = target;
  if (Object.keys(others).length > 0 || (name?.quoted && containing)) return undefined;
  const text = containing ?? (name?.quoted || /^\P{Ll}/u.test(name?.text ?? "") ? name : undefined);
  if (role === "toast" && (text || !name)) return { is: "toast", ...(text && { text }) };
  const mayBeNative = (role === "alert" && !noun) || noun === "confirmation dialog";
  if (!mayBeNative || (name && name !== text)) return undefined;
  const onPage: Query = { role, ...(text && { containing: text }) };
  return {
    is: "any",
    conditions: [
      { is: "visible", target: onPage },
      { is: "dialog", ...(text && { text }) },
    ],
  };
}
