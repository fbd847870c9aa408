import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { read, root } from "./pages.js";

test("every message in docs/troubleshooting.md is in the source", () => {
  const lines = globSync("src/**/*.ts", { cwd: root }).flatMap((file) => read(file).split("\n"));
  const messages = [...read("docs/troubleshooting.md").matchAll(/^\| `(.+?)` \|/gm)].map(([, message = ""]) => message);
  const isInSource = (message: string): boolean => {
    const fixedParts = message.split("…").map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
    const pattern = new RegExp(fixedParts.filter(Boolean).join(".+"));
    return lines.some((line) => pattern.test(line));
  };
  expect(messages.length).toBeGreaterThan(25);
  expect(messages.filter((message) => !isInSource(message))).toEqual([]);
});
