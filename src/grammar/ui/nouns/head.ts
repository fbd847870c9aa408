/** The core of a noun phrase, before any `in …` or `containing …`: `the second "Save" button`. */

import { CLAUSE_SIGNS, DETERMINERS, ENDS_A_NAME, VAGUE_WORDS } from "../../../english/function-words.js";
import { Lexicon, words } from "../../../english/lexicon.js";
import { STATES } from "../../../english/qualities.js";
import { CONTROL_ROLES, NOUNS, PAGE_NOUNS, type RoleNoun } from "../../../english/roles.js";
import type { Span, Token } from "../../../english/tokens.js";
import { EVENT_VERBS, STEP_VERBS, VERBS } from "../../../english/verbs.js";
import type { Query } from "../../../steps/query.js";
import { isCapitalised, only } from "../syntax/span.js";
import { readInteger, readOrdinal } from "./quantity.js";
import { isTagName, readLabelledSelector, recogniseSelector } from "./selector.js";
import { readName, wordingOf } from "./wording.js";

const PRONOUNS = new Lexicon<Query["pronoun"]>([
  ["it | this | that | the/this/that same? element | this/that one", "it"],
  ["both | them | they | both of them | both fields/buttons/elements/checkboxes/links", "both"],
  ["the? currently? focused/active element/field/input | the current field", "focused"],
]);
const NOT_A_POSITION = words(
  "first/last name/names/login/updated/modified/seen/aid/class | second factor | third party",
);
const ROW_ACTIONS = words("delete/remove/edit/close/view/open/expand/download/add/copy/share/more");
const HIDDEN_CLAIMS = words(
  "hidden/missing/absent/active/inactive/highlighted/deleted/removed/duplicate/second/twice/again",
);

/** With `plural`, `the Delete buttons` is a role; without, `more options` is a name. */
export function readHead(span: Span, plural: boolean): Query | undefined {
  const pronoun = PRONOUNS.whole(span);
  if (pronoun) return { pronoun };
  const hasArticle = span.length > 1 && DETERMINERS.has(span[0]?.word) && isArticle(span);
  const body = hasArticle ? span.slice(1) : span;
  const position = readPosition(body, hasArticle);
  const core = readCore(position?.rest ?? body, hasArticle || position !== undefined, plural);
  if (!core || !position) return core;
  if (core.ordinal) return undefined;
  return { ...(core.anyOf?.[0] ?? core), ordinal: position.ordinal };
}

/** Whether the span ends where a name cannot go on: at a quote, a role word or a selector. */
export function isClosed(span: Span): boolean {
  const last = span.at(-1);
  if (!last) return false;
  if (last.type !== "word" || PRONOUNS.whole(span) || last.word === "one" || recogniseSelector(last)) return true;
  return NOUNS.end(span) !== undefined && !isCapitalised(last);
}

/** The `My` of `Click My Account` is part of the label. */
function isArticle([first]: Span): boolean {
  return !isCapitalised(first) || /^(?:the|an?|this|that)$/.test(first?.word ?? "");
}

function readPosition(body: Span, hasArticle: boolean): { ordinal: number; rest: Span } | undefined {
  const position = NOT_A_POSITION.at(body) ? undefined : readOrdinal(body);
  if (!position || position.rest.length === 0) return undefined;
  const isLabel = isCapitalised(body[0]) && (hasArticle || isCapitalised(position.rest[0]));
  return isLabel ? undefined : position;
}

function readCore(span: Span, hasArticle: boolean, plural: boolean): Query | undefined {
  if (hasArticle && /^ones?$/.test(only(span)?.word ?? "")) return {};
  // `the class "7B"` may be a school's.
  const labelled = span[0]?.word === "class" ? undefined : readLabelledSelector(span);
  const labelledNoun = labelled && NOUNS.whole(labelled.rest);
  if (labelled && (labelled.rest.length === 0 || labelledNoun)) return { selector: labelled.selector };
  const index = span.findIndex((token) => token.type === "quoted" || recogniseSelector(token));
  const literal = span[index];
  if (!literal) return readUnquoted(span, hasArticle, plural);
  return readAroundLiteral(span.slice(0, index), literal, span.slice(index + 1), hasArticle);
}

