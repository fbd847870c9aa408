/** A scenario's sentences as lines of a program. Only a compile loads this, and with it the grammar. */

import { readDataTable } from "../../../grammar/ui/data-table.js";
import { phraseSteps } from "../../../grammar/ui/phrase.js";
import { readSentence } from "../../../grammar/ui/read.js";
import { isFeature } from "../../../spec/names.js";
import { positionIn, type Sentence, type Spec, type Table } from "../../../spec/spec.js";
import type { Query } from "../../../steps/query.js";
import type { PlainStep, Step, StepOf } from "../../../steps/steps.js";
import { codeOf } from "../../../steps/walk.js";
import { HaikuError } from "../../../support/errors.js";
import type { Rewriting } from "../../assist.js";
import { toProblem } from "../../run/result.js";
import type { SentenceReading } from "../../run/target.js";
import { type Action, type Block, type FlowName, isLine, isOpen, type Line, walk } from "../program.js";
import type { Recall } from "./assisted.js";
import { insertDocString, takesCode } from "./doc-string.js";
import { findUnsupported } from "./unsupported.js";

export interface PlanContext {
  spec: Spec;
  /** The columns of the scenario's examples, for which `<column>` stands. */
  columns: readonly string[];
  /** Gives the step with its scenario's exact name and file. Throws a HaikuError if there is no such scenario. */
  link(step: StepOf<"run">): StepOf<"run">;
  /** Gets every sentence in file order, understood or not. */
  readings: SentenceReading[];
  flow: FlowName;
  help?: ModelHelp;
}

/** The model's readings, for sentences that the grammar does not read. */
export interface ModelHelp {
  recall: Recall;
  /** The model's answer for a sentence that the grammar refuses, if it has been asked. */
  rewrite(text: string): Rewriting | undefined;
  live: boolean;
}

type ParsedSentence = Pick<Line, "reading" | "draft"> & { steps: Step[] };

const JAVASCRIPT = ["", "js", "javascript", "mjs"];

export function planLines(sentences: readonly Sentence[], context: PlanContext, isNested = false): Line[] {
  const lines: Line[] = [];
  for (const sentence of sentences.map(takeCode)) {
    const reading: SentenceReading = { line: sentence.line, text: sentence.text, understood: "no", steps: [] };
    context.readings.push(reading);
    const kept = context.help?.recall(context.flow, sentence.text);
    const children = planLines(sentence.children ?? [], context, true);
    try {
      const read = sentence.table
        ? parseTable(sentence, sentence.table, context)
        : parseSentence(sentence, kept, context);
      const { steps } = read;
      reading.reading = phraseSteps(steps);
      reading.understood = "grammar";
      if (read.reading !== undefined) Object.assign(reading, { understood: "model", wording: read.reading });
      if (read.draft?.goal !== undefined) reading.warnings = ["A model works out its steps when the spec is compiled."];
      reading.steps = steps.map(toShownStep);
      placeLine(sentence, read, children, lines, context);
    } catch (error) {
      const problem = toProblem(error);
      reading.error = { ...problem, position: problem.position ?? positionIn(context.spec, sentence) };
    }
  }
  if (!isNested) requireChecksAfterGoals(lines, context);
  return lines;
}

function takeCode(sentence: Sentence): Sentence {
  const { docString, ...rest } = sentence;
  if (docString === undefined || !takesCode(sentence.text)) return sentence;
  return { ...rest, code: { language: "js", text: docString, line: sentence.line + 1 } };
}

