/** What is said to be seen, or not: `"Saved"`, `a Delete button in the toolbar`, `3 rows`, `no toast`. */
import { readPageName } from "../nouns/address.js";
import { shareEnding } from "../nouns/lists.js";
import { BOUNDS, cutTimes, readAmount } from "../nouns/quantity.js";
import { endOfPart, isMarked, readTarget, within } from "../nouns/target.js";
import { looksLikeLabel, readText } from "../nouns/wording.js";
import type { Query, Wording } from "../query.js";
import type { Check, Condition } from "../steps.js";
import { meanings, words } from "../syntax/lexicon.js";
import { hasQuote, isCapitalised, lowerWord, only, readEach, splitList } from "../syntax/span.js";
import type { Span } from "../syntax/tokens.js";
import { ARTICLES, COMMA, DETERMINERS, OR } from "../words/function-words.js";
import { ON_THE_PAGE } from "../words/places.js";
import { LOOKS } from "../words/qualities.js";
import { CONTAINER_ROLES, NOUNS } from "../words/roles.js";
import { startsWithVerb } from "../words/verbs.js";
import { allowsNone, provesAbsence } from "./absence.js";
import { allOf, anyOf, toCheck } from "./combine.js";
import { readConcerns } from "./health.js";
import { readSpecialSighting } from "./special.js";

export interface Setting {
  denied: boolean;
  /** What it is said to be inside. */
  scope?: Query;
}

export const ORDER = meanings({ before: "before", after: "after" });
const HOLDING = words("with/containing/showing");
const NO = words("no | not | neither | none of");
const BUT_NOT = words(",? but not/no | ,? instead of");
const QUANTIFIERS = words("both | either | all of? the | any of? | the following :? | :");
const INTRODUCTIONS = words("of | : | that says/reads");
const EXACT = words("exactly | the exact text");

export function readSighting(span: Span, setting: Setting): Check | undefined {
  const [contrast] = setting.denied ? [] : BUT_NOT.cuts(span);
  if (!contrast) return readList(span, setting);
  const [seen, unseen] = [readList(contrast.left, setting), readList(contrast.right, { ...setting, denied: true })];
  return seen && unseen && allOf([seen, unseen]);
}

function readList(span: Span, setting: Setting): Check | undefined {
  const negative = isCapitalised(span[0]) ? undefined : NO.after(span);
  if (negative && setting.denied) return undefined;
  const denied = setting.denied || negative !== undefined;
  const opening = negative ?? span;
  const body = isCapitalised(opening[0]) || opening.length === 1 ? opening : QUANTIFIERS.skip(opening);
  if (/^(?:both|all)$/.test(lowerWord(span[0])) && body !== opening && splitList(body).length === 1) {
    const target = span[0]?.word === "both" && !denied ? readTarget(body, true) : undefined;
    return (
      target &&
      toCheck({
        is: "count",
        target: setting.scope ? within(target, setting.scope) : target,
        comparison: "eq",
        count: "2",
      })
    );
  }
  const concerns = denied && !setting.scope ? readConcerns(body) : undefined;
  if (concerns) return toCheck({ is: "healthy", concerns });

  const inner = { ...setting, denied };
  const choices = OR.split(body);
  const items = choices.length > 1 ? choices.flatMap((choice) => COMMA.split(choice)) : splitList(body);
  const single = choices.length > 1 && hasQuote(body) ? undefined : readOne(body, inner, negative !== undefined);
  if (single || items.length < 2) return single;
  if (
    items
      .slice(1)
      .some((item) => startsWithVerb(item) && !NOUNS.end(item) && !(item.length === 1 && looksLikeLabel(item)))
  )
    return undefined;
  // A loose word after a quotation is more likely a verb that is not known.
  if (
    hasQuote(body) &&
    items.slice(1).some((item) => !isMarked(item) && !looksLikeLabel(item) && !NOUNS.occursIn(item))
  )
    return undefined;
  // After `no A and`, only another `no` shows that the denial goes on.
  if (negative && choices.length === 1 && items.slice(1).some((item) => ARTICLES.at(item))) return undefined;
  const checks = readEach(shareEnding(items), (item, index) => {
    const own = index > 0 ? NO.after(item) : undefined;
    return readOne(
      own ?? item,
      { ...inner, denied: denied || own !== undefined },
      negative !== undefined || own !== undefined,
    );
  });
  return checks && (choices.length > 1 && !denied ? anyOf(checks) : allOf(checks));
}

