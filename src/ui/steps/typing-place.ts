import { type Found, find } from "../../locate/find.js";
import { isTextField } from "../../locate/kinds.js";
import type { UiTree } from "../../locate/tree.js";
import { indexOf } from "../../locate/tree-index.js";

/** For a step that names no field: the one that has the keyboard, or else the only one. */
export function findTypingPlace(tree: UiTree): Found {
  const node = indexOf(tree).elements.findLast((one) => one.focused && (isTextField(one) || one.options));
  return node ? { outcome: "one", node } : find({ role: "field" }, tree, "fill");
}
