import type { Page } from "playwright-core";
import type { NavigationCause } from "./events.js";
import type { Envelope } from "./messages.js";

export interface Tab {
  number: number;
  url: string;
  /** Where the page said it was going. */
  leavingTo?: string;
  /** The address of the last document that was asked for, before any redirect. */
  requested?: string;
  /** Its first document is not the user's choice. */
  openedByPage: boolean;
}

/** How long after the user's action a navigation still counts as the answer to it. */
const ANSWER_MS = 10_000;

export function followTab(page: Page, number: number): Tab {
  const tab: Tab = { number, url: "about:blank", openedByPage: false };
  page.on("request", (request) => {
    const isFirstHop = request.isNavigationRequest() && !request.redirectedFrom();
    if (isFirstHop && request.frame() === page.mainFrame()) tab.requested = request.url();
  });
  return tab;
}

/** `tab` is as it stood when the message came. */
export function causeOf(arrival: Envelope & { kind: "arrived" }, tab: Tab, lastActionAt: number): NavigationCause {
  // A departure that came to nothing, as for a download, must not explain a later arrival.
  const announced = [arrival.url, tab.requested].some(
    (url) => url && withoutHash(url) === withoutHash(tab.leavingTo ?? ""),
  );
  const byPage = arrival.byPage ?? (announced || (tab.openedByPage && tab.url === "about:blank"));
  if (byPage) return arrival.at - lastActionAt < ANSWER_MS ? "action" : "page";
  return arrival.traversal ?? "address";
}

export function withoutHash(url: string): string {
  return url.replace(/#.*/s, "");
}
