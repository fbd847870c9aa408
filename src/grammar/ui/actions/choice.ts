/** Options, checkboxes and switches. */

import { ARTICLES, DETERMINERS, MENU_ARROWS } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { startsWithVerb } from "../../../english/verbs.js";
import type { Query } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { readOrdinal } from "../nouns/quantity.js";
import { readTarget } from "../nouns/target.js";
import { isLiteral, looksLikeLabel, readText } from "../nouns/wording.js";
import { hasQuote, only, readEach, splitList } from "../syntax/span.js";
import { type ActionParser, firstOf, onTargets, readTargets, type Verb } from "./action.js";
import { click, readPath } from "./pointer.js";

type Pick = { value: string } | { position: number };

const FROM = words("from/in/on/for/as/within/inside/under | out of");
const OPTION_LEADS = words(
  "the/an? option/options/value/values/choice named/called/labelled/labeled? | the/an? option with the? text/label/value",
);
/** The list that typing has brought up has no name on the page, and needs no opening. */
const SUGGESTIONS = words(
  "the? autocomplete/auto-complete/typeahead/search? suggestions/suggestion list/dropdown? | the? list of suggestions | the? autocomplete/typeahead list/results/options",
);
const TO = words("to");
const OPTION_NOUNS = words("option/options/value/choice");
const POSITIONS = meanings<"check" | "uncheck">({ check: "on", uncheck: "off" });
const MARKS = meanings<"check" | "uncheck">({
  check: "as? checked/complete/completed/done",
  uncheck: "as? unchecked/incomplete | as not complete/completed/done",
});
/** An option inside one of these is a thing to click, since the place has no value of its own. */
const PLACES = /^(?:row|dialog|table|navigation|header|footer|section|form|frame|menu|item|alert|column)$/;
const CHECKABLE = /^(?:checkbox|radio|switch|option|item|row|element)$/;

const readPickFrom: ActionParser = (object) =>
  FROM.find(object, (left, right) => {
    const isFlipped = object[left.length]?.word === "as" && !DETERMINERS.has(right[0]?.word) && !isLiteral(only(left));
    const [picks, target] = isFlipped
      ? [readPicks(right, false), readTarget(left)]
      : [readPicks(left, false), readTarget(right)];
    const isSplit =
      /^(?:from|out)$/.test(object[left.length]?.word ?? "") ||
      hasQuote(object) ||
      ARTICLES.at(right) ||
      NOUNS.end(right) ||
      isFlipped;
    if (picks && !isFlipped && SUGGESTIONS.whole(right) && !looksLikeLabel(ARTICLES.skip(right)))
      return toSelects(picks);
    if (!picks || !target || !isSplit) return undefined;
    return isPlace(target) && object[left.length]?.word !== "out"
      ? readChosenElements(object)
      : toSelects(picks, target);
  });

const readPick: ActionParser = (object) => {
  const picks = MENU_ARROWS.occursIn(object) || readTarget(object)?.relations ? undefined : readPicks(object, true);
  return picks && toSelects(picks);
};

/** A menu with a name has to be opened, as a dropdown has. */
function isPlace({ role = "element", name, noun }: Query): boolean {
  return PLACES.test(role) && !(role === "menu" && name && !noun);
}

function readChosenElements(object: Span): Step[] | undefined {
  return readPath(object)?.map((target) =>
    /^(?:checkbox|radio)$/.test(target.role ?? "") ? { kind: "check", target } : click(target),
  );
}

/** With a dropdown named, `Trinidad and Tobago` is one option. With none, `Red and Blue` are two. */
function readPicks(span: Span, preferList: boolean): Pick[] | undefined {
  const single = readOnePick(span);
  const items = splitList(OPTION_NOUNS.trim(OPTION_LEADS.after(span) ?? span));
  if (items.length < 2 || (single && !preferList)) return single && [single];
  return readEach(items, (item) =>
    startsWithVerb(item) && (item.length > 1 || !looksLikeLabel(item)) ? undefined : readOnePick(item),
  );
}

