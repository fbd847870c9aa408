/**
 * Turns the tree that a driver read into what a person sees: things in the order in which they are drawn, tables
 * whatever their markup, and fields that are made of several elements. All else in `scene/` reads the result.
 */

import { composeFields } from "./compose/fields.js";
import { sortAsDrawn } from "./compose/order.js";
import { composeTable } from "./compose/tables.js";
import { isTable } from "./kinds.js";
import type { UiNode } from "./tree.js";

/** Changes the tree in place, so it must not have been indexed yet. */
export function buildScene(root: UiNode): UiNode {
  const fields: UiNode[][] = [];
  const path: UiNode[] = [];
  let tables = 0;
  const visit = (node: UiNode, rtl: boolean, inRow: boolean): void => {
    const isRtl = node.rtl ?? rtl;
    const isInRow = inRow || node.role === "row";
    const tablesBefore = tables;
    if (isTable(node)) tables++;
    path.push(node);
    if (node.role === "combobox" || node.popup || node.editable !== undefined || node.validation) {
      fields.push(path.toReversed());
    }
    for (const child of node.children) if (child.role !== "text") visit(child, isRtl, isInRow);
    path.pop();
    if (!node.visible || node.inline) return;
    if (node.children.length > 1) sortAsDrawn(node, isRtl);
    if (path.length > 0 && !isInRow) composeTable(node, isRtl, tables - tablesBefore);
  };
  visit(root, false, false);
  composeFields(fields);
  return root;
}
