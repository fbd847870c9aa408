import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import type { IPty } from "node-pty";
import { CastWriter } from "../../recording/capture/terminal/cast-writer.js";
import { CommandLog } from "../../recording/capture/terminal/command-log.js";
import { splitHookReports } from "../../recording/capture/terminal/hook-reports.js";
import { isHidingInput, type Shell, type Size, spawnShell } from "../../recording/capture/terminal/shell.js";
import { followTypedLines } from "../../recording/capture/terminal/typed-lines.js";
import type { Scrubber } from "../../support/secrets.js";

export interface TerminalRecording {
  shell: Shell;
  path: string;
  scrubber: Scrubber;
  signal: AbortSignal;
}

const QUIET_MS = 250;
const HANG_UP_MS = 2000;

/** Runs the shell on this process's terminal until it exits, and gives the number of commands. Keys are never stored. */
export async function recordTerminal({ shell, path, scrubber, signal }: TerminalRecording): Promise<number> {
  const { stdin, stdout } = process;
  const key = randomBytes(8).toString("hex");
  const sizeNow = (): Size => ({ cols: stdout.columns || 80, rows: stdout.rows || 24 });
  const term = process.env.TERM || "xterm-256color";
  const cast = new CastWriter(path, { ...sizeNow(), shell: shell.path, term }, scrubber);
  const log = new CommandLog(cast, scrubber, sizeNow());
  const pty = spawnShell(shell, key, sizeNow(), process.env);
  const hangUp = (): void => {
    pty.kill("SIGHUP");
    setTimeout(() => pty.kill("SIGKILL"), HANG_UP_MS).unref();
  };

  let written: Promise<void> = Promise.resolve();
  const inOrder = (work: (at: number) => void | Promise<void>): void => {
    const at = Date.now();
    written = written.then(() => work(at));
    written.catch(hangUp);
  };
  const state = { atPrompt: false, lastOutputAt: 0 };
  const split = splitHookReports(key);
  pty.onData((piece) => {
    state.lastOutputAt = Date.now();
    for (const part of split(piece)) {
      if (typeof part === "string") stdout.write(part);
      else state.atPrompt = part.kind === "end" || part.kind === "prompt";
      inOrder((at) => log.take(at, part));
    }
  });
  const onResize = (): void => {
    const size = sizeNow();
    pty.resize(size.cols, size.rows);
    inOrder((at) => log.resize(at, size));
  };
  stdout.on("resize", onResize).on("error", hangUp);
  stdin.on("error", hangUp);
  signal.addEventListener("abort", hangUp);
  if (signal.aborted) hangUp();

  const typedLines = followTypedLines();
  const type = (keys: Buffer | string): void => {
    const lines = typedLines(keys.toString()).filter((line) => line.length >= 4);
    // The program may print it later.
    if (lines[0] && !state.atPrompt && isHidingInput(pty)) scrubber.known.add(lines[0]);
    pty.write(keys);
  };
  const release = stdin.isTTY ? connectKeyboard(type) : connectScript(pty, type, state);
  await new Promise((exited) => pty.onExit(exited));
  release();
  stdout.off("resize", onResize);
  signal.removeEventListener("abort", hangUp);
  await written;
  cast.close();
  return log.commands;
}

function connectKeyboard(type: (keys: Buffer) => void): () => void {
  const { stdin } = process;
  stdin.setRawMode(true);
  // Node's raw mode still turns LF into CR LF, which misplaces the cursor of a full-screen program.
  spawnSync("stty", ["-opost"], { stdio: ["inherit", "ignore", "ignore"] });
  stdin.on("data", type);
  return () => {
    stdin.off("data", type).setRawMode(false).pause();
  };
}

/** Types piped input as a person would: a line whenever the shell falls quiet, and Ctrl-D at the end. */
function connectScript(
  pty: IPty,
  type: (keys: string) => void,
  state: { atPrompt: boolean; lastOutputAt: number },
): () => void {
  let [script, started] = ["", false];
  process.stdin.setEncoding("utf8").on("data", (text: string) => {
    script += text;
  });
  const timer = setInterval(() => {
    started ||= state.atPrompt;
    const quietFor = Date.now() - state.lastOutputAt;
    if (!started || quietFor < (state.atPrompt ? QUIET_MS / 5 : QUIET_MS)) return;
    const line = /^[^\r\n]*[\r\n]?/.exec(script)?.[0] ?? "";
    if (line === "" && !(process.stdin.readableEnded && quietFor >= QUIET_MS)) return;
    script = script.slice(line.length);
    state.lastOutputAt = Date.now();
    if (line === "") pty.write("\x04");
    else type(line);
  }, 20);
  return () => {
    clearInterval(timer);
    process.stdin.destroy();
  };
}