function readOnePick(span: Span): Pick | undefined {
  const position = readOrdinal(ARTICLES.skip(span));
  if (position && !looksLikeLabel(ARTICLES.skip(span).filter((token) => !/^\d/.test(token.word)))) {
    return position.ordinal > 0 && OPTION_NOUNS.whole(position.rest) ? { position: position.ordinal } : undefined;
  }
  const led = OPTION_LEADS.after(span);
  const called = OPTION_NOUNS.before(span);
  const body = led && looksLikeLabel(led) ? led : called ? ARTICLES.skip(called) : span;
  if (body === span && span.length > 1 && NOUNS.end(span) && !looksLikeLabel(span.slice(-1))) return undefined;
  if (body === span && /^(?:it|them|both|this|that)$/.test(only(span)?.word ?? "")) return undefined;
  const { name, ...others } = (hasQuote(body) && readTarget(body)) || {};
  const value = (readText(body) ?? (Object.keys(others).length === 0 ? name : undefined))?.text;
  return value === undefined ? undefined : { value };
}

function toSelects(picks: Pick[], target?: Query): Step[] {
  return picks.map((pick, index) => ({
    kind: "select",
    ...(target && { target }),
    ...pick,
    ...(index > 0 && { add: true }),
  }));
}

/** `Check the total` asks for a look at it, so only what could be a checkbox is ticked. */
const readCheck: ActionParser = (object) => {
  const isCheckable = (target: Query): boolean => {
    if (target.role) return CHECKABLE.test(target.role) || target.noun === "box";
    if (!target.name) return true;
    const isProperty =
      /\b(?:url|page|screen|status|total|count|price|value|layout|console|content|results|details)$/i.test(
        target.name.text,
      );
    return target.name.quoted || target.ordinal !== undefined || (looksLikeLabel(object) && !isProperty);
  };
  const targets = readTargets(object);
  return targets?.every(isCheckable)
    ? targets.map((target) => ({ kind: "check", target: asCheckbox(target) }))
    : undefined;
};

function tick(kind: "check" | "uncheck"): ActionParser {
  return (object) => readTargets(object)?.map((target) => ({ kind, target: asCheckbox(target) }));
}

function asCheckbox(target: Query): Query {
  const { noun, ...rest } = target;
  return noun === "box" ? { ...rest, role: "checkbox" } : target;
}

const readTurn: ActionParser = (object) => {
  const position = POSITIONS.end(object.filter((token, index) => token.word !== "to" || index !== object.length - 2));
  return position && onTargets(position.value)(position.left);
};

/** `Switch the language to German` */
const readSwitchTo: ActionParser = (object) =>
  TO.find(object, (left, right) => {
    const [target, pick] = [DETERMINERS.at(left) && readTarget(left), looksLikeLabel(right) && readOnePick(right)];
    return target && pick ? toSelects([pick], target) : undefined;
  });

const readMark: ActionParser = (object) => {
  const mark = MARKS.end(object);
  if (mark) return onTargets(mark.value)(mark.left);
  return readTarget(object)?.role === "checkbox" ? onTargets("check")(object) : undefined;
};

const readSelect = firstOf(readPickFrom, readPick, readChosenElements);
const CHECK_EXAMPLE = 'Check the "Remember me" checkbox.';

export const CHOICE_VERBS: Verb[] = [
  ["select/choose/pick", readSelect, 'Select "Large" from the "Size" dropdown.'],
  [
    "also/additionally select/choose/pick",
    (object) => readSelect(object)?.map((step) => (step.kind === "select" ? { ...step, add: true } : step)),
    'Also select "Blue" from the "Colours" dropdown.',
  ],
  ["check", readCheck, 'Verify "Saved" is visible, or: Check the "Remember me" checkbox.'],
  ["tick/enable | check/tick off | turn/switch/toggle on", tick("check"), CHECK_EXAMPLE],
  [
    "uncheck/untick/un-check/deselect/unselect/disable | turn/switch/toggle off",
    tick("uncheck"),
    'Uncheck the "Remember me" checkbox.',
  ],
  ["turn/switch/flip", firstOf(readTurn, readSwitchTo), 'Turn on the "Wi-Fi" switch.'],
  [
    "toggle",
    firstOf(readTurn, (object) => readTargets(object)?.map((target) => click(target))),
    'Turn on the "Wi-Fi" switch.',
  ],
  ["mark", readMark, CHECK_EXAMPLE],
];
