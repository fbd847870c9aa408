/** Comparing two builds' answers, once each is a flat table. */
import { isDeepStrictEqual } from "node:util";

/** From a thing (a spec, a scenario or a sentence) to what a build said of it. */
export type Facts = Map<string, Record<string, unknown>>;

/** One entry for each thing that differs, showing only the fields that do. The order of keys does not count. */
export function listDifferences(released: Facts, current: Facts): string[] {
  return [...new Set([...released.keys(), ...current.keys()])].flatMap((thing) => {
    const [before, after] = [released.get(thing), current.get(thing)];
    if (!before || !after) return `${thing}\n  only in the ${before ? "released" : "current"} build`;
    const lines = Object.keys({ ...before, ...after })
      .filter((field) => !isDeepStrictEqual(before[field], after[field]))
      .flatMap((field) => [
        `  - ${field}: ${JSON.stringify(before[field])}`,
        `  + ${field}: ${JSON.stringify(after[field])}`,
      ]);
    return lines.length > 0 ? [thing, ...lines].join("\n") : [];
  });
}
