import { StepFailure } from "../../engine/ui/failure.js";
import { HaikuError } from "../../support/errors.js";
import type { Device } from "./device.js";
import { Watcher } from "./watcher.js";
import { isWdaError, type WdaClient } from "./wda-client.js";
import { type Host, runTool } from "./xcode.js";

/** Haiku does its own waiting, so the driver's is cut short. React Native needs the deepest tree that XCTest gives. */
const SETTINGS = {
  waitForIdleTimeout: 1,
  animationCoolOffTimeout: 0.5,
  snapshotMaxDepth: 62,
  respectSystemAlerts: true,
};
const LAUNCH_MS = 15_000;

/** One app, freshly launched on a device. */
export class AppSession {
  readonly client: WdaClient;
  readonly watcher: Watcher;

  private constructor(
    private readonly device: Device,
    private readonly bundleId: string,
    private readonly host: Host,
  ) {
    this.client = device.client;
    this.watcher = new Watcher(device.client, bundleId);
  }

  static async launch(device: Device, bundleId: string, host: Host): Promise<AppSession> {
    await device.client.openSession(bundleId).catch((error) => {
      if (!isWdaError(error, "session not created", "unknown error")) throw error;
      throw new HaikuError("app", `${bundleId} could not be launched. ${error.message}`, {
        hint: "Check the bundle id, and that the app is installed. Given the path of an .app, Haiku installs it.",
      });
    });
    const session = new AppSession(device, bundleId, host);
    try {
      await device.client.ask("POST S/appium/settings", { settings: SETTINGS });
      await session.#awaitFirstScreen();
    } catch (error) {
      await session.close();
      throw error;
    }
    return session;
  }

  /** Through the driver: after `simctl terminate` it would take the app for crashed. */
  async relaunch(): Promise<void> {
    await this.client.call("POST S/wda/apps/terminate", { bundleId: this.bundleId });
    await this.activate();
  }

  /** Brings the app forward, as it was left. */
  async activate(): Promise<void> {
    this.watcher.forget();
    await this.client.call("POST S/wda/apps/launch", { bundleId: this.bundleId });
    this.watcher.leftApp = false;
    await this.#awaitFirstScreen();
  }

  async goHome(): Promise<void> {
    this.watcher.forget();
    this.watcher.leftApp = true;
    await this.client.call("POST /wda/homescreen");
  }

  /** The driver's route needs iOS 16.4, so simctl stands in for it where there is a simulator to ask. */
  async open(url: string): Promise<void> {
    if (!/^[a-z][a-z\d+.-]*:/i.test(url)) {
      throw new HaikuError("spec", `On iOS an address needs its scheme, and "${url}" has none.`, {
        hint: "Write the whole deep link, such as shop://orders/12.",
      });
    }
    this.watcher.forget();
    try {
      await this.client.call("POST S/url", { url });
    } catch (error) {
      if (!isWdaError(error, "unknown command", "unknown error", "invalid argument")) throw error;
      const udid = this.device.simulator?.udid;
      const tried = udid ? await runTool(["xcrun", "simctl", "openurl", udid, url], this.host) : undefined;
      if (!tried?.ok) throw new StepFailure({ message: `No app opened ${url}.`, hint: tried?.output ?? error.message });
    }
  }

  /** The name of a device that Haiku only attached to, if its driver tells. */
  async deviceName(): Promise<string | undefined> {
    const { name } = ((await this.client.ask("GET S/wda/device/info", undefined, "unknown error")) ?? {}) as {
      name?: unknown;
    };
    return typeof name === "string" ? name : undefined;
  }

  close(): Promise<void> {
    return this.client.cleanUp("DELETE S");
  }

  /** Everything is absent from a blank screen, so no step may run on one. */
  async #awaitFirstScreen(): Promise<void> {
    if (!(await this.watcher.settle(LAUNCH_MS)).isBlank || (await this.watcher.alert())) return;
    throw new HaikuError("app", `${this.bundleId} showed nothing in ${LAUNCH_MS / 1000} s.`, {
      hint: "Haiku sees an app through its accessibility elements, and this screen has none.",
    });
  }
}
