import { defineCommand } from "./command.js";

export const setupCommand = defineCommand({
  usage: "setup [tools..]",
  summary: "Check the tools that Haiku uses, and install those that the project needs",
  flags: (cli) =>
    cli
      .positional("tools", {
        type: "string",
        array: true,
        describe: "Tools to check and install [what the specs need]",
      })
      .option("check", { type: "boolean", describe: "Install nothing" })
      .option("json", { type: "boolean", describe: "Print JSON" }),
  async run({ tools = [], check, json }) {
    const { isLacking, renderToolStates, setUp } = await import("../src/commands/setup/setup.js");
    const states = await setUp({
      cwd: process.cwd(),
      env: process.env,
      log: console.error,
      names: tools,
      install: !check,
    });
    console.log(json ? JSON.stringify({ version: 1, tools: states }, null, 2) : renderToolStates(states));
    return states.some(isLacking) ? 2 : 0;
  },
});
