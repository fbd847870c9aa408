import { findOverlay } from "../../engine/ui/overlays.js";
import { identifierWords, wordSet } from "../../english/words.js";
import { piecesOf } from "../../scene/labels.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Step } from "../../steps/steps.js";
import { appears } from "./proposals.js";
import { stableText } from "./stable-parts.js";

const LAYER_WORDS = wordSet("overlay backdrop mask scrim");

/** A modal dialog, or a layer that is styled as an overlay and fills the window. */
export function findBlocker(tree: UiTree): UiNode | undefined {
  const { width, height } = tree.viewport;
  const covers = ({ id, classes, box }: UiNode): boolean =>
    identifierWords(`${id} ${classes}`).some((word) => LAYER_WORDS.has(word)) &&
    Math.abs(box.width - width) < 20 &&
    Math.abs(box.height - height) < 20;
  const showing = indexOf(tree).elements.filter((node) => node.visible && node.tag !== "body" && node !== tree.root);
  return showing.findLast(({ modal }) => modal) ?? showing.find(covers);
}

/** A popup may not come at every run, so the step asks first. */
export function dismissalOf(tree: UiTree): Step | undefined {
  const overlay = findOverlay(tree);
  if (!overlay) return undefined;
  const index = indexOf(tree);
  const elsewhere = index.textOf(tree.root).replace(index.textOf(overlay), "");
  const text = piecesOf(overlay, index)
    .flatMap((piece) => stableText(piece) ?? [])
    .sort((a, b) => Number(a === index.textOf(overlay)) - Number(b === index.textOf(overlay)))
    .find((piece) => index.textOf(overlay).includes(piece) && !elsewhere.includes(piece));
  return text ? { kind: "if", condition: appears(text), steps: [{ kind: "dismiss" }] } : { kind: "dismiss" };
}
