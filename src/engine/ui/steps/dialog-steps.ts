/** Answering and closing dialogs, native or drawn by the app. */

import { isAnswer } from "../../../english/dialog-answers.js";
import { selectorsOf } from "../../../locate/find.js";
import { summarise } from "../../../locate/summary.js";
import { visibleText } from "../../../locate/text.js";
import { isDialog, isPressable, isTextField } from "../../../scene/kinds.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { mentionsSecret } from "../../../support/secrets.js";
import { findCloser, findOverlay } from "../overlays.js";
import { poll } from "../poll.js";
import { findMeant } from "../pronouns.js";
import { explainMiss } from "../resolve.js";
import type { StepContext } from "../step-context.js";
import { perform } from "../use-element.js";
import { answerDialog, findBlockingDialog } from "./dialog.js";

export async function answer({ scenario, step, action, scope }: StepContext<"dialog">): Promise<void> {
  const { driver } = scenario;
  const native = async (): Promise<boolean> => {
    const dialog = await driver.dialog();
    if (!dialog) return false;
    if (mentionsSecret(dialog.text) && action.step.kind === "dialog") {
      for (const name of scope.evaluate(action.step.value ?? "").sources) scenario.options.onSecret?.(name);
    }
    await answerDialog(scenario, dialog, step.action, step.value);
    return true;
  };
  if (await native()) return;
  const answered = await poll<boolean>(scenario, { onDialog: () => ({ done: false }) }, async ({ tree }) => {
    if (await native()) return { done: true };
    const drawn = indexOf(tree).elements.findLast((node) => node.visible && isDialog(node));
    if (!drawn) return () => ({ message: "No dialog is open.", expected: "a dialog", actual: "none" });
    const button = findAnswer(drawn, tree, step.action);
    const [field, ...more] = indexOf(tree)
      .subtreeOf(drawn)
      .filter((node) => node.visible && isTextField(node));
    if (!button || (step.value !== undefined && (!field || more.length > 0))) {
      return () => ({ message: `It is not clear how to ${step.action} the ${summarise(drawn)}.`, hint: NAME_IT });
    }
    const typed =
      field && step.value !== undefined && (await perform(scenario, field, { kind: "fill", value: step.value }));
    const { outcome } = typed && typed.outcome !== "done" ? typed : await perform(scenario, button, { kind: "click" });
    return outcome === "done" ? { done: true } : () => ({ message: `The ${summarise(button)} is ${outcome}.` });
  });
  if (!answered) await native();
}

export async function dismiss({ scenario, step }: StepContext<"dismiss">): Promise<void> {
  const native = await findBlockingDialog(scenario);
  const { target } = step;
  const isOfNextPage = native?.blocking === "leave" && target !== undefined && target.role !== "dialog";
  if (native && !isOfNextPage) return answerDialog(scenario, native, "dismiss");
  const overlay = await poll<UiNode>(scenario, { selectors: target ? selectorsOf(target) : [] }, async ({ tree }) => {
    const found = target && findMeant(target, tree, "scope");
    const named = target?.name?.quoted || target?.selector || target?.containing;
    const node = found?.outcome === "one" ? found.node : named ? undefined : findOverlay(tree);
    if (!node) {
      return () =>
        target && found && found.outcome !== "one"
          ? explainMiss(found, target)
          : { message: "There is no dialog, popup or banner to close." };
    }
    // The sentence may have named the overlay by its heading or its text.
    const whole = [node, ...indexOf(tree).ancestorsOf(node).slice(0, 2)].find((one) => findCloser(one, tree, true));
    const closer = whole && whole !== tree.root && findCloser(whole, tree, true);
    if (!closer) {
      await scenario.act(() =>
        scenario.driver.browsing ? scenario.driver.press("Escape") : scenario.driver.swipe("down", node),
      );
      return { done: node };
    }
    const { outcome } = await perform(scenario, closer, { kind: "click" });
    return outcome === "done" ? { done: node } : () => ({ message: `The ${summarise(closer)} is ${outcome}.` });
  });
  await poll(scenario, {}, ({ tree }) => {
    const still = indexOf(tree).byRef(overlay.ref);
    if (!still?.visible || visibleText(still) !== visibleText(overlay)) return { done: true };
    return () => ({ message: `The ${summarise(overlay)} did not close.`, hint: NAME_IT });
  });
}

const NAME_IT = 'Name its button, as in: Click "Done" in the dialog.';

function findAnswer(dialog: UiNode, tree: UiTree, action: "accept" | "dismiss"): UiNode | undefined {
  if (action === "dismiss") {
    const closer = findCloser(dialog, tree, true);
    if (closer) return closer;
  }
  const buttons = indexOf(tree)
    .subtreeOf(dialog)
    .filter((node) => node.visible && isPressable(node));
  const named = buttons.filter(({ name = "" }) => isAnswer(name, action));
  // Beside "Cancel", a sole other button is the one that goes ahead, whatever it is called.
  const others = buttons.filter(({ role, name = "" }) => role === "button" && !isAnswer(name, "dismiss"));
  const choices = named.length > 0 || action === "dismiss" ? named : others;
  return choices.length === 1 ? choices[0] : undefined;
}
