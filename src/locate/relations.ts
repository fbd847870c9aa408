/** Where one element is with respect to another. */

import type { Region } from "../english/places.js";
import { bareLabel } from "../english/words.js";
import { gapBetween, liesTo, shareColumn, shareLine } from "../scene/geometry.js";
import { isCell, isControl, isField, isToggle } from "../scene/kinds.js";
import { fieldOf, isMessage } from "../scene/messages.js";
import { hasOwnText, isRepeated, rowKind, rowOf } from "../scene/rows.js";
import { type Section, sectionsOf } from "../scene/sections.js";
import { headerOf } from "../scene/tables.js";
import type { Box, UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import { openListOf } from "../scene/widgets.js";
import type { Relation } from "../steps/query.js";
import { matchesText } from "./text.js";

/** Beyond this many pixels, only a shared row or line makes two things neighbours. */
const FARTHEST = 160;
/** An element is about as close as the closest if it is within this of its distance. */
const AS_CLOSE = { factor: 1.5, pixels: 8 };

export function stands(node: UiNode, relation: Relation, anchor: UiNode, index: TreeIndex): boolean {
  if (relation.kind === "inside") return isInside(node, anchor, relation, index);
  if (node === anchor && isField(node)) return standsByOwnLabel(node, relation, index);
  if (index.contains(node, anchor))
    return relation.kind === "near" && node !== anchor && index.memo(rowKind, node) !== undefined;
  if (relation.kind === "near" && isField(anchor)) {
    // However close it is drawn, another field's error is not this one's.
    const message = index.closest(node, (outer) => isMessage(outer, index) && !index.contains(outer, anchor));
    const owner = message && fieldOf(message, index);
    if (owner) return owner === anchor || (isToggle(owner) && isToggle(anchor) && isNear(node, anchor, index));
  }
  if (relation.kind === "near") return isNear(node, anchor, index);
  if (relation.kind === "below" && isField(anchor) && isUnderLabelOf(node, anchor, relation, index)) return true;
  if (relation.kind === "below" && anchor.role === "heading" && !isUnderHeading(node, anchor, index)) return false;
  return liesTo(relation.kind, node.box, inkOf(anchor)) && !isInOtherLane(node, relation.kind, anchor, index);
}

/** Those that are clearly closer to the anchor than the rest. */
export function closestTo(
  anchor: UiNode,
  nodes: readonly UiNode[],
  kind: Relation["kind"],
  index: TreeIndex,
): UiNode[] {
  if (nodes.includes(anchor)) return [anchor];
  const box = inkOf(anchor);
  const aligned = kind === "above" || kind === "below" ? shareColumn : shareLine;
  let best = [...nodes];
  const prefer = (test: (node: UiNode) => boolean): void => {
    if (best.some(test)) best = best.filter(test);
  };
  if (kind === "near") {
    const holder = index.closest(anchor, (outer) => nodes.some((node) => index.contains(outer, node)));
    prefer((node) => holder !== undefined && index.contains(holder, node));
    // Within one row, distance says nothing about which button is meant.
    if (holder && index.memo(rowKind, holder) && best.length > 1 && new Set(best.map(({ name }) => name)).size > 1)
      return best;
  }
  prefer((node) => aligned(node.box, box));
  const least = Math.min(...best.map((node) => gapBetween(node.box, box)));
  return best.filter((node) => gapBetween(node.box, box) <= least * AS_CLOSE.factor + AS_CLOSE.pixels);
}

/** The one that is in that very corner, if only one is. */
export function keepToCorner(nodes: UiNode[], region: Region, area: Box): UiNode[] {
  const [edge, side] = region.split(" ");
  const x = area.x + (side === "right" ? area.width : 0);
  const corner = { x, y: area.y + (edge === "bottom" ? area.height : 0), width: 0, height: 0 };
  const least = Math.min(...nodes.map(({ box }) => gapBetween(box, corner)));
  const closest = nodes.filter(({ box }) => gapBetween(box, corner) <= least * AS_CLOSE.factor + AS_CLOSE.pixels);
  return side && least <= FARTHEST ? closest : nodes;
}

/** A field goes by its label, so in `the checkbox next to "Milk"` the words "Milk" find that very checkbox. */
function standsByOwnLabel(field: UiNode, { kind, anchor: { name, role } }: Relation, index: TreeIndex): boolean {
  if (!name || role || kind === "inside") return false;
  const isLabel = (run: UiNode): boolean =>
    run.role === "text" && run.visible && matchesText(run.name ?? "", { ...name, quoted: false });
  return index.nodes.some(
    (run) =>
      isLabel(run) &&
      (kind === "near" || (liesTo(kind, field.box, run.box) && gapBetween(field.box, run.box) <= FARTHEST)),
  );
}

/** "Below Email" starts at the word, and so takes in an error between the label and its field. */
function isUnderLabelOf(node: UiNode, field: UiNode, { anchor: { name, role } }: Relation, index: TreeIndex): boolean {
  if (!name || role || gapBetween(node.box, field.box) > FARTHEST || !shareColumn(node.box, field.box)) return false;
  const isLabel = (run: UiNode): boolean =>
    run.role === "text" && run.visible && matchesText(bareLabel(run.name ?? ""), name, "equals");
  const label = index.nodes.slice(0, index.placeOf(field)).findLast(isLabel);
  return (
    label !== undefined &&
    gapBetween(label.box, field.box) <= FARTHEST &&
    liesTo("below", node.box, label.box) &&
    liesTo("above", node.box, field.box)
  );
}

/** What is in the card beside this one is not under its title, nor is the next row's button to the right of this row. */
function isInOtherLane(node: UiNode, kind: Relation["kind"], anchor: UiNode, index: TreeIndex): boolean {
  const holder = index.closest(anchor, (outer) => index.contains(index.parentOf(outer) ?? outer, node));
  const other = holder && index.closest(node, (outer) => index.parentOf(outer) === index.parentOf(holder));
  if (!holder || !other || holder === other || !index.memo(rowKind, holder) || !index.memo(rowKind, other))
    return false;
  return !(kind === "above" || kind === "below" ? shareColumn : shareLine)(holder.box, other.box);
}

function isInside(node: UiNode, anchor: UiNode, relation: Relation, index: TreeIndex): boolean {
  if (relation.anchor.role === "column" && isCell(anchor) && headerOf(anchor, index) === anchor) {
    const cell = index.closest(node, isCell);
    return cell !== undefined && (cell !== anchor || node !== cell) && headerOf(cell, index) === anchor;
  }
  if (index.contains(anchor, node)) return node !== anchor;
  const list = index.memo(openListOf, anchor);
  if (list) return index.contains(list, node);
  const section = index.memo(sectionUnder, anchor);
  if (section) return index.placeOf(node) > section.from && index.placeOf(node) <= section.to;
  // A tag in a list in a cell names the table's row too.
  const row =
    anchor.role === "listitem" && relation.anchor.role === "row"
      ? rowOf(index.parentOf(anchor) ?? anchor, index)
      : undefined;
  return row?.role === "row" && rowOf(node, index) === row;
}

function sectionUnder(heading: UiNode, index: TreeIndex): Section | undefined {
  return sectionsOf(index).find((section) => section.heading === heading);
}

function isNear(node: UiNode, anchor: UiNode, index: TreeIndex): boolean {
  if (index.contains(anchor, node)) return true;
  const row = rowOf(anchor, index);
  const box = inkOf(anchor);
  const sameLine = shareLine(node.box, box);
  const sameRow = row !== undefined && index.contains(row, node);
  if (!sameRow && !sameLine && gapBetween(node.box, box) > FARTHEST) return false;
  const ownRow = rowOf(node, index);
  if (sameRow)
    return ownRow === row || ownRow === node || !ownRow || !isRepeated(ownRow, index) || !hasOwnText(ownRow, index);
  // What belongs to another row is never next to this one, however close it is drawn.
  if (ownRow && !index.contains(ownRow, anchor) && hasOwnText(ownRow, index)) return false;
  if (row && isRepeated(row, index)) return sameLine && gapBetween(node.box, row.box) <= FARTHEST / 4;
  return sameLine || !followsOtherText(node, anchor, index);
}

/** In lines parted only by `<br>`, a button belongs to the text on its own line. */
function followsOtherText(node: UiNode, anchor: UiNode, index: TreeIndex): boolean {
  const place = index.placeOf(node);
  return index.nodes
    .slice(Math.max(0, place - 8), place)
    .some(
      (run) =>
        run.role === "text" &&
        run.visible &&
        /\S/.test(run.name ?? "") &&
        shareLine(run.box, node.box) &&
        !index.contains(anchor, run) &&
        !index.closest(run, isControl),
    );
}

/** What follows the next heading of the same rank is under that one. */
function isUnderHeading(node: UiNode, heading: UiNode, index: TreeIndex): boolean {
  const [from, to] = [index.placeOf(heading), index.placeOf(node)];
  return !sectionsOf(index).some(
    ({ heading: other }) =>
      other !== node && other.tag === heading.tag && index.placeOf(other) > from && index.placeOf(other) < to,
  );
}

/** A block is as wide as its parent, but a person sees only the words in it. */
function inkOf(node: UiNode): Box {
  const [only, ...rest] = node.children.filter((child) => child.visible && child.name !== " ");
  return only && rest.length === 0 && !isControl(node) && only.box.width > 0 ? inkOf(only) : node.box;
}
