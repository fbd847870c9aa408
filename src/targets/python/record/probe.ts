/** Python is observed by a profiling hook, which every interpreter under the command installs as it starts. */
import { cpSync, existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Probe } from "../../../engine/backend/record/probe.js";
import { assetPath } from "../../../support/assets.js";
import { shellQuote } from "../../../support/shell-quote.js";
import { findPython, projectOf } from "../interpreter.js";

export const pythonProbe: Probe = async ({ command, words, cwd, env, scratch, observations, specFolder }) => {
  // A copy, since Python writes its cache beside what it imports.
  cpSync(assetPath("targets/python/record/assets"), scratch, { recursive: true });
  const isIsolated = words.some((word, index) => /^-[IES]+$/.test(word) && /python/.test(words[index - 1] ?? ""));
  return {
    // A PYTHONPATH that the line sets would take the place of ours.
    command: command.replace(/(?<=^|[\s;&|(])PYTHONPATH=/g, (name) => `${name}"$HAIKU_RECORD_PROBE"${delimiter}`),
    env: {
      PYTHONPATH: [scratch, env.PYTHONPATH].filter(Boolean).join(delimiter),
      HAIKU_RECORD_PROBE: scratch,
      HAIKU_RECORD_ROOT: realpathSync(projectOf(cwd, cwd)),
    },
    fallback() {
      const noted = join(observations, "interpreter");
      const [own, usual] = [existsSync(noted) ? readFileSync(noted, "utf8") : "", findPython(specFolder, env)];
      if (!existsSync(own) || dirname(own) === dirname(usual)) return undefined;
      const note = `The spec does not run in ${usual}, so it is recited in the command's own Python. To do the same, set HAIKU_PYTHON=${shellQuote(own)}.`;
      return { env: { HAIKU_PYTHON: own }, note };
    },
    explainNothing: () =>
      isIsolated
        ? "With -I, -E or -S, Python does not load the hook that observes calls. Leave that flag out."
        : [
            "Calls are observed in the project's own modules, on Python 3.8 or later: not in tests, nor in site-packages.",
            'If an older copy of the project is installed, install it with "pip install -e .".',
            'A script\'s own functions count only if it has an `if __name__ == "__main__":` guard.',
          ].join("\n"),
  };
};
