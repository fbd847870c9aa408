/**
 * Lists what the current build (`dist/`, or `HAIKU_DIST_DIR`) does differently from a released one. Exits with 1 if
 * there is any difference, and with 2 if the comparison could not be made.
 *
 * Usage: npx tsx bench/compare-release.ts [COMMIT] [FILE.jsonl | FILE.haiku | FOLDER]… [flags]
 *   --sentences      Only compare how sentences are read
 *   --artifacts      Only replay and recompile the release's artifacts
 *   --project NAME   The same, for the named projects of compare/projects.ts; may be repeated
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compareArtifacts } from "./compare/artifacts.js";
import { type Builds, extractRelease } from "./compare/builds.js";
import { writeCorpus } from "./compare/corpus.js";
import { PROJECTS } from "./compare/projects.js";
import { compareSentences } from "./compare/sentences.js";
import { bundle, inScratchProject } from "./timing.js";

const LAST_RELEASE = "3c2fd11";

try {
  const differences = await inScratchProject(({ dir }) => compare(dir));
  console.log(differences === 0 ? "No differences." : `Differences: ${differences}`);
  process.exitCode = differences === 0 ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}

async function compare(scratch: string): Promise<number> {
  const { commit, extraPaths, withSentences, projects } = readArguments();
  const releaseTree = await extractRelease(commit, join(scratch, "release"));
  const builds: Builds = { released: join(releaseTree, "dist"), current: bundle };
  console.log(`Comparing ${builds.current} with ${commit}.`);
  let total = 0;
  const report = (part: string, { compared, differences }: { compared: string; differences: string[] }): void => {
    for (const difference of differences) console.log(`\n${difference}`);
    console.log(`${part}: ${compared}; differences: ${differences.length}`);
    total += differences.length;
  };
  if (withSentences) {
    const corpus = join(scratch, "corpus");
    writeCorpus(corpus, releaseTree, extraPaths);
    report("sentences", await compareSentences(builds, corpus));
  }
  for (const [name, project] of projects) {
    report(name, await compareArtifacts(builds, project, { releaseTree, dir: join(scratch, name) }));
  }
  return total;
}

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      sentences: { type: "boolean" },
      artifacts: { type: "boolean" },
      project: { type: "string", multiple: true },
    },
  });
  const [first, ...rest] = positionals;
  const namesCommit = first !== undefined && !existsSync(first);
  const unknown = values.project?.find((name) => !Object.hasOwn(PROJECTS, name));
  if (unknown) throw new Error(`--project takes ${Object.keys(PROJECTS).join(", ")}, and was given "${unknown}".`);
  const everything = !values.sentences && !values.artifacts && !values.project;
  const isChosen = (name: string): boolean => values.project?.includes(name) ?? values.artifacts ?? everything;
  return {
    commit: namesCommit ? first : LAST_RELEASE,
    extraPaths: namesCommit ? rest : positionals,
    withSentences: values.sentences ?? everything,
    projects: Object.entries(PROJECTS).filter(([name]) => isChosen(name)),
  };
}
