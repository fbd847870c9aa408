import { resolve } from "node:path";
import { loadProject, type Project } from "../spec/config.js";
import { LONGEST_WAIT_MS } from "../spec/settings-schema.js";
import { HaikuError } from "../support/errors.js";
import { CompileCache } from "./artifact/cache.js";
import type { RunOptions } from "./run/settings.js";

const DAY_MS = 24 * 60 * 60 * 1000;
const DEFAULT_TTL_MS = 7 * DAY_MS;

export const DEFAULT_OUTPUT_DIR = "haiku-results";

/** A project as one run sees it: flags first, then the environment, then the config. */
export interface Workspace extends Project {
  options: RunOptions;
  cache: CompileCache;
  outputDir: string;
  ttl: { ms: number; setByUser: boolean };
}

export function openWorkspace(asked: RunOptions): Workspace {
  const { cwd, env } = asked;
  const { root, config } = loadProject(cwd);
  const folder = (flag: string | undefined, configured: string): string =>
    flag ? resolve(cwd, flag) : resolve(root, configured);
  const outputDir = config.outputDir
    ? folder(asked.outputDir, config.outputDir)
    : resolve(cwd, asked.outputDir ?? DEFAULT_OUTPUT_DIR);
  const options: RunOptions = {
    ...asked,
    url: asked.url ?? (env.HAIKU_URL || env.QA_PREVIEW_URL || undefined),
    cacheMode: asked.cacheMode ?? config.cacheMode ?? "hybrid",
    timeoutMs: asked.timeoutMs && Math.min(asked.timeoutMs, LONGEST_WAIT_MS),
    workers: asked.workers ?? config.workers,
    browser: asked.browser ?? config.browser,
    isolation: asked.isolation ?? config.isolation,
    waitOn: asked.waitOn ?? config.waitOn,
    model: asked.model ?? (env.HAIKU_MODEL || config.model),
  };
  const ttlMs = asked.cacheTtlMs ?? ttlFrom(env.HAIKU_CACHE_TTL_DAYS);
  const cache = new CompileCache(folder(asked.cacheDir, config.cacheDir ?? ".haiku/cache"), root);
  return {
    root,
    config,
    options,
    cache,
    outputDir,
    ttl: { ms: ttlMs ?? DEFAULT_TTL_MS, setByUser: ttlMs !== undefined },
  };
}

function ttlFrom(days: string | undefined): number | undefined {
  if (!days?.trim()) return undefined;
  if (Number(days) >= 0) return Number(days) * DAY_MS;
  throw new HaikuError("usage", `HAIKU_CACHE_TTL_DAYS must be a number of days, and is "${days}".`);
}
