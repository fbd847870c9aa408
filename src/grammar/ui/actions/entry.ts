/** Putting text into fields. */

import { COLON, COMMA, DETERMINERS, VAGUE_WORDS } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { PREPOSITIONS } from "../../../english/places.js";
import type { RoleWord } from "../../../english/roles.js";
import { NOUNS, VALUE_ROLES } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { type Query, within } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { readTarget } from "../nouns/target.js";
import { isLiteral, looksLikeLabel, readName, readValue } from "../nouns/wording.js";
import { attach, hasQuote, only, readEach, splitList } from "../syntax/span.js";
import { type ActionParser, firstOf, onTargets, type Verb } from "./action.js";
import { readPromptAnswer } from "./dialogs.js";
import { readPress } from "./keyboard.js";
import { COPIED } from "./memory.js";

const INTO = words("into/onto | in to | inside of?");
const IN = words("in/on/to/at/for/under/within");
const ANY_IN = words("into/in/on/to/for/inside");
const WITH = words("with | to be/read/say? | = | :");
const FOR = words("for");
const AS = words("as");
const FOLLOWING = words("the following information/details/values/data/fields? : | the form with :?");
const CONTENT = words(
  "all? the/its? current/existing/old? text/value/content/contents/wording/input | everything | all",
);
const CONTENT_OF = words("all? the? current/existing/old? text/value/content/contents of/in/from/inside");
const SWITCH_POSITIONS = meanings<"check" | "uncheck">({ check: "on/checked", uncheck: "off/unchecked" });
const EXAMPLE = words(",? such as | ,? like | ,? e.g./e.g/eg ,/:? | ,? for example/instance ,/:?");
const ANY_TEXT = words("text/value/string/word/words");
const EMPTY = words("empty/blank");
const EDGES = meanings({ start: "at/to the start/beginning of", end: "at/to the end of" });
const FOCUSED: Query = { pronoun: "focused" };

function fill(target: Query | undefined, value: string | undefined): Step[] | undefined {
  if (!target || value === undefined) return undefined;
  return [{ kind: "fill", target, value }];
}

/** `"x" into the field`. An unquoted value may itself hold an `in`, so the clearest cut is taken first. */
const readValueFirst: ActionParser = (object) => {
  const cut = (left: Span, right: Span): Step[] | undefined => fill(readField(right), readDescribedValue(left));
  if (INTO.occursIn(object)) return INTO.find(object, cut);
  const isClear = (left: Span, right: Span): boolean =>
    isLiteral(left.at(-1)) || DETERMINERS.has(right[0]?.word) || hasQuote(right);
  return (
    IN.find(object, (left, right) => (isClear(left, right) ? cut(left, right) : undefined)) ??
    IN.find(object, (left, right) =>
      object[left.length]?.word === "in" || NOUNS.end(right) ? cut(left, right) : undefined,
    )
  );
};

/** `the field with "x"` */
const readFieldFirst: ActionParser = (object) =>
  WITH.find(object, (left, right) => {
    const position = SWITCH_POSITIONS.whole(right);
    const target = readField(CONTENT_OF.after(left) ?? left);
    if (position && target) return [{ kind: position, target }];
    if (right[0]?.type === "quoted" && PREPOSITIONS.at(right, 1))
      return fill(readField(attach(left, right.slice(1))), right[0].text);
    const value = readDescribedValue(right);
    return target?.role === "dropdown" && value !== undefined
      ? [{ kind: "select", target, value }]
      : fill(target, value);
  });

/** `"x" as the name`, but `name as "x"`. */
const readEitherWay: ActionParser = (object) =>
  AS.find(object, (left, right) => {
    const valueIsFirst =
      DETERMINERS.has(right[0]?.word) || NOUNS.end(right) || (isLiteral(only(left)) && !isLiteral(only(right)));
    return valueIsFirst ? fill(readField(right), readValue(left)) : fill(readField(left), readValue(right));
  });

/** `username "bob"`, `into the name field "Bob"` */
const readSideBySide: ActionParser = (object) => {
  const [field, last] = [ANY_IN.skip(object.slice(0, object.at(-2)?.word === "of" ? -2 : -1)), object.at(-1)];
  const isData = last?.type === "quoted" || /^\$\D|@/.test(last?.text ?? "");
  if (!last || !isData || ANY_IN.has(field.at(-1)?.word) || (hasQuote(field) && !NOUNS.end(field))) return undefined;
  return fill(readField(dropJudgement(field)), last.text);
};

