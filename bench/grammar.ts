/**
 * Scores the UI grammar on labelled sentences: `npx tsx bench/grammar.ts FILE… [--all]`.
 * Each line of a file is `{"text", "kinds", "value"?, "negated", "tags"?}`. `--all` also prints the right readings.
 */
import { readFileSync } from "node:fs";
import { phraseSteps } from "../src/grammar/ui/phrase.js";
import { readSentence } from "../src/grammar/ui/read.js";
import { isScored, judge, type Labelled, type Verdict } from "./grammar/score.js";

const showAll = process.argv.includes("--all");
const files = process.argv.slice(2).filter((argument) => argument !== "--all");
if (files.length === 0) {
  console.error("Usage: npx tsx bench/grammar.ts FILE… [--all]");
  process.exit(2);
}

for (const file of files) {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  const rows = lines.map((line) => JSON.parse(line) as Labelled).filter(isScored);
  const counts: Record<Verdict, number> = { right: 0, refused: 0, misread: 0 };
  for (const row of rows) {
    const reading = readSentence(row.text);
    const verdict = judge(row, reading);
    counts[verdict]++;
    if (verdict === "right" && !showAll) continue;
    console.log(`${verdict.padEnd(8)}${row.text}${reading.understood ? `  ⇒  ${phraseSteps(reading.steps)}` : ""}`);
  }
  const shares = Object.entries(counts).map(
    ([verdict, n]) => `${n} ${verdict} (${((100 * n) / rows.length).toFixed(1)}%)`,
  );
  console.log(`${file}: ${rows.length} sentences, ${shares.join(", ")}`);
}
