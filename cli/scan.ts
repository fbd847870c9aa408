import { HaikuError } from "../src/support/errors.js";
import { ATTACH_FLAGS } from "./browser-flags.js";
import { defineCommand } from "./command.js";
import { count, RUN_FLAGS, splitCommas, toVariables, VARIABLE_FLAGS } from "./run-flags.js";

const DEFAULT_MAX_PAGES = 50;

export const scanCommand = defineCommand({
  usage: "scan [url]",
  summary: "Crawl an app and write health specs",
  flags: (cli) =>
    cli
      .positional("url", { type: "string", describe: "Where to start [HAIKU_URL, QA_PREVIEW_URL or the config's url]" })
      .options({
        "max-pages": count("Crawling:", `The most routes to visit [${DEFAULT_MAX_PAGES}]`, "max-pages", 1),
        exclude: { ...RUN_FLAGS.tag, group: "Crawling:", describe: "Leave out routes that start so; * is any text" },
        timeout: { ...RUN_FLAGS.timeout, group: "Crawling:" },
        ...VARIABLE_FLAGS,
        auth: { ...RUN_FLAGS.auth, group: "Setting up:" },
        "record-bootstrap": { group: "Setting up:", type: "boolean", describe: "Record a set-up flow first" },
        "bootstrap-file": {
          ...RUN_FLAGS.auth,
          group: "Setting up:",
          describe: "The set-up flow: a .web.haiku spec or Rondar's JSON",
        },
        bootstrap: { group: "Setting up:", type: "boolean", describe: "--no-bootstrap runs no set-up flow" },
        force: { group: "Setting up:", type: "boolean", describe: "Replace the set-up flow that is there" },
        resume: { group: "Setting up:", type: "boolean", describe: "Go on with the draft of a set-up flow" },
        headless: { ...ATTACH_FLAGS.headless, group: "Setting up:" },
        "debug-port": { ...ATTACH_FLAGS["debug-port"], group: "Setting up:" },
        output: { ...RUN_FLAGS["output-dir"], alias: "o", describe: "A folder for the specs, or one spec [health]" },
        validate: { group: "Output:", type: "boolean", describe: "--no-validate writes the specs and compiles none" },
        trace: { ...RUN_FLAGS.trace, describe: "Keep the trace log in this folder, or with --trace=PATH there" },
      })
      .conflicts("auth", ["record-bootstrap", "bootstrap-file"]),
  async run(flags) {
    if (flags.bootstrap === false && flags.recordBootstrap) {
      throw new HaikuError("usage", "Give only one of --record-bootstrap and --no-bootstrap.");
    }
    const [{ scan }, { withSession }] = await Promise.all([
      import("../src/commands/scan/scan.js"),
      import("./session.js"),
    ]);
    const options = {
      ...flags,
      cwd: process.cwd(),
      env: process.env,
      vars: toVariables(flags),
      maxPages: flags.maxPages ?? DEFAULT_MAX_PAGES,
      exclude: splitCommas(flags.exclude ?? []),
      timeoutMs: flags.timeout,
    };
    const { report, exitCode } = await withSession({ command: "scan", trace: flags.trace }, (session) =>
      scan(options, session),
    );
    console.log(report);
    return exitCode;
  },
});
