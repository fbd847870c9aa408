/**
 * The comments by which a generated file says what it is. Replay reads nothing else, and committed files outlive
 * releases, so every form here must stay readable.
 */
import { HaikuError } from "../../support/errors.js";

export const PHASES = ["before all", "before each", "test", "after each", "after all"] as const;
export type Phase = (typeof PHASES)[number];

export interface Settings {
  /** The spec's file name. */
  spec: string;
  variables: string[];
  secrets: string[];
  /** Functions that were spelled out and not found. */
  missing: string[];
  /** A digest of the signatures that the tests were written for. */
  signatures?: string;
  timeoutMs?: number;
  retries?: number;
}

export interface TestHeading {
  id: string;
  scenario: string;
  line: number;
  tags: string[];
  example?: { number: number; line: number };
}

export interface StepHeading {
  line: number;
  column: number;
  phase: Phase;
  text: string;
  /** What a model read it as. */
  reading?: string;
}

/** `at` is the comment's line in the generated file. */
export type OutlineStep = StepHeading & { at: number };
export type OutlineTest = TestHeading & { at: number; steps: OutlineStep[] };

export interface Outline extends Settings {
  tests: OutlineTest[];
  /** "Before all" and "After all", where they run once. */
  hooks: OutlineStep[];
}

const BY_MODEL = "Read by the model as";
const LISTS = { Variables: "variables", Secrets: "secrets", "Not yet in the sources": "missing" } as const;

export function writeSettings(settings: Settings): string[] {
  const lists = Object.entries(LISTS).filter(([, key]) => settings[key].length > 0);
  return [
    `Compiled by Haiku from ${settings.spec}. Edit the spec, not this file.`,
    ...lists.map(([label, key]) => `${label}: ${settings[key].join(", ")}`),
    ...(settings.signatures === undefined ? [] : [`Signatures: ${settings.signatures}`]),
    ...(settings.timeoutMs === undefined ? [] : [`Timeout: ${settings.timeoutMs} ms`]),
    ...(settings.retries === undefined ? [] : [`Retries: ${settings.retries}`]),
  ].map(makeSafe);
}

export function writeTestHeading({ id, scenario, line, tags, example }: TestHeading): string[] {
  return [
    `Test ${id}, of the scenario at line ${line}: ${scenario}`,
    ...(example ? [`Example ${example.number}, at line ${example.line}`] : []),
    ...(tags.length > 0 ? [`Tags: ${tags.join(", ")}`] : []),
  ].map(makeSafe);
}

export function writeStepHeading({ line, column, phase, text, reading }: StepHeading): string[] {
  return [
    `Line ${line}${column > 1 ? `:${column}` : ""}${phase === "test" ? "" : ` (${phase})`}: ${text}`,
    ...(reading?.split("\n") ?? []).map((sentence) => `${BY_MODEL}: ${sentence}`),
  ].map(makeSafe);
}

/** What the model read a sentence as when this artifact was compiled. */
export function findReading(artifact: string, text: string): string | undefined {
  const { tests, hooks } = readComments(artifact);
  const steps = [...hooks, ...tests.flatMap((test) => test.steps)];
  return steps.find((step) => step.reading && step.text === makeSafe(text))?.reading;
}

export function readOutline(artifact: string, file: string): Outline {
  const outline = readComments(artifact);
  if (outline.tests.length > 0 && outline.tests.every(({ steps }) => steps.length > 0)) return outline;
  throw new HaikuError("artifact", "This file has lost the comments that tie its tests to their sentences.", {
    position: { file, line: 1 },
    hint: 'Compile it again with "haiku compile --fresh".',
  });
}

function readComments(artifact: string): Outline {
  const outline: Outline = { spec: "", variables: [], secrets: [], missing: [], tests: [], hooks: [] };
  for (const [index, source] of artifact.split("\n").entries()) {
    const comment = /^\s*(?:#|\/\/) (.*)/.exec(source)?.[1];
    if (comment) readComment(comment, index + 1, outline);
  }
  return outline;
}

function readComment(comment: string, at: number, outline: Outline): void {
  const test = outline.tests.at(-1);
  const step = /^Line (\d+)(?::(\d+))?(?: \((before all|before each|after each|after all)\))?: (.*)/.exec(comment);
  if (step) {
    const phase = (step[3] ?? "test") as Phase;
    const list = phase.endsWith("all") ? outline.hooks : test?.steps;
    list?.push({ line: Number(step[1]), column: Number(step[2] ?? 1), phase, text: step[4] ?? "", at });
    return;
  }
  const [, id, line, scenario = ""] = /^Test (\w+), of the scenario at line (\d+): (.*)/.exec(comment) ?? [];
  if (id) outline.tests.push({ id, scenario, line: Number(line), tags: [], steps: [], at });
  const example = /^Example (\d+), at line (\d+)$/.exec(comment);
  if (example && test) test.example = { number: Number(example[1]), line: Number(example[2]) };
  outline.spec ||= /^Compiled by Haiku from (.*)\. Edit the spec/.exec(comment)?.[1] ?? "";
  const [, label = "", value = ""] = /^([A-Za-z ]+): (.*)/.exec(comment) ?? [];
  if (label === "Tags" && test) test.tags = value.split(", ");
  if (label === "Signatures") outline.signatures = value;
  if (label === BY_MODEL) {
    const [last] = [outline.hooks.at(-1), test?.steps.at(-1)].flatMap((one) => one ?? []).sort((a, b) => b.at - a.at);
    if (last) last.reading = last.reading ? `${last.reading}\n${value}` : value;
  }
  if (label === "Timeout") outline.timeoutMs = Number.parseInt(value, 10);
  if (label === "Retries") outline.retries = Number.parseInt(value, 10);
  if (Object.hasOwn(LISTS, label)) outline[LISTS[label as keyof typeof LISTS]] = value.split(", ");
}

/** Escapes what could end a comment or hide text in it, and what tools take as a directive even inside one. */
function makeSafe(text: string): string {
  const risky =
    /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]|@(?=vitest|jest|jsx|module-tag)|#(?=\s*(?:noqa|fmt|ruff|type:|isort|source))/giu;
  return text.replace(risky, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`).trimEnd();
}
