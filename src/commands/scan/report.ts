/** What a scan tells its user. */
import { count, forLog } from "../../support/text.js";
import type { Crawl, Found } from "./crawl.js";
import type { Fate, Merged } from "./merge.js";

const FATES: Record<Fate, string> = {
  added: "added",
  updated: "updated",
  unchanged: "unchanged",
  edited: "kept as you edited them",
  deleted: "left out, since you deleted or renamed them",
  differs: "kept, though the page has broken or moved",
};
const MOST_LISTED = 20;

export function describePage({ key, movedTo, sight }: Found): string {
  const route = movedTo ? `${key} → ${movedTo}` : key;
  return forLog(sight.faults.length > 0 ? `  ✗ ${route}: ${sight.faults[0]}` : `  ✓ ${route}`);
}

export function describeScan({ pages, skipped, unvisited }: Crawl, { fates, unseen }: Merged): string {
  const list = (title: string, lines: readonly string[]): string[] => {
    const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
    return lines.length === 0
      ? []
      : [`${title}:`, ...[...lines.slice(0, MOST_LISTED), ...more].map((line) => `  ${line}`)];
  };
  const namesOf = (fate: Fate): string[] => [...fates].filter(([, one]) => one === fate).map(([{ name }]) => name);
  const tally = (Object.keys(FATES) as Fate[]).flatMap((fate) => {
    const { length } = namesOf(fate);
    return length > 0 ? `${length} ${FATES[fate]}` : [];
  });
  const broken = pages.filter(({ sight }) => sight.faults.length > 0);
  const linkedFrom = ({ from }: Found): string => (from ? ` (linked from ${from.page.key})` : "");
  return forLog(
    [
      `Scanned ${count(pages.length, "route")}. Scenarios: ${tally.join(", ")}.`,
      ...list(
        "Not followed",
        [...skipped].map(([route, reason]) => `${route} (${reason})`),
      ),
      ...list("Not visited, for --max-pages", unvisited),
      ...list("Updated", namesOf("updated")),
      ...list("Not met by this scan, and kept", unseen),
      ...list("Changed since they were written, so their scenarios fail", namesOf("differs")),
      ...list(
        "Broken",
        broken.map((page) => `${page.key}${linkedFrom(page)}: ${page.sight.faults[0]}`),
      ),
    ].join("\n"),
  );
}
