import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "dotenv";
import { readUserText } from "../support/files.js";

export interface VariableSources {
  /** From `--var`, `--email` and `--password`. */
  vars?: Record<string, string>;
  env: Record<string, string | undefined>;
  cwd: string;
  projectRoot: string;
}

/** The names that Rondar's users have for the same values. */
const ALIASES: Record<string, string> = { EMAIL: "TEST_EMAIL", PASSWORD: "TEST_PASSWORD" };

/** Looks in `--var`, the environment, then `.env` beside the spec, in the working folder and at the project root. */
export function createVariableLookup(sources: VariableSources): (name: string, specPath: string) => string | undefined {
  const files = new Map<string, Record<string, string>>();
  const dotenvIn = (folder: string): Record<string, string> => {
    const values = files.get(folder) ?? readDotenv(join(folder, ".env"));
    files.set(folder, values);
    return values;
  };
  return (name, specPath) => {
    const names = Object.hasOwn(ALIASES, name) ? [name, ALIASES[name] ?? name] : [name];
    const pick = (values: Record<string, string | undefined>): string | undefined =>
      names.map((key) => (Object.hasOwn(values, key) ? values[key] : undefined)).find((value) => value !== undefined);
    let value = pick(sources.vars ?? {}) ?? pick(sources.env);
    for (const folder of [dirname(specPath), sources.cwd, sources.projectRoot]) value ??= pick(dotenvIn(folder));
    return value;
  };
}

export function readDotenv(path: string): Record<string, string> {
  // A folder named .env is a Python virtual environment.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return {};
  const text = readUserText(path)
    .normalize("NFC")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/^([^=\n]+= *)“([^\n]*)”( *(?:#.*)?)$/gm, '$1"$2"$3')
    .replace(/^([^=\n]+= *)‘([^\n]*)’( *(?:#.*)?)$/gm, "$1'$2'$3");
  return parse(text);
}
