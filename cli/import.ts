import { formatError } from "../src/support/errors.js";
import { defineCommand } from "./command.js";
import { RUN_FLAGS } from "./run-flags.js";

export const importCommand = defineCommand({
  usage: "import <files..>",
  summary: "Convert Flowcheck, Rondar or sekko files to specs",
  flags: (cli) =>
    cli
      .positional("files", { type: "string", array: true, demandOption: true, describe: "JSON files, or their folder" })
      .options({
        output: { ...RUN_FLAGS["output-dir"], alias: "o", describe: "The folder for the specs [beside each file]" },
        "bootstrap-file": {
          ...RUN_FLAGS.auth,
          group: "Options:",
          describe: "Rondar's sign-in [QA_INIT_BOOTSTRAP.json beside the file]",
        },
        bootstrap: { type: "boolean", describe: "--no-bootstrap leaves Rondar's sign-in out" },
        force: { type: "boolean", describe: "Replace specs that are there" },
      }),
  async run({ files, output, bootstrap, bootstrapFile, force }) {
    const { importFiles } = await import("../src/commands/import/import.js");
    const request = {
      cwd: process.cwd(),
      paths: files,
      outputDir: output,
      bootstrap: bootstrap !== false && bootstrapFile,
      force,
    };
    const { specs, empty } = await importFiles(request);
    for (const file of empty) console.error(`${file} holds no flow.`);
    for (const { file, problems, notes, secretNames } of specs) {
      console.log(`Wrote ${file}`);
      for (const { message, position } of notes)
        console.log(`  ${formatError({ message: `Note: ${message}`, position })}`);
      for (const { message, position } of problems)
        console.log(`  ${formatError({ message: `Not carried over: ${message}`, position })}`);
      if (secretNames.length > 0)
        console.log(`  Secrets were left out. Set ${secretNames.join(", ")} in the environment or in .env.`);
      if (problems.length > 0)
        console.log(`  It will not run until each TODO line is mended (${problems.length} in all).`);
    }
    return 0;
  },
});
