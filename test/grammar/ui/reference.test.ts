/** Holds docs/sentences.md to the grammar and to the built command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { readQuery, readSentence } from "../../../src/grammar/ui/read.js";
import { repoRoot, runHaiku } from "../../helpers/run-haiku.js";
import { serve } from "../../helpers/serve.js";

const page = readFileSync(join(repoRoot, "docs/sentences.md"), "utf8");
const blocks = [...page.matchAll(/^(`{3,4})haiku( ios)?\n([\s\S]*?)^\1$/gm)].map(([, , ios, body = ""]) => ({
  ios,
  body,
}));

function tableRows(heading: string): string[][] {
  const section = page.split(/^## /m).find((part) => part.startsWith(heading)) ?? "";
  const rows = section.split("\n").filter((line) => line.startsWith("| "));
  return rows.slice(1).map((row) => [...row.matchAll(/`([^`]+)`/g)].map(([, code = ""]) => code));
}

it("reads every way to name an element", () => {
  const names = tableRows("Naming an element").flat();
  expect(names.length).toBeGreaterThan(20);
  expect(names.filter((name) => !readQuery(name))).toEqual([]);
});

it("refuses what is listed as refused, and reads each mend", () => {
  const rows = tableRows("What is refused");
  expect(rows.length).toBeGreaterThan(5);
  for (const row of rows)
    expect(
      row.map((text) => readSentence(text).understood),
      row[0],
    ).toEqual([false, true]);
});

it("reads every iOS example", () => {
  const sentences = blocks.flatMap(({ ios, body }) => (ios ? body.trim().split("\n") : []));
  expect(sentences.length).toBeGreaterThan(10);
  expect(sentences.filter((sentence) => !readSentence(sentence).understood)).toEqual([]);
});

it("runs every web example", { timeout: 240_000 }, async () => {
  const site = await serve({ "/help": "<title>Help</title><h1>Help</h1>" }, join(repoRoot, "test/fixtures/sentences"));
  onTestFinished(site.close);
  const scenarios = blocks.filter(({ ios }) => !ios).map(({ body }, index) => `# Block ${index + 1}\n${body}`);
  const { exitCode, output, summary } = await runHaiku({
    files: {
      "reference.web.haiku": scenarios.join("\n"),
      "shared.web.haiku": '# Sign in\nType $reader into the Name field and click "Sign in".\n',
      "cover.txt": "A cover",
    },
    args: ["recite", "reference.web.haiku", "--url", site.url, "--var", "EMAIL=ada@example.com", "--no-model"],
  });
  expect(exitCode, output).toBe(0);
  expect(scenarios.length).toBeGreaterThan(10);
  expect(summary().specs[0].scenarios.map(({ status }: { status: string }) => status)).toEqual(
    scenarios.map(() => "passed"),
  );
});
