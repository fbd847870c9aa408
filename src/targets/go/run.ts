/** Runs generated files with `go test`, through a build overlay, so that nothing in the module is written. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { parseHeader } from "../../engine/artifact/header.js";
import type { FileResult, TestFile } from "../../engine/backend/adapter.js";
import { type RunnerExit, runRunner } from "../../engine/backend/runner-process.js";
import { Draft, type DraftSyntax } from "../../engine/backend/typed/draft.js";
import { BUILD_MS, runRounds, variablesOf } from "../../engine/backend/typed/rounds.js";
import type { RunContext } from "../../engine/run/target.js";
import { applyBuildErrors, copyName } from "./build-errors.js";
import { EventReader, runningName } from "./events.js";
import { findBuildRoot, INSTALL_HINT, NO_MODULE } from "./module.js";

const testerOf = (opening: string): string => /\((\w+)/.exec(opening)?.[1] ?? "t";

const SYNTAX: DraftSyntax = {
  test: /^func (?<name>Test[A-Za-z0-9]*_(?<id>\w+))\(\w+ \*\w+\.T\) \{$/,
  announce: (text, opening) => `${testerOf(opening)}.Log("${text}");`,
  fail: (opening) => `${testerOf(opening)}.Fatal("cannot be compiled")`,
};

const FLAGS = [
  "-json",
  // A cached pass would not notice that a file, a server or the clock has changed.
  "-count=1",
  "-vet=off",
  // Without this the compiler stops at ten errors.
  "-gcflags=-e",
  // Each test has its own time limit.
  "-timeout=0",
  `-run=^${runningName("Test")}`,
];

export function runGoTests(files: readonly TestFile[], context: RunContext): Promise<FileResult[]> {
  return runRounds(
    files.map((file) => new Draft(file, SYNTAX)),
    {
      runner: "go test",
      projectOf: ({ file }) => findBuildRoot(dirname(file.path), context.options.env),
      noProject: NO_MODULE,
      runOnce: (root, drafts) => runOnce(root, drafts, context),
    },
    context,
  );
}

async function runOnce(root: string, drafts: readonly Draft[], context: RunContext): Promise<RunnerExit> {
  const scratch = mkdtempSync(join(tmpdir(), "haiku-go-"));
  try {
    const folders = [...new Set(drafts.map(({ file }) => dirname(file.path)))];
    const overlay = writeOverlay(scratch, folders, drafts);
    const reader = new EventReader(drafts, context);
    const exit = await runRunner(
      {
        command: "go",
        args: ["test", ...FLAGS, `-overlay=${overlay}`, ...folders.map((folder) => `./${relative(root, folder)}`)],
        cwd: root,
        // The go command trusts PWD, and the overlay's paths must be spelled as it spells them.
        env: { ...variablesOf(drafts), PWD: root },
        allowMs: BUILD_MS,
        missingHint: INSTALL_HINT,
        onLine: (line, control) => reader.read(line, control),
      },
      context,
    );
    reader.finish(exit);
    applyBuildErrors(reader.buildOutput, drafts, root);
    return { ...exit, log: reader.buildOutput.length > 0 ? reader.buildOutput.slice(-40) : exit.log };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function writeOverlay(scratch: string, folders: readonly string[], drafts: readonly Draft[]): string {
  // Another spec's file may not compile yet, and would take the package down with it.
  const replacements = Object.fromEntries(folders.flatMap(generatedFilesIn).map((path) => [path, ""]));
  for (const [index, draft] of drafts.entries()) {
    const lines = draft.render();
    for (const { open, name } of draft.pending()) lines[open] = lines[open]?.replace(name, runningName(name)) ?? "";
    const copy = join(scratch, copyName(index));
    writeFileSync(copy, lines.join("\n"));
    replacements[draft.file.path] = copy;
  }
  const overlay = join(scratch, "overlay.json");
  writeFileSync(overlay, JSON.stringify({ Replace: replacements }));
  return overlay;
}

function generatedFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith("_test.go"))
    .map(({ name }) => join(folder, name))
    .filter((path) => parseHeader(readFileSync(path, "utf8")));
}
