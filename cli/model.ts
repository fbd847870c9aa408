import { defineCommand } from "./command.js";

export const modelCommand = defineCommand({
  usage: "model <action> [name]",
  summary: "Fetch or list the local models that read what the grammar cannot",
  flags: (cli) =>
    cli
      .positional("action", { choices: ["pull", "list"] as const, demandOption: true })
      .positional("name", { type: "string", describe: "A listed model, or the address of a GGUF file [the default]" })
      .option("sha256", { type: "string", requiresArg: true, describe: "The checksum that the file must have" })
      .option("json", { type: "boolean", describe: "Print the list as JSON" }),
  async run({ action, name, sha256, json }) {
    const [{ listModels, pullModel, renderModels }, { withSession }] = await Promise.all([
      import("../src/assist/library.js"),
      import("./session.js"),
    ]);
    const { env } = process;
    if (action === "list") {
      const models = listModels(env);
      console.log(json ? JSON.stringify({ version: 1, models }, null, 2) : renderModels(models));
      return 0;
    }
    console.log(
      await withSession({ command: "model", trace: false }, (run) => pullModel({ ...run, name, sha256, env })),
    );
    return 0;
  },
});
