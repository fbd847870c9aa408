import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { BrowserContext, Cookie, Page } from "playwright-core";
import { FILES } from "../../recording/capture/files.js";
import { writeOutputFile } from "../../recording/capture/output-file.js";
import { type CaptureRequest, captureSession } from "../../recording/capture/session.js";
import { openFolder, openZip } from "../../recording/capture/web/archive.js";
import { type BrowserChoice, openBrowser } from "../../recording/capture/web/open-browser.js";
import { HaikuError, messageOf } from "../../support/errors.js";
import { writeAtomic } from "../../support/files.js";
import { type Redactor, Scrubber } from "../../support/secrets.js";
import { tryWithin } from "../../support/within.js";
import { navigationReasonOf } from "../../targets/web/browser-errors.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";
import { attachRecorder } from "../../targets/web/recorder/recorder.js";
import { watchOpenRequests } from "./open-requests.js";
import { saveTrace, scrubEvents } from "./save-trace.js";

export interface WebCapture extends CaptureRequest, BrowserChoice {
  url: string;
  saveAuth?: string;
  redactor: Redactor;
  signal: AbortSignal;
}

/** A page that is stuck, or shows a dialog, must not keep the recording from being saved. */
const TIMEOUT_MS = 10_000;
const CHECKPOINT_MS = 1000;

/** `haiku record-web`. Gives the number of events. */
export async function captureWeb(request: WebCapture): Promise<number> {
  const url = withScheme(request.url);
  // The raw trace holds secrets, so it must go however Haiku ends.
  const scratch = mkdtempSync(join(tmpdir(), "haiku-capture-"));
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  const context = await openBrowser(request, join(scratch, "live"), join(scratch, "profile"));
  try {
    return await captureSession(request, () => record(context, { ...request, url }, scratch));
  } finally {
    // For a browser that Haiku connected to, this only disconnects.
    await tryWithin(TIMEOUT_MS, (context.browser() ?? context).close());
  }
}

async function record(context: BrowserContext, request: WebCapture, scratch: string): Promise<number> {
  const { url, folder, log, saveAuth } = request;
  const scrubber = new Scrubber(request.redactor);
  const events: UserEvent[] = [];
  const others = context.pages();
  const recorder = await attachRecorder(context, {
    redactor: request.redactor,
    onEvent: (event) => events.push(event),
    onError: (error) => log(`Warning: an event was not recorded: ${messageOf(error)}`),
  });
  await context.tracing.start({ screenshots: true, snapshots: true, live: true });
  const finishRequests = watchOpenRequests(context);
  const ended = untilEnded(context, others, request.signal);
  const page = await context.newPage();
  if (request.connect === undefined) await Promise.all(others.map((blank) => blank.close()));
  await Promise.race([open(page, url), ended]);
  log(`Recording ${url}. Close the window or press Ctrl-C to finish.`);

  // If Haiku or the browser is killed, the events and cookies up to the last checkpoint remain.
  const saveEvents = (): void =>
    writeOutputFile(join(folder, FILES.userEvents), scrubEvents(events, recorder.secrets, scrubber));
  let [saved, cookies] = [0, [] as Cookie[]];
  const checkpoints = setInterval(async () => {
    if (saved === events.length) return;
    saved = events.length;
    saveEvents();
    if (saveAuth) cookies = await context.cookies().catch(() => cookies);
  }, CHECKPOINT_MS);
  await ended;
  clearInterval(checkpoints);
  log("Saving the recording.");
  await recorder.flush();
  saveEvents();
  const count = events.length;
  await finishRequests();

  const [whole, live] = [join(scratch, "trace.zip"), join(scratch, "live")];
  const stopped = await tryWithin(
    6 * TIMEOUT_MS,
    context.tracing.stop({ path: whole }).then(() => true),
  );
  if (stopped || existsSync(live)) await saveTrace(stopped ? await openZip(whole) : openFolder(live), folder, scrubber);
  else log("Warning: the browser went away and took its trace along. Only the events are saved.");
  // The traffic has taught the scrubber more.
  events.length = count;
  saveEvents();

  if (saveAuth) {
    const state = await tryWithin(TIMEOUT_MS, context.storageState({ indexedDB: true }));
    if (!state) log("Warning: the browser did not answer, so the saved sign-in has cookies and no local storage.");
    await writeAtomic(saveAuth, `${JSON.stringify(state ?? { cookies, origins: [] }, null, 2)}\n`, { mode: 0o600 });
  }
  return count;
}

/** On Ctrl-C, or when the browser has gone or has no tab left but those that were there before. */
function untilEnded(context: BrowserContext, others: readonly Page[], signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => resolve();
    if (signal.aborted) end();
    signal.addEventListener("abort", end);
    context.on("close", end);
    context.on("page", (page) =>
      page.on("close", () => context.pages().every((open) => others.includes(open)) && end()),
    );
  });
}

async function open(page: Page, url: string): Promise<void> {
  try {
    await page.goto(url, { waitUntil: "commit" });
  } catch (cause) {
    if (page.isClosed()) return;
    const message = new Scrubber().scrub(`Cannot open ${url}: ${navigationReasonOf(cause)}`);
    throw new HaikuError("app", message, { hint: "Start the app, or check the address.", cause });
  }
}

function withScheme(address: string): string {
  const isLocal = /^(?:localhost|[\d.]+|\[::1\])(?:[:/]|$)|^[^/]+:\d+/.test(address);
  const url = /^(?:https?|file):\/\//i.test(address) ? address : `${isLocal ? "http" : "https"}://${address}`;
  if (URL.canParse(url)) return url;
  throw new HaikuError("usage", `"${address}" is not an address.`, { hint: "Give one such as http://localhost:3000." });
}
