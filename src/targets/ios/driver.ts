import { setTimeout as sleep } from "node:timers/promises";
import type {
  ActionOutcome,
  Driver,
  ElementAction,
  HealthEvent,
  NativeDialog,
  Scroll,
} from "../../engine/ui/driver.js";
import { StepFailure } from "../../engine/ui/failure.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import type { Selector } from "../../steps/query.js";
import type { Direction } from "../../steps/steps.js";
import { HaikuError } from "../../support/errors.js";
import { chooseAlertButton } from "./alert-buttons.js";
import type { AppSession } from "./app-session.js";
import { holdAndDrag, move, stroke, touch } from "./gestures.js";
import { sendKeys, setValue } from "./inputs.js";
import { centreOf } from "./screen/boxes.js";
import { findBackButton, findKeyboardDoneButton, swipeAreaOf, touchPointOf } from "./screen/controls.js";
import { type Screen, SYSTEM_ALERT } from "./screen/screen.js";
import type { XcElement } from "./screen/source.js";
import { areaToDrag, Scroller } from "./scrolling.js";
import type { Watcher } from "./watcher.js";
import { isWdaError, type WdaClient } from "./wda-client.js";

const KEYS: Record<string, string> = { Enter: "\n", Backspace: "\b", Delete: "\b", Space: " ", Tab: "\t" };
const POLL_MS = 150;
const TRANSITION_MS = 3000;

/** One reading, in iOS's terms and in the resolver's. */
export interface ScreenReading {
  screen: Screen;
  tree: UiTree;
}

export class IosDriver implements Driver {
  readonly platform = "ios";
  readonly #app: AppSession;
  readonly #client: WdaClient;
  readonly #watcher: Watcher;
  readonly #scroller: Scroller;
  /** The reading that the last snapshot was made from, and so the one that its nodes refer to. */
  #screen: Screen | undefined;
  #mayHaveKeyboard = false;

  constructor(app: AppSession) {
    this.#app = app;
    this.#client = app.client;
    this.#watcher = app.watcher;
    this.#scroller = new Scroller(app.client, app.watcher);
  }

  get screen(): Screen | undefined {
    return this.#screen;
  }

  async snapshot(selectors: readonly Selector[]): Promise<UiTree> {
    return (await this.look(selectors)).tree;
  }

  async look(selectors: readonly Selector[] = []): Promise<ScreenReading> {
    const screen = await this.#watcher.look();
    const systemAlert = screen.layout.modal ? undefined : await this.#watcher.alert();
    const asksFocus = this.#mayHaveKeyboard || screen.layout.keyboard !== undefined;
    const focused = asksFocus ? await this.#watcher.focusedField(screen) : undefined;
    this.#screen = screen;
    return { screen, tree: screen.toTree({ selectors, focused, systemAlert }) };
  }

  async changed(maxMs: number): Promise<void> {
    await sleep(Math.max(0, Math.min(maxMs, POLL_MS)));
  }

  async settle(maxMs: number): Promise<void> {
    await this.#watcher.settle(maxMs);
  }

