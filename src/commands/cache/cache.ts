/** `haiku cache info` and `haiku cache clear`, each as data and as text. */

import type { RunOptions } from "../../engine/run/settings.js";
import { openWorkspace } from "../../engine/workspace.js";
import { formatAge } from "../../runner/choose-artifact.js";
import { displayPath } from "../../support/files.js";
import { count } from "../../support/text.js";

export function describeCache(options: RunOptions): { data: object; text: string } {
  const { cache, ttl } = openWorkspace(options);
  const dir = displayPath(cache.dir, options.cwd);
  const entries = cache
    .list()
    .map(({ spec, bytes, modified }) => {
      const ageMs = Math.max(0, Date.now() - modified.getTime());
      return { spec, bytes, ageMs, state: spec === undefined ? "damaged" : ageMs < ttl.ms ? "fresh" : "expired" };
    })
    .sort((a, b) => (a.spec ?? "").localeCompare(b.spec ?? "") || a.ageMs - b.ageMs);
  const bytes = entries.reduce((total, entry) => total + entry.bytes, 0);
  const text = [
    `${dir}: ${count(entries.length, "entry", "entries")}, ${bytes} bytes. An entry expires after ${formatAge(ttl.ms)}.`,
    ...entries.map(({ spec = "?", ageMs, state }) => `  ${spec}  ${formatAge(ageMs)} old, ${state}`),
  ].join("\n");
  return { data: { version: 1, dir, ttlMs: ttl.ms, bytes, entries }, text };
}

export function clearCache(options: RunOptions): { data: object; text: string } {
  const { cache } = openWorkspace(options);
  const [dir, removed] = [displayPath(cache.dir, options.cwd), cache.clear()];
  const text = `Removed ${count(removed, "entry", "entries")} from ${dir}. Artifacts beside specs are kept.`;
  return { data: { version: 1, dir, removed }, text };
}
