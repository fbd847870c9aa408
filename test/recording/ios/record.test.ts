import { request } from "node:http";
import type { Browser } from "playwright-core";
import { globSync } from "tinyglobby";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../../src/targets/web/browser.js";
import { createProject } from "../../helpers/run-haiku.js";
import { readEverything } from "../../targets/ios/stand-in/files.js";
import { attachWda } from "../../targets/ios/stand-in/mac.js";
import { PASSWORD } from "../../targets/ios/stand-in/trips-app.js";
import { HEIGHT, WIDTH, walk } from "../../targets/ios/stand-in/views.js";
import type { Faults } from "../../targets/ios/stand-in/wda.js";

const PATIENCE = { timeout: 30_000 };
let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser({});
});
afterAll(() => browser.close());

async function startRecording(args: string[], faults?: Faults) {
  const wda = await attachWda(faults);
  const project = createProject();
  const recorder = project.spawn(["record", ...args, "--trace"], { env: wda.env });
  onTestFinished(() => void recorder.kill("SIGKILL"));
  let said = "";
  recorder.stderr?.on("data", (chunk) => (said += chunk));
  await expect.poll(() => said, PATIENCE).toMatch(/token=\w+\n/);
  const url = new URL(/http:\S+/.exec(said)?.[0] ?? "");
  const post = (command: object) =>
    fetch(new URL(`/command${url.search}`, url), { method: "POST", body: JSON.stringify(command) });
  // An object, since awaiting the process itself would wait for its end.
  return {
    wda,
    project,
    url,
    post,
    kill: (signal: NodeJS.Signals) => recorder.kill(signal),
    ended: async () => await recorder,
  };
}

async function openOverlay({ url, wda }: Awaited<ReturnType<typeof startRecording>>) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 760 } });
  onTestFinished(() => page.close());
  await page.goto(url.href);
  await page.waitForFunction(() => document.querySelector("img")?.naturalWidth);
  const mirror = (await page.locator("#screen").boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  const onPage = (x: number, y: number) =>
    [mirror.x + (x * mirror.width) / WIDTH, mirror.y + (y * mirror.height) / HEIGHT] as const;
  const placeOf = async (name: string) => {
    const seek = () => walk(wda.trips.render()).findLast((view) => [view.label, view.placeholder].includes(name));
    await expect.poll(seek, PATIENCE).toBeDefined();
    const [x = 0, y = 0, width = 0, height = 0] = seek()?.rect ?? [];
    return onPage(x + width / 2, y + height / 2);
  };
  return {
    page,
    placeOf,
    tap: async (name: string, options = {}) => page.mouse.click(...(await placeOf(name)), options),
    press: (name: string) => page.getByRole("button", { name, exact: true }).click(),
    async drag(from: [number, number], to: [number, number]) {
      await page.mouse.move(...onPage(...from));
      await page.mouse.down();
      await page.mouse.move(...onPage(...to));
      await page.mouse.up();
    },
    see: (last: string | RegExp) =>
      expect.poll(async () => (await page.locator("#lines span").allTextContents()).at(-1), PATIENCE).toMatch(last),
  };
}

