import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { globSync } from "tinyglobby";
import type { RunResult } from "../../src/engine/run/result.js";
import { createProject, repoRoot } from "./run-haiku.js";

const FRAGMENTS = [
  '"',
  "'",
  "`",
  "\\",
  "\n",
  "\r",
  "\u2028",
  "\0",
  '"""',
  "${x}",
  "$HOME",
  "{",
  "*/",
  "#",
  "//",
  ". ",
  "”",
  "<!--",
  "\u0303",
  "\ud800",
  "\u202e",
  "# Line 1: x",
  "@vitest-environment x",
  "); boom(); (",
  "é",
  "影",
];

/** Text made to break out of a quotation or a comment. */
export const awkwardText = fc
  .array(fc.oneof(fc.constantFrom(...FRAGMENTS), fc.string({ unit: "binary", maxLength: 3 })), { maxLength: 6 })
  .map((parts) => parts.join(""));

/** The files under a folder of `test/fixtures/backend`. */
export function fixtureFiles(folder: string, pattern = "**"): Record<string, string> {
  const cwd = join(repoRoot, "test/fixtures/backend", folder);
  return Object.fromEntries(globSync(pattern, { cwd }).map((name) => [name, readFileSync(join(cwd, name), "utf8")]));
}

/** A project that can import this repository's packages. */
export function createNodeProject(files: Record<string, string>) {
  const project = createProject(files);
  symlinkSync(join(repoRoot, "node_modules"), project.path("node_modules"));
  return project;
}

/** For each spec, its steps' verdicts in order: `.` passed, `F` failed and `-` skipped, with a space between scenarios. */
export function verdictsOf({ specs }: RunResult): Record<string, string> {
  const marks = { passed: ".", failed: "F", skipped: "-" };
  return Object.fromEntries(
    specs.map(({ path, scenarios }) => [
      path,
      scenarios.map(({ steps }) => steps.map(({ status }) => marks[status]).join("")).join(" "),
    ]),
  );
}

export function failuresOf({ specs }: RunResult) {
  return specs.flatMap(({ scenarios }) =>
    scenarios.flatMap(({ steps }) => steps.filter(({ status }) => status === "failed")),
  );
}
