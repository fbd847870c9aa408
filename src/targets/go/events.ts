/** Reads the events of `go test -json` into verdicts. */
import { dirname } from "node:path";
import type { RunnerControl, RunnerExit } from "../../engine/backend/runner-process.js";
import type { Draft, DraftTest, Observed } from "../../engine/backend/typed/draft.js";
import { BUILD_MS, describeCutShort, hasStopped } from "../../engine/backend/typed/rounds.js";
import type { RunContext } from "../../engine/run/target.js";
import { parseJson } from "../../support/json.js";
import { importPathOf } from "./module.js";

interface TestEvent {
  Action: string;
  Package?: string;
  Test?: string;
  Output?: string;
  Elapsed?: number;
}

interface Watched {
  draft: Draft;
  test: DraftTest;
  package: string;
  output: string;
}

const VERDICTS: Record<string, "passed" | "failed" | "skipped"> = { pass: "passed", fail: "failed", skip: "skipped" };
const KEPT_OUTPUT = 200_000;
const FRAMING = /^\s*(?:=== (?:RUN|NAME|PAUSE|CONT)|--- (?:PASS|FAIL|SKIP):)/;
const LOG_ENTRY = /^ {4}\S.*?\.go:\d+: /;
const CRASH = /^(?:panic: |fatal error: |exit status |signal: )/;

/** What a test is renamed to when it is to run, so that one short pattern selects them all and none of the user's. */
export function runningName(name: string): string {
  return name.replace("Test", "TestHaikuSpec_");
}

export class EventReader {
  /** What the go command and the compiler printed. */
  readonly buildOutput: string[] = [];
  private readonly tests = new Map<string, Watched>();
  private readonly running = new Set<Watched>();
  private readonly packageOutput = new Map<string, string[]>();

  constructor(
    private readonly drafts: readonly Draft[],
    private readonly context: RunContext,
  ) {
    for (const draft of drafts) {
      const path = importPathOf(dirname(draft.file.path)) ?? "";
      for (const test of draft.pending()) {
        this.tests.set(`${path} ${runningName(test.name)}`, { draft, test, package: path, output: "" });
      }
    }
  }

  read(line: string, control: RunnerControl): void {
    const event = line.startsWith("{") ? (parseJson(line) as TestEvent | undefined) : undefined;
    // Before Go 1.24 the compiler's messages are plain lines.
    if (!event || event.Action === "build-output") this.buildOutput.push((event?.Output ?? line).trimEnd());
    if (!event?.Package || hasStopped(this.drafts, this.context)) return;
    const watched = this.tests.get(`${event.Package} ${event.Test}`);
    if (watched) this.readTestEvent(watched, event);
    else if (!event.Test) this.readPackageEvent(event.Package, event);
    if (event.Action === "output") return;
    const limits = [...this.running].map(({ draft }) => draft.file.timeoutMs);
    control.allow(limits.length > 0 ? Math.max(...limits) : BUILD_MS);
    if (hasStopped(this.drafts, this.context)) control.stop();
  }

  finish(exit: RunnerExit): void {
    if (exit.ended === "stopped") return;
    for (const watched of this.running) this.cutShort(watched, exit);
  }

  private readTestEvent(watched: Watched, { Action, Output = "", Elapsed = 0 }: TestEvent): void {
    if (Action === "run") this.running.add(watched);
    watched.output += Output;
    if (watched.output.length > 2 * KEPT_OUTPUT) watched.output = watched.output.slice(-KEPT_OUTPUT);
    const verdict = VERDICTS[Action];
    if (!verdict) return;
    // A test that took the process down is given a `fail` event too, but never printed its own verdict.
    if (!watched.output.includes(`--- ${Action.toUpperCase()}: `)) return;
    this.running.delete(watched);
    watched.draft.report(watched.test, { ...observe(verdict, linesOf(watched)), durationMs: Elapsed * 1000 });
  }

  private readPackageEvent(name: string, { Action, Output }: TestEvent): void {
    const log = [...(this.packageOutput.get(name) ?? []), ...(Output ? [Output.trimEnd()] : [])].slice(0, 40);
    this.packageOutput.set(name, log);
    if (!VERDICTS[Action] || log.some((line) => /\[(?:build|setup) failed\]/.test(line))) return;
    const members = [...this.tests.values()].filter((watched) => watched.package === name);
    for (const watched of members) {
      if (this.running.has(watched)) this.cutShort(watched, { exitCode: 1, signal: null, log });
    }
    const statuses = members.flatMap(({ draft, test }) => draft.result.tests.get(test.id)?.status ?? []);
    if (statuses.some((status) => status !== "passed") || (Action === "pass" && statuses.length > 0)) return;
    const message =
      statuses.length > 0
        ? `The tests of ${name} passed, but their process failed.`
        : `go test ran no test of ${name}.`;
    const hint = "Look at the package's TestMain and init functions, and at build constraints in the file's name.";
    for (const { draft } of members) draft.abandon({ code: "runner", message, hint, log });
  }

  private cutShort(watched: Watched, exit: RunnerExit): void {
    this.running.delete(watched);
    const output = linesOf(watched);
    const cause = [...output, ...exit.log].find((line) => CRASH.test(line));
    watched.draft.report(watched.test, { verdict: { error: describeCutShort(exit, watched.draft, cause) }, output });
  }
}

function linesOf({ output }: Watched): string[] {
  return output.split("\n").filter((line) => !FRAMING.test(line));
}

/** The first failure is the one that counts: what follows it comes from the clean-up. */
function observe(verdict: "passed" | "failed" | "skipped", lines: string[]): Observed {
  const start = lines.findIndex((line) => /\.go:\d+: (?:expected: |panic: |cannot )/.test(line));
  if (verdict !== "failed" || start < 0) return { verdict, output: lines };
  const length = lines.slice(start + 1).findIndex((line) => !line.startsWith(" ".repeat(8)));
  const [first = "", ...rest] = lines.slice(start, start + 1 + Math.max(0, length));
  const headline = first.slice(first.search(/ {4}\S+\.go:\d+: /)).replace(LOG_ENTRY, "");
  const output = lines.slice(0, start);
  const details = rest.map((line) => line.slice(8));
  if (headline.includes("unexpected call to os.Exit(0)")) {
    return { verdict: { error: "The code called os.Exit(0) in the middle of this sentence." }, output };
  }
  if (headline.startsWith("panic: ")) return { verdict, report: headline, output: [...output, ...details] };
  return { verdict, report: [headline, ...details].join("\n"), output };
}
