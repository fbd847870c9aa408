/** Clicks, drags and keys. */

import { placesCaret } from "../../../english/caret.js";
import { wordSet } from "../../../english/words.js";
import { selectorsOf } from "../../../locate/find.js";
import { isIcon } from "../../../scene/icons.js";
import { isControl, isMarkedWith } from "../../../scene/kinds.js";
import { isExpanded } from "../../../scene/states.js";
import type { UiNode } from "../../../scene/tree.js";
import type { TreeIndex } from "../../../scene/tree-index.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";
import type { ElementAction } from "../driver.js";
import { AWAITED } from "../effect.js";
import { lookWhenReady } from "../poll.js";
import { resolve } from "../resolve.js";
import { requestElement, type StepContext } from "../step-context.js";
import { useElement } from "../use-element.js";
import { answerDialog, findBlockingDialog } from "./dialog.js";

const ARROW_MARKS = wordSet("switcher toggle toggler expander arrow caret chevron");

const NATIVE_ANSWERS: Record<string, "accept" | "dismiss"> = {
  ok: "accept",
  enter: "accept",
  cancel: "dismiss",
  escape: "dismiss",
};

export async function point(
  context: StepContext<"click" | "dblclick" | "rightclick" | "longpress" | "hover" | "focus">,
): Promise<void> {
  const { scenario, step } = context;
  if (step.kind === "click" && (await answersDialog(context, step.target.name?.text))) return;
  if (step.kind === "click" && scenario.driver.platform === "ios" && isHomeButton(step.target, scenario.report.text)) {
    return scenario.act(() => scenario.driver.press("Home"));
  }
  const action: ElementAction =
    step.kind === "click" ? { kind: "click", modifiers: step.modifiers } : { kind: step.kind };
  const expands = step.kind === "click" ? step.expands : undefined;
  const intent = step.kind === "hover" ? "hover" : step.kind === "focus" ? "value" : "click";
  const { node } = await useElement(scenario, requestElement(context, step.target, intent), (found, tree) => {
    if (expands === undefined) return action;
    const index = indexOf(tree);
    if ((isExpanded(found, index) ?? index.subtreeOf(found).find(isControl)?.expanded) === expands) return undefined;
    // A click on an item of a tree may only select it.
    if (found.role !== "treeitem" || found.expanded === undefined || found.children.length === 0) return action;
    const arrow = arrowOf(found, index);
    return arrow ? { kind: "click", part: arrow } : { kind: "press", key: expands ? "ArrowRight" : "ArrowLeft" };
  });
  scenario.mention(step.target, node);
}

export async function drag(context: StepContext<"drag">): Promise<void> {
  const { scenario, step } = context;
  const destination = requestElement(context, step.to, "hover", "to");
  let { node: to } = await useElement(scenario, destination, () => undefined);
  const { node } = await useElement(
    scenario,
    requestElement(context, step.target, "hover"),
    (_node, tree) => {
      to = resolve(scenario, destination, tree, false).node ?? to;
      return { kind: "drag", to };
    },
    selectorsOf(step.to),
  );
  scenario.mention(step.target, node);
}

export async function press(context: StepContext<"press">): Promise<void> {
  const { scenario, step } = context;
  const { key, target, times = 1 } = step;
  if (await answersDialog(context, key)) return;
  if (target) {
    const { node } = await useElement(scenario, requestElement(context, target, "value"), () => ({
      kind: "press",
      key,
    }));
    scenario.mention(target, node);
  } else if (scenario.driver.browsing) await lookWhenReady(scenario, AWAITED.keyboard);
  for (let count = target ? 1 : 0; count < times; count++) {
    scenario.throwIfAborted();
    await scenario.act(() => scenario.driver.press(key), { opens: true });
  }
  scenario.isEditing = placesCaret(key);
}

/** The small picture before an item's text, on which a person clicks to open it. */
function arrowOf(item: UiNode, index: TreeIndex): UiNode | undefined {
  const parts = index.subtreeOf(item).filter(({ visible }) => visible);
  const before = parts.slice(
    0,
    parts.findIndex(({ role, name }) => role === "text" && name !== " "),
  );
  return before.find(
    (part) =>
      part !== item &&
      (part.clickable || part.role === "button") &&
      !index.textOf(part) &&
      (index.subtreeOf(part).some(isIcon) || isMarkedWith(part, ARROW_MARKS)),
  );
}

/** An app's own Home tab is tapped, or quoted. The device's button is pressed. */
function isHomeButton({ name, role, relations }: Query, sentence: string): boolean {
  const isHome = name?.quoted === false && name.text.toLowerCase() === "home" && role === "button" && !relations;
  return isHome && /\bpress(?:es)? (?:the )?home\b/i.test(sentence);
}

/** A native dialog has no elements, but a person clicks its OK or presses Enter all the same. */
async function answersDialog({ scenario }: StepContext, word = ""): Promise<boolean> {
  const action = Object.hasOwn(NATIVE_ANSWERS, word.toLowerCase()) && NATIVE_ANSWERS[word.toLowerCase()];
  const dialog = action && (await findBlockingDialog(scenario));
  // After a step that leaves the page, these words are meant for the next one.
  if (!dialog || dialog.blocking === "leave") return false;
  await answerDialog(scenario, dialog, action);
  return true;
}
