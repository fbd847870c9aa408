import { closeSync, mkdirSync, openSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { HaikuError, messageOf } from "./errors.js";
import type { Redactor } from "./secrets.js";

/** The log of all that a command did, for finding out why a run went as it did. */
export interface TraceLog {
  readonly path: string;
  write(event: string, data?: Record<string, unknown>): void;
  close(): void;
}

export function traceLogPath(command: string, folder: string = tmpdir()): string {
  const timestamp = new Date().toISOString().replace(/[:.]/g, "-");
  return join(folder, `haiku-${command}-${timestamp}.log`);
}

/** Each line goes straight to the file, so the log survives a crash. */
export function openTraceLog(path: string, redactor: Redactor): TraceLog {
  let descriptor: number | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    descriptor = openSync(path, "a", 0o600);
  } catch (cause) {
    const hint = "Give a writable file with --trace=PATH.";
    throw new HaikuError("io", `Cannot write the trace log: ${messageOf(cause)}`, { cause, hint });
  }
  return {
    path,
    write(event, data) {
      if (descriptor === undefined) return;
      const detail = data ? ` ${JSON.stringify(redactor.scrubData(data))}` : "";
      try {
        writeSync(descriptor, `${new Date().toISOString()} ${redactor.scrub(event)}${detail}\n`);
      } catch {
        // A log that cannot be written must not change a verdict.
      }
    },
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}
