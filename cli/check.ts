import { count } from "../src/support/text.js";
import { defineCommand } from "./command.js";
import { MODEL_FLAGS, toVariables, VARIABLE_FLAGS } from "./run-flags.js";

export const checkCommand = defineCommand({
  usage: "check [paths..]",
  summary: "Show how each sentence is read; needs no app",
  flags: (cli) =>
    cli.positional("paths", { type: "string", array: true, describe: "Specs, folders or globs [all specs]" }).options({
      json: { type: "boolean", describe: "Print every sentence and its steps as JSON" },
      fix: { type: "boolean", describe: "Write what the model read into the specs, so that they need no model" },
      fresh: { type: "boolean", describe: "Ask the model again, rather than show the readings that were kept" },
      ...VARIABLE_FLAGS,
      ...MODEL_FLAGS,
    }),
  async run(flags) {
    const [{ check, isWhollyUnderstood }, { renderReadings }, { withSession }] = await Promise.all([
      import("../src/commands/check/check.js"),
      import("../src/commands/check/readings.js"),
      import("./session.js"),
    ]);
    const options = {
      cwd: process.cwd(),
      env: process.env,
      paths: flags.paths ?? [],
      vars: toVariables(flags),
      model: flags.model,
      fresh: flags.fresh,
    };
    const result = await withSession({ command: "check", trace: false }, (session) => check(options, session, flags));
    for (const { path, fixed } of result.specs)
      if (fixed) console.error(`${path}: ${count(fixed, "sentence")} rewritten.`);
    console.log(flags.json ? JSON.stringify(result, null, 2) : renderReadings(result));
    return isWhollyUnderstood(result) ? 0 : 2;
  },
});
