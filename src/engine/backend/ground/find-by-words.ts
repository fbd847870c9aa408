/** The parameter that a few words stand for: "id" for `user_id`, "email address" for `email`. */
import { TYPE_NOUNS } from "../../../grammar/backend/vocabulary.js";
import { ambiguous } from "../refusal.js";
import type { Field } from "../signatures.js";
import { named, stem, wordsOf } from "./names.js";

const PADDING = new Set(["address", "user", "option", "parameter", "field", "flag", ...TYPE_NOUNS.keys()].map(stem));

/** Its exact name, else the one name that has all its words, else the one whose words it has. */
export function findByWords<T extends Field>(name: string, candidates: readonly T[]): T | undefined {
  const said = wordsOf(name).map(stem);
  const stemsOf = (candidate: T): string[] => wordsOf(candidate.name).map(stem);
  const tiers = [
    named(name, candidates),
    candidates.filter((candidate) => said.every((word) => stemsOf(candidate).includes(word))),
    candidates.filter(
      (candidate) =>
        said.length === stemsOf(candidate).length + 1 &&
        stemsOf(candidate).every((word) => said.includes(word)) &&
        said.some((word) => PADDING.has(word)),
    ),
  ];
  const [first, second] = tiers.find((tier) => tier.length > 0) ?? [];
  if (first && second) throw ambiguous(`"${name}"`, [first.name, second.name], "Use its whole name.");
  return first;
}
