import { defineCommand } from "./command.js";
import { RUN_FLAGS } from "./run-flags.js";

export const compileCommand = defineCommand({
  usage: "compile [paths..]",
  summary: "Bring artifacts up to date",
  flags: (cli) =>
    cli
      .positional("paths", { type: "string", array: true, describe: "Specs, folders or globs [all specs]" })
      .options(RUN_FLAGS),
  run: async (flags) => (await import("./run-and-report.js")).runAndReport("compile", flags),
});
