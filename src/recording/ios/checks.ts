/** The checks that the user points at, and those that the recorder proposes. */

import { showsText, visibleText } from "../../locate/text.js";
import { hitTest } from "../../scene/hit-test.js";
import { isField } from "../../scene/kinds.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Check } from "../../steps/checks.js";
import type { Wording } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { escapeTemplate } from "../../support/template.js";
import type { Point } from "../../targets/ios/screen/boxes.js";
import { checkOn } from "../pointed-check.js";
import { aimAt, queryFor } from "./naming.js";

/** Text that will differ next time, or is about to go: a time, a date, a count, "Loading…". */
const UNSTABLE = /\d|(…|\.\.\.)$|^(loading|please wait)\b/i;
const LONGEST_PROPOSAL = 80;

export function checkAt(tree: UiTree, point: Point): Step | undefined {
  const control = aimAt(tree, point);
  if (!control) return undefined;
  const hit = hitTest(tree, point);
  const isText = hit?.role === "text" && !isField(control) && control.role !== "button" && control.role !== "heading";
  const check = isText ? textCheck(hit) : checkOn(control, (node, intent) => queryFor(node, tree, intent), quote);
  return check && { kind: "expect", ...check };
}

/** A check that holds now and did not before the action, so that it proves the action worked. */
export function proposeCheck(before: UiTree, after: UiTree): Step | undefined {
  const index = indexOf(after);
  const isNew = (node: UiNode): boolean => !showsText(before.root, { text: visibleText(node), quoted: true });
  const title = index.nodes.findLast((node) => isTitle(node, after) && node.name !== before.title);
  // The title of a screen is usually the label of the row that led to it.
  if (title?.name && !isNew(title)) {
    const condition = { is: "visible", target: { role: "heading", name: quote(title.name) } } as const;
    return { kind: "expect", condition };
  }
  const isStable = (node: UiNode): boolean =>
    /\p{L}/u.test(node.name ?? "") && !UNSTABLE.test(node.name ?? "") && visibleText(node).length <= LONGEST_PROPOSAL;
  const isProse = (node: UiNode): boolean => !index.closest(node, (outer) => outer.role === "button" || isField(outer));
  const words =
    title ??
    index.nodes.find((node) => node.role === "text" && node.visible && isStable(node) && isProse(node) && isNew(node));
  return words && { kind: "expect", ...textCheck(words) };
}

function isTitle(node: UiNode, tree: UiTree): boolean {
  return node.visible && node.role === "heading" && node.name === tree.title;
}

function textCheck(node: UiNode): Check {
  return { condition: { is: "text", text: quote(visibleText(node)), match: "contains" } };
}

function quote(text: string): Wording {
  return { text: escapeTemplate(text), quoted: true };
}
