import { writeFileSync } from "node:fs";
import * as core from "@actions/core";
import { messageOf } from "../support/errors.js";
import type { Redactor } from "../support/secrets.js";
import { forLog } from "../support/text.js";

export interface Log {
  info(text: string): void;
  warn(text: string): void;
}

/** What is logged holds no secret, and nothing that the runner would take for a command. */
export function openLog(redactor: Redactor): Log {
  demoteCacheErrors();
  return {
    info: (text) => core.info(forLog(redactor.scrub(text))),
    warn: (text) => core.warning(forLog(redactor.scrub(text)), { title: "Haiku" }),
  };
}

export async function exitOnceFlushed(): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
  process.exit();
}

/** @actions/cache marks a server's fault as an error of the job, and has no option against it. */
function demoteCacheErrors(): void {
  const write = process.stdout.write.bind(process.stdout) as (chunk: unknown, ...rest: unknown[]) => boolean;
  process.stdout.write = (chunk: unknown, ...rest: unknown[]): boolean =>
    write(
      typeof chunk === "string" ? chunk.replace(/^::error(?=::Failed to (?:restore|save):)/, "::warning") : chunk,
      ...rest,
    );
}

/** GitHub drops a summary of over 1 MiB. */
export const SUMMARY_BYTES = 1_000_000;

/** Replaces the step's summary. It is written at once, since a cancelled job can be killed at any moment. */
export function writeJobSummary(markdown: string, log: Log): void {
  try {
    if (process.env.GITHUB_STEP_SUMMARY) writeFileSync(process.env.GITHUB_STEP_SUMMARY, `${markdown}\n`);
  } catch (error) {
    log.warn(`The job summary was not written. ${messageOf(error)}`);
  }
}
