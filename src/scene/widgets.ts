/** Controls that a library draws out of several elements. */
import { isField } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

const CHIP = /chip|tag|token|item|choice|pill|(?:multi|single)-?value/i;
const DEEPEST_INPUT = 3;

/** The choices that a field of tags shows before its own input, which stays empty. */
export function chipsOf(field: UiNode, index: TreeIndex): string[] {
  if (field.role !== "combobox" || field.tag !== "input" || field.value) return [];
  const isBefore = (part: UiNode): boolean => index.lastPlaceOf(part) < index.placeOf(field);
  for (const outer of index.ancestorsOf(field).slice(0, DEEPEST_INPUT)) {
    const parts = index.subtreeOf(outer).filter(({ visible }) => visible);
    if (parts.some((part) => part !== field && (isField(part) || part.tag === "label"))) break;
    const chips = parts.filter((part) => isBefore(part) && part.classes?.some((name) => CHIP.test(name)));
    const labels = chips.flatMap((chip) => {
      const text = index.textOf(chip).replace(/^[×✕]\s*|\s*[×✕]$/g, "");
      return text && !chips.some((other) => other !== chip && index.contains(other, chip)) ? [text] : [];
    });
    if (labels.length > 0) return labels;
  }
  return [];
}

/** The widget that is drawn, next to it, in place of a hidden native dropdown. */
export function faceOf(dropdown: UiNode, index: TreeIndex): UiNode | undefined {
  const siblings = index.parentOf(dropdown)?.children.filter(({ role }) => role !== "text") ?? [];
  const next = dropdown.visible ? undefined : siblings[siblings.indexOf(dropdown) + 1];
  return next && index.subtreeOf(next).find((node) => node.visible && !node.options && node.role === "combobox");
}
