import type { Traversal } from "../messages.js";
import { inGesture, send } from "./channel.js";

type Entry = { index: number; url: string | null } | null;
type Change = { navigationType: string | null; from: Entry };
type Navigate = Event & {
  navigationType: string;
  userInitiated: boolean;
  destination: { url: string; sameDocument: boolean };
};
type NavigationApi = EventTarget & { currentEntry: Entry; activation?: Change | null };

/** The Navigation API announces what the page begins, and stays silent for the address bar and the reload button. */
export function watchNavigation(): void {
  const { navigation } = window as unknown as { navigation?: NavigationApi };
  const traversalOf = (change: Change | null | undefined): Traversal | undefined => {
    if (change?.navigationType === "reload") return "reload";
    const distance = (navigation?.currentEntry?.index ?? Number.NaN) - (change?.from?.index ?? Number.NaN);
    if (change?.navigationType !== "traverse" || (change.from?.index ?? -1) < 0) return undefined;
    return distance === -1 ? "back" : distance === 1 ? "forward" : undefined;
  };
  send({ kind: "arrived", title: "", traversal: traversalOf(navigation?.activation) });
  addEventListener("DOMContentLoaded", () => send({ kind: "titled", title: document.title }));

  let byPage = true;
  navigation?.addEventListener("navigate", (event) => {
    const { navigationType, userInitiated, destination } = event as Navigate;
    byPage = !userInitiated || (navigationType !== "traverse" && (!destination.sameDocument || inGesture()));
    if (byPage && !destination.sameDocument) send({ kind: "leaving", to: destination.url });
  });
  navigation?.addEventListener("currententrychange", (event) => {
    const change = event as Event & Change;
    if (change.from?.url === location.href) return;
    send({ kind: "arrived", title: document.title, byPage, traversal: traversalOf(change) });
  });
}
