/** Remembering a value for later steps. */

import { ARTICLES } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Step } from "../../../steps/steps.js";
import { endOfPart, readTarget } from "../nouns/target.js";
import { readName } from "../nouns/wording.js";
import { isVariableName } from "../syntax/references.js";
import { only, quotedText } from "../syntax/span.js";
import type { ActionParser, Verb } from "./action.js";
import { readExtraction } from "./extraction.js";

type Remember = Extract<Step, { kind: "remember" }>;
type Source = Omit<Remember, "kind" | "name">;

/** The name under which `Copy …` keeps its text for `Paste …`. */
export const COPIED = "copied text";

const AS = words("and save/store/remember it as | as | into/in/to a/the? variable named/called? | under the name");
const OF_PAGE = meanings<"url" | "title">({
  url: "the? current? page/page's? url/address",
  title: "the? current? page/page's/document title | the title of the page",
});
const OF_ELEMENT = meanings<"text" | "number" | "state" | "list" | "count">({
  number: "the? number in",
  state: "the? state of",
  text: "the? current? text/value/content/contents of/in/from",
  list: "the? list/texts/values/names/order of all? | all of?",
  count: "the? number/count of | how many",
});
const LITERAL = words("the? text/value/string/literal");

function readSource(span: Span): Source | undefined {
  const what = OF_PAGE.whole(span);
  if (what) return { what };
  const value =
    quotedText(LITERAL.after(span) ?? span) ?? (/^[\d$]/.test(only(span)?.word ?? "") ? span[0]?.text : undefined);
  if (value !== undefined) return { what: "literal", value };
  const part = OF_ELEMENT.start(span);
  const kind = part?.value ?? (NOUNS.end(span.slice(0, endOfPart(span, 0)))?.value.plural ? "list" : "text");
  const target = readTarget(part?.right ?? span, kind === "list" || kind === "count");
  return target && { what: kind, target };
}

function readVariable(span: Span): string | undefined {
  const reference =
    only(span)?.remembered ?? /^\$\{?([^{}]+)\}?$/.exec(only(span)?.word ? (span[0]?.text ?? "") : "")?.[1];
  const name = reference ?? readName(ARTICLES.skip(span))?.text;
  return name !== undefined && isVariableName(name) ? name : undefined;
}

const readNamed: ActionParser = (object) =>
  AS.find(object, (left, right) => {
    const [source, name] = [readSource(left), readVariable(right)];
    return source && name !== undefined ? [{ kind: "remember", name, ...source } satisfies Step] : undefined;
  });

/** `Remember the total` is later `the remembered total`. */
const readUnnamed: ActionParser = (object) => {
  const source = AS.occursIn(object) ? undefined : readSource(object);
  if (!source || source.what === "literal") return undefined;
  const written = ARTICLES.skip(object);
  const name = source.target
    ? (source.target.name?.text ?? (source.what === "count" ? "count" : only(written)?.text))
    : source.what;
  return name !== undefined && isVariableName(name) ? [{ kind: "remember", name, ...source }] : undefined;
};

const readCopy: ActionParser = (object) => {
  const source = readSource(object);
  return source && [{ kind: "remember", name: COPIED, ...source }];
};

/** `Save the page as "PDF"` is no step of this kind, so `save` must say what it reads. */
const readSave: ActionParser = (object) =>
  OF_ELEMENT.at(object) || OF_PAGE.at(object) || LITERAL.at(object) || object.at(-1)?.remembered
    ? readNamed(object)
    : undefined;

const EXAMPLE = 'Remember the text of the "Total" cell as "total".';

export const MEMORY_VERBS: Verb[] = [
  [
    "remember/memorize/memorise | note down? | make/take a? note of",
    (object) => readNamed(object) ?? readUnnamed(object),
    EXAMPLE,
  ],
  ["extract", (object) => readExtraction(object) ?? readNamed(object), 'Extract title and price (number) as "book".'],
  ["store/capture/grab/read/get/record/keep", readNamed, EXAMPLE],
  ["save", readSave, EXAMPLE],
  ["copy", (object) => readNamed(object) ?? readCopy(object), EXAMPLE],
];
