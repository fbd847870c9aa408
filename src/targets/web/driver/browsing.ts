import type { Page } from "playwright-core";
import type { Browsing, ScriptOutcome, Tab } from "../../../engine/ui/driver.js";
import { fail } from "../../../engine/ui/failure.js";
import { within } from "../../../support/within.js";
import { locateRef, snapshot } from "../snapshot/snapshot.js";
import { giveFiles } from "./actions.js";
import { type CallTimeouts, CUT_SHORT } from "./call-timeouts.js";
import { ask } from "./in-page.js";
import type { Observer } from "./observer.js";

const TAB_PATIENCE_MS = 1000;
/** The browser reports a file chooser a little after the click that opens it. */
const CHOOSER_LAG_MS = 250;

export function createBrowsing(
  timeouts: CallTimeouts,
  observer: Observer,
  open: (url: string) => Promise<void>,
): Browsing {
  const { watcher } = timeouts;
  const describeTab = async (page: Page, serial: number): Promise<Tab> => ({
    url: page.url(),
    title: (await within(TAB_PATIENCE_MS, page.title()).catch(() => "")) ?? "",
    current: page === watcher.page,
    lastUsed: watcher.tabs.get(page) ?? 0,
    serial,
    isPopup: async () => (await within(TAB_PATIENCE_MS, page.evaluate("!toolbar.visible")).catch(() => false)) === true,
    snapshot: () => within(TAB_PATIENCE_MS, snapshot(page)).catch(() => undefined),
    async activate() {
      watcher.enter(page);
      await timeouts.call(() => page.bringToFront());
    },
    async close() {
      if (page.context().pages().length === 1) fail("This is the only tab, so it cannot be closed.");
      await page.close();
    },
  });
  return {
    url: () => watcher.page.url(),
    activity: () => observer.activity,
    vouch: () => observer.vouch(),
    notices: () => observer,
    async hasFileChooser() {
      const isOpen = (): boolean => watcher.chooser?.action === watcher.traffic.action;
      await watcher.waitFor(isOpen, CHOOSER_LAG_MS);
      return isOpen();
    },
    async chooseFiles(paths) {
      const input = watcher.chooser?.input.element();
      if (!input) return { outcome: "refused", reason: "is no longer open." };
      watcher.traffic.action++;
      const outcome = await timeouts.call(() => giveFiles(input, paths));
      return outcome === CUT_SHORT ? { outcome: "done" } : outcome;
    },
    downloads: () => watcher.downloads,
    tally: () => ({ downloads: watcher.downloads.length, tabs: watcher.tabs.size }),
    tabs: () =>
      Promise.all([...watcher.tabs.keys()].flatMap((page, at) => (page.isClosed() ? [] : describeTab(page, at + 1)))),
    async openTab(url) {
      watcher.enter(await watcher.page.context().newPage());
      if (url) await open(url);
    },
    async evaluate(code, vars) {
      // The author's code can do anything, so the page is not used again.
      observer.lasting = true;
      const call = `__haiku.report(async (vars) => ${toFunctionBody(code)}, ${JSON.stringify(vars)})`;
      const outcome = await timeouts.call(() => watcher.page.evaluate<ScriptOutcome>(call));
      return outcome === CUT_SHORT ? { value: undefined, vars } : outcome;
    },
    async attribute(node, name) {
      const frame = locateRef(watcher.page, node.ref)?.frame;
      const value = frame ? await timeouts.call(() => ask(frame, "attribute", node.ref, name)) : CUT_SHORT;
      return value === CUT_SHORT ? fail("The page changed while its attribute was being read.") : value;
    },
  };
}

/** A lone expression is its own result. */
function toFunctionBody(code: string): string {
  const expression = `(${code.trim().replace(/;$/, "")}\n)`;
  try {
    // Only parsed here, never run.
    Function(`async () => ${expression}`);
    return expression;
  } catch {
    return `{${code}\n}`;
  }
}
