/** Runs the official Gherkin parser, and puts its errors in plain words. */
import { AstBuilder, Errors, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { type Feature, IdGenerator, type Location } from "@cucumber/messages";
import { refuseLongLine } from "../lines.js";

/** Throws for a fault at a place in the file. With no column, it points at the line's first character. */
export type FailAt = (location: Location, message: string, hint: string) => never;

const LANGUAGE = /^\s*#\s*language\s*:\s*([\w-]+)\s*$/;
const FENCE = /^\s*(?:"""|```)/;
const START_WITH_FEATURE = 'Start the file with "Feature:" and a name. Only comments and tags may come before it.';

export function parseDocument(lines: readonly string[], fail: FailAt): Feature {
  for (const [index, text] of lines.entries())
    refuseLongLine(text, index + 1, (line, message, hint) => fail({ line }, message, hint));
  refuseOtherLanguage(lines, fail);
  const parser = new Parser(new AstBuilder(IdGenerator.incrementing()), new GherkinClassicTokenMatcher());
  let feature: Feature | undefined;
  try {
    feature = parser.parse(lines.join("\n")).feature;
  } catch (error) {
    const first = error instanceof Errors.CompositeParserException ? error.errors[0] : error;
    if (first instanceof Errors.GherkinException) explain(first, lines, fail);
    throw error;
  }
  return feature ?? fail({ line: 1 }, "This file has no feature.", START_WITH_FEATURE);
}

function refuseOtherLanguage(lines: readonly string[], fail: FailAt): void {
  for (const [index, text] of lines.entries()) {
    if (!/^\s*(?:#|$)/.test(text)) return;
    const language = LANGUAGE.exec(text)?.[1] ?? "en";
    if (language === "en") continue;
    const message = `Haiku reads only English, and this file's language is "${language}".`;
    fail({ line: index + 1 }, message, "Write the keywords and steps in English, and remove this line.");
  }
}

/** The parser's errors have no codes, so its messages are all that tells them apart. */
function explain({ message, location }: Errors.GherkinException, lines: readonly string[], fail: FailAt): never {
  if (message.includes("inconsistent cell count")) {
    const hint = "Give it a cell for each column, and end it with |. Write \\| for a bar inside a cell.";
    fail(location, "This row does not have as many cells as the first.", hint);
  }
  if (message.includes("tag may not contain whitespace"))
    fail(location, "A tag cannot contain a space.", "Start each tag with @, and join its words with hyphens.");
  if (location.line > lines.length || message.includes("unexpected end of file")) explainEnd(message, lines, fail);

  const expected = /expected: (.*?), got /.exec(message)?.[1] ?? "";
  if (expected.includes("#FeatureLine")) fail(location, 'Gherkin needs "Feature:" before this.', START_WITH_FEATURE);
  return fail(
    location,
    "Gherkin does not allow this line here.",
    suggestMend(lines[location.line - 1] ?? "", expected),
  );
}

function explainEnd(message: string, lines: readonly string[], fail: FailAt): never {
  if (message.includes("#DocStringSeparator")) {
    const line = lines.findLastIndex((text) => FENCE.test(text)) + 1;
    fail({ line }, "This doc string is never closed.", "End it with a line of the three marks that open it.");
  }
  const line = lines.findLastIndex((text) => !/^\s*(?:#|$)/.test(text)) + 1;
  return fail({ line: line || 1 }, "The file ends too soon.", 'Put a "Feature:" or "Scenario:" after this line.');
}

function suggestMend(text: string, expected: string): string {
  if (/^\s*Feature:/.test(text)) return "A file holds one feature. Move this one to a file of its own.";
  if (/^\s*Background:/.test(text)) return "A feature or rule has one Background, with no tags, before its scenarios.";
  if (/^\s*\|/.test(text) || FENCE.test(text)) return "A step takes one table or one doc string, directly under it.";
  if (expected.includes("#StepLine"))
    return 'Start a step with Given, When, Then, And, But or *, a scenario with "Scenario:", and a comment with #.';
  return 'Start a scenario with "Scenario:", and a comment with #. Steps go above "Examples:", and tags above a heading.';
}
