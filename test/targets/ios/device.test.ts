import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { createProject, repoRoot } from "../../helpers/run-haiku.js";
import { createMac } from "./stand-in/mac.js";

const SPEC = '---\napp: build/Trips.app\ndevice: iPhone 16 Pro\n---\nVerify "Eiffel Tower" appears.\n';
const FILES = {
  "a.ios.haiku": SPEC,
  "build/Trips.app/Info.plist":
    "<plist><dict><key>CFBundleIdentifier</key>\n<string>com.example.Trips</string></dict></plist>",
};

test("it boots, installs, fetches, builds, starts and stops, and builds only once", async () => {
  const mac = await createMac();
  const project = createProject({ ...FILES, "b.ios.haiku": SPEC });
  const first = await project.run(["recite"], { env: mac.env });
  expect(first.exitCode, first.output).toBe(0);
  expect(mac.calls().filter((call) => !/list|version/.test(call))).toEqual([
    "xcrun simctl boot PRO-18",
    "xcrun simctl bootstatus PRO-18 -b",
    `xcrun simctl install PRO-18 ${project.path("build/Trips.app")}`,
    expect.stringMatching(/^xcodebuild build-for-testing .* -scheme WebDriverAgentRunner .* id=PRO-18 /),
    expect.stringMatching(/^xcodebuild test-without-building -xctestrun .* id=PRO-18$/),
  ]);
  expect(() => process.kill(Number(mac.read("wda.pid")), 0)).toThrow("ESRCH");
  const [build = ""] = readdirSync(mac.path("wda"));
  expect(readdirSync(mac.path(`wda/${build}`))).toHaveLength(2);

  mac.write({ "calls.log": "" });
  const args = ["recite", "--strict", `${repoRoot}/examples/ios/settings.ios.haiku`];
  const example = await project.run(args, { env: mac.env });
  expect(example.exitCode, example.output).toBe(0);
  expect(mac.calls().join("\n")).not.toMatch(/build-for-testing|boot/);

  const failed = await project.run(["recite"], { env: { ...mac.env, STAND_IN_FAULT: "start fails" } });
  expect(failed.exitCode).toBe(2);
  expect(failed.output).toMatch(/did not start: xcodebuild ended with 65[\s\S]*TEST EXECUTE FAILED/);
  expect(mac.calls().filter((call) => call.includes("test-without-building"))).toHaveLength(2);
});

test.each([
  ["never boots", /iPhone 16 Pro \(18.5\) did not boot/],
  ["build fails", /did not build[\s\S]*error: expected identifier/],
])("when the tool's fault is that it %s, the run is an error", async (fault, message) => {
  const mac = await createMac();
  const { exitCode, output } = await createProject(FILES).run(["recite"], {
    env: { ...mac.env, STAND_IN_FAULT: fault },
  });
  expect(output).toMatch(message);
  expect([exitCode, mac.exists("wda")]).toEqual([2, false]);
});

test("a package with another checksum is not built", async () => {
  const other = createProject({ "package/package.json": '{"name":"appium-webdriveragent","version":"16.12.7"}' });
  const mac = await createMac({ archive: gzipSync(execFileSync("tar", ["-c", "package"], { cwd: other.dir })) });
  const { exitCode, output } = await createProject(FILES).run(["recite"], { env: mac.env });
  expect(output).toContain("does not have the pinned checksum");
  expect(exitCode).toBe(2);
  expect(mac.calls().join("\n")).not.toContain("build-for-testing");
});

test("with no Xcode a spec compiles, and reciting it says what is needed", async () => {
  const project = createProject(FILES);
  const env = { PATH: project.dir };
  expect((await project.run(["compile"], { env })).exitCode).toBe(0);
  expect(project.read("a.ios.sim")).toContain("Eiffel Tower");
  const { exitCode, output } = await project.run(["recite", "--strict"], { env });
  expect(output).toMatch(/iOS needs macOS with Xcode[\s\S]*HAIKU_WDA_URL/);
  expect(exitCode).toBe(2);
});