test("a session in the browser becomes a spec that recites", async () => {
  const recording = await startRecording(["iPhone 16 Pro com.example.Trips"], { hidesSystemAlerts: true });
  const { wda, project } = recording;
  const { page, tap, press, drag, see } = await openOverlay(recording);

  await drag([200, 600], [200, 300]);
  await see("Swipe up");
  await tap("Harbour 20");
  await see(/^Verify.*Harbour 20/);
  await tap("Photo", { clickCount: 2 });
  await see("Liked");
  await tap("Photo", { delay: 700 });
  await see("Photo copied");
  await press("Undo");
  await see("Liked");
  await tap("Directions");
  await press("Allow Once");
  await see("Route ready");
  await tap("Book");
  await see("Booking confirmed");
  await tap("Places");
  await tap("Options");
  await tap("Notifications");
  await tap("Volume");
  await see("Volume");
  await press("Add a check");
  await tap("Offline maps");
  await tap("Account");
  await tap("Email");
  await tap("a");
  await page.keyboard.type("dz");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("a$X@example.com");
  await tap("Password");
  await tap("h");
  await page.keyboard.type(`${PASSWORD.slice(1)}\n`);
  await see("Welcome");
  await press("Finish");

  const { exitCode, stdout, stderr } = await recording.ended();
  expect([exitCode, stdout]).toEqual([0, "trips.ios.haiku"]);
  expect(stderr).toContain("PASSWORD=... haiku recite trips.ios.haiku");
  expect(project.read("trips.ios.haiku")).toMatchInlineSnapshot(`
    "---
    app: com.example.Trips
    device: iPhone 16 Pro
    secrets:
      - PASSWORD
    ---
    Scroll to the "Harbour 20" row.
    Tap the "Harbour 20" row.
    Verify the "Harbour 20" heading is visible.
    Double-tap the "Photo" image.
    Verify "Liked" is visible.
    Tap the "Directions" button.
    Verify "Allow \\"Trips\\" to use your location?" is visible.
    Tap the "Allow Once" button.
    Verify "Route ready" is visible.
    Tap the "Book" button.
    Verify "Booking confirmed" is visible.
    Tap the "Places" button.
    Verify the "Places" heading is visible.
    Tap the "Options" tab.
    Verify the "Options" heading is visible.
    Turn on the "Notifications" switch.
    Set the "Volume" slider to "50%".
    Verify the "Offline maps" switch is off.
    Tap the "Account" tab.
    Verify the "Account" heading is visible.
    Type "ada$$X@example.com" into the "Email" field.
    Type $PASSWORD into the "Password" field.
    Press Enter.
    Verify "Welcome, ada$$X@example.com" is visible.
    "
  `);
  expect(globSync("haiku-results/record-trips-*/*.png", { cwd: project.dir }).length).toBeGreaterThan(10);
  expect(readEverything(project.dir) + stderr + (await page.content())).not.toContain("swordfish");

  const replay = await project.run(["recite"], { env: { ...wda.env, PASSWORD } });
  expect(replay.exitCode, replay.output).toBe(0);
});

test("the page needs its token, its own Host and its own Origin", async () => {
  const { url, wda, project, kill, ended } = await startRecording(["com.example.Trips"]);
  const statusOf = (path: string, headers = {}, body = "") =>
    new Promise((done) => {
      request(new URL(path, url), { method: body ? "POST" : "GET", headers }, (response) =>
        done(response.resume().statusCode),
      ).end(body);
    });
  const command = `/command${url.search}`;
  expect(url.hostname).toBe("127.0.0.1");
  for (const path of ["/", "/frame", "/state", "/overlay.js", "/?token=0"]) expect(await statusOf(path)).toBe(403);
  expect(await statusOf(`/frame${url.search}`)).toBe(200);
  expect(await statusOf(`/frame${url.search}`, { host: `other.test:${url.port}` })).toBe(403);
  expect(await statusOf(command, { origin: "http://other.test" }, '{"kind":"home"}')).toBe(403);
  expect(await statusOf(command, { origin: url.origin }, '{"kind":"touch"}')).toBe(400);
  expect(await statusOf(command, { origin: url.origin }, "{")).toBe(400);
  expect(wda.requests).not.toContain("POST /wda/homescreen");

  kill("SIGINT");
  const { exitCode, stderr } = await ended();
  expect(stderr).toContain("Nothing was recorded");
  expect([exitCode, project.exists("trips.ios.haiku")]).toEqual([2, false]);
});

const tapAt = (x: number, y: number) => ({ kind: "touch", from: { x, y }, to: { x, y }, ms: 50 });

