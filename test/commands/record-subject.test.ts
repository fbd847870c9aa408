import { describe, expect, test } from "vitest";
import { classifySubject } from "../../src/commands/record/subject.js";
import { chooseSpecPath } from "../../src/recording/spec-path.js";
import { createProject } from "../helpers/run-haiku.js";

const classify = (...args: string[]) => {
  const { dir } = createProject({ "My Shop.app/Info.plist": "", "org.tool.run": "", "bin/java": "" });
  return classifySubject(args, { cwd: dir, env: { PATH: `${dir}/bin` } });
};

describe("the subject of a recording", () => {
  test.each([
    [["com.apple.Maps"], { app: "com.apple.Maps" }],
    [["com.example.app"], { app: "com.example.app" }],
    [["de.shop.app"], { app: "de.shop.app" }],
    [["io.github.some-one.Reader"], { app: "io.github.some-one.Reader" }],
    [["iPhone 16 Pro com.apple.Maps"], { app: "com.apple.Maps", device: "iPhone 16 Pro" }],
    [["iPhone", "16", "com.apple.Maps"], { app: "com.apple.Maps", device: "iPhone 16" }],
    [["com.apple.Maps", "iPad Pro 11-inch (M4)"], { app: "com.apple.Maps", device: "iPad Pro 11-inch (M4)" }],
    [["Test phone com.apple.Maps"], { app: "com.apple.Maps", device: "Test phone" }],
    [["My Shop.app"], { app: "My Shop.app" }],
  ])("%j is an iOS app", (args, subject) => {
    expect(classify(...args)).toEqual({ kind: "ios", ...subject });
  });

  test.each([
    ["http://localhost:3000/a?b", "http://localhost:3000/a?b"],
    ["localhost:3000", "http://localhost:3000"],
    ["127.0.0.1:8080/admin", "http://127.0.0.1:8080/admin"],
    ["example.com", "https://example.com"],
    ["app.example.com", "https://app.example.com"],
    ["www.example.co.uk/shop", "https://www.example.co.uk/shop"],
  ])("%s is an address", (arg, url) => {
    expect(classify(arg)).toEqual({ kind: "web", url });
  });

  test.each([
    [["main.test.js"], "main.test.js"],
    [["node main.test.js"], "node main.test.js"],
    [["run.py"], "run.py"],
    [["org.tool.run"], "org.tool.run"],
    [["java", "com.example.Main"], "java com.example.Main"],
    [["pytest", "-k", "a or b"], "pytest -k 'a or b'"],
    [["go test ./... && echo done"], "go test ./... && echo done"],
  ])("%j is a command", (args, command) => {
    expect(classify(...args)).toEqual({ kind: "command", command });
  });

  test("a mistyped flag is not taken for a device", () => {
    expect(() => classify("com.apple.Maps", "--froce")).toThrow("Unknown argument: --froce");
    expect(() => classify()).toThrow("Say what to record");
  });
});

test("a spec that exists is replaced only with --force", () => {
  const { dir, path } = createProject({ "maps.ios.haiku": "Tap A." });
  const choose = (options: object) => chooseSpecPath("ios", "maps", { cwd: dir, env: {}, ...options });
  expect(choose({})).toBe(path("maps-2.ios.haiku"));
  expect(choose({ output: "tests/" })).toBe(path("tests/maps.ios.haiku"));
  expect(choose({ output: "trip.haiku" })).toBe(path("trip.ios.haiku"));
  expect(choose({ output: "maps", force: true })).toBe(path("maps.ios.haiku"));
  expect(() => choose({ output: "maps.ios.haiku" })).toThrow("already exists");
  expect(() => choose({ output: "maps.web.haiku" })).toThrow("names a web spec");
});
