/** What a person takes a thing to hold, where that is more than what its element holds. */

import { undecorated } from "../../../english/words.js";
import { findAll } from "../../../locate/find.js";
import { matchesText } from "../../../locate/text.js";
import { isCell, isField, isPresent } from "../../../scene/kinds.js";
import { sectionsOf } from "../../../scene/sections.js";
import { cellsUnder, headerOf } from "../../../scene/tables.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";

/** The cells of "the Status column", or what stands under the heading "Wishlist". Nothing for any other element. */
export function partsHeldBy(node: UiNode, { role, name }: Query, tree: UiTree): UiNode[] | undefined {
  const index = indexOf(tree);
  if (role === "column" && isCell(node) && headerOf(node, index) === node) return cellsUnder(node, index);
  if (!name || (role && role !== "section")) return undefined;
  const section = sectionsOf(index).find(({ heading, owner }) => owner === heading && index.contains(heading, node));
  // In `the title says "Dune"`, the heading itself is meant.
  if (!section || (role !== "section" && !isOnlyCaption(node, { name }, tree))) return undefined;
  const inside = index.nodes.slice(index.lastPlaceOf(section.heading) + 1, section.to + 1);
  const whole = new Set(inside.filter((part) => index.lastPlaceOf(part) <= section.to));
  return [...whole].filter((part) => part.visible && !whole.has(index.parentOf(part) ?? node));
}

/** A field holds no elements, so the error that it "has" stands next to it. */
export function besideField(query: Query): Query {
  const [relation, ...more] = query.relations ?? [];
  const isEntry = relation?.anchor.role === "field" || relation?.anchor.role === "dropdown";
  if (query.role !== "alert" || relation?.kind !== "inside" || !isEntry) return query;
  return { ...query, relations: [{ ...relation, kind: "near" }, ...more] };
}

/** It says the name that it was found by, and nothing else. */
export function isOnlyCaption(node: UiNode, { name }: Query, tree: UiTree): boolean {
  const text = undecorated(indexOf(tree).textOf(node));
  return (
    name !== undefined && !isField(node) && matchesText(text, { text: undecorated(name.text), quoted: false }, "equals")
  );
}

/** The options of native dropdowns that the query means. The browser draws them, so they are no elements of the tree. */
export function nativeOptionsOf(query: Query, tree: UiTree): { label: string; dropdown: UiNode }[] {
  const { role, name, containing, selector, ordinal, relations = [] } = query;
  if (role !== "option" || selector || ordinal || relations.some(({ kind }) => kind !== "inside")) return [];
  const index = indexOf(tree);
  const holders = relations.map(({ anchor }) => findAll(anchor, tree, "value"));
  const isMeant = (label: string): boolean =>
    (!name || matchesText(label, name, "equals")) && (!containing || matchesText(label, containing));
  return index.elements
    .filter((node) => node.options && isPresent(node))
    .filter((node) => holders.every((found) => found.some((holder) => index.contains(holder, node))))
    .flatMap((dropdown) => (dropdown.options ?? []).map(({ label }) => ({ label, dropdown })))
    .filter(({ label }) => isMeant(label));
}