const readBareValue: ActionParser = (object) => {
  const isElement =
    !hasQuote(object) && VALUE_ROLES.has(NOUNS.end(object)?.value.role) && !looksLikeLabel(object.slice(-1));
  const value = isElement || ANY_IN.at(object) || INTO.occursIn(object) ? undefined : readValue(object);
  return value === undefined ? undefined : [{ kind: "fill", value }];
};

/** `Name: Ada, Email: ada@example.com` */
const readPairs: ActionParser = (object) =>
  readEach(
    splitList(FOLLOWING.after(object) ?? object),
    (pair) =>
      COLON.find(pair, (left, right) => fill(readField(left), readValue(right))) ??
      (FOLLOWING.at(object) ? readSideBySide(pair) : undefined),
  )?.flat();

const readQuotedAlone: ActionParser = (object) =>
  object.length <= 3 && hasQuote(object) ? readBareValue(object) : undefined;

/** In `a name such as "Bo"` and `a name (e.g. "Bo")`, the example is what is typed. */
const readExample: ActionParser = (object) => {
  const flat = object.flatMap((token) => (token.inner && EXAMPLE.at(token.inner) ? token.inner : [token]));
  return EXAMPLE.find(flat, (sort, [example, ...place]) => {
    if (!example || !isLiteral(example) || hasQuote(sort) || ANY_IN.occursIn(sort)) return undefined;
    if (place.length > 0) return readValueFirst([example, ...COMMA.skip(place)]);
    const field = VAGUE_WORDS.skip(DETERMINERS.skip(sort));
    return ANY_TEXT.whole(field) ? readBareValue([example]) : fill(readField(field), example.text);
  });
};

/** `Set "Ada" to the field "#name"`: a quotation is no field when what follows `to` is called one. */
const readAssigned: ActionParser = (object) =>
  object[0]?.type === "quoted" && object[1]?.word === "to" && object.length > 3
    ? onlyInto("field", readValueFirst)(object)
    : undefined;

/** `"x" at the end of the field` keeps what the field holds. */
const readAtEdge: ActionParser = (object) =>
  EDGES.find(object, (left, right, edge): Step[] | undefined => {
    const [value, target] = [readDescribedValue(left), readField(CONTENT_OF.after(right) ?? right)];
    if (value === undefined || !target) return undefined;
    if (edge === "end") return [{ kind: "fill", target, value, append: true }];
    return [
      { kind: "press", key: "ControlOrMeta+Home", target },
      { kind: "fill", value },
    ];
  });

const readType = firstOf(
  readAtEdge,
  (object) => readPress(object, true),
  readPromptAnswer,
  readQuotedAlone,
  readExample,
  readValueFirst,
  readEitherWay,
  readPairs,
  readSideBySide,
  (object) => (object.some(({ word }) => word === "with") && hasQuote(object) ? readFieldFirst(object) : undefined),
  readBareValue,
);

const readReplace: ActionParser = (object) => {
  // Of `from "35" to "40"`, only the new value is typed.
  const from = object.findIndex(
    (token, index) => token.word === "from" && isLiteral(object[index + 1]) && object[index + 2]?.word === "to",
  );
  if (from > 0) return readFieldFirst(object.toSpliced(from, 2));
  const rest = CONTENT.after(object);
  if (rest?.[0]?.word === "with" || rest?.[0]?.word === "to")
    return readValueFirst(rest.slice(1)) ?? readBareValue(rest.slice(1));
  return readFieldFirst(object);
};

const readAppend: ActionParser = (object) =>
  readAtEdge(object) ?? (readValueFirst(object) ?? readBareValue(object))?.map((step) => ({ ...step, append: true }));

const readSlide: ActionParser = (object) =>
  /^\d/.test(object.at(-1)?.text ?? "") && !hasQuote(object.slice(-1))
    ? onlyInto("slider", readFieldFirst)(object)
    : undefined;

const readPaste: ActionParser = (object) => {
  const field = ANY_IN.after(object[0]?.word === "it" ? object.slice(1) : object) ?? (NOUNS.end(object) && object);
  return (
    (field && readValueFirst(object) === undefined ? fill(readField(field), `\${${COPIED}}`) : undefined) ??
    readType(object)
  );
};

