/** Which language a command runs. */
import { basename } from "node:path";
import { specSuffix, targetOfSpec } from "../../spec/names.js";
import { HaikuError } from "../../support/errors.js";
import type { Language } from "./probes.js";

export const LANGUAGE_NAMES: Record<Language, string> = {
  python: "Python",
  typescript: "Node",
  go: "Go",
  rust: "Rust",
};

const PROGRAMS: Record<Language, RegExp> = {
  python:
    /^(?:py\.?test|python[\d.]*|py|uvx?|poetry|pipenv|pdm|hatch|tox|nox|coverage|flask|uvicorn|gunicorn|django-admin|.+\.py)$/,
  typescript: /^(?:node|nodejs|tsx|ts-node|npx|npm|pnpm|yarn|vitest|jest|mocha|tape|.+\.[cm]?[jt]s)$/,
  go: /^go$/,
  rust: /^cargo$/,
};

const LANGUAGES = Object.keys(PROGRAMS) as Language[];
/** What may stand before a program: a variable, a wrapper, or a wrapper's flag or duration. */
const PREAMBLE = /^(?:\w+=.*|env|time|timeout|nice|nohup|exec|command|cross-env|xvfb-run|-.*|\d+[smh]?)$/s;

/** The command decides. Only one that says nothing, such as `make test`, takes its language from `output`. */
export function detectLanguage(command: string, output: string | undefined): Language {
  const named = LANGUAGES.find((language) => language === targetOfSpec(output ?? ""));
  const programs = command
    .split(/&&|\|\||[;|\n(]/)
    .map((part) => splitWords(part).find((word) => !PREAMBLE.test(word)));
  const found = programs.flatMap((program) => LANGUAGES.filter((name) => PROGRAMS[name].test(basename(program ?? ""))));
  const language = named && (found.length === 0 || found.includes(named)) ? named : found.at(-1);
  if (!language) {
    throw new HaikuError("usage", `Cannot tell which language "${command}" runs.`, {
      hint: `Name the spec with -o, ending in one of: ${LANGUAGES.map(specSuffix).join(", ")}.`,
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
