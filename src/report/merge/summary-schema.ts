/** A `summary.json` can come from another machine, or from a fork, so it is checked before it is used. */
import * as z from "zod/mini";
import type { RunResult } from "../../engine/run/result.js";
import type { ErrorCode } from "../../support/errors.js";
import { TARGET_NAMES } from "../../targets/registry.js";

const text = z.optional(z.string());
const texts = z.optional(z.array(z.string()));
const amount = z.optional(z.number());

export const statusSchema = z.enum(["passed", "failed", "error"]);

export const shareSchema = z
  .object({ index: z.int().check(z.gte(1)), total: z.int().check(z.lte(10_000)) })
  .check(z.refine(({ index, total }) => index <= total));

export const jobSchema = z.object({
  id: z.string(),
  name: z.string(),
  key: z.string(),
  command: z.enum(["recite", "compile", "report"]),
  attempt: z.number(),
  instance: z.string(),
  startedAt: z.number(),
  directory: z.string(),
  matrix: z.optional(shareSchema),
  flags: z.array(z.string()),
});

const problem = z.optional(
  z.looseObject({
    message: z.string(),
    code: z.optional(z.custom<ErrorCode>((code) => typeof code === "string")),
    position: z.optional(
      z.object({ file: z.string(), line: z.number(), column: z.optional(z.int().check(z.lte(1e7))), source: text }),
    ),
    hint: text,
    expected: text,
    actual: text,
    nearest: texts,
    log: texts,
  }),
);

const attachments = z.optional(
  z.array(z.object({ kind: z.enum(["screenshot", "html", "trace", "tree", "log", "download"]), path: z.string() })),
);

const size = z.object({ width: z.number(), height: z.number() });
const box = z.extend(size, { x: z.number(), y: z.number() });

const step = z.looseObject({
  line: z.number(),
  text: z.string(),
  status: z.enum(["passed", "failed", "skipped"]),
  file: text,
  durationMs: amount,
  locator: z.optional(z.enum(["primary", "fallback", "healed"])),
  heal: z.optional(z.object({ from: z.string(), to: z.string(), proposed: z.optional(z.literal(true)) })),
  error: problem,
  // A merge does not gather the screenshots of passing checks.
  lookedAt: z.optional(z.array(z.object({ sought: z.string(), found: z.string(), box, viewport: size }))),
  notes: texts,
  attachments,
});

const scenario = z.looseObject({
  name: z.string(),
  flow: text,
  line: amount,
  status: z.enum(["passed", "failed", "error", "skipped"]),
  durationMs: z.number(),
  steps: z.array(step),
  tags: texts,
  error: problem,
  attempts: amount,
  flaky: z.optional(z.literal(true)),
  firstFailure: z.optional(step),
  warnings: texts,
  attachments,
});

const spec = z.looseObject({
  path: z.string(),
  target: z.enum(TARGET_NAMES),
  status: statusSchema,
  cache: z.enum(["hit", "miss", "stale", "expired", "bypassed"]),
  cacheReason: text,
  scenarios: z.array(scenario),
  error: problem,
  artifact: z.optional(z.object({ path: z.string(), written: z.optional(z.enum(["compiled", "healed", "restored"])) })),
  patch: text,
  notices: texts,
  directory: text,
  ranIn: texts,
});

export const summarySchema: z.ZodMiniType<RunResult> = z.object({
  version: z.literal(1),
  status: statusSchema,
  specs: z.array(spec),
  error: problem,
  durationMs: amount,
  shard: z.optional(shareSchema),
  leftOut: z.optional(z.array(z.object({ path: z.string(), target: z.enum(TARGET_NAMES) }))),
  notices: texts,
  origin: z.optional(
    z.object({
      command: z.enum(["recite", "compile"]),
      startedAt: z.string(),
      suite: z.string(),
      setup: z.string(),
      place: text,
    }),
  ),
  job: z.optional(jobSchema),
  jobs: z.optional(
    z.array(z.object({ name: z.string(), status: statusSchema, outcome: z.string(), durationMs: amount })),
  ),
});
