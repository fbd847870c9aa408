/** `--start` and `--wait-on`: the user's app, for the length of a run. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { RunContext } from "../run/target.js";
import { HaikuError } from "../support/errors.js";
import { superviseTree } from "../support/process-tree.js";
import { isAnswering } from "./probe.js";

export interface AppRequest {
  start?: { command: string; cwd: string };
  waitOn?: string;
  timeoutMs: number;
}

export interface RunningApp {
  /** An error if the app has died since it started. */
  death(): HaikuError | undefined;
  stop(): Promise<void>;
}

const POLL_MS = 50;
const KEPT_LINES = 20;

export async function startApp({ start, waitOn, timeoutMs }: AppRequest, context: RunContext): Promise<RunningApp> {
  if (start && waitOn && (await isAnswering(waitOn, { anyStatus: true }))) {
    throw new HaikuError(
      "app",
      `Something already answers at ${waitOn}, so the tests might not reach the app that "${start.command}" starts.`,
      {
        hint: 'Stop it, or test it as it is by leaving out --start (--start "" overrides the config).',
      },
    );
  }
  const app = start ? launch(start, context) : { death: () => undefined, stop: async () => {}, output: () => "" };
  try {
    const deadline = Date.now() + timeoutMs;
    while (
      waitOn &&
      !context.signal.aborted &&
      !(await isAnswering(waitOn, { timeoutMs: deadline - Date.now(), signal: context.signal }))
    ) {
      const death = app.death();
      if (death) throw death;
      if (Date.now() >= deadline) {
        throw new HaikuError(
          "app",
          `The app did not answer at ${waitOn} within ${timeoutMs / 1000} s.${app.output()}`,
          {
            hint: "Check the address, or allow more time with --start-timeout or startTimeout in the config.",
          },
        );
      }
      await sleep(POLL_MS);
    }
    return app;
  } catch (error) {
    await app.stop();
    throw error;
  }
}

function launch(
  { command, cwd }: { command: string; cwd: string },
  context: RunContext,
): RunningApp & { output(): string } {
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
    death: () => (ending ? new HaikuError("app", `The app's command "${command}" ${ending}.${output()}`) : undefined),
    async stop() {
      await stopTree();
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
      child.unref();
    },
  };
}
