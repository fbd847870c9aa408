import { resolveAddress } from "../../engine/ui/address.js";
import { readUserText } from "../../support/files.js";
import { readDraft } from "./flow-spec.js";
import type { WebRecording } from "./web-recording.js";

/** Plays the draft in the user's browser, so that they go on from where they were. */
export async function resume(recording: WebRecording): Promise<void> {
  const { browser, store, view, options } = recording.parts;
  const text = readUserText(store.draftPath);
  const { flow, stoppedAt } = readDraft(text);
  const plays = options.validate !== false;
  const failed = plays ? await browser.play(store.draftPath, text, false) : undefined;
  if (failed) view.say(`The draft stopped at line ${failed.line}, so its last page is opened: ${failed.error.message}`);
  if (failed || !plays) await browser.restart(resolveAddress(stoppedAt ?? browser.url, browser.url), false);
  const { entries } = flow;
  const typesPassword = entries.findIndex((entry) => /\$\{?PASSWORD\b/.test(entry.text ?? ""));
  // The password, the step that sends it, and the checks of that.
  const end = entries.findIndex(({ kind }, at) => at > typesPassword + 1 && kind !== "check");
  recording.signIn.steps = flow.signIn ?? (typesPassword < 0 ? undefined : entries.slice(0, end < 0 ? undefined : end));
  recording.begin(flow, browser.page?.url() ?? browser.url);
}
