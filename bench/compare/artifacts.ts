/** Whether the current build replays a release's artifacts to the same verdicts, and compiles the same text. */
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createPatch } from "diff";
import type { RunResult, SpecResult } from "../../src/engine/run/result.js";
import { type Builds, runForJson } from "./builds.js";
import { type Facts, listDifferences } from "./facts.js";
import type { Place, Project } from "./projects.js";

export async function compareArtifacts(builds: Builds, project: Project, place: Place) {
  const { dir } = place;
  mkdirSync(dir, { recursive: true });
  const { command = "recite", flags = [], breakApp, close } = await project(place);
  const run = (build: string, ...args: string[]) => runForJson<RunResult>(build, dir, [...args, ...flags]);
  try {
    const released = await run(builds.released, command, "--fresh");
    const artifacts = readArtifacts(released, dir);
    const compiled = released.specs.filter(({ artifact }) => artifact?.written);
    if (compiled.length === 0) {
      throw new Error(`The released build compiled nothing in ${dir}:\n${JSON.stringify(released, null, 2)}`);
    }
    // With the cache gone, only the artifact beside the spec can be replayed.
    rmSync(join(dir, ".haiku"), { recursive: true, force: true });
    const replay = (build: string, ...args: string[]) =>
      run(build, command, "--strict", ...compiled.map(({ path }) => path), ...args);
    const expected = compiled.map((spec): SpecResult => ({ ...spec, cache: "hit" }));
    const differences = compareVerdicts("replay", expected, (await replay(builds.current)).specs);

    if (breakApp) {
      const mend = breakApp();
      const before = await replay(builds.released, "--timeout", "2000");
      const after = await replay(builds.current, "--timeout", "2000");
      mend();
      if (before.status !== "failed") throw new Error(`The released build did not notice the bug planted in ${dir}.`);
      differences.push(...compareVerdicts("replay on a broken app", before.specs, after.specs));
    }

    for (const path of artifacts.keys()) rmSync(join(dir, path));
    const recompiled = readArtifacts(await run(builds.current, "compile", "--fresh"), dir);
    differences.push(...compareTexts(artifacts, recompiled));
    const scenarios = compiled.flatMap((spec) => spec.scenarios).length;
    return {
      compared: `${compiled.length} of ${released.specs.length} specs compiled, ${scenarios} scenarios`,
      differences,
    };
  } finally {
    await close?.();
  }
}

function compareVerdicts(stage: string, released: SpecResult[], current: SpecResult[]): string[] {
  return listDifferences(verdictsOf(released), verdictsOf(current)).map((difference) => `${stage}: ${difference}`);
}

function verdictsOf(specs: readonly SpecResult[]): Facts {
  const facts: Facts = new Map();
  for (const { path, status, cache, error, scenarios } of specs) {
    facts.set(path, { status, cache, error: error?.code });
    for (const { name, line, status, steps } of scenarios) {
      // A replay that falls back to a second locator, or heals, has drifted even though it passes.
      const drifted = steps.filter(({ locator = "primary" }) => locator !== "primary").map((step) => step.text);
      facts.set(`${path}:${line} ${name}`, {
        status,
        steps: steps.map((step) => `${step.line} ${step.status}`),
        drifted,
      });
    }
  }
  return facts;
}

function readArtifacts({ specs }: RunResult, dir: string): Map<string, string> {
  const paths = specs.flatMap(({ artifact }) => (artifact?.written ? artifact.path : []));
  return new Map(paths.map((path) => [path, readFileSync(join(dir, path), "utf8")]));
}

function compareTexts(released: Map<string, string>, current: Map<string, string>): string[] {
  return [...new Set([...released.keys(), ...current.keys()])].flatMap((path) => {
    const [before, after] = [released.get(path), current.get(path)];
    if (before === after) return [];
    if (before === undefined || after === undefined) {
      return `compile: only the ${before === undefined ? "current" : "released"} build wrote ${path}`;
    }
    return `compile: ${createPatch(path, before, after, "released", "current", { context: 1 })}`;
  });
}
