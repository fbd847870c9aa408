/** Reads a scenario's sentences, once for each row of any table. */

import { type Reading, type Row, read, readCell, readValue } from "../../grammar/backend/read.js";
import { positionIn, type Scenario, type Sentence, type Spec, type Table } from "../../spec/spec.js";
import type { Statement } from "../../steps/statement.js";
import type { Problem } from "../run/result.js";
import type { Action } from "./program.js";
import type { Refusal } from "./refusal.js";

/** A sentence, or a sentence with one row of its table, on its way to being a step. */
export interface Line {
  sentence: Sentence;
  /** The row's line, for a table under the sentence. */
  line: number;
  text: string;
  row?: Row;
  /** The model's rewording of it. */
  reading?: string;
  statements: Statement[];
  actions: Action[];
  warnings: string[];
  error?: Problem;
  /** What caused `error`, if it was refused after being read. */
  refusal?: Refusal;
}

export interface Example {
  number: number;
  line: number;
  row: Row;
}

const OUTCOME_COLUMNS: readonly [RegExp, string][] = [
  [/^(?:returns?|result|expected|output|gives|want)$/i, "returns"],
  [/^(?:raises|throws|error)$/i, "raises"],
  [/^outcome$/i, ""],
];

/** The rows for which the whole scenario runs, if it has any. */
export function examplesOf(scenario: Scenario): Example[] {
  const table = scenarioTable(scenario);
  return (table?.rows ?? []).map(({ line, cells }, index) => ({
    number: index + 1,
    line,
    row: rowOf(table?.columns ?? [], cells),
  }));
}

export function readLines(scenario: Scenario, spec: Spec, example?: Row): Line[] {
  const shared = scenarioTable(scenario);
  const lines = scenario.sentences.flatMap((sentence): Line[] => {
    const { table } = sentence;
    const alone = scenario.sentences.length === 1 ? shared : undefined;
    if (!table || table === shared) return [readLine(sentence, sentence.line, example, alone, spec)];
    return table.rows.map(({ line, cells }) =>
      readLine(sentence, line, new Map([...(example ?? []), ...rowOf(table.columns, cells)]), table, spec),
    );
  });
  const [first] = lines;
  if (shared && first && scenario.sentences.length > 1)
    first.error ??= findUnusedColumn(shared, scenario.sentences, spec);
  return lines;
}

/** The line with a model's sentences, one a line, in the place of its own. */
export function reword(line: Line, reading: string | undefined, spec: Spec): Line {
  if (reading === undefined) return line;
  const parts = reading.split("\n").map((text) => read(text, line.row));
  const [refusal] = parts.flatMap((part) => ("refusal" in part ? [part.refusal] : []));
  const statements = refusal ? [] : parts.flatMap((part) => ("statements" in part ? part.statements : []));
  return { ...line, reading, statements, error: refusal && problemAt(line, spec, refusal.message) };
}

/** Only the first error on a line is kept. */
export function refuseLine(line: Line, spec: Spec, refusal: Refusal): void {
  if (!line.error) Object.assign(line, { refusal, error: problemAt(line, spec, refusal.message, refusal.hint) });
}

function problemAt(
  line: Pick<Line, "sentence" | "line">,
  spec: Spec,
  message: string,
  hint?: string,
  offset = 0,
): Problem {
  const where = line.line === line.sentence.line ? "" : ` (the row on line ${line.line})`;
  return { code: "not-understood", message: message + where, hint, position: positionIn(spec, line.sentence, offset) };
}

/** A table after the last sentence is the scenario's when earlier sentences use its columns. */
function scenarioTable({ examples, sentences }: Scenario): Table | undefined {
  const last = sentences.at(-1)?.table;
  const isShared = sentences
    .slice(0, -1)
    .some(({ text, table }) => !table && last?.columns.some((column) => text.includes(`<${column}>`)));
  return examples ?? (isShared ? last : undefined);
}

function rowOf(columns: readonly string[], cells: readonly string[]): Row {
  return new Map(columns.map((column, index) => [column, cells[index] ?? ""]));
}

