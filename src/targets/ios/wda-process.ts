import { spawn } from "node:child_process";
import { readFile, rm, writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { superviseTree } from "../../support/process-tree.js";
import type { Simulator } from "./simulators.js";
import { WdaClient } from "./wda-client.js";
import { type Host, interrupted, MINUTE_MS, toolFailure } from "./xcode.js";

export interface RunningWda {
  client: WdaClient;
  /** The loopback port of its MJPEG stream. */
  streamPort?: number;
  stop(): Promise<void>;
}

const START_LIMIT_MS = 8 * MINUTE_MS;
const LOG_TAIL = 20_000;

/** Starts a finished build on free ports, and waits until it answers. */
export async function startWda(testRun: string, simulator: Simulator, host: Host): Promise<RunningWda> {
  host.log("Starting WebDriverAgent.");
  const [port = 0, streamPort = 0] = await findFreePorts(2);
  // It has no authentication, and would otherwise listen on every interface.
  const settings = { USE_PORT: String(port), MJPEG_SERVER_PORT: String(streamPort), USE_IP: "127.0.0.1" };
  const file = await writeTestRun(testRun, settings);
  const forwarded = Object.fromEntries(Object.entries(settings).map(([name, value]) => [`TEST_RUNNER_${name}`, value]));
  const args = ["test-without-building", "-xctestrun", file, "-destination", `id=${simulator.udid}`];
  const child = spawn("xcodebuild", args, {
    env: { ...host.env, ...settings, ...forwarded },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  const kill = superviseTree(child.pid);
  let log = "";
  let ending: string | undefined;
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk: Buffer) => {
      log = (log + chunk.toString()).slice(-LOG_TAIL);
    });
  }
  child.on("error", (error) => (ending = error.message));
  child.on("close", (code, signal) => (ending = `xcodebuild ended with ${code ?? signal}`));

  const client = new WdaClient(new URL(`http://127.0.0.1:${port}`), host);
  const stop = async (): Promise<void> => {
    if (!ending) await client.cleanUp("GET /wda/shutdown");
    await kill();
    await rm(file, { force: true });
  };
  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await client.isReady())) {
    const reason = ending ?? (Date.now() > deadline && `it gave no answer in ${START_LIMIT_MS / MINUTE_MS} minutes`);
    if (reason || host.signal?.aborted) {
      await stop();
      const message = `WebDriverAgent did not start: ${reason}. To build it again, delete ${dirname(testRun)}.`;
      throw host.signal?.aborted ? interrupted() : toolFailure(message, log);
    }
    await sleep(200);
  }
  return { client, streamPort, stop };
}

/** A copy with this run's environment. It stands beside the original, since the paths in it are relative. */
async function writeTestRun(original: string, settings: Record<string, string>): Promise<string> {
  // Latin-1 leaves every byte that is not replaced as it was.
  let plist = await readFile(original, "latin1");
  for (const [name, value] of Object.entries(settings)) {
    plist = plist
      .replace(new RegExp(`<key>${name}</key>\\s*(<string/>|<string>[^<]*</string>)`, "g"), "")
      .replace(/<key>EnvironmentVariables<\/key>\s*<dict>/g, `$&<key>${name}</key><string>${value}</string>`);
  }
  const copy = join(dirname(original), `.port-${settings.USE_PORT}.xctestrun`);
  await writeFile(copy, plist, "latin1");
  return copy;
}

async function findFreePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer());
  await Promise.all(servers.map((server) => new Promise<void>((done) => server.listen(0, "127.0.0.1", done))));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => new Promise((done) => server.close(done))));
  return ports;
}
