import { execa } from "execa";
import { HaikuError } from "../../support/errors.js";
import type { TraceLog } from "../../support/trace-log.js";

export type Env = Record<string, string | undefined>;

/** The machine that Apple's tools run on, as one command sees it. */
export interface Host {
  env: Env;
  signal?: AbortSignal;
  trace?: TraceLog;
  log(message: string): void;
}

export interface ToolResult {
  ok: boolean;
  stdout: string;
  /** Both streams, or why the tool gave none. */
  output: string;
}

export const MINUTE_MS = 60_000;

const NO_XCODE = /unable to find utility|requires Xcode|invalid active developer path|no developer tools/i;

/** Runs a tool to its end. Throws only when Xcode is missing or the run is interrupted. */
export async function runTool(
  [program, ...args]: readonly [string, ...string[]],
  host: Pick<Host, "env" | "signal" | "trace">,
  timeoutMs: number = 2 * MINUTE_MS,
): Promise<ToolResult> {
  const result = await execa(program, args, {
    env: host.env,
    extendEnv: false,
    stdin: "ignore",
    all: true,
    reject: false,
    timeout: timeoutMs,
    cancelSignal: host.signal,
  });
  host.trace?.write(program, { args, exitCode: result.exitCode, ms: Math.round(result.durationMs) });
  if (result.isCanceled) throw interrupted();
  const output = result.timedOut ? `It did not finish in ${timeoutMs / 1000} s.` : result.all || result.shortMessage;
  if (program.startsWith("xc") && result.failed && (result.code === "ENOENT" || NO_XCODE.test(output ?? ""))) {
    throw new HaikuError("toolchain", `iOS needs macOS with Xcode and a simulator, and ${program} cannot run here.`, {
      hint: [
        'On a Mac, install Xcode and run "sudo xcode-select --switch /Applications/Xcode.app".',
        "Or set HAIKU_WDA_URL to the address of a running WebDriverAgent.",
        '"haiku compile" and "haiku check" need neither.',
      ].join("\n"),
    });
  }
  return { ok: !result.failed, stdout: result.stdout ?? "", output: output ?? "" };
}

/** Such as 16F6. */
export async function xcodeBuildNumber(env: Env): Promise<string> {
  const { stdout } = await runTool(["xcodebuild", "-version"], { env });
  return (/Build version (\w+)/.exec(stdout) ?? /Xcode ([\d.]+)/.exec(stdout))?.[1] ?? "unknown";
}

/** An error whose hint is the end of the tool's output. */
export function toolFailure(message: string, output: string): HaikuError {
  const lines = output.split("\n").filter((line) => line.trim() !== "");
  const errors = lines.slice(0, -8).filter((line) => /\berror:/.test(line));
  return new HaikuError("toolchain", message, { hint: [...errors.slice(0, 5), ...lines.slice(-8)].join("\n") });
}

export function interrupted(): HaikuError {
  return new HaikuError("interrupted", "The run was interrupted.");
}
