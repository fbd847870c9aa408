/** Sentences that hold other steps: `if`, `otherwise`, `for each`, `once …`, and a place given up front. */

import { ACTORS, NEGATIONS } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { PREPOSITIONS, REGIONS } from "../../../english/places.js";
import type { Span } from "../../../english/tokens.js";
import { CHECK_VERBS, STEP_VERBS, VERBS } from "../../../english/verbs.js";
import type { Step } from "../../../steps/steps.js";
import { ACTIONS } from "../actions/verbs.js";
import { deny } from "../checks/combine.js";
import { readPageName } from "../nouns/address.js";
import { readTarget } from "../nouns/target.js";
import { isLiteral, looksLikeLabel, readName } from "../nouns/wording.js";
import { isVariableName } from "../syntax/references.js";
import { lowerWord, only, readEach, splitList } from "../syntax/span.js";
import { CHECK_LEADS } from "./check-clause.js";
import { AND, readConditions, readPrecondition, readQualified } from "./conditions.js";
import { type Context, type Outcome, readSequence } from "./sequence.js";

type Mood = Context["mood"];

const MAX_HEAD_PARTS = 20;
const STEP_LABEL = words("step/steps/action/precondition :");
const GHERKIN = meanings<Mood>({ setup: "given that? :? | when/and/but :? | and then", outcome: "then ,/:?" });
const OPENERS = meanings<"if" | "unless" | "otherwise" | "each" | "once">({
  if: "if | in case",
  unless: "unless",
  otherwise: "otherwise/else ,? | or else ,? | if not ,",
  each: "for each/every",
  once: "once/after/when | as soon as",
});
const BODY_MARKS = words(", then? | then | :");
const OTHERWISE = words(",/;? otherwise/else ,? | ,/;? or else ,?");
const IN = words("in/of/from");

export function readFlow(sentence: Span): Outcome {
  const span =
    STEP_LABEL.after(/^\d+$/.test(sentence[1]?.word ?? "") ? sentence.toSpliced(1, 1) : sentence) ?? sentence;
  const keyword = GHERKIN.start(span);
  if (!keyword || keyword.right.length === 0) return readSteps(span, "plain");
  // `When "Done" appears, click it` is no Gherkin step.
  const awaited = span[0]?.word === "when" ? readOnce(keyword.right, keyword.value) : undefined;
  return awaited ?? readSteps(keyword.right, keyword.value);
}

function readSteps(span: Span, mood: Mood): Outcome {
  const readBlock = (rest: Span): Outcome | undefined => readOpener(rest, mood) ?? readFronted(rest, mood);
  return readSequence(span, {
    mood,
    readBlock,
    readQualified: (clause, around) => readNested(clause) ?? readQualified(clause, around),
  });
}

/** Brackets end a block before its sentence does. */
function readNested(span: Span): Step[] | undefined {
  const inner = only(span)?.inner;
  const outcome = inner && OPENERS.at(inner) ? readSteps(inner, "plain") : undefined;
  return outcome && "steps" in outcome ? outcome.steps : undefined;
}

function readOpener(span: Span, mood: Mood): Outcome | undefined {
  const opener = OPENERS.start(span);
  if (!opener) return undefined;
  const { value, right } = opener;
  if (value === "once") return readOnce(right, mood);
  if (value === "each") return readForEach(right) ?? { stuck: span };
  if (value === "otherwise") return wrap(readBody(right), (steps) => ({ kind: "otherwise", steps }));
  for (const [head, tail] of cutBodies(right)) {
    const stated = readConditions(head);
    const check = stated && value === "unless" ? deny(stated) : stated;
    if (!check) continue;
    const [branches] = OTHERWISE.cuts(tail);
    const body = readBody(branches?.left ?? tail);
    if (!branches || "stuck" in body) return wrap(body, (steps) => ({ kind: "if", ...check, steps }));
    return wrap(readSteps(branches.right, "plain"), (otherwise) => ({
      kind: "if",
      ...check,
      steps: body.steps,
      otherwise,
    }));
  }
  return { stuck: span };
}

/** A colon with nothing after it heads a block. */
function readBody(span: Span): Outcome {
  if (only(span)?.word === ":") return { steps: [] };
  return readSteps(span[0]?.word === ":" ? span.slice(1) : span, "plain");
}

