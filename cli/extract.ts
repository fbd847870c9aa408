import { join, resolve } from "node:path";
import { defineCommand } from "./command.js";

const HOSTS = { type: "string", array: true, requiresArg: true } as const;

export const extractCommand = defineCommand({
  usage: "extract <input>",
  summary: "Turn a recording or a Playwright trace into context for people and agents",
  flags: (cli) =>
    cli
      .positional("input", { type: "string", demandOption: true, describe: "A trace, a cast, or a recording's folder" })
      .options({
        output: {
          alias: "o",
          type: "string",
          requiresArg: true,
          default: "haiku-extract",
          describe: "The folder to write",
        },
        "include-hosts": { ...HOSTS, describe: "Keep only the requests to these comma-separated hosts" },
        "exclude-hosts": { ...HOSTS, describe: "Leave out the requests to these hosts" },
      }),
  async run({ input, output, includeHosts, excludeHosts }) {
    const { extract } = await import("../src/commands/extract/extract.js");
    const paths = { input: resolve(input), outputDir: resolve(output), cwd: process.cwd() };
    const { files, warnings } = await extract({ ...paths, includeHosts, excludeHosts });
    for (const warning of warnings) console.error(`Warning: ${warning}`);
    for (const name of files) console.log(join(output, name));
    return 0;
  },
});
