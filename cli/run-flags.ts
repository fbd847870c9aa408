/** The flags that `recite` and `compile` share, and their meaning as RunOptions. */

import type { ArgumentsCamelCase, InferredOptionTypes, Options } from "yargs";
import { chooseCacheMode, type RunOptions } from "../src/engine/run/settings.js";
import { parseShard } from "../src/engine/run/shard.js";
import type { TargetName } from "../src/spec/spec.js";
import { HaikuError } from "../src/support/errors.js";
import { TARGET_NAMES } from "../src/targets/registry.js";

/** A flag given twice takes its last value. */
const last = <T>(value: T | T[]): T => (Array.isArray(value) ? (value.at(-1) as T) : value);

const text = (group: string, describe: string) =>
  ({ group, describe, type: "string", requiresArg: true, coerce: last<string> }) as const;
const list = (group: string, describe: string) =>
  ({ group, describe, type: "string", array: true, requiresArg: true }) as const;
const toggle = (group: string, describe: string) => ({ group, describe, type: "boolean" }) as const;
export const count = (group: string, describe: string, name: string, least: number) =>
  ({
    ...text(group, describe),
    coerce: (value: string | string[]): number => parseCount(name, last(value), least),
  }) as const;

export const VARIABLE_FLAGS = {
  var: list("Variables:", "NAME=value for $NAME; may be repeated"),
  email: text("Variables:", "The value of $EMAIL"),
  password: text("Variables:", "The value of $PASSWORD"),
} satisfies Record<string, Options>;

export const MODEL_FLAGS = {
  model: {
    group: "Compiling:",
    describe: "A GGUF file or local server for what the grammar cannot read; --no-model uses none",
    type: "string",
    coerce: last<string | false>,
  },
} satisfies Record<string, Options>;

export const RUN_FLAGS = {
  url: text("App:", "The address of the app"),
  start: text("App:", "A command that starts the app; it is stopped afterwards"),
  "wait-on": text("App:", "An address that answers once the app is up"),
  "start-timeout": count("App:", "Milliseconds that the app may take to start [60000]", "start-timeout", 1),
  device: text("App:", "The iOS simulator, by name or UDID"),
  ...VARIABLE_FLAGS,
  suite: list("Selecting:", "A Flowcheck suite to run; the same as giving its path"),
  tag: list("Selecting:", "Run scenarios with this tag; !tag leaves them out"),
  flow: list("Selecting:", "Run scenarios with this name, or with this in their name"),
  targets: list("Selecting:", `Run only specs for: ${TARGET_NAMES.join(", ")}`),
  shard: text("Selecting:", "Run part I of N, as I/N"),
  "cache-mode": { ...text("Compiling:", "When to compile [hybrid]"), choices: ["hybrid", "record", "replay"] },
  strict: toggle("Compiling:", "Compile nothing; a missing or stale artifact is an error"),
  "cache-strict": toggle("Compiling:", "With --cache-mode replay, the same as --strict"),
  fresh: toggle("Compiling:", "Compile again, whatever is stored; so does --no-cache"),
  cache: { type: "boolean", hidden: true },
  "cache-dir": text("Compiling:", "The compile cache [.haiku/cache]"),
  "cache-ttl": count("Compiling:", "Milliseconds after which an artifact is compiled again [7 days]", "cache-ttl", 0),
  "cache-verbose": toggle("Compiling:", "Say why each spec is a hit or a miss"),
  heal: toggle("Compiling:", "Mend locators, and store them once the scenario passes"),
  ...MODEL_FLAGS,
  workers: count("Running:", "How many scenarios run at once", "workers", 1),
  retries: count("Running:", "Run a failed scenario again this many times", "retries", 0),
  timeout: count("Running:", "Milliseconds that a step may take", "timeout", 1),
  "stop-on-fail": toggle("Running:", "Start no scenario after one fails"),
  browser: text("Running:", "chromium, chrome, msedge, firefox or webkit"),
  isolation: {
    ...text("Running:", "Between scenarios, clean the page or take a new context"),
    choices: ["reset", "context"],
  },
  auth: text("Running:", "Start signed in, from a file that --save-auth wrote"),
  "save-auth": text("Running:", "Save cookies and storage to this file"),
  headed: toggle("Running:", "Show the browser; so does --no-headless"),
  headless: { type: "boolean", hidden: true },
  "slow-mo": count("Running:", "Milliseconds to pause in each browser action", "slow-mo", 0),
  "step-delay": count("Running:", "Milliseconds to pause after each step", "step-delay", 0),
  demo: toggle("Running:", "Show the browser and each sentence, at a pace to watch"),
  "output-dir": text("Output:", "The folder for reports [haiku-results]"),
  json: toggle("Output:", "Print summary.json instead of the verdict"),
  trace: {
    group: "Output:",
    describe: "Keep the trace log beside the artifact, or with --trace=PATH there",
    type: "string",
    coerce: last<string>,
  },
} satisfies Record<string, Options>;

