/** What shows that a page is the right one, whatever data the app holds. */

import { describe } from "../../locate/describe.js";
import { matchesText, visibleText } from "../../locate/text.js";
import { headingCondition, headingsOf, holdsIn, inHeading } from "../../recording/web/proposals.js";
import { stableText } from "../../recording/web/stable-parts.js";
import { isControl } from "../../scene/kinds.js";
import { dataRowOf } from "../../scene/rows.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Condition } from "../../steps/checks.js";
import type { CrawledPage } from "./crawl.js";
import type { Link } from "./links.js";

const EMPTY_STATE = /^(?:no|nothing)\b|\b(?:empty|yet)\b/i;
const PAGE_CHROME = new Set(["banner", "navigation", "contentinfo", "complementary"]);

/** Best first. `personal` is what must not be written down, such as the name that signed in. */
export function landmarksOf(page: CrawledPage, isRecord: boolean, personal: readonly string[]): Condition[] {
  const { tree } = page.snapshot;
  if (!tree || page.snapshot.isErrorPage) return [];
  const sibling = page.sibling?.tree;
  // With no second record to compare, the row that linked here shows which text is this record's data.
  const leads = isRecord && !sibling ? linksFromLists(page) : [];
  const unfit = [...personal, ...leads.flatMap(({ labels }) => labels[0] || [])];
  const isFit = (text: string): boolean =>
    !EMPTY_STATE.test(text) &&
    !leads.some(({ context }) => context.includes(text)) &&
    !unfit.some((value) => matchesText(text, { text: value, quoted: true }));
  const partsOf = (text: string): string[] =>
    text
      .split(/ [-|–—·•»] |: /)
      .filter(isFit)
      .flatMap((part) => stableText(part) ?? []);
  const index = indexOf(tree);
  const isPageChrome = (node: UiNode): boolean => !!index.closest(node, ({ role }) => PAGE_CHROME.has(role));
  const headings = headingsOf(tree)
    .filter((node) => node.tag === "h1" || !index.closest(node, ({ role }) => role === "article"))
    .sort((a, b) => Number(isPageChrome(a)) - Number(isPageChrome(b)))
    .slice(0, 6)
    .flatMap((node) => {
      const text = visibleText(node);
      const whole = isFit(text) ? headingCondition(node, tree) : undefined;
      return [
        ...(whole ? [whole] : []),
        ...partsOf(text)
          .filter((part) => part !== text)
          .map(inHeading),
      ];
    });
  const titles = partsOf(tree.title ?? "").map(
    (text): Condition => ({ is: "title", text: { text, quoted: true }, match: "contains" }),
  );
  const controls = index.elements
    .filter((node) => node.visible && isControl(node) && !isPageChrome(node) && !dataRowOf(node, index))
    .filter(({ role }) => role !== "link")
    .slice(0, 3)
    .flatMap((node) => describe(node, tree, "read") ?? [])
    .filter(
      ({ name, ordinal, relations }) =>
        name && !ordinal && !relations && stableText(name.text) === name.text && isFit(name.text),
    )
    .map((target): Condition => ({ is: "visible", target }));
  // A title is there even when nothing is drawn.
  return [...headings, ...controls, ...titles].filter((one) => holds(one, tree) && (!sibling || holds(one, sibling)));
}

/** The first candidate that few other pages match: the app's name, which is on every page, identifies none. */
export function chooseLandmark(candidates: readonly Condition[], others: readonly UiTree[]): Condition | undefined {
  const isRare = (one: Condition): boolean => others.filter((tree) => holds(one, tree)).length <= others.length / 2;
  return candidates.find(isRare) ?? candidates[0];
}

function holds(condition: Condition, tree: UiTree): boolean {
  return condition.is === "title" ? matchesText(tree.title ?? "", condition.text) : holdsIn(condition, tree);
}

/** The links on the way to the page that each chose one more record. */
function linksFromLists({ from, key }: CrawledPage): Link[] {
  if (!from) return [];
  const isSameRecord = key.includes(":id") && key.split(":id").length === from.page.key.split(":id").length;
  return [...(isSameRecord ? [] : [from.link]), ...(from.page.key.includes(":id") ? linksFromLists(from.page) : [])];
}
