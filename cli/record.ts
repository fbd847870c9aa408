import { defineCommand } from "./command.js";
import { RUN_FLAGS } from "./run-flags.js";

export const recordCommand = defineCommand({
  usage: "record [subject..]",
  summary: "Watch a real session and write the spec",
  flags: (cli) =>
    cli
      // A recorded command keeps its own flags.
      .parserConfiguration({
        "unknown-options-as-args": true,
        "populate--": true,
        "parse-positional-numbers": false,
        "greedy-arrays": false,
      })
      .positional("subject", {
        type: "string",
        array: true,
        describe: "An address, a bundle id with or without a device name, or a command",
      })
      .options({
        output: { ...RUN_FLAGS["output-dir"], alias: "o", describe: "The spec to write [named after the subject]" },
        force: { group: "Output:", type: "boolean", describe: "Replace the spec if it exists" },
        "max-examples": {
          group: "Output:",
          type: "number",
          describe: "For a command: the most examples of one function [10, or up to 40 to cover its code]",
        },
        "output-dir": { ...RUN_FLAGS["output-dir"], describe: "The folder for screenshots [haiku-results]" },
        trace: { ...RUN_FLAGS.trace, describe: "Keep the trace log in this folder, or with --trace=PATH there" },
        device: RUN_FLAGS.device,
        model: {
          ...RUN_FLAGS.model,
          group: "App:",
          describe: "A local server whose vision model describes what has no label",
        },
        open: { group: "App:", type: "boolean", describe: "--no-open only prints the address of the iOS recorder" },
      }),
  async run(flags) {
    const [{ record }, { classifySubject }, { displayPath }, { withSession }] = await Promise.all([
      import("../src/record/recorder.js"),
      import("../src/record/subject.js"),
      import("../src/support/files.js"),
      import("./session.js"),
    ]);
    const { output, force, maxExamples, device, outputDir, open } = flags;
    const options = {
      cwd: process.cwd(),
      env: process.env,
      model: flags.model,
      output,
      force,
      maxExamples,
      device,
      outputDir,
      open,
    };
    const words = [...(flags.subject ?? []), ...((flags["--"] ?? []) as unknown[])].map(String);
    const subject = classifySubject(words, options);
    // The Ctrl-C that ends a server is followed by the reciting, which may have to build.
    const graceMs = subject.kind === "command" ? Number.POSITIVE_INFINITY : undefined;
    const { specs, exitCode } = await withSession({ command: "record", trace: flags.trace, graceMs }, (session) =>
      record(subject, options, session),
    );
    for (const spec of specs) console.log(displayPath(spec));
    return exitCode;
  },
});