/** The model can wrongly say that a goal was reached, so a check must come before the next goal or the end. */
function requireChecksAfterGoals(lines: readonly Line[], { readings, spec }: PlanContext): void {
  let unproven: Line | undefined;
  const reportUnproven = (goal: Line | undefined): void => {
    const reading = readings.findLast(({ line, text }) => line === goal?.line && text === goal.text);
    if (!reading || readings.some(({ error }) => error)) return;
    const position = { file: spec.file, line: reading.line, source: spec.text.split("\n")[reading.line - 1] };
    const hint = 'Say how to tell that it was reached: Verify "…" is visible.';
    reading.error = { code: "spec", message: "A goal needs a check after it.", position, hint };
  };
  for (const entry of walk([...lines])) {
    if (!isLine(entry)) {
      if (entry.step.kind === "expect" || (entry.step.kind === "wait" && entry.step.condition)) unproven = undefined;
    } else if (/^\W*goal\W*:/i.test(entry.text)) {
      reportUnproven(unproven);
      unproven = entry;
    }
  }
  reportUnproven(unproven);
}

function parseTable({ text }: Sentence, table: Table, { spec, columns }: PlanContext): ParsedSentence {
  const rows = [table.columns, ...table.rows.map(({ cells }) => cells)];
  const refer = (written: string): string => referToColumns(written, columns);
  const steps = readDataTable(
    refer(text),
    rows.map((cells) => cells.map(refer)),
  );
  const uses = 'A table goes under "Fill in the following:" or "Verify the table contains:".';
  const hint = isFeature(spec.path) ? uses : `Put "Examples:" above the table, to run the steps for each row. ${uses}`;
  return { steps: steps ?? refuse("This sentence does not use the table under it.", hint) };
}

function parseSentence(
  sentence: Sentence,
  kept: string | undefined,
  { spec, columns, help }: PlanContext,
): ParsedSentence {
  const { docString } = sentence;
  const step = referToColumns(sentence.text, columns);
  const whole = docString === undefined ? step : insertDocString(step, referToColumns(docString, columns));
  const text = sentence.followsThen ? toOutcome(whole) : whole;
  const fromModel = (wording: string): ParsedSentence => ({
    steps: readSteps(wording, sentence, spec),
    reading: wording,
    draft: { text },
  });
  // A kept reading is found by the step's text, and knows nothing of a doc string.
  if (kept !== undefined && docString === undefined && readSentence(kept).understood) return fromModel(kept);
  try {
    const steps = readSteps(text, sentence, spec);
    return { steps, draft: { text, ...(steps.length === 1 && steps[0]?.kind === "goal" && { goal: steps[0].goal }) } };
  } catch (refusal) {
    if (!(refusal instanceof HaikuError) || refusal.code !== "not-understood") throw refusal;
    const hasMore = sentence.code || sentence.children || docString !== undefined;
    const rewriting = hasMore ? undefined : help?.rewrite(text);
    if (!rewriting) throw refusal;
    if (rewriting.wording !== undefined) return fromModel(rewriting.wording);
    if (help?.live) return { steps: [], draft: { text, refusal } };
    const hint = [rewriting.objection, refusal.hint].filter(Boolean).join("\n");
    throw new HaikuError(refusal.code, refusal.message, { position: refusal.position, hint });
  }
}

/** After a `Then`, "And I am on the cart page" is a check, and must not go there. A refusal needs the words as written. */
function toOutcome(text: string): string {
  const outcome = `Then ${text.replace(/^(?:And|But) /, "")}`;
  return readSentence(outcome).understood ? outcome : text;
}

function referToColumns(text: string, columns: readonly string[]): string {
  return text.replace(/<([^<>]+)>/g, (whole, name: string) => {
    const column = columns.find((known) => known.toLowerCase() === name.trim().toLowerCase());
    return column === undefined ? whole : `\${${column}}`;
  });
}

/** `check --json` shows "there are no errors" as a negated check, and a dismissal as a click. */
function toShownStep(step: Step): Step | { kind: "click"; target?: Query; closes: true } {
  if (step.kind === "dismiss") return { ...step, kind: "click", closes: true };
  return step.kind === "expect" && step.condition.is === "healthy" ? { ...step, negated: true } : step;
}

