/** What a result says of where it came from, so that results can be merged. */
import { createHash } from "node:crypto";
import { hostname } from "node:os";
import { resolve } from "node:path";
import { displayPath } from "../../support/files.js";
import { isSecretName } from "../../support/secrets.js";
import type { RunOptions } from "./settings.js";

export interface Origin {
  command: "recite" | "compile";
  /** ISO 8601. */
  startedAt: string;
  /** The same for runs that were asked for the same scenarios, and so for all the shards of one. */
  suite: string;
  /** The same for runs against the same address, browser, device and system. */
  setup: string;
  /** The same for runs on one machine, in one folder, with the same environment, sign-in and app. */
  place?: string;
}

/** The workflow job whose Action step made a result. */
export interface JobInfo {
  /** Tells the step from the others of the workflow run, and is the same in each attempt. */
  id: string;
  name: string;
  /** The job's key in the workflow file. */
  key: string;
  command: "recite" | "compile" | "report";
  attempt: number;
  /** The runner's id for the job. Two calls of one reusable workflow can differ in nothing else. */
  instance: string;
  /** Milliseconds since 1970. */
  startedAt: number;
  /** The working directory, relative to the repository. */
  directory: string;
  /** Its place in the matrix, from 1. */
  matrix?: { index: number; total: number };
  /** The flags with which `haiku recite` runs as the step did. */
  flags: string[];
}

/** What a shell changes by itself from one command to the next. */
const SHELL_STATE = /^(?:_|OLDPWD|SHLVL)$/;

export function describeOrigin(options: RunOptions, command: Origin["command"]): Origin {
  const { cwd, env, paths, targets, tags, flows, url, browser, device, vars = {}, start, waitOn, auth } = options;
  const files = paths.map((path) => displayPath(resolve(cwd, path), cwd));
  const plain = (values: RunOptions["env"]) => Object.entries(values).filter(([name]) => !isSecretName(name));
  const environment = plain(env).filter(([name]) => !SHELL_STATE.test(name));
  return {
    command,
    startedAt: new Date().toISOString(),
    suite: shortHash([command, ...[files, targets, tags, flows].map((list) => (list ?? []).toSorted())]),
    setup: shortHash([url ?? env.HAIKU_URL, browser, device, plain(vars), process.platform]),
    place: shortHash([hostname(), cwd, environment.sort(), start, waitOn, auth]),
  };
}

export function shortHash(data: unknown): string {
  return createHash("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 12);
}
