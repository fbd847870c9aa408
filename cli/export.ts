import { formatError } from "../src/support/errors.js";
import { defineCommand } from "./command.js";
import { RUN_FLAGS } from "./run-flags.js";

export const exportCommand = defineCommand({
  usage: "export <specs..>",
  summary: "Write web specs as Playwright Test files",
  flags: (cli) =>
    cli
      .positional("specs", { type: "string", array: true, demandOption: true, describe: "Web specs, folders or globs" })
      .options({
        output: { ...RUN_FLAGS["output-dir"], alias: "o", describe: "A .ts file or a folder [beside each spec]" },
        url: RUN_FLAGS.url,
        tag: { ...RUN_FLAGS.tag, describe: "Export scenarios with this tag; !tag leaves them out" },
        flow: { ...RUN_FLAGS.flow, describe: "Export scenarios with this name, or with this in their name" },
        frames: { type: "boolean", describe: "Look in every frame [if the artifact shows that a step acts in one]" },
        force: { type: "boolean", describe: "Replace files that are there" },
      }),
  async run({ specs, output, url, tag, flow, frames, force }) {
    const [{ exportSpecs }, { withSession }] = await Promise.all([
      import("../src/commands/export/export.js"),
      import("./session.js"),
    ]);
    const request = { cwd: process.cwd(), env: {}, paths: specs, url, tags: tag, flows: flow, output, frames, force };
    const { files, problems } = await withSession({ command: "export", trace: false }, (session) =>
      exportSpecs(request, session),
    );
    if (problems.length > 0) {
      console.error(`${problems.map(formatError).join("\n")}\nNothing was written.`);
      return 2;
    }
    for (const { file, grounded, variables } of files) {
      console.log(`Wrote ${file}`);
      if (!grounded)
        console.log('  Its locators come from the sentences alone. After "haiku compile" they come from the app.');
      if (variables.length > 0) console.log(`  It needs ${variables.join(", ")} in the environment.`);
    }
    return 0;
  },
});
