/** The shape of `check --json`. */
interface CheckResult {
    version: 1;
    specs: {
        path: string;
        sentences: SentenceReading[];
        error?: Problem;
        fixed?: number;
    }[];
}

/** An entry of `check --json`. */
interface SentenceReading {
    line: number;
    text: string;
    understood: "grammar" | "model" | "no";
    /** The sentence in Haiku's own words. */
    reading?: string;
    /** What the model put for it, and `check --fix` writes into the spec. */
    wording?: string;
    steps: readonly {
        kind: string;
    }[];
    error?: Problem;
    warnings?: string[];
}

interface Problem {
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

/** Stable names for what went wrong; they appear in `summary.json`. */
type ErrorCode = "usage" | "config" | "io" | "spec" | "not-understood" | "variable" | "artifact" | "cache-miss" | "toolchain" | "app" | "runner" | "model" | "input" | "interrupted" | "internal";

/** A place in a user's file. Lines and columns count from 1. */
interface Position {
    /** As shown to the user: relative to the working folder. */
    file: string;
    line: number;
    column?: number;
    /** The text of that line, shown above a caret. */
    source?: string;
}

interface RunResult {
    version: 1;
    status: Status;
    specs: SpecResult[];
    /** What stopped the run as a whole. */
    error?: Problem;
    durationMs?: number;
    shard?: {
        index: number;
        total: number;
    };
    /** Specs that were found but are for a target that this run does not take. */
    leftOut?: {
        path: string;
        target: TargetName;
    }[];
    notices?: string[];
    origin?: Origin;
    /** Set by the Action. */
    job?: JobInfo;
    /** In a merged result: the runs that it was made from, and those that are missing. */
    jobs?: {
        name: string;
        status: Status;
        outcome: string;
        durationMs?: number;
    }[];
}

type Status = "passed" | "failed" | "error";

interface SpecResult {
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
    artifact?: {
        path: string;
        written?: "compiled" | "healed" | "restored";
    };
    /** A unified diff of the artifact, when heals were written. */
    patch?: string;
    /** In a merged result: the folder that `path` is relative to, and the jobs that ran it. */
    directory?: string;
    ranIn?: string[];
    notices?: string[];
}

/** The name of a platform or language in `targets/registry.ts`. */
type TargetName = string;

type CacheState = "hit" | "miss" | "stale" | "expired" | "bypassed";

interface ScenarioResult {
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
interface StepResult {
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
    heal?: {
        from: string;
        to: string;
        proposed?: true;
    };
    error?: Problem;
    /** For a check: each thing that it named, and what that was taken to be. */
    lookedAt?: LookedAt[];
    /** Things done on the way, such as dismissing an overlay. */
    notes?: string[];
    attachments?: Attachment[];
}

interface LookedAt {
    /** In the sentence's terms: `the sidebar`. */
    sought: string;
    /** `navigation, 240×720 at the left`. */
    found: string;
    /** In pixels or points, from the top left of the window, whose size is `viewport`. */
    box: {
        x: number;
        y: number;
        width: number;
        height: number;
    };
    viewport: {
        width: number;
        height: number;
    };
    /** The window at that moment, relative to the output folder. A compile takes one, and so does a failure. */
    screenshot?: string;
}

interface Attachment {
    kind: "screenshot" | "html" | "trace" | "tree" | "log" | "download";
    /** Relative to the output folder, with forward slashes. */
    path: string;
}

interface Origin {
    command: "recite" | "compile";
    /** ISO 8601. */
    startedAt: string;
    /** The same for runs that were asked for the same scenarios, and so for all the shards of one. */
    suite: string;
    /** The same for runs against the same address, browser, device and system. */
    setup: string;
    /** The same for runs on one machine, in one folder, with the same environment, sign-in and app. */
    place?: string;
}

/** The workflow job whose Action step made a result. */
interface JobInfo {
    /** Tells the step from the others of the workflow run, and is the same in each attempt. */
    id: string;
    name: string;
    /** The job's key in the workflow file. */
    key: string;
    command: "recite" | "compile" | "report";
    attempt: number;
    /** The runner's id for the job. Two calls of one reusable workflow can differ in nothing else. */
    instance: string;
    /** Milliseconds since 1970. */
    startedAt: number;
    /** The working directory, relative to the repository. */
    directory: string;
    /** Its place in the matrix, from 1. */
    matrix?: {
        index: number;
        total: number;
    };
    /** The flags with which `haiku recite` runs as the step did. */
    flags: string[];
}

interface CheckOptions extends Pick<RunOptions, "vars" | "model" | "fresh"> {
    /** Specs, folders or globs. The default is every spec. */
    paths?: string[];
    /** The folder to run in. The default is the process's. */
    cwd?: string;
    /** Added to the process's environment, for this call only. `undefined` removes a variable. */
    env?: Record<string, string | undefined>;
    /** Stops the call as Ctrl-C stops the command. */
    signal?: AbortSignal;
    /** Write what the model read into the specs. */
    fix?: boolean;
}

/** What the caller asked for, by flag or by Action input. Anything unset falls to the frontmatter, then the config. */
interface RunOptions {
    /** Absolute; relative paths below are resolved against it. */
    cwd: string;
    /** The environment of the app and the test runners, and the source of variables. */
    env: Record<string, string | undefined>;
    paths: string[];
    targets?: TargetName[];
    url?: string;
    vars?: Record<string, string>;
    tags?: string[];
    flows?: string[];
    shard?: {
        index: number;
        total: number;
    };
    cacheMode?: CacheMode;
    /** With `replay`: compile nothing. */
    cacheStrict?: boolean;
    cacheDir?: string;
    cacheTtlMs?: number;
    cacheVerbose?: boolean;
    /** Ask the model again, rather than keep earlier readings. */
    fresh?: boolean;
    heal?: boolean;
    workers?: number;
    retries?: number;
    timeoutMs?: number;
    stopOnFail?: boolean;
    outputDir?: string;
    headed?: boolean;
    slowMoMs?: number;
    stepDelayMs?: number;
    demo?: boolean;
    auth?: string;
    saveAuth?: string;
    browser?: string;
    isolation?: "reset" | "context";
    device?: string;
    start?: string;
    waitOn?: string;
    startTimeoutMs?: number;
    /** `false` is `--no-model`. */
    model?: string | false;
}

type CacheMode = "hybrid" | "record" | "replay";

/** Times are in milliseconds. */
interface ReciteOptions extends Omit<CheckOptions, "fix">, Omit<RunOptions, keyof CheckOptions | RestatedOption> {
    targets?: (typeof TARGET_NAMES)[number][];
    /** Part I of N, as "I/N". */
    shard?: string;
    /** Compile nothing; a missing or stale artifact is an error. */
    strict?: boolean;
    cacheTtl?: number;
    timeout?: number;
    startTimeout?: number;
    slowMo?: number;
    stepDelay?: number;
    /** A file for the trace log. Without it none is kept. */
    trace?: string;
}

type RestatedOption = "targets" | "shard" | "cacheStrict" | "cacheVerbose" | `${string}Ms`;

declare const TARGET_NAMES: ("go" | "ios" | "python" | "rust" | "typescript" | "web")[];

/**
 * Runs specs as `haiku recite` does, writes the reports, and gives what `summary.json` holds.
 * A run that fails or ends in an error resolves too, so check `status`. Only an invalid option rejects.
 */
declare function recite(options?: ReciteOptions): Promise<RunResult>;

/** Brings artifacts up to date as `haiku compile` does. It resolves and rejects as `recite` does. */
declare function compile(options?: ReciteOptions): Promise<RunResult>;

/** Gives what `haiku check --json` prints. It rejects for invalid options, an invalid config, or if no spec is found. */
declare function check(options?: CheckOptions): Promise<CheckResult>;

export { CheckResult, Problem, RunResult, ScenarioResult, SpecResult, StepResult, CheckOptions, ReciteOptions, recite, compile, check };
