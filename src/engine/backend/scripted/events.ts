/** Follows a Python or JavaScript runner, through the log of events that Haiku's plugin or reporter writes for it. */

import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { stripVTControlCharacters } from "node:util";
import type { RunContext } from "../../run/target.js";
import type { FileResult, TestFile, TestResult } from "../adapter.js";
import { hasFailedTest } from "../adapter.js";
import { describeExit, type RunnerCommand, type RunnerControl, type RunnerExit, runRunner } from "../runner-process.js";

/** `file` is an index into the files of the run. An `id` is a test's, or "before all" or "after all". */
export type RunnerEvent =
  | { event: "loading"; file: number }
  | { event: "broken"; file: number; message: string; log?: string }
  | { event: "at"; file: number; id: string; line?: number; cleanup?: boolean }
  | { event: "cleaning"; file: number; id: string }
  /** "Before all" or "After all", whichever was reached last. */
  | { event: "hook failed"; file: number; message: string }
  | {
      event: "result";
      file: number;
      id: string;
      status: TestResult["status"];
      message?: string;
      line?: number;
      durationMs?: number;
      log?: string;
    }
  /** Something went wrong outside any test. */
  | { event: "fault"; message: string; file?: number }
  | { event: "done" };

export interface Launch {
  /** Such as "pytest". */
  name: string;
  /** `folder` is removed afterwards; `log` is the file in it to which events are appended. */
  prepare(folder: string, log: string): Pick<RunnerCommand, "command" | "args" | "cwd" | "env" | "missingHint">;
  /** Recognises, in the output of a runner that never started, what is not installed. */
  findMissing?(output: string): { message: string; hint: string } | undefined;
}

