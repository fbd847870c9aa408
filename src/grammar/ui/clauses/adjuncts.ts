/** Words around a command that add no step: its purpose, the page it is on, a remark in brackets. */

import { DETERMINERS, ENDS_A_NAME, NEGATIONS } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import { PREPOSITIONS, REGIONS } from "../../../english/places.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span, Token } from "../../../english/tokens.js";
import { CHECK_VERBS, STEP_VERBS, VERBS } from "../../../english/verbs.js";
import { type Command, readCommand, uninflect } from "../actions/verbs.js";
import { readPageName } from "../nouns/address.js";
import { isClosed } from "../nouns/head.js";
import { readOrdinal } from "../nouns/quantity.js";
import { attach, hasQuote, lowerWord, wordToken } from "../syntax/span.js";

const PURPOSE = words(",? to | ,? in order to | ,? so as to");
const CLAIM_SIGNS = words("that/is/are/whether");
/** A purpose that names one of these may well be meant as a step. */
const STEP_ORDERS = words("click/tap/press");
const MEANS = words("by");
const BREAKS = words("and/then/but/if/when/unless/until/should/must | , | ;");
const IDLE_ENDINGS = words(
  "again/now/first/too | once more/again | as well | using/with the mouse | with javascript | that appear/appeared/appears/opened/opens | that is displayed/shown",
);
const ABOUT_QUOTES = words("without/no the? quotes | without the? quotation marks");
const ON = words("on/in/from");

export function readActionWithAdjuncts(span: Span): Command | undefined {
  const direct = readTrimmed(span);
  if (direct) return direct;
  const place = readBracketedPlace(span.at(-1)?.inner ?? []);
  if (place) return readTrimmed(attach(span.slice(0, -1), place));
  const remarks = span.filter((token, index) => index > 1 && isRemark(token));
  return remarks.length > 0 ? readTrimmed(span.filter((token) => !remarks.includes(token))) : undefined;
}

function readTrimmed(span: Span): Command | undefined {
  return readWithPurpose(span) ?? readCore(span) ?? readMeans(span);
}

function readCore(span: Span): Command | undefined {
  const trimmed = IDLE_ENDINGS.before(span);
  // `Click Try again` and `Click Buy now` end in part of their label.
  const isLabel =
    trimmed?.length === span.length - 1 &&
    !isClosed(trimmed) &&
    trimmed.length > 1 &&
    !/^(?:reload|refresh|press|scroll|go|swipe)/.test(span[0]?.word ?? "");
  const body = trimmed && !isLabel ? trimmed : span;
  const onPage = ON.find(body, (left, right) => {
    const isPage = left.length > 1 && DETERMINERS.has(right[0]?.word) && readPageName(right, false) !== undefined;
    return isPage ? readCommand(left) : undefined;
  });
  return onPage ?? readCommand(body);
}

/** `… to open the form`. A purpose that asks for a check is a clause of its own, and is left unread here. */
function readWithPurpose(span: Span): Command | undefined {
  return PURPOSE.find(span, (left, right) => {
    const command = isPurpose(right, isClosed(left)) && !takesDestination(left) ? readCore(left) : undefined;
    const kind = command?.steps.at(-1)?.kind;
    // In `type "x" to search box`, the last words are where it goes.
    const namesField = NOUNS.end(right)?.value.role === "field" && !DETERMINERS.has(right[1]?.word);
    if (namesField && (kind === "fill" || kind === "upload")) return undefined;
    if ((kind !== "click" && kind !== "fill") || isClosed(left)) return command;
    // After an unquoted name, `to` may go on with it: `Log in to continue`, `the Add to watch list button`.
    const hasObject = right.length > 1 && (DETERMINERS.has(right[1]?.word) || !hasQuote(right));
    return hasObject && !/^(?:button|link)$/.test(right.at(-1)?.word ?? "") ? command : undefined;
  });
}

/** After a name that is clearly over, any word followed by an article passes for a verb. */
function isPurpose(span: Span, afterClosedName: boolean): boolean {
  const verb = lowerWord(span[0]);
  const actsAsVerb =
    afterClosedName &&
    /^[a-z]{3,}$/.test(verb) &&
    !ENDS_A_NAME.has(verb) &&
    !DETERMINERS.has(verb) &&
    !NOUNS.has(verb) &&
    DETERMINERS.has(lowerWord(span[1]));
  if (!(VERBS.has(verb) || actsAsVerb) || BREAKS.occursIn(span) || NEGATIONS.occursIn(span) || STEP_ORDERS.has(verb))
    return false;
  return !CHECK_VERBS.has(verb) || (/^(?:see|confirm)$/.test(verb) && !CLAIM_SIGNS.occursIn(span));
}

/** Whether a `to` after these words belongs to the verb: `Scroll to …`, `Set the status to open`. */
function takesDestination(span: Span): boolean {
  const verb = span[0]?.word ?? "";
  return (
    /^(?:scroll|wait)$/.test(verb) || (/^(?:set|change|update|drag|switch)$/.test(verb) && !hasQuote(span.slice(-1)))
  );
}

/** In `Open the menu by clicking "More"`, the deed is what follows `by`. */
function readMeans(span: Span): Command | undefined {
  return MEANS.find(span, (aim, deed) => {
    const isAim =
      VERBS.has(aim[0]?.word) && !CHECK_VERBS.has(aim[0]?.word) && !BREAKS.occursIn(aim) && !NEGATIONS.occursIn(aim);
    const plain = isAim && deed.slice(0, 2).some(({ word }) => word.endsWith("ing")) ? uninflect(deed) : undefined;
    return plain && (readWithPurpose(plain) ?? readCore(plain));
  });
}

/** `(in the header)`, `(top right)` */
function readBracketedPlace(inner: Span): Span | undefined {
  const region = [wordToken("at", 0), wordToken("the", 0), ...inner];
  return REGIONS.whole(region) ? region : PREPOSITIONS.at(inner) ? inner : undefined;
}

/** Brackets that could hold a step, a denial, a choice or a scope are not passed over. */
function isRemark({ inner }: Token): boolean {
  if (inner && ABOUT_QUOTES.whole(inner)) return true;
  if (!inner?.[0] || /^\d+$/.test(inner[0].word)) return false;
  if (
    NEGATIONS.occursIn(inner) ||
    PREPOSITIONS.at(inner) ||
    inner.some((_token, index) => readOrdinal(inner.slice(index)))
  )
    return false;
  return !inner.some(
    ({ word }) =>
      STEP_VERBS.has(word) || /^(?:if|when|or|then|should|must|optional|twice|times|only|e\.g\.)$/.test(word),
  );
}