function wrap(body: Outcome, make: (steps: Step[]) => Step): Outcome {
  return "stuck" in body ? body : { steps: [make(body.steps)] };
}

/**
 * Each way to cut `head, body`: at a mark before a verb, then at any mark from the right (the head may hold a list),
 * then before any verb. A closing colon is left as the body.
 */
function* cutBodies(span: Span): Generator<[Span, Span]> {
  const cuts = BODY_MARKS.cuts(span).slice(0, MAX_HEAD_PARTS);
  const commands = cuts.filter(({ right }) => ACTIONS.at(right) ?? CHECK_LEADS.at(right));
  const others = cuts.filter((cut) => !commands.includes(cut)).reverse();
  for (const { left, right } of [...commands, ...others]) yield [left, right.length > 0 ? right : span.slice(-1)];
  for (const [index, token] of span.entries()) {
    if (index > 1 && STEP_VERBS.has(lowerWord(token)) && span[index - 1]?.word !== "and")
      yield [span.slice(0, index), span.slice(index)];
  }
}

function readForEach(span: Span): Outcome | undefined {
  const [source] = IN.cuts(span);
  // The values of `For each size:` are in the table under it.
  const header = !source && span.length === 2 && span[1]?.word === ":" ? readName(span.slice(0, 1))?.text : undefined;
  if (header !== undefined) return { steps: [{ kind: "foreach", name: header, steps: [] }] };
  const name = source && (source.left.length === 0 ? "item" : readName(source.left)?.text);
  if (!source || name === undefined || !isVariableName(name)) return undefined;
  const cuts = BODY_MARKS.cuts(source.right).reverse();
  for (const { left, right } of cuts) {
    const over = readCollection(left);
    if (over)
      return wrap(readBody(right.length > 0 ? right : span.slice(-1)), (steps) => ({
        kind: "foreach",
        name,
        ...over,
        steps,
      }));
  }
  return undefined;
}

function readCollection(span: Span): { list: string } | { values: string[] } | undefined {
  const token = only(span);
  const list = token?.remembered ?? /^\$\{?([^{}]+)\}?$/.exec(token?.type === "word" ? token.text : "")?.[1];
  if (list !== undefined) return { list };
  const values = readEach(splitList(span), (item) =>
    isLiteral(only(item)) || (looksLikeLabel(item) && !STEP_VERBS.has(item[0]?.word))
      ? readName(item)?.text
      : undefined,
  );
  return values && { values };
}

/** `Once "Done" appears, …` waits for it, and `After clicking Save, …` does so first. */
function readOnce(span: Span, mood: Mood): Outcome | undefined {
  for (const { left, right } of BODY_MARKS.cuts(span)) {
    const first = right.length > 0 ? readPrecondition(left) : undefined;
    if (!first) continue;
    const rest = readSteps(right, mood === "setup" ? "outcome" : mood);
    return "stuck" in rest ? rest : { steps: [...first, ...rest.steps] };
  }
  return undefined;
}

/** `In the dialog, …`, `On the login page, …`, `To save it, …` */
function readFronted(span: Span, mood: Mood): Outcome | undefined {
  if (span[0]?.word === "to" && VERBS.has(span[1]?.word) && !CHECK_VERBS.has(span[1]?.word)) {
    const [aim] = BODY_MARKS.cuts(span);
    return aim && !NEGATIONS.occursIn(aim.left) && !AND.occursIn(aim.left) ? readSteps(aim.right, mood) : undefined;
  }
  const preposition = REGIONS.at(span) ?? PREPOSITIONS.at(span);
  if (!preposition || /^(?:that|which|is|are|of)$/.test(span[0]?.word ?? "")) return undefined;
  for (const [written, body] of cutBodies(span)) {
    const place = written.map((token, index) => (index === 0 ? { ...token, text: token.word } : token));
    const isPage = readPageName(place.slice(preposition.length), false) !== undefined;
    const isPlace = isPage || readTarget([{ ...(span[0] as Span[0]), type: "quoted", word: "" }, ...place]);
    if (!isPlace || !(STEP_VERBS.has(body[0]?.word) || ACTORS.at(body) || written.length < span.length - body.length))
      continue;
    return readSequence(body, { mood, place, readBlock: () => undefined, readQualified: () => undefined });
  }
  return undefined;
}
