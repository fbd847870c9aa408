import type { BrowserContext, Frame, Page } from "playwright-core";
import type { UiTree } from "../../../scene/tree.js";
import { readAsset } from "../../../support/assets.js";
import { type Redactor, SecretVariables } from "../../../support/secrets.js";
import { snapshotScript } from "../snapshot/snapshot.js";
import type { UserEvent } from "./events.js";
import { MessageInterpreter } from "./interpreter.js";
import { EventMerger } from "./merger.js";
import { BINDING, type Envelope } from "./messages.js";
import { composeTree } from "./page-tree.js";
import { followTab, type Tab } from "./tabs.js";

export interface RecorderOptions {
  /** Is told each secret that the user types, before the event that stands for it is given out. */
  redactor: Redactor;
  /** Called in order, once an event is whole. `before` is the page as it was, for an event on an element. */
  onEvent(event: UserEvent, before: UiTree | undefined): void;
  /** An event could not be recorded. */
  onError(error: unknown): void;
}

export interface Recorder {
  /** Gives out all that has happened so far, such as typing that is still open. Call it last, too. */
  flush(): Promise<void>;
  /** Whether all that has happened so far has been given out. */
  isCaughtUp(): Promise<boolean>;
  /** The secrets typed so far, with their variables, for a replay. */
  readonly secrets: SecretVariables;
}

/** A tab that appears this soon after an action was opened by it, even if it has no opener. */
const NEW_TAB_MS = 1000;

/** Watches what the user does in every tab and frame of a Chromium context. Call it before the first page opens. */
export async function attachRecorder(context: BrowserContext, options: RecorderOptions): Promise<Recorder> {
  const secrets = new SecretVariables(options.redactor);
  const merger = new EventMerger(options.onEvent, secrets);
  const interpreter = new MessageInterpreter(merger);
  const tabs = new Map<Page, Tab>();
  let queue: Promise<void> = Promise.resolve();
  const inOrder = (work: () => void | Promise<void>): void => {
    queue = queue.then(work).catch(options.onError);
  };

  const tabOf = (page: Page): Tab => {
    const known = tabs.get(page);
    if (known) return known;
    const [tab, openedAt] = [followTab(page, tabs.size + 1), Date.now()];
    const about = (timestamp: number, url: string) => ({
      timestamp,
      selector: null,
      tag: null,
      text: null,
      url,
      tab: tab.number,
    });
    tabs.set(page, tab);
    page.on("close", () =>
      inOrder(() => merger.add({ event: { type: "page-closed", ...about(Date.now(), tab.url) } })),
    );
    if (tab.number === 1) return tab;
    inOrder(async () => {
      tab.openedByPage = (await page.opener()) !== null || openedAt - interpreter.lastOpeningClickAt < NEW_TAB_MS;
      const cause = tab.openedByPage ? "action" : "address";
      merger.add({ event: { type: "page-opened", ...about(openedAt, page.url()), cause } });
    });
    return tab;
  };
  context.on("page", tabOf);
  // With no listener, Playwright would dismiss a dialog before the user saw it.
  context.on("dialog", () => undefined);

  await context.exposeBinding(BINDING, ({ page, frame }: { page: Page; frame: Frame }, json: string) => {
    const message = JSON.parse(json) as Envelope;
    const tab = tabOf(page);
    const { requested } = tab;
    const picture = "on" in message ? message.on?.frame : undefined;
    // Begun at once, while the other frames are still as the user saw them.
    const tree = picture === undefined ? undefined : composeTree(frame, picture).catch(() => undefined);
    inOrder(async () => interpreter.take(message, { tab, requested, tree: await tree }));
  });
  await context.addInitScript(`${snapshotScript()};${readAsset("targets/web/recorder/listener.page.js")}`);
  return {
    secrets,
    async isCaughtUp() {
      await queue;
      return merger.isEmpty;
    },
    async flush() {
      inOrder(() => merger.flush());
      await queue;
    },
  };
}
