import { HaikuError } from "../src/support/errors.js";
import { shellQuote } from "../src/support/shell-quote.js";
import { ATTACH_FLAGS } from "./browser-flags.js";
import { CAPTURE_FLAGS, CAPTURE_SESSION } from "./capture-flags.js";
import { defineCommand } from "./command.js";

const TEXT = { type: "string", requiresArg: true } as const;

export const recordWebCommand = defineCommand({
  usage: "record-web <url>",
  aliases: ["trace"],
  summary: "Capture a browser session as a trace, a HAR and events",
  flags: (cli) =>
    cli
      .positional("url", { type: "string", demandOption: true, describe: "Where to start" })
      .options({
        ...CAPTURE_FLAGS,
        auth: { ...TEXT, describe: "Start with this saved sign-in" },
        "save-auth": { ...TEXT, describe: "Save the sign-in to this file at the end" },
        viewport: { ...TEXT, describe: "A fixed page size, such as 1280x720" },
        profile: { ...TEXT, describe: "Use and keep the browser profile of this name" },
        "user-data-dir": { ...TEXT, describe: "Use and keep the browser profile in this folder" },
        "load-extension": { ...TEXT, array: true, describe: "Load the unpacked extension in this folder; repeatable" },
        "trace-extensions": { type: "boolean", describe: "Run and record the extensions that the profile has" },
        "system-screenshots": { type: "boolean", hidden: true },
        sanitize: { type: "boolean", hidden: true },
        connect: { type: "string", describe: "Record a running Chrome, at this DevTools address [port 9222]" },
        ...ATTACH_FLAGS,
      })
      .conflicts("auth", ["profile", "user-data-dir", "connect", "load-extension"])
      .conflicts("connect", ["profile", "user-data-dir", "viewport", "debug-port", "load-extension"])
      .conflicts("profile", "user-data-dir"),
  async run(flags) {
    if (flags.sanitize === false || flags.systemScreenshots) {
      const flag = flags.systemScreenshots ? "--system-screenshots" : "--no-sanitize";
      throw new HaikuError("usage", `Haiku has no ${flag}, since it would write secrets to a file.`, {
        hint: "Leave it out. To keep a sign-in, use --save-auth or --profile.",
      });
    }
    const [{ captureWeb }, { withSession }] = await Promise.all([
      import("../src/commands/record-web/capture.js"),
      import("./session.js"),
    ]);
    const events = await withSession({ command: "record-web", ...CAPTURE_SESSION }, (session) =>
      captureWeb({ ...flags, ...session, folder: flags.output }),
    );
    console.log(`Saved ${events} event${events === 1 ? "" : "s"} in ${flags.output}.`);
    console.log(`Next: haiku extract ${shellQuote(flags.output)}`);
    return 0;
  },
});
