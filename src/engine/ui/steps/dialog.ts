/** Native dialogs that stop the page. */
import { quote } from "../../../locate/summary.js";
import type { NativeDialog } from "../driver.js";
import { fail } from "../failure.js";
import type { ScenarioState } from "../scenario-state.js";

export async function findBlockingDialog({ driver }: ScenarioState): Promise<NativeDialog | undefined> {
  return driver.browsing ? driver.dialog() : undefined;
}

export async function answerDialog(
  scenario: ScenarioState,
  dialog: NativeDialog,
  action: "accept" | "dismiss",
  value: string | undefined = scenario.promptText,
): Promise<void> {
  scenario.promptText = undefined;
  scenario.dialogs.push({ text: dialog.text, byStep: true });
  await scenario.driver.answerDialog(action, value);
  await scenario.driver.settle(scenario.settings.timeoutMs);
}

/** For a dialog that no step answers. An alert has only one answer, and a step that leaves a page means to.
 * For the others Haiku does not choose. */
export async function clearDialog(scenario: ScenarioState, dialog: NativeDialog): Promise<void> {
  if (dialog.blocking === "leave") {
    await scenario.driver.answerDialog("accept");
    return scenario.note("The page asked whether to leave it, and that was accepted.");
  }
  if (dialog.blocking !== "alert") {
    fail(
      `The page is waiting for an answer to the ${dialog.blocking} dialog ${quote(dialog.text)}.`,
      'Put "Accept the dialog." or "Dismiss the dialog." before this step.',
    );
  }
  scenario.dialogs.push({ text: dialog.text, byStep: false });
  await scenario.driver.answerDialog("accept");
  scenario.note(`The alert ${quote(dialog.text)} was closed.`);
}
