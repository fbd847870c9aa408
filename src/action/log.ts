import * as core from "@actions/core";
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
