/** Feeds a studio with what happens, one thing at a time, until the session is over. */
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../support/errors.js";
import { KEY_HELP, readKeys } from "./keys.js";
import type { PageMessage } from "./messages.js";
import { resume } from "./resume.js";
import type { Studio } from "./studio.js";
import { keepUpload } from "./uploads.js";

const LOOK_MS = 400;
/** A browser that has died closes its tabs first. */
const CRASH_MS = 500;

export async function conduct(studio: Studio): Promise<void> {
  const { booth, shelf, view, credentials, options } = studio.parts;
  const { signal, log } = booth.context;
  const warn = (error: unknown): void => view.say(`Warning: ${messageOf(error).split("\n")[0]}`);
  const jobs: (() => Promise<unknown>)[] = [];
  // The first action needs a picture from before it.
  let hasChanged = studio.parts.illustrator !== undefined;
  let wake = (): void => {};
  const enqueue = (job: () => Promise<unknown>): void => {
    jobs.push(job);
    wake();
  };

  const keepFile = async ({ name, content }: PageMessage & { kind: "file" }): Promise<void> => {
    if (studio.mode === "paused" || studio.mode === "hidden") return;
    if (content === undefined) return view.say(`${name} is too large to copy. Put it beside the spec.`);
    const path = await keepUpload(name, Buffer.from(content, "base64"), shelf.folder);
    await booth.flush();
    const { entries } = studio.transcript.flow;
    const entry = entries.findLast(({ steps }) =>
      steps.some((one) => one.kind === "upload" && one.files.includes(name)),
    );
    if (!entry || path === name) return;
    entry.steps = entry.steps.map((step) =>
      step.kind === "upload" ? { ...step, files: step.files.map((file) => (file === name ? path : file)) } : step,
    );
    view.say(`${name} is kept as ${path}, for the replay.`);
  };
  await booth.open({
    onError: warn,
    onEvent(event, before) {
      studio.take(event, before);
      hasChanged = true;
      studio.refresh().catch(warn);
    },
    onMessage(message) {
      hasChanged = true;
      if (message.kind === "command") enqueue(() => studio.obey(message.command));
      else if (message.kind === "pointed") enqueue(() => studio.point(message.refs));
      else if (message.kind === "notice") studio.transcript.noteNotice(message);
      else if (message.kind === "file") enqueue(() => keepFile(message));
    },
  });
  if (options.resume) await resume(studio);
  else {
    await booth.restart(booth.url, false);
    studio.begin({ name: options.name, entries: [] }, booth.url);
  }
  credentials.notePublic(booth.url);
  log(`Recording ${booth.url}. Use the toolbar, or these keys here:\n${KEY_HELP}`);

  const stopKeys = readKeys((command) => enqueue(() => studio.obey(command)), log);
  try {
    while (!studio.ended && !signal.aborted) {
      await studio.refresh().catch(warn);
      const job = jobs.shift();
      if (job) await job().catch(warn);
      else if (booth.browser.pages().length === 0) {
        await sleep(CRASH_MS);
        if (!booth.browser.browser()?.isConnected()) break;
        await studio.obey({ name: "end" });
      } else {
        if (hasChanged) {
          hasChanged = false;
          if (!(await studio.observe())) hasChanged = true;
          await studio.refresh().catch(warn);
        }
        await new Promise<void>((resolve) => {
          wake = resolve;
          setTimeout(resolve, jobs.length > 0 ? 0 : LOOK_MS);
        });
      }
    }
  } finally {
    stopKeys();
    await booth.flush();
    await studio.refresh();
  }
}
