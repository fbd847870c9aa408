/** Runs generated files with Vitest, Jest or node:test, whichever each was written for. */

import { randomUUID } from "node:crypto";
import { realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FileResult, TestFile } from "../../engine/backend/adapter.js";
import { followRunner, runGroups } from "../../engine/backend/scripted/events.js";
import type { RunContext } from "../../engine/run/target.js";
import { assetPath } from "../../support/assets.js";
import { packageOf, type RunnerName, readAliases, readManifest } from "./manifest.js";

const NAMES: Record<RunnerName, string> = { vitest: "Vitest", jest: "Jest", node: "node:test" };

const asset = (name: string): string => assetPath(`targets/typescript/assets/${name}`);

export function runScripts(files: readonly TestFile[], context: RunContext): Promise<FileResult[]> {
  const groups = new Map<string, TestFile[]>();
  for (const file of files) {
    const key = `${runnerOf(file)} ${packageOf(dirname(file.path), context.projectRoot)}`;
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  return runGroups(files, groups, context, (key, members) => {
    const [runner, ...project] = key.split(" ");
    return runOnce(runner as RunnerName, realpathSync(project.join(" ")), members, context);
  });
}

function runnerOf({ text }: TestFile): RunnerName {
  const from = /^(?:import|const) .*\btest\b.*["'](vitest|@jest\/globals|node:test)["']/m.exec(text)?.[1];
  return from === "vitest" ? "vitest" : from === "@jest/globals" ? "jest" : "node";
}

function styleOf({ text }: TestFile): "import" | "require" {
  return /^import /m.test(text) ? "import" : "require";
}

async function runOnce(
  runner: RunnerName,
  project: string,
  files: TestFile[],
  context: RunContext,
): Promise<FileResult[]> {
  const marker = `haiku-${randomUUID().slice(0, 8)}`;
  // Vitest and Jest read tests from the project, so they are given a copy beside the artifact for as long as they run.
  const pathFor = ({ path }: TestFile): string =>
    join(
      realpathSync(dirname(path)),
      runner === "node" ? basename(path) : basename(path).replace(/\.test\.ts$/, `.${marker}.test.ts`),
    );
  const removeCopies = (): void => {
    if (runner !== "node") for (const file of files) rmSync(pathFor(file), { force: true });
  };
  const install = `Install the project's dependencies, or remove ${runner} from package.json and compile again with --fresh.`;
  const prepare = (folder: string, log: string) => {
    const planned = files.map((file, index) => ({
      runAs: pathFor(file),
      style: styleOf(file),
      text: instrument(file, index, log),
    }));
    if (runner !== "node") for (const { runAs, text } of planned) writeFileSync(runAs, text);
    const stripper = assetPath("targets/typescript/strip-types.page.js");
    const plan = {
      log,
      marker,
      stripper,
      files: planned,
      aliases: readAliases(project),
      stopOnFail: context.options.stopOnFail === true,
    };
    writeFileSync(join(folder, "plan.json"), JSON.stringify(plan));
    const args = {
      node: [`--test-reporter=${asset("run-node.mjs")}`, asset("run-node.mjs")],
      vitest: [asset("run-vitest.mjs")],
      jest: [...(usesVmModules(project) ? ["--experimental-vm-modules"] : []), asset("run-jest.cjs")],
    }[runner];
    const env = { HAIKU_PLAN: join(folder, "plan.json"), NODE_TEST_CONTEXT: undefined };
    return { command: process.execPath, args, cwd: project, env, missingHint: "Install Node 20 or later." };
  };
  const findMissing = (output: string) =>
    output.includes(`Cannot find module '${runner}`)
      ? { message: `${NAMES[runner]} is not installed in this project.`, hint: install }
      : undefined;
  process.once("exit", removeCopies);
  try {
    return await followRunner({ name: NAMES[runner], prepare, findMissing }, files, context);
  } finally {
    process.off("exit", removeCopies);
    removeCopies();
  }
}

function usesVmModules(project: string): boolean {
  return readManifest(project).scripts?.test?.includes("experimental-vm-modules") ?? false;
}

/**
 * Each sentence says when it starts, since a stack trace may not reach back to it, and a hang has none. Tests that
 * are not wanted are skipped. Every line keeps its number.
 */
function instrument(file: TestFile, index: number, log: string): string {
  const say = (event: string, id: string, more: object = {}): string =>
    `haikuLog(${JSON.stringify(log)}, ${JSON.stringify(`${JSON.stringify({ event, file: index, id, ...more })}\n`)});`;
  const opening =
    styleOf(file) === "import"
      ? 'import { appendFileSync as haikuLog } from "node:fs";'
      : 'const haikuLog = require("node:fs").appendFileSync;';
  let [id, isOpened] = ["", false];
  const lines = file.text.split("\n").map((line, at) => {
    if (!isOpened && /^(?:import|const) /.test(line)) {
      isOpened = true;
      return `${opening} ${line}`;
    }
    id = /^\s*\/\/ Test (\w+), of /.exec(line)?.[1] ?? id;
    if (/^\s*test\(/.test(line) && !file.tests.includes(id)) return line.replace("test(", "test.skip(");
    if (/^\s*\} finally \{$/.test(line)) return `${say("cleaning", id)} ${line}`;
    const step = /^\s*\/\/ Line \d+(?::\d+)?(?: \((\w+ \w+)\))?: /.exec(line);
    const phase = step?.[1] ?? "";
    return step
      ? say("at", phase.endsWith("all") ? phase : id, { line: at + 1, cleanup: phase === "after each" })
      : line;
  });
  return lines.join("\n");
}
