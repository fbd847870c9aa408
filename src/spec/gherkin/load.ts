/** A Cucumber file as a web spec. Import this lazily, since it brings the Gherkin parser with it. */
import { HaikuError } from "../../support/errors.js";
import { displayPath, readUserText } from "../../support/files.js";
import { tidy } from "../parse.js";
import type { Spec } from "../spec.js";
import { refuseLostSteps } from "./descriptions.js";
import { type FailAt, parseDocument } from "./document.js";
import { toScenarios } from "./scenarios.js";

/** Word processors curl the quotes around a doc string too. */
const DOC_STRING_FENCE = /^([ \t]*)["“”„]{3}(?=[\w+-]*[ \t]*$)/gm;

/** `path` is absolute, and is shown relative to `cwd`. */
export function loadFeature(path: string, cwd: string): Spec {
  const file = displayPath(path, cwd);
  const text = readUserText(path, { shownAs: file });
  const lines = tidy(text, true).replace(DOC_STRING_FENCE, '$1"""').split("\n");
  const fail: FailAt = ({ line, column }, message, hint) => {
    const source = lines[line - 1] ?? "";
    const position = { file, line, column: column || Math.max(0, source.search(/\S/)) + 1, source };
    throw new HaikuError("spec", message, { position, hint });
  };
  const feature = parseDocument(lines, fail);
  refuseLostSteps(feature, lines, fail);
  return { path, file, target: "web", text, frontmatter: {}, scenarios: toScenarios(feature, lines, fail) };
}
