/** English to steps. A sentence is read whole or refused. */

import { withLimitedEffort } from "../../english/effort.js";
import { words } from "../../english/lexicon.js";
import { readQuotation } from "../../english/quotations.js";
import { type Span, TokenFault, tokenize } from "../../english/tokens.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { copyData, rememberRecent } from "../../support/recent.js";
import { readFlow } from "./clauses/flow.js";
import type { Outcome } from "./clauses/sequence.js";
import { readTarget } from "./nouns/target.js";
import { explainRefusal } from "./refusal.js";
import { foldReferences } from "./syntax/references.js";

/** What the grammar makes of one sentence. A block's header ("If …:") has empty `steps`, to be filled from its children. */
export type Reading =
  | { understood: true; steps: Step[] }
  | {
      understood: false;
      message: string;
      /** Where in the sentence reading stopped. */
      offset: number;
      /** A wording that would be understood. */
      suggestion?: string;
      /** The suggestion is this very sentence, with a typo mended. */
      isTypo?: true;
    };

const MAX_LENGTH = 20_000;
const MAX_TOKENS = 600;
/** Suites repeat their sentences, and a phrased step is often the sentence that it came from. */
const readShared = rememberRecent((text) => readText(text));
const STOP = words(".");
const GOAL = /^\s*(?:\*\*)?goal(?:\*\*)?\s*:(?:\*\*)?\s*(?=\S)/i;

/** `code` is the fenced block under the sentence, which is what its `JavaScript` then stands for. */
export function readSentence(text: string, { code }: { code?: string } = {}): Reading {
  try {
    const outcome = code === undefined ? readShared(text) : readText(text, code);
    if ("steps" in outcome) return { understood: true, steps: copyData(outcome.steps) };
    return { understood: false, ...explainRefusal(text, outcome.stuck, (mended) => peekSteps(mended) !== undefined) };
  } catch (error) {
    if (!(error instanceof TokenFault)) throw error;
    return { understood: false, message: error.message, offset: error.offset };
  }
}

/** The steps of a sentence, for callers that need no account of a refusal. */
export function readSteps(text: string): Step[] | undefined {
  return peekSteps(text)?.map(copyData);
}

/** For callers that only look at the steps, which are not copied. */
export function peekSteps(text: string): readonly Step[] | undefined {
  const outcome = unlessFaulty(() => readShared(text));
  return outcome && "steps" in outcome ? outcome.steps : undefined;
}

/** Reads a noun phrase such as `the "Save" button in the dialog`. */
export function readQuery(text: string): Query | undefined {
  return unlessFaulty(() => withLimitedEffort(() => readTarget(toTokens(text))));
}

function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TokenFault) return undefined;
    throw error;
  }
}

function readText(text: string, code?: string): Outcome {
  const goal = GOAL.exec(text);
  if (goal) return { steps: [readGoal(text.slice(goal[0].length).trimEnd())] };
  const sentences = STOP.split(code === undefined ? toTokens(text) : placeCode(toTokens(text), code)).filter(
    (sentence) => sentence.length > 0,
  );
  if (sentences.length === 0) throw new TokenFault("There is no step here.", 0);
  const steps: Step[] = [];
  for (const sentence of sentences) {
    const excess = sentence[MAX_TOKENS];
    if (excess) throw new TokenFault("This sentence is too long. Split it into several.", excess.start);
    const outcome = withLimitedEffort(() => readFlow(sentence));
    if ("stuck" in outcome) return outcome.stuck.length > 0 ? outcome : { stuck: sentence };
    steps.push(...outcome.steps);
  }
  return { steps };
}

function toTokens(text: string): Span {
  if (text.length > MAX_LENGTH) throw new TokenFault("This sentence is too long. Split it into several.", MAX_LENGTH);
  return foldReferences(tokenize(text));
}

function placeCode(span: Span, code: string): Span {
  const index = span.findLastIndex(({ word }) => /^(?:javascript|js|script|code|snippet)$/.test(word));
  const anchor = span[index];
  if (!anchor || span[index + 1]?.type === "quoted") return span;
  const placed = span.toSpliced(index + 1, 0, { ...anchor, type: "quoted", word: "", text: code, code: true });
  return placed.at(-1)?.word === ":" ? placed.slice(0, -1) : placed;
}

/** A goal is for the model, so its words are kept as they are. */
function readGoal(text: string): Step {
  const body = text.replace(/\.$/, "");
  const quotation = body.startsWith('"') ? readQuotation(body, 0) : undefined;
  return { kind: "goal", goal: quotation?.end === body.length ? quotation.text : body };
}
