import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { ROUTES } from "../../../src/targets/ios/wda-client.js";
import { wdaPackage } from "./stand-in/mac.js";

const source = globSync("WebDriverAgent{Lib,Runner}/**/*.m", { cwd: wdaPackage, absolute: true })
  .map((file) => readFileSync(file, "utf8"))
  .join("\n");

test("every route that Haiku calls is one that the pinned WebDriverAgent serves", () => {
  const served = [
    ...[...source.matchAll(/FBRoute (GET|POST|DELETE):@"([^"]*)"\](\.withoutSession)?/g)].map(
      ([, method, path, sessionless]) => `${method} ${sessionless ? "" : "S"}${path}`,
    ),
    ...[...source.matchAll(/self\.server get:@"([^"]+)"/g)].map(([, path]) => `GET ${path}`),
  ];
  expect(served).not.toContain("POST S/wda/homescreen");
  expect(ROUTES.filter((route) => !served.includes(route))).toEqual([]);
});

test("it knows each argument, capability, setting and variable that Haiku gives it", () => {
  const names = `bundleId forceAppLaunch shouldTerminateApp alwaysMatch settings waitForIdleTimeout snapshotMaxDepth
    animationCoolOffTimeout respectSystemAlerts keyNames fromX fromY toX toY duration pointerType using text
    USE_PORT USE_IP MJPEG_SERVER_PORT`.split(/\s+/);
  expect(names.filter((name) => !source.includes(`@"${name}"`))).toEqual([]);
});
