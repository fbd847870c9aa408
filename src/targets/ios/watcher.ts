import { setTimeout as sleep } from "node:timers/promises";
import type { Box } from "../../scene/tree.js";
import { HaikuError } from "../../support/errors.js";
import { isSameBox } from "./screen/boxes.js";
import { type Alert, Screen } from "./screen/screen.js";
import type { XcElement } from "./screen/source.js";
import { elementIdOf, ignoreWdaErrors, isWdaError, type WdaClient } from "./wda-client.js";

const NOT_RUNNING = 1;
const SPRINGBOARD = "com.apple.springboard";
/** The least time between two readings that are compared, or a slow animation could look still. */
const PAUSE_MS = 80;
/** How long the reading that ended a wait can stand in for the next one. */
const FRESH_MS = 150;
/** A screen that is still moving after this long has an animation that never ends. */
const ENDLESS_ANIMATION_MS = 3000;

/** Reads the screen of one app, and knows whether it has come to rest. */
export class Watcher {
  /** The user left the app on purpose, so the home screen is no sign of a crash. */
  leftApp = false;
  /** The last two readings since the last action, newest first. */
  #readings: Screen[] = [];
  #readAt = 0;
  #isUnseen = false;

  constructor(
    private readonly client: WdaClient,
    private readonly bundleId: string,
  ) {}

  /** Call on every action: what was read before it says nothing now. */
  forget(): void {
    this.#readings = [];
  }

  /** The screen now: one tree at most, and none if a wait has only just read it. */
  async look(): Promise<Screen> {
    const [latest] = this.#readings;
    const screen = latest && this.#isUnseen && Date.now() - this.#readAt < FRESH_MS ? latest : await this.#read();
    this.#isUnseen = false;
    return screen;
  }

  /** Reads until two readings agree and show something, or `maxMs` is up. */
  async settle(maxMs: number): Promise<Screen> {
    const started = Date.now();
    for (;;) {
      const screen = await this.#readAfterPause();
      const elapsed = Date.now() - started;
      const isAtRest = screen.arrangement === this.#readings[1]?.arrangement || elapsed >= ENDLESS_ANIMATION_MS;
      if ((isAtRest && !screen.isBlank) || elapsed >= maxMs) return screen;
    }
  }

  /** Whether two readings in a row have this element in the same place. A tap goes by position, so it must be. */
  async isSteady(element: XcElement): Promise<boolean> {
    const isIn = (screen: Screen | undefined): boolean => {
      const other = screen?.elementOf(element);
      return other?.type === element.type && other.name === element.name && isSameBox(other.box, element.box);
    };
    if (!isIn(this.#readings[1])) await this.#readAfterPause();
    const [latest] = this.#readings;
    const current = latest?.elementOf(element);
    return isIn(latest) && current !== undefined && latest?.exposureOf(current).visible === true;
  }

  async alert(): Promise<Alert | undefined> {
    const text = await this.client.ask("GET S/alert/text", undefined, "no such alert");
    if (typeof text !== "string") return undefined;
    const buttons = await this.client.ask("GET S/wda/alert/buttons", undefined, "no such alert");
    return { text, buttons: Array.isArray(buttons) ? buttons.map(String) : [] };
  }

  /** The field that has the keyboard. The tree does not say. */
  async focusedField(screen: Screen): Promise<XcElement | undefined> {
    if (screen.fields.length === 0) return undefined;
    const id = elementIdOf(await this.client.ask("GET S/element/active", undefined, "no such element"));
    const box = id && (await this.boxOf(id));
    return box ? screen.fields.findLast((field) => isSameBox(field.box, box)) : undefined;
  }

  async boxOf(elementId: string): Promise<Box | undefined> {
    const box = this.client.call("GET S/element/:uuid/rect", undefined, elementId) as Promise<Box>;
    return box.catch(ignoreWdaErrors("stale element reference"));
  }

  async #readAfterPause(): Promise<Screen> {
    if (this.#readings.length > 0) await sleep(Math.max(0, this.#readAt + PAUSE_MS - Date.now()));
    return this.#read();
  }

  async #read(): Promise<Screen> {
    const screen = new Screen(await this.#source());
    await this.#refuseDeadApp(screen);
    this.#readings = [screen, ...this.#readings.slice(0, 1)];
    this.#readAt = Date.now();
    this.#isUnseen = true;
    return screen;
  }

  /** XCTest can lose an element while it walks a screen that is changing. */
  async #source(): Promise<unknown> {
    try {
      return await this.client.call("GET S/source");
    } catch (error) {
      if (!isWdaError(error, "stale element reference", "unknown error")) throw error;
      await sleep(PAUSE_MS);
      return this.client.call("GET S/source");
    }
  }

  /** After a crash the driver may go on to serve the home screen, on which everything is absent. */
  async #refuseDeadApp({ root, layout }: Screen): Promise<void> {
    const state = await this.client.ask("POST S/wda/apps/state", { bundleId: this.bundleId });
    const isHome = root.bundleId === SPRINGBOARD || root.name === "SpringBoard";
    const isGone = typeof state === "number" ? state <= NOT_RUNNING : isHome && !layout.modal && !this.leftApp;
    if (!isGone || this.bundleId === SPRINGBOARD) return;
    throw new HaikuError("app", `${this.bundleId} is no longer running. It may have crashed.`);
  }
}
