/** What a page does between steps: requests, errors, dialogs and downloads. */

import { type Download, expect, type Page } from "@playwright/test";
import { dialog, toast } from "./elements.js";
import { textsOf } from "./reading.js";
import { SetupError } from "./variables.js";

export interface Activity {
  requests: Set<unknown>;
  faults: { concern: string; message: string }[];
  dialogs: string[];
  downloads: Download[];
  /** How to answer the next native dialog. */
  answer?: { accept: boolean; text?: string };
}

export const activities = new WeakMap<object, Activity>();

/** What has happened in this page and its other tabs since the first call. */
export function watch(page: Page): Activity {
  const context = page.context();
  const known = activities.get(context);
  if (known) return known;
  const activity: Activity = { requests: new Set(), faults: [], dialogs: [], downloads: [] };
  const fault = (concern: string, message: string): unknown => activity.faults.push({ concern, message });
  activities.set(context, activity);
  context.on("request", (request) => request.resourceType() !== "eventsource" && activity.requests.add(request));
  context.on("requestfinished", (request) => activity.requests.delete(request));
  context.on("requestfailed", (request) => {
    activity.requests.delete(request);
    if (!/abort|cancel/i.test(request.failure()?.errorText ?? "")) fault("requests", request.url());
  });
  context.on(
    "response",
    (response) =>
      response.status() >= 400 &&
      !response.url().endsWith("/favicon.ico") &&
      fault("requests", `${response.status()} ${response.url()}`),
  );
  context.on("weberror", (error) => fault("js", `${error.error()}`));
  context.on(
    "console",
    (message) =>
      message.type() === "error" &&
      !message.text().startsWith("Failed to load resource") &&
      fault("console", message.text()),
  );
  context.on("dialog", async (native) => {
    const { accept = native.type() === "alert" || native.type() === "beforeunload", text } = activity.answer ?? {};
    activity.answer = undefined;
    activity.dialogs.push(native.message());
    await (accept ? native.accept(text) : native.dismiss());
  });
  const follow = (tab: Page): unknown => tab.on("download", (download) => activity.downloads.push(download));
  context.on("page", follow);
  follow(page);
  return activity;
}

/** Waits until the page has loaded and gone quiet, since anything is absent from a page that is still on its way. */
export async function settled(page: Page): Promise<void> {
  const { requests } = watch(page);
  const deadline = Date.now() + 3000;
  for (let last: string | undefined; Date.now() < deadline; ) {
    await page.waitForLoadState();
    const html = await page.content().catch(() => undefined);
    if (html !== undefined && html === last && requests.size === 0) return;
    last = html;
    await new Promise((resume) => setTimeout(resume, 150));
  }
  requests.clear();
}

/** This file's locators do not look inside frames, so they cannot show that something is in none of them. */
export async function settledWithoutFrames(page: Page): Promise<void> {
  await settled(page);
  const ownFrames = await page
    .locator("iframe")
    .filter({ visible: true })
    .evaluateAll((frames) => frames.filter((frame) => (frame as HTMLIFrameElement).contentDocument).length);
  if (ownFrames > 0) throw new SetupError(`The page has frames of the app's own, which need "haiku export --frames".`);
}

declare const FAILURE_WORDS: RegExp;

export async function faultsOf(page: Page, concerns: string[], ignore: RegExp[] = []): Promise<string[]> {
  await settled(page);
  const styled = page.locator(
    ".error, .errors, .errornote, .errorlist, .alert-danger, .alert-error, .error-message, .toast-error, .invalid-feedback, .is-error, [data-type=error]",
  );
  const shown = styled
    .or(toast(page).filter({ hasText: FAILURE_WORDS }))
    .filter({ hasText: /\S/, hasNot: page.locator("input"), visible: true });
  const faults = [...watch(page).faults, ...(await textsOf(shown)).map((message) => ({ concern: "alerts", message }))];
  const counts = ({ concern, message }: Activity["faults"][number]): boolean =>
    concerns.includes(concern) ||
    (/hydrat|did not match/i.test(message) && (concerns.includes("hydration") || concerns.includes("js")));
  return faults
    .filter(counts)
    .map(({ message }) => message)
    .filter((message) => !ignore.some((known) => known.test(message)));
}

/** The native dialogs that the last action opened, and the drawn ones that are open. */
export async function dialogsOf(page: Page): Promise<string[]> {
  return [...watch(page).dialogs, ...(await textsOf(dialog(page)))];
}

/** The names of the downloads so far whose content matches. */
export async function downloadsOf(page: Page, content?: RegExp): Promise<string[]> {
  const names: string[] = [];
  for (const download of watch(page).downloads) {
    const bytes: Buffer[] = await (await download.createReadStream()).toArray();
    if (!content || content.test(Buffer.concat(bytes).toString())) names.push(download.suggestedFilename());
  }
  return names;
}

/** The title, address and text of each tab but the first. */
export function newTabsOf(page: Page): Promise<string[]> {
  const describe = async (tab: Page): Promise<string> =>
    `${await tab.title()} ${tab.url()} ${await tab.innerText("body")}`;
  return Promise.all(
    page
      .context()
      .pages()
      .slice(1)
      .map((tab) => describe(tab).catch(() => "")),
  );
}

/** Whether a check holds now, for a branch. */
export async function holds(page: Page, check: (now: typeof expect) => Promise<void>): Promise<boolean> {
  await settled(page);
  try {
    await check(expect.configure({ timeout: 500 }));
    return true;
  } catch (error) {
    // Playwright has no error class for a locator that matches several elements.
    if (error instanceof Error && !(error instanceof SetupError) && !error.message.includes("strict mode"))
      return false;
    throw error;
  }
}
