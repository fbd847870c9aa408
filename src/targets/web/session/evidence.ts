/** What a failed scenario leaves behind. */
import type { Page } from "playwright-core";
import type { Evidence } from "../../../engine/ui/platform.js";
import type { Redactor } from "../../../support/secrets.js";
import { tryWithin } from "../../../support/within.js";
import type { WebDriver } from "../driver/driver.js";
import { ask } from "../driver/in-page.js";
import type { Exchange } from "../driver/traffic.js";
import { buildTrace } from "./trace.js";

/** The page may be dead or stuck, and whatever can be had in this time is still worth keeping. */
const TIMEOUT_MS = 8000;
const MOST_BODIES = 150;
const LARGEST_BODY = 2 * 1024 * 1024;

export async function collectEvidence(
  { watcher, journal }: WebDriver,
  failure: { scenario: string; message: string },
  redactor: Redactor,
): Promise<Evidence[]> {
  const { page, traffic } = watcher;
  for (const dialog of watcher.dialogs.splice(0)) await tryWithin(TIMEOUT_MS, dialog.dismiss());
  const wanted = new Set(traffic.log.filter(({ request }) => request.resourceType() !== "script").slice(-MOST_BODIES));
  const [screenshot, html, finalDom, exchanges] = await Promise.all([
    tryWithin(TIMEOUT_MS, page.screenshot({ timeout: TIMEOUT_MS, caret: "initial" })),
    tryWithin(TIMEOUT_MS, page.content()),
    tryWithin(TIMEOUT_MS, ask(page.mainFrame(), "dom")),
    Promise.all(
      traffic.log.map(async (exchange) => ({
        exchange,
        body: wanted.has(exchange) ? await bodyOf(exchange, page) : undefined,
      })),
    ),
  ]);
  const parts = {
    title: failure.scenario,
    failure: failure.message,
    browserName: page.context().browser()?.browserType().name() ?? "chromium",
    viewport: page.viewportSize() ?? { width: 1280, height: 720 },
    endedAt: performance.now(),
    console: [...watcher.console],
  };
  const trace = (): Promise<Uint8Array> => buildTrace({ ...parts, journal, finalDom, screenshot, exchanges }, redactor);
  return [
    ...(screenshot ? [{ kind: "screenshot", extension: "png", content: screenshot } as const] : []),
    ...(html ? [{ kind: "html", extension: "html", content: html } as const] : []),
    { kind: "trace", extension: "zip", content: trace },
  ];
}

/** The browser forgets an earlier page's bodies. Its styles are fetched again, or its steps could not be drawn. */
async function bodyOf({ request, response, endedAt }: Exchange, page: Page): Promise<Buffer | undefined> {
  if (!response || endedAt === undefined) return undefined;
  let body = await tryWithin(TIMEOUT_MS, response.body());
  if (!body && request.resourceType() === "stylesheet" && response.ok()) {
    body = await tryWithin(
      TIMEOUT_MS,
      page.request.get(request.url(), { maxRedirects: 0 }).then((again) => again.body()),
    );
  }
  return body && body.length <= LARGEST_BODY ? body : undefined;
}
