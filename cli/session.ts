import { resolve } from "node:path";
import { format } from "node:util";
import type { Session } from "../src/runner/context.js";
import { haikuVersion } from "../src/support/assets.js";
import { messageOf } from "../src/support/errors.js";
import { watchInterrupts } from "../src/support/interrupt.js";
import { Redactor } from "../src/support/secrets.js";
import { openTraceLog, type TraceLog, traceLogPath } from "../src/support/trace-log.js";

export interface SessionRequest {
  command: string;
  /** The `--trace` flag: a path, or "" for a file in `traceFolder`. `false` keeps no log. */
  trace: string | undefined | false;
  traceFolder?: string;
  /** How long the command may take to wind down after Ctrl-C. */
  graceMs?: number;
}

const NO_LOG: TraceLog = { path: "", write() {}, close() {} };

/** Runs a command with a trace log, whose path is the first line on stderr, a redactor, and Ctrl-C as an abort. */
export async function withSession<T>(request: SessionRequest, run: (session: Session) => Promise<T>): Promise<T> {
  const redactor = new Redactor();
  const trace = openLog(request, redactor);
  if (trace.path) console.error(`Trace log: ${trace.path}`);
  trace.write(`haiku ${haikuVersion()} ${request.command}`, { node: process.version, platform: process.platform });
  const { signal, dispose } = watchInterrupts(request.graceMs);
  // Node's own exit code for a crash is 1, which would read as a failed step.
  const onCrash = (error: unknown): void => {
    console.error(redactor.scrub(format("Haiku crashed. This is a bug; please report it.\n", error)));
    process.exit(2);
  };
  process.on("uncaughtException", onCrash);
  try {
    return await run({ redactor, trace, signal, log: (message) => console.error(redactor.scrub(message)) });
  } finally {
    dispose();
    trace.close();
  }
}

/** A log that nobody asked for is no reason to stop, as on a machine whose temporary folder is read-only. */
function openLog(request: SessionRequest, redactor: Redactor): TraceLog {
  if (request.trace === false) return NO_LOG;
  try {
    return openTraceLog(tracePathFor(request), redactor);
  } catch (error) {
    if (request.trace !== undefined) throw error;
    console.error(messageOf(error));
    return NO_LOG;
  }
}

function tracePathFor({ command, trace, traceFolder }: SessionRequest): string {
  if (trace) return resolve(trace);
  return traceLogPath(command, trace === "" ? resolve(traceFolder ?? ".") : undefined);
}
