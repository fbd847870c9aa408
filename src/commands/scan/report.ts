/** What a scan tells its user. */
import { count, forLog } from "../../support/text.js";
import type { Crawl, CrawledPage } from "./crawl.js";
import type { Merged, MergeOutcome } from "./merge.js";

const OUTCOMES: Record<MergeOutcome, string> = {
  added: "added",
  updated: "updated",
  unchanged: "unchanged",
  edited: "kept as you edited them",
  deleted: "left out, since you deleted or renamed them",
  differs: "kept, though the page has broken or moved",
};
const MOST_LISTED = 20;

export function describePage({ key, movedTo, snapshot }: CrawledPage): string {
  const route = movedTo ? `${key} → ${movedTo}` : key;
  return forLog(snapshot.faults.length > 0 ? `  ✗ ${route}: ${snapshot.faults[0]}` : `  ✓ ${route}`);
}

export function describeScan({ pages, skipped, unvisited }: Crawl, { outcomes, unseen }: Merged): string {
  const list = (title: string, lines: readonly string[]): string[] => {
    const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
    return lines.length === 0
      ? []
      : [`${title}:`, ...[...lines.slice(0, MOST_LISTED), ...more].map((line) => `  ${line}`)];
  };
  const namesOf = (outcome: MergeOutcome): string[] =>
    [...outcomes].filter(([, one]) => one === outcome).map(([{ name }]) => name);
  const tally = (Object.keys(OUTCOMES) as MergeOutcome[]).flatMap((outcome) => {
    const { length } = namesOf(outcome);
    return length > 0 ? `${length} ${OUTCOMES[outcome]}` : [];
  });
  const broken = pages.filter(({ snapshot }) => snapshot.faults.length > 0);
  const linkedFrom = ({ from }: CrawledPage): string => (from ? ` (linked from ${from.page.key})` : "");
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
        broken.map((page) => `${page.key}${linkedFrom(page)}: ${page.snapshot.faults[0]}`),
      ),
    ].join("\n"),
  );
}
