import { defineCommand } from "./command.js";

export const reportCommand = defineCommand({
  usage: "report <dirs..>",
  summary: "Merge the results of shards and jobs into one verdict",
  flags: (cli) =>
    cli
      .positional("dirs", { type: "string", array: true, demandOption: true, describe: "Folders of results" })
      .option("output-dir", {
        type: "string",
        alias: "o",
        requiresArg: true,
        describe: "Where to write [haiku-results]",
      })
      .option("json", { type: "boolean", describe: "Print summary.json" }),
  async run({ dirs, outputDir, json }) {
    const { mergeFolders } = await import("../src/commands/report/folders.js");
    const { renderTerminal } = await import("../src/report/terminal.js");
    const { exitCodeOf } = await import("../src/engine/run/result.js");
    const { default: colors } = await import("picocolors");
    const merged = await mergeFolders(dirs, outputDir, process.cwd());
    const { result } = merged;
    console.log(
      json
        ? JSON.stringify(result, null, 2)
        : renderTerminal(result, { color: colors.isColorSupported, outputDir: merged.outputDir }),
    );
    return exitCodeOf(result.status);
  },
});
