import { defineCommand } from "./command.js";

export const cacheCommand = defineCommand({
  usage: "cache <action>",
  summary: "Show or empty the compile cache",
  flags: (cli) =>
    cli
      .positional("action", { choices: ["info", "clear"] as const, demandOption: true })
      .option("cache-dir", { type: "string", requiresArg: true, describe: "The compile cache [.haiku/cache]" })
      .option("json", { type: "boolean", describe: "Print JSON" }),
  async run({ action, cacheDir, json }) {
    const { clearCache, describeCache } = await import("../src/commands/cache/cache.js");
    const options = { cwd: process.cwd(), env: process.env, paths: [], cacheDir };
    const { data, text } = action === "clear" ? clearCache(options) : describeCache(options);
    console.log(json ? JSON.stringify(data, null, 2) : text);
    return 0;
  },
});
