import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { runAction, startGitHub } from "../helpers/run-action.js";
import { createProject } from "../helpers/run-haiku.js";
import { createMac } from "../targets/ios/stand-in/mac.js";

test("the iOS driver is built once, and then comes from the cache", async () => {
  const [github, mac] = await Promise.all([startGitHub(), createMac()]);
  onTestFinished(github.close);
  const project = createProject({ "a.ios.haiku": '---\napp: com.example.Trips\n---\nVerify "Eiffel Tower" appears.' });
  const inputs = { targets: "ios", mode: "hybrid", comment: "false", upload: "false", "service-timeout": "120" };
  for (const run of [1, 2]) {
    rmSync(mac.env.HAIKU_WDA_DIR, { recursive: true, force: true });
    const { exitCode, warnings, log } = await runAction(github, project, { run, inputs, env: mac.env });
    expect([exitCode, warnings], log).toEqual([0, []]);
  }
  expect(mac.calls().filter((call) => call.includes("build-for-testing"))).toHaveLength(1);
});
