/**
 * The copy of a generated Go or Rust file that is really built. Each sentence announces itself, so that a panic or a
 * crash has a place, and one that the compiler rejects is replaced by a failure, so that the others still run.
 * Every line keeps its number.
 */
import type { FileResult, TestFile, TestResult } from "../adapter.js";

export interface DraftTest {
  id: string;
  name: string;
  /** Indices of the lines that open and close it. */
  open: number;
  close: number;
  steps: DraftStep[];
}

interface DraftStep {
  /** Indices of its first and last lines of code. The line before them is a comment. */
  first: number;
  last: number;
  indent: number;
  /** What the compiler said. */
  rejection?: string;
  removed?: true;
}

export interface DraftSyntax {
  /** Matches the line that opens a test, with the groups `name` and `id`. */
  test: RegExp;
  /** A statement that prints `text` on a line of its own. */
  announce(text: string, opening: string): string;
  fail(opening: string): string;
}

/** What a runner saw of one test. */
export interface Observed {
  verdict: "passed" | "failed" | "skipped" | { error: string };
  output: string[];
  durationMs?: number;
  /** The failure, as the test printed it. */
  report?: string;
}

const ANNOUNCEMENT = /haiku:at (\d+|end)$/;
const LOG_LINES = 30;

export class Draft {
  readonly result: FileResult = { tests: new Map() };
  readonly tests: DraftTest[];
  /** Grows with every change, which tells whether another build is worth trying. */
  revision = 0;
  private readonly lines: string[];

  constructor(
    readonly file: TestFile,
    private readonly syntax: DraftSyntax,
  ) {
    this.lines = file.text.split(/\r?\n/);
    this.tests = findTests(this.lines, syntax.test);
  }

  pending(): DraftTest[] {
    if (this.result.error) return [];
    return this.tests.filter(({ id }) => this.file.tests.includes(id) && !this.result.tests.has(id));
  }

  render(): string[] {
    const lines = [...this.lines];
    for (const { open, close, steps } of this.tests) {
      const opening = this.lines[open] ?? "";
      for (const { first, last, rejection, removed } of steps) {
        lines[first - 1] = this.syntax.announce(`haiku:at ${first + 1}`, opening);
        if (removed) lines.fill("", first, last + 1);
        if (rejection) lines[first] = this.syntax.fail(opening);
      }
      lines[close] = `${this.syntax.announce("haiku:at end", opening)} }`;
    }
    return lines;
  }

  lineAt(line: number): string {
    return this.lines[line - 1] ?? "";
  }

  rewrite(line: number, text: string): void {
    if (this.lineAt(line) === text) return;
    this.lines[line - 1] = text;
    this.revision++;
  }

  /** Makes the sentence at `line` fail with the compiler's message. False when no sentence is there. */
  reject(line: number, message: string): boolean {
    const holds = ({ first, last }: DraftStep): boolean => first < line && line <= last + 1;
    const steps = this.tests.find((test) => test.steps.some(holds))?.steps ?? [];
    const step = steps.find(holds);
    if (!step || step.removed) return step !== undefined;
    step.rejection = message;
    // What follows may use its variables. A step that is less indented is outside its block, and cannot.
    for (const later of steps.slice(steps.indexOf(step))) {
      if (later.indent < step.indent) break;
      later.removed = true;
    }
    this.revision++;
    return true;
  }

  /**
   * Hands each of the compiler's errors to `fix`, and abandons the file for one that it declines. Such an error may
   * only follow from another, so it counts once nothing else has changed. Tells whether the file was abandoned.
   */
  fixErrors<T extends { line: number; message: string }>(errors: readonly T[], fix: (error: T) => boolean): boolean {
    const before = this.revision;
    const [cause] = errors.filter((error) => !fix(error));
    if (!cause || this.revision > before) return false;
    this.abandon({ message: `The generated file does not compile: ${cause.message}`, line: cause.line });
    return true;
  }

  abandon(error: NonNullable<FileResult["error"]>): void {
    this.result.error ??= error;
    this.revision++;
  }

  report(test: DraftTest, observed: Observed): void {
    this.result.tests.set(test.id, { durationMs: observed.durationMs, ...judge(test, observed) });
    this.revision++;
  }
}

function judge(test: DraftTest, { verdict, output, report }: Observed): TestResult {
  const reached = output.flatMap((text) => ANNOUNCEMENT.exec(text)?.[1] ?? []);
  const line = Number(reached.findLast((place) => place !== "end") ?? test.open + 1);
  const printed = output.filter((text) => text.trim() && !ANNOUNCEMENT.test(text));
  const log = printed.length > 0 ? printed.slice(0, LOG_LINES) : undefined;
  if (typeof verdict === "object") return { status: "error", line, message: verdict.error, log };
  if (verdict === "passed" && reached.includes("end")) return { status: "passed" };
  if (verdict !== "failed") return { status: "skipped", line, log };
  const rejection = test.steps.find(({ first }) => first + 1 === line)?.rejection;
  if (rejection)
    return { status: "failed", line, message: `This does not compile: ${rejection}`, compileError: rejection };
  const [, expected, actual] = /^expected: (.*?)\n\s*actual: (.*)$/s.exec(report ?? "") ?? [];
  if (expected !== undefined) return { status: "failed", line, expected, actual, log };
  return { status: "failed", line, message: report ?? "The test failed.", log };
}

function findTests(lines: readonly string[], opening: RegExp): DraftTest[] {
  return lines.flatMap((text, open) => {
    const { name, id } = opening.exec(text)?.groups ?? {};
    const close = name ? lines.indexOf("}", open) : -1;
    return name && id && close > 0 ? [{ id, name, open, close, steps: findSteps(lines, open, close) }] : [];
  });
}

/** A step is the code under a comment, up to a blank line, a comment or the end of its block. */
function findSteps(lines: readonly string[], open: number, close: number): DraftStep[] {
  const isComment = (index: number): boolean => /^\s*\/\//.test(lines[index] ?? "");
  const indentOf = (index: number): number => (lines[index] ?? "").search(/\S/);
  const steps: DraftStep[] = [];
  for (let first = open + 2; first < close; first++) {
    if (!isComment(first - 1) || isComment(first)) continue;
    const indent = indentOf(first - 1);
    if (indentOf(first) < indent) continue;
    let last = first;
    while (indentOf(last + 1) >= indent && !isComment(last + 1)) last++;
    steps.push({ first, last, indent });
  }
  return steps;
}
