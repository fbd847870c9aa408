/** Stops a request that is out of bounds before it is sent. Playwright's own routing does not see redirects. */
import type { Page } from "playwright-core";
import type { Bounds, Reason } from "./bounds.js";

export interface Guard {
  /** The first request that was stopped. */
  stopped?: { url: string; reason: Reason };
}

const guards = new WeakMap<Page, Guard>();

/** It stays as long as the page does. Asking again clears what it has stopped. */
export async function guard(page: Page, bounds: Bounds): Promise<Guard> {
  const standing = guards.get(page);
  if (standing) return Object.assign(standing, { stopped: undefined });
  const devtools = await page.context().newCDPSession(page);
  const { frameTree } = await devtools.send("Page.getFrameTree");
  const state: Guard = {};
  guards.set(page, state);
  devtools.on("Fetch.requestPaused", ({ requestId, request: { url, method }, resourceType, frameId }) => {
    const isPage = resourceType === "Document" && frameId === frameTree.frame.id;
    // A page that submits a form by itself.
    const posts = isPage && method !== "GET" ? "may change data" : undefined;
    const reason = isPage ? (bounds.reasonToSkipAddress(url) ?? posts) : bounds.reasonToSkipRequest(method, url);
    if (reason) state.stopped ??= { url, reason };
    const answer = reason
      ? devtools.send("Fetch.failRequest", { requestId, errorReason: "Aborted" })
      : devtools.send("Fetch.continueRequest", { requestId });
    answer.catch(() => undefined);
  });
  const types = ["Document", "XHR", "Fetch"] as const;
  await devtools.send("Fetch.enable", { patterns: types.map((resourceType) => ({ resourceType })) });
  return state;
}
