import { setTimeout as sleep } from "node:timers/promises";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import type { App } from "./app-bundle.js";
import { bootSimulator, findSimulator, type Simulator } from "./simulators.js";
import { ensureWdaBuild } from "./wda-build.js";
import { WdaClient } from "./wda-client.js";
import { type RunningWda, startWda } from "./wda-process.js";
import { type Host, MINUTE_MS, runTool, toolFailure } from "./xcode.js";

/** A running WebDriverAgent, and the simulator under it unless Haiku only attached to it. */
export interface Device extends RunningWda {
  simulator?: Simulator;
}

const ATTACH_LIMIT_MS = 5000;

/** The devices of one command. One driver runs at a time, and is kept for as long as specs ask for its simulator. */
export class Devices {
  readonly #simulators = new Map<string | undefined, Promise<Simulator>>();
  readonly #installed = new Set<string>();
  #current: { udid: string | undefined; device: Promise<Device> } | undefined;

  constructor(private readonly host: Host) {}

  /** A device that has `app`. A failure to start is remembered, so that each scenario does not wait for it again. */
  async open(wanted: string | undefined, app: App): Promise<Device> {
    const url = this.host.env.HAIKU_WDA_URL?.trim();
    const simulator = url && !app.path ? undefined : await this.#boot(wanted);
    if (simulator && app.path) await this.#install(simulator, app.path);
    const running = await this.#current?.device.catch(() => undefined);
    if (running?.simulator && !(await running.client.isReady())) {
      this.host.log("WebDriverAgent has stopped answering.");
      await this.close();
    }
    if (!this.#current || (!url && this.#current.udid !== simulator?.udid)) {
      await this.close();
      const device = simulator && !url ? start(simulator, this.host) : attach(url ?? "", this.host);
      this.#current = { udid: simulator?.udid, device };
    }
    return this.#current.device;
  }

  /** Simulators are left booted, since the next run would wait for them again. */
  async close(): Promise<void> {
    const device = await this.#current?.device.catch(() => undefined);
    this.#current = undefined;
    await device?.stop();
  }

  #boot(wanted: string | undefined): Promise<Simulator> {
    const booting =
      this.#simulators.get(wanted) ??
      findSimulator(wanted, this.host).then(async (simulator) => {
        await bootSimulator(simulator, this.host);
        return simulator;
      });
    this.#simulators.set(wanted, booting);
    return booting;
  }

  async #install({ udid }: Simulator, path: string): Promise<void> {
    if (this.#installed.has(udid + path)) return;
    const { ok, output } = await runTool(["xcrun", "simctl", "install", udid, path], this.host, 5 * MINUTE_MS);
    if (!ok) throw toolFailure(`${displayPath(path)} could not be installed.`, output);
    this.#installed.add(udid + path);
  }
}

async function start(simulator: Simulator, host: Host): Promise<Device> {
  return { ...(await startWda(await ensureWdaBuild(simulator, host), simulator, host)), simulator };
}

async function attach(address: string, host: Host): Promise<Device> {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) {
    throw new HaikuError("usage", "HAIKU_WDA_URL must be an address such as http://127.0.0.1:8100.");
  }
  const url = new URL(address);
  const client = new WdaClient(url, host);
  // It refuses connections until it is ready, and may have been started just now.
  const deadline = Date.now() + ATTACH_LIMIT_MS;
  while (!(await client.isReady())) {
    if (Date.now() > deadline || host.signal?.aborted) {
      throw new HaikuError("app", `No WebDriverAgent answers at ${url.origin}, which HAIKU_WDA_URL names.`, {
        hint: "Start it, or unset HAIKU_WDA_URL and Haiku starts its own.",
      });
    }
    await sleep(200);
  }
  return { client, stop: async () => {} };
}
