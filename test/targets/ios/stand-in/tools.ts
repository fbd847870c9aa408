/** Stand-ins for `xcrun` and `xcodebuild`, as one program. Their state is a file in the folder STAND_IN_MAC. */
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startWda } from "./wda.js";

const [tool, ...args] = process.argv.slice(2);
const { STAND_IN_MAC: folder = "", STAND_IN_FAULT: fault } = process.env;
const stateFile = join(folder, "devices.json");
const devices: Record<string, { udid: string; state: string }[]> = JSON.parse(readFileSync(stateFile, "utf8"));
const after = (flag: string) => args[args.indexOf(flag) + 1] ?? "";
appendFileSync(join(folder, "calls.log"), `${tool} ${args.join(" ")}\n`);

function fail(code: number, message: string): never {
  console.error(
    `An error was encountered processing the command (domain=com.apple.CoreSimulator.SimError, code=${code}):\n${message}`,
  );
  process.exit(code % 256);
}

function findDevice(udid: string | undefined) {
  return (
    Object.values(devices)
      .flat()
      .find((device) => device.udid === udid) ?? fail(148, `Invalid device: ${udid}`)
  );
}

function simctl([verb, udid, subject = ""]: string[]) {
  if (verb === "list") return console.log(JSON.stringify({ devices }, null, 2));
  const device = findDevice(udid);
  if (verb === "boot" || verb === "bootstatus") {
    if (fault === "never boots") return;
    if (device.state === "Booted") fail(405, "Unable to boot device in current state: Booted");
    device.state = "Booted";
    return writeFileSync(stateFile, JSON.stringify(devices));
  }
  if (device.state !== "Booted") fail(405, `Unable to lookup in current state: ${device.state}`);
  if (verb === "terminate") fail(3, "found nothing to terminate");
  if (verb === "openurl") fail(194, `Simulator device failed to open ${subject}.`);
  if (verb === "install" && !existsSync(subject)) fail(2, "An application bundle was not found at the provided path.");
}

function build() {
  if (fault === "build fails" || !existsSync(join(after("-project"), "project.pbxproj"))) {
    console.log("FBRoute.m:1:1: error: expected identifier\n** TEST BUILD FAILED **");
    process.exit(65);
  }
  const products = join(after("-derivedDataPath"), "Build/Products");
  mkdirSync(join(products, "Debug-iphonesimulator/WebDriverAgentRunner-Runner.app"), { recursive: true });
  const plist =
    "<plist><dict><key>EnvironmentVariables</key>\n<dict><key>USE_PORT</key>\n<string></string></dict></dict></plist>";
  writeFileSync(join(products, "WebDriverAgentRunner_iphonesimulator18.5-arm64.xctestrun"), plist);
}

async function test() {
  const plist = readFileSync(after("-xctestrun"), "utf8");
  const ports = [...plist.matchAll(/<key>USE_PORT<\/key>\s*<string>(\d*)/g)].map(([, port]) => Number(port));
  const isBooted = findDevice(after("-destination").replace("id=", "")).state === "Booted";
  if (fault === "start fails" || !isBooted || ports.length !== 1 || !plist.includes("<string>127.0.0.1<")) {
    console.log("Testing failed:\n\tThe test runner exited early\n** TEST EXECUTE FAILED **");
    process.exit(65);
  }
  writeFileSync(join(folder, "wda.pid"), String(process.pid));
  // Connections are refused until it is ready.
  await sleep(300);
  console.log(`ServerURLHere->${(await startWda({}, ports[0])).url}<-ServerURLHere`);
}

if (tool === "xcrun" && args[0] === "simctl") simctl(args.slice(1));
else if (tool === "xcrun") console.log("18.5");
else if (args[0] === "-version") console.log("Xcode 16.4\nBuild version 16F6");
else if (args[0] === "build-for-testing") build();
else await test();
