/** Cleans a page for the next scenario, which costs a fraction of a new context. In any doubt it is not reused. */
import type { CDPSession, Page } from "playwright-core";
import type { WebDriver } from "../driver/driver.js";
import { ask } from "../driver/in-page.js";
import type { WebSignIn } from "./sign-in.js";

/** The one origin that the scenario was on, if it has left nothing but what `resetPage` removes. */
export function findSoleOrigin({ watcher, observer }: WebDriver): string | undefined {
  const { traffic, tabs, dialogs, downloads, page } = watcher;
  const [origin, ...others] = traffic.origins;
  const isSimple = tabs.size === 1 && others.length === 0 && dialogs.length === 0 && downloads.length === 0;
  const isQuiet =
    traffic.isIdle && !traffic.lasting && !observer.lasting && page.context().serviceWorkers().length === 0;
  return isSimple && isQuiet && !page.isClosed() && page.url().startsWith(`${origin}/`) ? origin : undefined;
}

/** Whether a page that was on `origin` can be given this state without a new context. */
export function canHold(origin: string, signIn: WebSignIn | undefined): boolean {
  const hasDatabases = (stored: object): boolean => "indexedDB" in stored && `${stored.indexedDB}` !== "";
  return signIn?.origins.every((stored) => stored.origin === origin && !hasDatabases(stored)) ?? true;
}

/** Tells whether the page is now as good as new, and holds `signIn`. */
export async function resetPage(
  last: WebDriver,
  devtools: CDPSession,
  origin: string,
  signIn: WebSignIn | undefined,
): Promise<boolean> {
  const { page, traffic } = last.watcher;
  const lastRequest = traffic.log.at(-1);
  const lasting = await Promise.all(page.frames().map((frame) => ask(frame, "silence")));
  if (lasting.includes(true) || !(await leaveForBlank(page))) return false;

  // The app's code is gone, so whatever it wrote on its way out is there to be cleared.
  const context = page.context();
  const [blankOrigin] = await Promise.all([
    page.evaluate(clearTab),
    devtools.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" }),
    devtools.send("Network.clearBrowserCookies"),
    devtools.send("Network.clearBrowserCache"),
    devtools.send("Page.resetNavigationHistory"),
    context.clearPermissions(),
    page.mouse.move(-1, -1),
  ]);
  // A request made on the way out is reported as aborted, and yet its answer may set a cookie.
  const wasQuiet = traffic.isIdle && traffic.log.at(-1) === lastRequest;
  if (blankOrigin !== origin || !wasQuiet || traffic.origins.size > 1 || context.pages().length > 1) return false;
  if (signIn?.cookies.length) await context.addCookies(signIn.cookies);
  const items = signIn?.origins.flatMap(({ localStorage }) => localStorage) ?? [];
  if (items.length > 0) await page.evaluate(fillStorage, items);
  return true;
}

/** A blank page that the document opens itself keeps its origin and its process, with the compiled code in it. */
async function leaveForBlank(page: Page): Promise<boolean> {
  const arrived = page.waitForEvent("framenavigated", {
    predicate: (frame) => frame === page.mainFrame(),
    timeout: 2000,
  });
  await Promise.all([arrived, page.evaluate('location.replace("about:blank")').catch(() => undefined)]);
  return page.url() === "about:blank";
}

/** Gives the tab's origin, or nothing if the last document did something lasting as it went. */
function clearTab(): string | undefined {
  sessionStorage.clear();
  localStorage.clear();
  // The browser may hold a name that this document never saw, and hears only of changes.
  window.name = "haiku";
  window.name = "";
  return window.__haiku?.silence() ? undefined : origin;
}

function fillStorage(items: { name: string; value: string }[]): void {
  for (const { name, value } of items) localStorage.setItem(name, value);
}
