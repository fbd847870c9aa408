/**
 * Records real libraries' own tests with default settings, seeds bugs one at a time, and counts how many of those that
 * the library's tests catch are also caught by the recorded spec.
 * Usage: npx tsx bench/record.ts [language...]
 */

import { mkdtempSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative, resolve } from "node:path";
import { execa } from "execa";
import { globSync } from "tinyglobby";
import { superviseTree } from "../src/support/process-tree.js";
import { artifactPathOf } from "../src/targets/registry.js";
import type { Library } from "./record/library.js";
import { root } from "./timing.js";

process.env.HAIKU_DIST_DIR = resolve(process.env.HAIKU_DIST_DIR ?? join(root, "dist"));
const HAIKU = `"${process.execPath}" "${process.env.HAIKU_DIST_DIR}/haiku.js"`;
const { findMutations, mutate } = await import("./record/mutations.js");

const LANGUAGES = ["python", "typescript", "go", "rust"] as const;
/** Bugs are seeded in a language's libraries until their own tests have caught this many. */
const WANTED = 24;
const wanted = process.argv.slice(2);

for (const language of LANGUAGES.filter((name) => wanted.length === 0 || wanted.includes(name))) {
  const { libraries } = (await import(`./record/${language}.js`)) as { libraries: Library[] };
  let [byTests, bySpec] = [0, 0];
  for (const [index, library] of libraries.entries()) {
    const score = await measure(library, language, Math.ceil((WANTED - byTests) / (libraries.length - index)));
    byTests += score.byTests;
    bySpec += score.bySpec;
  }
  console.log(`${language}: the specs caught ${bySpec} of ${byTests} (${Math.round((100 * bySpec) / byTests)}%)\n`);
}

async function measure(library: Library, language: (typeof LANGUAGES)[number], enough: number) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), "haiku-record-bench-")));
  const run = async (line: string, limitMs = 600_000) => {
    const PATH = join(root, ".tools/python/bin") + delimiter + process.env.PATH;
    const env = { PATH, PYTHONDONTWRITEBYTECODE: "1", LINE: library.command, ...library.env };
    const child = execa(line, { cwd, env, shell: true, detached: true, reject: false, all: true, stdin: "ignore" });
    const stop = superviseTree(child.pid, 200);
    const timer = setTimeout(stop, limitMs);
    const { exitCode, durationMs, all } = await child;
    clearTimeout(timer);
    await stop();
    return { passed: exitCode === 0, durationMs, all };
  };
  const succeed = async (line: string) => {
    const result = await run(line);
    if (!result.passed) throw new Error(`${library.name}: ${line} failed.\n${result.all.slice(-3000)}`);
    return result;
  };
  try {
    await library.prepare(cwd);
    await succeed(library.command);
    const bare = await succeed(library.command);
    const recording = await succeed(`${HAIKU} record "$LINE" -o ${library.spec}`);
    const recite = `${HAIKU} recite --no-model --stop-on-fail ${library.spec}`;
    const reciting = await succeed(recite);
    console.log(`${library.name}: ${/^Recorded: (.*)/m.exec(recording.all)?.[1]}`);

    // The generated test is kept out of the library's own run.
    const [artifact, aside] = [artifactPathOf(join(cwd, library.spec), language), join(cwd, "artifact.aside")];
    renameSync(artifact, aside);
    const files = globSync(library.sources, { cwd, absolute: true, ignore: ["**/*_test.*"] }).sort();
    const score = { seeded: 0, byTests: 0, bySpec: 0 };
    const patience = (ms: number): number => 15_000 + 5 * ms;
    for (const mutation of await findMutations(files, language)) {
      if (score.byTests >= enough) break;
      const source = readFileSync(mutation.file, "utf8");
      writeFileSync(mutation.file, mutate(source, mutation));
      const builds = !library.build || (await run(library.build)).passed;
      if (builds) score.seeded++;
      if (builds && !(await run(library.command, patience(bare.durationMs))).passed) {
        score.byTests++;
        renameSync(aside, artifact);
        if ((await run(`${recite} --strict`, patience(reciting.durationMs))).passed) {
          const { file, line, from, to } = mutation;
          console.log(`  missed: ${relative(cwd, file)}:${line}, "${from}" changed to "${to}"`);
        } else score.bySpec++;
        renameSync(artifact, aside);
      }
      writeFileSync(mutation.file, source);
    }
    // A spec that fails whatever the code does would catch everything.
    renameSync(aside, artifact);
    await succeed(`${recite} --strict`);
    console.log(
      `  ${score.seeded} bugs seeded, ${score.byTests} caught by its tests, ${score.bySpec} of those by the spec`,
    );
    return score;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
