import type { BrowserContext, Request } from "playwright-core";
import { within } from "../../support/within.js";

/** A stream or a long poll never ends, so the wait is short. */
const TIMEOUT_MS = 3000;
const LATEST = 10;

/**
 * Gives a function that waits for the requests that are still open, and for the bodies of the latest. Playwright asks
 * for a body once its request has ended, and does not wait for that when a trace is stopped.
 */
export function watchOpenRequests(context: BrowserContext): () => Promise<void> {
  const open = new Set<Request>();
  const latest: Request[] = [];
  let onIdle = (): void => {};
  const end = (request: Request): void => {
    open.delete(request);
    if (open.size === 0) onIdle();
  };
  context.on("request", (request) => open.add(request));
  context.on("requestfailed", end);
  context.on("requestfinished", (request) => {
    if (latest.push(request) > LATEST) latest.shift();
    end(request);
  });
  return async () => {
    if (context.pages().length === 0) return;
    if (open.size > 0) await within(TIMEOUT_MS, new Promise<void>((resolve) => (onIdle = resolve)));
    await within(TIMEOUT_MS, Promise.allSettled(latest.map(async (request) => (await request.response())?.body())));
  };
}
