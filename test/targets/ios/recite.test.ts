import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { RunResult } from "../../../src/engine/run/result.js";
import { createProject } from "../../helpers/run-haiku.js";
import { readEverything } from "./stand-in/files.js";
import { attachWda } from "./stand-in/mac.js";
import { PASSWORD } from "./stand-in/trips-app.js";
import type { Faults } from "./stand-in/wda.js";

const FRONT = "---\napp: com.example.Trips\n---\n";
const OPEN = "Go to trips://place/Louvre.";
const SIGN_IN = 'Tap "Account". Type "ada@example.com" into the email field. Type $PASSWORD into the password field.';

async function recite(scenarios: Record<string, string>, { faults = {} as Faults, args = [] as string[] } = {}) {
  const wda = await attachWda(faults);
  const body = Object.entries(scenarios).map(([name, steps]) => `# ${name}\n${steps}\n`);
  const project = createProject({ "trips.ios.haiku": FRONT + body.join("\n") });
  const run = await project.run(["recite", "--trace", ...args], { env: { ...wda.env, PASSWORD } });
  const [spec] = (run.summary() as RunResult).specs;
  const verdicts = (spec?.scenarios ?? []).map(({ name, status, steps, error }) => {
    const failed = steps.find((step) => step.status === "failed");
    return [name, status === "passed" ? status : `${status}: ${failed?.text} ${(failed?.error ?? error)?.message}`];
  });
  return { ...run, wda, project, spec, verdicts: Object.fromEntries(verdicts) };
}

async function expectToPass(scenarios: Record<string, string>, faults?: Faults) {
  const run = await recite(scenarios, { faults });
  expect(run.verdicts, run.output).toEqual(Object.fromEntries(Object.keys(scenarios).map((name) => [name, "passed"])));
  expect(run.exitCode).toBe(0);
  return run;
}

describe("steps", () => {
  test("touches, typing and scrolling", async () => {
    const { project } = await expectToPass({
      Search:
        'Tap the search bar. Type Statue of Liberty. Verify the result appears. Verify "Eiffel Tower" is not visible.',
      Clear: 'Type "Eiffel" into the search field. Clear the search field. Verify the search field is empty.',
      Touch: `${OPEN} Double-tap the photo. Verify "Liked" appears. Long-press the photo. Verify "Photo copied" appears.`,
      Late: 'Tap "Eiffel Tower". Tap "Book". Verify "Booking confirmed" appears. Go back. Verify "Harbour 1" is visible.',
      Scroll: `Verify "Harbour 30" is not visible. Scroll until "Harbour 30" is visible. Tap "Harbour 30".
        Verify "About Harbour 30" appears.`,
      "Under the bar": 'Verify "Harbour 14" is not visible. Tap "Harbour 14". Verify "About Harbour 14" appears.',
      Swipe:
        'Swipe left on "Eiffel Tower". Tap "Delete". Verify "Eiffel Tower" is not visible. Swipe up. Verify "Harbour 20" appears.',
      Keyboard: `${SIGN_IN} Verify the password field is focused. Verify "Terms" is not visible. Hide the keyboard.
        Verify "Terms" is visible. Tap "Sign in". Verify "Welcome, ada@example.com" appears.`,
    });
    expect(readEverything(project.dir)).not.toContain(PASSWORD);
  });

  test("controls, alerts and the app's life", async () => {
    await expectToPass({
      Controls: `Tap the "Options" tab. Turn on "Notifications". Turn on "Notifications". Verify the "Notifications" switch is on.
        Verify the "Offline maps" switch is off. Set the "Volume" slider to 70%. Verify the "Volume" slider has the value "70%".
        Select "Yen" from the "Currency" picker. Verify "Prices in Yen" appears.`,
      Alert: `${OPEN} Tap "Remove". Verify "Remove place?" appears. Verify "Book" is not visible. Dismiss the alert.
        Verify "Kept" appears. Tap "Remove". Tap "Remove". Verify "Removed" appears.`,
      Sheet: `${OPEN} Tap "Share". Tap "Mail". Verify "Mailed" appears. Tap "Directions". Accept the alert. Verify "Tracking" appears.`,
      Home: `${OPEN} Press the Home button. Verify "About Louvre" is not visible. Tap "Trips". Verify "About Louvre" appears.
        Relaunch the app. Verify "Eiffel Tower" appears.`,
    });
  });

  test("with a driver that hides system alerts, refuses secure text and lacks optional routes", async () => {
    const missing = /settings|apps\/state|actions|\/text$(?<!alert\/text)/;
    await expectToPass(
      {
        System: `${OPEN} Tap "Directions". Verify "use your location" appears. Verify "Book" is not visible.
          Tap "Allow Once". Verify "Route ready" appears.`,
        Identifier: 'Tap "Account". Verify the element with id "sign-in" is disabled.',
        Secure: `${SIGN_IN} Press Enter. Verify "Welcome" appears.`,
        Scroll: 'Scroll to the bottom. Verify "Harbour 38" is visible.',
      },
      { missing, hidesSystemAlerts: true, stubbornSecureFields: true },
    );
  });
});