const readClear: ActionParser = (object) => {
  if (CONTENT.whole(object) && object.length > 1) return [{ kind: "clear", target: FOCUSED }];
  if (/^(?:cookies|cache|storage|session|history|filters?|cart|all|selection|state)$/.test(object.at(-1)?.word ?? ""))
    return undefined;
  const isCheckbox = !only(object)?.inner && readTarget(object)?.role === "checkbox";
  return onTargets(isCheckbox ? "uncheck" : "clear")(CONTENT_OF.after(object) ?? object);
};

const readSearch: ActionParser = (object) => {
  const value = readDescribedValue(object);
  const box: Query = { name: { text: "search", quoted: false }, role: "field" };
  const [placed] = (hasQuote(object) || NOUNS.end(object) ? readValueFirst(object) : undefined) ?? [];
  const area =
    placed?.kind === "fill" && placed.target?.role !== "field" && !placed.target?.name?.quoted ? placed : undefined;
  const typed = area?.target ? fill(within(box, area.target), area.value) : placed ? [placed] : fill(box, value);
  return typed && [...typed, { kind: "press", key: "Enter" }];
};

/** `Search the tickets for "VPN"` */
const readSearchOf: ActionParser = (object) =>
  FOR.find(object, (left, right) =>
    readName(DETERMINERS.skip(left)) && !hasQuote(left) && only(right) ? readSearch(right) : undefined,
  );

function onlyInto(role: RoleWord, parse: ActionParser): ActionParser {
  return (object) => {
    const steps = parse(object);
    return steps?.every((step) => step.kind === "fill" && hasRole(step.target, role)) ? steps : undefined;
  };
}

/** `the field "#name"` is a selector or else a label. */
function hasRole(target: Query | undefined, role: RoleWord): boolean {
  return (target?.anyOf ?? [target]).some((choice) => choice?.role === role);
}

function readField(span: Span): Query | undefined {
  return PREPOSITIONS.at(span) && !looksLikeLabel(span) ? undefined : readTarget(span);
}

/** In `the email "a@b.example"`, the words before the quotation only say what it is. */
function readDescribedValue(span: Span): string | undefined {
  const last = span.at(-1);
  const sort = span.length > 1 && last?.type === "quoted" ? readTarget(dropJudgement(span)) : undefined;
  return sort?.name && !sort.relations && !sort.ordinal && !sort.containing ? last?.text : readValue(span);
}

/** `a valid email` names the same field as `email`. */
function dropJudgement(span: Span): Span {
  const rest = DETERMINERS.skip(span);
  return /valid|correct|wrong|existing/.test(rest[0]?.word ?? "") ? VAGUE_WORDS.skip(rest) : span;
}

const TYPE_EXAMPLE = 'Type "Ada" into the "Name" field.';

export const ENTRY_VERBS: Verb[] = [
  [
    "type/enter/input/write/insert/put/provide/re-enter/retype/re-type/specify | key in | start/begin typing | send keys",
    (object) => readType(object) ?? (object[0]?.word === "in" ? readType(object.slice(1)) : undefined),
    TYPE_EXAMPLE,
  ],
  [
    "fill in/out/up? | populate/complete",
    firstOf(readPairs, readFieldFirst, readValueFirst, readEitherWay),
    'Fill in the "Name" field with "Ada".',
  ],
  [
    "set/change/update/edit/adjust/slide/replace/substitute/overwrite/modify",
    firstOf(readAssigned, readReplace, readEitherWay),
    'Set the "Name" field to "Ada".',
  ],
  [
    "increase/decrease/raise/lower/reduce",
    (object) => (/^\d/.test(object.at(-1)?.text ?? "") ? readReplace(object) : undefined),
    'Set the "Quantity" field to 3.',
  ],
  ["leave/keep", (object) => onTargets("clear")(EMPTY.before(object) ?? []), 'Clear the "Name" field.'],
  ["move the | drag the", readSlide, 'Set the "Volume" slider to 80%.'],
  ["add", onlyInto("field", readAppend), 'Append "!" to the "Title" field.'],
  ["append", readAppend, 'Append "!" to the "Title" field.'],
  ["paste", readPaste, TYPE_EXAMPLE],
  ["clear out? | empty/erase", readClear, 'Clear the "Name" field.'],
  [
    "delete/remove",
    (object) => (CONTENT_OF.at(object) ? readClear(object) : undefined),
    'Click "Delete" in the row containing "Dune".',
  ],
  ["search for | perform/do/run a search for | look up", readSearch, 'Search for "Dune".'],
  [
    "search",
    (object) => (object[0]?.type === "quoted" ? readSearch(object) : readSearchOf(object)),
    'Search for "Dune".',
  ],
];
