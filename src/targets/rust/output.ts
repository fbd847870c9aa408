/**
 * Reads `cargo test`. The compiler's messages are JSON; stable libtest has only text, so its verdict is taken together
 * with what `assets/trace.rs` prints.
 */

import type { RunnerControl, RunnerExit } from "../../engine/backend/runner-process.js";
import type { Draft, DraftTest, Observed } from "../../engine/backend/typed/draft.js";
import { BUILD_MS, describeCutShort, hasStopped } from "../../engine/backend/typed/rounds.js";
import type { RunContext } from "../../engine/run/target.js";

/** A draft as a module of the shadow. */
export interface Mounted {
  draft: Draft;
  name: string;
  copy: string;
}

export interface CargoMessage {
  reason: string;
  manifest_path?: string;
  message?: {
    level: string;
    message: string;
    code?: { code: string } | null;
    rendered?: string;
    spans: Span[];
    children?: { spans: Span[] }[];
  };
}

export interface Span {
  file_name: string;
  line_start: number;
  is_primary: boolean;
  label: string | null;
  expansion: { span: Span } | null;
}

export const MOUNT_PREFIX = "haiku_spec_";

const START = new RegExp(`^test (?:\\S+::)?(${MOUNT_PREFIX}\\d+)::(\\w+) \\.\\.\\. (.*)$`);
const END = /^(?:failures:$|test result: )/;
const PANIC = /^haiku:panic (\S*) (.*)$/;
/** What follows is "After each", whose own steps and failures must not hide the first. */
const FAILED = "haiku:failed";
const KEPT_LINES = 2000;

export class OutputReader {
  readonly messages: CargoMessage[] = [];
  private readonly ran = new Set<Draft>();
  private isBuilt = false;
  private hasFailure = false;
  private current: { draft: Draft; test: DraftTest; output: string[]; startedAt: number } | undefined;

  constructor(
    private readonly mounts: readonly Mounted[],
    private readonly context: RunContext,
  ) {}

  read(line: string, control: RunnerControl): void {
    if (!this.isBuilt) {
      if (!/^\{"reason":"(?:compiler-message|build-finished)"/.test(line)) return;
      const message: CargoMessage = JSON.parse(line);
      this.messages.push(message);
      this.isBuilt = message.reason === "build-finished";
      return;
    }
    const [, name, id, rest = ""] = START.exec(line) ?? [];
    if (!name && !(END.test(line) && this.verdict())) {
      this.keep(line);
      return;
    }
    this.endTest({ exitCode: null, signal: null, log: [] });
    const drafts = this.mounts.map(({ draft }) => draft);
    if (hasStopped(drafts, this.context)) {
      control.stop();
      return;
    }
    const draft = this.mounts.find((mounted) => mounted.name === name)?.draft;
    const test = draft?.pending().find((candidate) => candidate.id === id);
    if (draft && test) this.current = { draft, test, output: [rest], startedAt: performance.now() };
    control.allow(draft?.file.timeoutMs ?? BUILD_MS);
  }

  finish(exit: RunnerExit): void {
    this.endTest(exit);
    if (exit.exitCode === 0 || this.hasFailure) return;
    const message = "The tests passed, but their process failed.";
    for (const draft of this.ran) draft.abandon({ code: "runner", message, log: exit.log });
  }

  private keep(line: string): void {
    const output = this.current?.output ?? [];
    if (line) output.push(line);
    if (output.length > 2 * KEPT_LINES) {
      const old = output.splice(0, KEPT_LINES);
      output.unshift(...old.filter((text) => text.startsWith("haiku:at")).slice(-1));
    }
  }

  /** libtest prints its verdict last, after anything that the test printed. */
  private verdict(): "passed" | "failed" | "skipped" | undefined {
    const output = this.current?.output ?? [];
    const last = output.at(-1) ?? "";
    if (last.endsWith("FAILED")) return "failed";
    if (output.length === 1 && last.startsWith("ignored")) return "skipped";
    return last.endsWith("ok") ? "passed" : undefined;
  }

  private endTest(exit: RunnerExit): void {
    if (!this.current) return;
    const { draft, test, output, startedAt } = this.current;
    // A verdict is followed by the next test or by the summary. At the end of the output, it is only a stray word.
    const verdict = exit.log.length === 0 ? this.verdict() : undefined;
    const cause =
      exit.log.find((line) => /overflowed its stack|memory allocation/.test(line)) ??
      /signal: [^)]*/.exec(exit.log.join("\n"))?.[0];
    const failedAt = verdict === "failed" ? output.indexOf(FAILED) : -1;
    const own = verdict ? output.slice(0, failedAt) : output;
    const observed: Observed = {
      verdict: verdict ?? { error: describeCutShort(exit, draft, cause?.trim() ?? "it exited") },
      output: own.filter((line) => !PANIC.test(line) && line !== FAILED),
      report: reportOf(own),
      durationMs: Math.round(performance.now() - startedAt),
    };
    draft.report(test, observed);
    this.ran.add(draft);
    this.hasFailure ||= verdict !== "passed";
    this.current = undefined;
  }
}

function reportOf(output: readonly string[]): string | undefined {
  const [, place = "", hex] = PANIC.exec(output.findLast((line) => PANIC.test(line)) ?? "") ?? [];
  if (hex === undefined) return undefined;
  const [where, message] = [place, hex].map((text) => Buffer.from(text, "hex").toString());
  if (!where?.includes(MOUNT_PREFIX)) return `panic at ${where?.replace(/^.*\/haiku\/.*?tree\//, "")}: ${message}`;
  const [, left, right] = /^assertion.*left == right.*\n\s*left: (.*?),?\n\s*right: (.*)$/s.exec(message ?? "") ?? [];
  return left === undefined ? message : `expected: ${right}\nactual: ${left}`;
}
