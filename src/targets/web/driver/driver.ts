import type { Dialog, Page } from "playwright-core";
import type {
  ActionOutcome,
  Browsing,
  Driver,
  ElementAction,
  HealthEvent,
  NativeDialog,
  Scroll,
} from "../../../engine/ui/driver.js";
import { fail } from "../../../engine/ui/failure.js";
import type { Settings } from "../../../engine/ui/platform.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import type { Selector } from "../../../steps/query.js";
import type { Direction } from "../../../steps/steps.js";
import { HaikuError } from "../../../support/errors.js";
import type { Redactor } from "../../../support/secrets.js";
import { classifyNavigationFailure, navigationReasonOf, unknownKeyOf } from "../browser-errors.js";
import { locateRef } from "../snapshot/snapshot.js";
import { performOn } from "./actions.js";
import { createBrowsing } from "./browsing.js";
import { CallTimeouts, CUT_SHORT } from "./call-timeouts.js";
import { ScenarioClipboard } from "./clipboard.js";
import { ask } from "./in-page.js";
import { Journal } from "./journal.js";
import { Observer } from "./observer.js";
import { Watcher } from "./watcher.js";

export interface WebDriverOptions extends Pick<Settings, "timeoutMs" | "ignore"> {
  signal?: AbortSignal;
  /** What it would mask is never typed key by key. */
  redactor?: Redactor;
  /** Shows each sentence on the page. */
  captions?: boolean;
  /** No person is at the browser. See `Watcher`. */
  unattended?: boolean;
  /** Other scenarios run in the same browser at the same time. */
  sharesBrowser?: boolean;
  /** Called once the first address has been opened. */
  onOpened?(): Promise<void>;
}

/** A page cannot word this prompt, and the browser does not report its own words. */
const LEAVE_PROMPT = "Leave site? Changes you made may not be saved.";
/** From the answer to the request for the next document, of which there is none for some addresses. */
const LEAVING_MS = 2000;
const SWIPES: Record<Direction, Direction> = { up: "down", down: "up", left: "right", right: "left" };

/** Drives a page that the caller owns, and the tabs that it opens. `dispose` lets go of it and leaves it open. */
export class WebDriver implements Driver {
  readonly platform = "web";
  readonly browsing: Browsing;
  readonly watcher: Watcher;
  readonly journal = new Journal();
  readonly observer: Observer;
  readonly #timeouts: CallTimeouts;
  readonly #clipboard: ScenarioClipboard;
  /** A step's own navigation, while the page asks whether to leave it. */
  #heldUp: (() => Promise<unknown>) | undefined;

  constructor(
    page: Page,
    readonly options: WebDriverOptions,
  ) {
    this.watcher = new Watcher(page, options.ignore, options.signal, options.unattended);
    this.#clipboard = new ScenarioClipboard(options.sharesBrowser === true);
    this.observer = new Observer(this.watcher.traffic, this.journal, this.#clipboard, options.timeoutMs);
    this.#timeouts = new CallTimeouts(this.watcher, Math.max(options.timeoutMs * 6, 15_000));
    this.browsing = createBrowsing(this.#timeouts, this.observer, (url) => this.open(url));
  }

  async snapshot(selectors: readonly Selector[]): Promise<UiTree> {
    for (let tries = 0; tries < 20; tries++) {
      await this.#timeouts.arrive();
      if (this.watcher.dialogs.length > 0) return this.observer.blind("a dialog is open");
      const tree = await this.#timeouts.call(() => this.observer.look(this.watcher.page, selectors));
      if (tree !== CUT_SHORT) return tree;
    }
    throw new HaikuError("app", "The page keeps reloading, so it cannot be looked at.");
  }

  async changed(maxMs: number): Promise<void> {
    const { watcher } = this;
    const { page, traffic } = watcher;
    const { level } = this.observer.activity;
    const isHandingOver = performance.now() - traffic.lastEndAt < 50;
    const ms = isHandingOver || level === "loading" ? Math.min(maxMs, 25) : maxMs;
    const ended = traffic.lastEndAt;
    const hasNews = (): boolean =>
      watcher.dialogs.length > 0 || (traffic.lastEndAt > ended && traffic.inFlight(page).length === 0);
    await watcher.waitFor(hasNews, ms + 50, ask(page.mainFrame(), "changed", ms));
  }

  /** Each step waits for as much as it needs, which on the web is less than everything. */
  async settle(): Promise<void> {
    this.watcher.traffic.actedAt = performance.now();
  }

  async perform(node: UiNode, action: ElementAction): Promise<ActionOutcome> {
    const isSecret = action.kind === "fill" && this.options.redactor?.scrub(action.value) !== action.value;
    const guarded = action.kind === "fill" && this.options.redactor && isSecret ? { ...action, secret: true } : action;
    let committed = false;
    const commit = (): void => {
      committed = true;
    };
    const { page } = this.watcher;
    const press = (key: string): Promise<void> => this.#clipboard.press(page, key);
    const outcome = await this.#input(() => performOn({ page, commit, press }, node, guarded));
    return outcome !== CUT_SHORT ? outcome : { outcome: committed ? "done" : "stale" };
  }

  async open(url: string): Promise<void> {
    await this.#go(url, (page) => page.goto(url, { waitUntil: "domcontentloaded", timeout: 0 }));
    await this.options.onOpened?.();
  }

  async navigate(how: "back" | "forward" | "reload" | "relaunch"): Promise<void> {
    const { page } = this.watcher;
    const from = page.url();
    const method = how === "back" ? "goBack" : how === "forward" ? "goForward" : "reload";
    const response = await this.#go(from, () => page[method]({ waitUntil: "domcontentloaded", timeout: 0 }));
    const isNowhere = page.url() === "about:blank" || (response === null && how === "forward" && page.url() === from);
    if (method !== "reload" && isNowhere) fail(`There is no page to go ${how} to.`);
  }

  async press(key: string): Promise<void> {
    await this.#input(() => this.#clipboard.press(this.watcher.page, key));
  }

  async type(text: string): Promise<void> {
    await this.#input(() => this.watcher.page.keyboard.insertText(text));
  }

  async scroll({ within, ...scroll }: Scroll): Promise<void> {
    const { page } = this.watcher;
    const frame = (within && locateRef(page, within.ref)?.frame) ?? page.mainFrame();
    await this.#timeouts.call(() => ask(frame, "scroll", scroll, within?.ref));
  }

  swipe(direction: Direction, on?: UiNode): Promise<void> {
    return this.scroll({ direction: SWIPES[direction], amount: "page", within: on });
  }

  async hideKeyboard(): Promise<void> {
    await this.#timeouts.call(() => this.watcher.page.evaluate("document.activeElement?.blur()"));
  }

  async dialog(): Promise<NativeDialog | undefined> {
    const [dialog] = this.watcher.dialogs;
    if (dialog?.type() === "beforeunload") return { text: LEAVE_PROMPT, blocking: "leave" };
    return dialog && { text: dialog.message(), blocking: dialog.type() as NativeDialog["blocking"] };
  }

  async answerDialog(action: "accept" | "dismiss", value?: string): Promise<void> {
    const dialog = this.watcher.dialogs.shift();
    if (!dialog) return;
    if (dialog.type() === "beforeunload") return this.#answerLeavePrompt(dialog, action);
    await this.#timeouts.call(() =>
      action === "accept" ? dialog.accept(value ?? dialog.defaultValue()) : dialog.dismiss(),
    );
  }

  health(): readonly HealthEvent[] {
    return [...this.watcher.errors, ...this.watcher.traffic.health];
  }

  async screenshot(): Promise<Buffer> {
    const picture = await this.#timeouts.call(() =>
      this.watcher.page.screenshot({ timeout: 10_000, caret: "initial" }),
    );
    return picture === CUT_SHORT ? fail("The page changed while its picture was being taken.") : picture;
  }