/** The quotation names the element. Beside it may stand a role word, and a word or two for the sort of thing it is. */
function readAroundLiteral(before: Span, literal: Token, after: Span, hasArticle: boolean): Query | undefined {
  const [leading, trailing] = [NOUNS.end(before), NOUNS.end(after)];
  const noun = trailing?.value ?? leading?.value;
  const [sortBefore, sortAfter] = [leading?.left ?? before, trailing?.left ?? after];
  const name = wordingOf(literal);
  const action = only(sortAfter) ?? only(sortBefore);
  if (action && noun && ROW_ACTIONS.has(action.word) && CONTROL_ROLES.has(noun.role)) {
    if (sortBefore.length + sortAfter.length > 1) return undefined;
    const relations = [{ kind: "near" as const, anchor: { name } }];
    return { name: { text: action.text, quoted: false }, ...roleOf(noun), relations };
  }
  if (!isSortOfThing(sortBefore) || !isSortOfThing(sortAfter)) return undefined;
  // With no article, the word after the quotation could be a verb or an adverb.
  const isDoubtful =
    sortAfter.length > 1 ||
    /(?:ed|ing|s)$|^(?:fast|hard|later|soon|here|there|off|up|down|out|away|back)$/.test(sortAfter[0]?.word ?? "");
  if (isDoubtful && !trailing && !hasArticle) return undefined;
  if (sortBefore.length > 0 && !hasArticle && !leading && VERBS.has(sortBefore[0]?.word)) return undefined;

  const isTag = noun?.role === "element" && !literal.loose && isTagName(literal.text);
  const selector = isTag ? { kind: "css" as const, value: literal.text } : recogniseSelector(literal);
  if (!selector || (literal.type === "quoted" && noun?.role === "text")) return { name, ...roleOf(noun) };
  // "#general" and "id=5" may be labels as well as selectors.
  const couldBeLabel = literal.type === "quoted" && selector.kind !== "xpath";
  const isElement = noun?.role === "element" || noun?.role === "section";
  return couldBeLabel && !isElement ? { anyOf: [{ selector }, { name, ...roleOf(noun) }] } : { selector };
}

/** Whether the words only class an element, so that nothing is lost once it has a name. */
export function isSortOfThing(span: Span): boolean {
  if (span.length === 0) return true;
  return (
    span.length <= 3 &&
    !STATES.occursIn(span) &&
    span.every(({ word }, index) => {
      if (NOUNS.has(word)) return true;
      const isFunctional = [
        CLAUSE_SIGNS,
        ENDS_A_NAME,
        VAGUE_WORDS,
        DETERMINERS,
        HIDDEN_CLAIMS,
        EVENT_VERBS,
        PAGE_NOUNS,
      ].some((table) => table.has(word));
      const isCounting = readInteger(span[index]) !== undefined || readOrdinal(span.slice(index)) !== undefined;
      const isCommand = STEP_VERBS.has(word) && word !== "search";
      return (
        /^\p{L}[\p{L}-]*$/u.test(word) && !/(?<!p)ly$|^of$/.test(word) && !isFunctional && !isCounting && !isCommand
      );
    })
  );
}

function readUnquoted(span: Span, hasArticle: boolean, plural: boolean): Query | undefined {
  const [first] = span;
  if (!first || (!isCapitalised(first) && VAGUE_WORDS.has(first.word) && !isWholeLabel(span))) return undefined;
  const trailing = NOUNS.end(span);
  if (trailing && isRoleWord(trailing.value, trailing.left, trailing.right, hasArticle, plural)) {
    // `the dropdown select` says one thing twice.
    const isDoubled = trailing.value.role === "dropdown" && NOUNS.whole(trailing.left)?.role === "dropdown";
    if (trailing.left.length === 0 || (isDoubled && !isCapitalised(first))) return roleOf(trailing.value);
    if (trailing.value.plural && trailing.left.some(({ word }) => word === "and")) return undefined;
    const name = readName(trailing.left, CONTROL_ROLES.has(trailing.value.role) && !trailing.value.plural);
    return name && { name, ...roleOf(trailing.value) };
  }
  const leading = isCapitalised(first) ? undefined : NOUNS.start(span);
  if (leading && !leading.value.plural) {
    const ordinal = leading.right.length === 1 ? readInteger(leading.right[0]) : undefined;
    if (ordinal && /^(?:row|column|cell)$/.test(leading.value.role)) return { ...roleOf(leading.value), ordinal };
    const name = isCapitalised(leading.right[0]) ? readName(leading.right) : undefined;
    if (name) return { name, ...roleOf(leading.value) };
  }
  const name = readName(span);
  return name && { name };
}

/** `the all link` */
function isWholeLabel(span: Span): boolean {
  const noun = NOUNS.whole(span.slice(1));
  return /^(?:all|other)$/.test(span[0]?.word ?? "") && noun?.plural === false;
}

function isRoleWord(noun: RoleNoun, name: Span, written: Span, hasArticle: boolean, plural: boolean): boolean {
  if (noun.plural && (!plural || name[0]?.word === "no")) return false;
  const isLabelCase = isCapitalised(written[0]);
  if (name.length === 0) return !isLabelCase || (hasArticle && written.length > 1);
  if (/^(?:button|link|field|checkbox|radio|dropdown|icon)$/.test(noun.role) && !noun.plural) {
    return !(isLabelCase && noun.noun === "bar" && !hasArticle);
  }
  if (hasArticle) return true;
  const isCommand = name.length === 1 && (VERBS.has(name[0]?.word) || name[0]?.word === "new");
  return (
    !isLabelCase &&
    !(isCommand && !CONTROL_ROLES.has(noun.role) && name[0]?.word !== "login" && name[0]?.word !== "search")
  );
}

function roleOf(noun: RoleNoun | undefined): Query {
  return noun ? { role: noun.role, ...(noun.noun && { noun: noun.noun }) } : {};
}
