/** Which language a command runs. */

import { basename } from "node:path";
import type { Language } from "../../engine/backend/language.js";
import { HaikuError } from "../../support/errors.js";
import { LANGUAGES } from "../../targets/registry.js";

/** What may stand before a program: a variable, a wrapper, or a wrapper's flag or duration. */
const PREAMBLE = /^(?:\w+=.*|env|time|timeout|nice|nohup|exec|command|cross-env|xvfb-run|-.*|\d+[smh]?)$/s;

/** The command decides. Only one that says nothing, such as `make test`, takes its language from `output`. */
export function detectLanguage(command: string, output: string | undefined): Language {
  const named = LANGUAGES.find(({ specSuffix }) => output?.endsWith(specSuffix));
  const programs = command
    .split(/&&|\|\||[;|\n(]/)
    .map((part) => splitWords(part).find((word) => !PREAMBLE.test(word)));
  const found = programs.flatMap((program) =>
    LANGUAGES.filter(({ recording }) => recording.programs.test(basename(program ?? ""))),
  );
  const language = named && (found.length === 0 || found.includes(named)) ? named : found.at(-1);
  if (!language) {
    throw new HaikuError("usage", `Cannot tell which language "${command}" runs.`, {
      hint: `Name the spec with -o, ending in one of: ${LANGUAGES.map(({ specSuffix }) => specSuffix).join(", ")}.`,
    });
  }
  return language;
}

/** The words of a shell line, without their quotes. Nothing is expanded. */
export function splitWords(line: string): string[] {
  const words = line.match(/(?:'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^\s'"\\])+/gs) ?? [];
  return words.map((word) =>
    word.replace(
      /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs,
      (_whole, single, double, escaped) => single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped,
    ),
  );
}
