/** A claim about the app: a subject, and what is said of it. */

import { ACTORS, COMMA, DETERMINERS, NEGATIONS, OR } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import { PREPOSITIONS } from "../../../english/places.js";
import { COLOURS, LOOKS, STATES } from "../../../english/qualities.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { STEP_VERBS } from "../../../english/verbs.js";
import type { Check } from "../../../steps/checks.js";
import { readPageName } from "../nouns/address.js";
import { isSomeone } from "../nouns/person.js";
import { readTarget } from "../nouns/target.js";
import { isLiteral } from "../nouns/wording.js";
import { hasQuote, isCapitalised, lowerWord, only, quotedText, readEach, sourceOf, wordToken } from "../syntax/span.js";
import { allOf, anyOf, deny, toCheck } from "./combine.js";
import { readElementClaim } from "./element-claims.js";
import { cutIgnored, ignoring } from "./health.js";
import { readPageClaim } from "./page-claims.js";
import { type Predicate, readPredicates, startsPredicate } from "./predicate.js";
import { readSighting } from "./sighting.js";

export interface Statement {
  check: Check;
  /** The words that a following `and …` may leave out: the subject, then its auxiliaries. */
  subject: Span;
  helpers: Span;
}

const IDLE_ENDINGS = words(
  "again/now/anymore/yet/successfully/too/immediately | any more/longer | as well | by default/now",
);
const LOADING_ENDS = words(
  "the? page? loading to/is/has? finish/finishes/finished/complete/completes/completed/done | the? page load | the? ajax/network requests/calls? to/is/are? finish/finished/complete/idle/settle",
);
const RETURNS = words("returns | evaluates to");
const PARTICIPLES = words(
  "listed/added/removed/deleted/hidden/gone/closed/opened/open/missing/absent/rendered/present/close",
);
const SHOWN_TO = words("visible/displayed/shown/presented to");
const NICKNAME = words("call it | aka | also known as");
const BY_EYE = words("by eye that?");
const PRESENCE_OF = words("the? presence/existence/visibility of");
const ABSENCE_OF = words("the? absence of");
const ON_PAGE = words("on/in");
const AS = words("as");
const AND = words("and");
const NOT_THAT = words("it is not the case that");

/** With `bare`, a verb such as `verify` has gone before, and a noun phrase alone claims that the thing is there. */
export function readStatement(span: Span, bare: boolean): Statement | undefined {
  const ignored = cutIgnored(span);
  if (ignored) return whole(ignoring(readStatement(ignored.rest, bare)?.check, ignored.ignore));
  const body = dropViewer(IDLE_ENDINGS.trim(span));
  const returned = RETURNS.find(body, (left, right) =>
    left.at(-1)?.code ? [...left, wordToken("is", 0), ...right] : undefined,
  );
  if (returned) return readSimple(returned, false);
  if (LOADING_ENDS.whole(body)) return whole(toCheck({ is: "loaded" }));
  const claim = quotedText(BY_EYE.after(body));
  if (claim !== undefined) return whole(toCheck({ is: "unverifiable", claim }));
  if (body.some((token) => token.inner) && isLogic(body)) return whole(readLogic(body));
  const unnamed = body.filter(({ inner }) => !inner || !NICKNAME.at(inner));
  if (unnamed.length < body.length) return readStatement(unnamed, bare);
  return readSimple(body, bare) ?? whole(readOnPage(body, bare) ?? readAlternatives(body) ?? readLooks(body));
}

/** `is shown to the member` */
function dropViewer(span: Span): Span {
  return (
    SHOWN_TO.find(span, (left, right) =>
      (right[0]?.word === "the" || ACTORS.whole(right) || only(right)?.word === "me") && isSomeone(right)
        ? span.slice(0, left.length + 1)
        : undefined,
    ) ?? span
  );
}

function whole(check: Check | undefined): Statement | undefined {
  return check && { check, subject: [], helpers: [] };
}

function readSimple(span: Span, bare: boolean): Statement | undefined {
  if (hasColouredQuote(span)) return undefined;
  for (let index = 0; index < span.length; index++) {
    const subject = span.slice(0, index);
    if (!startsPredicate(span, index) || (index > 1 && /^(?:that|which)$/.test(subject.at(-1)?.word ?? ""))) continue;
    for (const predicate of readPredicates(span.slice(index))) {
      const check = readClaim(subject, predicate);
      if (check) return { check, subject, helpers: predicate.helpers };
    }
  }
  const stated = bare
    ? AS.find(span, (left, right) =>
        isLiteral(only(right)) ? readSimple([...left, wordToken("is", 0), ...right], false) : undefined,
      )
    : undefined;
  return stated ?? (bare || lowerWord(span[0]) === "no" ? whole(readBare(span)) : undefined);
}

function readClaim(subject: Span, predicate: Predicate): Check | undefined {
  const { says, rest, denied } = predicate;
  if (subject.length === 0) {
    if (says === "sees" && /^(?:see|sees)$/.test(predicate.verb)) return readSeen(rest, denied);
    return predicate.helpers[0]?.word === "should"
      ? readClaim([{ ...predicate.helpers[0], word: "i" }], predicate)
      : undefined;
  }
  if (only(subject)?.word === "there") {
    if (says === "present" && rest.length > 0) return readSeen(rest, denied);
    return says === "is" ? readSeen(rest, denied) : undefined;
  }
  if (ACTORS.whole(subject) && says === "sees") return readSeen(rest, denied);
  const claim = readPageClaim(subject, predicate);
  return claim === "other" ? readElementClaim(subject, predicate) : claim;
}

