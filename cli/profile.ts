import { defineCommand } from "./command.js";

export const profileCommand = defineCommand({
  usage: "profile <action> [name]",
  summary: "List or remove the browser profiles of record-web",
  flags: (cli) =>
    cli
      .positional("action", { choices: ["list", "rm"] as const, demandOption: true })
      .positional("name", { type: "string", describe: "The profile to remove" }),
  async run({ action, name }) {
    const { listProfiles, removeProfile } = await import("../src/recording/capture/web/profiles.js");
    if (action === "rm") {
      removeProfile(name);
      console.log(`Removed the profile ${name}.`);
      return 0;
    }
    const names = listProfiles();
    if (names.length > 0) console.log(names.join("\n"));
    else console.error("There are no profiles. Make one with: haiku record-web URL --profile NAME");
    return 0;
  },
});
