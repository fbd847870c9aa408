/** Runs the recorded command with the user's terminal, until it ends or Ctrl-C ends it. */
import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { isatty } from "node:tty";
import type { Launch } from "../../engine/backend/record/probe.js";
import { HaikuError, messageOf } from "../../support/errors.js";
import { superviseTree } from "../../support/process-tree.js";

export interface CommandRun extends Pick<Launch, "onOutput"> {
  command: string;
  cwd: string;
  env: Record<string, string | undefined>;
  /** Where its standard output goes. */
  output: "stdout" | "stderr";
  signal: AbortSignal;
}

/** How long a server may take to shut down after Ctrl-C. */
const GRACE_MS = 5000;
/** Something that the command left running may hold its pipes open for ever. */
const DRAIN_MS = 1000;

/** Gives the exit code, or nothing if a signal ended the command. */
export async function runCommand(run: CommandRun): Promise<number | undefined> {
  const { command, cwd, env, output, signal, onOutput } = run;
  if (signal.aborted) throw new HaikuError("interrupted", "The recording was interrupted before the command began.");
  // At a terminal the command stays in the foreground, where it can prompt, and gets Ctrl-C by itself.
  const detached = !isatty(0);
  const child = spawn(command, {
    shell: true,
    cwd,
    env,
    detached,
    stdio: onOutput ? ["inherit", "pipe", "pipe"] : ["inherit", process[output].fd, "inherit"],
  });
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream]?.pipe(process[stream === "stdout" ? output : stream], { end: false });
    child[stream]?.setEncoding("utf8").on("data", (text: string) => onOutput?.(text, stream));
  }
  const { pid } = child;
  let stopTree: (() => Promise<void>) | undefined;
  let deadline = 0;
  let timer: NodeJS.Timeout | undefined;
  const interrupt = (): void => {
    const name = signal.reason as NodeJS.Signals;
    deadline = Date.now() + GRACE_MS;
    if (detached) stopTree = superviseTree(pid);
    if (detached) signalGroup(pid, name);
    else if (name !== "SIGINT") child.kill(name);
    timer = setTimeout(() => (stopTree ? stopTree() : child.kill("SIGKILL")), GRACE_MS);
  };
  signal.addEventListener("abort", interrupt);
  try {
    const exitCode = await new Promise<number | null>((resolve, reject) => {
      child.on("error", (cause) => reject(new HaikuError("toolchain", `Cannot run ${command}: ${messageOf(cause)}`)));
      child.on("close", resolve);
      child.on("exit", (code) => setTimeout(resolve, DRAIN_MS, code).unref());
    });
    // The shell dies at once, and the server under it is still shutting down.
    while (stopTree && Date.now() < deadline && signalGroup(pid, 0)) await sleep(50);
    return exitCode ?? undefined;
  } finally {
    signal.removeEventListener("abort", interrupt);
    clearTimeout(timer);
    child.stdout?.destroy();
    child.stderr?.destroy();
    await stopTree?.();
  }
}

/** Tells whether the group still exists. */
function signalGroup(pid: number | undefined, name: NodeJS.Signals | 0): boolean {
  try {
    return pid !== undefined && process.kill(-pid, name);
  } catch {
    return false;
  }
}
