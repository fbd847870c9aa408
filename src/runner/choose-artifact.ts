/** The cache modes: whether a spec is replayed or compiled, from which copy, and why. */
import { findStaleness, refuseNewerFormat } from "../engine/artifact/freshness.js";
import { readArtifact, type StoredArtifact } from "../engine/artifact/stored.js";
import type { CacheState } from "../engine/run/result.js";
import type { Workspace } from "../engine/workspace.js";
import type { Spec } from "../spec/spec.js";
import { HaikuError } from "../support/errors.js";
import { displayPath } from "../support/files.js";
import { shellQuote } from "../support/shell-quote.js";

export interface ArtifactChoice {
  cache: CacheState;
  reason?: string;
  /** The artifact to replay; without one the spec is compiled. */
  replay?: StoredArtifact & { from: "disk" | "cache" };
  /** An expired artifact, to replay if compiling cannot be done. */
  standby?: StoredArtifact & { from: "disk" | "cache" };
  /** What is beside the spec now. */
  existing?: string;
  /** Set when a strict run has nothing that it may replay. */
  refusal?: HaikuError;
}

/** Two branches that both change a spec always clash at its hash. */
const CONFLICTED_HEADER = /^<{7}.*\n(?:#|\/\/) haiku-source-hash: /;

export function chooseArtifact(spec: Spec, artifactPath: string, { options, cache, ttl }: Workspace): ArtifactChoice {
  const file = displayPath(artifactPath, options.cwd);
  const onDisk = readArtifact(artifactPath, file);
  if (onDisk && CONFLICTED_HEADER.test(onDisk.text)) {
    throw new HaikuError("artifact", "This artifact has a merge conflict.", {
      position: { file, line: 1 },
      hint: `Delete it, and run "haiku compile ${shellQuote(spec.file)}".`,
    });
  }
  if (onDisk && !onDisk.header) {
    throw new HaikuError("artifact", `${file} is in the way: it has no Haiku header, so it will not be overwritten.`, {
      hint: `Rename ${spec.file}, or move ${file} away.`,
    });
  }
  if (onDisk?.header) refuseNewerFormat(onDisk.header, file);
  const existing = onDisk?.text;
  if (options.cacheMode === "record") return { cache: "bypassed", reason: "a fresh compile was asked for", existing };

  const staleness = onDisk?.header && findStaleness(spec, onDisk.header);
  const cached = onDisk && !staleness ? undefined : cache.find(spec);
  const fresh = cached
    ? ({ ...cached, from: "cache" } as const)
    : onDisk && !staleness && ({ ...onDisk, from: "disk" } as const);
  const strict = options.cacheMode === "replay" && options.cacheStrict === true;
  const compile = (state: CacheState, reason: string): ArtifactChoice => {
    if (!strict) return { cache: state, reason, existing };
    const refusal = new HaikuError("cache-miss", `A strict run compiles nothing, and ${reason}.`, {
      hint: `Run "haiku compile ${state === "expired" ? "--fresh " : ""}${shellQuote(spec.file)}" and commit ${file}.`,
    });
    return { cache: state, reason, existing, refusal };
  };
  if (!fresh) {
    return staleness
      ? compile("stale", `${file} is stale: ${staleness}`)
      : compile("miss", `${file} is missing, and not in the cache`);
  }

  const age = Math.max(0, Date.now() - fresh.modified.getTime());
  if (age < ttl.ms || (strict && !ttl.setByUser)) return { cache: "hit", replay: fresh, existing };
  const reason = `${file} has expired: it is ${formatAge(age)} old, and the limit is ${formatAge(ttl.ms)}`;
  // Replay mode could not keep a recompile, so the default limit is no reason for one.
  if (options.cacheMode === "replay" && !ttl.setByUser) return { cache: "expired", reason, replay: fresh, existing };
  return { ...compile("expired", reason), standby: fresh };
}

export function formatAge(ms: number): string {
  const units = [
    ["day", 86_400_000],
    ["hour", 3_600_000],
    ["minute", 60_000],
    ["second", 1000],
  ] as const;
  const [name, size] = units.find((unit) => ms >= unit[1]) ?? ["millisecond", 1];
  const count = Math.floor(ms / size);
  return `${count} ${name}${count === 1 ? "" : "s"}`;
}
