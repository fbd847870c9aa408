import { lastIndexWhile } from "../../support/lists.js";
import { type Digest, type Entry, SECTIONS } from "./digest.js";

/**
 * The fullest text within `maxBytes`. Failures get room before anything else, and within a section the jobs take
 * turns, so that one job with thousands of failures cannot crowd out another's only one.
 */
export function fitWithin(maxBytes: number, digests: readonly Digest[], render: (digests: Digest[]) => string): string {
  const ranked = SECTIONS.flatMap((section) =>
    digests
      .flatMap(({ entries }) =>
        entries.filter((entry) => entry.section === section).map((entry, turn) => ({ entry, turn })),
      )
      .sort((a, b) => a.turn - b.turn)
      .map(({ entry }) => entry),
  );
  const renderFirst = (amount: number): string => {
    const kept = new Set(ranked.slice(0, amount));
    return render(digests.map((digest) => keepOnly(kept, digest)));
  };
  const amounts = ranked.map((_, index) => index + 1);
  return renderFirst(1 + lastIndexWhile(amounts, (amount) => Buffer.byteLength(renderFirst(amount)) <= maxBytes));
}

function keepOnly(kept: ReadonlySet<Entry>, digest: Digest): Digest {
  const cut = { ...digest.cut };
  for (const entry of digest.entries) if (!kept.has(entry)) cut[entry.section] = (cut[entry.section] ?? 0) + 1;
  return { ...digest, cut, entries: digest.entries.filter((entry) => kept.has(entry)) };
}
