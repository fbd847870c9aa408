import { expect, test } from "vitest";
import { chooseSimulator, parseSimulators } from "../../../src/targets/ios/simulators.js";
import { DEVICES } from "./stand-in/mac.js";

const listed = parseSimulators(JSON.stringify({ devices: DEVICES }));
const withBooted = (...udids: string[]) => listed.map((each) => ({ ...each, booted: udids.includes(each.udid) }));

test("of simulators with one name, the booted one is taken, then the SDK's, then the newest", () => {
  expect(chooseSimulator(withBooted("PRO-26"), "iphone 16 pro", "18.5").udid).toBe("PRO-26");
  expect(chooseSimulator(listed, "iPhone 16 Pro", "18.5").udid).toBe("PRO-18");
  expect(chooseSimulator(listed, "iPhone 16 Pro").udid).toBe("PRO-26");
  expect(chooseSimulator(listed, "iPhone 16 Pro (18.5)").udid).toBe("PRO-18");
  expect(chooseSimulator(listed, "PAD-18").udid).toBe("PAD-18");
});

test("with no name it is the booted one, or else an iPhone", () => {
  expect(chooseSimulator(withBooted("PAD-18")).udid).toBe("PAD-18");
  expect(chooseSimulator(listed, undefined, "18.5").udid).toBe("PRO-18");
  expect(() => chooseSimulator(withBooted("PAD-18", "PRO-18"))).toThrow("Several simulators are booted");
});

test.each(["iPhone 16", "iPhone 8", "Apple TV"])("%s is not taken for a simulator that can be used", (name) => {
  expect(() => chooseSimulator(listed, name)).toThrow(`No available iOS simulator is called "${name}"`);
});
