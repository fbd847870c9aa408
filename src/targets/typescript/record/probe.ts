/** Node is observed by loader hooks, which every process under the command installs as it starts. */

import { readFileSync, realpathSync } from "node:fs";
import type { Probe } from "../../../engine/backend/record/probe.js";
import { definitionsIn } from "../../../engine/backend/signatures.js";
import { assetPath } from "../../../support/assets.js";
import { ApiReader, nameAfter } from "../api.js";
import { packageOf } from "../manifest.js";
import { sourceOfFile } from "../resolve.js";

export const typescriptProbe: Probe = async ({ command, cwd, env, scratch }) => {
  const preload = (name: string): string =>
    `--require ${JSON.stringify(assetPath(`targets/typescript/record/assets/${name}`))}`;
  const optionsWith = (name: string): string => [preload(name), env.NODE_OPTIONS].filter(Boolean).join(" ");
  const root = { HAIKU_RECORD_ROOT: realpathSync(packageOf(cwd, cwd)) };
  const reader = new ApiReader();
  const namesByFile = new Map<string, Set<string>>();
  const namesIn = (file: string): Set<string> => {
    const names =
      namesByFile.get(file) ?? new Set(definitionsIn(reader.gather([sourceOfFile(file)])).map(({ name }) => name));
    namesByFile.set(file, names);
    return names;
  };
  return {
    // A NODE_OPTIONS that the line sets would take the place of ours.
    command: command.replace(/(?<=^|[\s;&|(])NODE_OPTIONS=/g, (name) => `${name}"$HAIKU_RECORD_PROBE "`),
    env: {
      ...root,
      NODE_OPTIONS: optionsWith("preload.cjs"),
      HAIKU_RECORD_PROBE: preload("preload.cjs"),
      HAIKU_RECORD_CACHE: scratch,
      HAIKU_RECORD_INSTRUMENTER: assetPath("targets/typescript/record/instrument.page.js"),
    },
    reciteEnv: { ...root, NODE_OPTIONS: optionsWith("guard.cjs") },
    // What a module builds at run time, as a UMD bundle does, is reached through the module's name.
    qualify: ({ file, name }) =>
      !namesIn(file).has(name) && namesIn(file).has(nameAfter(file)) ? nameAfter(file) : undefined,
    explainNothing: () =>
      [
        "Calls are observed into what the project's own modules export: not into tests, nor into node_modules.",
        "The script that is run counts as the caller, so its own functions must be exported from another file.",
        setsOptions(root.HAIKU_RECORD_ROOT) &&
          'A script in package.json sets NODE_OPTIONS. Keep the old value too: NODE_OPTIONS="$NODE_OPTIONS …".',
      ]
        .filter(Boolean)
        .join("\n"),
  };
};

function setsOptions(root: string): boolean {
  try {
    return readFileSync(`${root}/package.json`, "utf8").includes("NODE_OPTIONS=");
  } catch {
    return false;
  }
}
