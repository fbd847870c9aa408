import { defineCommand } from "./command.js";
import { RUN_FLAGS } from "./run-flags.js";

export const reciteCommand = defineCommand({
  usage: "recite [paths..]",
  summary: "Run specs, compiling those that need it",
  flags: (cli) =>
    cli
      .positional("paths", { type: "string", array: true, describe: "Specs, artifacts, folders or globs [all specs]" })
      .options(RUN_FLAGS)
      .option("watch", {
        type: "boolean",
        group: "Running:",
        describe: "Run again when a spec or a source file changes",
      }),
  run: async (flags) => (await import("./run-and-report.js")).runAndReport("recite", flags),
});