  async perform(node: UiNode, action: ElementAction): Promise<ActionOutcome> {
    if (node.ref.startsWith(SYSTEM_ALERT)) return this.#tapInSystemAlert(node, action);
    const screen = this.#screen;
    const element = screen?.elementOf(node);
    if (!screen || !element) return { outcome: "stale" };
    const { visible, hiddenBy } = screen.exposureOf(element);
    if (!visible) {
      if (await this.#scroller.reveal(screen, element)) return { outcome: "moving" };
      return hiddenBy === "the edge of the view" ? { outcome: "unreachable" } : { outcome: "covered", by: hiddenBy };
    }
    if (action.kind === "reveal") return { outcome: "done" };
    if (!element.enabled) return { outcome: "disabled" };
    if (!(await this.#watcher.isSteady(element))) return { outcome: "moving" };
    this.#watcher.forget();
    this.#mayHaveKeyboard ||= node.editable === true;
    return this.#act(screen, element, action);
  }

  open(url: string): Promise<void> {
    return url === "" ? this.#app.activate() : this.#app.open(url);
  }

  async navigate(how: "back" | "forward" | "reload" | "relaunch"): Promise<void> {
    if (how === "forward") throw unsupported("go forward");
    if (how !== "back") return this.#app.relaunch();
    const before = await this.#watcher.settle(TRANSITION_MS);
    const button = findBackButton(before);
    const { y } = centreOf(before.root.box);
    this.#watcher.forget();
    if (button) return touch(this.#client, "click", touchPointOf(before, button));
    await move(this.#client, { x: 1, y }, { x: Math.round(before.root.box.width * 0.8), y });
    if ((await this.#watcher.settle(TRANSITION_MS)).appearance !== before.appearance) return;
    throw new StepFailure({ message: "This screen has no back button, and a swipe from its left edge did nothing." });
  }

  async press(key: string): Promise<void> {
    if (key === "Home") return this.#app.goHome();
    const text = KEYS[key] ?? ([...key].length === 1 ? key : undefined);
    if (text === undefined) throw unsupported(`press ${key}`);
    await this.type(text);
  }

  async type(text: string): Promise<void> {
    this.#watcher.forget();
    await sendKeys(this.#client, text);
  }

  async scroll(scroll: Scroll): Promise<void> {
    await this.#scroller.scroll((scroll.within && this.#screen) || (await this.#watcher.look()), scroll);
  }

  async swipe(direction: Direction, on?: UiNode): Promise<void> {
    const screen = (on && this.#screen) || (await this.#watcher.look());
    this.#watcher.forget();
    const row = on && screen.elementOf(on);
    await stroke(this.#client, row ? swipeAreaOf(screen, row) : areaToDrag(screen), direction, { pace: "flick" });
  }

  /** An iPhone has no general way. Return is never tried, since it may submit a form. */
  async hideKeyboard(): Promise<void> {
    this.#watcher.forget();
    try {
      await this.#client.call("POST S/wda/keyboard/dismiss", { keyNames: ["Done", "done", "Hide keyboard"] });
    } catch (error) {
      if (!isWdaError(error, "invalid element state", "unknown command")) throw error;
      const screen = await this.#watcher.look();
      const done = findKeyboardDoneButton(screen);
      this.#watcher.forget();
      if (done) await touch(this.#client, "click", touchPointOf(screen, done));
      else if (screen.mainScroller) await stroke(this.#client, areaToDrag(screen), "up", { pace: "drag", distance: 0 });
      const after = await this.#watcher.settle(TRANSITION_MS);
      if (!after.layout.keyboard && !(await this.#watcher.focusedField(after))) return;
      throw new StepFailure({
        message: "The keyboard did not go away.",
        hint: 'Do what a person would in this app: "Press Enter", or tap something outside the field.',
      });
    }
  }

  dialog(): Promise<NativeDialog | undefined> {
    return this.#watcher.alert();
  }

  async answerDialog(action: "accept" | "dismiss", value?: string): Promise<void> {
    const alert = await this.#watcher.alert();
    if (!alert) throw new StepFailure({ message: "No alert is open." });
    const name = chooseAlertButton(alert.buttons, action);
    if (!name && alert.buttons.length > 0) {
      const labels = alert.buttons.map((label) => `"${label}"`);
      throw new StepFailure({
        message: `It is not clear which button would ${action} the alert: ${labels.join(", ")}.`,
        hint: `Name it: Tap ${labels[0]}.`,
      });
    }
    if (value !== undefined) await this.type(value);
    this.#watcher.forget();
    await this.#client.call(`POST S/alert/${action}`, { name });
  }

  /** XCTest sees none of these, and an empty list would pass the check. */
  health(): readonly HealthEvent[] {
    throw unsupported("check for console errors, failed requests or the like");
  }

  async screenshot(): Promise<Buffer> {
    return Buffer.from(String(await this.#client.call("GET S/screenshot")), "base64");
  }

  async #act(screen: Screen, element: XcElement, action: ElementAction): Promise<ActionOutcome> {
    const at = touchPointOf(screen, element);
    switch (action.kind) {
      case "fill":
        return setValue(this.#client, this.#watcher, { element, screen, ...action });
      case "choose":
        return setValue(this.#client, this.#watcher, { element, screen, value: action.labels.join(", ") });
      case "click":
      case "dblclick":
      case "longpress":
        await touch(this.#client, action.kind, at);
        break;
      case "focus":
      case "press":
        if (element.ref !== (await this.#watcher.focusedField(screen))?.ref) await touch(this.#client, "click", at);
        if (action.kind === "press") await this.press(action.key);
        break;
      case "drag":
        if (!action.to.visible) return { outcome: "unreachable" };
        await holdAndDrag(this.#client, at, centreOf(action.to.box));
        break;
      default:
        throw unsupported(action.kind === "rightclick" ? "right-click" : action.kind);
    }
    return { outcome: "done" };
  }

  async #tapInSystemAlert(node: UiNode, action: ElementAction): Promise<ActionOutcome> {
    if (action.kind === "reveal") return { outcome: "done" };
    const alert = await this.#watcher.alert();
    if (!alert) return { outcome: "stale" };
    if (action.kind !== "click" || !alert.buttons.includes(node.name ?? "")) {
      throw new StepFailure({ message: "A system alert is open, and only a tap on one of its buttons can reach it." });
    }
    this.#watcher.forget();
    await this.#client.call("POST S/alert/accept", { name: node.name });
    return { outcome: "done" };
  }
}

function unsupported(what: string): HaikuError {
  return new HaikuError("spec", `An iOS step cannot ${what}.`);
}
