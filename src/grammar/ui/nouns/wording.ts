/** Names, values and expected text, quoted or not. This is what keeps a second clause out of an unquoted one. */

import { CLAUSE_SIGNS, DETERMINERS, VAGUE_WORDS } from "../../../english/function-words.js";
import { words } from "../../../english/lexicon.js";
import { CONTROL_ROLES, NOUNS } from "../../../english/roles.js";
import type { Span, Token } from "../../../english/tokens.js";
import { EVENT_VERBS, STEP_VERBS, startsWithVerb, VERBS } from "../../../english/verbs.js";
import type { Wording } from "../../../steps/query.js";
import { referencesIn } from "../../../support/template.js";
import { isCapitalised, lowerWord, only, textOf } from "../syntax/span.js";

const MAX_WORDS = 9;
const JOINS = words("and | or");
const DANGLING = words("and/or/the/a/an/of/into/with/from/for/to/as/at/by");
const OPENERS = words("to/in/into/on/at/with/from/for/by/of/as/vertically/horizontally");
const CONJUNCTIONS = words(
  "if/when/whenever/while/until/once/after/before/because/since/unless/although/without/do/does",
);
const DEEDS = words("clicking/tapping/pressing/typing/entering/selecting/hovering/submitting/choosing/dragging");
const COMMANDS = words("click/clicks/tap/taps/verify/ensure/assert/into/onto");
const CLAUSE_VERBS = words("show/display/see/be/open/close/check/make/get/go/ensure/contain/have");
const VALUE_LEADS = words(
  "the/a/an? following? text/value/word/words/string/phrase/number/term/query/keyword/message/characters of/as? :? | the following :",
);
/** Unquoted, these say what sort of thing to type, and are not the text itself. */
const KINDS_OF_VALUE = words(
  `username/password/email/e-mail/credentials/details/data/information/info/name/address/text/value/values/number/code/date
  | amount/letters/characters/digits/symbols/keyword/query/term/description/comment/title/phone/otp/pin/field/fields/form/box/it`,
);

export function wordingOf(token: Token): Wording {
  return { text: token.text, quoted: !token.loose };
}

/** A quotation, or plain words that could be a label. `enclosed` says that a role word follows them. */
export function readName(span: Span, enclosed = false): Wording | undefined {
  const token = only(span);
  if (token?.type === "quoted") return wordingOf(token);
  if (!isPlain(span, enclosed)) return undefined;
  const text = textOf(span);
  return { text, quoted: referencesIn(text).length > 0 };
}

/** Text to type, pick or expect. Unquoted words that only describe it, such as `a valid email`, are refused. */
export function readText(span: Span): Wording | undefined {
  const led = VALUE_LEADS.after(span);
  if (led?.length === 1 && isLiteral(led[0])) return readName(led);
  if (span[0]?.word === ":") return readText(span.slice(1));
  if (span[0]?.word === "the" && span[1]?.type === "quoted") return readName(span.slice(1));
  const [first] = span;
  if (!isCapitalised(first) && (DETERMINERS.has(first?.word) || VAGUE_WORDS.has(first?.word))) return undefined;
  return readName(isDate(span) ? [{ ...(first as Token), text: textOf(span) }] : span);
}

export function readValue(span: Span): string | undefined {
  const last = span.at(-1);
  const describes = KINDS_OF_VALUE.has(last?.word) && !span.some((token) => isLiteral(token));
  return describes && (span.length === 1 || !isCapitalised(span[0])) ? undefined : readText(span)?.text;
}

/** Whether the token can only be data: a quotation, a variable, a number or an address. */
export function isLiteral(token: Token | undefined): boolean {
  return token?.type === "quoted" || (token?.type === "word" && /[\d$@%]/.test(token.text));
}

/** Whether the words look like text from the screen, and not like a description of it. */
export function looksLikeLabel(span: Span): boolean {
  return isLiteral(span[0]) || /^[^\p{Ll}]/u.test(span[0]?.text ?? "");
}

function isPlain(span: Span, enclosed: boolean): boolean {
  const last = span.at(-1);
  if (!last || span.length > MAX_WORDS || span[0]?.type !== "word") return false;
  if (!isCapitalised(last) && (DANGLING.has(last.word) || (!enclosed && endsInEvent(span)))) {
    const isCommandLabel = span.length === 2 && isCapitalised(span[0]) && /^(?:by|as)$/.test(last.word);
    if (!(enclosed || isCommandLabel) || span.length === 1 || /^(?:the|an?|and|or|of)$/.test(last.word)) return false;
  }
  if (span.length > 1 && /^https?:\/\//.test(span[0].word)) return false;
  if (DEEDS.has(span[0].word) && span.length > 1) return false;
  if (!enclosed && (OPENERS.has(lowerWord(span[0])) || (span[0].start === 0 && CONJUNCTIONS.has(span[0].word))))
    return false;
  return span.every((token, index) => {
    if (
      index > 0 &&
      (COMMANDS.has(lowerWord(token)) ||
        (!enclosed && lowerWord(token) === "to" && CLAUSE_VERBS.has(lowerWord(span[index + 1]))))
    )
      return false;
    if (
      index > 0 &&
      EVENT_VERBS.has(lowerWord(token)) &&
      (OPENERS.has(span[index + 1]?.word) || DETERMINERS.has(span[index + 1]?.word))
    )
      return false;
    if (token.type === "group") return /^\(\d+\)$/.test(token.text);
    if (token.type === "quoted" || token.boundary) return false;
    if (JOINS.has(token.word)) return index > 0 && joinsOneLabel(span, index, enclosed);
    if (!CLAUSE_SIGNS.has(token.word) || (token.word === "can" && span[index - 1]?.word === "trash")) return true;
    // A capital makes it part of a label, as in `Not now`; so does being the whole label of a control.
    return (
      isCapitalised(token.text ? token : span[index - 1]) || (enclosed && span.length === 1 && token.word === "no")
    );
  });
}

/** `the total changes` is a claim, and `Save changes` a label. */
function endsInEvent(span: Span): boolean {
  const last = span.at(-1)?.word ?? "";
  const isObject = /^(?:changes|updates)$/.test(last) && isCapitalised(span[0]) && VERBS.has(span[0]?.word);
  return span.length > 1 && EVENT_VERBS.has(last) && !isObject;
}

/** `Terms and Conditions` and `the save and continue button` are one label. `Save and open it` is not. */
function joinsOneLabel(span: Span, index: number, enclosed: boolean): boolean {
  const right = span.slice(index + 1);
  const left = span.slice(0, index);
  if (DETERMINERS.has(right[0]?.word) || isLiteral(right[0]) || CONTROL_ROLES.has(NOUNS.end(left)?.value.role))
    return false;
  if (right.some((token) => /^(?:in|to|on|with|as|from)$/.test(lowerWord(token)))) return false;
  // `Save and Add Another`
  const isTitled = right.every(isCapitalised) && !STEP_VERBS.has(right[0]?.word);
  if (right.length > 1 && startsWithVerb(right) && !isTitled) return false;
  if (enclosed) return true;
  return isCapitalised(span[0]) && isCapitalised(right[0]);
}

/** `March 22nd, 2025` has a comma that joins nothing. */
function isDate(span: Span): boolean {
  return span.length === 4 && /^\p{L}{3,9} \d{1,2}(?:st|nd|rd|th)?, \d{4}$/u.test(textOf(span));
}
