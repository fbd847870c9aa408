/** Looking at the page: its tree, and with it what it is doing. */

import type { Page } from "playwright-core";
import type { Activity } from "../../../engine/ui/driver.js";
import { type Notice, noticesIn } from "../../../scene/tone.js";
import type { UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Selector } from "../../../steps/query.js";
import { within } from "../../../support/within.js";
import type { Status } from "../page/api.js";
import { snapshot, snapshotAfter } from "../snapshot/snapshot.js";
import { noticesOfGlimpse } from "../snapshot/unpack.js";
import { describeActivity, isErrorPage } from "./activity.js";
import type { ScenarioClipboard } from "./clipboard.js";
import { ask, callOf } from "./in-page.js";
import type { Journal } from "./journal.js";
import type { Traffic } from "./traffic.js";

const FRAME_PATIENCE_MS = 1000;

export class Observer {
  activity: Activity = { level: "idle" };
  readonly seen: Notice[] = [];
  /** A page has done something that a reset might not undo. */
  lasting = false;
  #tree: UiTree | undefined;
  #document: string | undefined;
  #vouched: string | undefined;

  constructor(
    readonly traffic: Traffic,
    readonly journal: Journal,
    readonly clipboard: ScenarioClipboard,
    readonly timeoutMs: number,
  ) {}

  /** The status is asked for first, so a page that it finds at rest is at rest in the tree. */
  async look(page: Page, selectors: readonly Selector[]): Promise<UiTree> {
    const startedAt = performance.now();
    const [inner, { status, whole }] = await Promise.all([readInnerStatuses(page), readMainFrame(page, selectors)]);
    const statuses = this.#take([status, ...inner]);
    // What the browser says on its error page is not the app's text.
    const tree = isErrorPage(whole.url) ? { ...whole, title: "", root: { ...whole.root, children: [] } } : whole;
    this.#document = tree.root.ref;
    const vouched = this.#vouched === this.#document;
    const { traffic, timeoutMs } = this;
    const reading = statuses.flatMap((one) => one.reading);
    await traffic.longPolls.review(traffic.inFlight(page, reading), tree.root);
    this.activity = describeActivity({ page, tree, statuses, startedAt, vouched, timeoutMs }, traffic);
    this.#tree = tree;
    return tree;
  }

  /** For when the page cannot be asked. It is never taken for a page that shows nothing. */
  blind(reason: string): UiTree {
    this.activity = { level: "loading", reason, brief: true, doubt: reason };
    this.#tree = undefined;
    const box = { x: 0, y: 0, width: 0, height: 0 };
    return { root: { ref: this.#document ?? "", role: "generic", box, visible: false, children: [] }, viewport: box };
  }

  get showing(): Notice[] {
    return this.#tree ? noticesIn(indexOf(this.#tree)) : [];
  }

  vouch(): void {
    this.#vouched = this.#document;
    this.traffic.forgiveStatuses();
  }

  #take(replies: readonly (string | undefined)[]): Status[] {
    const statuses = replies.flatMap((reply) => (reply ? [JSON.parse(reply) as Status] : []));
    for (const { glimpses, lasting, dom, workerScripts, copied } of statuses) {
      if (copied) this.clipboard.noteCopied(copied);
      for (const url of workerScripts) this.traffic.workerScripts.add(url);
      this.seen.push(...glimpses.flatMap(noticesOfGlimpse));
      this.lasting ||= lasting;
      if (dom) this.journal.see(dom);
    }
    return statuses;
  }
}

async function readMainFrame(page: Page, selectors: readonly Selector[]): Promise<{ status: string; whole: UiTree }> {
  const { tree, answer } = await snapshotAfter(callOf("status", true), page, selectors);
  if (typeof answer === "string") return { status: answer, whole: tree };
  return { status: await ask(page.mainFrame(), "status", true), whole: await snapshot(page, selectors) };
}

function readInnerStatuses(page: Page): Promise<(string | undefined)[]> {
  const inner = page.frames().filter((frame) => frame.parentFrame() && frame.url() !== "");
  return Promise.all(
    inner.map((frame) => within(FRAME_PATIENCE_MS, ask(frame, "status", false)).catch(() => undefined)),
  );
}
