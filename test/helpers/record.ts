import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect } from "vitest";
import type { Library } from "../../bench/record/library.js";
import type { RunResult } from "../../src/engine/run/result.js";
import { createProject, repoRoot } from "./run-haiku.js";

export function recordFixture(folder: string): Record<string, string> {
  const cwd = join(repoRoot, "test/fixtures/record", folder);
  return Object.fromEntries(globSync("**", { cwd }).map((name) => [name, readFileSync(join(cwd, name), "utf8")]));
}

/** Records a library's own tests, recites the spec, and gives the number of sentences that passed. */
export async function recordLibrary({ prepare, command, spec, env }: Library): Promise<number> {
  const project = createProject();
  await prepare(project.dir);
  const recorded = await project.run(["record", command, "-o", spec], { env });
  expect(recorded.exitCode, recorded.stderr).toBe(0);
  expect(recorded.stderr).not.toContain("The command exited");
  const recited = await project.run(["recite", "--no-model", spec], { env });
  expect(recited.exitCode, recited.output).toBe(0);
  return (recited.summary() as RunResult).specs.flatMap(({ scenarios }) => scenarios.flatMap(({ steps }) => steps))
    .length;
}

/** Records a server that prints "port N", asks it for /tea, and presses Ctrl-C. */
export async function recordServer(project: ReturnType<typeof createProject>, command: string, name: string) {
  const recording = project.spawn(["record", command, "-o", name]);
  const port = await new Promise<string>((resolve, reject) => {
    let output = "";
    recording.stdout.on("data", (chunk) => {
      output += chunk;
      const [, found] = /port (\d+)\n/.exec(output) ?? [];
      if (found) resolve(found);
    });
    recording.then(({ stderr }) => reject(new Error(stderr)));
  });
  await (await fetch(`http://127.0.0.1:${port}/tea`)).text();
  recording.kill("SIGINT");
  const { exitCode, stderr } = await recording;
  expect(exitCode, stderr).toBe(0);
  return { spec: project.read(name), stderr };
}