function mentions(text: string, column: string): boolean {
  return (
    text.includes(`<${column}>`) ||
    text
      .replace(/"(?:\\.|[^"\\])*"/g, "")
      .split(/[^\p{L}\p{N}_]+/u)
      .includes(column)
  );
}

function findUnusedColumn(table: Table, sentences: readonly Sentence[], spec: Spec): Problem | undefined {
  const unused = table.columns.find(
    (column) =>
      !/^(?:notes?|comments?|description|case|why|#)$/i.test(column) &&
      !sentences.some(({ text }) => mentions(text, column)),
  );
  const [sentence] = sentences;
  if (unused === undefined || !sentence) return undefined;
  const hint = `Write <${unused}> where its value goes.`;
  return problemAt({ sentence, line: sentence.line }, spec, `Nothing uses the column "${unused}".`, hint);
}

/** `table` is given when this sentence alone must use every column. */
function readLine(sentence: Sentence, line: number, row: Row | undefined, table: Table | undefined, spec: Spec): Line {
  const fill = (text: string): string =>
    text.replace(/<([^<>]+)>/g, (whole, column: string) => row?.get(column) ?? whole);
  const result: Line = { sentence, line, text: fill(sentence.text), row, statements: [], actions: [], warnings: [] };
  if (sentence.children || sentence.code) {
    const hint = "Write one sentence after another, with any code in backticks.";
    return { ...result, error: problemAt(result, spec, "A backend sentence takes no block under it.", hint) };
  }
  const implied = table && row && readImplied(sentence.text, table.columns, row);
  const reading = implied ?? read(sentence.text, row);
  if (table && result.text === sentence.text)
    result.text += ` | ${table.columns.map((column) => row?.get(column)).join(" | ")} |`;
  if ("refusal" in reading) {
    const { message, hint, offset } = reading.refusal;
    return { ...result, error: problemAt(result, spec, message, hint, offset) };
  }
  const error = table && !implied ? findUnusedColumn(table, [sentence], spec) : undefined;
  return { ...result, statements: reading.statements, error };
}

/** "Calling add returns:" over a table: the last column is the outcome, and the others are arguments. */
function readImplied(text: string, columns: readonly string[], row: Row): Reading | undefined {
  const filler =
    /^(?:Calling|Examples (?:for|of))\s+|\s+(?:returns|gives|examples|with (?:these|the following) \w+|as follows)\b|[.:]$/gi;
  const callee = readValue(text.replace(filler, ""));
  const verbOf = (column: string): string | undefined => OUTCOME_COLUMNS.find(([pattern]) => pattern.test(column))?.[1];
  // A table may end in both "returns" and "raises", of which each row fills one.
  const isSplit =
    new Set(columns.slice(-2).map((column) => verbOf(column) ?? "")).size === 2 && columns.slice(-2).every(verbOf);
  const outcomes = columns.slice(isSplit ? -2 : -1);
  const filled = outcomes.filter((column) => row.get(column));
  const last = filled[0] ?? outcomes[0] ?? "";
  const verb = verbOf(last) ?? (/\b(?:returns|gives)\b/.test(text) ? "returns" : undefined);
  if (!callee || !/^(?:name|member|code)$/.test(callee.kind) || verb === undefined) return undefined;
  if (isSplit && filled.length !== 1) {
    const message = `A row must fill just one of "${outcomes.join('" and "')}".`;
    return { refusal: { message, hint: 'For an empty text, write "".', offset: 0 } };
  }
  const args = columns
    .slice(0, -outcomes.length)
    .map((column) => ({ value: { ...readCell(row.get(column) ?? ""), column } }));
  const isOutcome = /^(?:raises|throws|panics|fails)\b/.test(row.get(last) ?? "");
  const reading = read(`It ${isOutcome ? "" : verb} <outcome>`, new Map([["outcome", row.get(last) ?? ""]]));
  if ("refusal" in reading) return { refusal: { ...reading.refusal, offset: 0 } };
  return { statements: [{ kind: "call", call: { kind: "call", callee, args } }, ...reading.statements] };
}
