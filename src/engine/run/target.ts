import type { Config } from "../../spec/settings-schema.js";
import type { Spec, TargetName } from "../../spec/spec.js";
import type { Redactor } from "../../support/secrets.js";
import type { TraceLog } from "../../support/trace-log.js";
import type { Assist } from "../assist.js";
import type { Problem, ScenarioResult } from "./result.js";
import type { RunOptions } from "./settings.js";

/** One platform or language. `recite` decides what to run and what to store; a target compiles and runs it. */
export interface Target {
  /** How each sentence is understood, in file order. Needs no app. `previous` is as in a Job. */
  read(spec: Spec, context: RunContext, previous?: string): Promise<SentenceReading[]>;
  /**
   * Finds, before anything runs, what would stop a job: a sentence not understood, a damaged artifact, an unset
   * variable. Throws a HaikuError. It also gives the job's secrets to the redactor.
   */
  prepare(job: Job, context: RunContext): Promise<PreparedJob>;
  /** Runs jobs that it prepared, compiling those with no artifact, and gives an outcome for each, in order. */
  run(jobs: readonly PreparedJob[], context: RunContext): Promise<JobOutcome[]>;
}

export interface Job {
  target: TargetName;
  /** The spec or artifact that was asked for, as shown to the user. */
  file: string;
  /** Absent when an artifact is run directly. */
  spec?: Spec;
  /** Absolute. */
  artifactPath: string;
  /** The artifact to replay, header included. When absent, the target compiles the spec. */
  artifact?: string;
  /** False when `artifactPath` does not hold what is run, and must be left as it is. */
  onDisk: boolean;
  /** An earlier artifact of this spec, for what a compile can keep from it. */
  previous?: string;
  /** Bring the artifact up to date, running no more than that takes. */
  compileOnly: boolean;
  /** Whether `--tag`, `--flow` and `--shard` take this scenario. Hooks run with whatever is taken. */
  selects(scenario: { name: string; tags: readonly string[] }): boolean;
  /** `body` under this spec's header. `includes` are the absolute paths of the other specs that it was made from. */
  withHeader(body: string, includes?: readonly string[]): string;
  /**
   * Stores an artifact beside the spec and in the cache. Gives false, having written nothing, in a mode that writes
   * nothing. A UI target calls it only once every scenario has been compiled and has passed.
   */
  save(artifact: string, why: "compiled" | "healed"): Promise<boolean>;
}

/** A target extends this with whatever it worked out. */
export interface PreparedJob {
  job: Job;
}

export interface JobOutcome {
  /** One for each selected scenario, or for each row of its examples. */
  scenarios: ScenarioResult[];
  error?: Problem;
  notices?: string[];
}

export interface RunContext {
  /** The caller's options. Those that frontmatter cannot set have the config's values filled in. */
  options: RunOptions;
  config: Config;
  /** The folder of `haiku.config.yaml`, or else the working folder. */
  projectRoot: string;
  /** Absolute. */
  outputDir: string;
  /** A variable from `--var`, the environment or `.env`. The spec's and the config's `vars` come after these. */
  variable(name: string, specPath: string): string | undefined;
  /** The local model, if the run has one. */
  assist(): Assist | undefined;
  redactor: Redactor;
  trace: TraceLog;
  /** Aborted by Ctrl-C or a cancelled job: stop at once, and stop every child process. */
  signal: AbortSignal;
  /** True once `--stop-on-fail` has seen a failure: start no further scenario, and report the rest as skipped. */
  shouldStop(): boolean;
  /** Call as each scenario ends. */
  onScenario(job: Job, scenario: ScenarioResult): void;
  /** A line of progress, for stderr. */
  log(message: string): void;
}

/** An entry of `check --json`. */
export interface SentenceReading {
  line: number;
  text: string;
  understood: "grammar" | "model" | "no";
  /** The sentence in Haiku's own words. */
  reading?: string;
  /** What the model put for it, and `check --fix` writes into the spec. */
  wording?: string;
  steps: readonly { kind: string }[];
  error?: Problem;
  warnings?: string[];
}