test("what a person could not see or do fails, touches nothing else, and keeps the screenshot and the tree", async () => {
  const { verdicts, exitCode, wda, spec, project } = await recite(
    {
      Covered: `${SIGN_IN} Tap "Terms".`,
      Stuck: `${SIGN_IN} Hide the keyboard.`,
      "Off screen": 'Verify "Harbour 16" is visible.',
      Placeholder: 'Tap "Account". Verify the email field has the value "Email".',
      Identifier: 'Tap "Account". Verify the element with id "sign-in" is not visible.',
      Disabled: 'Tap "Account". Tap "Sign in".',
      Picker: 'Tap "Options". Select "Peso" from the "Currency" picker.',
      Behind: `${OPEN} Tap "Share". Tap "Book".`,
      Link: "Go to nobody://home.",
    },
    { faults: { stuckKeyboard: true }, args: ["--timeout", "600"] },
  );
  expect(verdicts).toEqual({
    Covered: expect.stringMatching(/^failed: Tap "Terms".*the keyboard/),
    Stuck: expect.stringMatching(/^failed: Hide.*did not go away/),
    "Off screen": expect.stringMatching(/^failed: Verify/),
    Placeholder: expect.stringMatching(/^failed: Verify/),
    Identifier: expect.stringMatching(/^failed: Verify/),
    Disabled: expect.stringMatching(/^failed: Tap "Sign in".*disabled/),
    Picker: expect.stringMatching(/^failed: Select.*shows "Euro"/),
    Behind: expect.stringMatching(/^failed: Tap "Book"/),
    Link: expect.stringMatching(/^failed: .*No app opened/),
  });
  expect(exitCode).toBe(1);
  expect(wda.trips.touched.filter((touch) => !/^tap (Account|Options|Share|email|password)$/.test(touch))).toEqual([]);
  const [covered] = spec?.scenarios ?? [];
  const attachments = [
    ...(covered?.attachments ?? []),
    ...(covered?.steps.flatMap((step) => step.attachments ?? []) ?? []),
  ];
  const content = (kind: string) =>
    readFileSync(project.path(`haiku-results/${attachments.find((each) => each.kind === kind)?.path}`), "latin1");
  expect(content("screenshot")).toMatch(/^.PNG/);
  expect(content("tree")).toContain("ada@example.com");
  expect(readEverything(project.dir)).not.toContain(PASSWORD);
});

describe("a check of absence never passes", () => {
  const CRASH = `${OPEN} Tap "Crash". Verify "Error" is not visible.`;

  test.each<[string, Faults]>([
    ["says so", {}],
    ["serves the home screen", { homeAfterCrash: true }],
    ["serves the home screen and has no route for the app's state", { homeAfterCrash: true, missing: /apps\/state/ }],
  ])("when the app has crashed and the driver %s", async (_, faults) => {
    const { exitCode, verdicts } = await recite({ Crash: CRASH, Next: 'Verify "Eiffel Tower" appears.' }, { faults });
    expect(verdicts).toEqual({ Crash: expect.stringMatching(/^error: .*running/), Next: "passed" });
    expect(exitCode).toBe(2);
  });

  test("of what XCTest cannot see", async () => {
    const { exitCode, output } = await recite({ Console: "Verify there are no console errors." });
    expect(output).toMatch(/cannot check for console errors|only for web specs/);
    expect(exitCode).toBe(2);
  });

  test("when the driver has died", async () => {
    const wda = await attachWda();
    wda.faults.onRequest = (route) => route === "POST S/url" && setImmediate(wda.close);
    const project = createProject({ "a.ios.haiku": `${FRONT}${OPEN} Verify "Error" is not visible.` });
    const { exitCode, output } = await project.run(["recite"], { env: wda.env });
    expect(output).toContain("does not answer");
    expect(exitCode).toBe(2);
  });
});

test("--heal stores fingerprints, by which a relabelled button is then found", async () => {
  const { project, wda, exitCode } = await recite(
    { In: `${SIGN_IN} Tap "Sign in". Verify "Welcome" appears.` },
    { args: ["--heal"] },
  );
  expect(exitCode).toBe(0);
  expect(project.read("trips.ios.sim")).toContain("sign-in");
  wda.trips.signInLabel = "Log in";
  const again = await project.run(["recite", "--timeout", "1500"], { env: { ...wda.env, PASSWORD } });
  expect(again.exitCode, again.output).toBe(0);
  expect(again.summary().specs[0].scenarios[0].steps[3].locator).toMatch(/fallback|healed/);
});

test("an app that is not installed is an error that says so", async () => {
  const project = createProject({ "a.ios.haiku": '---\napp: com.example.Absent\n---\nVerify "A" is not visible.' });
  const { exitCode, output } = await project.run(["recite"], { env: (await attachWda()).env });
  expect(output).toContain("com.example.Absent could not be launched");
  expect(exitCode).toBe(2);
});
