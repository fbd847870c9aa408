/** Runs a language's test runner, and stops it when it hangs or the run is interrupted. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { HaikuError, messageOf } from "../../support/errors.js";
import { superviseTree } from "../../support/process-tree.js";
import type { RunContext } from "../run/target.js";

export interface RunnerCommand {
  command: string;
  args: string[];
  cwd: string;
  /** Added to the run's environment. */
  env?: Record<string, string | undefined>;
  /** How long it may take until `allow` is first called. */
  allowMs: number;
  /** How to install it, for when it cannot be started. */
  missingHint: string;
  onLine?(line: string, control: RunnerControl, stream: "stdout" | "stderr"): void;
  /** Called often while it runs and once after, for a runner that reports through a file. */
  poll?(control: RunnerControl): void;
}

export interface RunnerControl {
  /** Restarts the watchdog: call it as each test starts. */
  allow(ms: number): void;
  stop(): void;
}

export interface RunnerExit {
  exitCode: number | null;
  signal: string | null;
  /** Why Haiku ended it. */
  ended?: "timeout" | "stopped";
  /** The end of its output. */
  log: string[];
}

const LOG_LINES = 40;
const POLL_MS = 25;
const DRAIN_MS = 500;

export async function runRunner(runner: RunnerCommand, context: RunContext): Promise<RunnerExit> {
  const { command, args, cwd } = runner;
  if (context.signal.aborted) throw interrupted();
  context.trace.write("runner", { command, args, cwd });
  const env = { ...context.options.env, ...runner.env };
  const child = spawn(command, args, { cwd, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const stopTree = superviseTree(child.pid, 500);
  const log: string[] = [];
  let ended: RunnerExit["ended"];
  let stopping: Promise<void> | undefined;
  const end = (why: RunnerExit["ended"]): void => {
    ended ??= why;
    stopping ??= stopTree();
  };
  let watchdog: NodeJS.Timeout | undefined;
  const control: RunnerControl = {
    allow(ms) {
      clearTimeout(watchdog);
      watchdog = setTimeout(end, Math.min(ms, 2 ** 31 - 1), "timeout");
    },
    stop: () => end("stopped"),
  };
  control.allow(runner.allowMs);
  context.signal.addEventListener("abort", control.stop);
  const poller = setInterval(() => runner.poll?.(control), POLL_MS);
  for (const stream of ["stdout", "stderr"] as const) {
    createInterface({ input: child[stream] }).on("line", (line) => {
      if (log.push(stripVTControlCharacters(line.slice(0, 2000))) > LOG_LINES) log.shift();
      runner.onLine?.(line, control, stream);
    });
  }
  try {
    const exit = await new Promise<Pick<RunnerExit, "exitCode" | "signal">>((resolve, reject) => {
      child.on("error", reject);
      child.on("close", (exitCode, signal) => resolve({ exitCode, signal }));
      // Something that a test started may hold the pipes open for ever.
      child.on("exit", () => setTimeout(end, DRAIN_MS, undefined).unref());
      child.on("exit", (exitCode, signal) => setTimeout(resolve, 4 * DRAIN_MS, { exitCode, signal }).unref());
    }).catch((cause) => {
      const reason = cause.code === "ENOENT" ? "it is not installed, or not on the PATH" : messageOf(cause);
      throw new HaikuError("toolchain", `Cannot run ${command}: ${reason}.`, { hint: runner.missingHint, cause });
    });
    runner.poll?.(control);
    context.trace.write("runner ended", { ...exit, ended, log });
    if (context.signal.aborted) throw interrupted();
    return { ...exit, ended, log };
  } finally {
    clearTimeout(watchdog);
    clearInterval(poller);
    context.signal.removeEventListener("abort", control.stop);
    child.stdout.destroy();
    child.stderr.destroy();
    await (stopping ?? stopTree());
  }
}

/** Such as "exited with code 3". */
export function describeExit({ exitCode, signal }: RunnerExit): string {
  return signal ? `was killed by ${signal}` : `exited with code ${exitCode}`;
}

function interrupted(): HaikuError {
  return new HaikuError("interrupted", "The run was interrupted.");
}
