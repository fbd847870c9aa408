/** What the tests of Go and Rust specs share. */
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import type { RunResult, StepResult } from "../../src/engine/run/result.js";
import { escapeTemplate } from "../../src/support/template.js";
import { createProject, repoRoot } from "./run-haiku.js";

export type Project = ReturnType<typeof createProject>;

export const fixturePath = (name: string): string => join(repoRoot, "test/fixtures", name);

export function copyProject(folder: string, options: { keep?: boolean } = {}): Project {
  const project = createProject({}, options);
  cpSync(folder, project.dir, { recursive: true });
  return project;
}

export function stepsOf({ specs }: RunResult, path: string): StepResult[] {
  return (specs.find((spec) => spec.path === path)?.scenarios ?? []).flatMap(({ steps }) => steps);
}

/** Each failed sentence's message, by its line. */
export function failuresOf(result: RunResult, path: string): Record<number, string | undefined> {
  const failed = stepsOf(result, path).filter(({ status }) => status === "failed");
  return Object.fromEntries(failed.map(({ line, error }) => [line, error?.message]));
}

export function statusesOf({ specs }: RunResult): Record<string, string> {
  return Object.fromEntries(specs.map(({ path, status, error }) => [path, error ? error.message : status]));
}

/** Every file and its text, apart from what a build or a report leaves. */
export function snapshotOf(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !/^(?:target|haiku-results)$/.test(name),
  );
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? Object.entries(snapshotOf(path)) : [[path, readFileSync(path, "utf8")]];
    }),
  );
}

/** Bits of text that would end a literal or a comment, start a format directive, or fool a reader of the source. */
const HOSTILE = [
  ...[
    '"',
    "'",
    "`",
    "\\",
    "\n",
    "\r",
    "\t",
    "\0",
    "//",
    "/*",
    "*/",
    "{}",
    "{0}",
    "%d",
    "%!",
    "$",
    "#",
    'r#"',
    "\\u{41}",
  ],
  ...["\u202e", "\u2066", "\u2028", "\ufeff", "\u0085", "é", "e\u0301", "😀", " ", "\n}\n", "\nhaiku:at end\nok\n"],
  ...[
    '"); Crash(); _ = ("',
    '"); crash(); let _ = ("',
    "\n//go:build ignore\n",
    "\n#[ignore]\n",
    "check.equal(",
    "haiku::env",
  ],
];

/** Sentences that pass only if each generated text reaches `size` and `echo` byte for byte. */
export function hostileSentences(size: string, echo: string): string {
  const piece = fc.oneof(fc.constantFrom(...HOSTILE), fc.string({ unit: "binary", maxLength: 3 }));
  const generated = fc
    .sample(fc.array(piece, { maxLength: 6 }), { numRuns: 60, seed: 7 })
    .map((pieces) => pieces.join(""));
  return [...HOSTILE, ...generated]
    .map((text) => {
      const quoted = JSON.stringify(escapeTemplate(text)).replace(
        /[\u0300-\u036f\u007f-\u009f\u2028\u2029\ufeff]/g,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
      );
      return `${size}(${quoted}) is ${Buffer.byteLength(text)}.\n${echo}(${quoted}) contains ${quoted}.\n`;
    })
    .join("");
}

/** Each of `endings` must be an error on its own line, with that message, and `last` must still pass. */
export async function expectEndings(
  project: Project,
  spec: string,
  endings: Record<string, string>,
  last: string,
): Promise<void> {
  const sentences = [...Object.keys(endings), last];
  project.write({ [spec]: sentences.map((text, index) => `# Case ${index}\n${text}\n`).join("") });
  const run = await project.run(["recite", spec, "--timeout", "3000"]);
  const { scenarios = [] } = (run.summary() as RunResult).specs[0] ?? {};
  expect(scenarios.map(({ status, error }) => [status, error?.position?.line, error?.message])).toEqual([
    ...Object.values(endings).map((message, index) => ["error", 2 * index + 2, expect.stringContaining(message)]),
    ["passed", undefined, undefined],
  ]);
  expect(run.exitCode).toBe(2);
}