  async announce(sentence: string): Promise<void> {
    this.journal.begin(sentence);
    if (!this.options.captions || this.watcher.dialogs.length > 0) return;
    await this.#timeouts.call(() => ask(this.watcher.page.mainFrame(), "caption", sentence));
  }

  dispose(): void {
    this.watcher.stop();
  }

  async #answerLeavePrompt(dialog: Dialog, action: "accept" | "dismiss"): Promise<void> {
    const { watcher } = this;
    const [resume, lastRequest] = [this.#heldUp, watcher.traffic.log.at(-1)];
    this.#heldUp = undefined;
    await this.#timeouts.call(() => (action === "accept" ? dialog.accept() : dialog.dismiss()));
    if (action === "dismiss") return;
    const hasLeft = (): boolean => {
      const { log } = watcher.traffic;
      const since = lastRequest ? log.slice(log.lastIndexOf(lastRequest) + 1) : log;
      return since.some(({ request }) => request.isNavigationRequest());
    };
    await (resume ? resume() : watcher.waitFor(hasLeft, LEAVING_MS));
  }

  #input<T>(work: () => Promise<T>): Promise<T | typeof CUT_SHORT> {
    this.watcher.traffic.action++;
    return this.#timeouts.call(work).catch((cause: unknown) => {
      const key = unknownKeyOf(cause);
      throw key
        ? new HaikuError("spec", `There is no key ${key}.`, { cause, hint: "Name one such as Enter or Tab." })
        : cause;
    });
  }

  async #go(url: string, go: (page: Page) => Promise<unknown>): Promise<unknown> {
    this.watcher.traffic.action++;
    try {
      this.watcher.assertAlive();
      const going = go(this.watcher.page);
      const outcome = await this.#timeouts.call(() => going, { navigates: true });
      if (this.watcher.dialogs[0]?.type() === "beforeunload") this.#heldUp = () => this.#go(url, () => going);
      return outcome;
    } catch (cause) {
      if (cause instanceof HaikuError) throw cause;
      const failure = classifyNavigationFailure(cause);
      // The app has answered, so the steps that follow decide the verdict.
      if (failure === "not-a-page") return undefined;
      if (failure === "http-error") {
        fail(
          `${url} was answered with HTTP ${this.watcher.traffic.log.findLast((one) => one.response)?.response?.status()}.`,
        );
      }
      throw new HaikuError("app", `The app cannot be reached at ${url} (${navigationReasonOf(cause)}).`, {
        cause,
        hint: "Start it first, or have Haiku start it with --start. To test another address, give --url.",
      });
    }
  }
}