test.each([
  ["SIGINT", 0],
  ["SIGKILL", undefined],
] as const)("a recording that gets %s in the middle of a password is kept, without it", async (signal, code) => {
  const { post, project, kill, ended } = await startRecording(["com.example.Trips", "-o", "specs/in"]);
  // The password goes into the wrong field first.
  const typing = { kind: "keys", text: PASSWORD };
  for (const command of [tapAt(195, 785), tapAt(195, 140), typing, tapAt(195, 190), typing]) await post(command);
  const spec = () => (project.exists("specs/in.ios.haiku") ? project.read("specs/in.ios.haiku") : "");
  await expect.poll(() => spec().match(/\$\{?PASSWORD/g), PATIENCE).toHaveLength(2);
  await expect.poll(() => readEverything(project.dir), PATIENCE).not.toContain(PASSWORD);
  kill(signal);
  expect((await ended()).exitCode).toBe(code);
  expect(spec()).toMatch(/^---\napp: com.example.Trips\ndevice: iPhone 16\nsecrets:\n {2}- PASSWORD\n---\nTap/);

  const again = await project.run(["record", "com.example.Trips", "-o", "specs/in"]);
  expect(again.stderr).toContain("specs/in.ios.haiku already exists");
});

test("text is secure once the app has moved the keyboard to a secure field by itself", async () => {
  const { post, project, wda, ended } = await startRecording(["com.example.Trips"]);
  for (const command of [tapAt(195, 785), tapAt(195, 140), { kind: "keys", text: "ada" }]) await post(command);
  await expect.poll(() => wda.trips.values.email, PATIENCE).toBe("ada");
  wda.trips.focus = "password";
  for (const command of [{ kind: "keys", text: PASSWORD }, { kind: "finish" }]) await post(command);
  await ended();
  expect(project.read("trips.ios.haiku")).toContain(
    '"ada" into the "Email" field.\nType $PASSWORD into the "Password"',
  );
  expect(readEverything(project.dir)).not.toContain(PASSWORD);
});

test("wheels, row swipes, touches on nothing and the page's buttons are recorded as steps that recite", async () => {
  const { post, project, wda, ended } = await startRecording(["com.example.Trips"]);
  const drag = (x: number, y: number, toX: number, toY: number) => ({ ...tapAt(x, y), to: { x: toX, y: toY } });
  const commands = [
    ...[drag(300, 210, 100, 212), tapAt(350, 210), tapAt(195, 165), tapAt(195, 700), drag(3, 400, 300, 400)],
    ...[
      tapAt(195, 115),
      { kind: "keys", text: "Har" },
      { kind: "hidekeyboard" },
      { kind: "check", at: { x: 195, y: 115 } },
    ],
    ...[{ kind: "home" }, { kind: "relaunch" }, tapAt(325, 785), drag(195, 450, 195, 400), { kind: "finish" }],
  ];
  for (const command of commands) await post(command);
  await ended();
  expect(project.read("trips.ios.haiku")).toMatchInlineSnapshot(`
    "---
    app: com.example.Trips
    device: iPhone 16
    ---
    Swipe left on the "Eiffel Tower" row.
    Tap the "Delete" button in the row containing "Eiffel Tower".
    Tap the "Statue of Liberty" row.
    Verify the "Statue of Liberty" heading is visible.
    Go back.
    Verify the "Places" heading is visible.
    Type "Har" into the "Search places" field.
    Hide the keyboard.
    Verify the value of the "Search places" field is "Har".
    Press Home.
    Relaunch the app.
    Tap the "Options" tab.
    Verify the "Options" heading is visible.
    Select "Yen" from the "Currency" picker.
    "
  `);
  const replay = await project.run(["recite"], { env: wda.env });
  expect(replay.exitCode, replay.output).toBe(0);
});

test("a crash ends the recording with an error, and keeps the steps that led to it", async () => {
  const { post, project, ended } = await startRecording(["com.example.Trips"]);
  for (const command of [tapAt(195, 165), tapAt(195, 548)]) await post(command);
  const { exitCode, stderr } = await ended();
  expect(stderr).toContain("The app is not running");
  expect(exitCode).toBe(2);
  expect(project.read("trips.ios.haiku")).toMatch(/Statue of Liberty[\s\S]*"Crash"/);
});