function readSteps(text: string, sentence: Sentence, spec: Spec): Step[] {
  if (sentence.code && !JAVASCRIPT.includes(sentence.code.language.toLowerCase())) {
    refuse(`A code block must be JavaScript, and this one is ${sentence.code.language}.`, "Open it with ```js.");
  }
  const reading = readSentence(text, { code: sentence.code?.text || undefined });
  if (reading.understood) return reading.steps;
  throw new HaikuError("not-understood", reading.message, {
    position: positionIn(spec, sentence, Math.min(reading.offset, sentence.text.length - 1)),
    hint: reading.suggestion && `Try: ${reading.suggestion}`,
  });
}

function placeLine(
  sentence: Sentence,
  read: ParsedSentence,
  children: Line[],
  lines: Line[],
  context: PlanContext,
): void {
  const { steps, ...origin } = read;
  const unused = { children: children.length > 0, code: sentence.code !== undefined };
  const bodyOf = (inner: readonly Step[]): Block => {
    if (inner.length > 0) return toBlock(inner);
    if (!sentence.children?.length) refuse("No step follows this.", "Indent the steps under it.");
    unused.children = false;
    return children;
  };
  const toBlock = (some: readonly Step[]): Block => some.map(toAction);
  const toAction = (step: Step): Action => {
    if (step.kind === "otherwise") return refuse('"Otherwise" must begin its sentence.', "Start a new sentence.");
    if (step.kind === "goal") return refuse("A goal must be a sentence of its own.", 'Start a line with "Goal:".');
    if (step.kind === "if") {
      const { steps: then, otherwise, ...test } = step;
      return { step: validated(test), body: bodyOf(then), ...(otherwise && { otherwise: bodyOf(otherwise) }) };
    }
    if (step.kind === "foreach") {
      const { steps: each, ...loop } = step;
      if (!loop.values && !loop.list) refuse("This loop has nothing to go through.", 'List the values: "A" and "B".');
      return { step: loop, body: bodyOf(each) };
    }
    return { step: validated(step.kind === "run" ? context.link(step) : step) };
  };
  const validated = (step: PlainStep): PlainStep => {
    const unsupported = findUnsupported(step, context.spec.target);
    if (unsupported) refuse(unsupported.message, unsupported.hint);
    for (const code of codeOf(step)) {
      if (code.trim() === "") refuse("There is no code here.", "Put a ```js block under it.");
      if (code === sentence.code?.text) unused.code = false;
    }
    return step;
  };

  const [first] = steps;
  const otherwise = first?.kind === "otherwise" && steps.length === 1 ? first : undefined;
  const line: Line = { line: sentence.line, text: sentence.text, ...origin, body: [] };
  if (!isOpen(line)) line.body = otherwise ? bodyOf(otherwise.steps) : toBlock(steps);
  else if (children.length > 0) refuse("A goal takes no steps under it.", "Put them after it, not indented.");
  if (unused.code)
    refuse("This sentence does not use the code under it.", 'Put "Run this JavaScript:" above the code.');
  if (unused.children) line.body.push(...children);
  if (!otherwise) {
    lines.push(line);
    return;
  }
  const branch = findOpenIf(lines.at(-1)?.body ?? []);
  if (branch) branch.otherwise = [line];
  else if (!context.readings.some(({ error }) => error)) {
    refuse('This "Otherwise" has no "If" just before it.', 'Put it right after an "If", at the same indentation.');
  }
}

/** The `if` that a block ends with, following a chain of "Otherwise, if …". */
function findOpenIf(block: Block): Action | undefined {
  const last = block.at(-1);
  if (!last || isLine(last) || last.step.kind !== "if") return undefined;
  if (!last.otherwise) return last;
  const [only] = last.otherwise;
  return findOpenIf(only && isLine(only) && last.otherwise.length === 1 ? only.body : last.otherwise);
}

function refuse(message: string, hint: string): never {
  throw new HaikuError("spec", message, { hint });
}
