import { type Found, find } from "../../../locate/find.js";
import { isTextField } from "../../../scene/kinds.js";
import type { UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";

/** For a step that names no field: the one that has the keyboard, or else the only one. */
export function findTypingPlace(tree: UiTree): Found {
  const node = indexOf(tree).elements.findLast((one) => one.focused && (isTextField(one) || one.options));
  return node ? { outcome: "one", node } : find({ role: "field" }, tree, "fill");
}
