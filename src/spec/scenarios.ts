/** Groups the lines of a spec's body into scenarios, blocks and sentences. */
import type { BodyLine, Fail } from "./lines.js";
import { continuesSentence, splitSentences } from "./sentences.js";
import type { Scenario, ScenarioRole, Sentence, Table } from "./spec.js";
import { splitTags } from "./tags.js";

type Text = Extract<BodyLine, { kind: "text" }>;

const MAX_NESTING = 20;
const MAX_WRAPPED_LINES = 200;

const HOOKS: readonly [RegExp, ScenarioRole][] = [
  [/^(?:background|before(?: ?each(?: scenario| test)?)?)$/i, "beforeEach"],
  [/^after(?: ?each(?: scenario| test)?)?$/i, "afterEach"],
  [/^before ?all(?: scenarios| tests)?$/i, "beforeAll"],
  [/^after ?all(?: scenarios| tests)?$/i, "afterAll"],
];

export function buildScenarios(
  lines: readonly BodyLine[],
  file: { name: string; tags: string[] },
  fail: Fail,
): Scenario[] {
  const sections: { heading: string; line?: number; tags: string[]; body: BodyLine[] }[] = [];
  let tags: Extract<BodyLine, { kind: "tags" }>[] = [];
  sections.push({ heading: "", tags: [], body: [] });
  for (const line of lines) {
    if (line.kind === "tags") tags.push(line);
    else if (line.kind === "heading") {
      sections.push({ heading: line.text, line: line.line, tags: tags.flatMap((entry) => entry.tags), body: [] });
      tags = [];
    } else {
      if (line.kind !== "blank") sections.at(-1)?.tags.push(...tags.splice(0).flatMap((entry) => entry.tags));
      sections.at(-1)?.body.push(line);
    }
  }

  const nameOnce = createNamer();
  const titleTags: string[] = [];
  return sections.flatMap((section, index): Scenario[] => {
    const heading = splitTags(section.heading);
    const ownTags = [...section.tags, ...heading.tags];
    const { sentences, examples } = readSection(section.body, fail);
    if (sentences.length === 0) {
      if (examples) fail(examples.line, "This table has no sentence to go with it.", "Put the steps above it.");
      if (index === 1) titleTags.push(...ownTags);
      return [];
    }
    const title = heading.rest || file.name;
    const name = nameOnce(title);
    const role = HOOKS.find(([pattern]) => section.heading && pattern.test(title.replace(/:$/, "")))?.[1] ?? "test";
    const line = section.line ?? sentences[0]?.line ?? 1;
    const allTags = [...new Set([...file.tags, ...titleTags, ...ownTags])];
    return [{ name, line, role, tags: allTags, sentences, ...(examples && { examples }) }];
  });
}

/** Gives a function that numbers a title which it has seen before: "Search", "Search (2)". */
export function createNamer(): (title: string) => string {
  const seen = new Map<string, number>();
  return (title) => {
    let name = title;
    while (seen.has(name)) {
      seen.set(title, (seen.get(title) ?? 1) + 1);
      name = `${title} (${seen.get(title)})`;
    }
    seen.set(name, 1);
    return name;
  };
}

function readSection(lines: readonly BodyLine[], fail: Fail): Pick<Scenario, "sentences" | "examples"> {
  const section: Pick<Scenario, "sentences" | "examples"> = { sentences: [] };
  const blocks: { header: Text; sentence: Sentence }[] = [];
  let last: Sentence | undefined;
  for (let index = 0; index < lines.length; ) {
    const line = lines[index];
    if (line?.kind === "text") {
      const run = takeRun(lines, index, line);
      index += run.length;
      while (blocks.length > 0 && !isInside(line, blocks.at(-1)?.header)) blocks.pop();
      const parent = blocks.at(-1)?.sentence;
      if (parent) parent.children ??= [];
      const sentences = splitSentences(run);
      for (const sentence of sentences) (parent?.children ?? section.sentences).push(sentence);
      last = sentences.at(-1);
      if (last?.text.endsWith(":")) blocks.push({ header: line, sentence: last });
      if (blocks.length > MAX_NESTING) {
        fail(
          line.line,
          `Blocks are nested deeper than the limit of ${MAX_NESTING}.`,
          "Move some into a scenario, and Run it.",
        );
      }
    } else if (line?.kind === "row") {
      const rows = [];
      for (let row = lines[index]; row?.kind === "row"; row = lines[++index]) rows.push(row);
      const table = buildTable(rows, fail);
      if (last ? last.table : section.examples)
        fail(table.line, "A second table cannot follow the first.", "Join the two.");
      if (last) last.table = table;
      else section.examples = table;
    } else {
      index++;
      if (line?.kind === "examples") last = undefined;
      if (line?.kind !== "code") continue;
      if (!last || last.code) {
        fail(line.line, "This code block has no sentence before it.", 'Put "Run this JavaScript:" above it.');
      }
      last.code = { language: line.language, text: line.text, line: line.line };
    }
  }
  markOutcomes(section.sentences);
  return section;
}

/** Gherkin's `And` and `But` go on with the keyword before them. */
function markOutcomes(sentences: readonly Sentence[]): void {
  let isOutcome = false;
  for (const sentence of sentences) {
    if (!/^(?:And|But) /.test(sentence.text)) isOutcome = sentence.text.startsWith("Then ");
    else if (isOutcome) sentence.followsThen = true;
  }
}

/** A block holds what is indented under its header, or the list that follows a header that is not itself listed. */
function isInside(line: Text, header: Text | undefined): boolean {
  if (!header) return false;
  return line.indent > header.indent || (line.indent === header.indent && line.listed && !header.listed);
}

/** The line at `index`, and those after it that only carry on its last sentence. */
function takeRun(lines: readonly BodyLine[], index: number, first: Text): Text[] {
  const run = [first];
  while (run.length < MAX_WRAPPED_LINES) {
    const next = lines[index + run.length];
    if (next?.kind !== "text" || next.listed) break;
    if (!continuesSentence(run, next.text, hasStopAhead(lines, index + run.length))) break;
    run.push(next);
  }
  return run;
}

function hasStopAhead(lines: readonly BodyLine[], index: number): boolean {
  for (const [ahead, line] of lines.slice(index, index + 4).entries()) {
    if (line.kind !== "text" || line.listed || (ahead > 0 && /^\p{Lu}/u.test(line.text))) return false;
    if (/[.:](?:\s|$)/.test(line.text)) return true;
  }
  return false;
}

/** The rule under the header is optional, as in Gherkin. */
function buildTable(rows: readonly { line: number; cells: string[] }[], fail: Fail): Table {
  const [header = { line: 0, cells: [] }, ...rest] = rows;
  const isRule = rest[0]?.cells.every((cell) => /^:?[-–—]+:?$/.test(cell)) ?? false;
  const body = (isRule ? rest.slice(1) : rest).map(({ line, cells }) => ({ line, cells }));
  const columns = header.cells;
  if (body.length === 0) fail(header.line, "This table has a header and no rows.", "Add a row, or remove the table.");
  if (columns.includes("") || new Set(columns).size < columns.length) {
    fail(header.line, "Each column of a table needs a name of its own.", "Name the columns in the first row.");
  }
  for (const { line, cells } of body) {
    if (cells.length === columns.length) continue;
    const message = `This row has ${cells.length} cells, and the header has ${columns.length}.`;
    fail(line, message, "Give it a cell for each column. Write \\| for a bar inside a cell.");
  }
  return { line: header.line, columns, rows: body };
}
