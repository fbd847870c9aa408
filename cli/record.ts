import { ATTACH_FLAGS } from "./browser-flags.js";
import { defineCommand } from "./command.js";
import { RUN_FLAGS, toVariables, VARIABLE_FLAGS } from "./run-flags.js";

const WEB_TEXT = { ...RUN_FLAGS.url, group: "Web:" } as const;
const WEB_TOGGLE = { group: "Web:", type: "boolean" } as const;

const WEB_FLAGS = {
  url: { ...WEB_TEXT, describe: "The address, if it is not the subject [HAIKU_URL or QA_PREVIEW_URL]" },
  name: { ...WEB_TEXT, describe: "The name of the first flow" },
  validate: { ...WEB_TOGGLE, describe: "--no-validate saves a flow without replaying it, which repeats its effects" },
  "drop-failed": { ...WEB_TOGGLE, describe: "Drop a flow whose replay fails, rather than save it with a note" },
  resume: { ...WEB_TOGGLE, describe: "Go on with the draft that an interrupted recording left" },
  "by-position": { ...WEB_TOGGLE, describe: "Choose options by their position, not by their text" },
  auth: { ...RUN_FLAGS.auth, group: "Web:" },
  viewport: { ...WEB_TEXT, describe: "The page's size [1280x720]" },
  headless: { ...ATTACH_FLAGS.headless, group: "Web:" },
  "debug-port": { ...ATTACH_FLAGS["debug-port"], group: "Web:" },
  ...VARIABLE_FLAGS,
} as const;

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
          describe: "For a command: the most examples of one function [10, or up to 60 to cover its code]",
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
        ...WEB_FLAGS,
      }),
  async run(flags) {
    const [{ record }, { classifySubject }, { displayPath }, { withSession }] = await Promise.all([
      import("../src/commands/record/record.js"),
      import("../src/commands/record/subject.js"),
      import("../src/support/files.js"),
      import("./session.js"),
    ]);
    const options = { ...flags, cwd: process.cwd(), env: process.env, vars: toVariables(flags) };
    const words = [...(flags.subject ?? []), ...((flags["--"] ?? []) as unknown[])].map(String);
    if (words.length === 0) words.push(flags.url || process.env.HAIKU_URL || process.env.QA_PREVIEW_URL || "");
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
