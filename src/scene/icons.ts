/** What an icon depicts, from its name, glyph, class or symbol reference. */
import { namesOfIcon } from "../english/icons.js";
import { namesOfSymbol } from "../english/meaning.js";
import { identifierWords, wordSet } from "../english/words.js";
import { isControl, isMarkedWith } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

const ICON_MARKS = wordSet("icon anticon glyphicon symbol fa bi mdi pi");
/** In pixels. What is larger is a picture. */
const LARGEST_ICON = 64;

export function isIcon(node: UiNode): boolean {
  const isMarked =
    node.role === "img" || node.symbol !== undefined || node.tag?.endsWith("-icon") || isMarkedWith(node, ICON_MARKS);
  return node.visible && Boolean(isMarked) && !isControl(node);
}

/** The words for an icon, or for the icons on a control that says nothing else. Use through `index.memo`. */
export function iconNamesOf(node: UiNode, index: TreeIndex): ReadonlySet<string> {
  if (!(isIcon(node) || isControl(node) || node.clickable) || node.box.height > LARGEST_ICON) return NONE;
  const icons = index.subtreeOf(node).filter((part) => isIcon({ ...part, visible: true }));
  // An icon font draws a picture for a word such as `delete`.
  const glyphs = icons.map((icon) => index.textOf(icon)).filter((text) => /^[a-z_]+$/.test(text));
  const text = index.textOf(node);
  if (/\p{L}{2}/u.test(text) && !glyphs.includes(text)) return NONE;
  const identifiers = icons.flatMap(({ symbol, name, testId, fieldName, classes = [] }) => {
    const given = [symbol, name, testId, fieldName].filter((one) => one !== undefined);
    return [
      ...given,
      ...classes.filter((one) => identifierWords(one).some((word) => ICON_MARKS.has(word) || word === "lucide")),
    ];
  });
  const { own, related } = namesOfIcon([...identifiers, ...glyphs].flatMap(identifierWords));
  return new Set([...own, ...related, ...namesOfSymbol(text)]);
}

const NONE: ReadonlySet<string> = new Set();
