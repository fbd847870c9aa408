import { TARGET_NAMES } from "../src/targets/registry.js";
import { defineCommand } from "./command.js";

export const initCommand = defineCommand({
  usage: "init",
  summary: "Write a config, a first spec and a workflow that suit this project",
  flags: (cli) =>
    cli
      .option("target", { choices: TARGET_NAMES, describe: "What the first spec tests [what is found]" })
      .option("url", { type: "string", requiresArg: true, describe: "The address of the app" })
      .option("start", { type: "string", requiresArg: true, describe: "The command that starts the app" })
      .option("action", {
        type: "string",
        default: "org/haiku-action@v1",
        describe: "The Action, as the workflow names it",
      }),
  async run({ target, url, start, action }) {
    const { initProject } = await import("../src/commands/init/init.js");
    console.log(await initProject(process.cwd(), { target, url, start, action }));
    return 0;
  },
});
