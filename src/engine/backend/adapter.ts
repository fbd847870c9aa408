/** The contracts of a language's compiler and test runner. */
import type { Spec } from "../../spec/spec.js";
import type { RunContext } from "../run/target.js";
import type { Suite } from "./program.js";
import type { Api } from "./signatures.js";

/** Runs every file, in one process for each project. A HaikuError that it throws is reported for every file. */
export type TestRunner = (files: readonly TestFile[], context: RunContext) => Promise<FileResult[]>;

export interface Compiler {
  dialect: Dialect;
  /** Reads `sources`, or finds them when the key is absent. Throws a HaikuError for one that is not there. */
  open(request: SourceRequest, context: RunContext): Promise<Project>;
}

export interface SourceRequest {
  spec: Spec;
  artifactPath: string;
}

export interface Project {
  api: Api;
  /** The test file, less its header. Throws a `Refusal` for an action that the language cannot express. */
  emit(suite: Suite): string;
}

export interface Dialect {
  /** Names that a local may not have: keywords, and whatever generated code relies on. */
  reserved: ReadonlySet<string>;
  /** The style of local names. */
  casing: "snake" | "camel";
  /** Go and Rust: a literal that does not fit its parameter is refused, and "missing" is the zero value. */
  typed: boolean;
  /** The emitter runs `Suite.beforeAll` and `afterAll` itself, once for the file. */
  runsHooksOnce?: boolean;
  /** JavaScript: a named argument that is no parameter goes into a trailing object. */
  optionsObject?: boolean;
  /** Go: a call gives its other results along with an error. */
  errorsBesideValues?: boolean;
  /** Go and Rust: names of the standard library whose members need no source, and how code spells each. */
  standard?: { separator: string; names: ReadonlyMap<string, string> };
  /** Classes that need no source, such as `Date`. Their `module` is empty. */
  builtIns?: ReadonlySet<string>;
}

export interface TestFile {
  /** Absolute: where the artifact belongs. */
  path: string;
  /** As shown to the user. */
  file: string;
  /** With its header. */
  text: string;
  /** When false, `path` does not hold `text`, and nothing beside it may be left changed. */
  onDisk: boolean;
  /** The ids of the tests to run; never empty. */
  tests: string[];
  /** The spec's variables, to add to `context.options.env`. Files given to one `run` never disagree on a value. */
  env: Record<string, string>;
  /** For one test. */
  timeoutMs: number;
}

export interface FileResult {
  /** By test id. One that is absent never ran, which is an error unless `--stop-on-fail` ended the run. */
  tests: Map<string, TestResult>;
  /** With `runsHooksOnce`. A failure of "Before all" is instead the result of each test. */
  afterAll?: TestResult;
  /** The file did not build or load, or the runner crashed or hung. `line` is a line of the generated file. */
  error?: { message: string; code?: "toolchain" | "runner"; hint?: string; line?: number; log?: string[] };
}

export interface TestResult {
  /** `error` is a crash or a hang in this test. `skipped` is reported as an error too. */
  status: "passed" | "failed" | "skipped" | "error";
  durationMs?: number;
  /** The line of the generated file, inside the test, at which it stopped. */
  line?: number;
  /** When absent, it is made from `expected` and `actual`. */
  message?: string;
  expected?: string;
  actual?: string;
  /** What the compiler said, if it rejected the sentence at `line`. */
  compileError?: string;
  /** The name that was not defined, if that stopped a test in a language with no compiler. */
  undefinedName?: string;
  log?: string[];
}

export function hasFailedTest({ tests }: FileResult): boolean {
  return [...tests.values()].some(({ status }) => status !== "passed");
}
