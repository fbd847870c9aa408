import { defineCommand } from "./command.js";
import { MODEL_FLAGS, toVariables, VARIABLE_FLAGS } from "./run-flags.js";

export const checkCommand = defineCommand({
  usage: "check [paths..]",
  summary: "Show how each sentence is read; needs no app",
  flags: (cli) =>
    cli.positional("paths", { type: "string", array: true, describe: "Specs, folders or globs [all specs]" }).options({
      json: { type: "boolean", describe: "Print every sentence and its steps as JSON" },
      ...VARIABLE_FLAGS,
      ...MODEL_FLAGS,
    }),
  async run(flags) {
    const [{ check, isWhollyUnderstood }, { renderReadings }, { withSession }] = await Promise.all([
      import("../src/recite/check.js"),
      import("../src/report/readings.js"),
      import("./session.js"),
    ]);
    const options = {
      cwd: process.cwd(),
      env: process.env,
      paths: flags.paths ?? [],
      vars: toVariables(flags),
      model: flags.model,
    };
    const result = await withSession({ command: "check", trace: false }, (session) => check(options, session));
    console.log(flags.json ? JSON.stringify(result, null, 2) : renderReadings(result));
    return isWhollyUnderstood(result) ? 0 : 2;
  },
});
