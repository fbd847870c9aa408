/** What shows that a page is the right one, whatever data the app holds. */

import { describe } from "../../locate/describe.js";
import { matchesText, visibleText } from "../../locate/text.js";
import { lastingText } from "../../recording/web/lasting.js";
import { headingCondition, headingsOf, holdsIn, inHeading } from "../../recording/web/proposals.js";
import { isControl } from "../../scene/kinds.js";
import { dataRowOf } from "../../scene/rows.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Condition } from "../../steps/checks.js";
import type { Found } from "./crawl.js";
import type { Link } from "./links.js";

const EMPTY_STATE = /^(?:no|nothing)\b|\b(?:empty|yet)\b/i;
const FURNITURE = new Set(["banner", "navigation", "contentinfo", "complementary"]);

/** Best first. `personal` is what must not be written down, such as the name that signed in. */
export function landmarksOf(page: Found, isRecord: boolean, personal: readonly string[]): Condition[] {
  const { tree } = page.sight;
  if (!tree || page.sight.isErrorPage) return [];
  const twin = page.twin?.tree;
  // With only one record to look at, its data is told by the row that led to it.
  const leads = isRecord && !twin ? linksFromLists(page) : [];
  const unfit = [...personal, ...leads.flatMap(({ labels }) => labels[0] || [])];
  const isFit = (text: string): boolean =>
    !EMPTY_STATE.test(text) &&
    !leads.some(({ context }) => context.includes(text)) &&
    !unfit.some((value) => matchesText(text, { text: value, quoted: true }));
  const partsOf = (text: string): string[] =>
    text
      .split(/ [-|–—·•»] |: /)
      .filter(isFit)
      .flatMap((part) => lastingText(part) ?? []);
  const index = indexOf(tree);
  const isFurniture = (node: UiNode): boolean => !!index.closest(node, ({ role }) => FURNITURE.has(role));
  const headings = headingsOf(tree)
    .filter((node) => node.tag === "h1" || !index.closest(node, ({ role }) => role === "article"))
    .sort((a, b) => Number(isFurniture(a)) - Number(isFurniture(b)))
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
    .filter((node) => node.visible && isControl(node) && !isFurniture(node) && !dataRowOf(node, index))
    .filter(({ role }) => role !== "link")
    .slice(0, 3)
    .flatMap((node) => describe(node, tree, "read") ?? [])
    .filter(
      ({ name, ordinal, relations }) =>
        name && !ordinal && !relations && lastingText(name.text) === name.text && isFit(name.text),
    )
    .map((target): Condition => ({ is: "visible", target }));
  // A title is there even when nothing is drawn.
  return [...headings, ...controls, ...titles].filter((one) => holds(one, tree) && (!twin || holds(one, twin)));
}

/** The first that few other pages have. The app's name, on every page, tells nothing. */
export function chooseLandmark(candidates: readonly Condition[], others: readonly UiTree[]): Condition | undefined {
  const isRare = (one: Condition): boolean => others.filter((tree) => holds(one, tree)).length <= others.length / 2;
  return candidates.find(isRare) ?? candidates[0];
}

function holds(condition: Condition, tree: UiTree): boolean {
  return condition.is === "title" ? matchesText(tree.title ?? "", condition.text) : holdsIn(condition, tree);
}

/** The links on the way to the page that each chose one more record. */
function linksFromLists({ from, key }: Found): Link[] {
  if (!from) return [];
  const isSameRecord = key.includes(":id") && key.split(":id").length === from.page.key.split(":id").length;
  return [...(isSameRecord ? [] : [from.link]), ...(from.page.key.includes(":id") ? linksFromLists(from.page) : [])];
}
