/** The text that a person would take for a field's label, when the markup does not say. */

import { wordSet } from "../english/words.js";
import { gapBetween, liesTo, shareColumn, shareLine } from "./geometry.js";
import { isCell, isControl, isEditor, isField, isPresent, isStyledAs, isToggle } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";
import { isWordlessList } from "./widgets.js";

const TOOLBAR = wordSet("toolbar");
const LONGEST_LABEL = 120;
/** How many nodes away in reading order, and how many pixels above, a label may be. */
const REACH = 30;
const HIGHEST = 64;
/** In pixels: how much taller and wider than its text an editor's box may be. */
const [FRAME_SLACK, WIDEST_MARGIN] = [8, 80];

/** Likeliest first. Use through `index.memo`. */
export function nearbyLabels(control: UiNode, index: TreeIndex): string[] {
  if (!isField(control) || control.label) return [];
  if (index.closest(index.parentOf(control), ({ entry }) => entry === "boxes")) return [];
  const frame = isEditor(control) ? editorFrameOf(control, index) : control;
  const field = toolbarOver(control, index) ?? frame;
  const before = runsBeside(field, -1, index);
  const after = runsBeside(field, 1, index);
  const onLine = (run: UiNode): boolean => shareLine(run.box, field.box);
  const over = (run: UiNode): boolean =>
    gapBetween(run.box, field.box) === 0 && onLine(run) && shareColumn(run.box, field.box);
  const [left, right] = [before.filter(onLine), after.filter(onLine)];
  const above = before.filter(
    (run) =>
      liesTo("above", run.box, field.box) && gapBetween(run.box, field.box) <= HIGHEST && !endsLineOfField(run, index),
  );
  let labels: UiNode[];
  if (isToggle(field)) labels = labelsFollow(field, left, right, index) ? right : left;
  else if (after.some(over)) labels = after.filter(over);
  else if (left.length > 0) labels = left;
  else labels = [earlierCell(field, index) ?? cellAbove(field, index) ?? above].flat();
  // Of a label and the hint under it, the label is the one marked as such.
  labels.sort((a, b) => Number(isMarkedAsLabel(b, index)) - Number(isMarkedAsLabel(a, index)));
  const lines = labels.map((node) => (node.role === "text" ? index.lineOf(node) : index.textOf(node)));
  return [...new Set(lines)].filter((line) => line && line.length <= LONGEST_LABEL).slice(0, 2);
}

/** An editor's box takes in its margin, whose line numbers are no label. */
function editorFrameOf(editor: UiNode, index: TreeIndex): UiNode {
  if (editor.tag === "textarea" && !editor.entry) return editor;
  const isFrame = ({ box }: UiNode): boolean =>
    box.height <= editor.box.height + FRAME_SLACK && box.width <= editor.box.width + WIDEST_MARGIN;
  const saysMore = (outer: UiNode): boolean =>
    !editor.entry && /\p{L}/u.test(index.textOf(outer).replace(index.textOf(editor), ""));
  const outer = index.ancestorsOf(editor);
  const end = outer.findIndex((box) => !isFrame(box) || saysMore(box));
  return outer[end - 1] ?? editor;
}

/** A rich editor's label stands over its toolbar. */
function toolbarOver(field: UiNode, index: TreeIndex): UiNode | undefined {
  if (!field.editable || field.tag === "input") return undefined;
  const isToolbar = (node: UiNode): boolean => node.role === "toolbar" || isStyledAs(node, TOOLBAR);
  const before = [field, ...index.ancestorsOf(field).slice(0, 2)].map((part) => {
    const siblings = index.parentOf(part)?.children.filter(({ visible, role }) => visible && role !== "text") ?? [];
    return siblings[siblings.indexOf(part) - 1];
  });
  return before.find((node) => node && isToolbar(node));
}

/** The runs of text between the field and the next control in one direction, nearest first. */
function runsBeside(field: UiNode, step: 1 | -1, index: TreeIndex): UiNode[] {
  const runs: UiNode[] = [];
  const row = index.closest(
    field,
    ({ role }) => role === "listitem" || role === "row" || (role === "columnheader" && isToggle(field)),
  );
  const start = index.placeOf(field) + (step > 0 ? index.subtreeOf(field).length : -1);
  for (let at = start; Math.abs(at - start) < REACH; at += step) {
    const node = index.nodes[at];
    if (!node || (row && !index.contains(row, node))) break;
    if (index.contains(node, field) || !isPresent(node)) continue;
    if (isField(node) && !isWordlessList(node)) break;
    if (node.role !== "text" || !/[\p{L}\p{N}]/u.test(node.name ?? "")) continue;
    const owner = index.closest(node, isControl);
    if (owner && !index.contains(owner, field) && owner.role !== "link") break;
    runs.push(node);
  }
  return runs;
}

/** In "Yes ◯ No ◯" the text on the right is the next button's. */
function labelsFollow(toggle: UiNode, left: UiNode[], right: UiNode[], index: TreeIndex): boolean {
  if (right.length === 0 || left.length === 0) return right.length > 0;
  const last = index.parentOf(toggle)?.children.findLast((node) => node.role === toggle.role) ?? toggle;
  return last === toggle || runsBeside(last, 1, index).some((run) => shareLine(run.box, last.box));
}

/** Text that trails another field on its line, such as a unit or a checkbox's label, belongs to that field. */
function endsLineOfField(run: UiNode, index: TreeIndex): boolean {
  const place = index.placeOf(run);
  return index.nodes
    .slice(Math.max(0, place - 4), place)
    .some((node) => isField(node) && node.visible && shareLine(node.box, run.box));
}

function earlierCell(field: UiNode, index: TreeIndex): UiNode | undefined {
  const cell = index.closest(field, isCell);
  if (!cell || index.textOf(cell) || index.subtreeOf(cell).find(isField) !== field) return undefined;
  const cells = index.parentOf(cell)?.children.filter(isCell) ?? [];
  const earlier = cells[cells.indexOf(cell) - 1];
  return earlier && isCaptionCell(earlier, index) ? earlier : undefined;
}

function cellAbove(field: UiNode, index: TreeIndex): UiNode | undefined {
  const row = index.closest(field, ({ role }) => role === "row");
  if (!row || index.textOf(index.closest(field, isCell) ?? row)) return undefined;
  const place = index.placeOf(row);
  const previous =
    index.closest(index.nodes[place - 1], ({ role }) => role === "row") ??
    index.closest(index.nodes[place - 2], ({ role }) => role === "row");
  if (!previous || index.contains(previous, row)) return undefined;
  return previous.children.find((cell) => shareColumn(cell.box, field.box) && isCaptionCell(cell, index));
}

function isCaptionCell(cell: UiNode, index: TreeIndex): boolean {
  return index.textOf(cell, LONGEST_LABEL) !== "" && !index.subtreeOf(cell).some(isField);
}

function isMarkedAsLabel(node: UiNode, index: TreeIndex): boolean {
  return index.parentOf(node)?.tag === "label" || /:\s*\*?\s*$/.test(node.name ?? "");
}
