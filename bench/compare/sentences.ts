/** Whether both builds read each sentence the same way. */
import type { CheckResult } from "../../src/commands/check/check.js";
import { type Builds, runForJson } from "./builds.js";
import { type Facts, listDifferences } from "./facts.js";

export async function compareSentences(builds: Builds, corpus: string) {
  const check = (build: string) => runForJson<CheckResult>(build, corpus, ["check", "."]);
  const [released, current] = await Promise.all([check(builds.released), check(builds.current)]);
  const sentences = released.specs.flatMap((spec) => spec.sentences);
  const understood = sentences.filter((sentence) => sentence.understood !== "no").length;
  if (understood === 0) throw new Error("The released build understood no sentence.");
  return {
    compared: `${sentences.length} read, of which the release understands ${understood}`,
    differences: listDifferences(readingsOf(released), readingsOf(current)),
  };
}

function readingsOf({ specs }: CheckResult): Facts {
  const facts: Facts = new Map();
  for (const spec of specs) {
    facts.set(spec.path, { error: spec.error?.message });
    for (const [index, { text, understood, reading, steps, error, warnings }] of spec.sentences.entries()) {
      const place = `${spec.path}, sentence ${index + 1}`;
      facts.set(`${text}  (${place})`, { understood, reading, steps, error: error?.message, warnings });
    }
  }
  return facts;
}
