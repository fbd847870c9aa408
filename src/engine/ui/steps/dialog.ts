/** Native dialogs that stop the page. */
import { quote } from "../../../locate/summary.js";
import type { NativeDialog } from "../driver.js";
import { fail } from "../failure.js";
import type { Stage } from "../stage.js";

export async function findBlockingDialog({ driver }: Stage): Promise<NativeDialog | undefined> {
  return driver.browsing ? driver.dialog() : undefined;
}

export async function answerDialog(
  stage: Stage,
  dialog: NativeDialog,
  action: "accept" | "dismiss",
  value: string | undefined = stage.promptText,
): Promise<void> {
  stage.promptText = undefined;
  stage.dialogs.push({ text: dialog.text, byStep: true });
  await stage.driver.answerDialog(action, value);
  await stage.driver.settle(stage.settings.timeoutMs);
}

/** For a dialog that no step answers. An alert has only one answer; for the others Haiku does not choose. */
export async function clearDialog(stage: Stage, dialog: NativeDialog): Promise<void> {
  if (dialog.blocking !== "alert") {
    fail(
      `The page is waiting for an answer to the ${dialog.blocking} dialog ${quote(dialog.text)}.`,
      'Put "Accept the dialog." or "Dismiss the dialog." before this step.',
    );
  }
  stage.dialogs.push({ text: dialog.text, byStep: false });
  await stage.driver.answerDialog("accept");
  stage.note(`The alert ${quote(dialog.text)} was closed.`);
}
