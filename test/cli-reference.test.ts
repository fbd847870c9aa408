import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fillRegions } from "../scripts/cli-reference.js";

const page = readFileSync(new URL("../docs/cli.md", import.meta.url), "utf8");

test('docs/cli.md is up to date; "npm run docs" mends it', () => {
  expect(page).toBe(fillRegions(page));
});

test("a command or flag that the page lacks is put back", () => {
  const stale = page.replace(/^\| \[`scan .*\n/m, "").replace(/^\| `--strict` \| +\| Compile nothing.*\n/gm, "");
  expect(stale.split("\n").length).toBe(page.split("\n").length - 2);
  expect(fillRegions(stale)).toBe(page);
});

test("a page without its markers is refused", () => {
  expect(() => fillRegions("# The command line\n")).toThrow("<!-- generated: commands -->");
});
