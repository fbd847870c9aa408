/** Sentences that hold other steps: `if`, `otherwise`, `for each`, `once …`, and a place given up front. */
import { uninflect } from "./actions/verbs.js";
import { allOf, deny, toCheck } from "./checks/combine.js";
import { readStatement } from "./checks/statement.js";
import { readClause, type Surroundings } from "./clause.js";
import { readPageName } from "./nouns/address.js";
import { readTarget } from "./nouns/target.js";
import { isLiteral, looksLikeLabel, readName } from "./nouns/wording.js";
import type { Query } from "./query.js";
import { type Context, type Outcome, readSequence } from "./sequence.js";
import type { Check, Step } from "./steps.js";
import { meanings, words } from "./syntax/lexicon.js";
import { isVariableName } from "./syntax/references.js";
import { lowerWord, only, readEach, splitList } from "./syntax/span.js";
import type { Span } from "./syntax/tokens.js";
import { ACTORS, NEGATIONS } from "./words/function-words.js";
import { PREPOSITIONS, REGIONS } from "./words/places.js";
import { CHECK_VERBS, STEP_VERBS, VERBS } from "./words/verbs.js";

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
const IF = meanings<"if" | "unless">({ if: ",? only? if", unless: ",? unless" });
const ONCE = words("once/after/when | as soon as");
const IS_THERE = words(
  "it? is? present/visible/shown/displayed/available/there | it appears/exists | it shows up | any | needed/necessary",
);
const IN = words("in/of/from");
const AND = words(",? and");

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
  return readSequence(span, { mood, readBlock, readQualified });
}

function readOpener(span: Span, mood: Mood): Outcome | undefined {
  const opener = OPENERS.start(span);
  if (!opener) return undefined;
  const { value, right } = opener;
  if (value === "once") return readOnce(right, mood);
  if (value === "each") return readForEach(right) ?? { stuck: span };
  if (value === "otherwise") return wrap(readBody(right), (steps) => ({ kind: "otherwise", steps }));
  for (const [head, tail] of cutBodies(right, true)) {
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

/** Each way to cut `head, body`: at a mark, or failing that before a verb. A closing colon is left as the body. */
function* cutBodies(span: Span, longestFirst = false): Generator<[Span, Span]> {
  const cuts = [...BODY_MARKS.cuts(span)].slice(0, MAX_HEAD_PARTS);
  for (const { left, right } of longestFirst ? cuts.reverse() : cuts)
    yield [left, right.length > 0 ? right : span.slice(-1)];
  for (const [index, token] of span.entries()) {
    if (index > 1 && STEP_VERBS.has(lowerWord(token)) && span[index - 1]?.word !== "and")
      yield [span.slice(0, index), span.slice(index)];
  }
}

function readConditions(span: Span): Check | undefined {
  const single = readStatement(span, false)?.check;
  const checks = single ? [single] : readEach(AND.split(span), (part) => readStatement(part, false)?.check);
  return checks && allOf(checks);
}

function readForEach(span: Span): Outcome | undefined {
  const [source] = IN.cuts(span);
  // The values of `For each size:` are in the table under it.
  const header = !source && span.length === 2 && span[1]?.word === ":" ? readName(span.slice(0, 1))?.text : undefined;
  if (header !== undefined) return { steps: [{ kind: "foreach", name: header, steps: [] }] };
  const name = source && (source.left.length === 0 ? "item" : readName(source.left)?.text);
  if (!source || name === undefined || !isVariableName(name)) return undefined;
  const cuts = [...BODY_MARKS.cuts(source.right)].reverse();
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

function readPrecondition(span: Span): Step[] | undefined {
  const deed = span[0]?.word.endsWith("ing") ? uninflect(span) : undefined;
  const steps = readClause(deed ?? span, { mood: "plain", isOpenEnded: true })?.steps;
  return steps?.map((step) => (step.kind === "expect" ? { ...step, kind: "wait" } : step));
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

/** `Click "Accept" if it is visible`, `Click "Next" once it is enabled`, or a block in brackets. */
function readQualified(span: Span, surroundings: Surroundings): Step[] | undefined {
  const inner = only(span)?.inner;
  if (inner) {
    const outcome = OPENERS.at(inner) ? readSteps(inner, "plain") : undefined;
    return outcome && "steps" in outcome ? outcome.steps : undefined;
  }
  const aside = span.at(-1)?.inner;
  const opened = aside && IF.at(aside) ? [...span.slice(0, -1), ...aside] : span;
  const conditional = IF.find(opened, (left, right, word) => {
    const steps = left.length > 1 ? readClause(left, surroundings)?.steps : undefined;
    const stated = steps && readAbout(right, steps);
    const check = stated && word === "unless" ? deny(stated) : stated;
    return steps && check && [{ kind: "if", ...check, steps } satisfies Step];
  });
  return (
    conditional ??
    ONCE.find(span, (left, right) => {
      const steps = left.length > 1 ? readClause(left, surroundings)?.steps : undefined;
      const check = steps && readAbout(right, steps);
      const first = check ? [{ kind: "wait", ...check } satisfies Step] : steps && readPrecondition(right);
      // An expected result that mentions its cause does not ask for the deed to be done again.
      const repeatsCause = steps?.[0]?.kind === "expect" && first?.some((step) => step.kind !== "wait");
      return steps && first && !repeatsCause ? [...first, ...steps] : undefined;
    })
  );
}

/** A condition that follows its command is tested before it, so its `it` is the command's target. */
function readAbout(span: Span, [step]: Step[]): Check | undefined {
  const target = step && "target" in step ? step.target : undefined;
  if (IS_THERE.whole(span)) return target && toCheck({ is: "visible", target });
  const check = readConditions(span);
  const subject: Query | undefined = check && "target" in check.condition ? check.condition.target : undefined;
  if (!check || subject?.pronoun !== "it") return check;
  return target && { ...check, condition: { ...check.condition, target } as Check["condition"] };
}
