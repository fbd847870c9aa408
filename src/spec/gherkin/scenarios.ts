/** A parsed feature as the scenarios of a spec. */
import type * as Gherkin from "@cucumber/messages";
import { createNamer } from "../scenarios.js";
import type { Scenario, Sentence, Table } from "../spec.js";
import type { FailAt } from "./document.js";

/** What a scenario takes from the feature and rule that it is in. */
interface Inherited {
  tags: string[];
  /** A rule's Background. It is copied into each of the rule's scenarios, since a hook would run for all. */
  opening: Sentence[];
}

interface Source {
  lines: readonly string[];
  fail: FailAt;
}

const LEADING_KEYWORDS = ["Given ", "When ", "Then "];

export function toScenarios(feature: Gherkin.Feature, lines: readonly string[], fail: FailAt): Scenario[] {
  const source = { lines, fail };
  const tags = namesOf(feature.tags);
  const scenarios = feature.children.flatMap(({ background, scenario, rule }) => {
    if (background) return toHook(background, tags, source);
    if (scenario) return toTests(scenario, { tags, opening: [] }, source);
    return rule ? fromRule(rule, tags, source) : [];
  });
  const nameOnce = createNamer();
  return scenarios.map((scenario) => ({ ...scenario, name: nameOnce(scenario.name) }));
}

function toHook({ steps, location }: Gherkin.Background, tags: string[], source: Source): Scenario[] {
  if (steps.length === 0) return [];
  return [{ name: "Background", line: location.line, role: "beforeEach", tags, sentences: toSentences(steps, source) }];
}

function fromRule(rule: Gherkin.Rule, featureTags: string[], source: Source): Scenario[] {
  const steps = rule.children.flatMap(({ background }) => background?.steps ?? []);
  const inherited = { tags: [...featureTags, ...namesOf(rule.tags)], opening: toSentences(steps, source) };
  const tests = rule.children.flatMap(({ scenario }) => (scenario ? toTests(scenario, inherited, source) : []));
  if (steps.length > 0 && tests.length === 0)
    source.fail(rule.location, "This rule has a Background and no scenario.", "Add a scenario, or remove the rule.");
  return tests;
}

/** Each block of examples becomes a scenario, since it has tags and columns of its own. */
function toTests(scenario: Gherkin.Scenario, { tags, opening }: Inherited, source: Source): Scenario[] {
  const { keyword, location, steps, examples } = scenario;
  if (steps.length === 0)
    source.fail(location, "This scenario has no steps.", "Start each step with Given, When, Then, And, But or *.");
  const test: Scenario = {
    name: scenario.name || keyword,
    line: location.line,
    role: "test",
    tags: [...new Set([...tags, ...namesOf(scenario.tags)])],
    sentences: [...opening, ...toSentences(steps, source)],
  };
  if (examples.length === 0) {
    if (/Outline|Template/.test(keyword))
      source.fail(location, "This outline has no examples.", 'Put "Examples:" and a table under its steps.');
    return [test];
  }
  return examples.map((block, index) => ({
    ...test,
    name: examples.length === 1 ? test.name : `${test.name}: ${block.name || `Examples ${index + 1}`}`,
    tags: [...new Set([...test.tags, ...namesOf(block.tags)])],
    examples: toExamples(block, source),
  }));
}

function toExamples({ tableHeader, tableBody, location }: Gherkin.Examples, source: Source): Table {
  if (!tableHeader || tableBody.length === 0)
    return source.fail(location, "These examples have no rows.", "Add a header and a row, or remove them.");
  const table = toTable([tableHeader, ...tableBody], source);
  const names = new Set(table.columns.map((column) => column.toLowerCase()));
  if (names.has("") || names.size < table.columns.length) {
    const message = "Each column of a table needs a name of its own.";
    source.fail(tableHeader.location, message, "Name the columns in the first row.");
  }
  return table;
}

function toSentences(steps: readonly Gherkin.Step[], source: Source): Sentence[] {
  return steps.map(({ keyword, location, docString, dataTable }, index) => {
    const lead = steps.findLast((step, at) => at <= index && LEADING_KEYWORDS.includes(step.keyword));
    const written = source.lines[location.line - 1] ?? "";
    const text = (keyword === "* " ? written.replace("*", "") : written).trim();
    return {
      text,
      line: location.line,
      column: written.lastIndexOf(text) + 1,
      ...(lead?.keyword === "Then " && keyword !== "Then " && { followsThen: true }),
      ...(docString && { docString: docString.content }),
      ...(dataTable && { table: toTable(dataTable.rows, source) }),
    };
  });
}

function toTable(written: readonly Gherkin.TableRow[], { lines, fail }: Source): Table {
  const [header = { line: 0, cells: [] }, ...rows] = written.map(({ location, cells }) => {
    // The parser drops whatever follows the last bar.
    if (!/\|\s*(?:\s# [^|]*)?$/.test(lines[location.line - 1] ?? ""))
      fail(location, "The last cell of this row is never closed.", "End the row with |.");
    return { line: location.line, cells: cells.map(({ value }) => value) };
  });
  return { line: header.line, columns: header.cells, rows };
}

function namesOf(tags: readonly Gherkin.Tag[]): string[] {
  return tags.map(({ name }) => name.slice(1));
}
