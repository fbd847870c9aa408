/** The library's options, which are the command's flags in camelCase. */
import { resolve } from "node:path";
import * as z from "zod/mini";
import { chooseCacheMode, type RunOptions } from "../engine/run/settings.js";
import { parseShard } from "../engine/run/shard.js";
import { HaikuError } from "../support/errors.js";
import { nearest } from "../support/nearest.js";
import { TARGET_NAMES } from "../targets/registry.js";

export interface CheckOptions extends Pick<RunOptions, "vars" | "model" | "fresh"> {
  /** Specs, folders or globs. The default is every spec. */
  paths?: string[];
  /** The folder to run in. The default is the process's. */
  cwd?: string;
  /** Added to the process's environment, for this call only. `undefined` removes a variable. */
  env?: Record<string, string | undefined>;
  /** Stops the call as Ctrl-C stops the command. */
  signal?: AbortSignal;
  /** Write what the model read into the specs. */
  fix?: boolean;
}

type RestatedOption = "targets" | "shard" | "cacheStrict" | "cacheVerbose" | `${string}Ms`;

/** Times are in milliseconds. */
export interface ReciteOptions
  extends Omit<CheckOptions, "fix">,
    Omit<RunOptions, keyof CheckOptions | RestatedOption> {
  targets?: (typeof TARGET_NAMES)[number][];
  /** Part I of N, as "I/N". */
  shard?: string;
  /** Compile nothing; a missing or stale artifact is an error. */
  strict?: boolean;
  cacheTtl?: number;
  timeout?: number;
  startTimeout?: number;
  slowMo?: number;
  stepDelay?: number;
  /** A file for the trace log. Without it none is kept. */
  trace?: string;
}

const rule = (expected: string, schema: z.ZodMiniType) => ({ expected, schema });
const oneOf = (...words: string[]) => rule(`one of ${words.join(", ")}`, z.enum(words));
const countFrom = (least: number) => rule(`a whole number from ${least}`, z.int().check(z.gte(least)));
const TEXT = rule("a string", z.string());
const TEXTS = rule("an array of strings", z.array(z.string()));
const TOGGLE = rule("true or false", z.boolean());

const SHARED_RULES = {
  paths: TEXTS,
  cwd: TEXT,
  env: rule("an object of strings", z.catchall(z.object({}), z.optional(z.string()))),
  vars: rule("an object of strings", z.record(z.string(), z.string())),
  model: rule("a string or false", z.union([z.string(), z.literal(false)])),
  fresh: TOGGLE,
  signal: rule("an AbortSignal", z.instanceof(AbortSignal)),
};
const CHECK_RULES: Record<keyof CheckOptions, typeof TEXT> = { ...SHARED_RULES, fix: TOGGLE };

// biome-ignore format: grouped by kind
const RUN_RULES: Record<keyof ReciteOptions, typeof TEXT> = {
  ...SHARED_RULES,
  url: TEXT, start: TEXT, waitOn: TEXT, device: TEXT, browser: TEXT, shard: TEXT,
  auth: TEXT, saveAuth: TEXT, cacheDir: TEXT, outputDir: TEXT, trace: TEXT,
  tags: TEXTS, flows: TEXTS,
  strict: TOGGLE, heal: TOGGLE, stopOnFail: TOGGLE, headed: TOGGLE, demo: TOGGLE,
  workers: countFrom(1), timeout: countFrom(1), startTimeout: countFrom(1),
  retries: countFrom(0), cacheTtl: countFrom(0), slowMo: countFrom(0), stepDelay: countFrom(0),
  targets: rule(`an array of ${TARGET_NAMES.join(", ")}`, z.array(z.enum(TARGET_NAMES))),
  cacheMode: oneOf("hybrid", "record", "replay"),
  isolation: oneOf("reset", "context"),
};

export function readOptions(command: "recite" | "compile" | "check", options: ReciteOptions): RunOptions {
  validate(command, options);
  const { shard, strict, cacheTtl, timeout, startTimeout, slowMo, stepDelay, signal, trace, ...sameName } = options;
  return {
    ...sameName,
    cwd: resolve(options.cwd ?? "."),
    env: { ...process.env, ...options.env },
    paths: options.paths ?? [],
    shard: shard === undefined ? undefined : parseShard(shard),
    cacheMode: chooseCacheMode(options, conflict),
    cacheStrict: strict,
    cacheTtlMs: cacheTtl,
    timeoutMs: timeout,
    startTimeoutMs: startTimeout,
    slowMoMs: slowMo,
    stepDelayMs: stepDelay,
  };
}

function validate(command: string, options: unknown): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new HaikuError("usage", `${command}() takes an object of options, such as { paths: ["login.web.haiku"] }.`);
  }
  const rules = new Map(Object.entries(command === "check" ? CHECK_RULES : RUN_RULES));
  for (const [name, value] of Object.entries(options)) {
    const known = rules.get(name);
    if (!known) {
      const guess = nearest(name, [...rules.keys()]);
      throw new HaikuError("usage", `${command}() has no option "${name}".${guess ? ` Did you mean "${guess}"?` : ""}`);
    }
    if (value === undefined || known.schema.safeParse(value).success) continue;
    throw new HaikuError("usage", `The option "${name}" takes ${known.expected}, and was given ${describe(value)}.`);
  }
}

/** A string or an object may hold a secret, so it is not shown. */
function describe(value: unknown): string {
  if (typeof value === "number" || typeof value === "boolean" || value === null) return String(value);
  if (Array.isArray(value)) return "an array with something else in it";
  return typeof value === "object" ? "an object with something else in it" : `a ${typeof value}`;
}

function conflict(): HaikuError {
  return new HaikuError(
    "usage",
    "These options ask both to compile and not to. Give one of strict, fresh and cacheMode.",
  );
}
