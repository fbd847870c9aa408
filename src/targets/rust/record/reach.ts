/** A spec's tests belong to one package, and can call only that package and the libraries that it depends on. */
import { type CargoPackage, dependsOn } from "../manifest.js";
import type { Origin } from "./plan.js";

/** Takes the package that reaches the most calls. `around` is the one that the spec is in. */
export function findOutOfReach(
  callsByFile: ReadonlyMap<string, number>,
  origins: ReadonlyMap<string, Origin>,
  around: CargoPackage | undefined,
): Map<string, Origin> {
  const called = [...origins].filter(([file]) => callsByFile.has(file));
  const missedFrom = (tested: CargoPackage): [string, Origin][] =>
    called.filter(
      ([, { package: found, isLibrary }]) => found.folder !== tested.folder && !(isLibrary && dependsOn(tested, found)),
    );
  const weigh = (missed: [string, Origin][]): number =>
    missed.reduce((sum, [file]) => sum + (callsByFile.get(file) ?? 0), 0);
  const candidates = [...(around ? [around] : []), ...called.map(([, origin]) => origin.package)];
  return new Map(candidates.map(missedFrom).sort((a, b) => weigh(a) - weigh(b))[0]);
}
