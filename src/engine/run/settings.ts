import type { TargetName } from "../../spec/spec.js";

export type CacheMode = "hybrid" | "record" | "replay";

/** What the caller asked for, by flag or by Action input. Anything unset falls to the frontmatter, then the config. */
export interface RunOptions {
  /** Absolute; relative paths below are resolved against it. */
  cwd: string;
  /** The environment of the app and the test runners, and the source of variables. */
  env: Record<string, string | undefined>;
  paths: string[];
  targets?: TargetName[];
  url?: string;
  vars?: Record<string, string>;
  tags?: string[];
  flows?: string[];
  shard?: { index: number; total: number };
  cacheMode?: CacheMode;
  /** With `replay`: compile nothing. */
  cacheStrict?: boolean;
  cacheDir?: string;
  cacheTtlMs?: number;
  cacheVerbose?: boolean;
  /** Ask the model again, rather than keep earlier readings. */
  fresh?: boolean;
  heal?: boolean;
  workers?: number;
  retries?: number;
  timeoutMs?: number;
  stopOnFail?: boolean;
  outputDir?: string;
  headed?: boolean;
  slowMoMs?: number;
  stepDelayMs?: number;
  demo?: boolean;
  auth?: string;
  saveAuth?: string;
  browser?: string;
  isolation?: "reset" | "context";
  device?: string;
  start?: string;
  waitOn?: string;
  startTimeoutMs?: number;
  /** `false` is `--no-model`. */
  model?: string | false;
}

/** `strict` means replay and `fresh` means record. Throws `conflict()` if replay is asked for along with another mode. */
export function chooseCacheMode(
  { strict, fresh, cacheMode }: { strict?: boolean; fresh?: boolean; cacheMode?: CacheMode },
  conflict: () => Error,
): CacheMode | undefined {
  const modes = new Set<CacheMode | false | undefined>([strict && "replay", fresh && "record", cacheMode]);
  const [chosen, other] = [...modes].flatMap((mode) => mode || []);
  if (other && modes.has("replay")) throw conflict();
  return chosen;
}
