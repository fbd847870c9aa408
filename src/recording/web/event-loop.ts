/** Passes browser events and commands to the recording, one at a time, until the session ends. */

import { setTimeout as sleep } from "node:timers/promises";
import { resolveAddress } from "../../engine/ui/address.js";
import { messageOf } from "../../support/errors.js";
import { readUserText } from "../../support/files.js";
import { readDraft } from "./flow.js";
import { KEY_HELP, readKeys } from "./keys.js";
import type { PageMessage } from "./messages.js";
import { keepUpload } from "./uploads.js";
import type { WebRecording } from "./web-recording.js";

const LOOK_MS = 400;
/** A browser that has died closes its tabs first. */
const CRASH_MS = 500;

export async function runEventLoop(recording: WebRecording): Promise<void> {
  const { browser, store, view, credentials, options } = recording.parts;
  const { signal, log } = browser.context;
  const warn = (error: unknown): void => view.say(`Warning: ${messageOf(error).split("\n")[0]}`);
  const jobs: (() => Promise<unknown>)[] = [];
  // The first action needs a picture from before it.
  let hasChanged = recording.parts.screenshots !== undefined;
  let wake = (): void => {};
  const enqueue = (job: () => Promise<unknown>): void => {
    jobs.push(job);
    wake();
  };

  const keepFile = async ({ name, content }: PageMessage & { kind: "file" }): Promise<void> => {
    if (recording.mode === "paused" || recording.mode === "hidden") return;
    if (content === undefined) return view.say(`${name} is too large to copy. Put it beside the spec.`);
    const path = await keepUpload(name, Buffer.from(content, "base64"), store.folder);
    await browser.flush();
    const { entries } = recording.transcript.flow;
    const entry = entries.findLast(({ steps }) =>
      steps.some((one) => one.kind === "upload" && one.files.includes(name)),
    );
    if (!entry || path === name) return;
    entry.steps = entry.steps.map((step) =>
      step.kind === "upload" ? { ...step, files: step.files.map((file) => (file === name ? path : file)) } : step,
    );
    view.say(`${name} is kept as ${path}, for the replay.`);
  };
  await browser.open({
    onError: warn,
    onEvent(event, before) {
      recording.take(event, before);
      hasChanged = true;
      recording.refresh().catch(warn);
    },
    onMessage(message) {
      hasChanged = true;
      if (message.kind === "command") enqueue(() => recording.handleCommand(message.command));
      else if (message.kind === "pointed") enqueue(() => recording.point(message.refs));
      else if (message.kind === "notice") recording.transcript.noteNotice(message);
      else if (message.kind === "file") enqueue(() => keepFile(message));
    },
  });
  if (options.resume) await resume(recording);
  else {
    await browser.restart(browser.url, false);
    recording.begin({ name: options.name, entries: [] }, browser.url);
  }
  credentials.notePublic(browser.url);
  log(`Recording ${browser.url}. Use the toolbar, or these keys here:\n${KEY_HELP}`);

  const stopKeys = readKeys((command) => enqueue(() => recording.handleCommand(command)), log);
  try {
    while (!recording.ended && !signal.aborted) {
      await recording.refresh().catch(warn);
      const job = jobs.shift();
      if (job) await job().catch(warn);
      else if (browser.browserContext.pages().length === 0) {
        await sleep(CRASH_MS);
        if (!browser.browserContext.browser()?.isConnected()) break;
        await recording.handleCommand({ name: "end" });
      } else {
        if (hasChanged) {
          hasChanged = false;
          if (!(await recording.observe())) hasChanged = true;
          await recording.refresh().catch(warn);
        }
        await new Promise<void>((resolve) => {
          wake = resolve;
          setTimeout(resolve, jobs.length > 0 ? 0 : LOOK_MS);
        });
      }
    }
  } finally {
    stopKeys();
    await browser.flush();
    await recording.refresh();
  }
}

/** Plays the draft in the user's browser, so that they go on from where they were. */
async function resume(recording: WebRecording): Promise<void> {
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
