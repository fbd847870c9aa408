/** Hears what the browser reports during one scenario: tabs, dialogs, downloads, errors and requests. */
import { EventEmitter } from "node:events";
import { readFile } from "node:fs/promises";
import type {
  BrowserContext,
  ConsoleMessage,
  Dialog,
  FileChooser,
  Page,
  Download as PageDownload,
} from "playwright-core";
import type { Download, HealthEvent } from "../../../engine/ui/driver.js";
import { HaikuError } from "../../../support/errors.js";
import { Traffic } from "./traffic.js";

export interface ConsoleEntry {
  type: string;
  text: string;
  at: number;
}

const HYDRATION = /hydrat|did not match|does not match server|Minified React error #(?:418|419|422|423|425)/i;
const MOST_KEPT = 1000;

export class Watcher {
  readonly traffic: Traffic;
  readonly errors: HealthEvent[] = [];
  readonly console: ConsoleEntry[] = [];
  readonly downloads: Download[] = [];
  /** Every tab that there has been, oldest first, with when steps last came to it. */
  readonly tabs = new Map<Page, number>();
  /** Unanswered. */
  readonly dialogs: Dialog[] = [];
  /** The one that is open, and how many actions had begun when it opened. */
  chooser: { input: FileChooser; action: number } | undefined;
  #page: Page;
  #visits = 1;
  #crashed = false;
  readonly #events = new EventEmitter().setMaxListeners(0);
  readonly #stops: (() => void)[] = [];

  constructor(
    page: Page,
    ignore: readonly string[],
    readonly signal: AbortSignal | undefined,
    /** No person is at the browser, so steps answer its file choosers and its question before leaving. */
    readonly unattended = false,
  ) {
    this.#page = page;
    this.traffic = new Traffic(ignore, () => this.#notify());
    const context = page.context();
    this.#onPage(page);
    this.tabs.set(page, 1);
    this.#listen(context, {
      page: (opened: Page) => this.#onPage(opened),
      request: this.traffic.onRequest.bind(this.traffic),
      response: this.traffic.onResponse.bind(this.traffic),
      requestfinished: this.traffic.onEnd.bind(this.traffic),
      requestfailed: this.traffic.onEnd.bind(this.traffic),
      console: (message: ConsoleMessage) => this.#onConsole(message),
      dialog: (dialog: Dialog) => this.#onDialog(dialog),
    });
    const onAbort = (): void => this.#notify();
    signal?.addEventListener("abort", onAbort);
    this.#stops.push(() => signal?.removeEventListener("abort", onAbort));
  }

  /** The tab that steps are in. When it closes, that is the one that they were in before. */
  get page(): Page {
    if (this.#page.isClosed()) {
      const open = [...this.tabs].filter(([page]) => !page.isClosed()).sort(([, a], [, b]) => b - a);
      if (open[0]) this.enter(open[0][0]);
    }
    return this.#page;
  }

  enter(page: Page): void {
    this.#page = page;
    this.tabs.set(page, ++this.#visits);
  }

  /** Throws if the run is over or the browser has gone. */
  assertAlive(): void {
    if (this.signal?.aborted) throw new HaikuError("interrupted", "The run was interrupted.");
    const hint = "It may have run out of memory. --retries runs the scenario again in a new one.";
    if (this.#crashed) throw new HaikuError("runner", "The page crashed.", { hint });
    if (this.page.isClosed()) throw new HaikuError("runner", "The browser crashed or was closed.", { hint });
  }

  /** Resolves when `test` passes, which is tried at each event, or when `until` settles or `ms` have passed. */
  waitFor(test: () => boolean, ms: number, until?: Promise<unknown>): Promise<void> {
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        this.#events.off("change", check);
        resolve();
      };
      const check = (): void => {
        if (this.#crashed || this.signal?.aborted || this.page.isClosed() || test()) finish();
      };
      const timer = setTimeout(finish, ms);
      this.#events.on("change", check);
      until?.then(finish, finish);
      check();
    });
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #notify(): void {
    this.#events.emit("change");
  }

  #listen(source: BrowserContext | Page, listeners: Record<string, (subject: never) => void>): void {
    const emitter = source as unknown as EventEmitter;
    for (const [event, listener] of Object.entries(listeners) as [string, (subject: unknown) => void][]) {
      emitter.on(event, listener);
      this.#stops.push(() => emitter.off(event, listener));
    }
  }

  #onPage(page: Page): void {
    if (!this.tabs.has(page)) this.tabs.set(page, 0);
    this.#listen(page, {
      framenavigated: this.traffic.onDocument.bind(this.traffic),
      pageerror: (error: Error) => this.#onError(error),
      download: (download: PageDownload) => {
        let path: string | undefined;
        download.path().then(
          (saved) => {
            path = saved;
          },
          () => undefined,
        );
        this.downloads.push({
          name: download.suggestedFilename(),
          content: async () => (path ? readFile(path) : undefined),
        });
      },
      crash: () => {
        this.#crashed = true;
        this.#notify();
      },
      close: () => this.#notify(),
    });
    if (this.unattended) this.#listen(page, { filechooser: (input: FileChooser) => this.#onChooser(input) });
    this.#notify();
  }

  #onDialog(dialog: Dialog): void {
    if (dialog.type() === "beforeunload" && !this.unattended) dialog.accept().catch(() => undefined);
    else this.dialogs.push(dialog);
    this.#notify();
  }

  #onChooser(input: FileChooser): void {
    this.chooser = { input, action: this.traffic.action };
    this.#notify();
  }

  #onError(error: Error): void {
    const message = error.name && error.name !== "Error" ? `${error.name}: ${error.message}` : error.message;
    this.#record("error", error.stack || message);
    this.errors.push({ concern: HYDRATION.test(message) ? "hydration" : "js", message });
  }

  #onConsole(entry: ConsoleMessage): void {
    const { url } = entry.location();
    const isLoadFailure = entry.text().startsWith("Failed to load resource");
    const message = isLoadFailure ? `${entry.text()} (${url})` : entry.text();
    this.#record(entry.type(), message);
    if (!["error", "assert"].includes(entry.type()) || (isLoadFailure && url.endsWith("/favicon.ico"))) return;
    this.errors.push({ concern: "console", message });
    if (HYDRATION.test(message)) this.errors.push({ concern: "hydration", message });
  }

  #record(type: string, text: string): void {
    if (this.console.push({ type, text, at: performance.now() }) > MOST_KEPT) this.console.shift();
  }
}