const START_MS = 60_000;
const LOG_LINES = 30;
const UNDEFINED_NAME = /(?:NameError|ReferenceError)\W+(?:name ')?([\w$]+)'? is not defined/;

export async function followRunner(
  launch: Launch,
  files: readonly TestFile[],
  context: RunContext,
): Promise<FileResult[]> {
  const folder = mkdtempSync(join(tmpdir(), "haiku-run-"));
  const log = join(folder, "events.jsonl");
  writeFileSync(log, "");
  const descriptor = openSync(log, "r");
  try {
    const reader = new EventReader(files);
    const readLines = tail(descriptor);
    const command = launch.prepare(folder, log);
    const env = Object.assign({}, ...files.map((file) => file.env), command.env);
    const poll = (control: RunnerControl): void => {
      for (const line of readLines()) reader.take(JSON.parse(line) as RunnerEvent, control);
    };
    return reader.conclude(await runRunner({ ...command, env, allowMs: START_MS, poll }, context), launch);
  } finally {
    closeSync(descriptor);
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs each group in a process of its own, and gives the results in the order of `files`. */
export async function runGroups<K>(
  files: readonly TestFile[],
  groups: Iterable<readonly [K, TestFile[]]>,
  context: RunContext,
  run: (key: K, members: TestFile[]) => Promise<FileResult[]>,
): Promise<FileResult[]> {
  const results = new Map<TestFile, FileResult>();
  for (const [key, members] of groups) {
    const failed = [...results.values()].some((result) => result.error || hasFailedTest(result));
    if (failed && context.options.stopOnFail) break;
    for (const [index, result] of (await run(key, members)).entries()) results.set(members[index] as TestFile, result);
  }
  return files.map((file) => results.get(file) ?? { tests: new Map() });
}

function tail(descriptor: number): () => string[] {
  const [buffer, decoder] = [Buffer.alloc(65_536), new StringDecoder()];
  let text = "";
  return () => {
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer))
      text += decoder.write(buffer.subarray(0, size));
    const lines = text.split("\n");
    text = lines.pop() ?? "";
    return lines;
  };
}

class EventReader {
  readonly #results: FileResult[];

  /** The last line reached, by file and test. */
  readonly #lines = new Map<string, number | undefined>();
  readonly #cleaning = new Set<string>();
  /** What is running: a test, or with no id, a file's imports. */
  #current: { file: number; id?: string } | undefined;
  #done = false;
  /** By file, the test or hook that was reached last. */
  readonly #reached = new Map<number, string>();

  constructor(private readonly files: readonly TestFile[]) {
    this.#results = files.map(() => ({ tests: new Map() }));
  }

  take(event: RunnerEvent, control: RunnerControl): void {
    const key = "id" in event ? `${event.file} ${event.id}` : "";
    const timeoutMs = ("file" in event && this.files[event.file ?? -1]?.timeoutMs) || 0;
    if (event.event === "at") {
      this.#current = event;
      this.#reached.set(event.file, event.id);
      if (!event.cleanup || this.#cleaning.has(key)) this.#lines.set(key, event.line);
      control.allow(event.line === undefined ? Math.max(START_MS, timeoutMs) : timeoutMs);
    } else if (event.event === "cleaning") this.#cleaning.add(key);
    else if (event.event === "loading") {
      this.#current = event;
      control.allow(Math.max(START_MS, timeoutMs));
    } else if (event.event === "result") this.#record(event, control);
    else if (event.event === "hook failed") {
      const hasRunTests = this.#lines.has(`${event.file} ${this.files[event.file]?.tests[0]}`);
      const id = hasRunTests && this.#reached.get(event.file) === "after all" ? "after all" : "before all";
      this.#record({ ...event, event: "result", id, status: "failed" }, control);
    } else if (event.event === "done") {
      this.#done = true;
      // A thread or a server that a test left running would keep the runner alive.
      control.allow(5000);
    } else {
      const message = event.event === "broken" ? `The test file did not load: ${event.message}` : event.message;
      const log = event.event === "broken" ? linesOf(event.log) : undefined;
      for (const [index, result] of this.#results.entries())
        if ((event.file ?? index) === index) result.error ??= { message, log };
      if (this.#current?.file === event.file) this.#current = undefined;
    }
  }

  conclude(exit: RunnerExit, { name, findMissing }: Launch): FileResult[] {
    const results = this.#results;
    const hasFault = results.some(
      (one) => one.error || hasFailedTest(one) || (one.afterAll && one.afterAll.status !== "passed"),
    );
    const isClean = this.#done && (exit.exitCode === 0 || exit.ended === "timeout" || hasFault);
    for (const [file, result] of results.entries()) {
      if (this.#done && this.#reached.get(file) === "after all") result.afterAll ??= { status: "passed" };
    }
    if (isClean) return results;
    const { file = -1, id } = (!this.#done && this.#current) || {};
    const hung = `hung: it was still running after ${(id && this.files[file]?.timeoutMs) || START_MS} ms`;
    const ending = exit.ended === "timeout" ? hung : describeExit(exit);
    const culprit = results[file];
    const line = this.#lines.get(`${file} ${id}`);
    if (culprit && id && this.files[file]?.tests.includes(id)) {
      const message = exit.ended === "timeout" ? `The test ${hung}.` : `${name} ${ending} in the middle of this test.`;
      culprit.tests.set(id, { status: "error", message, line, log: exit.log });
    } else if (culprit)
      culprit.error ??= {
        message: `${name} ${ending} ${id ? `in "${id}"` : "while it loaded the test file"}.`,
        line,
        log: exit.log,
      };
    else {
      const missing = findMissing?.(exit.log.join("\n"));
      const error = missing
        ? { ...missing, code: "toolchain" as const }
        : { message: `${name} ${ending} without finishing its run.`, log: exit.log };
      for (const result of results) result.error ??= error;
    }
    return results;
  }

  #record(event: Extract<RunnerEvent, { event: "result" }>, control: RunnerControl): void {
    const { file, id, status, durationMs } = event;
    const result = this.#results[file];
    if (!result) return;
    if (this.#current?.id === id && this.#current.file === file) {
      this.#current = undefined;
      control.allow(START_MS);
    }
    const text = event.message && stripVTControlCharacters(event.message);
    const [, expected, actual] = /^(?:\w*Error: )?Expected: (.*)\n\s*Actual: (.*)/.exec(text ?? "") ?? [];
    const line = event.line ?? this.#lines.get(`${file} ${id}`) ?? this.#lines.get(`${file} before all`);
    const test: TestResult = {
      status,
      durationMs,
      line,
      log: linesOf(event.log),
      ...(expected === undefined
        ? { message: text, undefinedName: UNDEFINED_NAME.exec(text ?? "")?.[1] }
        : { expected, actual }),
    };
    // A pass counts only for a test that was seen to start.
    if (status === "passed" && !this.#lines.has(`${file} ${id}`)) return;
    if (id === "after all") result.afterAll = test;
    const ids = (this.files[file]?.tests ?? []).filter((own) => id === "before all" || own === id);
    for (const own of ids)
      if (id === "before all" || (result.tests.get(own)?.status ?? "passed") === "passed") result.tests.set(own, test);
  }
}

function linesOf(text: string | undefined): string[] | undefined {
  const lines = stripVTControlCharacters(text ?? "")
    .split("\n")
    .filter((line) => line.trim() !== "");
  return lines.length > 0 ? lines.slice(-LOG_LINES) : undefined;
}
