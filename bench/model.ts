/**
 * Scores a model on labelled sentences: `npx tsx bench/model.ts MODEL FILE…`.
 * MODEL is what `--model` takes, and the files are as for bench/grammar.ts. Only refused sentences reach the model.
 */
import { readFileSync } from "node:fs";
import { modelOf } from "../src/assist/open.js";
import { rewriteSentence } from "../src/assist/ui/rewrite.js";
import { readSentence } from "../src/grammar/ui/read.js";
import { Redactor } from "../src/support/secrets.js";
import { isScored, judge, type Labelled, type Verdict } from "./grammar/score.js";

const [name, ...files] = process.argv.slice(2);
const model = modelOf({
  options: { model: name, cwd: process.cwd(), env: process.env },
  projectRoot: process.cwd(),
  redactor: new Redactor(),
  trace: { path: "", write() {}, close() {} },
  signal: new AbortController().signal,
  log: console.error,
});
if (!model || files.length === 0) {
  console.error("Usage: npx tsx bench/model.ts MODEL FILE…");
  process.exit(2);
}

for (const file of files) {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  const rows = lines.map((line) => JSON.parse(line) as Labelled).filter(isScored);
  const [alone, helped]: [Verdict[], Verdict[]] = [[], []];
  let [asked, spentMs] = [0, 0];
  for (const row of rows) {
    const reading = readSentence(row.text);
    alone.push(judge(row, reading));
    const started = performance.now();
    const rewriting = reading.understood ? undefined : await rewriteSentence(model, row.text);
    helped.push(judge(row, rewriting?.wording ? readSentence(rewriting.wording) : reading));
    if (!rewriting) continue;
    asked++;
    spentMs += performance.now() - started;
    const outcome = rewriting.wording === undefined ? rewriting.objection : `⇒ ${rewriting.wording}`;
    console.log(`${helped.at(-1)?.padEnd(8)}${row.text}\n          ${outcome}`);
  }
  console.log(
    `${file}: ${rows.length} sentences, ${asked} asked, ${(spentMs / 1000 / (asked || 1)).toFixed(1)} s each`,
  );
  console.log(`  grammar alone:  ${tally(alone)}\n  with the model: ${tally(helped)}`);
}

function tally(verdicts: readonly Verdict[]): string {
  const share = (verdict: Verdict): string => {
    const count = verdicts.filter((one) => one === verdict).length;
    return `${count} ${verdict} (${((100 * count) / verdicts.length).toFixed(1)}%)`;
  };
  return (["right", "refused", "misread"] as const).map(share).join(", ");
}
