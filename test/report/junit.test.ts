import { execa } from "execa";
import { XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import type { RunResult } from "../../src/engine/run/result.js";
import { renderJunit } from "../../src/report/junit.js";
import { awkwardResult, ERRORS, failing, passing, resultOf, specOf } from "./sample-results.js";

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "",
  isArray: (tag) => /^test(suite|case)$/.test(tag),
});
const parse = (result: RunResult) => parser.parse(renderJunit(result)).testsuites;

test("has a case for each scenario, with the failing sentence and its line", () => {
  const scenarios = [passing("A"), failing("B", 5), passing("C", 10, { status: "skipped" })];
  const suites = parse(resultOf([specOf("a.web.haiku", scenarios)]));
  expect(suites).toMatchObject({ tests: "3", failures: "1", errors: "0", skipped: "1" });
  const [a, b, c] = suites.testsuite[0].testcase;
  expect(a).toMatchObject({ name: "A", classname: "a.web.haiku", time: "0.120" });
  expect(a).not.toHaveProperty("failure");
  expect(b.failure["#text"]).toMatch(
    /^a.web.haiku:7: Verify "Saved" appears.\n.*\nExpected: Saved\nActual: +Not saved/,
  );
  expect(c).toHaveProperty("skipped");
});

test.each(Object.entries(ERRORS))("holds an error when %s", (_, result) => {
  expect(Number(parse(result).errors)).toBeGreaterThan(0);
  expect(renderJunit(result)).toContain("<error ");
});

test("stays well-formed for a strict parser, whatever the page said", async () => {
  const count = "import sys, xml.etree.ElementTree as x; print(len(x.parse(sys.stdin.buffer).findall('.//testcase')))";
  expect((await execa("python3", ["-c", count], { input: renderJunit(awkwardResult()) })).stdout).toBe("3");
});
