import type { Intent } from "../locate/intent.js";
import { visibleText } from "../locate/text.js";
import { isControl, isField, isToggle } from "../scene/kinds.js";
import type { UiNode } from "../scene/tree.js";
import type { Check } from "../steps/checks.js";
import type { Query, Wording } from "../steps/query.js";

const LONGEST_TEXT = 200;

/** What a user who points at the node would have checked: a field's value, a control's state, or its words. */
export function checkOn(
  node: UiNode,
  queryFor: (node: UiNode, intent: Intent) => Query | undefined,
  quote = (text: string): Wording => ({ text, quoted: true }),
): Check | undefined {
  const target = queryFor(node, isField(node) ? "value" : "read");
  if (isField(node)) {
    if (!target) return undefined;
    if (isToggle(node)) {
      return { condition: { is: "state", target, state: "checked" }, ...(!node.checked && { negated: true }) };
    }
    if (node.value) return { condition: { is: "value", target, text: quote(node.value), match: "equals" } };
    return { condition: { is: "state", target, state: "empty" }, ...(node.filled && { negated: true }) };
  }
  const text = visibleText(node);
  const isProse = !isControl(node) && !node.clickable && node.role !== "heading";
  if ((isProse || !target) && text !== "") {
    return text.length > LONGEST_TEXT ? undefined : { condition: { is: "text", text: quote(text), match: "contains" } };
  }
  if (!target) return undefined;
  const state = node.disabled ? "disabled" : node.selected ? "selected" : undefined;
  return { condition: state ? { is: "state", target, state } : { is: "visible", target } };
}
