/** The titled parts of a screen. */

import { wordSet } from "../english/words.js";
import { lastIndexWhile, setOf } from "../support/lists.js";
import { isControl, isDialog, isStyledAs, isTable } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

export interface Section {
  title: string;
  heading: UiNode;
  /** The heading's place in reading order. */
  at: number;
  /** The element that holds it all; the heading itself where headings and their content are siblings. */
  owner: UiNode;
  /** The first and last places in reading order. */
  from: number;
  to: number;
}

const AREAS = setOf(
  "region group radiogroup form search article complementary tabpanel navigation menu list listbox figure toolbar",
);
const LANDMARKS = new Set(["navigation", "banner", "contentinfo", "complementary"]);
const TITLE_TAGS = new Set(["legend", "caption", "summary", "figcaption"]);
const TITLE_WORDS = wordSet("title heading");
const LONGEST_TITLE = 120;
/** A badge or a step number may come before a heading. */
const LONGEST_PREFIX = 24;

export function isArea(node: UiNode): boolean {
  return AREAS.has(node.role) || isDialog(node) || isTable(node);
}

export function sectionsOf(index: TreeIndex): Section[] {
  return index.memo(findSections, index.tree.root);
}

/** What a container is called: by its label, or by the heading it starts with. */
export function titlesOf(node: UiNode, index: TreeIndex): string[] {
  const titles = index.memo(titlesByOwner, index.tree.root).get(node) ?? [];
  if (titles.length > 0 || !isArea(node)) return titles;
  // A dialog's heading may sit in wrappers of its own, and a table or a list is named by the heading over it.
  const place = index.placeOf(node);
  const start = index.spanOf(node)[0];
  const all = sectionsOf(index);
  const previous = lastIndexWhile(all, ({ at }) => at < place);
  const section = all
    .slice(Math.max(0, previous), previous + 2)
    .find(({ heading, at, from, to }) =>
      index.contains(node, heading)
        ? index.spanOf(heading)[0] - start <= LONGEST_PREFIX
        : from <= place &&
          place <= to &&
          start >= index.spanOf(heading)[1] &&
          start - index.spanOf(heading)[1] <= 1 &&
          !index.nodes.slice(at, place).some((other) => isArea(other) && !index.contains(other, node)),
    );
  return section ? [section.title] : [];
}

/** The innermost titled part around a node, or else its landmark in brackets. The page's own title does not count. */
export function placeName(node: UiNode, index: TreeIndex): string | undefined {
  const place = index.placeOf(node);
  const area = index.closest(
    index.parentOf(node),
    (outer) => LANDMARKS.has(outer.role) || isDialog(outer) || (isArea(outer) && !!outer.name),
  );
  const section = sectionsOf(index).findLast(
    ({ heading, from, to }) =>
      from <= place &&
      place <= to &&
      heading.tag !== "h1" &&
      !index.contains(heading, node) &&
      !index.contains(node, heading),
  );
  if (section && (!area || index.contains(area, section.heading))) return section.title;
  return area && (area.name ?? titlesOf(area, index)[0] ?? `(${area.role})`);
}

function titlesByOwner(_root: UiNode, index: TreeIndex): Map<UiNode, string[]> {
  const titles = new Map<UiNode, string[]>();
  for (const { owner, title } of sectionsOf(index)) titles.set(owner, [...(titles.get(owner) ?? []), title]);
  return titles;
}

function findSections(_root: UiNode, index: TreeIndex): Section[] {
  const all = index.elements.filter(
    (node) => node.visible && isHeading(node, index) && index.textOf(node, LONGEST_TITLE),
  );
  const headings = all.filter((node, at) => !all[at - 1] || !index.contains(all[at - 1] as UiNode, node));
  return headings.map((heading, at) => {
    let next = at + 1;
    while (headings[next] && levelOf(headings[next] as UiNode) > levelOf(heading)) next++;
    const rival = headings[next];
    const owner = ownerOf(heading, [headings[at - 1], rival], index);
    const bare =
      index.spanOf(owner)[1] === index.spanOf(heading)[1] &&
      !index.subtreeOf(owner).some((node) => isControl(node) && !index.contains(heading, node));
    const holder = bare ? (index.parentOf(owner) ?? owner) : owner;
    const last = index.lastPlaceOf(holder);
    const to = rival && index.contains(holder, rival) && bare ? index.placeOf(rival) - 1 : last;
    const places = { at: index.placeOf(heading), from: index.placeOf(owner), to };
    return { title: index.textOf(heading), heading, owner: bare ? heading : owner, ...places };
  });
}

function ownerOf(heading: UiNode, rivals: (UiNode | undefined)[], index: TreeIndex): UiNode {
  if (TITLE_TAGS.has(heading.tag ?? "")) return index.parentOf(heading) ?? heading;
  let owner = heading;
  for (const outer of index.ancestorsOf(heading)) {
    if (outer.tag === "body" || rivals.some((rival) => rival && index.contains(outer, rival))) break;
    if (index.spanOf(heading)[0] - index.spanOf(outer)[0] > LONGEST_PREFIX) break;
    owner = outer;
    if (isArea(outer) || outer.role === "listitem" || outer.role === "cell") break;
  }
  return owner;
}

function isHeading(node: UiNode, index: TreeIndex): boolean {
  if (node.role === "heading" || TITLE_TAGS.has(node.tag ?? "")) return true;
  return (
    node.role === "generic" &&
    isStyledAs(node, TITLE_WORDS) &&
    !index.closest(node, (outer) => isControl(outer) || outer.role === "row")
  );
}

function levelOf(heading: UiNode): number {
  return Number(/^h(\d)$/.exec(heading.tag ?? "")?.[1] ?? (heading.role === "heading" ? 2 : 7));
}