function readOne(span: Span, { denied, scope }: Setting, afterNo: boolean): Check | undefined {
  const condition =
    readCondition(span, scope, afterNo) ?? readOrder(span, scope) ?? (denied ? undefined : readContents(span, scope));
  const passesOnNothing = denied || (condition?.is === "count" && allowsNone(condition));
  return condition && (!passesOnNothing || provesAbsence(condition, span)) ? toCheck(condition, denied) : undefined;
}

/** `"A" before "B"` holds in a column or in a row. */
function readOrder(span: Span, scope: Query | undefined): Condition | undefined {
  return ORDER.find(span, (left, right, order) => {
    const [target, anchor] = [readTarget(left), readTarget(right)];
    if (!target?.name?.quoted || !anchor?.name?.quoted) return undefined;
    const kinds = order === "before" ? (["above", "leftOf"] as const) : (["below", "rightOf"] as const);
    const anyOf = kinds.map(
      (kind): Query => ({ ...target, relations: [...(target.relations ?? []), { kind, anchor }] }),
    );
    return { is: "visible", target: scope ? within({ anyOf }, scope) : { anyOf } };
  });
}

/** `a login form with a "Sign in" button` */
function readContents(span: Span, scope: Query | undefined): Condition | undefined {
  const [cut] = HOLDING.cuts(span);
  const holder = cut && !HOLDING.occursIn(cut.right) ? readTarget(cut.left) : undefined;
  if (!cut || !holder || !CONTAINER_ROLES.has(holder.role) || !(hasQuote(cut.right) || NOUNS.end(cut.right)))
    return undefined;
  const check = readSighting(cut.right, { denied: false, scope: scope ? within(holder, scope) : holder });
  return check?.negated ? undefined : check?.condition;
}

function readCondition(span: Span, scope: Query | undefined, afterNo: boolean): Condition | undefined {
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
  const counted =
    amount && isCounted(amount.rest, amount.number, amount.bounded) ? readTarget(amount.rest, true) : undefined;
  if (amount && counted && !(span[0]?.type === "quoted" && !NOUNS.end(amount.rest)?.value.plural)) {
    return { is: "count", target: place(counted), comparison: amount.comparison, count: amount.number };
  }

  const exact = EXACT.after(span);
  const body = dropIntroduction(exact ?? span);
  const target = readTarget(body, true);
  if (!target) {
    const text = readText(body);
    return text && looksLikeLabel(body) ? textIn(text, scope, exact !== undefined) : undefined;
  }
  const head = body.slice(0, endOfPart(body, 0));
  if (LOOKS.has(lowerWord(head.at(-1)))) return undefined;
  const isDescribed =
    (afterNo && !looksLikeLabel(head)) || (DETERMINERS.has(head[0]?.word) && !(hasQuote(head) && head.length > 2));
  return (
    asText(place(target), isDescribed, exact !== undefined) ??
    asAnnouncement(place(target)) ?? { is: "visible", target: place(asLabel(target)) }
  );
}

/** `3 rows` is a count, and `3 items left` is text. */
function isCounted(rest: Span, number: string, bounded: boolean): boolean {
  const head = rest.slice(0, endOfPart(rest, 0));
  const last = head.at(-1);
  if (!last) return false;
  const noun = NOUNS.end(head);
  if (number.startsWith("$") && !bounded) return noun?.value.plural === true;
  if (noun) return noun.value.plural || number === "1" || bounded;
  return bounded || (!isCapitalised(last) && /s$/.test(last.word)) || only(head)?.type === "quoted";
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
