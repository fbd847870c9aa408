/** One browser for the run, and a page for each worker. */

import type { Browser, CDPSession, Page } from "playwright-core";
import type { RunContext } from "../../../engine/run/target.js";
import type { Host, Session, SessionRequest } from "../../../engine/ui/platform.js";
import { HaikuError } from "../../../support/errors.js";
import { tryWithin, within } from "../../../support/within.js";
import { launchBrowser } from "../browser.js";
import { summaryOf } from "../browser-errors.js";
import { WebDriver } from "../driver/driver.js";
import { installScripts } from "../driver/in-page.js";
import { canHold, findSoleOrigin, resetPage } from "./reset.js";
import { captureSignIn, restoreSessionStorage, type WebSignIn } from "./sign-in.js";

const DEFAULT_VIEWPORT = { width: 1280, height: 720 };
const RESET_TIMEOUT_MS = 5000;
/** A process that has loaded this many apps has grown, and a new one keeps memory level. */
const MOST_REUSES = 100;

type PageRequest = Omit<SessionRequest, "job">;

interface WorkerPage {
  page: Page;
  /** Only Chromium can be cleaned thoroughly. */
  devtools: CDPSession | undefined;
  uses: number;
  /** The last scenario's driver. It keeps listening, to learn what the page does after the scenario. */
  driver?: WebDriver;
  hasFailed: boolean;
  /** The origins that its first sign-in put storage on. */
  seeded: string[];
}

export class WebHost implements Host {
  readonly workers: number;
  readonly #workerPages = new Map<number, WorkerPage>();
  #browser: Promise<Browser>;

  constructor(readonly context: RunContext) {
    this.workers = context.options.workers ?? 1;
    this.#browser = this.#launch();
  }

  async ready(): Promise<void> {
    await this.#browser;
  }

  async open(request: PageRequest): Promise<Session & { driver: WebDriver }> {
    const { options, signal, redactor } = this.context;
    const signIn = request.signIn as WebSignIn | undefined;
    const workerPage = await this.#takePage(request, signIn);
    const onOpened = await restoreSessionStorage(workerPage.page, signIn);
    const driver = new WebDriver(workerPage.page, {
      ...request.settings,
      signal,
      redactor,
      captions: options.demo,
      unattended: true,
      sharesBrowser: this.workers > 1,
      onOpened,
    });
    workerPage.driver = driver;
    workerPage.uses++;
    return {
      driver,
      async evidence(failure) {
        workerPage.hasFailed = true;
        return (await import("./evidence.js")).collectEvidence(driver, failure, redactor);
      },
      captureSignIn: () => captureSignIn(driver.watcher.page),
      close: onOpened,
    };
  }

  async close(): Promise<void> {
    for (const { driver } of this.#workerPages.values()) driver?.dispose();
    await this.#browser.then((browser) => within(RESET_TIMEOUT_MS, browser.close())).catch(() => undefined);
  }

  #launch(): Promise<Browser> {
    const { browser, headed, demo, slowMoMs, env } = this.context.options;
    return launchBrowser({ browser, headed: headed ?? demo, slowMoMs, env });
  }

  async #takePage(request: PageRequest, signIn: WebSignIn | undefined): Promise<WorkerPage> {
    const { viewport = DEFAULT_VIEWPORT } = request.settings;
    const old = this.#workerPages.get(request.worker);
    const isReused = old !== undefined && (await this.#clean(old, viewport, signIn));
    old?.driver?.dispose();
    this.context.trace.write("page", { worker: request.worker, isolation: isReused ? "reset" : "context" });
    if (isReused) return old;
    this.#workerPages.delete(request.worker);
    if (old) await tryWithin(RESET_TIMEOUT_MS, old.page.context().close());
    try {
      const browser = await this.#liveBrowser();
      const storageState = signIn && { cookies: signIn.cookies, origins: signIn.origins };
      const context = await browser.newContext({ viewport, storageState });
      await installScripts(context);
      const page = await context.newPage();
      // With a listener that stays, the browser is not told anew in each scenario to report file choosers.
      page.on("filechooser", () => undefined);
      const mayReuse = browser.browserType().name() === "chromium" && this.context.options.isolation !== "context";
      const devtools = mayReuse ? await context.newCDPSession(page) : undefined;
      const workerPage = {
        page,
        devtools,
        uses: 0,
        hasFailed: false,
        seeded: signIn?.origins.map(({ origin }) => origin) ?? [],
      };
      this.#workerPages.set(request.worker, workerPage);
      return workerPage;
    } catch (cause) {
      if (cause instanceof HaikuError) throw cause;
      throw new HaikuError("runner", `The browser could not open a page: ${summaryOf(cause)}`, { cause });
    }
  }

  async #clean(workerPage: WorkerPage, viewport: object, signIn: WebSignIn | undefined): Promise<boolean> {
    const { page, devtools, driver, uses } = workerPage;
    const origin = driver && findSoleOrigin(driver);
    const fits = JSON.stringify(page.viewportSize()) === JSON.stringify(viewport) && uses < MOST_REUSES;
    if (!devtools || !origin || !fits || workerPage.hasFailed || !canHold(origin, signIn)) return false;
    if (!workerPage.seeded.every((one) => one === origin)) return false;
    return (await tryWithin(RESET_TIMEOUT_MS, resetPage(driver, devtools, origin, signIn))) === true;
  }

  /** One crash fails the scenarios that it caught, and no more. */
  async #liveBrowser(): Promise<Browser> {
    const starting = this.#browser;
    if (!(await starting).isConnected() && this.#browser === starting) this.#browser = this.#launch();
    return this.#browser;
  }
}
