import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { onTestFinished } from "vitest";
import { shellQuote } from "../../../../src/support/shell-quote.js";
import { WDA_VERSION } from "../../../../src/targets/ios/wda-cache.js";
import { createProject, toolsDir } from "../../../helpers/run-haiku.js";
import { serve } from "../../../helpers/serve.js";
import { type Faults, startWda } from "./wda.js";

export const wdaPackage = join(toolsDir, "wda", WDA_VERSION, "package");

const runtime = (name: string) => `com.apple.CoreSimulator.SimRuntime.${name}`;
const device = (udid: string, name: string, isAvailable = true) => ({ udid, name, state: "Shutdown", isAvailable });

export const DEVICES = {
  [runtime("iOS-26-0")]: [device("PRO-26", "iPhone 16 Pro")],
  [runtime("tvOS-18-5")]: [device("TV", "Apple TV")],
  [runtime("iOS-18-5")]: [device("PAD-18", "iPad (A16)"), device("PRO-18", "iPhone 16 Pro")],
  [runtime("iOS-16-0")]: [device("OLD", "iPhone 8", false)],
};

/** A running stand-in driver that ends with the test, and the environment that attaches to it. */
export async function attachWda(faults: Faults = {}) {
  const wda = await startWda(faults);
  onTestFinished(wda.close);
  return { ...wda, env: { HAIKU_WDA_URL: wda.url } };
}

/** Stand-ins for Apple's tools on PATH, and a registry on loopback that serves the real WebDriverAgent package. */
export async function createMac({
  archive = readFileSync(`${wdaPackage}/../appium-webdriveragent-${WDA_VERSION}.tgz`),
} = {}) {
  const mac = createProject({ "devices.json": JSON.stringify(DEVICES), "calls.log": "" });
  const program = mac.path("bin/tools.mjs");
  buildSync({
    entryPoints: [join(import.meta.dirname, "tools.ts")],
    outfile: program,
    bundle: true,
    format: "esm",
    platform: "node",
  });
  for (const tool of ["xcrun", "xcodebuild"]) {
    const script = `#!/bin/sh\nexec ${shellQuote(process.execPath)} ${shellQuote(program)} ${tool} "$@"\n`;
    writeFileSync(mac.path(`bin/${tool}`), script, { mode: 0o755 });
  }
  const registry = await serve({ "/wda.tgz": (_, response) => response.end(archive) });
  onTestFinished(registry.close);
  const name = "appium-webdriveragent";
  const versions = { [WDA_VERSION]: { name, version: WDA_VERSION, dist: { tarball: `${registry.url}/wda.tgz` } } };
  registry.routes[`/${name}`] = (_, response) => response.end(JSON.stringify({ name, versions }));
  const env = {
    PATH: mac.path("bin") + delimiter + process.env.PATH,
    STAND_IN_MAC: mac.dir,
    HAIKU_WDA_DIR: mac.path("wda"),
    npm_config_registry: registry.url,
    NPM_CONFIG_REGISTRY: registry.url,
    npm_config_noproxy: "127.0.0.1",
    npm_config_cache: mac.path("npm"),
    npm_config_update_notifier: "false",
  };
  return { ...mac, env, calls: () => mac.read("calls.log").trim().split("\n") };
}