/** What follows `see` or `there is` may be a thing, or a small statement: `the box checked`, `that it is gone`. */
function readSeen(span: Span, denied: boolean): Check | undefined {
  const seen = span[0]?.word === "that" ? undefined : readSighting(span, { denied });
  const plain = span.filter((token) => !isCapitalised(token));
  if (seen && !STATES.end(plain) && !PARTICIPLES.end(plain)) return seen;
  if (span.slice(1).some(({ word }) => word === "see" || word === "there")) return undefined;
  const check = readSimple(span[0]?.word === "that" ? span.slice(1) : span, false)?.check;
  return check && denied ? deny(check) : check;
}

/** Without a verb, only what is plainly an element or a text counts: `Verify the login works` is no sighting. */
function readBare(span: Span): Check | undefined {
  const [present, absent] = [PRESENCE_OF.after(span), ABSENCE_OF.after(span)];
  if (present || absent) return readSighting(present ?? absent ?? [], { denied: absent !== undefined });
  const check = readSighting(span, { denied: false });
  if (!check || ACTORS.at(span)) return undefined;
  const { condition } = check;
  if (condition.is === "text") {
    const lead = span.slice(
      0,
      span.findIndex((token) => token.type === "quoted"),
    );
    const isPlain =
      hasQuote(span) &&
      (DETERMINERS.skip(lead).length === 0 ||
        NOUNS.end(lead.filter(({ word }) => word !== ":")) ||
        lead[0]?.word === "no");
    const tail = span.slice(span.findIndex((token) => token.type === "quoted") + 1);
    const endsPlainly = tail.length === 0 || NOUNS.occursIn(tail) || PREPOSITIONS.at(tail) !== undefined;
    return (isPlain && endsPlainly) || (span.length === 1 && condition.text.quoted) ? check : undefined;
  }
  if (condition.is !== "visible") return check;
  const { role, selector, anyOf: choices, name, noun } = condition.target;
  // `Verify the page title` and `Verify the results` ask whether these are right.
  if (!name && (noun === "title" || role === "text")) return undefined;
  return role || selector || choices || (name?.quoted && span.length <= 2) ? check : undefined;
}

/** `"Saved" is shown on the settings page` also claims to be there. */
function readOnPage(span: Span, bare: boolean): Check | undefined {
  return ON_PAGE.find(span, (left, right) => {
    const page =
      DETERMINERS.has(right[0]?.word) || hasQuote(right) || right.length === 2 ? readPageName(right, false) : undefined;
    const check = page === undefined ? undefined : readSimple(left, bare)?.check;
    return check && page !== undefined ? allOf([toCheck({ is: "page", page }), check]) : undefined;
  });
}

function readAlternatives(span: Span): Check | undefined {
  const parts = OR.split(span[0]?.word === "either" ? span.slice(1) : span);
  const checks = parts.length > 1 ? readEach(parts, (part) => readSimple(part, false)?.check) : undefined;
  return checks && anyOf(checks);
}

function isLogic(span: Span): boolean {
  return /^(?:either|neither|both)$/.test(span[0]?.word ?? "")
    ? span[1]?.inner !== undefined
    : only(NOT_THAT.after(span))?.inner !== undefined;
}

/** `either (…) or (…)`, `neither (…) nor (…)`, `both (…) and (…)`, `it is not the case that (…)` */
function readLogic(span: Span): Check | undefined {
  const denied = NOT_THAT.after(span);
  const lead = span[0]?.word;
  const parts = denied ? [denied] : (lead === "both" ? AND : OR).split(span.slice(1));
  const checks = readEach(parts, (part) => readStatement(only(part)?.inner ?? [], false)?.check);
  if (!checks?.[0]) return undefined;
  if (denied) return deny(checks[0]);
  if (lead === "both") return toCheck({ is: "all", checks });
  const any = anyOf(checks);
  return any && lead === "neither" ? deny(any) : any;
}

function hasColouredQuote(span: Span): boolean {
  return span.some(
    (token, index) =>
      COLOURS.has(lowerWord(token)) && span.slice(index + 1, index + 3).some(({ type }) => type === "quoted"),
  );
}

/** A claim about appearance needs a real subject, a verb, and a word for looks after it. */
function readLooks(span: Span): Check | undefined {
  if (
    COMMA.occursIn(span) ||
    span.some(({ word }, index) => word === "then" || (word === "and" && STEP_VERBS.has(span[index + 1]?.word)))
  )
    return undefined;
  const verb = span.findIndex(
    (token, index) => index > 0 && (startsPredicate(span, index) || /^(?:looks?|turns?)$/.test(token.word)),
  );
  if (verb < 0) return undefined;
  const subject = span.slice(0, verb);
  const plain = span.filter((token) => !isCapitalised(token));
  const isAboutLooks =
    LOOKS.occursIn(plain.slice(plain.indexOf(span[verb] as Span[0]))) ||
    /colou?r|font|background/.test(subject.map(({ word }) => word).join()) ||
    hasColouredQuote(span) ||
    /\d% visible/.test(sourceOf(span));
  if (!isAboutLooks || !(ACTORS.whole(subject) || readTarget(subject, true))) return undefined;
  return toCheck({ is: "unverifiable", claim: sourceOf(span) }, NEGATIONS.occursIn(span));
}
