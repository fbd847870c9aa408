/** Everything that an element may be called. */

import { normalise } from "../english/normalise.js";
import { bareLabel } from "../english/words.js";
import { isControl, isField, isToggle } from "./kinds.js";
import { nearbyLabels } from "./nearby.js";
import { rowOf } from "./rows.js";
import { isArea, titlesOf } from "./sections.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

export interface Label {
  text: string;
  /** 0 for what a person reads first; more for a tooltip or a farther text. */
  cost: number;
}

/** What a label costs when it is not what a person reads first. `test/locate/weights.test.ts` has a case for each. */
export const LABEL_COSTS = {
  /** The heading of a container. */
  title: 0.2,
  /** The text beside a field that has a name or a placeholder of its own. */
  nearby: 0.7,
  /** A tooltip, a farther text, a dropdown's prompt, or one line of a link that has several. */
  secondary: 1,
  /** The text of the row that a checkbox is in. */
  row: 1.5,
};
const LONGEST = 300;

/** Best first. Use through `index.memo`. */
export function labelsOf(node: UiNode, index: TreeIndex): Label[] {
  const labels: Label[] = [];
  const add = (text: string | undefined, cost: number): void => {
    const tidy = text && normalise(text);
    if (tidy && !labels.some((label) => label.text === tidy)) labels.push({ text: tidy, cost });
  };
  add(node.name, 0);
  add(node.label, 0);
  if (isField(node)) {
    const [nearest, farther] = index.memo(nearbyLabels, node);
    // A placeholder is surer than a guess from the layout, so it is what the field is stored as.
    add(node.placeholder, 0);
    add(nearest, node.name || node.placeholder ? LABEL_COSTS.nearby : 0);
    add(farther, LABEL_COSTS.secondary);
    if (!node.editable) add(index.textOf(node, LONGEST), LABEL_COSTS.secondary);
    add(node.options?.[0]?.value === "" ? node.options[0].label : undefined, LABEL_COSTS.secondary);
  } else {
    add(index.textOf(node, LONGEST), 0);
    if (!isControl(node)) for (const title of titlesOf(node, index)) add(title, LABEL_COSTS.title);
  }
  add(node.title, labels.length > 0 ? LABEL_COSTS.secondary : 0);
  // A link or a button that holds a title and a description goes by either; a row's checkbox goes by the row.
  if (isControl(node) && !isField(node)) for (const part of partsOf(node, index)) add(part, LABEL_COSTS.secondary);
  // A column's head may also hold a count, a unit or a filter.
  if (node.role === "columnheader") add(firstWordsOf(node, index), LABEL_COSTS.secondary);
  if (isToggle(node) && !node.label)
    for (const part of partsOf(soleRowOf(node, index), index)) add(part, LABEL_COSTS.row);
  return labels;
}

/** Whether a label other than its visible text could include `part`, which is in lower case. Most of a page fails fast. */
export function mayBeLabelled(node: UiNode, part: string, index: TreeIndex): boolean {
  if (isField(node) || isArea(node)) return true;
  const includes = (text: string | undefined): boolean => !!text && normalise(text).toLowerCase().includes(part);
  if (includes(node.name) || includes(node.label) || includes(node.title)) return true;
  return isControl(node) && partsOf(node, index).some(includes);
}

/** The one name that stands for the element in an artifact or a recorded sentence. */
export function mainLabel(node: UiNode, index: TreeIndex): string | undefined {
  const [first] = index.memo(labelsOf, node);
  return first?.cost === 0 ? bareLabel(first.text) : undefined;
}

/** The lines, cells and values in it, each of which a person would read as one thing. */
export function piecesOf(node: UiNode, index: TreeIndex): string[] {
  return index.subtreeOf(node).flatMap((inner) => {
    if (!inner.visible) return [];
    if (inner.role === "text") return /\S/.test(inner.name ?? "") ? index.lineOf(inner) : [];
    if (inner.editable) return normalise(inner.value ?? "") || [];
    // In `<b>Dune</b> by Frank Herbert` the markup sets the title apart; in `<mark>Dune</mark> Messiah` it does not.
    return (inner.tag !== "mark" && index.textOf(inner, LONGEST)) || (inner.role !== "img" && inner.name) || [];
  });
}

function partsOf(node: UiNode | undefined, index: TreeIndex): string[] {
  const parts: string[] = [];
  if (!node) return parts;
  for (let at = index.placeOf(node) + 1, last = index.lastPlaceOf(node); at <= last; at++) {
    const part = partOf(index.nodes[at] as UiNode, index);
    if (part !== undefined) parts.push(part);
  }
  return parts;
}

function partOf(node: UiNode, index: TreeIndex): string | undefined {
  if (node.role === "img") return node.name ?? node.title;
  if (node.role !== "text") return node.title;
  return node.visible && /\p{L}/u.test(node.name ?? "") ? index.lineOf(node) : undefined;
}

function firstWordsOf(node: UiNode, index: TreeIndex): string | undefined {
  return index.subtreeOf(node).find(({ role, visible, name = "" }) => role === "text" && visible && /\p{L}/u.test(name))
    ?.name;
}

function soleRowOf(toggle: UiNode, index: TreeIndex): UiNode | undefined {
  const row = rowOf(toggle, index);
  return row && index.subtreeOf(row).filter(isToggle).length === 1 ? row : undefined;
}
