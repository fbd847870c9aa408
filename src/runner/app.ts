/** `--start` and `--wait-on`: the user's app, for the length of a run. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { RunContext } from "../engine/run/target.js";
import { HaikuError } from "../support/errors.js";
import { superviseTree } from "../support/process-tree.js";
import { isAnswering, portOf } from "./probe.js";

export interface AppRequest {
  start?: { command: string; cwd: string };
  waitOn?: string;
  timeoutMs: number;
}

export interface RunningApp {
  /** An error if the app has died since it started. */
  findCrash(): Promise<HaikuError | undefined>;
  stop(): Promise<void>;
}

interface Command {
  failure(): HaikuError | undefined;
  output(): string;
  stop(): Promise<void>;
}

const NO_COMMAND: Command = { failure: () => undefined, output: () => "", stop: async () => {} };
const POLL_MS = 50;
/** A development server may be restarting, since the run has written files. */
const RESTART_MS = 3000;
const KEPT_LINES = 20;

export async function startApp({ start, waitOn, timeoutMs }: AppRequest, context: RunContext): Promise<RunningApp> {
  if (start && waitOn && (await isAnswering(waitOn, { anyStatus: true }))) {
    const message = `Something already answers at ${waitOn}, so the tests might not reach the app that "${start.command}" starts.`;
    const hint = 'Stop it, or test it as it is by leaving out --start (--start "" overrides the config).';
    throw new HaikuError("app", message, { hint });
  }
  const app = start ? launch(start, context) : NO_COMMAND;
  try {
    if (waitOn && !(await answersWithin(timeoutMs, waitOn, app, context.signal))) {
      const message = `The app did not answer at ${waitOn} within ${timeoutMs / 1000} s.${app.output()}`;
      const hint = "Check the address, or allow more time with --start-timeout or startTimeout in the config.";
      throw app.failure() ?? new HaikuError("app", message, { hint });
    }
  } catch (error) {
    await app.stop();
    throw error;
  }
  return {
    stop: app.stop,
    async findCrash() {
      // The command shows nothing when the app ends with 0, is in the background, or has a supervisor such as nodemon.
      const isUp = !start || !waitOn || (await answersWithin(RESTART_MS, portOf(waitOn), app, context.signal));
      const message = `The app stopped answering at ${waitOn} during the run.${app.output()}`;
      return app.failure() ?? (isUp ? undefined : new HaikuError("app", message));
    },
  };
}

/** Gives up when the command fails. An interruption counts as an answer, since the caller reports it. */
async function answersWithin(ms: number, address: string, app: Command, signal: AbortSignal): Promise<boolean> {
  const deadline = Date.now() + ms;
  while (!signal.aborted && !(await isAnswering(address, { timeoutMs: deadline - Date.now(), signal }))) {
    if (app.failure() || Date.now() >= deadline) return false;
    await sleep(POLL_MS);
  }
  return true;
}

function launch({ command, cwd }: { command: string; cwd: string }, context: RunContext): Command {
  context.log(`Starting the app: ${command}`);
  // Its input stays open, since some development servers stop at the end of it.
  const child = spawn(command, { cwd, env: context.options.env, shell: true, detached: true, stdio: "pipe" });
  const stopTree = superviseTree(child.pid);
  const lastLines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      context.trace.write("app", { line });
      if (lastLines.push(context.redactor.scrub(line).slice(0, 300)) > KEPT_LINES) lastLines.shift();
    });
  }
  let ending: string | undefined;
  child.on("error", (error) => {
    ending = `could not be run (${error.message})`;
  });
  child.on("exit", (code, signal) => {
    // A command that puts the app in the background ends with 0.
    if (code !== 0) ending = signal ? `was killed by ${signal}` : `exited with code ${code}`;
  });
  const output = (): string => (lastLines.length > 0 ? ` Its last output:\n${lastLines.join("\n")}` : "");
  return {
    output,
    failure: () => (ending ? new HaikuError("app", `The app's command "${command}" ${ending}.${output()}`) : undefined),
    async stop() {
      await stopTree();
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
      child.unref();
    },
  };
}
