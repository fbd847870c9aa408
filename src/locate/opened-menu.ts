import type { UiNode, UiTree } from "../scene/tree.js";
import { indexOf } from "../scene/tree-index.js";
import type { Found } from "./find.js";

/** Of several elements with one name, a person means that in the menu which the last action opened. */
export function preferOpenedMenu(found: Found, tree: UiTree, before: UiTree | undefined): Found {
  if (found.outcome !== "several" || before?.root.ref !== tree.root.ref) return found;
  const isOpened = ({ role, ref }: UiNode): boolean => role === "menu" && !indexOf(before).byRef(ref)?.visible;
  const [node, ...others] = found.nodes.filter((one) => indexOf(tree).closest(one, isOpened));
  // After a change of screen everything is new, the navigation's menus too.
  const restWereThere = found.nodes.every((one) => one === node || indexOf(before).byRef(one.ref)?.visible);
  return node && others.length === 0 && restWereThere ? { outcome: "one", node } : found;
}
