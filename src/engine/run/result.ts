/** The shape of `summary.json`. Scripts rely on it: add fields, and never rename or remove one. */
import type { TargetName } from "../../spec/spec.js";
import { type ErrorCode, type Position, toHaikuError } from "../../support/errors.js";
import type { JobInfo, Origin } from "./origin.js";

export type Status = "passed" | "failed" | "error";
export type CacheState = "hit" | "miss" | "stale" | "expired" | "bypassed";

export interface RunResult {
  version: 1;
  status: Status;
  specs: SpecResult[];
  /** What stopped the run as a whole. */
  error?: Problem;
  durationMs?: number;
  shard?: { index: number; total: number };
  /** Specs that were found but are for a target that this run does not take. */
  leftOut?: { path: string; target: TargetName }[];
  notices?: string[];
  origin?: Origin;
  /** Set by the Action. */
  job?: JobInfo;
  /** In a merged result: the runs that it was made from, and those that are missing. */
  jobs?: { name: string; status: Status; outcome: string; durationMs?: number }[];
}

export interface SpecResult {
  path: string;
  target: TargetName;
  status: Status;
  cache: CacheState;
  /** Why it was not a hit. */
  cacheReason?: string;
  scenarios: ScenarioResult[];
  /** What kept the spec from running, or from running to its end. */
  error?: Problem;
  /** The artifact, and whether this run wrote it. */
  artifact?: { path: string; written?: "compiled" | "healed" | "restored" };
  /** A unified diff of the artifact, when heals were written. */
  patch?: string;
  /** In a merged result: the folder that `path` is relative to, and the jobs that ran it. */
  directory?: string;
  ranIn?: string[];
  notices?: string[];
}

export interface ScenarioResult {
  name: string;
  /** What `--flow` selects it by, when that is not its name, as for a row of examples. */
  flow?: string;
  line?: number;
  status: Status | "skipped";
  durationMs: number;
  steps: StepResult[];
  tags?: string[];
  error?: Problem;
  attempts?: number;
  /** It passed on a retry; `firstFailure` is the step that failed before that. */
  flaky?: true;
  firstFailure?: StepResult;
  warnings?: string[];
  attachments?: Attachment[];
}

/** One sentence. */
export interface StepResult {
  line: number;
  text: string;
  status: "passed" | "failed" | "skipped";
  /** Set when the sentence is in another file than the spec. */
  file?: string;
  durationMs?: number;
  locator?: "primary" | "fallback" | "healed";
  /** The step failed because no element, or more than one, fitted its target. */
  unresolved?: true;
  /** A `Run`, an `If` or a loop that failed because a step in it did. That step has the same error. */
  byInnerStep?: true;
  /** The stored locator and the one used instead. With `proposed`, the step failed and this is what would mend it. */
  heal?: { from: string; to: string; proposed?: true };
  error?: Problem;
  /** For a check: each thing that it named, and what that was taken to be. */
  lookedAt?: LookedAt[];
  /** Things done on the way, such as dismissing an overlay. */
  notes?: string[];
  attachments?: Attachment[];
}

export interface LookedAt {
  /** In the sentence's terms: `the sidebar`. */
  sought: string;
  /** `navigation, 240×720 at the left`. */
  found: string;
  /** In pixels or points, from the top left of the window, whose size is `viewport`. */
  box: { x: number; y: number; width: number; height: number };
  viewport: { width: number; height: number };
  /** The window at that moment, relative to the output folder. A compile takes one, and so does a failure. */
  screenshot?: string;
}

export interface Problem {
  message: string;
  /** Set for errors; a failed step has none. */
  code?: ErrorCode;
  position?: Position;
  hint?: string;
  expected?: string;
  actual?: string;
  /** What came nearest to the thing sought. */
  nearest?: string[];
  /** What was tried, or the end of a runner's output. */
  log?: string[];
}

export interface Attachment {
  kind: "screenshot" | "html" | "trace" | "tree" | "log" | "download";
  /** Relative to the output folder, with forward slashes. */
  path: string;
}

/** An error outranks a failure. A skipped scenario counts for nothing. */
export function worstStatus(statuses: readonly (Status | "skipped")[]): Status {
  if (statuses.includes("error")) return "error";
  return statuses.includes("failed") ? "failed" : "passed";
}

export function exitCodeOf(status: Status): 0 | 1 | 2 {
  return ({ passed: 0, failed: 1, error: 2 } as const)[status];
}

export function toProblem(thrown: unknown): Problem {
  const { message, code, position, hint } = toHaikuError(thrown);
  return { message, code, position, hint };
}

/** The result of a run that `error` stopped before any spec. */
export function stoppedRun(error: Problem): RunResult {
  return { version: 1, status: "error", specs: [], error };
}
