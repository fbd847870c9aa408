import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { displayPath, readUserText } from "../support/files.js";
import { type Config, configSchema } from "./settings-schema.js";
import { parseSettings } from "./settings-yaml.js";

const CONFIG_NAMES = ["haiku.config.yaml", "haiku.config.yml"];

export interface Project {
  /** The folder of the config file, or else the working folder. Paths in the config are relative to it. */
  root: string;
  config: Config;
}

/** Looks for the config in `cwd` and above, as far as the top of the git repository. */
export function loadProject(cwd: string): Project {
  const path = findConfig(cwd);
  if (!path) return { root: cwd, config: {} };
  const file = displayPath(path, cwd);
  const text = readUserText(path, { shownAs: file });
  return { root: dirname(path), config: parseSettings(text, configSchema, { file, firstLine: 1, code: "config" }) };
}

export function findConfig(from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const path = CONFIG_NAMES.map((name) => join(folder, name)).find((candidate) => existsSync(candidate));
    if (path || existsSync(join(folder, ".git")) || dirname(folder) === folder) return path;
  }
}
