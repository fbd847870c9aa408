/** The browser that the user records in: it reports events, shows the toolbar, takes snapshots and plays steps. */
import { setTimeout as sleep } from "node:timers/promises";
import type { BrowserContext, Page } from "playwright-core";
import type { RunContext } from "../../engine/run/target.js";
import type { Interpreter } from "../../engine/ui/interpret.js";
import type { UiTree } from "../../scene/tree.js";
import { tryWithin } from "../../support/within.js";
import { WebDriver } from "../../targets/web/driver/driver.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";
import { attachRecorder, type Recorder } from "../../targets/web/recorder/recorder.js";
import { snapshot } from "../../targets/web/snapshot/snapshot.js";
import type { PageMessage } from "./messages.js";
import { play, settingsFor } from "./play.js";
import { Toolbar } from "./toolbar.js";

export interface BrowserListener {
  onEvent(event: UserEvent, before: UiTree | undefined): void;
  onMessage(message: PageMessage): void;
  onError(error: unknown): void;
}

/** An open dialog blocks every script, and so every snapshot. */
const TIMEOUT_MS = 3000;

export class RecorderBrowser {
  readonly toolbar: Toolbar;
  /** Every tab that there has been, in the order in which the recorder numbers them. */
  readonly #tabs: Page[] = [];
  #recorder: Recorder | undefined;
  #active: Page | undefined;
  #muted = false;

  constructor(
    readonly browserContext: BrowserContext,
    readonly url: string,
    readonly context: RunContext,
  ) {
    this.toolbar = new Toolbar(browserContext);
  }

  /** The tab that the user was last in. */
  get page(): Page | undefined {
    return this.#active?.isClosed() === false ? this.#active : this.browserContext.pages().at(-1);
  }

  get tab(): number {
    return this.page ? this.#tabs.indexOf(this.page) + 1 : 0;
  }

  async open(listener: BrowserListener): Promise<void> {
    this.browserContext.on("page", (page) => this.#tabs.push(page));
    await this.toolbar.attach((message, page) => {
      if (message.kind === "command" || message.kind === "pointed") this.#active = page;
      listener.onMessage(message);
    });
    this.#recorder = await attachRecorder(this.browserContext, {
      redactor: this.context.redactor,
      onError: listener.onError,
      onEvent: (event, before) => {
        if (before || event.type === "page-opened") this.#active = this.#tabs[event.tab - 1];
        if (!this.#muted) listener.onEvent(event, before);
      },
    });
    await this.browserContext.newPage();
  }

  secretOf(variable: string): string | undefined {
    return this.#recorder?.secrets.entries.find(([, name]) => name === variable)?.[0];
  }

  /** Emits every event that is still held back. */
  async flush(): Promise<void> {
    // What the page has sent arrives before its answer does.
    await tryWithin(TIMEOUT_MS, this.page?.evaluate("0") ?? sleep(0));
    await this.#recorder?.flush();
  }

  async look(): Promise<UiTree | undefined> {
    const { page } = this;
    return page && tryWithin(TIMEOUT_MS, snapshot(page));
  }

  /** Whether all that the user did has been emitted. */
  async isCaughtUp(): Promise<boolean> {
    return (await this.#recorder?.isCaughtUp()) ?? true;
  }

  /** Runs sentences in the user's tab. Nothing that they do is recorded. */
  play(path: string, text: string, started: boolean): Promise<Interpreter["failed"]> {
    const settings = settingsFor(this.url, this.context);
    return this.#drive((driver) => play({ path, text, driver, settings, started }, this.context));
  }

  /** Leaves one tab, freshly loaded. With `wipe`, it has no cookies or storage either. */
  async restart(url: string, wipe: boolean): Promise<void> {
    await this.#drive(async (driver) => {
      const { page } = driver.watcher;
      await Promise.all(this.browserContext.pages().flatMap((other) => (other === page ? [] : other.close())));
      const isOpen = page.url().startsWith("http");
      const { origin } = new URL(isOpen ? page.url() : url);
      if (wipe && isOpen) await page.evaluate("sessionStorage.clear()").catch(() => undefined);
      if (page.url() !== "about:blank") await driver.open("about:blank");
      if (wipe && isOpen) {
        await this.browserContext.clearCookies();
        const devtools = await this.browserContext.newCDPSession(page);
        await devtools.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" });
        await devtools.detach();
      }
      await driver.open(url);
    });
  }

  async #drive<T>(work: (driver: WebDriver) => Promise<T>): Promise<T> {
    await this.flush();
    const { signal, redactor } = this.context;
    const page = this.page ?? (await this.browserContext.newPage());
    const driver = new WebDriver(page, { ...settingsFor(this.url, this.context), signal, redactor });
    this.#muted = true;
    try {
      return await work(driver);
    } finally {
      driver.dispose();
      await this.flush();
      this.#muted = false;
    }
  }
}
