/** A Flowcheck suite as a spec, for running it with no import. */
import { parseSpec } from "../../spec/parse.js";
import type { Sentence, Spec } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { readJson } from "../json.js";
import { writeDraft } from "../write-draft.js";
import { convertSuite } from "./suite.js";

/** Its lines are the suite's own, so that a failure points at the step in the JSON. */
export function loadSuite(path: string, cwd: string): Spec {
  const file = displayPath(path, cwd);
  const suite = readJson(path, file).get("suite");
  if (suite.type !== "object") {
    throw new HaikuError("usage", `${file} is not a spec, an artifact or a Flowcheck suite.`, {
      hint: `A suite has "suite" at its top. For a file of Rondar's or sekko's, run "haiku import ${file}".`,
    });
  }
  const { text, sourceLines, problems, secrets } = writeDraft(convertSuite(suite));
  const [problem, ...more] = problems;
  if (problem) {
    const others = more.length > 0 ? ` ${more.length} more cannot be carried over.` : "";
    const hint = `Mend the suite, or run "haiku import ${file}" and mend the spec.${others}`;
    throw new HaikuError("input", problem.message, { position: problem.position, hint });
  }

  const spec = parseSpec({ path, file, target: "web", text });
  const lineOf = (line: number): number => sourceLines[line - 1] ?? 1;
  // The text is what a failure quotes: each sentence at its step's line, and no secret.
  const shown = Array.from({ length: sourceLines.reduce((a, b) => Math.max(a, b), 1) }, (): string[] => []);
  const move = (sentence: Sentence): void => {
    Object.assign(sentence, { line: lineOf(sentence.line), column: 1, wraps: undefined });
    shown[sentence.line - 1]?.push(sentence.text);
    sentence.children?.forEach(move);
  };
  for (const scenario of spec.scenarios) {
    scenario.line = lineOf(scenario.line);
    scenario.sentences.forEach(move);
  }
  const frontmatter = { ...spec.frontmatter, vars: { ...spec.frontmatter.vars, ...secrets } };
  // The whole spec follows, so that the artifact's hash covers it.
  return { ...spec, frontmatter, text: [...shown.map((sentences) => sentences.join(" ")), text].join("\n") };
}