export type RunFlags = ArgumentsCamelCase<InferredOptionTypes<typeof RUN_FLAGS> & { paths: string[] | undefined }>;

export function toRunOptions(flags: RunFlags): RunOptions {
  const fresh = flags.fresh === true || flags.cache === false;
  const strict = flags.strict === true || flags.cacheStrict === true;
  const cacheMode = chooseCacheMode({ strict, fresh, cacheMode: flags.cacheMode as RunOptions["cacheMode"] }, conflict);
  return {
    cwd: process.cwd(),
    env: process.env,
    paths: [...(flags.paths ?? []), ...(flags.suite ?? [])],
    targets: flags.targets && parseTargets(flags.targets),
    url: flags.url,
    vars: toVariables(flags),
    tags: flags.tag && splitCommas(flags.tag),
    flows: flags.flow,
    shard: flags.shard === undefined ? undefined : parseShard(flags.shard),
    cacheMode,
    cacheStrict: strict,
    cacheDir: flags.cacheDir,
    cacheTtlMs: flags.cacheTtl,
    cacheVerbose: flags.cacheVerbose,
    fresh: flags.fresh,
    heal: flags.heal,
    workers: flags.workers,
    retries: flags.retries,
    timeoutMs: flags.timeout,
    stopOnFail: flags.stopOnFail,
    outputDir: flags.outputDir,
    headed: flags.headless === undefined ? flags.headed : !flags.headless,
    slowMoMs: flags.slowMo,
    stepDelayMs: flags.stepDelay,
    demo: flags.demo,
    auth: flags.auth,
    saveAuth: flags.saveAuth,
    browser: flags.browser,
    isolation: flags.isolation as RunOptions["isolation"],
    device: flags.device,
    start: flags.start,
    waitOn: flags.waitOn,
    startTimeoutMs: flags.startTimeout,
    model: flags.model,
  };
}

export function toVariables(flags: InferredOptionTypes<typeof VARIABLE_FLAGS>): Record<string, string> {
  const pairs = (flags.var ?? []).map((pair): [string, string] => {
    const at = pair.indexOf("=");
    // What was given is not echoed, since it may be a secret with its name left off.
    if (at < 1) throw new HaikuError("usage", "--var takes NAME=value, and one has no name before an = sign.");
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  if (flags.email !== undefined) pairs.push(["EMAIL", flags.email]);
  if (flags.password !== undefined) pairs.push(["PASSWORD", flags.password]);
  return Object.fromEntries(pairs);
}

export function splitCommas(values: readonly string[]): string[] {
  return values.flatMap((value) => value.split(",").map((part) => part.trim())).filter(Boolean);
}

function conflict(): HaikuError {
  return new HaikuError("usage", "These flags ask both to compile and not to.", {
    hint: "Give only one of --strict, --fresh, --no-cache and --cache-mode.",
  });
}

function parseTargets(values: readonly string[]): TargetName[] {
  return splitCommas(values).map((name) => {
    const target = TARGET_NAMES.find((known) => known === name);
    if (target) return target;
    throw new HaikuError("usage", `--targets takes ${TARGET_NAMES.join(", ")}, and was given "${name}".`);
  });
}

function parseCount(name: string, value: string, least: number): number {
  if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
  throw new HaikuError("usage", `--${name} takes a whole number from ${least}, and was given "${value}".`);
}
