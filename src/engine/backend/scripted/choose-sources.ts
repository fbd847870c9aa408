/** The sources of a spec that names none. */
import { basename, dirname, relative, sep } from "node:path";
import { stemOf } from "../../../spec/names.js";
import type { Spec } from "../../../spec/spec.js";
import { fold, stem, wordsOf } from "../ground/names.js";

const SMALL_PROJECT = 12;

/**
 * The file that has the spec's name, then those that define something that the spec may mean. Where several define
 * one name, the namesake wins, then the nearest. `defines` need only be a quick guess.
 */
export function chooseSources(spec: Spec, files: readonly string[], defines: (file: string) => string[]): string[] {
  const title = fold(stemOf(spec.path).replace(/^test_|[._]test$/, ""));
  const isNamesake = (file: string): boolean => {
    const name = basename(file).replace(/\..*/, "");
    return fold(/^(?:index|__init__)$/.test(name) ? basename(dirname(file)) : name) === title;
  };
  const distance = (file: string): number => {
    const parts = relative(dirname(spec.path), dirname(file)).split(sep);
    return 2 * parts.filter((part) => part === "..").length + Number(dirname(file) !== dirname(spec.path));
  };
  const rank = (file: string): number => (isNamesake(file) ? 0 : 1000) + distance(file);
  const said = new Set(wordsOf(spec.text).map(stem));
  const isSaid = (name: string): boolean => wordsOf(name).every((word) => said.has(stem(word)));
  const best = new Map<string, number>();
  return files
    .toSorted((a, b) => rank(a) - rank(b))
    .filter((file, index) => {
      const names = defines(file);
      const wanted = names.filter(isSaid);
      const fresh = wanted.filter((name) => (best.get(name) ?? rank(file)) === rank(file));
      const isShadowed = wanted.length > 0 && fresh.length === 0;
      const isTaken =
        fresh.length > 0 ||
        (index === 0 && isNamesake(file)) ||
        (!isShadowed && names.length > 0 && (files.length <= SMALL_PROJECT || distance(file) === 0));
      if (isTaken) for (const name of fresh) best.set(name, rank(file));
      return isTaken;
    });
}
