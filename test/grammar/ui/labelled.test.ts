import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { judge, type Labelled } from "../../../bench/grammar/score.js";
import { readSentence } from "../../../src/grammar/ui/read.js";
import { repoRoot } from "../../helpers/run-haiku.js";

const folder = join(repoRoot, "bench/grammar");

it.each(readdirSync(folder).filter((name) => name.endsWith(".jsonl")))(
  "%s meets the targets for right and misread",
  (name) => {
    const rows = readFileSync(join(folder, name), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line) as Labelled);
    const verdicts = rows.map((row) => judge(row, readSentence(row.text)));
    const share = (verdict: string) => verdicts.filter((found) => found === verdict).length / rows.length;
    expect(share("right")).toBeGreaterThanOrEqual(0.9);
    expect(share("misread")).toBeLessThanOrEqual(0.02);
  },
);
