import type { Problem } from "../../engine/run/result.js";
import type { SentenceReading } from "../../engine/run/target.js";
import { formatError } from "../../support/errors.js";
import { forLog } from "../../support/text.js";
import type { CheckResult } from "./check.js";

/** What `haiku check` prints: each sentence, and under it how it was read or why it was not. */
export function renderReadings({ specs }: CheckResult): string {
  const blocks = specs.map(({ path, sentences, error }) =>
    [path, ...sentences.flatMap(renderSentence), ...(error ? renderProblem(error) : [])].join("\n"),
  );
  const sentences = specs.flatMap((spec) => spec.sentences);
  const understood = sentences.filter((sentence) => sentence.understood !== "no" && !sentence.error).length;
  const broken = specs.filter(({ error }) => error).length;
  const tally = `${understood} of ${sentences.length} sentences understood${broken ? `; ${broken} of ${specs.length} specs could not be read` : ""}.`;
  return forLog([...blocks, tally].join("\n\n"));
}

function renderSentence({ line, text, understood, reading, error, warnings = [] }: SentenceReading): string[] {
  const mark = understood === "no" || error ? "✗" : "✓";
  const lines = [`  ${mark} ${String(line).padStart(3)}  ${text}`];
  if (reading)
    lines.push(
      `         → ${reading.replaceAll("\n", "\n           ")}${understood === "model" ? "  (read by the model)" : ""}`,
    );
  if (error) lines.push(...renderProblem(error));
  return [...lines, ...warnings.map((warning) => `         Warning: ${warning}`)];
}

function renderProblem(problem: Problem): string[] {
  return formatError(problem)
    .split("\n")
    .map((line) => `         ${line}`);
}
